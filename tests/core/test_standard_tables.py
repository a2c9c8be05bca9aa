"""Every printed cell is held against the formulas, so that a mistyped figure cannot get in."""

import pytest

from boltwise.core.tables.classes import property_class
from boltwise.core.tables.datafile import sections
from boltwise.core.tables.standard import calculated_rating, printed_rating, torque_factor
from boltwise.core.tables.threads import threads

EXCEPTIONS = {
    ("M4", "10.9", 0.12, "torque"): "printed 4.6, in VDI table A1 too; the formula gives 4.35",
}


def rows():
    for table in ("coarse", "fine", "stainless"):
        for section in sections(table).values():
            for row in section:
                size, _, pitch = row["size"].partition("x")
                thread = threads()[size]
                yield thread._replace(pitch=float(pitch or thread.pitch)), float(row["mu"]), row


def cells():
    for thread, mu, row in rows():
        for column in (key[2:] for key in row if key.startswith("M:") and row[key] != "-"):
            for name in column.split("/"):
                yield thread, property_class(name), mu


def allowance(thread, bolt_class):
    """The high classes from M4 up follow VDI 2230:2015 closely; the rest are of older origin."""
    return 0.012 if bolt_class.name in ("8.8", "10.9", "12.9") and thread.diameter >= 4 else 0.03


def test_every_printed_cell_agrees_with_the_formulas():
    off = set()
    for thread, bolt_class, mu in cells():
        printed = printed_rating(thread, bolt_class, mu)
        formula = calculated_rating(thread, bolt_class, mu, mu)
        for figure in ("torque", "preload"):
            cell, expected = getattr(printed, figure), getattr(formula, figure).value
            rounding = 0.5 * 10**-cell.decimals
            if abs(cell.value - expected) > allowance(thread, bolt_class) * expected + rounding:
                off.add((thread.name, bolt_class.name, mu, figure))
    assert off == set(EXCEPTIONS)


def test_no_cell_is_missing():
    assert len(list(cells())) == 640 + 108 + 159


def test_factor_x_is_the_ratio_of_torque_to_preload():
    factors = [(thread, mu) for thread, mu, row in rows() if "X" in row]
    assert len(factors) == 80
    for thread, mu in factors:
        printed = printed_rating(thread, property_class("8.8"), mu).factor
        assert printed == pytest.approx(torque_factor(thread, mu, mu), rel=0.04), (thread, mu)


def test_the_unreliable_rows_are_left_out():
    assert all(mu != 0.16 for _, mu, _ in rows())
