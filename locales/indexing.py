"""Build the handbook's index: TF-IDF over runs of three to five characters.

An entry is indexed whole, and once more for each of its phrasings: its title, its key words and
its example questions. Beside that stands how each turn of phrase leans, to practice or to a number.
"""

import marshal
import math
from array import array
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from boltwise import locales
from boltwise.locales.search import NUMBER, ONE, PRACTICE, grams, rarity, turns_of_phrase, unit
from boltwise.locales.shelves import MARSHAL_VERSION, packed

_UNSEEN = 0.3
"""What is added to every count, so that one example is no proof."""
_GENERAL = 4
"""Words that any question may have count as common: each use is as that of so many entries."""


class Phrasings(NamedTuple):
    words: list[str]
    questions: list[str]


def phrasings(language: str) -> dict[str, Phrasings]:
    """Every section of a language's .search files."""
    found: dict[str, Phrasings] = {}
    for path in sorted(Path(locales.FOLDER, language).glob("*.search")):
        for line in path.read_text("utf-8").splitlines():
            if not line.strip() or line.startswith("#"):
                continue
            if line.startswith("["):
                section = found.setdefault(line.strip("[] "), Phrasings([], []))
            elif line.startswith("words:") or line[0].isspace():
                listed = line.removeprefix("words:").split(",")
                section.words.extend(each.strip() for each in listed if each.strip())
            else:
                section.questions.append(line.strip())
    return found


def compile_index(language: str, sections: Mapping[str, Phrasings] | None = None) -> bytes:
    """The first documents are the whole sections, in order, and the rest their phrasings."""
    sections = dict(sections or phrasings(language))
    requests = sections.pop(NUMBER).questions
    leanings = _leanings([each for one in sections.values() for each in one.questions], requests)
    general = Counter(gram for each in sections.pop(PRACTICE).questions for gram in grams(each))
    messages = locales.catalogue(language).messages
    wholes: list[dict[str, float]] = []
    parts: list[dict[str, float]] = []
    starts = [len(sections)]
    for name, section in sections.items():
        title, *texts = (
            messages.get(f"entry.{name}{end}", "") for end in (".title", "", ".practice")
        )
        asked = [grams(each) for each in (title, *section.words, *section.questions)]
        parts += [dict.fromkeys(each, 1.0) for each in asked]
        starts.append(starts[-1] + len(asked))
        counts = Counter(gram for each in asked for gram in each)
        whole = dict.fromkeys(grams(" ".join(texts)), 1.0)
        wholes.append(whole | {gram: 1 + math.log(count) for gram, count in counts.items()})
    spread = Counter(gram for whole in wholes for gram in whole)
    for gram, count in spread.items():
        spread[gram] = min(count + _GENERAL * general[gram], len(wholes))
    rarities = {gram: rarity(count, len(wholes)) for gram, count in spread.items()}
    postings = {gram: array("H") for gram in spread}
    for at, document in enumerate((*wholes, *parts)):
        vector = unit({gram: weight * rarities[gram] for gram, weight in document.items()})
        for gram, weight in vector.items():
            postings[gram].extend((at, round(weight * ONE)))
    table = {gram: (spread[gram], each.tobytes()) for gram, each in postings.items()}
    return marshal.dumps((list(sections), starts, packed(table), packed(leanings)), MARSHAL_VERSION)


def _leanings(questions: list[str], requests: list[str]) -> dict[str, float]:
    """For each turn of phrase, the logarithm of how much likelier it is among the questions."""
    asked, requested = (
        Counter(turn for line in lines for turn in turns_of_phrase(line))
        for lines in (questions, requests)
    )
    turns = sorted(asked | requested)
    sizes = (requested.total() + _UNSEEN * len(turns)) / (asked.total() + _UNSEEN * len(turns))
    return {
        turn: math.log(sizes * (asked[turn] + _UNSEEN) / (requested[turn] + _UNSEEN))
        for turn in turns
    }
