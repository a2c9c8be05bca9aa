"""Quantities, the units that they may be typed or shown in, and rounding."""

import math
import re
from typing import NamedTuple

NM_PER = {
    "Nm": 1.0,
    "Ncm": 0.01,
    "daNm": 10.0,
    "kgf·m": 9.80665,
    "lbf·ft": 1.355818,
    "lbf·in": 0.1129848,
}
"""The torque units that an answer can be shown in."""

TORQUE_UNITS = {**NM_PER, "kNm": 1000.0, "kgf·cm": 0.0980665}
FORCE_UNITS = {"N": 1.0, "daN": 10.0, "kN": 1000.0, "kgf": 9.80665, "tf": 9806.65, "lbf": 4.448222}
LENGTH_UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4}
PRESSURE_UNITS = {"bar": 1.0, "psi": 0.06894757, "MPa": 10.0}
_DECIMAL_MULTIPLES = ("Nm", "Ncm", "daNm", "kNm")


class Quantity(NamedTuple):
    """A number with its unit, and what rendering has to know about it."""

    value: float
    unit: str = ""
    decimals: int | None = None
    """The decimals to show; None shows those that the value has."""
    limit: bool = False
    """A maximum, so that a conversion rounds it down."""
    convert: bool = True
    """Whether a torque in Nm follows the display unit."""
    bare: bool = False
    """Shown without its unit, under a heading that names it."""
    beside: tuple[float, str] | None = None
    """The same torque in another unit, to be shown as well."""


def inch_name(inches: float) -> str:
    """As it is written on a tool.

    >>> inch_name(1.125), inch_name(0.4375), inch_name(2), inch_name(0.3)
    ('1-1/8"', '7/16"', '2"', '0.3"')
    """
    whole, rest = divmod(round(inches * 64, 4), 64)
    if not rest or rest % 1:
        return f'{round(inches, 4):g}"'
    over, under = (rest / 64).as_integer_ratio()
    return f'{whole:g}-{over}/{under}"'.removeprefix("0-")


def inches_in(name: str) -> float:
    """The inverse of ``inch_name``."""
    terms = (term.partition("/") for term in re.split(r"(?<=\d)-", name.rstrip('"')))
    return sum(float(over) / float(under or 1) for over, _, under in terms)


def three_figures(value: float, *, down: bool = False) -> float:
    """Round to three significant figures, as every calculated value is.

    >>> three_figures(23.2778), three_figures(68.593, down=True)
    (23.3, 68.5)
    """
    if value == 0 or not math.isfinite(value):
        return value
    decimals = 2 - math.floor(math.log10(abs(value)))
    if down:
        # The allowance keeps 27.3, stored as 27.2999..., from falling to 27.2.
        value = math.floor(value * 10.0**decimals + 1e-7) / 10.0**decimals
    return round(value, decimals)


def calculated(value: float, unit: str = "", *, limit: bool = False) -> Quantity:
    """A calculated value, rounded for showing and for JSON alike."""
    return Quantity(three_figures(value), unit, None, limit)


def printed(cell: str, unit: str, shift: int = 0) -> Quantity:
    """A table's maximum with the digits as printed, divided by ten ``shift`` times.

    >>> printed("8.0", "kN")[:3], printed("73", "Nm", shift=2)[:3]
    ((8.0, 'kN', 1), (0.73, 'Nm', 2))
    """
    decimals = len(cell.partition(".")[2]) + shift
    return Quantity(round(float(cell) / 10**shift, decimals), unit, decimals, limit=True)


def convert_torque(torque: Quantity, unit: str) -> Quantity:
    """The same torque in another unit. A maximum is rounded down.

    >>> convert_torque(Quantity(93, "Nm", limit=True), "lbf·ft").value
    68.5
    """
    if unit == torque.unit:
        return torque
    value = torque.value * TORQUE_UNITS[torque.unit] / TORQUE_UNITS[unit]
    if unit in _DECIMAL_MULTIPLES and torque.unit in _DECIMAL_MULTIPLES:
        value = round(value, 9)
    else:
        value = three_figures(value, down=torque.limit)
    return torque._replace(value=value, unit=unit, decimals=None)
