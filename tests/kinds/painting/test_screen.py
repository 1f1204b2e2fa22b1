"""The painting screens, by keys and by mouse."""

import json
import random
import threading
from contextlib import closing
from datetime import date

import pytest
from textual.geometry import Region

from blindwalk import Lattice, check_board, read_graph
from blindwalk.kinds.catalog import generate_any, named, stream_any
from blindwalk.kinds.painting.generator import Fill
from blindwalk.kinds.painting.outline import BLANK, Outline
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.trainer.campaign import every_lesson
from blindwalk_tui.art.lines import text_of
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.kinds.painting.cursor import SiteCursor
from blindwalk_tui.kinds.painting.paint_map import PaintMap, Picture
from blindwalk_tui.kinds.painting.setup import FollowPainting, fewest_entries
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import GivenPuzzles
from blindwalk_tui.progress.store import Result, Store
from blindwalk_tui.screens.stage import fit_map
from blindwalk_tui.settings import Settings
from tests.screens import HOME, running

OUTLINES = [
    Outline(Lattice(shape, directed, kind), 1, tiles)
    for shape, kind in [
        ((4,), "square"),
        ((3, 3), "square"),
        ((2, 2, 2), "square"),
        ((3, 3), "triangular"),
        ((4, 3), "hexagonal"),
    ]
    for directed, tiles in [(True, False), (False, False), (False, True)]
]


def painting(puzzle, **options):
    return running(GivenPuzzles((puzzle,)), **options)


def label_place(drawing, site):
    """The middle of a site's label."""
    shape = drawing._trace()[1][site]
    return shape.label[0], shape.label[1] + shape.width // 2


def site_spot(player, site):
    panel = player.app.screen.query_one("#map")
    row, column = label_place(panel.viewport, site)
    return panel.region.x + panel._inset + column, panel.region.y + row


def paint_of(player):
    return player.app.screen.view.paint


@pytest.mark.parametrize("outline", OUTLINES, ids=lambda o: f"{o.lattice} {o.noun}")
def test_every_site_is_drawn_and_can_be_reached_by_arrows_and_by_a_click(outline):
    sites = range(len(outline.sites))
    drawing = PaintMap(outline, Picture(tuple(sites)), half_blocks=True, tints=True)
    drawing.fit(120, 40)
    rows = list(map(text_of, drawing.lines(Overlay())))
    for site in sites:
        row, column = label_place(drawing, site)
        assert rows[row][column - 1 : column + 2].strip() == str(site + 1)
        assert drawing.site_at(column, row) == site
    cursor, visited = SiteCursor(outline, 0), []
    cursor.downward(-len(sites))
    for _ in sites:
        cursor.across(-len(sites))
        for _ in sites:
            visited.append(cursor.site)
            cursor.across(1)
        cursor.downward(1)
    assert set(visited) == set(sites)


@pytest.mark.parametrize("kind", ["square", "triangular", "hexagonal"])
@pytest.mark.parametrize(("directed", "tiles"), [(True, False), (False, False), (False, True)])
def test_every_site_can_be_scrolled_into_sight_on_the_smallest_screen(kind, directed, tiles):
    outline = Outline(Lattice((5, 6), directed, kind), 1, tiles)
    sites = list(range(len(outline.sites)))
    drawing = PaintMap(outline, Picture(outline.blank), half_blocks=True, tints=True)
    fit_map(Region(0, 1, 80, 22), drawing, word_rows=4, side=30)
    for site in random.Random(1).sample(sites, min(len(sites), 40)):
        drawing.show_site(site)
        drawing.picture = Picture(outline.blank, cursor=site)
        assert "[" in "".join(map(text_of, drawing.lines(Overlay()))), outline.show(site)


async def test_a_fill_by_mouse_with_a_clash_a_hint_and_a_break():
    puzzle = generate_any(Fill(), "a")
    first, *rest = puzzle.deductions
    neighbor = next(c for s in puzzle.outline.neighbors[first.site] if (c := puzzle.start[s]) >= 0)

    async def paint(player, site, color):
        await player.click(*site_spot(player, site))
        palette = player.app.screen.query_one("#palette").region
        await player.click(palette.x + 3 * color + 1, palette.y)

    async with painting(puzzle, ascii=True) as player:
        await paint(player, first.site, neighbor)
        assert (
            f"{neighbor + 1} touches itself. So these two walks look alike, but end apart"
            in player.words()
        )
        assert "!" in player.words("table") and {"@", "&"} <= set(player.words("map"))
        assert player.text.isascii()
        await player.click(*site_spot(player, first.site), button=3)
        await player.press("i", "i")
        assert f"{puzzle.outline.show(first.site)} is {first.color + 1}:" in player.words()
        await player.press(str(first.color + 1))
    async with running(HOME) as player:
        await player.press("enter")
        assert paint_of(player).count(BLANK) == len(rest)
        for deduction in rest:
            await paint(player, deduction.site, deduction.color)
        assert "★★☆" in player.rows[0] and player.words().startswith("Solved")
        await player.press("n")
        assert "bw1-pde-" in player.text and puzzle.id not in player.text


async def test_the_best_of_a_fewest_is_kept():
    async with painting(named("fewest-corridor")) as player:
        for colors, best in ("12314256", 6), ("12345678", 6):
            await player.press(*(key for color in colors for key in (color, "right")), "enter")
            await player.press("escape")
            if "your best" not in player.text:
                await player.press("right")
            assert f"your best {best}" in player.text
            await player.click_on("The corridor")


async def test_free_painting_is_saved_and_walked(home):
    async with running(HOME) as player:
        await player.open_more("Free painting")
        await player.press("down", "down", "down", "left", "enter")
        await player.press("1", "tab", "2", "tab", "3", "tab", "3", "u", "4", "ctrl+s")
        assert "Observable, with 4 colors" in player.words()
        (saved,) = stream_any(home / "paintings" / "painting-1.json")
        assert saved.start == paint_of(player)
        assert check_board(read_graph(home / "paintings" / "painting-1-board.json"), 1).observable
        await player.press("1", "ctrl+s", "g")
        assert json.loads((home / "paintings" / "painting-2.json").read_text())["format"] == 2
        assert (player.app.screen.place, player.app.screen.view.mode) == ("walk", "follow")
        player.app.clear_notifications()
        await player.press("escape")
        assert "Painting 2×2" in next(row for row in player.rows if "Continue" in row)
        await player.open_more("Free painting")
        await player.press("enter")
        assert BLANK not in paint_of(player)


async def test_typing_goes_on_while_a_large_board_is_checked():
    outline = Outline(Lattice((9, 9), False), 1, tiles=True)
    search, go_on = outline.search, threading.Event()
    outline.search = lambda *arguments: go_on.wait(10) and search(*arguments)
    start = (*range(12), *[BLANK] * 69)
    async with painting(PaintPuzzle(outline, start=start)) as player:
        await player.press("1", "2", "right", "1", "2", "right", "1", "9")
        assert [paint_of(player).count(color) for color in (11, 8)] == [3, 2]
        assert "checking" in player.words("status")
        go_on.set()
        while "checking" in player.words("status"):
            await player.pilot.pause(0.01)
        assert "these two walks look alike, but end apart" in player.words()


@pytest.mark.parametrize("look", [{}, {"theme": "mono"}, {"ascii": True}])
async def test_every_pencil_mark_shows_on_a_small_terminal(look):
    async with running(GivenPuzzles((named("bw1-pdx-detndwtd"),)), **look) as player:
        await player.press("m", *"2468", "tab", *"123456789")
        assert all(marks in player.words("map") for marks in ("2468", "12345", "6789"))
        assert "+" not in player.words("map")


async def test_the_status_row_says_how_to_paint_a_tenth_color_once_it_is_offered():
    async with running(GivenPuzzles((PaintPuzzle(Outline(Lattice((3, 3)), 1)),))) as player:
        assert "for 10" not in player.words("status")
        await player.press("9", "tab")
        assert "for 10, type 1 and then 0" in player.words("status")
        await player.press("1", "0")
        assert set(paint_of(player)) == {BLANK, 8, 9}


async def test_a_streets_hint_acts_out_the_twins_of_a_wrong_color_and_paints_nothing():
    puzzle = named("bw1-pse-detndwtd")
    async with running(GivenPuzzles((puzzle,))) as player:
        await player.press("i", "i")
        assert player.words().startswith("Not 1 here")
        assert "sees 1 2 along (1,2) (2,2) (2,1)" in player.words()
        assert all(glyph in player.words("map") for glyph in ("1?", "@", "&"))
        await player.press("i", "i")
        assert player.words() == "So (1,2)→(2,2) is 2."
        assert "?" not in player.words("map") and paint_of(player) == puzzle.start


def test_a_board_won_as_a_lesson_has_its_stars_in_the_list_of_fewest():
    lesson = next(one for one in every_lesson() if one.fields.get("generated") == "fewest-corridor")
    with closing(Store()) as store:
        store.record(Result(date.today(), "lesson", lesson.id, "fewest", True, 2, over_par=1))
        entries = fewest_entries(Profile(store, Settings(), date.today))
    won = [(e.puzzle.id, e.stars, e.best - e.puzzle.colors) for e in entries if e.stars]
    assert won == [("fewest-corridor", 2, 1)]


@pytest.mark.parametrize("paint", [(0, 0, 0, 0), (0, 1, 2, 3), (0, 1, 2, 0)])
def test_any_painted_board_can_be_followed(paint):
    board = Outline(Lattice((2, 2), False), 1, tiles=True).board(paint)
    with closing(Store()) as store:
        playing = FollowPainting(board).open(Profile(store, Settings(), date.today))
    assert (playing.sitting.puzzle.mode, playing.sitting.puzzle.board) == ("follow", board)
