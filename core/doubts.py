"""Rule one: what is unknown, denied, contradictory or out of scope stops the answer."""

from collections.abc import Iterable

from boltwise import locales
from boltwise.core import kinds
from boltwise.core.describe import choice, describe
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text, join, msg
from boltwise.core.reader import spelling
from boltwise.core.reader.scan import meaning
from boltwise.core.reader.tokens import GRAMMAR
from boltwise.core.reply import Option, Stop, question, refusal
from boltwise.core.tables.friction import HIGHEST, LOWEST
from boltwise.core.tables.products import by_number
from boltwise.core.tables.threads import threads
from boltwise.core.units import Quantity

ROOM_TEMPERATURE = (0, 40)
_MAY_BE_INCHES = ("extension", "wrench_length")
_ASKED_AS = {
    "thread": ("thread", "pitch", "pitch_kind", "spanner", "hex_key", "mm"),
    "class": ("class", "grade", "made_of"),
    "friction": tuple(kinds.SURFACE),
    "material": ("host", "tapped_in"),
    "product": ("head", "drive", "flange"),
}


def ignoring(facts: Iterable[Fact]) -> str:
    """What to say to go on without these facts."""
    texts = dict.fromkeys(fact.text.replace('"', "") for fact in facts)
    return " ".join(f'ignore "{text}"' for text in texts)


def quoted(facts: Iterable[Fact]) -> Text:
    return join(msg("quoted", text=text) for text in dict.fromkeys(fact.text for fact in facts))


def go_on_without(facts: list[Fact]) -> Option:
    return Option(ignoring(facts), msg("option.without", words=quoted(facts)))


def start_again() -> Option:
    return Option("new", msg("option.new"))


def check_words(facts: Facts) -> None:
    """Raise the question or refusal that comes before any topic."""
    if outside := facts.get("scope"):
        raise _out_of_scope(str(outside.value), outside)
    for fact in facts:
        if fact.typed and fact.typed.unit == "in" and fact.kind not in _MAY_BE_INCHES:
            raise _out_of_scope("inch", fact)
    for fact in facts.of("temperature"):
        if not ROOM_TEMPERATURE[0] <= float(fact.value) <= ROOM_TEMPERATURE[1]:
            raise _out_of_scope("heat", fact)
    if (facts.number("degrees") or 0) > 180:
        raise _out_of_scope("heat", facts["degrees"])
    if denied := facts.get("negated"):
        options = [Option(ignoring([denied]), msg("option.leave_out"))]
        if "compound" in str(denied.value):
            options.insert(0, choice(f"{ignoring([denied])} dry", "lubricant", "dry"))
        raise _ask_about("negation", [denied], options)
    if found := facts.of("uncovered"):
        raise _ask_about("uncovered", found, [go_on_without(found)])
    if found := facts.of("other_part"):
        raise _ask_about("other_part", found, [go_on_without(found)])
    if found := facts.of("one_face"):
        raise _ask_about("one_face", found, [Option(ignoring(found), msg("option.both_faces"))])
    if found := facts.of("unknown_norm"):
        option = Option(ignoring(found), msg("option.ordinary_bolt"))
        raise _ask_about("unknown_norm", found, [option], asks="product")
    if found := facts.of("unknown"):
        raise _ask_about("unknown", found, [*_did_you_mean(found[0]), go_on_without(found)])
    for fact in facts:
        if fact.rival is not None and fact.typed:
            raise _ask_about("separator", [fact], _readings(fact.typed, fact.rival), asks="number")


def _out_of_scope(scope: str, fact: Fact) -> Stop:
    return refusal(
        scope,
        msg(f"refuse.{scope}"),
        [Option("back", msg("option.back")), start_again()],
        hint=msg(f"hint.{scope}"),
        culprits=[fact],
    )


def _ask_about(about: str, facts: list[Fact], options: list[Option], asks: str = "word") -> Stop:
    message = msg(f"ask.{about}", words=quoted(facts))
    return question(asks, message, options, hint=msg(f"hint.{about}"), culprits=facts)


def _did_you_mean(fact: Fact) -> list[Option]:
    word = str(fact.value)
    if len(word) < 4 or not word.isascii():
        return []
    options: dict[tuple[tuple[str, str | float], ...], Option] = {}
    for near, slips in spelling.near_words(word, 1 if len(word) < 6 else 2):
        tags = meaning(near) if slips == 1 or near[:2] == word[:2] else {}
        if "material" in tags or tags.keys() - GRAMMAR - kinds.TOPICLESS - {"not"}:
            spelt = locales.vocabulary().words[near]
            options.setdefault(tuple(tags.items()), Option(f"{ignoring([fact])} {spelt}", spelt))
    return list(options.values())[:3]


def _readings(typed: Quantity, rival: float) -> list[Option]:
    options = []
    for value in sorted((typed.value, rival), reverse=True):
        digits = f"{value:.0f}" if value >= 1000 else f"{value:.4f}"
        options.append(Option(f"exactly {digits}", typed._replace(value=value)))
    return options


def check_contradictions(facts: Facts) -> None:
    for fact in facts:
        if fact.kind not in kinds.REPEATABLE and fact.value != facts[fact.kind].value:
            raise contradiction(
                list({one.value: one for one in facts.of(fact.kind)}.values()), facts
            )
    stainless = [fact for fact in facts.of("class", "grade", "made_of") if says_stainless(fact)]
    if not stainless:
        return
    for fact in facts.of("class", "finish", "grade"):
        is_steel = fact.kind == "class" and not says_stainless(fact) and "." in str(fact.value)
        other_grade = fact.kind == "grade" and says_stainless(facts.get("class"))
        if is_steel or other_grade or fact.value in ("zinc", "hot_dip", "galvanised"):
            raise contradiction([next(one for one in stainless if one is not fact), fact], facts)


def is_stainless(facts: Facts) -> bool:
    return any(map(says_stainless, facts.of(*kinds.STRENGTH)))


def says_stainless(fact: Fact | None) -> bool:
    word = str(fact.value) if fact else ""
    return word.startswith("A") or word in ("stainless", "50", "70", "80")


def contradiction(rivals: list[Fact], facts: Facts) -> Stop:
    """Ask which of these holds. Each option leaves out the others, however often they were said."""
    options = []
    for kept in rivals:
        others = {(fact.kind, fact.value) for fact in rivals if fact is not kept}
        dropped = [fact for fact in facts if (fact.kind, fact.value) in others]
        options.append(Option(ignoring(dropped), describe(kept)))
    kind = rivals[-1].kind
    asks = next((name for name, group in _ASKED_AS.items() if kind in group), kind)
    return question(asks, msg("ask.contradiction", words=quoted(rivals)), options, culprits=rivals)


def check_numbers(facts: Facts, uses: frozenset[str]) -> None:
    """A number with no unit and no label: offer what it could be in this topic."""
    fact = facts.get("number")
    if fact is None:
        return
    value = float(fact.value)
    digits = f"{value:g}"
    options = []
    if digits in by_number() and "bn" in uses:
        options.append(Option(f"BN {digits}", f"BN {digits}"))
    if f"M{digits}" in threads() and "thread" in uses and not facts.has("thread"):
        options.append(Option(f"M{digits}", f"M{digits}"))
    if fact.typed:
        options.append(choice(f"{digits} % of yield", "share", value / 100))
    elif LOWEST <= value <= HIGHEST and "friction" in uses:
        options.append(choice(f"mu {digits}", "friction", value))
    elif 0.01 <= value < 1e6:
        units = ("N", "kN", "kgf") if "load" in uses else ("Nm", "kgf·m", "lbf·ft")
        options += [
            Option(f"{digits} {unit}", Quantity(value, unit, convert=False))
            for unit in units
            if uses & {"load", "torque"}
        ]
    raise _ask_about("number", [fact], [*options, go_on_without([fact])], asks="number")


def does_not_apply(facts: list[Fact], why: str = "leftover") -> Stop:
    """Nothing is dropped silently: a fact that a topic cannot use is put to the user."""
    message = msg(f"ask.{why}", words=quoted(facts))
    return question("word", message, [go_on_without(facts)], culprits=facts)
