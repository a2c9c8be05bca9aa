"""Topics. Each module has a TOPIC that turns facts into an answer, or raises Stop to ask."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import NamedTuple

from boltwise.core.facts import Facts
from boltwise.core.reply import Reply

FLOWS = (
    "torque",
    "size",
    "hv",
    "joint",
    "tool_size",
    "convert",
    "relube",
    "extension",
    "circle",
    "depth",
)
"""The topics that a follow-up can continue."""


def _as_said(facts: Facts) -> Facts:
    return facts


class Topic(NamedTuple):
    name: str
    """Its name in JSON."""
    reply: Callable[[Facts], Reply]
    uses: frozenset[str] = frozenset()
    tolerates: frozenset[str] = frozenset()
    """Kinds that do not change its result. Any kind in neither set is put to the user."""
    prepare: Callable[[Facts], Facts] = _as_said
    """Gives vague facts the role that they have here."""


@cache
def load(module: str) -> Topic:
    """Topics load on first use, which keeps a one-shot answer quick."""
    topic: Topic = import_module(f"{__name__}.{module}").TOPIC
    return topic
