"""The single steps of VDI 2230 for a concentric joint, R3 to R12.

The examples are those of the guideline's annex B. Resilience is in mm/N.
"""

import math

from boltwise.core.physics.assembly import (
    circle_area,
    pitch_diameter,
    root_diameter,
    stress_diameter,
    thread_slope,
)

BOLT_MODULUS = 205_000.0


def mating_resilience(diameter: float, modulus: float, *, tapped: bool) -> float:
    """R3: δM = lM / (EM AN), with lM = 0.4 d in a nut and 0.33 d in a tapped hole."""
    return (0.33 if tapped else 0.4) * diameter / (modulus * circle_area(diameter))


def bolt_resilience(
    diameter: float, pitch: float, grip: float, shank: float, mating: float, *, socket: bool
) -> float:
    """R3: δS = (lSK + l1) / (ES AN) + (lGew + 0.5 d) / (ES Ad3) + δM.

    >>> nut = mating_resilience(16, BOLT_MODULUS, tapped=False)
    >>> round(bolt_resilience(16, 2, 60, 42, nut, socket=False) * 1e6, 2)
    2.25
    """
    head = (0.4 if socket else 0.5) * diameter
    plain = (head + shank) / circle_area(diameter)
    threaded = (grip - shank + 0.5 * diameter) / circle_area(root_diameter(diameter, pitch))
    return (plain + threaded) / BOLT_MODULUS + mating


def cone_tangent(grip: float, bearing: float, outer: float, *, tapped: bool) -> float:
    """R3: tan φ of the cone in which the parts are compressed.

    >>> round(cone_tangent(60, 22.5, 99, tapped=False), 3)
    0.598
    """
    slender, wide = grip / bearing, outer / bearing
    if tapped:
        return 0.348 + 0.013 * math.log(slender) + 0.193 * math.log(wide)
    return 0.362 + 0.032 * math.log(slender / 2) + 0.153 * math.log(wide)


def cone_diameter(grip: float, bearing: float, tangent: float, *, tapped: bool) -> float:
    """R3: DGr = dW + w lK tan φ, the width that the full cone needs."""
    return bearing + (2 if tapped else 1) * grip * tangent


def parts_resilience(
    grip: float,
    bearing: float,
    hole: float,
    outer: float,
    tangent: float,
    modulus: float,
    *,
    tapped: bool,
) -> float:
    """R3: δP of a cone, of a sleeve, or of a cone that runs out into a sleeve.

    >>> round(parts_resilience(60, 22.5, 17, 99, 0.598, 110_000, tapped=False) * 1e6, 2)
    0.78
    """
    per_sleeve_mm = 4 / (outer**2 - hole**2)
    if outer <= bearing:
        return grip * per_sleeve_mm / (modulus * math.pi)
    spread = (2 if tapped else 1) * tangent
    widest = min(outer, cone_diameter(grip, bearing, tangent, tapped=tapped))
    ratio = (bearing + hole) * (widest - hole) / ((bearing - hole) * (widest + hole))
    cone = 2 * math.log(ratio) / (spread * hole)
    sleeve = (grip - (widest - bearing) / spread) * per_sleeve_mm
    return (cone + sleeve) / (modulus * math.pi)


def load_factor(introduction: float, bolt: float, parts: float, tapped_part: float = 0) -> float:
    """R3: Φ = n (δP + δPZu) / (δS + δP), the share of an axial load that reaches the bolt."""
    return introduction * (parts + tapped_part) / (bolt + parts)


def embedding_loss(embedding_um: float, bolt: float, parts: float) -> float:
    """R4: FZ = fZ / (δS + δP).

    >>> round(embedding_loss(8, 2.95e-6, 0.363e-6))
    2415
    """
    return embedding_um / 1000 / (bolt + parts)


def required_preload(clamp: float, axial: float, factor: float, loss: float) -> float:
    """R5: FM min = FKerf + (1 - Φ) FA max + FZ."""
    return clamp + (1 - factor) * axial + loss


def working_stress(
    diameter: float, pitch: float, mu_thread: float, preload: float, extra: float
) -> float:
    """R8: σred = sqrt(σz² + 3 (0.5 τ)²), where ``extra`` is Φ FA max.

    >>> round(working_stress(12, 1.75, 0.10, 64800, 1394))
    819
    """
    stress = stress_diameter(diameter, pitch)
    twist = preload * thread_slope(diameter, pitch, mu_thread) * pitch_diameter(diameter, pitch) / 2
    torsion = twist / (math.pi * stress**3 / 16)
    return math.sqrt(((preload + extra) / circle_area(stress)) ** 2 + 3 * (0.5 * torsion) ** 2)


def stress_amplitude(factor: float, load_range: float, stress_area: float) -> float:
    """R9: σa = Φ (FA max - FA min) / (2 AS)."""
    return factor * load_range / (2 * stress_area)


def fatigue_limit(diameter: float, mean_share: float | None = None) -> float:
    """R9: σASV = 0.85 (150 / d + 45), for steel rolled before heat treatment.

    A thread rolled afterwards gains (2 - FSm / F0.2min) while that share is 0.3 to 1.

    >>> round(fatigue_limit(12), 1)
    48.9
    """
    gain = 2 - mean_share if mean_share is not None and 0.3 <= mean_share < 1 else 1
    return gain * 0.85 * (150 / diameter + 45)


def bearing_area(bearing: float, hole: float) -> float:
    """R10: Ap = π (dW² - dha²) / 4."""
    return circle_area(bearing) - circle_area(hole)


def washer_bearing(bearing: float, thickness: float, outside: float) -> float:
    """The diameter that bears under a washer: dW + 1.6 hS, and no more than the washer."""
    return min(bearing + 1.6 * thickness, outside)


def residual_clamp(preload: float, alpha: float, axial: float, factor: float, loss: float) -> float:
    """R12: FKR min = FM / αA - (1 - Φ) FA max - FZ."""
    return preload / alpha - (1 - factor) * axial - loss
