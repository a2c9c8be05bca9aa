"""What the full screen holds after each key, at 80x24 unless said."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from boltwise import locales
from boltwise.core import ask
from boltwise.core.replies.message import msg
from boltwise.core.topics.menus.sheets import Cell, Page, Sheet, sheets
from boltwise.tui.render.lines import Pen, plain
from boltwise.tui.screen.browser import HANDBOOK, Browser
from support.examples import examples
from support.replies import JOINT, text
from support.screen import Screen

KEYS = [
    *["enter", "escape", "tab", "up", "down", "left", "right", "pageup", "pagedown", "home", "end"],
    *["backspace", "f1", "f2", "f3", "f4", "f5"],
]


@pytest.mark.parametrize("language", locales.languages())
def test_both_flows_by_arrows_alone_fit_the_screen(language):
    screen = Screen(language)
    more = locales.catalogue(language).messages["status.more"]
    for downs, figure in (([1, 2, 1, 1], "Nm"), ([2, 1, 1, 2, 2, 1, 1], "M3")):
        screen.press("f5")
        for count in downs:
            shown = screen.press(*["down"] * count, "enter")
            assert more not in shown
        assert screen.desk.session.conversation.reply.status == "answer" and figure in shown


@pytest.mark.parametrize("language", locales.languages())
@pytest.mark.parametrize(
    "line",
    [
        "help",
        "DIN 7991",
        "verbus ripp",
        "M10 A2-70 dry",
        "HV M20 combined t=50",
        "BN 2797 M10 on cast iron",
    ],
)
def test_usual_replies_need_no_scrolling(language, line):
    assert locales.catalogue(language).messages["status.more"] not in Screen(language).enter(line)


def test_a_tall_reply_is_read_from_its_top_and_scrolls():
    screen = Screen()
    shown = screen.enter(f"{JOINT} working")
    assert "PASS" in shown and "PgDn" in shown and "certified" not in shown
    assert "certified" in screen.press("pagedown", "pagedown", "pagedown")


def test_switching_language_redraws_the_conversation():
    screen = Screen("en", (80, 50))
    screen.enter("M12 8.8 zinc plated")
    screen.enter("M16")
    shown = screen.press("f2")
    assert "41,9 kN" in shown and "78,8 kN" in shown and "Preload" not in shown


def test_a_unit_redraws_the_answer():
    screen = Screen()
    screen.enter("M12 8.8 zinc plated")
    assert "68.5 lbf·ft" in screen.enter("in lbf ft")


def test_tab_takes_a_suggestion_and_enter_does_not():
    screen = Screen()
    assert "ribbed flange" in screen.type("M10 BN 279")
    assert "BN 279 is not in these tables" in screen.press("enter")
    screen.type("M10 BN 279")
    assert "BN 2798, VERBUS RIPP" in screen.press("down", "tab", "enter")


def test_a_second_enter_chooses_nothing():
    screen = Screen()
    screen.enter("M12 8.8")
    assert "Preload" not in screen.press("enter")


def test_history_and_back():
    screen = Screen()
    screen.enter("M12 8.8 oiled")
    screen.enter("M16")
    assert "\n > M12 8.8 oiled\n Esc" in screen.press("up", "up")
    shown = screen.press("escape", "escape")
    assert "63 Nm" in shown and "153 Nm" not in shown


def test_the_browser_filters_and_a_cell_answers():
    screen = Screen()
    screen.enter("M12 8.8 oiled 50 Nm")
    screen.press("f3")
    assert "1 of 1" in screen.type("bn2797")
    assert "hard steel" in screen.press("enter")
    screen.type("m10")
    assert re.search(r"Torque +75 Nm", screen.press("right", "right", "enter"))


@pytest.mark.parametrize("language", locales.languages())
def test_every_sheet_fits_in_ascii_with_a_row_to_a_line(language):
    screen = Screen(language, ascii_only=True)
    screen.press("f3")
    for sheet in sheets(HANDBOOK):
        shown = screen.press("enter")
        assert shown.isascii() and re.search(rf"1 \w+ {len(sheet.page().rows)}\n", shown)
        screen.press("escape", "down")


def test_a_sheet_that_searches_comes_first_with_a_line_to_an_entry():
    def search(typed):
        texts = ("a long name " * 9, "M12 8.8", "1250 Nm")
        codes = [code for code in ("P-1", "P-2") if typed in code]
        rows = [(code, tuple(Cell(text, code) for text in texts)) for code in codes]
        return Page(("Name", "Bolt", "Torque"), tuple(rows))

    browser, pen = Browser([Sheet("Book", "", lambda: search(""), search=search)]), Pen("en")
    browser.enter(pen)
    browser.filter("-2")
    (entry,) = [plain(line) for line in browser.view(pen, 60, 12) if "P-" in plain(line)]
    assert re.fullmatch(r" +P-2  a long name .*… +M12 8.8  1250 Nm", entry) and len(entry) < 60
    assert browser.enter(pen) == "P-2"


def test_the_handbook_is_filtered_in_the_browser_and_an_entry_opens():
    screen = Screen()
    assert "Handbook" in screen.press("f3")
    screen.type("handb")
    assert f"1 of {len(ask('advice').options)}" in screen.press("enter")
    screen.type("galling")
    screen.press("enter")
    assert screen.desk.session.conversation.reply.understood["entry"] == "galls"


def test_the_browser_fits_a_window_of_a_few_rows():
    assert "1 of" in Screen(size=(60, 6)).press("f3")


def test_a_wide_window_shows_the_working_beside_the_answer():
    shown = Screen(size=(160, 45)).enter("M12 8.8 oiled")
    assert re.search(r"M12 8.8 oiled +│ The calculation", shown)


@pytest.mark.parametrize("count", range(3, 49))
def test_a_drawn_circle_shows_every_bolt(count):
    shown = text(ask(f"sequence {count} bolts"), width=76)
    drawing = shown[shown.index("no nut turns") : shown.index("Tighten in")]
    assert sorted(map(int, re.findall(r"\d+", drawing))) == list(range(1, count + 1))


@examples(150)
@given(
    st.lists(
        st.sampled_from(KEYS)
        | st.tuples(
            st.sampled_from([JOINT, "M12 8.8", "verb", "working", "[/x] 漢字\u202e", "back"])
        )
        | st.tuples(st.integers(60, 200), st.integers(6, 60))
        | st.tuples(st.just("click"), st.integers(0, 60), st.integers(0, 24)),
        max_size=25,
    ),
    st.booleans(),
)
def test_any_keys_at_any_size(moves, ascii_only):
    screen = Screen("da", ascii_only=ascii_only)
    for move in moves:
        if isinstance(move, str):
            screen.press(move)
        elif len(move) == 1:
            screen.desk.paste(*move)
        elif len(move) == 3:
            screen.desk.click(*move[1:])
        else:
            screen.resize(*move)
        assert screen.text.isascii() or not ascii_only
        assert screen.desk.session.notice in ("", msg("notice.no_form"))
