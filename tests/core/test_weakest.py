"""The weakest part sets the torque, in every topic that gives one."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from boltwise.core import ask
from boltwise.core.physics import stripping
from boltwise.core.tables.flanges import drillings
from boltwise.core.tables.materials import tappable
from support.examples import examples
from support.replies import JOINT, codes, talk, text, values

BOLTS = st.builds(
    "{} {} {}".format,
    st.sampled_from(["M4", "M6", "M8", "M10x1.25", "M12", "M16", "M24"]),
    st.sampled_from(["5.6", "8.8", "10.9", "12.9"]),
    st.sampled_from(["oiled", "zinc plated", "mu 0.11"]),
)
ALLOYS = ["G-AlSi9Cu3", "6060", "GK-AlSi9Cu3", "GD-AlSi9Cu3", "5083", "6082", "7075"]
BY_STRENGTH = [["aluminium", *ALLOYS], ["S235", "S355", "42CrMo4"], ["GJS-400", "GJS-600"]]
WEAKER_AND_STRONGER = st.sampled_from(
    [(row[low], high) for row in BY_STRENGTH for low in range(len(row)) for high in row[low + 1 :]]
)
DEPTHS = st.integers(1, 60)
PARTS = ["busbar", "gasket", "plastic cover", "pipe flange", "anchor", "helicoil", "nyloc"]
CHECK = "check {} torque wrench grip 20 mm outer 60 mm on S355 axial 2 kN dynamic shear 100 N {}"


def allowed(question):
    """The torque that a reply lets the user set: none, if it asks or refuses."""
    return ask(question).values.get("torque_nm", 0)


def margins(question):
    return {key: value for key, value in ask(question).values.items() if key.startswith("safety")}


@pytest.mark.parametrize(
    ("size", "pitch", "area"), [(3, 0.5, 5.47), (6, 1, 12.27), (12, 1.75, 26.25), (36, 4, 84.63)]
)
def test_shear_area_of_the_thread(size, pitch, area):
    assert stripping.shear_area_per_mm(size, pitch) == pytest.approx(area, rel=0.002)


@pytest.mark.parametrize(
    ("question", "trial", "vdi"),
    [
        ("M12 8.8 in 6082", 21.6, None),
        ("M6 8.8 in aluminium 5083", 12.5, None),
        ("M12 12.9 in 6060", 54.0, None),
        ("M12 8.8 in S235", 12, 18),
        ("M10 8.8 in AlMg3", 20, 30),
    ],
)
def test_thread_depth(question, trial, vdi):
    found = values(f"thread depth {question}")
    assert found["engagement_mm"] == pytest.approx(trial, rel=0.005)
    assert found.get("engagement_vdi_mm") == vdi


def test_an_unnamed_alloy_is_the_weakest_and_says_so():
    assert all(tappable("aluminium").shear <= tappable(name).shear for name in ("6060-T5", "AlMg3"))
    assert "weakest_alloy" in codes(ask("M8 8.8 oiled into aluminium 8 mm deep"))


@examples(150)
@given(BOLTS, WEAKER_AND_STRONGER, DEPTHS, DEPTHS)
def test_a_weaker_material_or_a_shorter_thread_never_raises_the_torque(bolt, pair, one, other):
    short, long = sorted((one, other))
    weak, strong = pair
    assert (
        allowed(f"{bolt} into {weak} depth {short} mm")
        <= allowed(f"{bolt} into {weak} depth {long} mm")
        <= allowed(f"{bolt} into {strong} depth {long} mm")
        <= values(bolt)["torque_nm"]
    )


@examples(40)
@given(BOLTS, WEAKER_AND_STRONGER, st.integers(7, 60), st.integers(7, 60))
def test_nor_a_margin(bolt, pair, one, other):
    short, long = sorted((one, other))
    worst, shorter, best = (
        margins(CHECK.format(bolt, f"tapped in {material} depth {depth} mm"))
        for material, depth in ((pair[0], short), (pair[1], short), (pair[1], long))
    )
    assert worst["safety_engagement"] <= shorter["safety_engagement"]
    assert all(shorter[key] <= best[key] for key in best)


@examples(100)
@given(BOLTS, st.sampled_from(["", "into 6082 depth 12 mm"]), st.sampled_from(PARTS))
def test_one_more_weak_part_never_raises_the_torque(bolt, hole, part):
    for asked in ("{}", "sequence 8 bolts {}", "{} wrench 400 mm extension 50 mm"):
        before = asked.format(f"{bolt} {hole}")
        assert allowed(f"{before}, {part}") <= allowed(before)


@examples(25)
@given(BOLTS, st.sampled_from([*PARTS, "spring washer"]))
def test_nor_does_it_raise_a_margin(bolt, part):
    before = margins(CHECK.format(bolt, "with nut"))
    after = margins(CHECK.format(bolt, f"with nut, {part}"))
    assert before and all(after[key] <= before[key] for key in after)


@examples(60)
@given(BOLTS, st.sampled_from(PARTS[:-1]), st.floats(0.1, 900))
def test_no_torque_is_within_the_limit_of_a_part_with_no_figure(bolt, part, torque):
    alone, found = (values(f"{bolt} {torque:.1f} Nm {more}") for more in ("", part))
    assert found["verdict"] == {"within": "unknown", "too_high": "too_high"}[alone["verdict"]]


@pytest.mark.parametrize(
    "line",
    [
        "M8 8.8 oiled tapped in 6082 depth 8 mm",
        "M8 8.8 oiled into an 8 mm 6082 plate",
        "M8 8.8 oiled, the thread is in 6082 and it goes in 8 mm",
        "M8 8.8 oliata nell'alluminio 6082 profondità 8 mm",
        "M8 8.8 olieret i 6082, 8 mm gevind",
        "sequence 6 bolts M8 8.8 oiled into 6082 8 mm deep",
        "M8 8.8 oiled into 6082 8 mm deep, wrench 400 mm extension 100 mm",
    ],
)
def test_the_thread_decides(line):
    found = values(line)
    assert (found["torque_nm"], found["limited_by"]) == (pytest.approx(8.32, rel=0.01), "thread")


def test_a_change_of_lubricant_is_held_against_the_thread():
    found = values("M8 8.8 20 Nm from mu 0.14 to mu 0.10 into 6082 depth 8 mm")
    assert (found["verdict"], found["limited_by"]) == ("too_high", "thread")


def test_a_product_is_held_to_its_thread_but_its_mating_material_is_none():
    assert values("countersunk M8 10.9 into 6082 depth 8 mm")["torque_nm"] < 19 / 2
    assert values("BN 219 M10 on soft light alloy")["torque_nm"] == 87


@pytest.mark.parametrize(
    ("line", "asks"),
    [
        ("M8 8.8 oiled aluminium housing", "depth"),
        ("M8 8.8 oliata nella pressofusione", "depth"),
        ("M8x10 8.8 oiled into aluminium 20 mm deep", "depth"),
        ("M8 8.8 oiled in a blind hole 20 mm deep in 6082", "depth"),
        ("M8 8.8 oiled into the casting", "material"),
        ("gevinddybde M12 8.8 støbegods", "material"),
        ("M12 8.8 oiled on the flange", "flange"),
        ("M12 8.8 oiled into the floor", "torque"),
        ("M8 8.8 oiled into magnesium", "torque"),
        ("M8 8.8 oiled on terminal 2", "torque"),
    ],
)
def test_in_doubt_it_asks(line, asks):
    assert ask(line).asks == asks


def test_each_depth_that_is_offered_gives_the_torque_beside_it():
    start = "M8 8.8 oiled aluminium housing"
    for option in ask(start).options:
        assert talk(start).choose(option).values["torque_nm"] == option.cells[0].value


def test_no_question_shows_the_bolts_maximum_for_a_soft_thread():
    assert "Nm" not in text(ask("M8 8.8 into aluminium"))


@pytest.mark.parametrize(
    "words",
    [
        *("on aluminium with a nut", "at the plastic plant", "conveyor at terminal 2"),
        *("gasket cutter", "on the motor flange", "on the shop floor", "iron casting"),
        *("flangia del riduttore", "til flangeleje", "fully threaded"),
    ],
)
def test_what_only_resembles_a_weak_part(words):
    assert values(f"M12 8.8 zinc plated {words}")["torque_nm"] == 93


@pytest.mark.parametrize(
    "line", ["M12 8.8 oiled in 3 mm sheet tapped", "M12 8.8 oliata su lamiera da 3 mm filettata"]
)
def test_a_thread_that_carries_nothing_is_refused(line):
    assert ask(line).reason == "thread_too_short"


def test_a_weak_part_stays_until_it_is_denied():
    conversation = talk("M10 8.8 zinc plated", "busbar", "gasket", "M12", "no gasket")
    assert conversation.reply.asks == "torque"
    assert conversation.say("no busbar").values["torque_nm"] == 93


def test_the_bolts_own_limit_is_one_option_away_and_is_no_torque():
    conversation = talk("M6 8.8 zinc plated into plastic")
    reply = conversation.choose(conversation.reply.options[0])
    assert reply.values == {"torque_max_nm": 11.3, "limited_by": "plastic"}
    assert "NOT the torque for this joint" in text(reply)


def test_every_drilling_is_answered_with_no_torque():
    for size, row in drillings("EN 1092-1").items():
        for rating, drilling in row.items():
            found = values(f"DN{size} PN{rating} bolts")
            assert sorted(found["order"]) == list(range(1, drilling.bolts + 1))
            assert found["thread"] == drilling.thread and "torque_nm" not in found


def test_a_flange_takes_the_gaskets_torque_and_holds_it_against_the_bolt():
    conversation = talk("DN100", "16", "250 Nm")
    assert "175 Nm" in text(conversation.reply) and "verdict" not in conversation.reply.values
    assert conversation.say("8.8 oiled").values["verdict"] == "too_high"
    assert "torque_nm" not in conversation.say("DN200").values


def test_the_doubts_of_a_drilling():
    assert "count_holes" in codes(ask("DN65 PN16"))
    assert values("DN65 PN16 4 bolts")["order"] == (1, 3, 2, 4)
    assert "disputed_thread" in codes(ask("DN500 PN40"))
    assert ask("DN100 PN16 M20").status == "question"


@pytest.mark.parametrize(
    ("nut", "figure"),
    [("8.8 with lock nut", "15.5 Nm"), ("8.8 nyloc", "7.75 Nm"), ("10.9 nyloc", "no figure")],
)
def test_a_lock_nut_takes_from_the_preload(nut, figure):
    reply = ask(f"M12 {nut}, zinc plated")
    assert reply.values["torque_nm"] == values(f"M12 {nut[:4]} zinc plated")["torque_nm"]
    assert "lock_nut" in codes(reply) and figure in text(reply)


def test_a_torque_that_no_surface_could_justify():
    assert values("is 200 Nm ok for M12 8.8")["verdict"] == "too_high"
    assert ask("is 110 Nm ok for M12 8.8").asks == "friction"


@pytest.mark.parametrize(("size", "is_below"), [("M8", True), ("M14", False)])
def test_a_bolt_below_the_estimate(size, is_below):
    reply = talk("size 20 kN axial static centric torque wrench 8.8", f"is {size} oiled ok").reply
    assert ("below_estimate" in codes(reply)) == is_below and reply.status == "answer"


NUT = "check M12 8.8 mu 0.12 with nut S355 grip 30 mm outer 40 mm"
PULLED = f"{NUT} axial 10 kN static"


@pytest.mark.parametrize(
    ("question", "stop"),
    [
        (f"{PULLED} angle controlled 50 Nm", "tool"),
        (f"{PULLED} alpha 1.1", "tool"),
        (f"{PULLED} torque wrench length 80 mm".replace("wrench l", "wrench, l"), "threaded"),
        (f"{PULLED} torque wrench ISO 4014".replace("M12", "M12x80"), "impossible_geometry"),
        (f"{PULLED} torque wrench busbar", "outside_method"),
    ],
)
def test_the_check_does_not_pass_on_what_is_not_there(question, stop):
    reply = ask(question)
    assert (reply.asks or reply.reason) == stop


@pytest.mark.parametrize("said", ["ISO 4017", "fully threaded"])
def test_a_long_bolt_that_is_threaded_to_the_head_clamps(said):
    assert values(f"{PULLED} torque wrench {said}".replace("M12", "M12x80"))["verdict"] == "pass"


def test_the_range_of_a_changing_load():
    def fatigue(load):
        return values(f"{NUT} torque wrench {load}")["safety_fatigue"]

    pulsating = fatigue("axial 10 kN dynamic")
    assert fatigue("axial 10 kN alternating") == pytest.approx(pulsating / 2, rel=0.01)
    assert fatigue("axial -10 to 10 kN") == fatigue("axial 10 kN alternating")
    assert fatigue("axial -10 kN dynamic") == pulsating
    assert fatigue("axial 10 kN dynamic hot-dip") == pytest.approx(pulsating * 0.84, rel=0.01)
    by_angle = f"{NUT} angle controlled axial 10 kN dynamic"
    assert margins(f"{by_angle} rolled after") == margins(by_angle)


def test_the_head_bears_from_its_fillet():
    assert 850 / values(JOINT)["safety_pressure"] == pytest.approx(784, rel=0.01)


def test_a_bolt_that_barely_passes_the_clamped_part_is_asked_about():
    reply = ask("M8x16 8.8 oiled through 12 mm plate into steel")
    assert reply.asks == "depth" and "engagement 4 mm" in [each.say for each in reply.options]
    assert allowed("M8x30 8.8 oiled through 12 mm plate into steel") == 18.5


def test_the_full_torque_in_a_soft_metal_says_what_depth_it_needs():
    needed = ask("thread depth M8 8.8 in aluminium").values["engagement_mm"]
    assert f"{needed:g} mm" in text(ask("M8 8.8 oiled into 30 mm aluminium plate"))


@pytest.mark.parametrize(
    ("question", "asks"),
    [
        ("M16 8.8 zinc plated on the pipe joint", "torque"),
        ("M16 8.8 elforzinket rørsamling", "torque"),
        ("M16 8.8 zincata valvola a farfalla", "torque"),
        ("M10 8.8 zincata trave lamellare", "torque"),
        ("M10 8.8 zincata sbarra di rame", "torque"),
        ("M8 8.8 elforzinket jordforbindelse", "torque"),
        ("M8 8.8 oliata in alluminio, il foro è profondo 30 mm", "depth"),
    ],
)
def test_the_trades_words_for_weak_parts(question, asks):
    assert ask(question).asks == asks


def test_a_spanner_that_does_not_fit_the_flange_is_asked_about():
    assert ask("DN100 PN16 spanner 13").status == "question"
    assert talk("DN100 PN16", "hex key 6").reply.status == "question"
    assert talk("DN100 PN16 spanner 24", "DN200").reply.values["spanner_mm"] == 30
    assert ask("NPS 4 class 150 spanner 27").status == "answer"
