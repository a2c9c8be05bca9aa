"""The torque that gives the same preload at another friction."""

from boltwise.core import kinds
from boltwise.core.doubts import is_stainless
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import join, msg, mu
from boltwise.core.reply import Figure, Reply, note, question
from boltwise.core.tables.standard import rating, torque_factor
from boltwise.core.topics import Topic
from boltwise.core.topics.limit import VDI
from boltwise.core.topics.need_bolt import (
    check_rated,
    rated_sizes,
    refuse_products,
    said_class,
)
from boltwise.core.topics.need_friction import Friction, need_friction
from boltwise.core.topics.need_size import bolt_length, need_thread, thread_facts
from boltwise.core.topics.target import Target, above_maximum
from boltwise.core.topics.torque_given import given_torque, torque_options
from boltwise.core.units import Quantity, calculated


def _new_surface(facts: Facts) -> Facts:
    """The second surface under the usual kinds. The finish stays unless another is named."""
    new = [
        fact._replace(kind=fact.kind.removeprefix("new_")) for fact in facts.of(*kinds.NEW_SURFACE)
    ]
    keeps_finish = new and not facts.has("new_finish", "new_friction", "new_friction_class")
    return Facts((*(facts.of("finish") if keeps_finish else ()), *new))


def _reply(facts: Facts) -> Reply:
    refuse_products(facts)
    bolt_class, stainless = said_class(facts), is_stainless(facts)
    thread = need_thread(facts, rated_sizes(bolt_class))
    check_rated(thread, bolt_class)
    said = facts.get("torque")
    if said is None and bolt_class is None:
        usual = thread.diameter**3 / 25
        raise question(
            "torque", msg("ask.old_torque"), torque_options(usual), hint=msg("hint.target")
        )

    def before(friction: Friction) -> Quantity:
        if bolt_class and said is None:
            return rating(thread, bolt_class, friction.thread, friction.head).torque
        return given_torque(facts["torque"])

    def after(friction: Friction) -> Quantity:
        return calculated(
            preload * torque_factor(thread, friction.thread, friction.head), "Nm", limit=True
        )

    old = need_friction(
        facts, lambda each: "" if said else before(each), stainless=stainless, asking="old_friction"
    )
    preload = before(old).value / torque_factor(thread, old.thread, old.head)
    new = need_friction(
        _new_surface(facts), after, stainless=stainless, lead="new surface ", asking="new_friction"
    )
    torque = after(new)
    limit = bolt_class and rating(thread, bolt_class, new.thread, new.head).torque
    target = Target(torque, warning=above_maximum(torque, limit) if limit else ())
    return Reply(
        "answer",
        values={**target.values, "preload_kn": calculated(preload).value},
        basis="calculated",
        source=f"{VDI}, R13",
        blocks=(
            *target.warning,
            Figure(msg("label.new_torque"), torque, join(("µ", mu(new.thread)), " "), main=True),
            Figure(msg("label.old_torque"), before(old), join(("µ", mu(old.thread)), " ")),
            Figure(msg("label.preload"), calculated(preload, "kN"), msg("remark.same")),
        ),
        notes=() if bolt_class else (note("class_unknown"),),
        outcome=(Fact("torque", torque.value), *_new_surface(facts)),
        roles=tuple((kind, f"new_{kind}") for kind in kinds.SURFACE),
        implied=(
            *thread_facts(thread),
            *old.implied,
            *(fact._replace(kind=f"new_{fact.kind}") for fact in new.implied),
        ),
    )


TOPIC = Topic(
    "workshop",
    _reply,
    kinds.BOLT | kinds.NEW_SURFACE | {"torque"},
    kinds.SETTING | {"tool", "structural"},
    bolt_length,
)
