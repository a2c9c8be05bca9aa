"""The torque to reach, for the questions that start from one."""

from typing import NamedTuple

from boltwise.core.facts import Fact, Facts
from boltwise.core.message import msg
from boltwise.core.reply import Note, Stop, note, question
from boltwise.core.topics.limit import need_limit
from boltwise.core.topics.torque import given_torque, torque_options
from boltwise.core.units import Quantity


class Target(NamedTuple):
    torque: Quantity
    notes: tuple[Note, ...] = ()
    implied: tuple[Fact, ...] = ()


def need_target(facts: Facts) -> Target:
    """The typed torque, with a warning if the bolt cannot take it; else the bolt's maximum."""
    said = facts.get("torque")
    if said is None and not facts.has("thread", "bn", "product"):
        raise question("torque", msg("ask.target"), torque_options(100), hint=msg("hint.target"))
    if said is None:
        limit = need_limit(facts)
        origin = note("maximum_of", basis=msg(f"basis.{limit.basis}"), source=limit.source)
        return Target(limit.torque, (origin, *limit.notes), limit.implied)
    torque = given_torque(said)
    try:
        limit = need_limit(facts)
    except Stop:
        return Target(torque)
    too_high = torque.value > limit.torque.value
    return Target(torque, (note("above_maximum", maximum=limit.torque),) if too_high else ())
