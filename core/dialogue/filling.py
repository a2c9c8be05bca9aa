"""Which rows a reply's form has, and which of them its question is about."""

from functools import lru_cache

from boltwise.core.dialogue.cautions import guesses
from boltwise.core.facts import Fact, Facts, kinds
from boltwise.core.joint.changing import changed
from boltwise.core.joint.fields import SHARED, Form
from boltwise.core.reader import read
from boltwise.core.replies import form
from boltwise.core.replies.form import Field
from boltwise.core.replies.message import msg
from boltwise.core.replies.reply import Option, Reply, Result, Row, Stop, question
from boltwise.core.topics import Topic

_OTHER = "other"


def fields_of(topic: Topic, facts: Facts) -> Form:
    """The topic's own rows, then the shared ones that it has no row of its own for."""
    return _with_shared(topic.form(facts)) if topic.form else ()


@lru_cache(maxsize=16)
def _with_shared(own: Form) -> Form:
    taken = {kind for field in own for kind in field.kinds}
    return *own, *(field for field in SHARED if field.kinds[0] not in taken)


def field_named(name: str, topic: Topic, facts: Facts) -> Field:
    """The row of what no other row shows takes anything, as the line does."""
    found = (field for field in fields_of(topic, facts) if field.name == name)
    return next(found, Field(_OTHER, (kinds.CONTEXT,)))


@lru_cache(maxsize=512)
def said_by(say: str) -> Facts:
    """What the words of an option or a step set."""
    return Facts(fact for fact in read(say, "en") if fact.kind.owner != "talk")


def is_for(option: Option, field: Field) -> bool:
    return said_by(option.say).has(*field.kinds)


def form_of(topic: Topic, facts: Facts, shown: Facts, result: Result) -> tuple[Row, ...]:
    """A question shows all that the topic needs, and an answer only what it rests on."""
    if topic.form is None:
        return ()
    reply, own = result.reply, topic.form(facts)
    fields = _with_shared(own)
    asked = _asked(fields, reply)
    said = [fact for fact in (*shown, *reply.culprits) if fact.kind.shown != "no"]
    subjects = {*map(form.subject, said)}
    kept = [
        field
        for at, field in enumerate(fields)
        if field.name == asked
        or not subjects.isdisjoint(field.kinds)
        or (at < len(own) and (field.assumed or reply.status != "answer"))
    ]
    placed = {kind for field in kept for kind in field.kinds}
    stated = (fact for fact in said if fact.kind.owner != "talk" or fact.kind == kinds.WITHOUT)
    if rest := {*map(form.subject, stated)} - placed:
        kept.append(Field(_OTHER, (kinds.CONTEXT, *rest)))
    rows = form.rows(kept, shown, result.implied, asked, Facts(reply.culprits))
    guessed = {fact[:2] for fact in guesses(facts)}
    return tuple(
        row._replace(origin="assumed") if row.origin == "said" and guessed & {*row.holds} else row
        for row in rows
    )


def _asked(fields: Form, reply: Reply) -> str:
    """Where rows share a question, as the two surfaces do, its options tell which is meant."""
    fitting = [field for field in fields if reply.asks in field.questions]
    if len(fitting) > 1 and reply.options:
        fitting.sort(key=lambda field: not is_for(reply.options[0], field))
    return fitting[0].name if fitting else ""


def opening(field: str) -> str:
    """The words that open a row. What is said of it after them takes the place of its value."""
    return f'row "{field.replace("_", " ")}"'


def with_opened_row(topic: Topic, facts: Facts) -> Facts:
    """An opened row stays open until it is given a value."""
    mark = facts.get(kinds.OPEN_ROW)
    if mark is None:
        return facts
    field = field_named(str(mark.value), topic, facts)
    said = [*facts]
    before, after = (
        Facts(part).without(kinds.OPEN_ROW)
        for part in (said[: said.index(mark)], said[said.index(mark) :])
    )
    if field.name == _OTHER:
        return before.plus(mark._replace(kind=kinds.UNKNOWN), *after)
    value = Facts(filter(field.holds, after))
    if not (value or after.has(kinds.IGNORED)):
        return facts
    return changed(before, value).plus(*after.without(*value.kinds))


def steps(field: Field, facts: Facts) -> list[Option]:
    return [Option(say, field.text(said_by(say) or read(say, "en"))) for say in field.steps(facts)]


def ask_opened_row(topic: Topic, facts: Facts, mark: Fact) -> Stop:
    field = field_named(str(mark.value), topic, facts)
    return question(
        field.questions[0],
        msg("ask.row", label=field.label),
        steps(field, facts),
        hint=msg("hint.row"),
        template=field.template,
    )
