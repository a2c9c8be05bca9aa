"""Which topic a line is about, by the leads that the topics declare."""

from functools import lru_cache

from boltwise.core import topics
from boltwise.core.dialogue.state import State
from boltwise.core.facts import Facts, kinds

_NAMED, _IMPLIED, _REDIRECTS = topics.leads()
_VAGUE = ("lubricated", "coating")


@lru_cache(maxsize=8)
def _lead_of(line: Facts) -> topics.Named | None:
    return next((lead for lead in _NAMED if lead.fits(line)), None)


def named_topic(line: Facts) -> str | None:
    """The topic that the line itself asks for, in words or by what it holds."""
    lead = _lead_of(line)
    return lead.topic if lead else None


def implied_topic(line: Facts, known: Facts) -> str:
    """The topic that facts point to when none is named. ``known`` includes earlier lines."""
    return next(lead.topic for lead in _IMPLIED if lead.fits(line, known))


def redirected(topic: str, known: Facts) -> str:
    """The topic that takes a question over for this kind of bolt, or that gets it back."""
    for each in _REDIRECTS:
        if topic == each.topic and not each.fits(known):
            topic = each.instead_of
    return next(
        (each.topic for each in _REDIRECTS if each.instead_of == topic and each.fits(known)), topic
    )


def fits(state: State, line: Facts) -> bool:
    """Whether the line answers the pending question, or holds only what the topic takes."""
    topic = topics.load(state.topic)
    said = topics.said(topic.prepare(line))
    answers = bool(state.asked and said & topic.uses) and not {kinds.THREAD} & said - topic.uses
    return topic.flow and (said <= topic.uses or answers)


def followed_topic(state: State, line: Facts) -> str | None:
    """As ``named_topic``, except that a weak lead gives way to the topic that is under way.

    So "K2" and "friction class B" are follow-ups where they can be, and not terms to look up.
    """
    lead = _lead_of(line)
    if lead is None or (state.asked and lead.weak != "never" and line.signals("dunno")):
        return None
    has_facts = any(fact.kind not in kinds.ASIDES and fact.value not in _VAGUE for fact in line)
    is_input = state.asked or (
        line.has(kinds.TORQUE, kinds.TOOL) and not line.wants("safe", "verdict")
    )
    is_weak = lead.weak == "always" or (lead.weak == "when asked" and is_input)
    if is_weak and has_facts and fits(state, line) and not line.wants("explain"):
        return None
    return state.topic if redirected(lead.topic, state.facts) == state.topic else lead.topic
