"""Plausibility of the tables that no formula reproduces exactly."""

from itertools import pairwise

import pytest

from boltwise.core.physics.assembly import circle_area, stress_diameter
from boltwise.core.tables import sizing, structural
from boltwise.core.tables.classes import property_class
from boltwise.core.tables.products import by_number, products
from boltwise.core.tables.standard import calculated_rating, torque_factor
from boltwise.core.tables.threads import threads

PRODUCTS = list(products().values())


def of_table(table):
    return [product for product in PRODUCTS if product.table == table]


def formula(size, name, mu):
    return calculated_rating(threads()[size], property_class(name), mu, mu)


def test_all_bn_numbers_are_there():
    assert len(by_number()) == 72


@pytest.mark.parametrize("product", PRODUCTS, ids=lambda product: product.id)
def test_torque_rises_about_as_the_cube_of_the_size(product):
    for series in product.series:
        for small, large in pairwise(product.sizes):
            growth = series.torque(large).value / series.torque(small).value
            cube = (float(large[1:]) / float(small[1:])) ** 3
            assert growth > 1 and 0.5 < growth / cube < 1.5, (series.condition, large)


def test_preload_rises_with_size():
    for product in PRODUCTS:
        preloads = [
            cell.value for size in product.sizes if (cell := product.cell("preload", size, "kN"))
        ]
        assert preloads == sorted(set(preloads)), product.id


def test_a_reduced_steel_torque_is_well_below_the_standard_one():
    marked = [product for product in of_table("reduced") if product.classes[0].startswith("0")]
    assert len(marked) == 15
    for product in marked:
        for size in product.sizes:
            standard = formula(size, product.classes[0][1:], 0.14).torque.value
            assert 0.35 < product.series[0].torque(size).value / standard < 0.8, (product.id, size)


@pytest.mark.parametrize("product", of_table("nordlock"), ids=lambda product: product.id)
def test_nord_lock_is_close_to_the_formula_at_its_lowest_friction(product):
    series = product.series[0]
    for size in product.sizes:
        expected = formula(size, product.classes[0], series.friction[0])
        assert series.torque(size).value == pytest.approx(expected.torque.value, rel=0.03)
        preload = product.cell("preload", size, "kN").value
        assert preload == pytest.approx(expected.preload.value, rel=0.02)


def test_the_serrated_8_8_screw_on_steel_is_the_standard_table():
    serrated = products()["serrated"]
    for size in serrated.sizes:
        expected = formula(size, "8.8", 0.14)
        assert serrated.series[0].torque(size).value == pytest.approx(
            expected.torque.value, rel=0.02
        )


def test_studs_follow_r13():
    stud = products()["din2510"]
    for series in stud.series:
        mu = float(series.condition)
        for size in stud.sizes:
            expected = stud.cell("preload", size, "kN").value * torque_factor(
                threads()[size], mu, mu
            )
            assert series.torque(size).value == pytest.approx(expected, rel=0.07)


@pytest.mark.parametrize("size", structural.sizes())
def test_hv_figures_follow_their_formulas(size):
    thread = threads()[size]
    area = circle_area(stress_diameter(thread.diameter, thread.pitch))

    def figures(standard):
        rows = ("preload", "reference_torque", "pre_torque")
        return (structural.figure(standard, row, size).value for row in rows)

    preload, reference, first = figures(structural.EUROPEAN)
    assert preload == pytest.approx(0.7 * area, rel=0.005)
    assert reference == pytest.approx(0.13 * thread.diameter * preload, rel=0.005)
    assert first == pytest.approx(0.094 * thread.diameter * preload, rel=0.01)
    modified, reference, first = figures(structural.GERMAN)
    assert 0.84 < modified / preload < 0.94
    assert first == pytest.approx(0.75 * reference, rel=0.015)


def test_each_size_on_the_ladder_reaches_its_rung():
    for rung in sizing.ladder():
        for name, size in rung.sizes.items():
            if size != "-":
                assert formula(size, name, 0.12).preload.value * 1000 >= 0.9 * rung.load_n
