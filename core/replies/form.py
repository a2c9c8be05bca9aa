"""The form: the rows that a figure depends on, each said, assumed, in doubt or missing."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from boltwise.core.facts import Fact, Facts, Kind, kinds
from boltwise.core.facts.kind import declared
from boltwise.core.record import Record
from boltwise.core.replies.describe import describe, reading
from boltwise.core.replies.message import Message, Text, join, msg
from boltwise.core.replies.reply import Origin, Reply, Row

ABOUT_WORDS = UNREAD, SPELLING = "unread", "spelling"
"""The two rows that are about the typed words."""
BOOK = "book"
_PAUSE = re.compile(r"[;?!]|[,.](?!\d)|(?<!\d),")


def _no_steps(facts: Facts) -> Iterable[str]:
    return ()


class Field(Record):
    """A row, as a topic declares it. Its label is the message ``field.<name>``."""

    name: str
    kinds: tuple[Kind, ...]
    """What it shows. The label stands for the first, which is then shown as a bare value."""
    steps: Callable[[Facts], Iterable[str]] = _no_steps
    """Its usual values in order, each as the words that set it."""
    template: str = ""
    """How to read a bare number that is typed into it."""
    assumed: Fact | None = None
    """What holds while nothing is said. Without it the row is missing until then."""
    asks: tuple[str, ...] = ()
    """The questions that ask for it, if they do not go by its name."""
    in_words: bool = False
    """Whether a word that is not known may be about it."""
    in_full: bool = False
    """Whether a value keeps its own words, because the label does not say enough."""

    @property
    def label(self) -> Text:
        return msg(f"field.{self.name}")

    @property
    def questions(self) -> tuple[str, ...]:
        return self.asks or (self.name,)

    def holds(self, fact: Fact) -> bool:
        return subject(fact) in self.kinds

    def text(self, facts: Iterable[Fact]) -> Text:
        return _text(self, tuple(facts))


@lru_cache(maxsize=64)
def _text(field: Field, facts: tuple[Fact, ...]) -> Text:
    """Most rows stay as they are from one reply to the next."""
    items = reading(Facts(facts))
    return join(items if field.in_full else (_bare(field, item) for item in items))


def _bare(field: Field, item: Text) -> Text:
    if isinstance(item, Message) and item.id in (f"fact.{field.kinds[0]}", f"fact.{field.name}"):
        return dict(item.arguments).get("value", item)
    return item


def subject(fact: Fact) -> Kind:
    """A denial stands in the row of what it denies."""
    if fact.kind != kinds.WITHOUT:
        return fact.kind
    return declared().get(str(fact.value).partition(" ")[0].partition("=")[0], fact.kind)


def one_of(*says: str) -> Callable[[Facts], Iterable[str]]:
    return lambda facts: says


def amount(
    kind: Kind, template: str, usual: Iterable[float] = (), assumed: float | None = None
) -> Field:
    """The row of one number."""
    steps = one_of(*(template.format(f"{each:g}") for each in usual))
    return Field(kind, (kind,), steps, template, None if assumed is None else Fact(kind, assumed))


def rows(
    fields: Sequence[Field], shown: Facts, implied: Sequence[Fact], asked: str, culprits: Facts
) -> list[Row]:
    """A row for each field. ``asked`` names the one that the reply's question is about."""
    left = [fact for fact in (*shown, *culprits) if fact.kind.shown != "no"]
    unread = shown.of(kinds.UNREAD)
    result = []
    for field in fields:
        own = [fact for fact in left if field.holds(fact)]
        left = [fact for fact in left if fact not in own] if own else left
        result.append(_row(field, own, implied, unread, asked == field.name, culprits))
    doubts = (*shown.of(*kinds.DOUBTS), *culprits.of(*kinds.DOUBTS))
    return [*result, *_about_words(shown, [*unread, *doubts])]


def _row(
    field: Field,
    own: list[Fact],
    implied: Sequence[Fact],
    unread: list[Fact],
    is_asked: bool,
    culprits: Facts,
) -> Row:
    stated = [fact for fact in own if fact.kind != kinds.WITHOUT]
    is_said = any(fact.line or fact not in implied for fact in stated)
    origin: Origin = "said" if is_said else "assumed" if stated or field.assumed else "missing"
    own = _with_default(own, stated, None if is_asked else field.assumed)
    clause = next(filter(None, (_doubted_clause(fact, unread) for fact in own)), "")
    if clause or any(fact in own for fact in culprits):
        origin = "doubtful"
    elif is_asked:
        origin = "missing"
    remark = msg("quoted", text=clause) if clause else ""
    own.sort(key=lambda fact: fact.kind != field.kinds[0])
    holds = tuple((fact.kind, fact.value) for fact in own)
    return Row(str(field.name), field.text(own), origin, field.label, remark, is_asked, holds)


def _with_default(own: list[Fact], stated: list[Fact], default: Fact | None) -> list[Fact]:
    """What is assumed fills an empty row, and gives way to anything else in it."""
    if default is None or len(stated) == 1:
        return own
    return [fact for fact in own if fact[:2] != default[:2]] if stated else [default, *own]


def _doubted_clause(fact: Fact, unread: list[Fact]) -> str:
    """The clause that a fact was read from, if it holds a word that was passed over."""
    beside = [each for each in unread if each.line == fact.line and fact.text]
    if not beside:
        return ""
    pauses = list(_PAUSE.finditer(fact.line))
    start = max((each.end() for each in pauses if each.end() <= fact.start), default=0)
    end = min((each.start() for each in pauses if each.start() >= fact.end), default=len(fact.line))
    is_doubted = any(each.start < end and start < each.end for each in beside)
    return fact.line[start:end].strip() if is_doubted else ""


def _about_words(shown: Facts, unread: list[Fact]) -> Iterable[Row]:
    if corrected := shown.of(kinds.CORRECTED):
        text = join(dict.fromkeys(map(describe, corrected)))
        yield Row(SPELLING, text, "assumed", msg(f"field.{SPELLING}"))
    in_a_row = {(fact.line, fact.start) for fact in shown if fact.kind.shown != "no"}
    in_a_row -= {(fact.line, fact.start) for fact in shown.of(kinds.IGNORED)}
    words = [fact.text for fact in unread if (fact.line, fact.start) not in in_a_row]
    if words:
        yield Row(UNREAD, join(dict.fromkeys(words)), "doubtful", msg(f"field.{UNREAD}"))


def settable(reply: Reply) -> list[Row]:
    return [row for row in reply.form if row.field not in (*ABOUT_WORDS, BOOK)]


def confirmed(form: Iterable[Row]) -> tuple[Row, ...]:
    """The same rows, once the user has said that they are right."""
    return tuple(
        row._replace(origin="said", remark="") if row.origin == "doubtful" else row
        for row in form
        if row.field != UNREAD
    )
