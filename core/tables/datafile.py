"""The one format of core/data: ``[section]``, a header line, then rows.

Columns are two or more spaces apart, and ``#`` starts a comment line.
"""

import os
from functools import cache

Row = dict[str, str]
DASH = "-"
_FOLDER = os.path.join(os.path.dirname(os.path.dirname(__file__)), "data")


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in line.split("  ") if cell]


@cache
def sections(name: str) -> dict[str, list[Row]]:
    """Every section of a data file, with its cells exactly as written."""
    found: dict[str, list[Row]] = {}
    header: list[str] = []
    rows: list[Row] = []
    with open(os.path.join(_FOLDER, f"{name}.txt"), encoding="utf-8") as file:
        lines = file.read().splitlines()
    for line in lines:
        if not line.strip() or line.startswith("#"):
            continue
        if line.startswith("["):
            header, rows = [], found.setdefault(line.strip("[] "), [])
        elif header:
            rows.append(dict(zip(header, _cells(line), strict=True)))
        else:
            header = _cells(line)
    return found


@cache
def keyed(name: str, section: str) -> dict[str, Row]:
    """One section's rows, by their first cell."""
    return {next(iter(row.values())): row for row in sections(name)[section]}


def optional(cell: str) -> float | None:
    """A cell's number, or None for a dash."""
    return None if cell == DASH else float(cell)


def listed(cell: str) -> tuple[str, ...]:
    """The words of a cell that holds several, or none for a dash."""
    return () if cell == DASH else tuple(cell.split())
