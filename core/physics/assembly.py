"""Tightening a bolt: VDI 2230 steps R7 and R13."""

import math

STANDARD_SHARE = 0.9
"""The share of yield that the printed tables use."""


def circle_area(diameter: float) -> float:
    return math.pi / 4 * diameter**2


def pitch_diameter(diameter: float, pitch: float) -> float:
    """d2 = d - 0.649519 P."""
    return diameter - 0.649519 * pitch


def root_diameter(diameter: float, pitch: float) -> float:
    """d3 = d - 1.226869 P."""
    return diameter - 1.226869 * pitch


def stress_diameter(diameter: float, pitch: float) -> float:
    """dS = (d2 + d3) / 2, whose circle is the stress area AS.

    >>> round(circle_area(stress_diameter(12, 1.75)), 1)
    84.3
    """
    return (pitch_diameter(diameter, pitch) + root_diameter(diameter, pitch)) / 2


def thread_slope(diameter: float, pitch: float, mu_thread: float) -> float:
    """t = P / (π d2) + 1.155 µG: the lead and the friction that twist the bolt."""
    return pitch / (math.pi * pitch_diameter(diameter, pitch)) + 1.155 * mu_thread


def permissible_preload(
    diameter: float,
    pitch: float,
    yield_strength: float,
    mu_thread: float,
    share: float = STANDARD_SHARE,
) -> float:
    """R7: FM = AS ν Rp0.2 / sqrt(1 + 3 (1.5 t d2 / dS)²), in N.

    >>> round(permissible_preload(16, 2, 940, 0.12), -3)
    119000.0
    """
    stress = stress_diameter(diameter, pitch)
    twist = (
        1.5 * thread_slope(diameter, pitch, mu_thread) * pitch_diameter(diameter, pitch) / stress
    )
    return circle_area(stress) * share * yield_strength / math.sqrt(1 + 3 * twist**2)


def torque_factor(
    diameter: float, pitch: float, mu_thread: float, mu_head: float, bearing: float, hole: float
) -> float:
    """R13: MA / FM = 0.16 P + 0.58 d2 µG + µK DKm / 2, in mm, which is Nm per kN.

    DKm is the mean of the head's bearing diameter and the hole.

    >>> round(torque_factor(12, 1.75, 0.14, 0.14, 16.63, 13.5), 2)
    2.22
    """
    in_thread = 0.16 * pitch + 0.58 * pitch_diameter(diameter, pitch) * mu_thread
    return in_thread + mu_head * (bearing + hole) / 4
