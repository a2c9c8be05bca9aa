"""Which entries of advice a line asks for, if it is not a request for a number."""

from collections.abc import Sequence
from functools import lru_cache

from boltwise.core.facts import Fact, Facts, kinds
from boltwise.core.facts.kind import Amount, Word
from boltwise.core.reader.cues import cues_in
from boltwise.core.topics.reference.number_wanted import names_a_bolt, wants_number
from boltwise.core.topics.reference.signs import BREAKS, SIGNS, by_when_it_broke, signed

ADVICE = Word("advice", "talk", shown="no", repeatable=True, passing=True)
"""An entry called up by its name, as an option does, or the names of several to offer."""
_PRACTICE = {"may", "should", "why", "define", "howto", "downside", "better"}
"""Ways of asking that are seldom those of a request for a number."""
_EVERYDAY_INTENTS = {
    *("advice", "chart", "check", "depth", "explain", "extension", "joint"),
    *("relube", "safe", "spanner", "tables", "torque", "verdict", "workshop"),
}
"""Those whose words also occur in questions about practice."""
_QUOTED = kinds.BESIDE | {kinds.TORQUE, kinds.NUMBER, kinds.COUNT, kinds.DEGREES, kinds.TEMPERATURE}
"""The amounts that such a question may quote. Any other is the input of a calculation."""
LOOSE_WORDS = (kinds.CONTEXT, kinds.UNKNOWN, kinds.UNCOVERED, kinds.NEGATED, kinds.TERM)
"""What the reader has made no fact of the joint of."""
_MOST_MENTIONED = 3
_PROSE_WORDS, _FEWEST_WORDS = 9, 5


def typed(line: Facts) -> str:
    """The latest line that these facts were read from."""
    return next((fact.line for fact in reversed([*line]) if fact.line), "")


@lru_cache(maxsize=8)
def asked_entries(line: Facts, *, alone: bool = False) -> tuple[str, ...]:
    """What a line asks for ahead of any other topic: one entry, several to choose from, or none.

    With ``alone``, naming a subject is enough.
    """
    if line.has(ADVICE):
        return tuple(line.word(ADVICE).split())
    cues = _cues(line)
    if not cues or line.has(kinds.IGNORE, kinds.IGNORED):
        return ()
    by_cues = signed(frozenset(cues), alone=alone and not names_a_bolt(line))
    cued = [name for name in by_cues if not wants_number(line, cues, name)]
    may_be_a_change = line.has(*kinds.BOLT) and not (line.has(*LOOSE_WORDS) and "?" in typed(line))
    is_open = "practice" in cues and not (by_cues or names_a_bolt(line) or may_be_a_change)
    is_sure = bool(cued) or _is_a_search(line)
    if not (is_sure or (is_open and _may_be_about_practice(line, cues))):
        return ()
    from boltwise.core.topics.reference import finding, handbook  # loads the index

    is_strong = handbook.has_strong_match(typed(line))
    if not (is_sure or (is_strong and finding.is_about_practice(line, cues))):
        return ()
    return _with_when(finding.best_entries(line, cues, cued), cues, cued)


def _is_a_search(line: Facts) -> bool:
    """The word for advice, and then a subject: "advice washers"."""
    opens_so = any(fact.value == "advice" and not fact.start for fact in line.of(kinds.INTENT))
    return opens_so and any(fact.start for fact in line) and not names_a_bolt(line)


def entries_instead(line: Facts, *, is_first: bool) -> tuple[str, ...]:
    """The same for a line to which another topic has no answer."""
    cues = _cues(line)
    if not (is_first or "practice" in cues) or not _may_be_about_practice(line, cues):
        return ()
    from boltwise.core.topics.reference import finding

    if not finding.is_about_practice(line, cues):
        return ()
    return _with_when(finding.best_entries(line, cues), cues, ())


def entries_beside(line: Facts) -> tuple[str, ...]:
    """What leads the options of a question, for a line that may be about practice all the same."""
    cues = _cues(line)
    if names_a_bolt(line) or not _may_be_about_practice(line, cues):
        return ()
    from boltwise.core.topics.reference import finding

    return finding.best_entries(line, cues) if finding.leans_to_practice(line, cues) else ()


def _with_when(found: tuple[str, ...], cues: set[str], cued: Sequence[str]) -> tuple[str, ...]:
    """Search finds that a bolt broke. When it did is for the line to say."""
    has_broken = "snapped" in cued or bool(cues & {"snapped", "snaps"})
    return by_when_it_broke(cues) if has_broken and found[0] in BREAKS else found


def is_about_a_break(entries: Sequence[str]) -> bool:
    return tuple(entries) == tuple(BREAKS)


def _cues(line: Facts) -> set[str]:
    text = typed(line)
    spelt = (str(fact.value) for fact in line.of(kinds.CORRECTED))
    cues = {cue.name for each in (text, *spelt) for cue in cues_in(each)}
    if cues and line.has(kinds.TORQUE):
        cues.add("at_tightening")
    if cues & _PRACTICE or line.wants("advice"):
        cues.add("practice")
    openers = (cue.start for cue in cues_in(text) if cue.name == "opener")
    opens_so = any(text[:start].rstrip()[-1:] in ".:" for start in openers)
    asks_weakly = "ask" in cues and not line.wants("torque")  # "I have to tighten ..." does not
    if opens_so or asks_weakly or cues & {"what", "practice"} or "?" in text:
        cues.add("question")
    return cues


def _may_be_about_practice(line: Facts, cues: set[str]) -> bool:
    """The gate before any search: a question, a sentence, or words that are no fact of a joint.

    An option's words, "I don't know" and the bare word for the menu do not pass.
    """
    if line.has(ADVICE, kinds.IGNORE, kinds.IGNORED, kinds.OPEN_ROW) or line.signals("dunno"):
        return False
    if line.wants("advice") or line.has(kinds.STRUCTURAL, kinds.ENTRY):
        return line.has(kinds.CONTEXT, kinds.UNKNOWN, kinds.UNCOVERED)
    if names_a_bolt(line):
        return line.has(*LOOSE_WORDS) and "question" in cues
    return line.has(*LOOSE_WORDS) or "question" in cues or len(typed(line).split()) >= _FEWEST_WORDS


def names_a_calculation(line: Facts) -> bool:
    is_named = any(fact.value not in _EVERYDAY_INTENTS for fact in line.of(kinds.INTENT))
    return is_named or line.has(kinds.DISPLAY_UNIT)


def has_input(line: Facts) -> bool:
    """Whether it holds an amount that only a calculation takes."""
    return any(isinstance(kind, Amount) for kind in line.kinds - _QUOTED - kinds.SIZE)


def mentioned_entries(culprits: Sequence[Fact]) -> list[str]:
    """The entries that doubted words touch on."""
    doubted = [fact for fact in culprits if fact.kind != kinds.TEMPERATURE]
    cues = {cue.name for fact in doubted for cue in cues_in(fact.text)}
    names = [name for name, signs in SIGNS.items() if signs.offered in cues]
    if cues & {"snapped", "snaps"}:
        names += by_when_it_broke({cue.name for fact in doubted for cue in cues_in(fact.line)})
    return list(dict.fromkeys(names))[:_MOST_MENTIONED]


def is_prose_on_bolts(text: str) -> bool:
    """Whether a line is a sentence about fastening, and not a list of terms."""
    is_long = sum(word[:1].isalpha() for word in text.split()) >= _PROSE_WORDS
    return is_long and any(cue.name in ("fastener", "tighten") for cue in cues_in(text))
