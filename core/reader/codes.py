"""What a code means: a thread with its numbers, a standard, or a BN number."""

import re
from functools import cache

from boltwise import locales
from boltwise.core.reader.tokens import Tags

# A decimal mark counts only if no second one follows: "M12,8.8" is M12 and 8.8.
NUMBER = r"(?:\d+\.\d+(?!\.?\d)|\d+,\d+(?![.,]?\d)|\d+)"
NUMBERS = re.compile(NUMBER, re.ASCII)
_LONGEST_PITCH, _SHORTEST_LENGTH = 4, 2
_CLASSES = (8.8, 10.9, 12.9)
_FIRST_YEAR = 50
"""From here on, the number after a standard's is its year and not its part: UNI 5931-67."""


def decimal(text: str) -> float:
    return float(text.replace(",", "."))


def meaning(phrase: str) -> Tags:
    """The vocabulary's tags for a folded phrase; none if it has no such phrase."""
    return _tags(locales.vocabulary().phrases.get(phrase, "")).copy()


@cache
def _tags(parts: str) -> Tags:
    return {
        kind: value
        for kind, _, value in (part.partition(" ") for part in parts.split(" + ") if part)
    }


def thread_end(word: str) -> int:
    """Where the thread ends. After a length may come a thread length, or a count set apart.

    >>> [word[: thread_end(word)] for word in ("m16x120x38", "m8x30 x4", "m12x40x1.5")]
    ['m16x120', 'm8x30', 'm12x40x1.5']
    """
    found = list(NUMBERS.finditer(word))
    if len(found) != 3:
        return len(word)
    size, length, last = (decimal(each[0]) for each in found)
    before, after = word[found[0].end() : found[1].start()], word[found[1].end() : found[2].start()]
    is_apart = " " in after and " " not in before
    is_long = min(length, last) > max(_LONGEST_PITCH, size / 4)
    if last.is_integer() and (is_long or (is_apart and length > _LONGEST_PITCH)):
        return found[1].end() + len(after.rstrip(" x*"))
    return len(word)


def thread(word: str) -> Tags:
    """M12x1.25 has a pitch, M12x40 and M8x10 a length, M12x1.25x40 both."""
    size, *rest = map(decimal, NUMBERS.findall(word))
    tags: Tags = {"thread": f"M{size:g}"}
    if rest and rest[-1] in _CLASSES:
        tags["class"] = f"{rest.pop():g}"
    if len(rest) == 2:
        tags["pitch"], tags["length"] = rest if rest[0] <= rest[1] else rest[::-1]
    elif rest:
        tags["pitch" if may_be_pitch(rest[0], size) else "length"] = rest[0]
    return tags


def may_be_pitch(number: float, size: float) -> bool:
    if not number.is_integer():
        return number < min(size, max(size / 2, _SHORTEST_LENGTH))
    return number <= _LONGEST_PITCH and number < size / 2


def norm(word: str) -> Tags:
    """A standard means what the vocabulary says, whichever bodies have adopted it."""
    bodies = re.findall("[a-z]+", word)
    number, *parts = re.findall(r"\d+", word.partition(":")[0])
    parts = [part for part in parts if int(part) < _FIRST_YEAR]
    body = next((each for each in ("iso", "en") if each in bodies), bodies[-1])
    name = f"{body.upper()} {'-'.join((number, *parts))}"
    tags = meaning(" ".join((body, number, *parts)))
    if not tags:
        return {"unknown_norm": name}
    if word[0] in "-~" and "product" in tags:
        name, tags["product"] = f"~{name}", f"~{tags['product']}"
    return {"norm": name, **tags}


def bn(word: str) -> Tags:
    """An ordinary part's number names it as a standard does. Any other is a product's."""
    number = NUMBERS.findall(word)[0]
    tags = meaning(f"bn {number}")
    if "head" in tags:
        # Another screw's number does not take over the class and finish of the one before.
        tags["without"] = "class grade made_of finish"
    return {"norm": f"BN {number}", **tags} if tags else {"bn": number}
