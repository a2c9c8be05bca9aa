"""No text raises, and every option leads somewhere, in every language."""

from hypothesis import example, given
from hypothesis import strategies as st

from boltwise import locales
from boltwise.core import Conversation, ask
from boltwise.core.reader import read
from boltwise.core.reader.tokens import Setting
from boltwise.tui.render.layout import lay_out_reply
from boltwise.tui.render.lines import Pen, plain, width_of
from support.examples import examples
from support.replies import JOINT, corpus, fork

LANGUAGES = locales.languages()
PENS = [
    Pen(language, ascii_only=ascii_only) for language in LANGUAGES for ascii_only in (False, True)
]
CODES = [
    "M12",
    "M8x1",
    "M3",
    "M20x60",
    "M7",
    "M0",
    "8.8",
    "10.9",
    "08.8",
    "A2",
    "A2-70",
    "70",
    "BN",
    "19",
    "2797",
    "190",
    "HV",
    "K2",
    "km",
    "DIN",
    "7991",
    "ISO",
    "7380-2",
    "0",
    "1",
    "-1",
    "0.14",
    "4",
    "10",
    "45",
    "8.500",
    "999999999999",
    "0.000001",
    "Nm",
    "N",
    "kN",
    "mm",
    "%",
    "°",
    "mu",
    "alpha",
    "grip",
    "outer",
    '"',
    ",",
    "x",
    "ignore",
]
WORDS = sorted(
    {meaning: phrase for phrase, meaning in locales.vocabulary().phrases.items()}.values()
)
words = st.lists(st.sampled_from(CODES) | st.sampled_from(WORDS), max_size=10).map(" ".join)
starts = st.sampled_from(["", JOINT, *(case["q"] for case in corpus()[::12])])
lines = st.builds("{} {}".format, starts, words) | words


def check_shown(reply, pen, width=76):
    """Every message exists, fits the width, and is ASCII where it has to be."""
    for show_working in {reply.show_working, bool(reply.working)}:
        shown = reply._replace(show_working=show_working)
        for line in lay_out_reply(shown, pen, width, "arrows", 0).lines:
            written = plain(line)
            assert width_of(line) <= width, written
            assert written.isprintable()
            assert not pen.ascii_only or written.isascii()
    assert reply.status == "answer" or pen(reply.message)
    assert reply.status != "question" or reply.options


@examples(1500)
@given(st.text(max_size=520) | lines, st.sampled_from(PENS))
@example("M12 8.8 % proof", PENS[0])
def test_no_text_raises(line, pen):
    check_shown(ask(line, pen.wording.language), pen)


@examples(400)
@given(st.lists(lines | st.integers(0, 30), max_size=8), st.sampled_from(PENS))
def test_no_conversation_raises(moves, pen):
    conversation = Conversation(pen.wording.language)
    for move in moves:
        if isinstance(move, str):
            conversation.say(move)
        elif options := conversation.reply.options:
            conversation.choose(options[move % len(options)])
        check_shown(conversation.reply, pen)


def test_every_option_of_every_guided_flow_ends_in_an_answer_or_a_refusal():
    """Each option of each distinct question is taken once, and followed to the end.

    Every language reads each option alike, and so has the same flows. Each is shown in all of them.
    """
    waiting, taken, topics = [(Conversation(), 0)], set(), set()
    while waiting:
        conversation, depth = waiting.pop()
        reply, turn = conversation.reply, conversation.turns[-1]
        assert depth < 16, [each.said for each in conversation.turns]
        for pen in PENS[len(taken) % 2 :: 2]:
            check_shown(reply, pen)
        if reply.status == "answer":
            topics.add(turn.state.topic.removeprefix("workshop.").partition(".")[0])
        assert reply.status != "refusal" or reply.reason
        about = (
            turn.state.topic,
            reply.asks,
            reply.understood.get("product"),
            reply.understood.get("method"),
        )
        fresh = [option for option in reply.options if (about, option.say) not in taken]
        taken.update((about, option.say) for option in fresh)
        for option in fresh or (reply.options[:1] if reply.status == "question" else ()):
            setting = Setting(turn.state.facts)
            assert len({read(option.say, each, setting) for each in LANGUAGES}) == 1, option.say
            branch = fork(conversation)
            branch.choose(option)
            waiting.append((branch, depth + 1 if reply.status == "question" else 0))
    assert topics >= {
        *("torque", "size", "hv", "check", "tool_size"),
        *("convert", "relube", "extension", "circle", "depth"),
    }


FLOWS = [
    *("torque", "size", "HV", "check", "is this torque safe", "which bolt is this", "convert"),
    *("another lubricant", "extension", "bolt circle", "thread depth", "ecosyn", "M8 08.8"),
    *(
        "verbus",
        "low head",
        "flange bolt M8",
        "Nord-Lock",
        "ecosyn nut M8",
        "ecosyn M12 8.8",
        "Nord-Lock M12 8.8 lubricated",
        "BN 190",
        "bullone da 10",
        "M10 fine",
    ),
    *("M12 M16 8.8 10.9 dry oiled", "M12 8.8 not", "BN 19 M8 A2 oiled", "M12 8.8 0.14 blorf"),
]


@examples(600)
@given(
    st.sampled_from(FLOWS) | st.sampled_from([case["q"] for case in corpus()]),
    st.randoms(use_true_random=False),
)
def test_adding_an_options_say_chooses_it(line, random):
    asked = []
    while (reply := ask(line)).status == "question":
        assert (reply.message, reply.options) not in asked, line
        asked.append((reply.message, reply.options))
        line += " " + random.choice(reply.options).say
    assert reply.values or reply.blocks or reply.reason


def test_a_thread_that_is_left_out_does_not_make_the_next_one_a_length():
    reply = ask('ASTM A193 B7 stud M20 oiled ignore "M20" 1/4" bolt')
    assert reply.understood["thread"].startswith("1/4")
