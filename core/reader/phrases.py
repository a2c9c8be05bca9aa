"""Give words their meaning: the longest phrase wins."""

from collections.abc import Iterator

from boltwise import locales
from boltwise.core.facts import kinds
from boltwise.core.reader import spelling
from boltwise.core.reader.codes import meaning
from boltwise.core.reader.tokens import GLUE, Token

_IDLE = GLUE | {"part", "vessel", "counted", "bolt", "single", "follows", "substance"}
_HARMLESS = (("intent", "torque"), ("label", "class"))


def give_meanings(scanned: list[Token]) -> list[Token]:
    tokens = [part for token in scanned for part in _split_compound(token)]
    result = []
    at = 0
    while at < len(tokens):
        found, count = _longest_phrases(tokens, at)
        result.append(_as_phrase(tokens[at : at + count], found) if found else tokens[at])
        at += count
    return result


def _split_compound(token: Token) -> Iterator[Token]:
    known = token.tags or token.number is not None or token.word in locales.vocabulary().words
    parts = () if known else spelling.compound_parts(token.word)
    if not (known or parts) and all(map(spelling.is_idle, spelling.corrections(token.word))):
        token.word = spelling.uninflected(token.word) or token.word
    if not parts:
        yield token
    for at, part in enumerate(parts):
        yield Token(part, token.start, token.end, "" if at else token.gap)


def _spellings(token: Token, *, continues: bool) -> tuple[str, ...]:
    if token.tags:
        return ()
    if token.number is not None or token.word in locales.vocabulary().words:
        return (token.word,)
    return spelling.neighbours(token.word) if continues else spelling.corrections(token.word)


def _longest_phrases(tokens: list[Token], at: int) -> tuple[list[str], int]:
    """The phrases that the words from ``at`` may be, and how many words those take."""
    vocabulary = locales.vocabulary()
    found: list[str] = []
    count = 1
    beginnings = [""]
    for length, token in enumerate(tokens[at:], start=1):
        if length > 1 and (", " in token.gap or ";" in token.gap):
            break
        words = _spellings(token, continues=length > 1)
        phrases = [f"{begun} {word}".lstrip() for begun in beginnings for word in words]
        if whole := [phrase for phrase in phrases if phrase in vocabulary.phrases]:
            found, count = whole, length
        beginnings = [phrase for phrase in phrases if phrase in vocabulary.stems]
        if not beginnings:
            break
    return found, count


def _as_phrase(words: list[Token], found: list[str]) -> Token:
    """One token for the words. It has no meaning if they may be phrases that differ."""
    if has_rivals := len(found) > 1:
        found.sort(key=lambda phrase: (meaning(phrase).keys() <= _IDLE, -len(phrase)))
    typed = " ".join(token.word for token in words)
    merged = Token(typed, words[0].start, words[-1].end, words[0].gap, meaning(found[0]))
    if merged.has(kinds.UNCOVERED):
        merged.tags[kinds.UNCOVERED] = found[0]
    if merged.has("lookalike") or (has_rivals and len({*map(_gist, found)}) > 1):
        merged.tags = {}
    elif found[0] != typed:
        merged.correction = " ".join(locales.vocabulary().words[word] for word in found[0].split())
    return merged


def _gist(phrase: str) -> frozenset[tuple[str, str | float]]:
    """What has to be equal for two corrections to count as the same."""
    tags = meaning(phrase).items()
    return frozenset(tag for tag in tags if tag[0] not in _IDLE and tag not in _HARMLESS)
