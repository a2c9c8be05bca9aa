"""Arithmetic of the workshop: extensions and bolt circles."""

import math

PASSES = (0.3, 0.7, 1.0)
"""Common practice on a bolt circle, as shares of the final torque."""


def wrench_setting(torque: float, wrench: float, extension: float, degrees: float = 0) -> float:
    """The value to set with an extension or crowfoot: M L / (L + E cos θ).

    >>> wrench_setting(100, 400, 100)
    80.0
    """
    return torque * wrench / (wrench + extension * math.cos(math.radians(degrees)))


def circle_order(bolts: int) -> list[int]:
    """The positions of a bolt circle, counted from 1, in the order of tightening.

    An even circle goes by opposite pairs, and spreads the pairs in the same way.
    An odd one has no opposites and is tightened as a star.

    >>> circle_order(8), circle_order(5)
    ([1, 5, 3, 7, 2, 6, 4, 8], [1, 3, 5, 2, 4])
    """
    half = bolts // 2
    if bolts % 2:
        return [step * half % bolts + 1 for step in range(bolts)]
    return [position for first in circle_order(half) for position in (first, first + half)]
