"""Words whose meaning depends on their neighbours."""

from boltwise.core.reader.measures import is_mark
from boltwise.core.reader.tokens import GLUE, GRAMMAR, NOTHING, Sentence, Token

_SURFACE = ("friction", "friction_class", "finish", "lubricant", "compound")
_BOLT_MATERIALS = ("steel", "stainless", "brass", "pa66", "gf50")
_LIGHT = ("aluminium", "plastic", "copper", "magnesium")
_ARTICLES = frozenset({"filler", "link", "with", "part"})
_LINKS = frozenset({"link", "in", "from", "filler"})
_FORCES = ("force", "load", "axial_load", "transverse_load")
_LONGEST_GAP = 2


def read_negations(sentence: Sentence) -> None:
    """A negation swallows the word that it denies, so that the word cannot count."""
    for at, token in sentence.unused("not"):
        denied = sentence[sentence.skip(at, 1)]
        if denied is NOTHING or denied.has("ignore") or sentence[at + 1].after_pause:
            denied = sentence[sentence.skip(at, -1)]
        if denied is NOTHING or denied.used or denied.has("ignore"):
            denied = token
        sentence.emit("negated", " ".join(_denied_kinds(denied)), token, denied)


def _denied_kinds(token: Token) -> list[str]:
    """What an earlier line may have said that no longer holds."""
    if token.has("lubricant", "compound"):
        return ["lubricant"] if token.tags.get("lubricant") == "dry" else ["lubricant", "compound"]
    if token.has("direction"):
        return [f"{token.tags['direction']}_load"]
    if token.has("material"):
        return ["made_of", "host", "tapped_in"]
    if token.has("head", "product", "bn"):
        return ["head", "product", "bn", "norm"]
    return ["class"] if token.number is not None else [*token.tags.keys() - GRAMMAR]


def read_other_parts(sentence: Sentence) -> None:
    """In "M12 with a zinc plated washer" the finish is the washer's, and not the bolt's."""
    thread = next((at for at, _ in sentence.unused("thread")), len(sentence.tokens))
    for at, token in enumerate(sentence.tokens[thread:], start=thread):
        is_surface_or_class = token.has("finish", "class", "grade") or is_mark(token)
        if token.used or not (is_surface_or_class or token.has("head", "flange")):
            continue
        nouns = ("washer", "part", "fastening") if is_surface_or_class else ("washer",)
        before, after = sentence[at - 1], sentence[at + 1]
        if after.has(*nouns) and not after.after_pause:
            start = at
        elif before.has(*nouns[:2]) and token.has("finish", "flange") and not token.after_pause:
            start = at - 1
        else:
            continue
        lead = sentence.tokens[sentence.skip(start, -1) + 1 : start]
        said_twice = any(
            _gist(each) == _gist(token) for each in sentence.tokens if each is not token
        )
        if any(each.has("with", "on", "into", "in") for each in lead) and not said_twice:
            sentence.emit("other_part", "", sentence[start], sentence[start + 1])


def _gist(token: Token) -> object:
    return token.tags or token.word


def read_materials(sentence: Sentence) -> None:
    """Tell what the bolt is made of from what it goes on or into."""
    has_class = sentence.has("class") or any(each.has("class", "grade") for each in sentence.tokens)
    for at, token in sentence.unused("material"):
        material = str(token.tags["material"])
        role = _role_of_material(sentence, at, material, has_class=has_class)
        finish = sentence[at - 1]
        placed = sentence[sentence.skip(at - 1, -1, _ARTICLES)].has("on", "into")
        # In "on zinc plated steel" the finish is the part's, and says nothing of the bolt.
        if finish.has("finish") and placed and not sentence[at + 1].has("bolt", "thread"):
            sentence.emit("other_part", "", finish)
            role = "host"
        token.tags[role] = material


def _role_of_material(sentence: Sentence, at: int, material: str, *, has_class: bool) -> str:
    before = sentence[sentence.skip(at, -1, _ARTICLES | {"material", "host", "tapped_in"})]
    owner = sentence[sentence.skip(at, -1, _LINKS)] if sentence[at - 1].only(_LINKS) else NOTHING
    after = sentence[sentence.skip(at, 1, frozenset({"material"}))]
    if after.after_pause or (after.has("fastening") and sentence[at + 2].has("in", "into")):
        after = NOTHING  # in "S355 tapped in C45", the tapped one is the second
    can_be_bolt, placed = material in _BOLT_MATERIALS, before.has("on", "into")
    is_tapped = any(each.tags.get("fastening") == "tapped" for each in (before, owner, after))
    # A brass nut or a copper washer changes the torque, and no table has it.
    of_nut = not placed and any(_is_nut_or_washer(each) for each in (after, owner))
    if of_nut and material in (*_LIGHT, "brass", "pa66"):
        return "uncovered"
    if can_be_bolt:
        names_bolt = after.has("thread", "class", "grade", "head")
        ruled_out = before.has("in") and has_class and material not in ("steel", "stainless")
        of_part = (
            any(each.has("part") for each in (after, owner, sentence[at - 1]))
            or is_tapped
            or placed
            or ruled_out
        )
        if after.has("bolt") or of_nut or (names_bolt and not has_class) or not of_part:
            return "made_of"
    elif (
        material in _LIGHT
        and not placed
        and (after.has("bolt") or (owner.has("bolt") and not has_class))
    ):
        return "uncovered"
    elif material in ("copper", "plastic") and not (
        placed or is_tapped or before.has("in") or after.has("part")
    ):
        return "uncovered"  # on its own it may be a plating, a paste or the screw
    return "tapped_in" if before.has("into") or is_tapped else "host"


def _is_nut_or_washer(token: Token) -> bool:
    return token.has("washer") or (token.has("fastening") and token.has("counted"))


def read_lubricant_change(sentence: Sentence) -> None:
    """Mark the second surface in "from mu 0.14 to mu 0.10", "now oiled", "oil instead of dry"."""
    runs = _surface_runs(sentence)
    intents = {token.tags.get("intent") for token in sentence.tokens}
    asked = "relube" in intents
    plausible = asked or (sentence.has("torque") and "verdict" not in intents)
    for number, run in enumerate(runs):
        lead = _lead(sentence, run[0])
        if "new_surface" in lead or ("becomes" in lead and (asked or (plausible and number))):
            new = run
        elif not number or "or" in lead:
            continue
        elif not plausible and sentence.gave(sentence[run[0]], ("friction",)):
            continue  # without a torque, "from 0.10 to 0.14" is a range
        elif plausible and (
            "instead" in lead or ("from" in lead and "to" in _lead(sentence, runs[number - 1][0]))
        ):
            new = runs[number - 1]
        elif ("to" in lead and "from" in _lead(sentence, runs[number - 1][0])) or (
            run is runs[-1] and plausible and (asked or _is_second_friction(sentence, runs))
        ):
            new = run
        else:
            continue
        for at in new:
            sentence.rename(sentence[at], _SURFACE, "new_")


def _surface_runs(sentence: Sentence) -> list[list[int]]:
    """The positions of tokens that describe friction, in groups that stand together."""
    runs: list[list[int]] = []
    for at, token in enumerate(sentence.tokens):
        if not sentence.gave(token, _SURFACE):
            continue
        between = sentence.tokens[runs[-1][-1] + 1 : at] if runs else []
        if runs and len(between) <= _LONGEST_GAP and all(each.only(_ARTICLES) for each in between):
            runs[-1].append(at)
        else:
            runs.append([at])
    return runs


def _lead(sentence: Sentence, at: int) -> set[str]:
    """The tags of the small words before a position."""
    small = GLUE | {"becomes", "new_surface", "instead", "bolt", "part", "counted", "numeral"}
    words = sentence.tokens[sentence.skip(at, -1, small) + 1 : at]
    return {tag for token in words for tag in token.tags}


def _is_second_friction(sentence: Sentence, runs: list[list[int]]) -> bool:
    """A torque stated for one coefficient, and then a question about another."""
    torque = sentence.start_of("torque")
    numbered = [
        run for run in runs if any(sentence.gave(sentence[at], ("friction",)) for at in run)
    ]
    return (
        torque is not None
        and len(numbered) == 2
        and numbered[-1] is runs[-1]
        and torque < sentence[numbered[0][0]].start
    )


def read_double_meanings(sentence: Sentence) -> None:
    for at, token in sentence.unused("pitch_kind"):
        # "Is 45 Nm fine?" is not about a fine thread.
        if token.word == "fine" and sentence.gave(sentence[sentence.skip(at, -1)], ("torque",)):
            token.tags = {"intent": "verdict"}
    for _, token in sentence.unused("direction"):
        # "Pull the M16 up" is not about an axial load.
        if token.has("intent") and any(each.has("thread") for each in sentence.tokens):
            del token.tags["direction"]
    if len(sentence.tokens) > 2 and not any(map(sentence.has, _FORCES)):
        # Without a force, "per bolt" is only a way of saying "bolt".
        for _, token in sentence.unused("per_bolt"):
            token.tags = {"bolt": ""}
    for at, token in sentence.unused("flange"):
        # "On the pump flange" is not about a flanged head.
        placed = sentence[sentence.skip(at, -1, frozenset({"filler"}))]
        if token.has("part") and placed.has("on", "into", "link", "to", "in", "part"):
            del token.tags["flange"]
