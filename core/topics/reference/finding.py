"""From a search's scores to an answer, an offer, or neither. Offering is better than misleading."""

from collections.abc import Sequence

from boltwise.core.facts import Facts, kinds
from boltwise.core.topics.reference import handbook
from boltwise.core.topics.reference.number_wanted import is_whole_bolt, names_a_bolt, wants_number
from boltwise.core.topics.reference.questions import (
    LOOSE_WORDS,
    has_input,
    names_a_calculation,
    typed,
)
from boltwise.locales import search

_OFFERS = 3
_CUED = 0.1
"""What an entry gains where its cues have come together."""
_PLAIN, _LEAD = 0.4, 2.2
"""An entry stands out with this score, if that is so many times the second's."""
_AS_LISTED, _ITS_LEAD = 0.6, 1.25
"""The same for a line that is all but a title or an example question."""
_RIVAL = 0.3
"""The score with which another entry puts the cues in doubt."""
_SUBJECT_WORDS, _FEW_WORDS, _SHORT_WORDS, _MOST_WORDS = 3, 8, 14, 25
_PER_MATCH, _PER_QUESTION, _PER_WORD, _PER_SIGN, _ENOUGH = 8, 1, 0.2, 2, 2.5
"""The weights of ``is_about_practice``, rounded from a logistic regression, and their bar."""


def _best(text: str) -> str:
    return next(iter(handbook.scores(text)))


def _pull(text: str) -> float:
    """Above nought where its wording and its best match draw a line towards the handbook."""
    return search.leaning(text) + _PER_MATCH * max(handbook.scores(text).values())


def leans_to_practice(line: Facts, cues: set[str]) -> bool:
    """Whether entries are worth naming beside another question. "How tight" has to lean further."""
    return _pull(typed(line)) > (_ENOUGH if "figure" in cues else 0)


def is_about_practice(line: Facts, cues: set[str]) -> bool:
    """Whether a line is nearer to the handbook than to a request for a number.

    For it count how it is put, how well an entry matches, and the length of a question, as requests
    are short. Each sign of a request counts against it: only prose has such things in passing.
    """
    text, is_sized = typed(line), names_a_bolt(line)
    words, is_question = min(len(text.split()), _MOST_WORDS), "question" in cues
    asks_outright = "figure" in cues or names_a_calculation(line)
    if asks_outright and (is_sized or line.has(kinds.TORQUE)):
        return False
    if has_input(line) and line.has(kinds.TORQUE, kinds.WEIGHT, *kinds.FORCES):
        return False
    is_request = asks_outright or has_input(line) or wants_number(line, cues, _best(text))
    if is_request and words <= _SHORT_WORDS:
        return False
    only_describes = not is_question and (is_whole_bolt(line) or not line.has(*LOOSE_WORDS))
    signs = is_request + is_sized + only_describes
    asking = _PER_QUESTION + _PER_WORD * words if is_question and "figure" not in cues else 0
    return _pull(text) + asking - _PER_SIGN * signs > _ENOUGH


def best_entries(line: Facts, cues: set[str], cued: Sequence[str] = ()) -> tuple[str, ...]:
    """The entry that is plainly the one, or else the best three, with the first ``cued`` one."""
    scores = handbook.scores(typed(line))
    if plain := _plain_one(typed(line), "question" in cues, cued[0] if cued else ""):
        return (plain,)
    few = sorted(scores, key=lambda name: -scores[name] - _CUED * (name in cued))[:_OFFERS]
    return (*few[:-1], cued[0]) if cued and cued[0] not in few else tuple(few)


def _plain_one(text: str, is_question: bool, cued: str) -> str:
    """The more words a line has, the likelier a match by chance, and the more must agree.

    A statement may lead up to a number, so search alone takes it only as a bare subject.
    """
    (name, best), (_, second), *_ = handbook.scores(text).items()
    words = len(text.split())
    if cued and words <= _SHORT_WORDS and (name == cued or best < _RIVAL):
        return cued
    if best >= max(_AS_LISTED, _ITS_LEAD * second):
        return name
    is_brief = words <= (_FEW_WORDS if is_question else _SUBJECT_WORDS)
    is_agreed = name == cued if cued else is_brief
    return name if is_agreed and best >= max(_PLAIN, _LEAD * second) else ""
