"""What a mark on a bolt head means."""

from collections.abc import Iterable

from boltwise.core import kinds
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text, join, msg
from boltwise.core.reply import Option, Paragraph, Reply, Stop, refusal
from boltwise.core.tables.classes import STAINLESS_GRADES, class_names, property_class
from boltwise.core.topics import Topic


def explain_mark(mark: str) -> Text:
    """The meaning of a class or grade, or "" if the sources do not have it."""
    if mark == "45H":
        return msg("mark.set_screw")
    if mark in STAINLESS_GRADES:
        return msg("mark.grade", mark=mark)
    found = property_class(mark.removeprefix("0"))
    if found is None:
        return ""
    if found.stainless:
        return msg(
            "mark.stainless", mark=mark, tensile=found.tensile, proof=found.yield_strength(10)
        )
    tenths = int(found.name[-1])
    meaning = msg(
        "mark.steel",
        mark=found.name,
        tensile=found.tensile,
        share=tenths * 10,
        proof=found.tensile * tenths / 10,
    )
    return join((meaning, msg("mark.reduced", mark=mark) if mark != found.name else ""), " ")


def no_such_class(mark: str, culprits: list[Fact], options: Iterable[Option] = ()) -> Stop:
    message = msg("refuse.no_such_class", name=mark, classes=", ".join(class_names()))
    return refusal("no_such_class", message, options, culprits=culprits)


def _reply(facts: Facts) -> Reply:
    mark = facts.word("class", "grade")
    meaning = explain_mark(mark)
    if meaning == "":
        raise no_such_class(mark, facts.of("class", "grade"))
    return Reply(
        "answer",
        basis="table",
        source="ISO 898-1, ISO 3506-1",
        blocks=(Paragraph(meaning),),
        options=(Option("torque", msg("option.torque")),),
    )


TOPIC = Topic("reference", _reply, kinds.STRENGTH)
