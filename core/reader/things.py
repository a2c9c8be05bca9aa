"""The things that are not the bolt, the words round them, and how a property is given to one."""

from typing import Literal, TypeAlias

from boltwise.core.facts import Kind, kinds, traits
from boltwise.core.reader.measures import is_mark
from boltwise.core.reader.rules import View
from boltwise.core.reader.tokens import Sentence, Token

Thing: TypeAlias = Literal["nut", "washer", "part", ""]
_PROPERTIES = (kinds.FINISH, kinds.LUBRICANT, kinds.COMPOUND, kinds.HEAD, kinds.FLANGE)


def thing_named(token: Token) -> Thing:
    if token.has(kinds.WASHER):
        return "washer"
    if token.tags.get(kinds.FASTENING) == "nut" and token.has("counted"):
        return "nut"
    return "part" if token.has("part") else ""


def names_bolt(token: Token) -> bool:
    return token.has("bolt", kinds.THREAD) and not token.has("dimensions")


def property_of(token: Token, thing: Thing) -> Kind | None:
    """The property that a word gives, if such a thing can have it."""
    if token.used:
        return None
    if is_mark(token) or token.has(kinds.CLASS):
        return None if thing == "part" else kinds.CLASS
    if token.has(kinds.GRADE):
        return kinds.CLASS
    if token.tags.get("material") in ("steel", "stainless") and thing != "part":
        return kinds.MADE_OF
    if token.has("age"):
        return kinds.UNCOVERED if thing == "part" else None
    if token.has(kinds.PRODUCT, kinds.NORM, "bolt") or thing_named(token):
        return None
    return next((kind for kind in _PROPERTIES if token.has(kind)), None)


class Phrase(View):
    """A thing, and the words on one side of it that may describe it."""

    def __init__(self, sentence: Sentence, noun: int) -> None:
        self.sentence = sentence
        self.noun = noun
        self.thing = thing_named(sentence[noun])
        self.is_outright = False
        """The grammar leaves no doubt that the words are said of the thing."""

    def kind_at(self, at: int) -> Kind | None:
        return property_of(self[at], self.thing)

    def is_measure(self, at: int) -> bool:
        token = self[at]
        if token.has("unit"):
            return self[at - 1].number is not None
        is_number = token.number is not None and (not is_mark(token) or self[at + 1].has("unit"))
        return not token.used and (is_number or token.has("dimensions"))

    def is_nearest(self, at: int) -> bool:
        """Whether no property stands between a word and the thing."""
        return not any(map(self.kind_at, range(min(at, self.noun) + 1, max(at, self.noun))))

    def run(self, at: int, step: int) -> list[int]:
        """The describing words from a position on, in one direction, up to a pause."""
        found: list[int] = []
        while not self[max(at, at - step)].after_pause:
            is_filling = self[at].has("material", "context") or _is_class_label(self[at])
            if not (self.kind_at(at) or self.is_measure(at) or is_filling):
                break
            found.append(at)
            at += step
        return found

    def give(self, at: int, *, sure: bool = True) -> bool:
        """Take a property from the bolt. What would change the friction or the head is asked."""
        sentence, token, kind = self.sentence, self[at], self.kind_at(at)
        assert kind is not None
        value = _value(token, kind)
        label = [self[at - 1]] * _is_class_label(self[at - 1])
        if (kind, self.thing) == (kinds.CLASS, "nut") and is_mark(token):
            sentence.emit(kinds.NUT_CLASS, value.lstrip("-0").partition(".")[0], *label, token)
        elif (kind, self.thing) == (kinds.FLANGE, "washer") and value != "plain":
            sentence.emit(kinds.UNCOVERED, token.word, token, self[self.noun])
        elif (kind, self.thing) == (kinds.FLANGE, "nut"):
            return False  # the nut's flange bears as the head's does
        elif self._is_the_bolts_too(token, kind) or (sure and self._is_harmless(token, kind)):
            sentence.pass_over(*label, token, part=True)
        else:
            sentence.emit(kinds.OTHER_PART, kind, token)
        return True

    def _is_the_bolts_too(self, token: Token, kind: Kind) -> bool:
        """A word that has already gone to another thing says nothing of the bolt."""
        others = [each for _, each in self.sentence.unused(kind) if each is not token]
        known = [str(fact.value) for fact in self.sentence.known.of(kind)]
        said = [_value(each, kind) for each in others] or known
        return _value(token, kind) in said

    def _is_harmless(self, token: Token, kind: Kind) -> bool:
        if kind in (kinds.LUBRICANT, kinds.COMPOUND):
            return token.has("substance") and self.thing == "part"
        if kind == kinds.FINISH:
            # Bolts have such finishes, and parts seldom.
            return not traits.finish(token.tags[kind]).has_data_sheet
        return kind != kinds.HEAD or traits.head(token.tags[kind]).is_standard


def _is_class_label(token: Token) -> bool:
    return token.tags.get("label") == "class"


def _value(token: Token, kind: Kind) -> str:
    return str(token.tags.get(kind) or token.tags.get("material") or token.word)
