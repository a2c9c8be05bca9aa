"""Words whose meaning depends on their neighbours."""

from boltwise.core.reader.tokens import GLUE, NOTHING, Sentence, Token

SURFACE_KINDS = ("friction", "friction_class", "finish", "lubricant", "compound")
_BOLT_MATERIALS = ("steel", "stainless", "brass", "pa66", "gf50")
_ARTICLES = frozenset({"filler", "link", "part"})
_LINKS = frozenset({"link", "in", "from"})


def read_negations(sentence: Sentence) -> None:
    """A negation swallows the word that it denies, so that the word cannot count."""
    for at, token in sentence.unused("not"):
        denied = sentence[sentence.skip(at, 1)]
        if denied is NOTHING or denied.has("ignore") or sentence[at + 1].after_pause:
            denied = sentence[sentence.skip(at, -1)]
        if denied is NOTHING or denied.used:
            denied = token
        what = "lubricant" if denied.has("lubricant", "compound") else ""
        sentence.emit(
            "negated", "" if denied.tags.get("lubricant") == "dry" else what, token, denied
        )


def read_materials(sentence: Sentence) -> None:
    """Tell what the bolt is made of from what it goes on or into."""
    has_class = any(token.has("class", "grade") for token in sentence.tokens) or sentence.has(
        "class"
    )
    for at, token in sentence.unused("material"):
        material = str(token.tags.pop("material"))
        before, after = sentence[sentence.skip(at, -1, _ARTICLES)], sentence[at + 1]
        if after.has("material"):
            after = sentence[at + 2]
        if before.has("host", "tapped_in", "made_of"):
            before = sentence[sentence.skip(sentence.tokens.index(before), -1, _ARTICLES)]
        of_bolt = after.has("bolt") and not after.after_pause
        of_part = after.has("part", "fastening") or sentence[sentence.skip(at, -1, _LINKS)].has(
            "part"
        )
        if material not in _BOLT_MATERIALS:
            is_host = not of_bolt or (before.has("on", "into") and not material.endswith("minium"))
        elif of_bolt or (after.has("thread", "class", "grade", "head") and not has_class):
            is_host = False
        else:
            weakly = before.has("in") and has_class and material not in ("steel", "stainless")
            is_host = of_part or weakly or before.has("on", "into") or _is_tapped(before)
        if not is_host:
            token.tags["made_of" if material in _BOLT_MATERIALS else "uncovered"] = material
        elif before.has("into") or _is_tapped(before, after, sentence[sentence.skip(at, -1)]):
            token.tags["tapped_in"] = material
        else:
            token.tags["host"] = material
        _doubt_finish_of_part(sentence, at, token)


def _is_tapped(*tokens: Token) -> bool:
    return any(token.tags.get("fastening") == "tapped" for token in tokens)


def _doubt_finish_of_part(sentence: Sentence, at: int, material: Token) -> None:
    """In "on zinc plated steel" the finish is the part's, and says nothing of the bolt."""
    finish = sentence[at - 1]
    placed = sentence[sentence.skip(at - 1, -1, _ARTICLES)].has("on", "into")
    if finish.has("finish") and placed and not sentence[at + 1].has("bolt", "thread"):
        sentence.emit("uncovered", "", finish)
        if "made_of" in material.tags:
            material.tags["host"] = material.tags.pop("made_of")


def read_lubricant_change(sentence: Sentence) -> None:
    """Mark the second surface in "from mu 0.14 to mu 0.10", "now oiled" or "oil instead of dry"."""
    runs = _surface_runs(sentence)
    has_torque = sentence.has("torque")
    asked = any(token.tags.get("intent") == "relube" for token in sentence.tokens)
    for number, run in enumerate(runs):
        lead = _lead(sentence, run[0])
        earlier = _lead(sentence, runs[number - 1][0]) if number else []
        if any(token.has("instead") for token in lead) and number and (has_torque or asked):
            new = runs[number - 1]
        elif any(token.has("becomes") for token in lead) and (has_torque or asked):
            new = run
        elif not number or any(token.has("or") for token in lead):
            continue
        elif (any(token.has("to") for token in lead) and any(each.has("from") for each in earlier)) or (number == len(runs) - 1 and (asked or _is_second_friction(sentence, runs))):
            new = run
        else:
            continue
        for at in new:
            sentence.rename(sentence[at], SURFACE_KINDS, "new_")
        return


def _surface_runs(sentence: Sentence) -> list[list[int]]:
    """The positions of tokens that describe friction, in groups that stand together."""
    runs: list[list[int]] = []
    for at, token in enumerate(sentence.tokens):
        if sentence.gave(token, SURFACE_KINDS):
            if runs and all(
                each.only(_ARTICLES) for each in sentence.tokens[runs[-1][-1] + 1 : at]
            ):
                runs[-1].append(at)
            else:
                runs.append([at])
    return runs


def _lead(sentence: Sentence, at: int) -> list[Token]:
    """The small words before a position."""
    start = sentence.skip(at, -1, GLUE | {"becomes", "instead", "bolt", "part", "counted"})
    return sentence.tokens[start + 1 : at]


def _is_second_friction(sentence: Sentence, runs: list[list[int]]) -> bool:
    """A torque stated for one friction, and then a question about another."""
    torque = sentence.start_of("torque")
    numbered = [
        run for run in runs if any(sentence.gave(sentence[at], ("friction",)) for at in run)
    ]
    doubts = any(token.tags.get("intent") == "verdict" for token in sentence.tokens)
    return (
        torque is not None
        and len(numbered) == 2
        and numbered[-1] is runs[-1]
        and torque < sentence[numbered[0][0]].start
        and not doubts
    )


def read_double_meanings(sentence: Sentence) -> None:
    for at, token in sentence.unused("pitch_kind", "flange"):
        before = sentence[sentence.skip(at, -1, _ARTICLES - {"link"})]
        # "Is 45 Nm fine?" is not about a fine thread.
        if token.word == "fine" and sentence.gave(sentence[sentence.skip(at, -1)], ("torque",)):
            token.tags = {"intent": "verdict"}
        # "On the pump flange" is not about a flanged head.
        elif token.has("part") and (
            before.has("on", "into", "link", "to", "in") or _is_counted(sentence, at)
        ):
            del token.tags["flange"]


def _is_counted(sentence: Sentence, at: int) -> bool:
    return sentence[at - 1].has("part", "counted") and not sentence[at - 1].has("bolt")
