"""Join each number to its unit and to the word that says what it measures."""

import re
from typing import NamedTuple

from boltwise.core.reader.tokens import GLUE, NOTHING, Sentence, Token
from boltwise.core.units import FORCE_UNITS, LENGTH_UNITS, NM_PER, TORQUE_UNITS, Quantity

_MARKS = re.compile(r"0?(3\.6|4\.[68]|5\.[68]|6\.8|8\.8|9\.8|10\.9|12\.9)")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_MEASURES = {"torque": TORQUE_UNITS, "force": FORCE_UNITS, "mm": LENGTH_UNITS}
_OTHER_UNITS = {"°": "degrees", "°C": "temperature", "°F": "temperature"}
_FRICTIONS = ("friction", "friction_thread", "friction_head", "slip_friction")
_PURE = (*_FRICTIONS, "alpha", "km", "load_intro", "interfaces", "count", "class", "sae", "rz")
_FORCES = ("preload", "clamp", "axial_min")
_VAGUE = ("length", "diameter")
"""Labels that give way to one beside them, as in "wrench length" and "hole diameter"."""
_MOST_BOLTS = 48


class Measure(NamedTuple):
    """A number with its unit. ``kind`` is what it is when no label says more."""

    kind: str
    value: float
    tokens: tuple[Token, ...]
    typed: Quantity | None = None
    rival: float | None = None


def read_quantities(sentence: Sentence, group: str) -> None:
    for at in reversed(range(len(sentence.tokens))):
        _read_range(sentence, at)
    forces = []
    for at, token in enumerate(sentence.tokens):
        if token.used:
            continue
        if token.has("numeral") and sentence[at + 1].has("counted"):
            sentence.emit("count", float(token.tags["numeral"]), token)
        if token.number is None or _starts_load_range(sentence, at):
            continue
        measure = _measure(sentence, at, token.number, group)
        if label := _label(sentence, measure):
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


def _is_mark(token: Token) -> bool:
    return bool(_MARKS.fullmatch(token.word.lstrip("-")))


def _unit_token(sentence: Sentence, at: int) -> Token:
    after, before = sentence[at + 1], sentence[at - 1]
    following = sentence[at + 2].number
    # In "alpha 1.6 n 0.5" and "10.9 t 40" the letter labels the next number.
    is_label = (
        after.has("tight") and following is not None and (following <= 1 or after.word != "n")
    )
    if after.has("unit") and not after.after_pause and not is_label:
        return after
    leads = before.has("unit") and not (
        before.used or before.has("label") or sentence[at].after_pause
    )
    if leads and not _is_mark(sentence[at]) and not after.has("counted"):
        return before
    return NOTHING


def _measure(sentence: Sentence, at: int, number: float, group: str) -> Measure:
    token, unit_token = sentence[at], _unit_token(sentence, at)
    if unit_token is NOTHING:
        return Measure("", number, (token,))
    unit_token.used = True
    unit, tokens = str(unit_token.tags["unit"]), (token, unit_token)
    kind = next((name for name, units in _MEASURES.items() if unit in units), "")
    if not kind:
        if unit == "%":
            return _share(sentence[sentence.skip(at + 1, 1)], number, tokens)
        value = (number - 32) / 1.8 if unit == "°F" else number
        return Measure(_OTHER_UNITS.get(unit, "unknown"), value, tokens, Quantity(number, unit))
    rival = None
    if _THOUSANDS.fullmatch(token.word):
        grouped = group in sentence.line[token.start : token.end]
        # 8.500 N is taken as thousands, and 1.676 kN as a decimal, where the language writes so.
        if unit in ("kN", "kNm", "m", "tf"):
            rival = number * 1000 if grouped else None
        else:
            number, rival = round(number * 1000), None if grouped else number
    value = round(number * _MEASURES[kind][unit], 9)
    return Measure(kind, value, tokens, Quantity(number, unit, convert=False), rival)


def _share(following: Token, percent: float, tokens: tuple[Token, ...]) -> Measure:
    """A small percentage on its own is more likely "10 % less" than a share of yield."""
    typed = Quantity(percent, "%")
    if percent < 50 and not following.has("of_max", "of_yield"):
        return Measure("number", percent, tokens, typed)
    share = percent / 100 * (0.9 if following.has("of_max") else 1)
    return Measure("share", round(share, 9), tokens, typed)


def _read_range(sentence: Sentence, at: int) -> None:
    """Of "mu 0.12-0.18" the lowest friction counts, and of "80-100 Nm" the highest torque."""
    low, high = sentence[at], sentence[at + 1]
    if low.number is None or high.number is None or high.gap.strip() != "-" or _is_mark(low):
        return
    if sentence[at + 2].tags.get("unit") in TORQUE_UNITS and low.number < high.number:
        kept = high
    elif (
        sentence[sentence.skip(at, -1)].tags.get("label") in _FRICTIONS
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
    if _is_mark(token) or (upper == at + 1 and sentence[upper].gap != "-"):
        return False
    if sentence[at - 1].has("label") and sentence[at - 1].tags["label"] != "axial_min":
        return False
    sentence.emit("axial_min", token.number * FORCE_UNITS[unit], token)
    return True


def _accepts(label: Token, measure: Measure, *, follows: bool) -> bool:
    role, number = label.tags["label"], measure.tokens[0]
    if role == "chosen":
        return not follows
    if role in _FORCES or measure.kind == "force":
        return role in _FORCES and measure.kind == "force"
    if role in _PURE:
        if measure.kind and not (role == "rz" and measure.typed and measure.typed.unit == "µm"):
            return False
        if follows or (label.has("tight") and role in (*_FRICTIONS, "load_intro")):
            return role in (*_FRICTIONS, "load_intro") and abs(measure.value) <= 1
        return not (role == "count" and _is_mark(number))
    if measure.kind:
        return measure.kind == "mm"
    if _is_mark(number) or (role == "wrench_length" and measure.value < 100):
        return False
    return not follows or role in ("spanner", "hex_key")


def _label(sentence: Sentence, measure: Measure) -> Token | None:
    """The label just before a number, else the one just after it, else a looser one before."""
    positions = [sentence.tokens.index(token) for token in measure.tokens]
    first, last = min(positions), max(positions)
    if not measure.kind and sentence[last + 1].has("counted") and measure.value.is_integer():
        before = sentence[first - 1]
        return before if before.tags.get("label") in _PURE and not before.has("tight") else None
    where = sentence[last + 1]
    # In "mu 0.10 under the head" the place comes after the number, and says more than "mu".
    is_place = where.tags.get("label") in ("friction_thread", "friction_head") and not measure.kind
    if is_place and sentence[first - 1].tags.get("label") == "friction" and not where.after_pause:
        return where
    return (
        _label_beside(sentence, measure, first, -1, "link")
        or _label_beside(sentence, measure, last, 1, "link")
        or (_label_beside(sentence, measure, first, -1, *GLUE) if _is_loose(measure) else None)
    )


def _is_loose(measure: Measure) -> bool:
    return measure.kind in ("mm", "force") or (not measure.kind and 0 < measure.value < 2)


def _label_beside(
    sentence: Sentence, measure: Measure, at: int, step: int, *over: str
) -> Token | None:
    vague = None
    for distance in range(1, 6):
        position = at + distance * step
        token = sentence[position]
        paused = sentence[max(position, position - step)].gap
        if token.used or "," in paused or ";" in paused:
            break
        if token.has("label") and not (token.has("tight") and (step > 0 or distance > 1)):
            if not _accepts(token, measure, follows=step > 0):
                break
            if token.tags["label"] not in _VAGUE:
                return token
            vague = vague or token
        elif not token.has(*over):
            break
    return vague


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
    elif whole and names_bolts:
        sentence.emit("count", number, token)
    elif 0 < number <= 3 and (before.has("pitch_kind") or (before.has("thread") and not whole)):
        sentence.emit("pitch", number, token)
    elif _is_mark(token) or (3 <= number < 15 and token.word[-2:-1] == "."):
        sentence.emit("class", token.word.lstrip("-"), token)
    elif sentence[sentence.skip(at, -1, frozenset({"link", "from", "on"}))].has("bolt", "drive"):
        sentence.emit("mm", number, token)
    else:
        sentence.emit("number", number, token)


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
    wants_preload = any(token.tags.get("label") == "preload" for token in sentence.tokens)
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
