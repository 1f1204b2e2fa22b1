import itertools
import random
import re

import pytest
from rich.cells import cell_len

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.palette import Palette
from blindwalk.pictures.inks import print_color
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import ASCII, text_of, wrap
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.single_map import SingleMap
from blindwalk_tui.art.themes import THEMES, pick_theme
from tests import reference
from tests.art import vision
from tests.boards import cases, random_board, scheme_board

SHAPES = [(6,), (4, 3), (3, 2, 2), (2, 2, 2, 2)]
BOARDS = [
    scheme_board(*case) for case in cases(SHAPES) if case[2] in (1, len(case[1]), 2 * len(case[1]))
]
BOARDS += [random_board(random.Random(n), s, 3, n > 0, 0.7) for s in SHAPES for n in range(3)]


@pytest.mark.parametrize("board", BOARDS)
@pytest.mark.parametrize("room", [(75, 25), (120, 40), (250, 80)])
def test_every_edge_is_drawn_with_its_label_and_nothing_overlaps(board, room):
    view = SingleMap(board)
    view.fit(*room)
    for tail, head, color in reference.arcs(board):
        view.show(min(tail, head))
        if head[:2] + min(tail, head)[2:] not in view.canvas.spots and board.lattice.d > 1:
            continue
        lines = view.lines(Overlay({min(tail, head): ("@", "cursor")}, walks=[(tail, head)]))
        lit = "".join(text for runs in lines for text, ink in runs if ink.startswith("lit"))
        assert re.findall(r"[0-9A-D]+", lit) == [board.palette.label(color)]
        row, column = view.canvas.spots[min(tail, head)][0]
        assert text_of(lines[row])[column] == "@"
        assert view.canvas.node_at(column + 1, row) == min(tail, head)
    rows = list(map(text_of, lines))
    assert len(rows) <= room[1]
    assert max(map(len, rows)) <= room[0]
    assert "".join(rows).translate(ASCII).isascii()
    labels = {board.palette.label(color) for _, _, color in reference.arcs(board)}
    numbers = set(re.findall(r"\d+", "\n".join(rows))) - set("0123456")
    assert numbers <= labels


def test_arrowheads_point_the_way_that_edges_run():
    view = SingleMap(scheme_board("color2", (2, 2)))
    view.fit(12, 4)
    rows = [text_of(runs).strip() for runs in view.lines(Overlay())]
    assert rows == ["1 •◂2─0▸•", "4▴▾6  4▴▾6", "0 •◂2─0▸•", "0     1"]
    lit = view.lines(Overlay(lit=[Observation(2)]))
    assert [text for runs in lit for text, ink in runs if ink.startswith(("lit", "bright"))] == [
        "◂",
        "2",
    ] * 2


def test_an_edge_named_green_is_drawn_green():
    palette = Palette.of(["Green", "red"])
    assert [print_color(palette, color) for color in (0, 1)] == ["#008700", "#d70000"]


@pytest.mark.parametrize("others", [["mauve"], ["amber", 7], list("abcdefghij")])
def test_blue_is_drawn_blue_whatever_the_other_colors_are_called(others):
    palette = Palette.of(["blue", *others])
    inks = [print_color(palette, color) for color in range(palette.size)]
    assert inks[palette.parse("blue")] == "#005fd7"
    assert len(set(inks)) == palette.size


def test_only_what_is_visible_is_computed():
    board = scheme_board("colord", (10**9, 10**9))
    view = SingleMap(board)
    view.fit(56, 18)
    view.show((10**9 - 1, 10**9 - 1))
    assert str(board.color((10**9 - 2, 10**9 - 1), 0)) in "".join(
        map(text_of, view.lines(Overlay()))
    )
    assert len(view.canvas.spots) < 50


def test_users_text_is_made_safe_and_wraps_by_cells():
    assert safe("a\x1b[31m\x9b\u202eb\nc é") == r"a\x1b[31m\x9b\u202eb c é"
    rows = [text_of(row) for row in wrap("紫色" * 20 + " and some words", 11)]
    assert max(map(cell_len, rows)) <= 11
    assert "".join(rows).replace(" ", "") == "紫色" * 20 + "andsomewords"


@pytest.mark.parametrize("name", ["dark", "light", "colorblind", "colorblind-light"])
def test_contrast_and_separation(name):
    theme = THEMES[name]
    inks = [*theme.hues, theme.text, theme.dim, theme.accent, theme.good, theme.bad, theme.gold]
    for seen in vision.VISIONS if "colorblind" in name else ["normal"]:
        assert min(vision.contrast(ink, theme.background, seen) for ink in inks) >= 4.5
        assert vision.separation(theme.hues, seen) >= 20
    assert vision.separation(theme.hues[:4]) >= 45
    assert vision.contrast("#000000", "#ffffff") == pytest.approx(21)


def test_sixteen_colors_keep_four_hues_apart():
    for name, system in itertools.product(THEMES.keys() - {"mono"}, ["standard", "windows"]):
        theme = pick_theme(name, system, False)
        assert len({*theme.hues[:4], theme.background}) == 5
        assert not any(hue.startswith("#") for hue in theme.hues)
