"""The working loads on one bolt, for the size estimate and the joint check."""

from boltwise.core.describe import choice
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import msg
from boltwise.core.reply import Option, question, refusal

MOST_BOLTS = 1000
_LOAD_RANGE_N = (1, 1e9)
_BOUND = ("axial_load", "transverse_load")


def bind_loads(facts: Facts) -> Facts:
    """Join a load and a direction that were said apart. Either one alone changes the only load."""
    facts = facts.renamed("force", "load")
    loads, directions, bound = facts.of("load"), facts.of("direction"), facts.of(*_BOUND)
    if len({fact.value for fact in loads}) > 1 or len({fact.value for fact in directions}) > 1:
        return facts
    only = bound[0] if len(bound) == 1 else None
    load = loads[-1] if loads else only if directions else None
    kind = f"{directions[-1].value}_load" if directions else only.kind if only else ""
    if load is None or not kind:
        return facts.without("direction") if bound else facts
    return facts.without("load", "direction", kind, load.kind).plus(load._replace(kind=kind))


def bolt_count(facts: Facts) -> int:
    count = facts.number("count")
    if count is None:
        return 1
    if not (count.is_integer() and 1 <= count <= MOST_BOLTS):
        message = msg("refuse.count_range", low=1, high=MOST_BOLTS)
        raise refusal("count_range", message, culprits=facts.of("count"))
    return int(count)


def sharing(facts: Facts) -> int:
    """How many bolts the typed forces are shared over."""
    return 1 if facts.has("per_bolt") else bolt_count(facts)


def need_loads(facts: Facts) -> tuple[float, float]:
    """The axial and the transverse load on one bolt, in N."""
    said = facts.of("load", *_BOUND)
    if not said:
        options = [choice(f"{kn} kN", "load", kn * 1000.0) for kn in (1, 5, 10, 20, 50)]
        raise question("load", msg("ask.load"), options, hint=msg("hint.load"))
    low, high = _LOAD_RANGE_N
    odd = [fact for fact in said if not (fact.value == 0 or low <= float(fact.value) <= high)]
    if odd or not any(fact.value for fact in said):
        raise refusal(
            "load_range", msg("refuse.load_range"), hint=msg("hint.load"), culprits=odd or said
        )
    if facts.has("load"):
        options = [Option(word, msg(f"option.{word}")) for word in ("axial", "transverse")]
        raise question("direction", msg("ask.direction"), options, hint=msg("hint.direction"))
    if len(said) > 1 and facts.has("per_bolt") and facts.has("total"):
        raise refusal(
            "mixed_sharing", msg("refuse.mixed_sharing"), culprits=facts.of("per_bolt", "total")
        )
    bolts = sharing(facts)
    return (facts.number("axial_load") or 0) / bolts, (facts.number("transverse_load") or 0) / bolts


def need_word(facts: Facts, kind: str, *words: str) -> Fact:
    """Ask for "variation" or "centring", unless it was said."""
    if said := facts.get(kind):
        return said
    raise question(
        kind, msg(f"ask.{kind}"), [Option(word, msg(f"option.{word}")) for word in words]
    )
