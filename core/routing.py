"""Which topic a line is about."""

from boltwise.core import kinds
from boltwise.core.facts import Facts

_JOINT = kinds.GEOMETRY - {"hole"}
_ABOUT_TORQUE = (*kinds.SURFACE, "class", "grade", "torque")
_MARKS = {"class", "grade", "made_of"}


def named_topic(line: Facts) -> str | None:
    """The topic that the line itself asks for, in words or by what it holds."""
    said = line.kinds - kinds.TOPICLESS
    has_size = line.has("thread", "spanner", "hex_key")
    if _is_reference(line) or (line.has("system") and not line.has("structural")):
        return "reference"
    if line.wants("explain") and line.has("class", "grade") and said <= _MARKS:
        return "marks"
    intents = {str(fact.value) for fact in line.of("intent")}
    if intents and intents <= {"workshop", "tables"} and not said:
        return max(intents)
    if line.wants("extension") or line.has("extension"):
        return "extension"
    if line.wants("circle") and (line.has("count") or not has_size):
        return "circle"
    if line.wants("spanner") and said <= {"structural", "thread"} and line.has("structural"):
        return "tool_size"
    if line.has("structural", "method", "k_class", "km"):
        return "hv"
    if line.wants("joint") or (line.wants("check") and _checks_a_joint(line)):
        return "joint"
    if line.wants("relube") or line.has(*kinds.NEW_SURFACE):
        return "relube"
    if line.wants("depth") and not line.has("torque", "grip"):
        return "depth"
    if line.wants("spanner", "hex_key", "identify") and not _wants_torque(line):
        return "tool_size"
    if line.wants("size") and (line.has(*kinds.FORCE) or not has_size):
        return "size"
    if said <= {"torque"} and (
        line.wants("convert") or (line.has("torque") and line.has("display_unit"))
    ):
        return "convert"
    if line.wants("safe", "minimum") or (
        line.wants("torque") and not line.has(*kinds.LOADING, "grip")
    ):
        return "torque"
    return None


def implied_topic(line: Facts, known: Facts) -> str:
    """The topic that facts point to when none is named. ``known`` includes earlier lines."""
    said = line.kinds - kinds.TOPICLESS
    if known.has("structural"):
        return "hv"
    if line.has(*_JOINT) or (line.has("grip", *kinds.LOAD) and line.has("thread")):
        return "joint"
    if line.has(*kinds.LOADING) and not line.has("thread", "bn", "product"):
        return "size"
    if line.has("grip", "hole"):
        return "joint"
    if line.has("spanner", "hex_key") and not _wants_torque(line) and not line.has(*_ABOUT_TORQUE):
        return "tool_size"
    if said == {"torque"} and not line.wants("verdict", "check") and not known.has("thread"):
        return "convert"
    if not known.kinds - kinds.ASIDES:
        return "opening"
    return "torque"


def _wants_torque(line: Facts) -> bool:
    """ "Which spanner to tighten an M8" is about the spanner, until a class and more is given."""
    return (
        line.has("torque")
        or (line.has("class") and line.has(*kinds.SURFACE))
        or (line.wants("torque") and (line.has("class", "spanner", "hex_key", "bn", "product")))
    )


def _checks_a_joint(line: Facts) -> bool:
    return line.has("grip", "clamp", *_JOINT, *kinds.LOADING) or not (
        line.has("torque") or line.wants("torque", "depth", "spanner", "hex_key", "relube")
    )


def _is_reference(line: Facts) -> bool:
    """A term on its own asks for its entry. "HV" on its own starts the guided flow instead."""
    terms = line.of("term", "entry")
    if not terms:
        return False
    if not line.has("entry") and line.word("term") == "hv" and not line.wants("explain"):
        return False
    return all(
        any(fact.same_words(term) for term in terms)
        or (fact.kind == "class" and line.has("system"))
        for fact in line
        if fact.kind not in kinds.TOPICLESS
    )
