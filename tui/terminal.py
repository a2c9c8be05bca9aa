"""What the environment says about the terminal, its alphabet and its user's language."""

import codecs
import os
import sys

from boltwise import locales

SMALLEST = (60, 16)
"""The columns and rows below which the full screen gives way to line mode."""
_WIDEST_TEXT = 100
_ASCII_TERMINALS = ("linux", "dumb", "vt", "ansi", "cons", "wy")


def _as_latin1(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode("latin-1"), error.end


LATIN1_FALLBACK = "boltwise-latin1"
"""An error handler for decoding UTF-8: many terminals still send å as one Latin-1 byte."""
codecs.register_error(LATIN1_FALLBACK, _as_latin1)


def decode(data: bytes) -> str:
    return data.decode("utf-8", LATIN1_FALLBACK)


def _first_set(*names: str) -> str:
    return next((os.environ[name] for name in names if os.environ.get(name)), "")


def locale_language() -> str:
    name = _first_set("LC_ALL", "LC_MESSAGES", "LANG").partition(".")[0].partition("_")[0].lower()
    return name if name in locales.languages() else locales.DEFAULT


def needs_ascii() -> bool:
    """True unless the locale is UTF-8 and the terminal is of a kind that has the glyphs."""
    # Started in the C locale, Python sets LC_CTYPE to C.UTF-8 itself; that is not the user's word.
    coerced = sys.flags.utf8_mode and os.environ.get("LC_CTYPE") == "C.UTF-8"
    name = _first_set("LC_ALL", "LANG") if coerced else _first_set("LC_ALL", "LC_CTYPE", "LANG")
    is_utf8 = "utf8" in name.lower().replace("-", "")
    limited = sys.stdout.isatty() and os.environ.get("TERM", "").startswith(_ASCII_TERMINALS)
    return not is_utf8 or (limited and not os.environ.get("TERM", "").startswith("vte"))


def size() -> tuple[int, int]:
    """Columns and rows. A serial line reports none, and is taken as 80x24."""
    try:
        columns, rows = os.get_terminal_size(sys.stdout.fileno())
    except (OSError, ValueError):
        wanted = os.environ.get("COLUMNS", "")
        columns, rows = int(wanted) if wanted.isdecimal() else 0, 0
    return columns or 80, rows or 24


def text_width() -> int:
    """The width of printed text. The last column stays free, as some terminals wrap on it."""
    return min(size()[0] - 1, _WIDEST_TEXT)


def takes_escapes() -> bool:
    return sys.stdout.isatty() and os.environ.get("TERM", "") not in ("", "dumb", "unknown")


def fits_full_screen() -> bool:
    columns, rows = size()
    return sys.stdin.isatty() and takes_escapes() and columns >= SMALLEST[0] and rows >= SMALLEST[1]


def wants_colour() -> bool:
    return not os.environ.get("NO_COLOR")
