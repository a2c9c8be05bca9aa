"""Turn the .po and words.txt files into what the program loads. The build runs this too."""

import marshal
import re
from collections.abc import Iterator
from pathlib import Path

from boltwise import locales
from boltwise.locales.folding import fold

SHARED = "common"
"""The folder for words that belong to no language: brands, standards, units and grades."""
_CHOICE = re.compile(r"\(([^()]*)\)")
_BARE_VOWELS = str.maketrans("øå", "oa")
_MARSHAL_VERSION = 4


def compile_catalogue(language: str) -> locales.Catalogue:
    from babel.messages.pofile import read_po
    from babel.numbers import get_decimal_symbol, get_group_symbol

    with Path(locales.FOLDER, language, "messages.po").open("rb") as file:
        catalogue = read_po(file, abort_invalid=True)
    messages = {str(each.id): str(each.string) for each in catalogue if each.id and each.string}
    return locales.Catalogue(messages, get_decimal_symbol(language), get_group_symbol(language))


def expand(pattern: str) -> list[str]:
    """All forms of a pattern. A single ending in brackets is optional.

    >>> expand("dad(o|i)"), expand("bolt(s)")
    (['dado', 'dadi'], ['bolt', 'bolts'])
    """
    choice = _CHOICE.search(pattern)
    if choice is None:
        return [" ".join(pattern.split())]
    endings = choice[1].split("|") if "|" in choice[1] else ["", choice[1]]
    before, after = pattern[: choice.start()], pattern[choice.end() :]
    return [form for ending in endings for form in expand(before + ending + after)]


def entries(folder: str) -> Iterator[tuple[str, str]]:
    """Each (meaning, pattern) of a words.txt. An indented line continues the one above."""
    meaning = ""
    for line in Path(locales.FOLDER, folder, "words.txt").read_text("utf-8").splitlines():
        if not line.strip() or line.startswith("#"):
            continue
        patterns = line
        if not line[0].isspace():
            meaning, patterns = line.split(":", 1)
        yield from ((meaning, each.strip()) for each in patterns.split(",") if each.strip())


def _key(phrase: str) -> str:
    return " ".join(re.sub(r"[-'/]", " ", fold(phrase)).split())


def compile_vocabulary() -> locales.Vocabulary:
    """Raises ValueError if one phrase is given two meanings, even in different languages."""
    phrases: dict[str, str] = {}
    without_accents: dict[str, str] = {}
    words: dict[str, str] = {}
    offers: dict[str, list[str]] = {}
    endings: dict[str, tuple[str, ...]] = {}
    clashes = []
    for folder in (SHARED, *locales.languages()):
        offers[folder] = []
        for meaning, pattern in entries(folder):
            forms = expand(pattern.lstrip("*"))
            if meaning.startswith("ending"):
                replaced = tuple(each.strip("-") for each in meaning.split()[1:])
                endings |= {form: endings.get(form, ()) + replaced for form in forms}
                continue
            if pattern.startswith("*"):
                offers[folder].append(forms[0])
            for form in forms:
                key, bare = _key(form), _key(form.translate(_BARE_VOWELS))
                if phrases.setdefault(key, meaning) != meaning:
                    clashes.append(f"{form!r} is {phrases[key]!r} and {meaning!r}")
                without_accents[bare] = meaning
                spelt = re.sub(r"[-'/]", " ", form).split()
                for variant in (key, bare):
                    words.update(zip(variant.split(), spelt, strict=False))
    if clashes:
        raise ValueError("; ".join(clashes))
    phrases = without_accents | phrases
    stems = frozenset(
        phrase[:at] for phrase in phrases for at, letter in enumerate(phrase) if letter == " "
    )
    return locales.Vocabulary(
        phrases,
        stems,
        words,
        {name: (*offers[SHARED], *offers[name]) for name in locales.languages()},
        endings,
    )


def write_compiled(target: Path) -> None:
    """Write everything into the build's copy of this folder."""
    for language in locales.languages():
        data = marshal.dumps(tuple(compile_catalogue(language)), _MARSHAL_VERSION)
        (target / language / locales.COMPILED_CATALOGUE).write_bytes(data)
    data = marshal.dumps(tuple(compile_vocabulary()), _MARSHAL_VERSION)
    (target / locales.COMPILED_VOCABULARY).write_bytes(data)
