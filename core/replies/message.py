"""Text as data: what is to be said, before a language and a unit are chosen."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from boltwise.core.physics.units import Quantity
from boltwise.core.record import Record


class Message(NamedTuple):
    """An id in the gettext catalogues, with the values for its placeholders."""

    id: str
    arguments: tuple[tuple[str, "Text"], ...] = ()


class Joined(NamedTuple):
    parts: tuple["Text", ...]
    separator: str


class TorqueUnit(Record):
    """The name of the display unit, for the heading of a column of torques."""


Text: TypeAlias = str | float | Quantity | Message | Joined | TorqueUnit
"""A str is shown as it is, in every language."""


def msg(message_id: str, /, **arguments: Text) -> Message:
    return Message(message_id, tuple(arguments.items()))


def join(parts: Iterable[Text], separator: str = ", ") -> Joined:
    return Joined(tuple([part for part in parts if part != ""]), separator)


def mu(value: float) -> Quantity:
    """A friction coefficient, with at least two decimals."""
    return Quantity(value, decimals=2 if round(value, 2) == value else None)


def mm(value: float) -> Quantity:
    return Quantity(round(value, 2), "mm")


def percent(share: float) -> Quantity:
    return Quantity(round(share * 100), "%")
