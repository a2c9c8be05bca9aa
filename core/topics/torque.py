"""How hard to tighten: the maximum, a given torque, or the torque for a wanted preload."""

from boltwise.core import kinds
from boltwise.core.doubts import does_not_apply
from boltwise.core.facts import Facts
from boltwise.core.message import join, msg
from boltwise.core.reply import (
    Figure,
    Option,
    Reply,
    Value,
    question,
)
from boltwise.core.topics import Topic
from boltwise.core.topics.limit import Limit, friction_range, need_limit, spanner_for
from boltwise.core.topics.need_size import bolt_length
from boltwise.core.topics.need_tool import need_alpha, said_alpha, tool_notes
from boltwise.core.topics.torque_given import for_preload, judge, torque_options
from boltwise.core.topics.torque_working import working
from boltwise.core.units import calculated


def _reply(facts: Facts) -> Reply:
    if facts.has("torque") and facts.has("preload"):
        raise does_not_apply(facts.of("preload"))
    limit = need_limit(facts)
    if facts.has("torque"):
        reply = judge(facts["torque"], limit)
    elif facts.wants("safe"):
        raise question("torque", msg("ask.given_torque"), torque_options(limit.torque.value))
    elif facts.has("preload"):
        reply = for_preload(facts["preload"], limit)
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
    remark = msg("remark.guide" if limit.indicative else "remark.at_most")
    printed = msg("remark.printed_as", value=limit.printed_as) if limit.printed_as else ""
    blocks = [Figure(msg("label.torque"), limit.torque, join((remark, printed)), main=True)]
    if limit.preload:
        values["preload_kn"] = limit.preload.value
        remark = msg("remark.indicative" if limit.indicative else "remark.at_most")
        blocks.append(Figure(msg("label.preload"), limit.preload, remark))
    return Reply("answer", values=values, blocks=tuple(blocks))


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
