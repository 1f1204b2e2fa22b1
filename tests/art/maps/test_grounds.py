"""Every ground is drawn whole: each link or tile in its place, and nothing on top of another."""

import random
import re
from xml.etree import ElementTree

import pytest

from blindwalk import Board, Lattice, Observation, make_scheme
from blindwalk.pictures.board import board_svg
from blindwalk_tui.art.lines import ASCII, text_of, width_of
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.layers import Layers
from blindwalk_tui.art.maps.portals import portal_ends
from blindwalk_tui.art.maps.printed_map import draw_whole
from blindwalk_tui.art.maps.single_map import SingleMap
from tests import reference
from tests.boards import GROUNDS, random_ground, random_portals

ROOMS = [(56, 18), (110, 36)]
DEALT = [
    random_ground(random.Random(n), ground, (5, 4), colors, directed)
    for n, ground in enumerate(GROUNDS)
    for colors, directed in ((3, False), (3, True), (12, False))
]
SCHEMED = [
    Board(make_scheme(name, shape, lattice=kind))
    for name, shape, kind in (
        ("residue", (4, 4), "triangular"),
        ("corner", (5, 5), "hexagonal"),
        ("color2", (5, 5), "square"),
        ("mosaic", (6, 5), "square"),
        ("mosaic", (3, 2, 2), "square"),
    )
]
SCHEMED[2] = SCHEMED[2].with_portals(random_portals(random.Random(0), SCHEMED[2], 3))


def lit_text(lines):
    return "".join(
        text for runs in lines for text, ink in runs if ink.startswith(("lit", "bright"))
    )


def assert_nothing_overlaps(canvas):
    cells = [(y, x + n) for (y, x), (text, _) in canvas._pieces.items() for n in range(len(text))]
    assert len(cells) == len(set(cells))
    assert min(x for _, x in cells) >= 0


@pytest.mark.parametrize("board", DEALT + SCHEMED, ids=repr)
@pytest.mark.parametrize("room", ROOMS)
@pytest.mark.parametrize("strokes", [True, False])
def test_each_move_lights_its_own_color_on_one_map(board, room, strokes):
    view = SingleMap(board, letters=True, strokes=strokes)
    view.fit(*room)
    assert_nothing_overlaps(view.canvas)
    for tail, head, color in reference.arcs(board):
        if not (tail in view.canvas.spots and head in view.canvas.spots):
            continue
        lines = view.lines(Overlay({tail: ("@", "cursor")}, walks=[(tail, head)]))
        shown = re.findall(
            r"[0-9A-D]+", lit_text(lines).upper().encode("ascii", "replace").decode()
        )
        # A stroke or the list of portals may tell the color in place of a label.
        untold = strokes or not board.lattice.adjacent(tail, head)
        assert shown == [board.palette.label(color)] or (untold and lit_text(lines) and not shown)
        ((row, column),) = view.canvas.spots[tail]
        assert text_of(lines[row])[column] == "@"
        assert view.canvas.node_at(column, row) == tail
    lines = view.lines(Overlay())
    assert len(lines) <= room[1]
    assert max(map(width_of, lines)) <= view.extent[0] <= room[0]
    assert "".join(map(text_of, lines)).translate(ASCII).isascii()


@pytest.mark.parametrize("board", SCHEMED, ids=repr)
def test_a_layer_lights_every_place_of_a_color_and_no_other(board):
    view = Layers(board, board.coloring)
    view.fit(150, 60)
    assert view.whole
    assert_nothing_overlaps(view.canvas)
    arcs = [arc for arc in reference.arcs(board) if board.lattice.adjacent(*arc[:2])]
    for color in {color for *_, color in arcs}:
        places = {head if board.tiles else min(tail, head) for tail, head, c in arcs if c == color}
        lit = lit_text(view.lines(Overlay(lit=[Observation(color)])))
        assert re.findall(r"[0-9]+", lit) == [str(color)] * len(places)


def test_colors_of_one_layer_take_different_hues_while_any_is_free():
    board = Board(make_scheme("colord", (3, 3), t=4))
    view = Layers(board, board.coloring)
    view.fit(150, 60)
    inks = {
        text.strip(): ink for runs in view.lines(Overlay()) for text, ink in runs if "band" in ink
    }
    for direction in range(4):
        colors = set(board.exits[direction].tolist()) - {-1}
        assert len({inks[str(color)] for color in colors}) == len(colors)


def test_a_honeycomb_looks_like_one():
    board = random_ground(random.Random(0), ("hexagonal", False, 0), (4, 3), 1, keep=1)
    view = SingleMap(board, letters=False)
    view.fit(24, 6)
    rows = [text_of(runs).rstrip() for runs in view.lines(Overlay())]
    assert rows[:5] == [
        "    2 •───•       •",
        "     ╱     ╲     ╱",
        "  1 •       •───•",
        "     ╲     ╱",
        "0     •───•",
    ]


@pytest.mark.parametrize("board", DEALT + SCHEMED, ids=repr)
def test_print_has_every_node_and_both_ends_of_every_portal(board):
    svg = ElementTree.fromstring("".join(board_svg(board)))
    shapes = [e for e in svg if e.tag.endswith("circle") or e.get("fill-opacity")]
    assert len(shapes) == len(board.ranks())
    for printed in "".join(svg.itertext()), "".join(map(text_of, draw_whole(board, 100))):
        assert len(re.findall("[α-ω]", printed)) == 2 * len(board.portals)  # noqa: RUF001


def drawn(board, room):
    view = SingleMap(board, letters=False)
    view.fit(*room)
    return view.canvas, [text_of(row).ljust(room[0]) for row in view.lines(Overlay())]


@pytest.mark.parametrize("room", [(40, 12), (56, 18), (110, 36)])
def test_a_line_joins_each_two_neighboring_tiles_of_a_honeycomb(room):
    board = next(b for b in DEALT if b.tiles and b.lattice.kind == "hexagonal")
    canvas, rows = drawn(board, room)
    links = {
        frozenset(arc[:2]) for arc in reference.arcs(board) if board.lattice.adjacent(*arc[:2])
    }
    spots = [[canvas.spots[node][0] for node in link] for link in links]
    along_a_row = sum(a[0] == b[0] for a, b in spots)
    text = "\n".join(rows)
    assert len(re.findall("─+", text)) == along_a_row
    slashes = text.count("╱") + text.count("╲")
    assert slashes in (len(links) - along_a_row, 2 * (len(links) - along_a_row))


@pytest.mark.parametrize("board", [b for b in DEALT if b.tiles and b.portals])
@pytest.mark.parametrize("room", ROOMS)
def test_a_portals_exit_is_written_on_its_tile(board, room):
    canvas, _ = drawn(board, room)
    for head, portal in portal_ends(board).exits.items():
        if head in canvas.spots:
            assert portal.name in canvas.pieces_of(portal.edge).values()


@pytest.mark.parametrize("rows", [9, 13, 17, 30])
@pytest.mark.parametrize("colors", [2, 12])
def test_an_upright_arrowhead_is_on_its_link(rows, colors):
    edges = [((x, y), (x, y + 1), (x + y) % colors) for x in (0, 2) for y in range(3)]
    edges += [((1, y + 1), (1, y), (3 * y + 5) % colors) for y in range(3)]
    # One link with two colors makes room for two lanes everywhere.
    edges += [((0, 0), (1, 0), 0), ((1, 0), (0, 0), 1)] * (colors > 2)
    canvas, text = drawn(Board.from_edges(Lattice((3, 4)), edges), (56, rows))
    heads = [(x, c) for row in text for x, c in enumerate(row) if c in "▴▾▲▼"]
    columns = [canvas.spots[x, 0][0][1] for x in range(3)]
    assert sorted(x for x, _ in heads) == sorted(3 * columns)
    assert all((x == columns[1]) == (c in "▾▼") for x, c in heads)
