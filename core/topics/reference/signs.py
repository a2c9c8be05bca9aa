"""The cues that ask for an entry outright. An entry needs none: search finds it by its words.

These are for what search cannot do: to tell a question from a remark on the bolt that is known, to
read figures and word order, and to answer the commonest questions at once however they ramble.
"""

from functools import lru_cache

from boltwise.core.record import Record


class Signs(Record):
    """Each item is cues that have to come together."""

    asked: tuple[str, ...]
    """These ask for it, in the middle of a conversation too."""
    alone: tuple[str, ...] = ()
    """These ask for it only while there is no bolt that they could describe."""
    offered: str = ""
    """The cue that has it offered, where its word stops a number."""


SIGNS = {
    "multiplier": Signs((), ("multiplier",), "multiplier"),
    "galls": Signs(("galls prevent", "stuck stainless oil")),
    "stuck": Signs(("snapped extract",), ("stuck",), "stuck"),
    "snapped": Signs(("snapped", "wrung apart", "snaps keeps", "snaps within_days")),
    "stripped": Signs(("stripped ask", "stripped judged"), ("stripped",), "stripped"),
    "overtight": Signs(("overtight outcome",), (), "overtight"),
    "adapter": Signs(("adapter affects ask",)),
    "protrusion": Signs(("protrudes nut",)),
    "reuse": Signs(
        ("reuse ask", "used refit may", "scrap_or_keep", "use again ask", "renew ask"),
        ("reuse",),
        "used",
    ),
    "impact": Signs((), ("impact may",)),
    "wrench": Signs(("wrench care", "wrench undo", "wrench interval"), (), "care"),
    "oil": Signs(("oil loosens", "oil loose if", "oiling", "oil apply may")),
    "paste": Signs((), ("oil adjust",)),
    "retighten": Signs(("retighten ask", "tighten again ask"), (), "retighten"),
    "washers": Signs(
        ("washer order", "washer where", "washer needed", "washer why"), (), "locking_washer"
    ),
    "locknut": Signs(("which_locknut",)),
    "loose": Signs(
        ("loosens", "tighten often", "loose keeps", "undo prevent", "locking choice"),
        ("loose",),
        "loose",
    ),
    "angle": Signs(("angle equals",), ("plus_angle",), "angle"),
    "head": Signs(
        ("head nut turn which", "bolt_or_nut turn", "bolt_turned nut", "head_turned ask")
    ),
    "rust": Signs(("rust why",)),
    "stainless": Signs(
        (
            "stainless replace may",
            "stainless compare",
            "fit_stainless may",
            "stainless downside",
            "stainless wise",
        ),
        ("stainless replace",),
    ),
    "stronger": Signs(
        (
            "stronger ask",
            "class instead ask",
            "class replace may",
            "class downside",
            "class better",
        ),
        ("class instead",),
        "stronger",
    ),
    "snug": Signs(("snug what", "snug ask"), ("snug",), "snug"),
    "dry": Signs(("dry define",), (), "delivered"),
    "markings": Signs((), ("tell_grade",)),
    "purpose": Signs(("purpose",)),
}
"""By precedence: a bolt that snapped on reuse is a snapped bolt."""
BREAKS = {"snapped": "at_tightening", "hydrogen": "within_days", "fatigue": "in_service"}
"""The entries on a bolt that broke, each with the cue that says when."""


@lru_cache(maxsize=32)
def signed(cues: frozenset[str], *, alone: bool) -> list[str]:
    """The entries whose cues have come together."""
    found = [name for name, signs in SIGNS.items() if _meets(cues, signs.asked)]
    return found + [name for name, signs in SIGNS.items() if alone and _meets(cues, signs.alone)]


def _meets(cues: frozenset[str], combinations: tuple[str, ...]) -> bool:
    return any(cues.issuperset(each.split()) for each in combinations)


def by_when_it_broke(cues: set[str]) -> tuple[str, ...]:
    """The one entry for when a bolt broke, or all three if the line does not say.

    A delay is counted from the tightening, so a line that has both tells of the delay. Breaking
    again and again is fatigue, unless the bolt is of the sort that hydrogen cracks.
    """
    told = [name for name, cue in BREAKS.items() if cue in cues]
    if "within_days" in cues and "in_service" not in cues:
        return ("hydrogen",)
    if not told and "keeps" in cues and "brittle" not in cues:
        return ("fatigue",)
    return tuple(told if len(told) == 1 else BREAKS)
