import pytest

from boltwise.core import ask
from support.replies import codes, text, values

STEADY = "axial static concentric torque wrench 8.8"


def test_the_catalogues_example_with_its_ladder():
    reply = ask("size 8500 N axial dynamic eccentric torque wrench 12.9")
    assert reply.values == {"thread": "M10", "required_min_kn": 25, "required_max_kn": 40}
    assert "C 40 kN M10 M12 M14" in " ".join(text(reply).split())
    assert codes(reply) == ["verify"]


@pytest.mark.parametrize(
    ("question", "thread", "code"),
    [
        (f"size 9999 N {STEADY}", "M10", "verify"),
        (f"size 10 kN {STEADY}", "M12", "on_step"),
        (f"size 1000 kgf {STEADY}", "M10", "verify"),
        (f"size 36 kN 4 bolts {STEADY}", "M10", "verify"),
        (f"size 4 bolts 9 kN each {STEADY}", "M10", "verify"),
        (f"size 100 N {STEADY}", "M3", "below_table"),
        (
            "size axial 9 kN transverse 3 kN static concentric torque wrench 8.8",
            "M14",
            "both_loads",
        ),
    ],
)
def test_estimates(question, thread, code):
    reply = ask(question)
    assert reply.values["thread"] == thread
    assert code in codes(reply)


def test_off_the_table_offers_a_class_and_more_bolts():
    reply = ask(f"size 300 kN {STEADY}")
    assert reply.reason == "beyond_table"
    assert [option.say for option in reply.options] == ["12.9", "10.9", "2 bolts"]


def test_an_ambiguous_load_is_asked_and_both_readings_can_be_chosen():
    line = f"size 8.500 N {STEADY}"
    assert [values(f"{line} {option.say}")["thread"] for option in ask(line).options] == [
        "M10",
        "M3",
    ]


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("combined thickness 39.9 mm", {"preload_kn": 172, "pre_torque_nm": 322, "angle_deg": 60}),
        ("combined thickness 40 mm", {"preload_kn": 172, "pre_torque_nm": 322, "angle_deg": 90}),
        ("combined t=200", {"preload_kn": 172, "pre_torque_nm": 322, "angle_deg": 120}),
        ("modified combined 50 mm", {"preload_kn": 160, "pre_torque_nm": 340, "angle_deg": 60}),
        ("modified torque", {"preload_kn": 160, "pre_torque_nm": 337, "torque_nm": 450}),
        ("torque method K2 km 0.12", {"preload_kn": 172, "pre_torque_nm": 310, "torque_nm": 454}),
    ],
)
def test_hv_methods(question, expected):
    assert values(f"HV M20 {question}") == expected


@pytest.mark.parametrize(
    ("question", "reason"),
    [
        ("HV M20 combined thickness 201 mm", "thickness_range"),
        ("HV M20 torque method K1", "k_class"),
        ("HV M20 modified torque K2", "k_class"),
        ("HV M20 torque method K2 km 1.2", "km_range"),
        ("HV M18 modified torque", "no_such_size"),
        ("HR M20 10.9", "hv_only"),
    ],
)
def test_hv_refusals(question, reason):
    assert ask(question).reason == reason


def test_a_given_torque_is_held_against_the_prescribed_one():
    assert values("is 500 Nm ok for HV M20 modified torque")["verdict"] == "too_high"
    assert "TOO LOW" in text(ask("is 400 Nm ok for HV M20 modified torque"))


def test_the_hv_procedure_has_its_rules():
    shown = text(ask("HV M20 combined thickness 50 mm"))
    for rule in ("1. Check", "K1 / K2", "turn the nut", "every bolt", "impact wrench"):
        assert rule in shown


@pytest.mark.parametrize(
    ("term", "says"),
    [
        ("categoria C", "ultimate limit state"),
        ("HRC", "HRD10"),
        ("what is HV", "HVP10.9"),
        ("DIN 6917", "still in force"),
        ("k-klasser", "K2"),
        ("Fp,C", "0.7"),
        ("grip length", "four full threads"),
        ("EN 15048", "CE marking"),
        ("friction classes", "0.14–0.24"),
        ("tightening factor", "1.6–2.0"),
        ("lubrificazione", "greased bolt"),
        ("why a lower torque", "same share"),
        ("what does 010.9 mean", "reduced torques"),
        ("hvad betyder A2-70", "700"),
    ],
)
def test_a_term_leads_to_its_entry(term, says):
    reply = ask(term)
    assert reply.topic == "reference" and says in text(reply)
