"""The eight laws of the dialogue, over generated conversations. Labels: see also test_labels.py."""

from pathlib import Path

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st
from rapidfuzz.distance import OSA
from rapidfuzz.process import extractOne

from boltwise import locales
from boltwise.core import Conversation, ask, words
from boltwise.core.dialogue import editing, filling
from boltwise.core.dialogue.certainty import CONFIRM
from boltwise.core.facts import kinds
from boltwise.core.reader import read
from boltwise.core.reader.tokenising import tokens_of
from boltwise.core.reader.tokens import GRAMMAR
from boltwise.core.replies.form import settable
from boltwise.locales.compiler import entries, expand
from support import phrasing
from support.examples import examples
from support.phrasing import WORDS, languages, pick
from support.replies import JOBS, corpus, fork, talk, text

sampled = examples(150)


def gist(reply):
    return reply.status, reply.asks, reply.reason, reply.values


@sampled
@given(st.data(), languages)
def test_facts_given_line_by_line_get_the_reply_of_one_line(data, language):
    draw = data.draw
    if draw(st.booleans()):
        opening, *facts = phrasing.joint(draw, language)
    else:
        opening, facts = pick(draw, language, "extra"), phrasing.bolt(draw, language)
    conversation, said, facts = (
        talk(opening, language=language),
        [opening],
        draw(st.permutations(facts)),
    )
    while facts and conversation.reply.status == "question":
        count = draw(st.integers(1, 3))
        said.append(", ".join(facts[:count]))
        conversation.say(said[-1])
        facts = facts[count:]
    assert gist(conversation.reply) == gist(ask(", ".join(said), language)), said


@sampled
@given(st.data(), languages, st.sampled_from(["context", "others"]))
def test_context_and_other_things_never_change_a_value(data, language, group):
    facts = phrasing.bolt(data.draw, language)
    aside, expected = pick(data.draw, language, group), ask(" ".join(facts), language)
    assert expected.status == "answer"
    at = data.draw(st.integers(0, 3))
    # Run together, these two would be a galvanised part, and no longer a surface and an aside.
    is_one_phrase = facts[2] == "varmforzinket" and tokens_of(aside)[0].has("part")
    for lines in (
        [" ".join(facts), aside],
        [" ".join(facts) + (", " if is_one_phrase else " ") + aside],
        [", ".join([*facts[:at], aside, *facts[at:]])],
        [" ".join(facts[:2]), aside, facts[2]],
    ):
        assert talk(*lines, language=language).reply.values == expected.values, lines


@sampled
@given(st.data(), languages, st.booleans())
def test_adding_a_load_never_raises_a_margin_or_shrinks_a_size(data, language, is_check):
    draw = data.draw
    first = [WORDS[language]["size"], phrasing.load(draw, language)]
    conversation = talk(
        " ".join(phrasing.joint(draw, language) if is_check else first), language=language
    )
    before = conversation.reply
    assume(before.status == "answer")
    after = conversation.say(phrasing.load(draw, language, "more"))
    while after.status == "question":
        after = conversation.choose(after.options[0])
    if after.status == "refusal":
        assert after.reason == "beyond_table"
    elif is_check:
        margins = [key for key in before.values if key.startswith("safety_")]
        assert all(after.values[key] <= before.values[key] for key in margins)
        assert after.values["required_min_kn"] > before.values["required_min_kn"]
    else:
        assert float(after.values["thread"][1:]) >= float(before.values["thread"][1:])


@sampled
@given(st.data(), languages, st.integers(1, 3), st.booleans())
def test_after_starting_afresh_a_reply_is_that_of_a_new_conversation(data, language, count, signed):
    conversation = talk(*phrasing.history(data.draw, language), language=language)
    assume(conversation.reply.status == "answer" and (signed or count > 1))
    sign = [pick(data.draw, language, "afresh")] * signed
    line = " ".join([*sign, *phrasing.bolt(data.draw, language)[:count]])
    fresh = Conversation(language)
    assert conversation.say(line) == fresh.say(line)
    follow_up = pick(data.draw, language, "surface")
    assert conversation.say(follow_up) == fresh.say(follow_up)


PHRASES = sorted(locales.vocabulary().phrases)
POINTERS = ("bolt", "face", "becomes", "new_surface", "label", "load_word", kinds.DIRECTION)
"""Words that only point to a fact, which the reading shows in its own words."""


@sampled
@given(
    st.sampled_from([case["q"] for case in corpus()]),
    st.lists(st.sampled_from(PHRASES), max_size=3),
)
def test_every_word_is_grammar_or_becomes_a_fact(question, more):
    check_no_word_is_lost(" ".join([question, *more]))


@pytest.mark.parametrize(
    "line",
    [
        "bracket twisting 4 bolts 150x120 spacing, 16 kN down at 425 mm",
        "bracket tipping 25 kN at 100 mm, top row 2 at 150 mm, bottom row 2 at 25 mm from the edge",
        "bracket tipping 25 kN at 100 mm, row heights 2 at 25 and 2 at 150 mm",
        "bolt length M12 grip 30 mm, washer on each side",
    ],
)
def test_so_is_every_word_that_only_one_topic_reads(line):
    check_no_word_is_lost(line)


def check_no_word_is_lost(line):
    facts = read(line, "en")
    for token in tokens_of(line):
        covered = any(fact.start <= token.start < fact.end for fact in facts)
        covered |= token.tags.get("command") == "yes"
        covered |= token.has(kinds.PER_BOLT) and not facts.has(*kinds.FORCES)  # points to the bolt
        assert covered or token.has(*GRAMMAR, *POINTERS, kinds.IGNORE, "unit", "instead"), (
            token.word
        )


CONTEXT = [
    phrase
    for phrase, meaning in sorted(locales.vocabulary().phrases.items())
    if meaning in ("context", "part", "part + vessel")
]
QUESTIONS_WHEN_ALONE = ("drill", "middle", "midten", "forskel")


@examples(300)
@given(st.sampled_from(CONTEXT), st.booleans())
@example("tranciatrice", True)
def test_every_context_word_is_shown_and_changes_nothing(word, as_follow_up):
    assume(not (as_follow_up and word in QUESTIONS_WHEN_ALONE))
    bolt = "M12 8.8 zinc plated"
    reply = talk(*([bolt, word] if as_follow_up else [f"{bolt}, {word}"])).reply
    assert word in text(reply).lower()
    assert reply.status != "answer" or reply.values["torque_nm"] == 93


def test_grammar_is_a_short_list():
    for language in locales.languages():
        path = Path(locales.FOLDER, language, "grammar.txt")
        assert len([form for _, pattern in entries(path) for form in expand(pattern)]) < 400


@sampled
@given(st.data(), languages)
def test_an_option_can_be_typed_back(data, language):
    lines = phrasing.history(data.draw, language)
    lines[0] = " ".join(lines[0].split()[: data.draw(st.integers(1, 9))])
    conversation = talk(*lines, language=language)
    options = conversation.reply.options
    assume(options)
    option = data.draw(st.sampled_from(options))
    chosen = fork(conversation).choose(option)
    assert gist(conversation.say(words(option.label, language))) == gist(chosen)


@sampled
@given(st.data(), languages)
def test_the_reading_can_be_typed_back(data, language):
    facts = [*phrasing.bolt(data.draw, language), pick(data.draw, language, "extra")]
    reply = ask(", ".join(facts), language)
    assume(reply.status == "answer" and "product" not in reply.understood)
    again = ask(" · ".join(words(each, language) for each in reply.reading), language)
    assert again.values == reply.values


@sampled
@given(st.data(), st.sampled_from(sorted(JOBS)), languages)
def test_setting_a_row_gives_the_reply_that_typing_that_value_gives(data, job, language):
    start = talk(JOBS[job], language=language)
    stepped, typed = fork(start), fork(start)
    row = data.draw(st.sampled_from(settable(stepped.reply)))
    steps = filling.steps(
        editing.field_of(stepped.turns[-1], row.field), stepped.turns[-1].state.facts
    )
    for _ in range(data.draw(st.integers(1, 4))):
        stepped.step_row(row.field, data.draw(st.sampled_from([-1, 1])))
    chosen = [
        each for each in steps if stepped.turns[-1].said == editing.said(row.label, each.label)
    ]
    # After a change of lubricant, a surface on the line is the new one.
    assume(chosen and (job, row.field) != ("relube", "surface"))
    typed.say(chosen[0].say)
    if typed.reply.asks in ("carry", "change"):
        typed.choose(typed.reply.options[0])  # a row says outright what a line may leave open
    set_row = start.set_row(row.field, words(chosen[0].label, language))
    assert gist(stepped.reply) == gist(typed.reply) == gist(set_row)


@sampled
@given(st.data(), languages)
def test_confirming_leaves_a_sure_reply_and_a_context_word_makes_it_unsure(data, language):
    *earlier, last = phrasing.history(data.draw, language)
    before = talk(*earlier, language=language)
    after = fork(before)
    reply = after.say(last)
    assume(reply.status == "answer" and reply.sure)
    assert fork(after).choose(CONFIRM) == reply
    aside = pick(data.draw, language, "context")
    assert not after.say(aside).sure
    assert not before.say(f"{last}, {aside}").sure


def test_no_word_of_the_lexicon_is_a_slip_of_one_that_decides_the_number():
    decisive = [
        phrase
        for phrase, meaning in locales.vocabulary().phrases.items()
        if meaning.startswith(("lubricant", "compound", "head")) and len(phrase) > 5
    ]
    for phrase in decisive:
        listed = " ".join(locales.lexicon(phrase[0]).values()).split()
        assert extractOne(phrase, listed, scorer=OSA.distance, score_cutoff=1) is None, phrase
