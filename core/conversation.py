"""A conversation: follow-ups, chosen options and stepping back."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from boltwise import locales
from boltwise.core import dispatch, followup, kinds, routing, topics
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text
from boltwise.core.reader import read
from boltwise.core.reader.scan import meaning
from boltwise.core.reply import Option, Reply
from boltwise.core.tidy import tidy
from boltwise.core.wording import Wording
from boltwise.locales.folding import fold

TURNS_KEPT = 200
_BOLT_QUESTIONS = ("thread", "class", "friction", "product")


class Turn(NamedTuple):
    """What was said, the reply, and what is known after it."""

    said: Text
    reply: Reply
    topic: str = "opening"
    facts: Facts = Facts()


def command(line: str) -> str:
    """The command that a whole line is, in any language: "new", "speak it" and so on, or ""."""
    words = " ".join(fold(line[: dispatch.MAX_LENGTH]).strip(" .!/:").split())
    return "help" if words == "?" else str(meaning(words).get("command", ""))


def _reply_in(topic: str, said: Text, facts: Facts) -> Turn:
    reply, facts = dispatch.respond(topics.load(topic), facts)
    if reply.status == "answer":
        facts = facts.without(*{fact.kind for fact in reply.carry}).plus(*reply.carry)
        facts = _settled(facts)
    return Turn(said, reply, topic, facts)


def _settled(facts: Facts) -> Facts:
    return Facts(fact if fact.settled else fact._replace(settled=True) for fact in facts)


def _first_turn(said: Text, line: Facts) -> Turn:
    clear = tidy(line)
    return _reply_in(routing.named_topic(clear) or routing.implied_topic(clear, clear), said, line)


def ask(question: str, language: str = locales.DEFAULT) -> Reply:
    """One reply to one line, with nothing carried over.

    ``language`` decides only how a number such as 8.500 is read.

    >>> ask("m12 8,8 zincata").values["torque_nm"]
    93.0
    """
    locales.catalogue(language)
    if len(question) > dispatch.MAX_LENGTH:
        return dispatch.too_long(len(question))
    if (word := command(question)) in ("help", "tables"):
        return _reply_in(word, question, Facts()).reply
    return _first_turn(question, read(question, language)).reply


class Conversation:
    """Lines that build on each other.

    >>> talk = Conversation()
    >>> talk.say("M12 8.8").asks
    'friction'
    >>> talk.say("oiled").values["torque_nm"], talk.say("M16").values["torque_nm"]
    (63.0, 153.0)
    """

    def __init__(self, language: str = locales.DEFAULT) -> None:
        locales.catalogue(language)
        self.language = language
        self._turns: deque[Turn] = deque(maxlen=TURNS_KEPT)
        self.new()

    @property
    def reply(self) -> Reply:
        """The latest reply."""
        return self._turns[-1].reply

    @property
    def turns(self) -> Sequence[Turn]:
        return self._turns

    def new(self) -> Reply:
        """Forget what is known and return the opening question. ``back`` undoes it."""
        if self._turns and self._turns[-1].said == "":
            return self.reply
        return self._add(_reply_in("opening", "", Facts()))

    def back(self) -> Reply:
        """Undo the latest line or choice, and return the reply before it."""
        if len(self._turns) > 1:
            self._turns.pop()
        return self.reply

    def choose(self, option: Option) -> Reply:
        """Take one of the latest reply's options."""
        last = self._turns[-1]
        if command(option.say):
            return self.say(option.say, shown_as=option.label)
        line = read(option.say, self.language)
        if last.reply.asks == "topic":
            return self._add(_first_turn(option.label, line))
        if last.reply.status != "question":
            return self._add(self._follow_up(option.label, line))
        facts = last.facts.plus(*topics.load(last.topic).prepare(line))
        if line.has("ignore"):
            # Without the words that were left out, it may be about something else.
            clear = tidy(Facts(fact for fact in facts if not fact.settled))
            if not any(fact.settled for fact in facts):
                return self._add(_first_turn(option.label, clear))
        return self._add(_reply_in(last.topic, option.label, facts))

    def say(self, text: str, *, shown_as: Text | None = None) -> Reply:
        """Reply to a typed line, as a follow-up unless it starts afresh."""
        last, word = self._turns[-1], command(text)
        said = text[: dispatch.MAX_LENGTH] if shown_as is None else shown_as
        if len(text) > dispatch.MAX_LENGTH:
            return self._add(last._replace(said=said, reply=dispatch.too_long(len(text))))
        if word == "new":
            return self.new()
        if word == "back":
            return self.back()
        if word in ("help", "tables"):
            return self._add(last._replace(said=said, reply=_reply_in(word, said, Facts()).reply))
        if word == "yes" and last.reply.status == "question" and len(last.reply.options) == 1:
            return self.choose(last.reply.options[0])
        line = read(self._completed(text), self.language)
        if shown_as is None and (option := self._option_meant(text, line)):
            return self.choose(option)
        if not line.has("thread"):
            for kind, role in last.reply.roles:
                line = line.renamed(kind, role)
        return self._add(self._follow_up(said, line))

    def start_with(self, question: str) -> Reply:
        return self._add(_first_turn(question, read(question, self.language)))

    def _add(self, turn: Turn) -> Reply:
        self._turns.append(turn)
        return turn.reply

    def _completed(self, text: str) -> str:
        """A bare number answers the pending question, if that asks for one."""
        number = fold(text).strip()
        if "mm" in self.reply.template:
            number = number.removesuffix("mm").strip()
        if self.reply.template and number.replace(",", ".").replace(".", "", 1).isdecimal():
            return self.reply.template.format(number)
        return text

    def _option_meant(self, text: str, line: Facts) -> Option | None:
        """An option typed out by its label, or by the start of it if that says nothing else."""
        typed, wording = " ".join(fold(text).split()), Wording(self.language)
        says_more = bool(line.kinds - kinds.ASIDES - {"unknown"})
        fitting = []
        for option in self.reply.options:
            label = " ".join(fold(wording(option.label)).split())
            if typed in (label, fold(option.say)):
                return option
            if not says_more and len(typed) >= 4 and typed.isalpha() and label.startswith(typed):
                fitting.append(option)
        return fitting[0] if len(fitting) == 1 and self.reply.status == "question" else None

    def _follow_up(self, said: Text, line: Facts) -> Turn:
        last = self._turns[-1]
        current, asked = topics.load(last.topic), last.reply.asks
        clear = tidy(line)
        said_kinds = clear.kinds - kinds.ASIDES - kinds.DOUBTS
        named = routing.named_topic(clear)
        answers = bool(asked and said_kinds & current.uses)
        if answers and named in ("reference", "hv", "torque") and not clear.wants("explain"):
            named = named if named == "hv" and last.topic != "hv" else None
        if named == "torque" and last.topic == "hv" and not followup.starts_afresh(clear):
            named = "hv"

        known = last.facts
        if followup.starts_afresh(current.prepare(clear) if named is None else clear):
            if (
                asked in _BOLT_QUESTIONS
                and "thread" in current.uses
                and named in (None, last.topic)
            ):
                known = Facts(fact for fact in known if not fact.settled)
                known = known.without(*kinds.BOLT, *kinds.DOUBTS, "ignored")
            elif not self._is_on_offer(clear):
                return _first_turn(said, line)
        if named not in (None, last.topic):
            if known.has(*kinds.DOUBTS) or named == "convert":
                return _first_turn(said, line)
            known = _settled(known).without("intent")

        merged = followup.merge(known, clear, asked=asked)
        stays = last.topic in topics.FLOWS and (answers or said_kinds <= current.uses)
        topic = named or (last.topic if stays else routing.implied_topic(clear, merged))
        if topic == "torque" and merged.has("structural"):
            topic = "hv"
        facts = followup.merge(known, topics.load(topic).prepare(line), asked=asked)
        return _reply_in(topic, said, facts)

    def _is_on_offer(self, line: Facts) -> bool:
        """Whether the line is what one of the latest options says, which never starts afresh."""
        said: Fact | None = next(iter(line), None)
        return said is not None and any(said.line == option.say for option in self.reply.options)
