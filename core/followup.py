"""How a new line changes what is already known."""

from boltwise.core import kinds
from boltwise.core.facts import Facts

_IDENTITY = kinds.NAME | kinds.SHAPE | kinds.STRENGTH | kinds.STRUCTURAL
_ALSO_REPLACES: dict[str, frozenset[str] | set[str]] = {
    "pitch": {"pitch_kind"},
    "pitch_kind": {"pitch"},
    "class": {"grade"},
    "grade": {"class", "made_of"},
    "made_of": kinds.STRENGTH,
    "head": kinds.NAME | kinds.SHAPE,
    "friction": kinds.COEFFICIENT,
    "friction_class": kinds.COEFFICIENT,
    "finish": kinds.COEFFICIENT,
    "lubricant": kinds.COEFFICIENT | {"compound"},
    "compound": kinds.COEFFICIENT | {"lubricant"},
    **dict.fromkeys(kinds.NEW_SURFACE, kinds.NEW_SURFACE),
    "tool": {"alpha"},
    "alpha": {"tool"},
    "torque": {"preload"},
    "preload": {"torque"},
    "share": {"torque", "preload"},
    "grip": {"thickness_band"},
    "thickness_band": {"grip"},
    "method": {"modified"},
    "fastening": {"tapped_in"},
    "centring": {"as_concentric"},
    "count": {"per_bolt"},
    "variation": {"transverse_variation"},
}
_PASSING = {"working", "corrected", "display_unit", "term", "number"}
"""Kinds that hold for one line only."""


def starts_afresh(line: Facts) -> bool:
    """A size with a class or a product is a new bolt, and so is a new size estimate."""
    names_bolt = line.has(*_IDENTITY - {"head", "drive", "method", "modified", "k_class", "km"})
    reduced_head = line.word("head") not in ("", "hex", "cap")
    return (line.has("thread", "spanner", "hex_key", "mm") and (names_bolt or reduced_head)) or (
        line.wants("size") and line.has("force", "load", "axial_load", "transverse_load")
    )


def merge(known: Facts, line: Facts, *, asked: str = "") -> Facts:
    """Change only what the line names, and what cannot outlive that. ``asked`` is a pending question."""
    replaced = line.kinds - kinds.DOUBTS - {"ignored"} | _PASSING
    for kind in line.kinds:
        replaced |= _ALSO_REPLACES.get(kind, set())
    if line.has("thread", "spanner", "hex_key", "mm"):
        had_size = known.has("thread", "spanner", "hex_key")
        replaced |= kinds.SIZE | {"hole", "thickness_band"} if had_size else {"mm"}
    if line.has("bn", "product", "structural") and asked != "product":
        # Another product is another look-up, from its whole table. A standard only names a shape.
        replaced |= kinds.NAME | kinds.SHAPE | kinds.STRUCTURAL
        replaced |= kinds.STRENGTH | kinds.SURFACE if not line.has("norm") else set()
        if any(fact.settled for fact in known.of("thread")) and not line.has("norm"):
            replaced |= kinds.SIZE | kinds.SETTING | {"torque", "preload", "share"}
    if line.has("negated"):
        # "Not oiled" must not leave an earlier "oiled" standing.
        replaced |= {"lubricant", "compound"} if line.word("negated") == "lubricant" else set()
    if asked == "friction" and line.has("friction") and not known.has("friction"):
        replaced -= {"friction_thread", "friction_head"}
    return known.without(*replaced).plus(*line)
