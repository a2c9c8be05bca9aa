"""What the clamped and tapped parts are made of."""

from functools import cache
from typing import NamedTuple

from boltwise.core.tables.datafile import keyed, optional, sections

_TRIED_DIAMETERS = (6, 16)
"""The sizes that the thread engagement was tried on."""


class Material(NamedTuple):
    """Strengths and the modulus are in MPa."""

    name: str
    family: str
    tapped_row: str
    tensile: float
    modulus: float
    pressure_limit: float


@cache
def materials() -> dict[str, Material]:
    return {
        name: Material(
            name,
            row["family"],
            row["tapped"],
            float(row["rm"]),
            float(row["e"]) * 1000,
            float(row["pg"]),
        )
        for name, row in keyed("materials", "materials").items()
    }


def weakest(word: str) -> Material | None:
    """A named grade, or the softest listed one of a family such as "aluminium"."""
    if word in materials():
        return materials()[word]
    family = "steel" if word.endswith("_steel") else "aluminium" if "_alloy" in word else word
    fitting = [
        material
        for material in materials().values()
        if material.family == family and (word != "hard_steel" or material.tensile >= 800)
    ]
    return min(fitting, key=lambda material: material.pressure_limit, default=None)


def engagement_factor(material: Material, bolt_class: str, *, fine: bool) -> float | None:
    """The least thread engagement in diameters, where the source has a figure."""
    row = keyed("materials", "engagement").get(material.tapped_row, {})
    return optional(row.get(f"{bolt_class} fine" if fine else bolt_class, "-"))


def engagement_tried(diameter: float) -> bool:
    return _TRIED_DIAMETERS[0] <= diameter <= _TRIED_DIAMETERS[1]


def slip_friction(material: Material) -> float | None:
    row = keyed("materials", "slip").get(material.family)
    return float(row["mu"]) if row else None


def embedding_um(roughness_um: float, *, shear: bool, faces: int, interfaces: int) -> float:
    """How far the thread, the bearing faces and the inner interfaces settle, together."""
    row = next(row for row in sections("materials")["embedding"] if roughness_um < float(row["rz"]))
    load = "shear" if shear else "axial"
    return (
        float(row["thread"])
        + faces * float(row[f"face_{load}"])
        + interfaces * float(row[f"inner_{load}"])
    )
