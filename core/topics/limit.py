"""The maximum torque of a bolt or a product, with all that has to travel with it."""

from typing import NamedTuple

from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text, join, mm, msg, mu, percent
from boltwise.core.physics.assembly import STANDARD_SHARE
from boltwise.core.reply import Note, note
from boltwise.core.tables.materials import materials
from boltwise.core.tables.standard import SMALL_SECTION, torque_factor
from boltwise.core.tables.threads import Thread
from boltwise.core.topics.need_bolt import Bolt, is_product, is_socket_cap, need_bolt
from boltwise.core.units import Quantity, calculated, convert_torque

VDI = "VDI 2230:2015"
_SOFT = (
    "aluminium",
    "soft_alloy",
    "hard_alloy",
    "magnesium",
    "copper",
    "brass",
    "plastic",
    "pa66",
    "gf50",
)


class Limit(NamedTuple):
    torque: Quantity
    preload: Quantity | None
    basis: str
    source: Text
    after: str
    notes: tuple[Note, ...]
    implied: tuple[Fact, ...]
    tool: Text = ""
    """The spanner or key, where it is known."""
    bolt: Bolt | None = None
    """None for a product."""
    indicative: bool = False
    """The source calls the figures guide values, and not maxima."""
    printed_as: Quantity | None = None
    """The torque in the table's own unit, where that is not Nm."""


def need_limit(facts: Facts) -> Limit:
    if is_product(facts):
        from boltwise.core.topics.product import product_limit

        limit = product_limit(facts)
    else:
        limit = bolt_limit(need_bolt(facts), facts)
    return limit._replace(notes=(*_soft_part(facts), *limit.notes))


def is_soft(word: str) -> bool:
    return (materials()[word].family if word in materials() else word) in _SOFT


def _soft_part(facts: Facts) -> tuple[Note, ...]:
    into_nut = facts.word("fastening") == "nut" and not facts.has("tapped_in")
    if not into_nut and is_soft(facts.word("tapped_in", "host")):
        return (note("soft_thread"),)
    return (note("soft_part"),) if is_soft(facts.word("host")) else ()


def bolt_limit(bolt: Bolt, facts: Facts) -> Limit:
    found = bolt.rating
    notes = [note("no_safety_factor", share=percent(bolt.share)), *bolt.friction.notes]
    if bolt.share > STANDARD_SHARE:
        notes.insert(0, note("near_yield"))
    if found.doubtful:
        notes.append(Note("doubtful_source", msg("note.doubtful_m4")))
    if bolt.bolt_class.stainless:
        notes.append(note("galling"))
    source: Text = f"{VDI}, R7, R13"
    if found.section in ("fine", "stainless"):
        source = msg(f"source.{found.section}")
    elif found.section:
        source = f"Bossard {found.section.split()[0]}"
    return Limit(
        found.torque,
        found.preload,
        "table" if found.section else "calculated",
        source,
        VDI if found.section not in (None, "stainless") else "",
        tuple(notes),
        bolt.implied,
        tool_sizes(bolt.thread, facts),
        bolt,
        printed_as=convert_torque(found.torque, "Ncm") if found.section == SMALL_SECTION else None,
    )


def friction_range(bolt: Bolt, torque_nm: float) -> list[Note]:
    """What preload this torque still gives if friction is at the top of its class."""
    chosen = bolt.friction.friction_class
    if chosen is None:
        return []
    if chosen.high is None:
        return [
            Note("friction_range", msg("note.friction_open", name=chosen.name, low=mu(chosen.low)))
        ]
    left = calculated(torque_nm / torque_factor(bolt.thread, chosen.high, chosen.high), "kN")
    return [
        note(
            "friction_range",
            name=chosen.name,
            low=mu(chosen.low),
            high=mu(chosen.high),
            preload=left,
        )
    ]


def spanner_for(thread: Thread, facts: Facts) -> float:
    old = facts.has("old_din") or facts.number("spanner") == thread.spanner_din
    return thread.spanner_din if old and thread.spanner_din else thread.spanner


def spanner_size(thread: Thread) -> Text:
    if thread.spanner_din:
        return msg("tool.with_din", iso=mm(thread.spanner), din=thread.spanner_din)
    return mm(thread.spanner)


def tool_sizes(thread: Thread, facts: Facts) -> Text:
    socket = is_socket_cap(facts)
    spanner = "" if socket else msg("tool.spanner", size=spanner_size(thread))
    has_key = thread.key and (socket or not facts.has("head"))
    return join((spanner, msg("tool.hex_key", size=mm(thread.key or 0)) if has_key else ""))
