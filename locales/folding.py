"""One spelling for everything that people type in several: case, accents and signs."""

from functools import lru_cache

_SIGNS = {
    "æ": "ae",
    "ä": "ae",
    "ø": "oe",
    "ö": "oe",
    "⌀": "oe",
    "å": "aa",
    "μ": "mu",
    "α": "alpha",
    "×": "x",
    "·": " ",
    "⋅": " ",
    "®": " ",
    "™": " ",
    "º": "°",
    "²": "²",
    "³": "³",
    "⁄": "/",
    "→": ">",
    **dict.fromkeys("‐‑‒–—−", "-"),
    **dict.fromkeys("‘’´′", "'"),
    **dict.fromkeys("“”„″«»", '"'),
}


@lru_cache(maxsize=64)
def _fold_character(character: str) -> str:
    import unicodedata

    lower = character.casefold()
    if lower in _SIGNS:
        return _SIGNS[lower]
    if character.isspace():
        return " "
    return "".join(
        _SIGNS.get(part, part)
        for part in unicodedata.normalize("NFKD", lower).casefold()
        if unicodedata.category(part) not in ("Mn", "Cf")
    )


def fold_with_positions(text: str) -> tuple[str, list[int]]:
    """The folded text, and where in the typed text each of its characters came from.

    >>> fold_with_positions("Tør")
    ('toer', [0, 1, 1, 2])
    """
    if text.isascii():
        return text.lower(), list(range(len(text)))
    parts = [each.lower() if each.isascii() else _fold_character(each) for each in text]
    return "".join(parts), [at for at, part in enumerate(parts) for _ in part]


def fold(text: str) -> str:
    return text.lower() if text.isascii() else fold_with_positions(text)[0]
