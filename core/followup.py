"""How a new line changes what is already known."""

from boltwise.core import kinds
from boltwise.core.doubts import is_stainless
from boltwise.core.facts import Facts

_SIZES = ("thread", "spanner", "hex_key", "mm")
_ALSO_REPLACES: dict[str, frozenset[str] | set[str]] = {
    "pitch": {"pitch_kind"},
    "pitch_kind": {"pitch"},
    "class": {"grade"},
    "grade": {"class", "made_of"},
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
    "method": {"modified", "km"},
    "fastening": {"tapped_in", "blind"},
    "centring": {"as_concentric"},
    "total": {"per_bolt"},
    "extension": {"along_axis"},
}
_PASSING = {"working", "corrected", "display_unit", "term", "total", "number", "which_end"}
"""Kinds that hold for one line only."""
_LET_GO = ("unknown", "negated", "one_face", "other_part")
"""Doubts that the user may leave unanswered by typing on. The reading then lists them."""


def starts_afresh(line: Facts) -> bool:
    """A size with a class or a product is a new bolt, and so is a new size estimate."""
    names_bolt = line.has(*kinds.NAME, *kinds.STRENGTH, "flange", "structural")
    reduced_head = line.word("head") not in ("", "hex", "cap")
    return (line.has(*_SIZES) and (names_bolt or reduced_head)) or (
        line.wants("size") and line.has(*kinds.FORCE)
    )


def merge(known: Facts, line: Facts, *, asked: str = "") -> Facts:
    """Change only what the line names, and what cannot outlive that.

    ``asked`` is what the pending question asks for.
    """
    known, line = _own_variations(known, line)
    replaced = line.kinds - kinds.DOUBTS | _PASSING
    for kind in line.kinds:
        replaced |= _ALSO_REPLACES.get(kind, set())
    for denial in line.of("negated"):
        replaced |= set(str(denial.value).split())
    replaced |= _with_the_size(known, line) | _with_the_material(known, line)
    if line.has("bn", "product", "structural") and asked != "product":
        replaced |= _with_the_product(known, line)
    if line.wants("torque") and not (asked or line.wants("verdict")):
        replaced |= {"torque", "preload"}
    if asked == "friction" and line.has("friction") and not known.has("friction"):
        replaced -= {"friction_thread", "friction_head"}
    if known.has(*_LET_GO) and not line.has("ignore"):
        left = (fact.left_out() for fact in known.of(*_LET_GO))
        known = known.without("ignored", *_LET_GO).plus(*left)
    if line.has("thread", "class") and known.word("scope") in ("inch", "sae"):
        replaced |= {"scope", *kinds.STRENGTH}
    return known.without(*replaced).plus(*line)


def _own_variations(known: Facts, line: Facts) -> tuple[Facts, Facts]:
    """ "Static" beside one load says nothing of the other. On its own it is said of both."""
    loads = line.kinds & {"axial_load", "transverse_load"}
    shear = known.get("transverse_variation", "variation")
    if loads == {"axial_load"} and known.has("transverse_load") and shear:
        known = known if known.has("axial_load") else known.without("variation")
        known = known.without("transverse_variation")
        return known.plus(shear._replace(kind="transverse_variation")), line
    if loads == {"transverse_load"} and known.has("axial_load"):
        if line.has("variation"):
            return known, line.renamed("variation", "transverse_variation")
        is_new = not known.has("transverse_load") and known.word("variation") == "static"
        return known.without("variation") if is_new else known, line
    return known.without("transverse_variation") if line.has("variation") else known, line


def _with_the_size(known: Facts, line: Facts) -> frozenset[str] | set[str]:
    if not line.has(*_SIZES):
        return set()
    if not known.has("thread", "spanner", "hex_key"):
        return {"mm"}
    return kinds.SIZE | {"hole", "thickness_band", "km"}


def _with_the_product(known: Facts, line: Facts) -> frozenset[str]:
    """Another product is another look-up, from its whole table. A standard only names a shape."""
    replaced = kinds.NAME | kinds.SHAPE | kinds.STRUCTURAL
    if line.has("norm"):
        return replaced
    if any(fact.settled for fact in known.of("thread")):
        replaced |= kinds.SIZE | kinds.SETTING | {"torque", "preload", "share"}
    return replaced | kinds.STRENGTH | kinds.SURFACE


def _with_the_material(known: Facts, line: Facts) -> frozenset[str]:
    """A change between steel and anything else takes the class and the finish with it."""

    def material(facts: Facts) -> str:
        if is_stainless(facts):
            return "stainless"
        is_steel = facts.has("class") or facts.word("finish") in ("zinc", "hot_dip")
        return facts.word("made_of") or ("steel" if is_steel else "")

    changed = "" not in (material(known), material(line)) and material(known) != material(line)
    return kinds.STRENGTH | {"finish"} if changed else frozenset()
