"""The torque to reach, for the questions that start from one."""

from typing import NamedTuple

from boltwise.core.facts import Fact, Facts
from boltwise.core.message import msg
from boltwise.core.reply import Block, Note, Stop, Value, Verdict, note, question
from boltwise.core.topics.limit import need_limit
from boltwise.core.topics.torque_given import given_torque, torque_options
from boltwise.core.units import Quantity


class Target(NamedTuple):
    torque: Quantity
    notes: tuple[Note, ...] = ()
    implied: tuple[Fact, ...] = ()
    warning: tuple[Block, ...] = ()

    @property
    def values(self) -> dict[str, Value]:
        verdict = {"verdict": "too_high"} if self.warning else {}
        return {"torque_nm": self.torque.value, **verdict}


def need_target(facts: Facts) -> Target:
    """The typed torque, with a warning if the bolt cannot take it; else the bolt's maximum."""
    said, names_bolt = facts.get("torque"), facts.has("thread", "bn", "product")
    # An HV set has two stages and no maximum, so its torque has to be said.
    if said is None and (facts.has("structural") or not names_bolt):
        raise question("torque", msg("ask.target"), torque_options(100), hint=msg("hint.target"))
    if said is None:
        limit = need_limit(facts)
        origin = note("maximum_of", basis=msg(f"basis.{limit.basis}"), source=limit.source)
        return Target(limit.torque, (origin, *limit.notes), limit.implied)
    torque = given_torque(said)
    try:
        limit = need_limit(facts)
    except Stop:
        return Target(torque, (note("torque_unchecked"),) if names_bolt else ())
    return Target(torque, warning=above_maximum(torque, limit.torque))


def above_maximum(torque: Quantity, maximum: Quantity) -> tuple[Block, ...]:
    """A warning to stand before the figures, if one is due."""
    verdict = Verdict(msg("verdict.above_maximum", maximum=maximum), good=False)
    return (verdict,) if torque.value > maximum.value else ()
