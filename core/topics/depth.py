"""The thread depth that a tapped hole needs."""

from boltwise.core import kinds
from boltwise.core.describe import choice, material_name
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import mm, msg
from boltwise.core.reply import Figure, Option, Reply, note, question, refusal
from boltwise.core.tables.materials import (
    Material,
    engagement_factor,
    engagement_tried,
    materials,
    weakest,
)
from boltwise.core.tables.threads import Thread
from boltwise.core.topics import Topic
from boltwise.core.topics.limit import is_soft
from boltwise.core.topics.need_size import bolt_length, need_thread, thread_facts
from boltwise.core.units import calculated

_CLASSES = ("8.8", "10.9", "12.9")
_ROWS = ("S235JRG1", "S355J0", "42CrMo4", "GJL-250")


def _reply(facts: Facts) -> Reply:
    said = facts.get("tapped_in", "host")
    thread = need_thread(facts)
    if said and is_soft(str(said.value)):
        low, high = mm(2 * thread.diameter), mm(2.5 * thread.diameter)
        is_alloy = said.value not in ("copper", "brass", "plastic", "pa66", "gf50", "magnesium")
        hint = msg("hint.soft_depth", low=low, high=high) if is_alloy else msg("note.soft_thread")
        message = msg("refuse.no_depth_data", material=material_name(str(said.value)))
        raise refusal("no_such_material", message, hint=hint, culprits=[said])
    bolt_class = _need_class(facts, thread)
    material = _need_material(said, thread, bolt_class)
    factor = engagement_factor(material, bolt_class, fine=thread.fine) or 0
    depth = calculated(factor * thread.diameter, "mm")
    tried = engagement_tried(thread.diameter)
    return Reply(
        "answer",
        values={"engagement_mm": depth.value},
        basis="calculated",
        source="Bossard F.039",
        blocks=(
            Figure(msg("label.depth"), depth, msg("remark.diameters", factor=factor), main=True),
        ),
        notes=(note("full_threads"), *(() if tried else (note("engagement_untried"),))),
        implied=(*thread_facts(thread), Fact(said.kind if said else "host", material.name)),
    )


def _need_class(facts: Facts, thread: Thread) -> str:
    listed = [
        name
        for name in _CLASSES
        if engagement_factor(materials()[_ROWS[0]], name, fine=thread.fine)
    ]
    options = [choice(name, "class", name) for name in listed]
    if not facts.has("class", "grade"):
        raise question("class", msg("ask.class"), options, hint=msg("hint.class"))
    if facts.word("class") not in listed:
        message = msg("refuse.depth_class", classes=", ".join(listed))
        raise refusal("no_such_class", message, options, culprits=facts.of("class", "grade"))
    return facts.word("class")


def _need_material(said: Fact | None, thread: Thread, bolt_class: str) -> Material:
    lead = "on" if said and said.kind == "host" else "into"
    options = []
    for row in (materials()[name] for name in _ROWS):
        depth = (engagement_factor(row, bolt_class, fine=thread.fine) or 0) * thread.diameter
        if said is None or said.value != "steel" or row.family == "steel":
            options.append(
                Option(
                    f"{lead} {row.name}",
                    msg(f"tapped.{row.tapped_row}"),
                    (calculated(depth, "mm"),),
                )
            )
    if said is None or said.value == "steel":
        raise question("material", msg("ask.tapped"), options, roles=[("made_of", "tapped_in")])
    material = weakest(str(said.value))
    if material is None or not engagement_factor(material, bolt_class, fine=thread.fine):
        message = msg("refuse.no_depth_data", material=material_name(str(said.value)))
        raise refusal("no_such_material", message, options, culprits=[said])
    return material


def _prepare(facts: Facts) -> Facts:
    if not facts.has("host", "tapped_in", "grade"):
        facts = facts.renamed("made_of", "tapped_in")
    if not facts.has("tapped_in"):
        facts = facts.renamed("host", "tapped_in")
    return bolt_length(facts)


TOPIC = Topic(
    "workshop",
    _reply,
    kinds.SIZE | kinds.STRENGTH | {"host", "tapped_in"},
    kinds.SURFACE | kinds.SHAPE | kinds.NAME | kinds.SETTING | {"stud", "depth"},
    _prepare,
)
