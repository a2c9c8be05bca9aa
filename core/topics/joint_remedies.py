"""The smallest changes that make a failed joint pass, each one verified again."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator

from boltwise.core.describe import describe
from boltwise.core.facts import Fact, Facts
from boltwise.core.followup import merge
from boltwise.core.message import Text, join, msg
from boltwise.core.physics.verification import verify
from boltwise.core.reply import Option, Stop
from boltwise.core.tables.classes import class_names
from boltwise.core.tables.friction import tools
from boltwise.core.topics.joint_input import Case, need_case
from boltwise.core.topics.joint_verdict import verdict_of
from boltwise.core.topics.loads import sharing
from boltwise.core.topics.need_bolt import TOOL_WORDS, rated_sizes

_SIZES_TRIED, _MOST_TIMES_THE_BOLTS = 6, 8
Change = tuple[str, Fact]
"""What to say, and the fact that it makes."""


def remedies(facts: Facts, case: Case) -> list[Option]:
    """One change of each sort. If none is enough alone, the same again with washers."""
    found = list(_passing(facts, case, ()))
    if not found and not facts.has("washer"):
        found = list(_passing(facts, case, (("with washer", Fact("washer", "")),)))
    return found


def _passing(facts: Facts, case: Case, base: tuple[Change, ...]) -> Iterator[Option]:
    for changes in _sorts(facts, case, base):
        tried = (_try(facts, (*base, change)) for change in changes)
        if option := next((each for each in tried if each), None):
            yield option


def _sorts(facts: Facts, case: Case, base: tuple[Change, ...]) -> Iterator[Iterable[Change]]:
    bolt = case.bolt
    if (most := bolt.rating.torque.value) > case.torque.value:
        yield [(f"{most:g} Nm", Fact("torque", most))]

    sizes = rated_sizes(bolt.bolt_class)
    larger = sizes[sizes.index(bolt.thread.size) + 1 :][:_SIZES_TRIED]
    yield ((size, Fact("thread", size)) for size in larger)

    grade = bolt.bolt_class.name.rpartition("-")[0] or "A2"
    names = class_names(grade) if bolt.bolt_class.stainless else ["8.8", "10.9", "12.9"]
    stronger = [name for name in names if _strength(name) > _strength(bolt.bolt_class.name)]
    yield ((name, Fact("class", name)) for name in stronger)

    if not base and not facts.has("washer"):
        yield [("with washer", Fact("washer", ""))]

    better = [name for name in ("torque_wrench", "trials") if tools()[name].high < case.joint.alpha]
    yield ((TOOL_WORDS[name], Fact("tool", name)) for name in better)

    if facts.has("per_bolt"):
        return
    # More bolts never harm a margin, so the fewest that pass can be found by halving.
    now = sharing(facts)
    counts = range(now + 1, now * _MOST_TIMES_THE_BOLTS + 1)
    fewest = bisect_left(counts, True, key=lambda count: bool(_try(facts, (*base, _bolts(count)))))
    yield map(_bolts, counts[fewest : fewest + 1])


def _strength(name: str) -> float:
    return float(name.rpartition("-")[2])


def _bolts(count: int) -> Change:
    return f"{count} bolts", Fact("count", float(count))


def _label(fact: Fact) -> Text:
    return msg("option.share", count=fact.value) if fact.kind == "count" else describe(fact)


def _try(facts: Facts, changes: tuple[Change, ...]) -> Option | None:
    facts = merge(facts, Facts(fact for _, fact in changes))
    try:
        case = need_case(facts)
    except Stop:
        return None
    result = verify(case.joint)
    if result.failed:
        return None
    state = "check.passed" if verdict_of(case, result, facts) == "pass" else "check.rest_passed"
    label = msg("option.remedy", change=join((_label(fact) for _, fact in changes), " + "))
    return Option(" ".join(say for say, _ in changes), label, (msg(state), case.torque))
