"""Search the handbook. Runs of characters match across endings, compounds and slips alike."""

import marshal
import math
import re
from functools import cache
from itertools import pairwise
from operator import mul

from boltwise import locales
from boltwise.locales.folding import fold
from boltwise.locales.shelves import Shelves

_WORD = re.compile(r"(?<![\d.])\d\d?\.[689](?!\d)|\ba[24]\b|[a-z]{2,}")
"""Words, and the marks of a class. Sizes and other figures say nothing of the subject."""
_LENGTHS = (3, 4, 5)
_WHOLE, _NEAREST = 0.9, 0.4
"""A line is never as like a whole entry as it can be like one phrasing of it."""
_MOSTLY = 0.7
_TERM = re.compile(r"[a-z]*\d+(?:[.,]\d+)?|[a-z]+|\?")
_FIGURE = re.compile(r"\d.*")
_STEM = 5
ONE = 0xFFFF
"""The index has each weight in two bytes, as a share of this."""
NUMBER, PRACTICE = "number", "practice"
"""The sections of numbers.search, which are no entries."""


def grams(text: str) -> set[str]:
    """The runs of characters in each word, with a space for its start and its end.

    >>> sorted(grams("M8 nut"))
    [' nu', ' nut', ' nut ', 'nut', 'nut ', 'ut ']
    """
    plain = fold(text).replace(",", ".").replace("oe", "o").replace("aa", "a")
    words = [f" {word} " for word in _WORD.findall(plain)]
    return {
        word[at : at + n] for word in words for n in _LENGTHS for at in range(len(word) - n + 1)
    }


def turns_of_phrase(text: str) -> set[str]:
    """How a line is put: the start of each word, alone and with its neighbour. Figures are alike.

    >>> sorted(turns_of_phrase("M12 enough?"))
    ['?', '? $', '^ m#', 'enoug', 'enoug ?', 'm#', 'm# enoug']
    """
    words = [_FIGURE.sub("#", word)[:_STEM] for word in _TERM.findall(fold(text))]
    return {*words, *map(" ".join, pairwise(("^", *words, "$")))}


def rarity(holders: int, entries: int) -> float:
    return math.log((entries + 2) / (holders + 1))


def unit(vector: dict[str, float]) -> dict[str, float]:
    length = math.hypot(*vector.values())
    return {gram: weight / length for gram, weight in vector.items()}


class Index:
    """One language's, as ``indexing.compile_index`` packs it."""

    def __init__(self, data: bytes) -> None:
        names, starts, table, leanings = marshal.loads(data)
        self._names: list[str] = names
        self._starts: list[int] = starts
        """Where each entry's phrasings start among the documents, and where the last one's end."""
        self._table: Shelves[tuple[int, bytes]] = Shelves(table)
        self.leanings: Shelves[float] = Shelves(leanings)

    def scores(self, wanted: set[str]) -> dict[str, float]:
        """A sum of two cosines: with the whole entry, and with its nearest phrasing.

        A phrasing counts by how much of it the line holds, so a key word beats half a question.
        """
        count = len(self._names)
        rows = {gram: self._table.get(gram, (1, b"")) for gram in sorted(wanted)}
        vector = unit({gram: rarity(holders, count) for gram, (holders, _) in rows.items()})
        cosines = [0.0] * self._starts[-1]
        held = cosines.copy()
        for gram, (_, postings) in rows.items():
            pairs, weight = memoryview(postings).cast("H"), vector[gram]
            for at, share in zip(pairs[::2], pairs[1::2], strict=True):
                cosines[at] += weight * share
                held[at] += share * share
        near = [*map(mul, cosines, held)]
        nearest = [max(near[start:end]) for start, end in pairwise(self._starts)]
        return {
            name: _WHOLE * cosines[at] / ONE + _NEAREST * nearest[at] / ONE**3
            for at, name in enumerate(self._names)
        }

    def holds(self, name: str, wanted: set[str]) -> bool:
        """Whether an entry has most of these runs."""
        at = self._names.index(name) if name in self._names else -1
        rows = (memoryview(self._table.get(gram, (0, b""))[1]).cast("H") for gram in wanted)
        return sum(at in pairs[::2] for pairs in rows) > _MOSTLY * len(wanted)


@cache
def indexes() -> tuple[Index, ...]:
    return tuple(Index(locales.handbook_index(language)) for language in locales.languages())


def ranked(text: str) -> dict[str, float]:
    """Every entry with its score, best first. Each language is tried, as a line may be in any."""
    wanted = grams(text)
    best: dict[str, float] = {}
    for index in indexes():
        for name, score in index.scores(wanted).items():
            best[name] = max(best.get(name, 0), score)
    return dict(sorted(best.items(), key=lambda each: -each[1]))


def leaning(text: str) -> float:
    """Above zero for a line that is put like a question about practice, and below for a request.

    Naive Bayes, in the language that knows most of the line.
    """
    wanted = sorted(turns_of_phrase(text))
    known = (
        [each.leanings[turn] for turn in wanted if turn in each.leanings] for each in indexes()
    )
    leanings = max(known, key=len)
    return sum(leanings) / math.sqrt(len(wanted))


def speaks_of(name: str, words: str) -> bool:
    """Whether an entry has these words, or nearly, in some language."""
    return any(index.holds(name, grams(words)) for index in indexes())
