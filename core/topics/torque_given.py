"""Both directions: the verdict and preload for a given torque, and the torque for a preload."""

from boltwise.core.describe import choice, quantity_of
from boltwise.core.doubts import does_not_apply, go_on_without, ignoring, quoted
from boltwise.core.facts import Fact
from boltwise.core.message import msg, percent
from boltwise.core.reply import (
    Bar,
    Block,
    Figure,
    Option,
    Reply,
    Stop,
    Value,
    Verdict,
    note,
    question,
    refusal,
)
from boltwise.core.tables.classes import stronger_classes
from boltwise.core.tables.standard import is_rated
from boltwise.core.topics.limit import Limit
from boltwise.core.topics.need_bolt import Bolt
from boltwise.core.units import Quantity, calculated, three_figures

VERY_LOW = 0.5
"""Below this share of the maximum, a torque is called very low."""
_IMPLAUSIBLE_PRELOAD = 0.05
_LARGEST_TORQUE = 1e6


def given_torque(fact: Fact) -> Quantity:
    """A typed torque in Nm: exact if it was typed so, else to three figures."""
    value = float(fact.value)
    if not 0 < value <= _LARGEST_TORQUE:
        raise refusal("torque_range", msg("refuse.torque_range"), culprits=[fact])
    exact = fact.typed is None or fact.typed.unit.endswith(("Nm", "Ncm"))
    return Quantity(value, "Nm") if exact else calculated(value, "Nm")


def torque_options(around: float) -> list[Option]:
    """A few torques to pick from, where one would usually be typed."""
    values = [three_figures(around * share, down=True) for share in (0.6, 0.8, 1)]
    return [choice(f"{value:g} Nm", "torque", value) for value in values]


def judge(fact: Fact, limit: Limit) -> Reply:
    """Preload falls and rises in proportion to the torque."""
    torque = given_torque(fact)
    share = float(fact.value) / limit.torque.value
    within, low = share <= 1 + 1e-9, share < VERY_LOW
    verdict = msg(
        "verdict.too_high" if not within else "verdict.very_low" if low else "verdict.within"
    )
    values: dict[str, Value] = {
        "verdict": "within" if within else "too_high",
        "torque_nm": torque.value,
        "torque_max_nm": limit.torque.value,
    }
    shown = Quantity(max(round(share * 100), 0 if within else 101), "%")
    blocks: list[Block] = [
        Verdict(verdict, None if low else within),
        Bar(share, msg("remark.share_of_max", share=shown)),
        Figure(msg("label.given_torque"), torque, main=within),
        Figure(msg("label.maximum"), limit.torque, msg(f"basis.{limit.basis}"), main=not within),
    ]
    if limit.preload:
        preload = calculated(limit.preload.value * share, "kN")
        values["preload_kn"] = preload.value
        remark = msg("basis.calculated" if within else "remark.if_it_holds")
        blocks.append(Figure(msg("label.preload"), preload, remark))
    notes = [note("very_low")] if low else []
    options = []
    if not within and limit.bolt:
        stronger = _class_that_takes(limit.bolt, "torque", float(fact.value))
        notes.append(
            note("stronger_class", name=stronger) if stronger else note("no_class_takes_it")
        )
        options = [choice(f"class {stronger}", "class", stronger)] if stronger else []
    basis = "calculated" if limit.preload else limit.basis
    return Reply(
        "answer",
        values=values,
        blocks=tuple(blocks),
        notes=tuple(notes),
        options=tuple(options),
        basis=basis,
    )


def _class_that_takes(bolt: Bolt, figure: str, value: float) -> str:
    """The weakest usual class of the same material whose "torque" or "preload" reaches a value."""
    for other in stronger_classes(bolt.bolt_class):
        if is_rated(bolt.thread, other):
            reached: Quantity = getattr(bolt._replace(bolt_class=other).rating, figure)
            if reached.value >= value:
                return other.name
    return ""


def for_preload(fact: Fact, limit: Limit) -> Reply:
    """MA = FM · X."""
    if limit.bolt is None or limit.preload is None:
        raise does_not_apply([fact])
    wanted = float(fact.value) / 1000
    share = wanted / limit.preload.value
    if share < _IMPLAUSIBLE_PRELOAD:
        raise _torque_meant(fact)
    if share > 1 + 1e-9:
        stronger = _class_that_takes(limit.bolt, "preload", wanted)
        raise refusal(
            "preload_too_high",
            msg("refuse.preload_too_high", maximum=limit.preload),
            [choice(f"class {stronger}", "class", stronger)] if stronger else [],
            hint=msg("hint.preload_too_high"),
            culprits=[fact],
            implied=limit.implied,
        )
    torque = calculated(wanted * limit.bolt.rating.factor, "Nm", limit=True)
    torque = min(torque, limit.torque)
    blocks = (
        Figure(msg("label.torque"), torque, msg("basis.calculated"), main=True),
        Figure(
            msg("label.preload"),
            quantity_of(fact),
            msg("remark.share_of_max", share=percent(share)),
        ),
        Figure(msg("label.maximum"), limit.torque, msg(f"basis.{limit.basis}")),
    )
    values = {
        "torque_nm": torque.value,
        "preload_kn": round(wanted, 3),
        "torque_max_nm": limit.torque.value,
    }
    return Reply(
        "answer",
        values=values,
        blocks=blocks,
        basis="calculated",
        outcome=(Fact("torque", torque.value),),
    )


def _torque_meant(fact: Fact) -> Stop:
    """ "Tighten to 4 kg" and "50 N" are torques with half their unit missing."""
    typed = quantity_of(fact)
    unit = {"kgf": "kgf·m", "N": "Nm", "daN": "daNm", "lbf": "lbf·ft"}.get(typed.unit)
    options = [go_on_without([fact])]
    if unit and typed.value > 0:
        say = f"{ignoring([fact])} {typed.value:g} {unit}"
        options.insert(0, Option(say, msg("fact.torque", value=typed._replace(unit=unit))))
    return question(
        "number", msg("ask.tiny_preload", words=quoted([fact])), options, culprits=[fact]
    )
