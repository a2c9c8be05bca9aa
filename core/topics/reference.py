"""Short reference entries, reached by typing the term."""

from boltwise.core import kinds
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import msg
from boltwise.core.reply import Option, Paragraph, Reply, refusal
from boltwise.core.topics import Topic

_SOURCES = {
    "friction_classes": "Bossard F.049",
    "tightening_factor": "Bossard F.051",
    "reduced": "Bossard F.058",
}
_ASSEMBLY = ("lubrication", "dry_coating", "lower_torque", "galling")
_SEE_ALSO = {
    "hv": ("systems", "methods", "k_classes"),
    "hr": ("systems",),
    "hrc": ("systems",),
    "old_din": ("hv",),
    "methods": ("k_classes", "fpc"),
    "lubrication": ("friction_classes", "dry_coating"),
    **{f"category_{letter}": ("categories",) for letter in "abcde"},
}
_SAY = {
    "hv": "HV system",
    "systems": "structural systems",
    "methods": "tightening methods",
    "fpc": "Fp,C",
}


def _reply(facts: Facts) -> Reply:
    entry = facts.word("entry", "term")
    if facts.has("system") and facts.has("thread"):
        options = [Option(_SAY["systems"], msg("entry.systems.title"))]
        raise refusal("hv_only", msg("refuse.hv_only"), options, culprits=facts.of("system"))
    options = [
        Option(_SAY.get(other, other.replace("_", " ")), msg(f"entry.{other}.title"))
        for other in _SEE_ALSO.get(entry, ())
    ]
    if facts.has("structural", "k_class", "method"):
        options.insert(0, Option("HV", msg("option.hv")))
    fallback = msg("source.assembly" if entry in _ASSEMBLY else "source.structural")
    paragraphs = (
        Paragraph(msg(f"entry.{entry}.title"), heading=True),
        Paragraph(msg(f"entry.{entry}")),
    )
    return Reply(
        "answer",
        basis="table",
        source=_SOURCES.get(entry, fallback),
        blocks=paragraphs,
        options=tuple(options),
        implied=(Fact("entry", entry),),
    )


TOPIC = Topic("reference", _reply, frozenset({"entry", "system"}), kinds.BOLT | kinds.STRUCTURAL)
