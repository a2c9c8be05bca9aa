"""How hard to tighten: the maximum, a given torque, or the torque for a wanted preload."""

from boltwise.core import kinds
from boltwise.core.describe import choice, quantity_of
from boltwise.core.doubts import does_not_apply, go_on_without, ignoring, quoted
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text, join, msg, percent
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
from boltwise.core.tables.classes import class_names, property_class
from boltwise.core.tables.standard import is_rated
from boltwise.core.topics import Topic
from boltwise.core.topics.limit import Limit, friction_range, need_limit, spanner_for
from boltwise.core.topics.need_bolt import Bolt
from boltwise.core.topics.need_size import bolt_length
from boltwise.core.topics.need_tool import need_alpha, said_alpha, tool_notes
from boltwise.core.topics.torque_working import working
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


def _reply(facts: Facts) -> Reply:
    if facts.has("torque") and facts.has("preload"):
        raise does_not_apply(facts.of("preload"))
    limit = need_limit(facts)
    if facts.has("torque"):
        reply = _judge(facts["torque"], limit)
    elif facts.wants("safe"):
        raise question("torque", msg("ask.given_torque"), torque_options(limit.torque.value))
    elif facts.has("preload"):
        reply = _for_preload(facts["preload"], limit)
    else:
        reply = _maximum(limit)
    values, blocks = dict(reply.values), list(reply.blocks)
    preload = values.get("preload_kn")
    alpha = need_alpha(facts) if preload and facts.wants("minimum") else said_alpha(facts)
    if alpha and isinstance(preload, float):
        least = calculated(preload / alpha, "kN")
        values["preload_min_kn"] = least.value
        blocks.append(Figure(msg("label.preload_min"), least, msg("remark.alpha", alpha=alpha)))
    if limit.bolt and facts.wants("spanner") and not facts.has("drive"):
        values["spanner_mm"] = spanner_for(limit.bolt.thread, facts)
    if limit.bolt and limit.bolt.thread.key and facts.wants("hex_key"):
        values["hex_key_mm"] = limit.bolt.thread.key
    if limit.tool:
        blocks.append(Figure(msg("label.tool"), limit.tool))
    torque = values["torque_nm"]
    spread = []
    if limit.bolt and isinstance(torque, float) and values.get("verdict") != "too_high":
        spread = friction_range(limit.bolt, torque)
    return reply._replace(
        values=values,
        blocks=tuple(blocks),
        basis=reply.basis or limit.basis,
        source=limit.source,
        after=limit.after,
        notes=(*reply.notes, *tool_notes(facts), *limit.notes, *spread),
        implied=limit.implied,
        options=(*reply.options, *_next_steps(limit, has_alpha=alpha is not None)),
        working=working(limit, values, alpha),
    )


def torque_options(around: float) -> list[Option]:
    """A few torques to pick from, where one would usually be typed."""
    values = [three_figures(around * share, down=True) for share in (0.6, 0.8, 1)]
    return [choice(f"{value:g} Nm", "torque", value) for value in values]


def _next_steps(limit: Limit, *, has_alpha: bool) -> list[Option]:
    options = []
    if limit.preload and not has_alpha:
        options.append(Option("minimum preload", msg("option.minimum")))
    if limit.bolt:
        options.append(Option("check this joint", msg("option.joint")))
        options.append(Option("show the working", msg("option.working")))
    return options


def _maximum(limit: Limit) -> Reply:
    values: dict[str, Value] = {"torque_nm": limit.torque.value}
    at_most = msg("remark.at_most")
    is_guide = limit.bolt is None and not any(each.code == "molykote_only" for each in limit.notes)
    small = limit.basis == "table" and limit.bolt is not None and limit.bolt.thread.diameter <= 3
    printed: Text = ""
    if small and limit.bolt and not limit.bolt.bolt_class.stainless:
        printed = msg(
            "remark.printed_as", value=Quantity(round(limit.torque.value * 100, 1), "Ncm")
        )
    remark = join((msg("remark.guide") if is_guide else at_most, printed))
    blocks: list[Block] = [Figure(msg("label.torque"), limit.torque, remark, main=True)]
    if limit.preload:
        values["preload_kn"] = limit.preload.value
        remark = join((msg("remark.indicative") if is_guide else at_most,))
        blocks.append(Figure(msg("label.preload"), limit.preload, remark))
    return Reply("answer", values=values, blocks=tuple(blocks))


def _judge(fact: Fact, limit: Limit) -> Reply:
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
    stainless, (grade, _, _) = bolt.bolt_class.stainless, bolt.bolt_class.name.rpartition("-")
    for name in class_names(grade or "A2") if stainless else ("8.8", "10.9", "12.9"):
        other = property_class(name)
        if other and is_rated(bolt.thread, other):
            reached: Quantity = getattr(bolt._replace(bolt_class=other).rating, figure)
            if reached.value >= value:
                return name
    return ""


def _for_preload(fact: Fact, limit: Limit) -> Reply:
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
    return Reply("answer", values=values, blocks=blocks, basis="calculated")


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


def _prepare(facts: Facts) -> Facts:
    if any(fact.value == "DIN 2510" for fact in facts.of("product")):
        facts = facts.without("stud")
    return bolt_length(facts.renamed("force", "preload").renamed("clamp", "preload"))


TOPIC = Topic(
    "torque",
    _reply,
    kinds.BOLT | kinds.SETTING | {"share", "tool", "alpha", "torque", "preload"},
    frozenset({"depth", "per_bolt"}),
    _prepare,
)
