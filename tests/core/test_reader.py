import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from boltwise import locales
from boltwise.core import ask
from boltwise.core.reader import read
from boltwise.core.tables.products import by_number
from boltwise.core.tables.standard import is_large
from boltwise.core.tables.threads import threads
from support.replies import text


def facts(line, language="en"):
    return {fact.kind: fact.value for fact in read(line, language)}


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("M12x1.25", {"thread": "M12", "pitch": 1.25}),
        ("M8x10", {"thread": "M8", "length": 10}),
        ("m 12 × 1,25 × 40", {"thread": "M12", "pitch": 1.25, "length": 40}),
        ("M12x40-8.8", {"thread": "M12", "length": 40, "class": "8.8"}),
        ("M8-1.25 x 30", {"thread": "M8", "pitch": 1.25, "length": 30}),
        ("9" * 400, {"unknown": "9" * 400}),
        ("M12,8,8", {"thread": "M12", "class": "8.8"}),
        ("M2,5 08.8", {"thread": "M2.5", "class": "08.8"}),
        ("8.8 kN", {"force": 8800}),
        ("12 000 N", {"force": 12_000}),
        ("1,250,000 N", {"force": 1_250_000}),
        ("45 N m 8.8", {"torque": 45, "class": "8.8"}),
        ("mu .14", {"friction": 0.14}),
        ("µG=0,10 μK=0,12", {"friction_thread": 0.1, "friction_head": 0.12}),
        ("my 0,14", {"friction": 0.14}),
        ("my 8.8 bolt", {"class": "8.8"}),
        ("alpha 1.6 n 0.5", {"alpha": 1.6, "load_intro": 0.5}),
        ("5 kN axial 2 kN shear", {"axial_load": 5000, "transverse_load": 2000}),
        ("axial 5-20 kN", {"axial_min": 5000, "axial_load": 20_000}),
        ("axial 25 kN clamp load 1 kN", {"axial_load": 25_000, "clamp": 1000}),
        ("25 kN axial 1 kN clamp load", {"axial_load": 25_000, "clamp": 1000}),
        ("S355 tapped in C45", {"host": "S355J0", "fastening": "tapped", "tapped_in": "Cq45"}),
        ("grip 20+20 mm outer 60 mm", {"grip": 40, "corrected": "40", "outer": 60}),
        ("axial 500 N to 10 kN", {"axial_min": 500, "axial_load": 10_000}),
        ("mu 0.2 between the plates", {"slip_friction": 0.2}),
        ("A4/80", {"class": "A4-80"}),
        ("8.8 A2K", {"class": "8.8", "finish": "zinc"}),
        ("bn2797", {"bn": "2797"}),
        ("messingskrue", {"made_of": "brass"}),
        ("stoebejern", {"host": "cast_iron"}),
        ("stobejern", {"host": "cast_iron"}),
        ("non zincata", {"negated": "finish"}),
        ("en 100 mm forlænger", {"extension": 100}),
        ("8.8 into brass", {"class": "8.8", "tapped_in": "brass"}),
    ],
)
def test_reads(line, expected):
    assert facts(line) == expected


@pytest.mark.parametrize(
    "word", ["unoiled", "uforzinket", "missing", "ingresso", "filed", "ikkeolieret"]
)
def test_a_near_word_does_not_become_a_surface_or_a_material(word):
    assert not {"zinc", "oil", "grease", "brass"} & set(facts(word).values())


@pytest.mark.parametrize(
    ("number", "language", "newtons"),
    [
        ("8.500", "it", 8500),
        ("8.500", "da", 8500),
        ("8,500", "en", 8500),
        ("8,500", "it", None),
        ("8.500", "en", None),
    ],
)
def test_thousands_follow_the_display_language(number, language, newtons):
    fact = read(f"{number} N", language)["force"]
    assert (fact.value if fact.rival is None else None) == newtons


@given(st.text(max_size=80))
def test_every_span_lies_in_the_line(line):
    assert all(0 <= fact.start <= fact.end <= len(line) for fact in read(line, "en"))


@given(
    st.sampled_from([size for size, thread in threads().items() if not is_large(thread)]),
    st.sampled_from(["4.6", "8.8", "10.9", "12.9"]),
    st.sampled_from(["zincata", "elforzinket", "oiled", "mu 0.11", "tør varmforzinket"]),
    st.permutations(range(3)),
    st.sampled_from([str.upper, str.lower, lambda line: line.replace(".", ",")]),
    st.sampled_from([" ", "  ", ", ", " - "]),
)
def test_order_case_and_decimal_mark_do_not_matter(size, name, surface, order, respell, gap):
    parts = [size, name, surface]
    expected = ask(" ".join(parts))
    assert expected.status == "answer"
    assert ask(respell(gap.join(parts[at] for at in order))).values == expected.values


@given(st.integers(0, 99_999).map(str).filter(lambda number: number not in by_number()))
@example("115")
def test_a_number_is_never_corrected(number):
    reply = ask(f"BN {number} M8 on cast iron")
    if f"bn {number}" in locales.vocabulary().phrases:  # an ordinary part, with no table
        assert f"BN {number}" in text(reply)
    else:
        assert reply.asks == "product"


@given(st.text("bcdfgjkqvwxz", min_size=6, max_size=12))
def test_an_unknown_word_never_passes(word):
    reply = ask(f"M12 8.8 {word} oiled")
    assert (reply.status, [fact.text for fact in reply.culprits]) == ("question", [word])
