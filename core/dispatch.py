"""Facts in, reply out: the checks that come first, then the topic."""

from boltwise.core import doubts, kinds
from boltwise.core.describe import understood
from boltwise.core.facts import Facts
from boltwise.core.message import msg
from boltwise.core.reply import Reply, Stop, refusal
from boltwise.core.tidy import tidy
from boltwise.core.topics import Topic

MAX_LENGTH = 500


def too_long(length: int) -> Reply:
    message = msg("refuse.too_long", length=length, limit=MAX_LENGTH)
    return refusal("too_long", message, hint=msg("hint.too_long")).reply


def respond(topic: Topic, facts: Facts) -> tuple[Reply, Facts]:
    """The reply, and the facts as the topic has tidied them."""
    facts = topic.prepare(tidy(facts))
    accounted = topic.uses | topic.tolerates | kinds.TOPICLESS | {"temperature"}
    relevant = Facts(fact for fact in facts if fact.kind in accounted or not fact.settled)
    try:
        doubts.check_words(relevant)
        doubts.check_contradictions(relevant)
        doubts.check_numbers(relevant, topic.uses)
        if leftover := [fact for fact in relevant if fact.kind not in accounted]:
            raise doubts.does_not_apply(leftover)
        reply = topic.reply(relevant)
    except Stop as stop:
        reply = stop.reply
    shown = relevant.without(*{fact.kind for fact in reply.implied}).plus(*reply.implied)
    shown = Facts(fact for fact in shown if fact not in reply.culprits)
    if "x" in shown.word("thread"):
        shown = shown.without("pitch", "pitch_kind")
    reply = reply._replace(
        topic=topic.name,
        facts=shown,
        understood=understood(shown),
        display_unit=facts.word("display_unit") if "display_unit" not in topic.uses else "",
        show_working=facts.has("working") and bool(reply.working),
    )
    return reply, facts
