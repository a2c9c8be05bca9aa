"""Make a fact of every number: by its label, by its unit, or by what stands beside it."""

from boltwise.core.reader.labels import FRICTIONS, label_of
from boltwise.core.reader.measures import Measure, is_mark, measure_at
from boltwise.core.reader.tokens import Sentence, Token
from boltwise.core.units import FORCE_UNITS, NM_PER, TORQUE_UNITS

_MOST_BOLTS = 48


def read_quantities(sentence: Sentence, group: str) -> None:
    for at in reversed(range(len(sentence.tokens))):
        _read_range(sentence, at)
    forces: list[Measure] = []
    for at, token in enumerate(sentence.tokens):
        if token.used:
            continue
        if token.has("numeral") and sentence[at + 1].has("counted"):
            sentence.emit("count", float(token.tags["numeral"]), token)
        if token.number is None or _starts_load_range(sentence, at):
            continue
        measure = measure_at(sentence, at, token.number, group)
        waiting = {
            each.tags["direction"] for each in sentence.tokens[:at] if "direction" in each.tags
        }
        spoken_for = measure.kind == "force" and len(waiting) > len(forces)
        if label := label_of(sentence, measure, spoken_for=spoken_for):
            _emit_labelled(sentence, label, measure)
        elif measure.kind == "force":
            forces.append(measure)
        elif measure.kind:
            _emit(sentence, measure.kind, measure)
        else:
            _read_bare_number(sentence, at, token.number)
    _read_forces(sentence, forces)
    _read_lone_units(sentence)


def _emit(sentence: Sentence, kind: str, measure: Measure, *more: Token) -> None:
    tokens = (*measure.tokens, *more)
    sentence.emit(kind, measure.value, *tokens, typed=measure.typed, rival=measure.rival)


def _read_range(sentence: Sentence, at: int) -> None:
    """Of "mu 0.12-0.18" the lowest friction counts, and of "80-100 Nm" the highest torque."""
    low, high = sentence[at], sentence[at + 1]
    if low.number is None or high.number is None or high.gap.strip() != "-" or is_mark(low):
        return
    if sentence[at + 2].tags.get("unit") in TORQUE_UNITS and low.number < high.number:
        kept = high
    elif (
        sentence[sentence.skip(at, -1)].tags.get("label") in FRICTIONS
        and low.number < high.number < 1
    ):
        kept = low
    else:
        return
    kept.correction = sentence.line[kept.start : kept.end]
    kept.start, kept.end, kept.gap = low.start, high.end, low.gap
    sentence.tokens[at : at + 2] = [kept]


def _starts_load_range(sentence: Sentence, at: int) -> bool:
    """Read the lower end of "0 to 25 kN" or "5-20 kN"."""
    token = sentence[at]
    upper = at + 2 if sentence[at + 1].has("to") else at + 1
    unit = str(sentence[upper + 1].tags.get("unit"))
    if token.number is None or sentence[upper].number is None or unit not in FORCE_UNITS:
        return False
    if is_mark(token) or (upper == at + 1 and sentence[upper].gap != "-"):
        return False
    if sentence[at - 1].has("label") and sentence[at - 1].tags["label"] != "axial_min":
        return False
    sentence.emit("axial_min", token.number * FORCE_UNITS[unit], token)
    return True


def _emit_labelled(sentence: Sentence, label: Token, measure: Measure) -> None:
    role, number = str(label.tags["label"]), measure.tokens[0]
    if "tool" in label.tags:
        sentence.emit("tool", label.tags["tool"], label)
    if role == "sae" and number.word in ("1", "2", "5", "7", "8"):
        sentence.emit("scope", "sae", label, number)
    elif role in ("class", "sae"):
        sentence.emit("class", number.word.lstrip("-"), label, number)
    elif role == "diameter":
        sentence.emit("thread", f"M{measure.value:g}", label, *measure.tokens)
    elif role == "chosen":
        sentence.emit(role, (measure.typed or measure).value, label, *measure.tokens)
    else:
        _emit(sentence, role, measure, label)


def _read_bare_number(sentence: Sentence, at: int, number: float) -> None:
    token, before, after = sentence[at], sentence[at - 1], sentence[at + 1]
    whole = token.word.isdigit()
    names_bolts = after.has("counted") or (
        number <= _MOST_BOLTS and (after.has("thread") or sentence[at + 2].has("counted"))
    )
    if after.has("size_suffix") and after.gap in ("", "'"):
        sentence.emit("mm", number, token)
    elif whole and number in (50, 70, 80) and (before.has("grade") or before.has("material")):
        sentence.emit("class", token.word, token)
    elif number < 1 and before.has("to") and _is_change_of_friction(sentence, at):
        sentence.emit("friction", number, token)
    elif whole and names_bolts:
        sentence.emit("count", number, token)
    elif 0 < number <= 3 and (before.has("pitch_kind") or (before.has("thread") and not whole)):
        sentence.emit("pitch", number, token)
    elif is_mark(token) or (3 <= number < 15 and token.word[-2:-1] == "."):
        sentence.emit("class", token.word.lstrip("-"), token)
    elif sentence[sentence.skip(at, -1, frozenset({"link", "from", "on"}))].has("bolt", "drive"):
        sentence.emit("mm", number, token)
    else:
        sentence.emit("number", number, token)


def _is_change_of_friction(sentence: Sentence, at: int) -> bool:
    """The second number of "from mu 0.14 to 0.10"."""
    starts = sentence[at - 3].has("from") or sentence[at - 4].has("from")
    return starts and sentence.gave(sentence[at - 2], ("friction",))


def _read_forces(sentence: Sentence, forces: list[Measure]) -> None:
    """Directions and forces pair off in the order said; one force may have both directions."""
    directions = {token.tags["direction"]: token for _, token in sentence.unused("direction")}
    if len(forces) == 1:
        forces = forces * max(len(directions), 1)
    if len(forces) == len(directions):
        _read_variations(sentence)
        for _, token in sentence.unused("direction"):
            token.used = True
        for direction, measure in zip(directions, forces, strict=True):
            _emit(sentence, f"{direction}_load", measure)
        return
    is_load = any(token.has("load_word") for token in sentence.tokens)
    wants_preload = any(
        token.tags["label"] in ("preload", "clamp") for _, token in sentence.unused("label")
    )
    for measure in forces:
        _emit(sentence, "load" if is_load and not wants_preload else "force", measure)


def _read_variations(sentence: Sentence) -> None:
    """With two loads, "static" and "dynamic" each go with the direction nearest to them."""
    directions, variations = list(sentence.unused("direction")), list(sentence.unused("variation"))

    def distance(one: int, other: int) -> int:
        between = sentence.tokens[min(one, other) + 1 : max(one, other) + 1]
        return sum(5 if token.after_pause else 1 for token in between)

    if len(directions) != 2 or len(variations) != 2:
        return
    nearest = {
        min(directions, key=lambda each: distance(each[0], at))[1].tags["direction"]: token
        for at, token in variations
    }
    if len(nearest) == 2:
        token = nearest["transverse"]
        sentence.emit("transverse_variation", token.tags["variation"], token)


def _read_lone_units(sentence: Sentence) -> None:
    """A torque unit without a number is the unit to answer in."""
    for _, token in sentence.unused("unit"):
        unit = token.tags["unit"]
        if unit in NM_PER and token.word not in ("in lb", "in lbs", "in pounds"):
            sentence.emit("display_unit", unit, token)
        elif unit == "in":
            sentence.emit("scope", "inch", token)
        elif unit not in ("mm", "N", "kN", "°") and not token.has("filler"):
            sentence.emit("unknown", token.word, token)
