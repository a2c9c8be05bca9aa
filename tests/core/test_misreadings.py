"""Lines whose every word is known, and that are easily taken for something else."""

import pytest

from boltwise.core import ask, words
from support.replies import talk

JUDGED = "is 50 Nm ok for M10 8.8 zinc plated"


@pytest.mark.parametrize("line", ["sorry, I meant ft-lb", "those were lbf ft", "no scusa, kgm"])
def test_a_corrected_unit_is_the_torques(line):
    assert talk(JUDGED, line).reply.values["verdict"] == "too_high"


def test_a_unit_is_only_for_the_answer_where_that_is_plain():
    shown = talk(JUDGED, "in lbf ft").reply
    assert (shown.values["torque_nm"], shown.display_unit) == (50, "lbf·ft")
    assert talk(JUDGED, "ft-lb").reply.asks == "change"
    assert talk(JUDGED, "ft-lb", "yes").reply.values["verdict"] == "too_high"
    assert talk(JUDGED, "ft-lb", "no").reply.values["verdict"] == "within"


def test_a_load_has_its_unit_corrected_too():
    job = "size axial 12 {} static concentric torque wrench 8.8"
    assert talk(job.format("N"), "sorry, kN").reply.values == ask(job.format("kN")).values


def test_a_load_that_is_given_again_with_its_direction_is_the_new_one():
    rest = "size static concentric torque wrench 8.8"
    assert talk(f"{rest} 5 kN", "axial 10 kN").reply.values == ask(f"{rest} axial 10 kN").values


def test_a_torque_with_a_further_turn_is_never_within():
    assert ask(f"{JUDGED} plus a quarter turn").values["verdict"] == "unknown"
    assert ask("90 Nm M10 8.8 zinc plated plus a quarter turn").values["verdict"] == "too_high"


@pytest.mark.parametrize("other", ["what with oil?", "and greased?"])
def test_a_torque_for_dry_and_then_a_lubricant_are_two_surfaces(other):
    reply = ask(f"M12 10.9 zinc plated spec 60 Nm dry, {other}")
    assert reply.values["torque_nm"] == ask("M12 60 Nm from mu 0.14 to mu 0.08").values["torque_nm"]


def test_surfaces_that_the_user_cannot_tell_apart_are_asked_about():
    assert talk("M20 10.9", "non so se è zincato o oliato").reply.status == "question"


def test_a_length_into_the_tapped_hole_is_its_depth():
    assert ask("M8 8.8 oiled, they go 16 mm into the tapped hole").understood["depth_mm"] == 16


def test_to_dare_is_not_dry():
    assert talk("M10 8.8 olieret", "tør jeg give den 50 Nm?").reply.values["verdict"] == "too_high"


@pytest.mark.parametrize(
    "denial", ["grease not allowed", "olio non ammesso", "fedt er ikke tilladt"]
)
def test_a_denial_may_follow_what_it_denies(denial):
    assert ask(f"M10 8.8 zinc plated, {denial}").asks == "word"


def test_a_negation_is_never_listed_on_its_own():
    assert ask("M10 8.8 zinc plated, I don't have the manual").unused == ("don't have the manual",)


@pytest.mark.parametrize("words", ["with mobil", "mobil på gevindet", "some stuff on the thread"])
def test_an_everyday_word_in_a_lubricants_place_is_asked_about(words):
    assert ask(f"M12 8.8 zinc plated, {words}").asks == "word"


def test_a_friction_given_first_outlasts_its_bolt():
    assert talk("mu 0.10", "M8 8.8 zinc plated").reply.values["torque_nm"] == 21.6


@pytest.mark.parametrize(
    ("language", "lines", "meant"),
    [
        ("it", ["Verbus Ripp M12 su acciaio", "dolce"], "Verbus Ripp M12 on soft steel"),
        ("en", ["Verbus Ripp M12 on steel", "the mild one"], "Verbus Ripp M12 on soft steel"),
        ("it", ["Nord-Lock M12 8.8 zincata", "si grazie"], "Nord-Lock M12 8.8 Molykote 1000"),
        ("en", ["M6 8.8 oiled into aluminium, 12 mm", "12 mm"], "M6 8.8 oiled into alu 12 mm deep"),
    ],
)
def test_a_question_takes_its_own_answer(language, lines, meant):
    assert talk(*lines, language=language).reply.values == ask(meant).values != {}


def test_retyping_an_unknown_word_does_not_leave_it_out():
    assert talk("M12 8.8 zinc plated beeswax", "beeswax").reply.asks == "word"


def test_a_depth_that_the_bolt_cannot_reach_is_asked_again_with_the_reason():
    assert "12 mm long" in words(talk("M6x12 8.8 oiled into aluminium", "12 mm").reply.message)


def test_a_length_that_was_stated_is_not_asked_again():
    reply = ask("100 Nm with a 50 mm crowfoot on a torque wrench that is 400 mm long")
    assert reply.values["setting_nm"] == 88.9


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", "the nuts are oiled and the washers are oiled"),
        ("en", "with greased nuts, not greased on the head"),
        ("en", "countersunk washers, countersunk plate"),
        ("da", "møtrikken er olieret, skiven er olieret"),
    ],
)
def test_what_two_other_things_have_is_asked_about_as_for_one(language, words):
    assert ask(f"M12 8.8 zinc plated, {words}", language).asks == "word"


def test_what_the_bolt_has_too_is_not_asked_about():
    assert ask("the nuts are oiled, the washers are oiled, M12 8.8 oiled").values["torque_nm"] == 63
