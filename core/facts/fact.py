"""Facts: what the reader made of a line, each with the span that it came from."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from boltwise.core.facts import kinds
from boltwise.core.facts.kind import Amount, Kind, Word
from boltwise.core.facts.names import Intent, Sign
from boltwise.core.physics.units import Quantity


class Fact(NamedTuple):
    """One thing that was said. Torques are in Nm, forces in N and lengths in mm."""

    kind: Kind
    value: str | float
    line: str = ""
    start: int = 0
    end: int = 0
    typed: Quantity | None = None
    """A quantity in the unit that it was typed in."""
    rival: float | None = None
    """The other reading of a number such as 8.500, while the user has not chosen."""
    settled: bool = False
    """Already part of an answer, so a later topic may pass it over without asking."""

    @property
    def text(self) -> str:
        return self.line[self.start : self.end]

    def left_out(self) -> "Fact":
        """The record that these words were passed over, for the reading."""
        return Fact(kinds.IGNORED, self.text, self.line, self.start, self.end)

    def is_among(self, listed: Iterable[str]) -> bool:
        """Whether it is in a list of "kind" and "kind=value", as a denial has them."""
        value = str(self.value).replace(" ", "_")
        return any(each in (self.kind, f"{self.kind}={value}") for each in listed)

    def same_words(self, other: "Fact") -> bool:
        return (self.line, self.start) == (other.line, other.start)


class Facts:
    """An immutable list of facts in the order said. The last of a kind is the one that counts."""

    __slots__ = ("_all", "_last")

    def __init__(self, facts: Iterable[Fact] = ()) -> None:
        self._all = tuple(facts)
        self._last = {fact.kind: fact for fact in self._all}

    def __iter__(self) -> Iterator[Fact]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)

    def __getitem__(self, kind: Kind) -> Fact:
        return self._last[kind]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Facts) and self._all == other._all

    def __hash__(self) -> int:
        return hash(self._all)

    def __repr__(self) -> str:
        return f"Facts({', '.join(f'{fact.kind}={fact.value!r}' for fact in self)})"

    @property
    def kinds(self) -> set[Kind]:
        return set(self._last)

    def has(self, *wanted: Kind) -> bool:
        """Whether any of these kinds was said."""
        return not self._last.keys().isdisjoint(wanted)

    def get(self, *wanted: Kind) -> Fact | None:
        """The fact of the first of these kinds that was said."""
        for kind in wanted:
            if kind in self._last:
                return self._last[kind]
        return None

    def of(self, *wanted: Kind) -> list[Fact]:
        if self._last.keys().isdisjoint(wanted):
            return []
        return [fact for fact in self._all if fact.kind in wanted]

    def word(self, *wanted: Word) -> str:
        for kind in wanted:
            if kind in self._last:
                return str(self._last[kind].value)
        return ""

    def number(self, kind: Amount) -> float | None:
        fact = self._last.get(kind)
        return None if fact is None or isinstance(fact.value, str) else fact.value

    def wants(self, *intents: Intent) -> bool:
        return kinds.INTENT in self._last and self._says(kinds.INTENT, intents)

    def signals(self, *signs: Sign) -> bool:
        return kinds.SIGN in self._last and self._says(kinds.SIGN, signs)

    def _says(self, kind: Kind, values: tuple[str, ...]) -> bool:
        return any(fact.value in values for fact in self.of(kind))

    def plus(self, *facts: Fact) -> "Facts":
        return Facts((*self._all, *facts))

    def without(self, *wanted: Kind) -> "Facts":
        gone = self._last.keys() & wanted
        return Facts([fact for fact in self._all if fact.kind not in gone]) if gone else self

    def settled(self) -> "Facts":
        return Facts(fact if fact.settled else fact._replace(settled=True) for fact in self._all)

    def renamed(self, kind: Kind, role: Kind) -> "Facts":
        """Give the facts of a vague kind their role in a topic. A settled fact has its role."""
        if kind not in self._last:
            return self
        return Facts(
            fact._replace(kind=role) if fact.kind == kind and not fact.settled else fact
            for fact in self._all
        )
