"""The kinds of fact, in the groups that topics and follow-ups deal in."""

SIZE = frozenset({"thread", "pitch", "pitch_kind", "length", "spanner", "hex_key", "mm"})
STRENGTH = frozenset({"class", "grade", "made_of"})
NAME = frozenset({"bn", "product", "norm", "old_din"})
SHAPE = frozenset({"head", "drive", "flange"})
MU = frozenset({"friction", "friction_thread", "friction_head"})
COEFFICIENT = MU | {"friction_class"}
SURFACE = COEFFICIENT | {"finish", "lubricant", "compound"}
NEW_SURFACE = frozenset(f"new_{kind}" for kind in SURFACE)
BOLT = SIZE | STRENGTH | NAME | SHAPE | SURFACE
"""All that describes the bolt itself."""

SETTING = frozenset({"host", "tapped_in", "fastening", "washer", "count", "nut_class", "blind"})
"""What the bolt goes on, into and with."""
LOAD = frozenset({"load", "axial_load", "transverse_load"})
FORCE = LOAD | {"force"}
"""A bare force may also be a preload."""
LOADING = FORCE | {"direction", "variation", "transverse_variation", "centring", "per_bolt"}
GEOMETRY = frozenset({"shank", "hole", "outer", "rz", "interfaces", "load_intro", "slip_friction"})
STRUCTURAL = frozenset({"structural", "method", "modified", "k_class", "km", "thickness_band"})

DOUBTS = frozenset(
    {"unknown", "uncovered", "negated", "one_face", "other_part", "unknown_norm", "scope", "number"}
)
"""What stops every topic until it is cleared up."""
ASIDES = frozenset(
    {
        "intent",
        "term",
        "corrected",
        "ignore",
        "ignored",
        "chosen",
        "display_unit",
        "working",
        "total",
        "which_end",
        "position",
    }
)
"""What no topic has to account for."""
TOPICLESS = DOUBTS | ASIDES
"""What says nothing about which topic is meant."""
REPEATABLE = TOPICLESS | {"bn", "product", "norm", "entry", "compound", "new_compound"}
"""Kinds of which two values are no contradiction."""
