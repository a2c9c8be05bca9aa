"""Codes, names and the plant's own torques, in single questions and in conversations."""

import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from boltwise.core import Book, ask, words
from boltwise.tui.session import Session
from support.examples import examples
from support.plant import EXAMPLE_BOOK, HEADINGS, many_entries, save_text, save_xlsx
from support.replies import codes, corpus, text

FRAME = ["004711", "Frame bolt", "M12x40 8.8 zinc plated"]
COVER = [
    "P101-C",
    "Pump 3 casing cover",
    "M12x45 8.8 zinc plated",
    60,
    "±5 %",
    "Crosswise",
    "Manual",
]
EXAMPLE = Book(EXAMPLE_BOOK, keep_index=False)


def said(book, *lines):
    talk = book.conversation()
    return [talk.say(line) for line in lines][-1]


def figure(reply):
    return reply.basis, reply.values.get("torque_nm")


@pytest.mark.parametrize(
    "line",
    ["004711", "4711", "00 47 11", "0004711", "torque for 4711", "codice 4711", "frame bolt"],
)
def test_a_row_with_no_torque_stands_for_its_bolt(book_of, line):
    reply, plain = book_of(FRAME).ask(line), ask(FRAME[2])
    assert (reply.values, reply.notes, reply.source) == (plain.values, plain.notes, plain.source)
    assert reply.understood == {"code": "004711", "name": "Frame bolt", **plain.understood}


def test_follow_ups_work_on_it(book_of):
    book = book_of(FRAME, ["7001", "Bare", "M12 8.8"])
    assert figure(said(book, "4711", "oiled", "M16")) == ("table", 153)
    assert figure(book.ask("4711 oiled")) == ("table", 63)
    assert book.ask("7001").asks == "friction"
    assert figure(said(book, "7001", "oiled")) == figure(book.ask("7001 oiled")) == ("table", 63)


def test_the_plants_figure_is_the_main_one(book_of):
    reply = book_of(COVER).ask("p101-c")
    assert figure(reply) == ("plant", 60)
    assert (reply.values["verdict"], reply.values["torque_max_nm"]) == ("within", 93)
    assert all(part in text(reply) for part in ("60 Nm", "±5 %", "Crosswise", "Manual", "spanner"))


def test_it_is_held_against_the_maximum_where_there_is_one(book_of):
    book = book_of(
        ["H-1", "", "M12 8.8 oiled", 80],
        ["H-2", "", "M12 8.8 oiled", 62, "±3"],
        ["H-3", "", "", 900],
    )
    high = book.ask("H-1")
    assert (*figure(high), high.values["verdict"]) == ("plant", 80, "too_high")
    assert "TOO HIGH" in text(high) and not any(getattr(each, "main", 0) for each in high.blocks)
    assert codes(book.ask("H-2")) == ["plant_tolerance_high"]
    assert (book.ask("H-3").values, codes(book.ask("H-3"))) == (
        {"torque_nm": 900},
        ["plant_unchecked"],
    )


@pytest.mark.parametrize(
    ("bolt", "torque", "verdict"),
    [
        ("M16 8.8 zinc plated pump flange", 46, None),
        ("M16 8.8 zinc plated pump flange", 460, "too_high"),
        ("M6 busbar", 5, None),
        ("DN100 PN16", 60, None),
        ("M12 8.8", 200, "too_high"),
        ("M8 12.9 oiled into aluminium", 12, None),
        ("M8 12.9 oiled into aluminium", 40, "too_high"),
        ("M8 12.9 oiled into aluminium 8 mm deep", 25, "too_high"),
    ],
)
def test_a_weak_part_gets_the_plants_figure_and_never_the_bolts(book_of, bolt, torque, verdict):
    book = book_of(["W-1", "", bolt, torque])
    for reply in (book.ask("W-1"), said(book, "W-1", "torque")):
        assert (*figure(reply), reply.values.get("verdict")) == ("plant", torque, verdict)
        assert verdict or "torque_max_nm" not in reply.values
    assert [fault.cause for fault in book.check()] == [verdict] * bool(verdict)


@pytest.mark.parametrize("change", ["oiled", "M16", "10.9", "mu 0.1", "M12x45 8.8 oiled"])
def test_a_change_leaves_the_figure_behind_and_says_so(book_of, change):
    reply = said(book_of(COVER), "P101-C", change)
    assert reply.basis == "table" and "plant_figure_left" in codes(reply)


@pytest.mark.parametrize(
    "lines",
    [["dry"], ["with washer"], ["torque"], ["M16", "M12"], ["oiled", "back"], ["help", "8.8"]],
)
def test_anything_else_keeps_it(book_of, lines):
    assert figure(said(book_of(COVER), "P101-C", *lines)) == ("plant", 60)


def test_another_flange_leaves_it_behind_too(book_of):
    reply = said(book_of(["F-1", "", "DN100 PN16", 60]), "F-1", "DN200")
    assert "torque_nm" not in reply.values and "plant_figure_left" in codes(reply)


@pytest.mark.parametrize("lines", [["into plastic"], ["su alluminio"], ["8 bolts order", "busbar"]])
def test_a_weak_part_that_the_row_does_not_name_leaves_it_behind(book_of, lines):
    reply = said(book_of(COVER), "P101-C", *lines)
    assert "torque_nm" not in reply.values and "plant_figure_left" in codes(reply)


def test_a_weak_part_keeps_it_where_the_row_names_it_or_it_can_be_judged(book_of):
    book = book_of(COVER, ["T-1", "Busbar joint", "M10 8.8 zinc plated", 30])
    assert figure(said(book, "T-1", "it is a terminal")) == ("plant", 30)
    reply = said(book, "P101-C", "into aluminium 8 mm deep")
    assert (*figure(reply), reply.values["verdict"]) == ("plant", 60, "too_high")


def test_taking_the_rows_weak_part_away_leaves_it_behind(book_of):
    reply = said(book_of(["T-1", "", "M10 8.8 zinc plated busbar", 30]), "T-1", "no busbar")
    assert reply.basis == "table" and "plant_figure_left" in codes(reply)


def test_what_the_row_leaves_unsaid_lets_its_figure_be_checked(book_of):
    book = book_of(["J-1", "", "M16", 120])
    for mark, verdict in (("8.8", "within"), ("4.6", "too_high")):
        reply = said(book, "J-1", mark, "zinc plated")
        assert (*figure(reply), reply.values["verdict"]) == ("plant", 120, verdict)
    assert "plant_figure_left" in codes(said(book, "J-1", "oiled"))


def test_a_lock_nut_gets_its_note_beside_the_plants_figure(book_of):
    reply = said(book_of(COVER), "P101-C", "nyloc")
    assert figure(reply) == ("plant", 60) and "lock_nut" in codes(reply)


def test_a_flange_gets_its_bolts_and_passes_with_the_plants_figure(book_of):
    reply = book_of(["F-1", "", "DN65 PN16", 60]).ask("F-1")
    assert figure(reply) == ("plant", 60) and "count_holes" in codes(reply)
    assert reply.values["order"] == ask("DN65 PN16").values["order"] and "42 Nm" in text(reply)


@pytest.mark.parametrize("tolerance", ["±150 %", "±20 Nm"])
def test_a_tolerance_as_large_as_the_torque_accepts_nothing_more(book_of, tolerance):
    book = book_of(["J-1", "", "M10 8.8 zinc plated", 20, tolerance])
    assert said(book, "J-1", "35 Nm").values["verdict"] == "too_high"


def test_a_bolt_in_several_columns_needs_no_bolt_column(tmp_path):
    rows = [["Code", "Size", "Class", "Finish", "Torque (Nm)"], ["J-1", "M10", "8.8", "oiled", 400]]
    book = Book(save_text(tmp_path / "book.csv", rows))
    assert book.ask("J-1").values["verdict"] == book.check()[0].cause == "too_high"


def test_a_size_alone_is_enough_for_the_tool(book_of):
    assert "spanner 24 mm" in text(book_of(["J-1", "", "M16", 120]).ask("J-1"))


def test_other_questions_start_from_the_plants_figure(book_of):
    book = book_of(COVER)
    assert said(book, "P101-C", "sequence for 8 bolts").values["torque_nm"] == 60
    assert said(book, "P101-C", "extension 100 mm wrench 400 mm").values["setting_nm"] == 48
    assert said(book, "P101-C", "sequence for 8 bolts", "M16").values.get("torque_nm") != 60
    verdicts = [said(book, "P101-C", f"is {nm} Nm ok?").values["verdict"] for nm in (50, 62, 80)]
    assert verdicts == ["too_low", "within", "too_high"]


@pytest.mark.parametrize("line", ["4712", "4171", "47111", "P101C", "P102-C"])
def test_a_near_code_is_a_question(book_of, line):
    book = book_of(FRAME, COVER)
    reply = book.ask(line)
    assert (reply.status, reply.asks) == ("question", "code")
    assert book.ask(f"{line} {reply.options[0].say}").status == "answer"


def test_a_repeated_code_is_a_question(book_of):
    book = book_of(["0815", "Left", "", 10], ["815", "Right", "", 20])
    options = book.ask("815").options
    assert [book.ask(f"815 {each.say}").values["torque_nm"] for each in options] == [10, 20]
    assert figure(said(book, "815", words(options[1].label))) == ("plant", 20)


@pytest.mark.parametrize(
    ("code", "meant"), [("2797", "BN 2797"), ("BN 73", "BN 73"), ("M12", "M12")]
)
def test_a_code_that_also_reads_as_a_bolt_is_a_question(book_of, code, meant):
    book = book_of([code, "Lid", "", 10])
    own, other = book.ask(code).options
    assert figure(book.ask(f"{code} {own.say}")) == ("plant", 10)
    assert book.ask(f"{code} {other.say}") == ask(meant)
    assert book.ask("M12 8.8 oiled") == ask("M12 8.8 oiled")


def test_a_number_that_a_question_waits_for_is_not_taken_for_a_code(book_of):
    talk = book_of(["000060", "Lid", "", 10]).conversation()
    talk.say("is 50 Nm ok for M12 8.8 oiled")
    assert talk.choose(talk.say("60").options[1]).values["torque_nm"] == 60
    assert figure(talk.say("000060")) == ("plant", 10)


def test_words_in_a_name_are_fuzzy_and_numbers_are_not(book_of):
    book = book_of(
        COVER, ["P102-C", "Pump 4 casing cover", "", 70], ["V-1", "Valve 1 stage 2", "", 9]
    )
    for line in ("pump 3 casing cover", "casing cover, pump 3", "torque for pump 3 casnig cover"):
        assert figure(book.ask(line)) == ("plant", 60)
    assert [each.say for each in book.ask("pump cover").options][:2] == [
        'code "P101-C"',
        'code "P102-C"',
    ]
    for line in ("pump 5 casing cover", "pump 3 cover", "valve 2 stage 1"):
        assert book.ask(line).status == "question"


def test_a_name_of_words_that_mean_something_is_found_too():
    assert EXAMPLE.ask("discharge flange").options[0].say == 'code "P101-F"'


def test_a_thing_named_in_passing_points_to_the_book(book_of):
    reply = book_of(COVER).ask("M12 8.8 zinc plated for the pump casing")
    assert figure(reply) == ("table", 93) and "P101-C" in words(reply.notes[0].text)


def test_a_book_changes_no_answer_to_an_ordinary_question():
    for case in corpus()[::6]:
        plain = ask(case["q"], case["lang"])
        if plain.status == "answer":
            assert EXAMPLE.ask(case["q"], case["lang"]).values == plain.values, case


@examples(100)
@given(
    st.lists(
        st.text(max_size=12)
        | st.sampled_from(["P101-C", "4711", 'code "', '" #9', "pump ", "back"])
    )
)
def test_any_line_gets_a_reply(pieces):
    talk = EXAMPLE.conversation()
    for line in (*pieces, "".join(pieces)):
        assert text(talk.say(line)) and len(EXAMPLE.suggest(line, "en")) <= 3


def test_each_fault_is_listed_and_hides_no_other_row(tmp_path):
    rows = [
        ["Code", "Bolt", "Torque"],
        ["A-1", "M12 8.8 oiled", "80"],
        ["A-2", "M12 8.8 oiled", "80 Nm"],
        ["A-3", "M13 8.8 oiled", ""],
        ["A-4", "M12 8.8 qwxz", ""],
        ["A-5", "", ""],
        ["", "M8", "9 Nm"],
        ["a-2", "M8", "tight"],
        ["4,71E+12", "M8", "9 Nm"],
        ["A-9", "M8", "9 Nm"],
    ]
    book = Book(save_text(tmp_path / "book.csv", rows))
    assert [(fault.row, fault.cause) for fault in book.check()] == [
        *((2, "no_unit"), (3, "repeated"), (3, "too_high"), (4, "bad_bolt"), (5, "bad_bolt")),
        *((6, "empty"), (7, "no_code"), (8, "bad_torque"), (8, "repeated"), (9, "bad_code")),
    ]
    assert (book.ask("A-1").reason, book.ask("A-1 oiled").values) == ("book_row", {})
    assert figure(book.ask("A-9")) == ("plant", 9)


def test_every_sheet_with_headings_counts(tmp_path):
    sheets = {"Read me": [["Hello"]], "Hall 1": [HEADINGS, FRAME], "Hall 2": [HEADINGS, COVER[:4]]}
    book = Book(save_xlsx(tmp_path / "book.xlsx", sheets))
    assert words(book.ask("P101-C").source) == "The plant's book, Hall 2, row 2"
    assert (book.count(), book.check()) == (2, [])


@pytest.mark.parametrize("step", ["P101-C", "with washer", "back", "in Ncm", "italiano"])
def test_an_edit_takes_effect_even_with_the_same_size_and_time(book_of, tmp_path, step):
    session = Session("en", kiosk=True, book=book_of(COVER))
    for line in ("P101-C", "dry") if step == "back" else ("P101-C",):
        session.submit(line)
    before = (tmp_path / "book.csv").stat()
    book_of([*COVER[:3], 50, *COVER[4:]])
    os.utime(tmp_path / "book.csv", ns=(before.st_atime_ns, before.st_mtime_ns))
    session.submit(step)
    assert figure(session.conversation.reply) == ("plant", 50)


def test_a_removed_row_is_gone_from_the_conversation(book_of):
    talk = book_of(COVER).conversation()
    assert (codes(talk.reply), codes(talk.say("P101-C"))) == ([], ["plant_note"])
    book_of(FRAME)
    reply = talk.say("with washer")
    assert (reply.status, codes(reply)[0]) == ("question", "book_changed")


def test_every_reply_says_when_the_book_cannot_be_read(book_of, tmp_path):
    book = book_of(COVER)
    talk = book.conversation()
    talk.say("P101-C")
    (tmp_path / "book.csv").unlink()
    lines = (
        "with washer",
        "back",
        "P101-C",
        "M12 8.8 oiled",
        "M13",
        "help",
        "new",
        'code "P101-C"',
    )
    for reply in (*map(talk.say, lines), *map(book.ask, lines), book.conversation().reply):
        assert codes(reply).count("book_unreadable") == 1 and reply.basis != "plant"
        assert "not in force" in text(reply)
    book_of(COVER)
    assert (*figure(talk.say("P101-C")), codes(talk.reply)) == ("plant", 60, ["plant_note"])


def test_a_folder_holds_one_book(book_of, tmp_path):
    book_of(COVER)
    book = Book(tmp_path)
    assert figure(book.ask("P101-C")) == ("plant", 60)
    save_xlsx(tmp_path / "book.xlsx", {"One": [HEADINGS, FRAME]})
    assert codes(book.ask("P101-C")) == ["book_unreadable"]


def test_the_index_is_kept_shared_and_mended(tmp_path):
    path = save_text(tmp_path / "book.csv", many_entries(2000))
    path.chmod(0o640)
    assert figure(Book(path, keep_index=False).ask("KX-1000")) == ("plant", 5)
    assert [each.name for each in tmp_path.iterdir()] == ["book.csv"]
    (tmp_path / "shared").mkdir()
    Book(path).count()
    (index,) = (tmp_path / "shared").iterdir()
    built = index.stat()
    assert built.st_mode & 0o777 == 0o640
    assert Book(path).count() == 2000 and index.stat().st_ino == built.st_ino
    index.write_bytes(index.read_bytes()[:8192].ljust(built.st_size, b"\xff"))
    assert figure(Book(path).ask("KX-1000")) == ("plant", 5)


def test_names_are_suggested_and_browsed():
    offered = EXAMPLE.suggest("pump p101 ca", "en")[0]
    assert (offered.text, offered.start) == ("Pump P101 casing cover", 0)
    assert EXAMPLE.suggest("G20", "en")[0].text == "G20-B"
    assert len(EXAMPLE.sheet().page().rows) == 7
    ((code, cells),) = EXAMPLE.sheet().search("gearb").rows
    assert code == "G20-B"
    assert figure(EXAMPLE.conversation().start_with(cells[0].say)) == ("plant", 50)


@pytest.mark.parametrize(
    ("name", "note", "asks"),
    [
        ("Skrue i plast", "", "torque"),
        ("Bolt", "On the busbar", "torque"),
        ("Vite in alluminio", "", "depth"),
        ("Cover bolt", "Goes into aluminium", "depth"),
    ],
)
def test_a_weak_part_in_the_name_or_note_holds_back_the_maximum(book_of, name, note, asks):
    book = book_of(["7001", name, "M8x30 8.8 zinc plated", "", "", note])
    assert book.ask("7001").asks == said(book, "7001").asks == asks


def test_a_weak_part_in_the_name_can_be_denied(book_of):
    talk = book_of(["7001", "Busbar bolt", "M8x30 8.8 zinc plated"]).conversation()
    assert figure(talk.choose(talk.say("7001").options[-1])) == ("table", 27.3)


def test_a_name_that_adds_no_weak_part_changes_nothing(book_of):
    book = book_of(["7001", "Aluminium lid", "M8 8.8 zinc plated with nut", "", "", "Often loose"])
    assert figure(book.ask("7001")) == ("table", 27.3)
