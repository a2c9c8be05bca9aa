"""Designations as parts lists, CAD models, shops and boxes write them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from boltwise.core import ask
from support.examples import examples
from support.replies import talk, text, torque


@pytest.mark.parametrize(
    ("written", "plain", "unused"),
    [
        ("DIN 912 M8-35 8.8 zinc", "M8x35", ""),
        ("hex bolt gradeab_iso_ISO 4014 - M16 x 120 x 38-N 8.8 zinc", "M16x120", "38-N"),
        ("8.8 zinc ISO 4762 M8 x 25 --- 25N-1", "M8x25", "25N"),
        ("DIN 912 M4x8/8 8.8 zinc", "M4x8", "8"),
        ("DIN 912 M6x20mm (1) (49) (1) 8.8 zinc", "M6x20", "49"),
        ("zinc ISO 4017 - M8 x 30 - 8.8-12", "M8x30", "12"),
        ("8.8 zinc ISO 4762 M12 x 1.5 x 40:1", "M12x1.5x40", "1"),
        ("DIN933_M10x40_8_8_verzinkt", "M10x40", ""),
        ("M16x2.0-6g x 80 8.8 zinc", "M16x80", "6g"),
        ("M8-1.25-25 8.8 ELZN", "M8x25", ""),
        ("14x DIN 912 M5x45 8.8 zinc", "M5x45", ""),
        ("M8x30 x4 8.8 zinc", "M8x30", ""),
        ("DIN 933 M10 x 40, 8.8, zinc plated (box of 100)", "M10x40", "box of 100"),
        ("Vite TE UNI 5739-65 M10x30 cl.8.8 ZB conf. 100 pz", "M10x30", "100 pz"),
        ("Stålsætskrue 933 8.8 FZB M10x30", "M10x30", ""),
        ("DIN EN ISO 4017:2011-07 M10x30-8.8-A2K", "M10x30", ""),
        ("Zylinderschraube mit Innensechskant M8x30 8.8 galvanisch verzinkt", "M8x30", ""),
        ("M8x30 8.8 zinc, washer ISO 7089 200 HV", "M8x30", "200 HV"),
        ("Hex Head Cap Screw M6x25 8.8 plain zinc", "M6x25", ""),
        ("HCS M8-1.25 X 30 CL8.8 ZY, BAG/50", "M8x30", "BAG/50"),
        ("M10x50/18.5 8.8 plain bzp", "M10x50", "18.5"),
        ("SHCS M3x8 8.8 zinc 91290A113", "M3x8", "91290A113"),
    ],
)
def test_a_designation_is_its_plain_bolt(written, plain, unused):
    reply, expected = ask(written), ask(f"{plain} 8.8 zinc plated")
    assert reply.values == expected.values != {}
    assert reply.understood["length_mm"] == expected.understood["length_mm"]
    assert unused in " ".join(reply.unused)


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("M3x6 FHCS 8.8", "M3 DIN 7991 8.8"),
        ("viti 4x12 5933 A2", "M4 DIN 7991 A2"),
        ("VITE M8x25 TCBEI ISO 7380 A2", "M8 ISO 7380 A2"),
        ("Senkschraube mit Innensechskant M6x16 Edelstahl", "M6 DIN 7991 A2"),
        ("B18.3.4M - 5 x 0.8 x 10 SBHCS --N 10.9", "M5 ISO 7380 10.9"),
        ("B.N. 1359 M10", "BN 1359 M10"),
        ("BN 3 M10", "M10 8.8 zinc plated"),
        ("hex_bolt_3_8-16x1_1_4 gr5 zinc", "3/8-16 grade 5 zinc plated"),
        ("DIN 913 M4 x 2.5 45H", "M4 grub screw 45H"),
        ("Senkschraube M5x20 TX25 A2", "M5 countersunk torx A2"),
        ("M8x20 countersunk 90° 10.9", "M8 countersunk 10.9"),
        ("Pilzkopfschraube M5x12 Innensechskant 10.9", "M5 ISO 7380 10.9"),
        ("BN 617 M8", "M8 grub screw A2"),
        ("M4x12 316SS class 80 dry", "M4 A4-80 dry"),
    ],
)
def test_a_code_names_its_part(written, plain):
    assert torque(written) == torque(plain)


@pytest.mark.parametrize(
    ("written", "asks"),
    [
        ("M8x30 8.8 zinc 91294A128", "word"),
        ("M24 931 ok? 10.9 zinc", "number"),
        ("TCBEI M8x20 10.9", "product"),
        ("M8x30 8.8 nicht verzinkt", "word"),
        ("Zylinderschraube mit Schlitz M4x10 4.8 verzinkt", "word"),
        ("BN 272 M8", "friction"),
        ("BN 7 M8", "class"),
    ],
)
def test_what_can_change_the_number_is_asked(written, asks):
    assert ask(written).asks == asks


def test_a_number_keeps_the_meaning_that_its_unit_or_noun_gives():
    assert ask("M10-30 Nm 8.8 zinc").understood["torque_nm"] == 30
    assert ask("M12-8 bolts 8.8 zinc").understood["count"] == 8
    assert ask("M8x30 A2 (70) dry").understood["class"] == "A2-70"
    assert "count" not in ask("M8x40 8.8 zinc, 100 bolts per box").understood


@pytest.mark.parametrize("written", ["Nut 10 M6", "Nut10 M6", "DIN 934 M6-10"])
def test_a_nut_has_its_class(written):
    assert ask(written).understood["nut_class"] == "10"


def test_another_bn_number_does_not_inherit_the_class():
    assert talk("BN 3 M10", "BN 55").reply.asks == "class"


def test_an_uncovered_bn_number_names_its_part():
    assert "thin nut" in text(ask("BN 124 M8"))
    conversation = talk("BN 2111 M6", "yes")
    assert conversation.reply.values["torque_nm"] == torque("ISO 7380 M6 A2")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *(("ISO 3780", "ISO 7380"), ("DIN 7380", "ISO 7380"), ("DIN 7919", "DIN 7991")),
        *(("ISO 10462", "ISO 10642"), ("UNI 5932", "UNI 5933"), ("DIN 9912", "DIN 6912")),
        *(("ISO 4726", "ISO 4762"), ("ISO 912", "DIN 912"), ("DIN 932", "DIN 931")),
    ],
)
def test_no_suggestion_beats_the_likely_standard(typed, meant):
    bolt = "M10 8.8 zinc plated"
    options = ask(f"{typed} {bolt}").options
    assert options[0].label == meant
    for option in options:
        chosen = ask(f"{typed} {bolt} {option.say}")
        assert chosen.values.get("torque_nm", 0) <= torque(f"{meant} {bolt}")


def test_a_standard_can_be_typed_again():
    assert talk("ISO 3780 M10 8.8 zinc", "DIN 912").reply.values["torque_nm"] == 54


@examples(300)
@given(
    st.lists(
        st.sampled_from(
            [
                *("M8", "M10x30", "4x12", "-", "_", "/", "x", " ", " x ", "(", ")", ":", "8"),
                *("25", "1.25", "N", "L", "mm", "nut", "pack", "912", "HV", "to", "6g", "NHX"),
            ]
        ),
        max_size=9,
    )
)
def test_any_run_of_marks_gets_a_reply(pieces):
    assert text(ask("".join(pieces)))


@pytest.mark.parametrize(
    ("written", "plain"),
    [("SCREW, FLANGE (6x20)", "flange screw M6x20"), ("3/8-16 304", "3/8-16 AISI 304")],
)
def test_a_part_that_needs_a_question_is_still_understood(written, plain):
    assert ask(written).understood == ask(plain).understood


@pytest.mark.parametrize(
    "written",
    [
        "M8 countersunk 10.9 20 Nm 90°",
        "M12 8.8 plain or zinc",
        "1-8 grade 5 zinc 316",
        "M8x2.5 8.8",
    ],
)
def test_the_same_words_in_another_role_give_no_number(written):
    assert ask(written).status != "answer"


def test_the_smallest_numbered_threads_are_named_in_their_refusal():
    assert "#2" in text(ask("2-56 screw"))


@pytest.mark.parametrize("word", ["totally", "moderator", "group", "creato", "certi", "voksen"])
def test_an_everyday_word_is_not_taken_for_a_material_or_a_lubricant(word):
    plain = "M12 8.8 zinc plated"
    assert ask(f"{plain} {word}").understood.items() <= ask(plain).understood.items()
