"""The pictures that Jupyter asks for, read back as XML."""

import dataclasses
import itertools
import json
import random
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import blindwalk as bw
from tests.boards import GROUNDS, random_ground, random_portals, scheme_board
from tests.commands.running import run

NASTY = '<script>&amp;"]]>\x1b\x00'


def elements(svg, tag):
    return [one for one in ElementTree.fromstring(svg) if one.tag.endswith("}" + tag)]


def words(thing):
    return " ".join(one.text for one in elements(thing._repr_svg_(), "text"))


def points(text):
    return [complex(int(x), int(y)) for x, y in re.findall(r"(-?\d+),(-?\d+)", text)]


def with_portals(name, kind, seed):
    board = scheme_board(name, (6, 5), None, kind)
    return board.with_portals(random_portals(random.Random(seed), board, 3))


@pytest.mark.parametrize("ground", GROUNDS, ids=str)
def test_a_verdict_marks_and_lists_its_twins_on_every_ground(ground):
    board = random_ground(random.Random(1), ground, (5, 4), 2, False)
    verdict = bw.check_board(board, 1)
    texts = [one.text for one in elements(verdict._repr_svg_(), "text")]
    assert (texts.count("X"), texts.count("Y")) == (1, 1)
    for twin in verdict.witness:
        assert " ".join(f"({x},{y})" for x, y in twin) in " ".join(texts)


@pytest.mark.parametrize("shape", [(6,), (4, 3), (3, 2, 2)])
def test_the_twins_end_on_their_own_nodes(shape):
    board = scheme_board("color2", shape)
    verdict = bw.check_board(board, 1)
    svg = verdict._repr_svg_()
    dots = [(one.get("cx"), int(one.get("cy")) + 5) for one in elements(svg, "circle")]
    letters = {one.text: (one.get("x"), int(one.get("y"))) for one in elements(svg, "text")}
    ends = [dots[board.lattice.rank(twin[-1])] for twin in verdict.witness]
    assert [letters["X"], letters["Y"]] == ends


def test_a_verdict_keeps_to_its_fields():
    verdict = bw.check_board(scheme_board("color2", (4, 4)), 3)
    rebuilt = bw.Verdict(**dataclasses.asdict(verdict))
    assert json.loads(json.dumps(dataclasses.asdict(verdict)))["observable"] is False
    assert (rebuilt, hash(rebuilt), rebuilt._repr_svg_()) == (verdict, hash(verdict), None)


@pytest.mark.parametrize("names", [("a", "b"), (1, 2), ((0, 1), (5, 5))])
def test_graphs_and_designs_draw_with_any_names(names):
    graph = bw.Graph([(*names, "red"), (*names[::-1], "red")])
    assert "Both loop back" in words(bw.check_graph(graph))
    assert "Yes" in words(bw.check_graph(bw.Graph([(*names, "red"), (*names[::-1], "tan")])))
    assert "with 2 colors. No coloring has fewer." in words(bw.design(graph))


def test_a_board_is_the_picture_that_the_command_writes():
    written = run("color --scheme corner --shape 4x3 --format svg")[1]
    assert scheme_board("corner", (4, 3))._repr_svg_() == written.replace("\n", "")


def test_a_puzzle_depends_on_its_secret_only_through_the_colors_seen():
    board = scheme_board("color2", (9, 9))
    assert len({bw.Puzzle(board, start=(x, x))._repr_svg_() for x in range(9)}) == 1
    twins = bw.check_board(board, 3).witness
    for ask in "node", "count", "known":
        puzzles = [bw.Puzzle(board, walk=twin, ask=ask) for twin in twins]
        assert puzzles[0]._repr_svg_() == puzzles[1]._repr_svg_()
        assert " ".join(map(str, puzzles[0].colors)) in words(puzzles[0])


def test_a_puzzle_shows_nothing_past_last_call_and_no_hidden_map():
    board, lap = scheme_board("color2", (9, 9)), [(4, 2), (5, 2), (5, 3), (4, 3), (4, 2)]
    longer = bw.Puzzle(board, walk=[*lap, (3, 2)])
    assert longer._repr_svg_() == bw.Puzzle(board, walk=lap)._repr_svg_()
    assert elements(bw.Puzzle(board, walk=lap, show_map=False)._repr_svg_(), "circle") == []


def test_what_is_too_large_has_no_picture():
    huge = scheme_board("color2", (10**9, 10**9))
    ring = bw.Graph((n, (n + 1) % 100, "red") for n in range(100))
    things = huge, bw.Puzzle(huge, start=(0, 0)), ring, bw.check_graph(ring)
    assert [thing._repr_svg_() for thing in things] == [None] * 4


def test_users_text_stays_text():
    graph = bw.Graph([(NASTY, "b", NASTY), ("b", NASTY, NASTY)])
    board = bw.Board.from_edges(bw.Lattice((3,)), [((0,), (1,), NASTY), ((1,), (2,), "b")])
    titled = bw.Puzzle(scheme_board("color2", (3, 3)), start=(0, 0), title=NASTY)
    for thing in graph, bw.check_graph(graph), board, titled:
        assert '<script>&amp;"]]>\\x1b\\x00' in words(thing)


def test_the_drawing_code_is_loaded_only_to_draw():
    script = """
import sys, blindwalk as bw
assert "blindwalk.pictures" not in sys.modules
assert bw.Board(bw.make_scheme("color2", (3, 3)))._repr_svg_()
assert not {"rich", "textual", "typer", "blindwalk_tui"} & sys.modules.keys()
"""
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize("kind", ["square", "triangular", "hexagonal"])
@pytest.mark.parametrize("name", ["residue", "corner"])
def test_portals_keep_clear_of_labels_rulers_and_each_other(name, kind):
    for seed in range(8):
        svg = with_portals(name, kind, seed)._repr_svg_()
        texts = [(t.text, int(t.get("x")), int(t.get("y"))) for t in elements(svg, "text")]
        tags = [text for text in texts if not text[0][0].isdigit()]
        assert len(tags) == 6
        for tag, other in itertools.product(tags, texts):
            reach = 4.5 * (len(tag[0]) + len(other[0]))
            assert tag is other or abs(tag[1] - other[1]) >= reach or abs(tag[2] - other[2]) >= 14
        arcs = [points(one.get("d")) for one in elements(svg, "path")]
        for (start, bend, end), (tail, _, _) in itertools.permutations(arcs, 2):
            shares = (n / 100 for n in range(101))
            curve = ((1 - t) ** 2 * start + 2 * t * (1 - t) * bend + t * t * end for t in shares)
            # One portal may end where another starts.
            assert abs(end - tail) < 11 or min(abs(point - tail) for point in curve) > 12
