"""Whatever is in a file, a reader gives a result or an InputError.

For a long run: pytest tests/formats/test_fuzz.py --hypothesis-profile thorough
"""

import contextlib
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blindwalk import InputError, from_id, locate
from blindwalk.formats.graphs.read import parse_graph
from blindwalk.formats.maps.read import parse_maze
from blindwalk.formats.sequences.read import parse_walks
from blindwalk.formats.text import decode
from blindwalk.kinds.catalog import parse_any
from blindwalk.kinds.walk.file import puzzle_json
from blindwalk.kinds.walk.solution import worked_solution
from blindwalk.lattice.palette import Palette
from blindwalk_tui.settings import parse_settings
from tests.formats.notes import CASES

pytestmark = pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")

PIECES = [
    *"\n\t ,;|\"'[]{}()=:#.-+0123x@\\",
    "\xa0",
    "²",
    "é",
    "9" * 30,
    "1e999",
    "null",
    "true",
    "map",
    "color",
    "\r",
    "\0",
    "->",
    "_",
    "$",
]
PUZZLES = [
    {"board": {"scheme": "color2", "shape": [4, 4], "walls": [[3, 3]], "cuts": [[[0, 0], [1, 0]]]},
     "start": [1, 2], "budget": 4, "title": "a"},
    {"board": {"shape": [3], "directed": False, "edges": [{"from": [0], "to": [1], "color": "a"},
                                                          {"from": [1], "to": [2], "color": 1}]},
     "walk": [[0], [1]], "ask": "twin"},
    {"board": {"scheme": "corner", "shape": [3, 3], "t": 1}, "colors": [0, 2],
     "show_map": False, "ask": "signs"},
]  # fmt: skip


def use_puzzle(text):
    puzzle = parse_any(text)
    assert parse_any(json.dumps(puzzle_json(puzzle))).fingerprint == puzzle.fingerprint
    return worked_solution(puzzle)


SAMPLES = [
    (lambda text: parse_walks(text, Palette(12)), "Walks\nstep,color\n1,6\n2,11\n"),
    (lambda text: parse_walks(text, Palette.of(["red", 0])), "red 0\nred,red\n"),
    (
        lambda text: locate(parse_graph(text), [0]),
        'from,to,color\n"[0,0]","[0,1]",red\n"[1,1]","[0,1]",2\n',
    ),
    (lambda text: locate(parse_graph(text), [0]), json.dumps(PUZZLES[1]["board"])),
    (parse_maze, "type octile\nheight 2\nwidth 3\nmap\n.@.\n...\n"),
    (parse_maze, "A maze\n#,.,#\n.,.,.\n"),
    (parse_maze, "2 2\n+--+--+\n|S    |\n+  +--+\n|     |\n+--+--+\n"),
    (parse_maze, " _ _\n|  _|\n|_ _|\n"),
    (parse_maze, "; 1\n#####\n#@$.#\n#####\n"),
    (parse_maze, "[[1. 0. 0.]\n [0. 0. 1.]]\n"),
    (lambda text: parse_walks(text, Palette(12)), "array([[1, 6],\n [4, '11']], dtype=int8)"),
    (lambda text: parse_walks(text, Palette(12)), "walk,step,color\na,1,6\nb,1,3\n,2,0\n"),
    (parse_graph, "# x\n(0, 0) (0, 1) {'color': 1}\n"),
    (parse_graph, "# x\na b red # y\n#c a 2\n"),
    (parse_graph, 'strict digraph { shape=2; s [shape=point] s -> 0; 0 -> {1} [label="a"] }'),
    (parse_graph, 'graph { subgraph s {a} b -- subgraph s {} [color="red:.5 1 1", dir=back] }'),
    (parse_graph, (CASES / "yed-colors.graphml").read_text()),
    (parse_graph, (CASES / "gephi-viz-color.gexf").read_text()),
    (lambda text: parse_maze(text, "17,3"), "a,b,c\n17,-1,-1,\n3,0,17\n"),
    (parse_maze, "2,3\n4\n100\n...\n.@.\n"),
    (parse_graph, "graph [ node [ id 1 ] edge [ source 1 target 1 color 2 ] ]"),
    (parse_graph, '{"nodes": [{"id": 1}], "links": [{"source": [0], "target": [1], "color": 2}]}'),
    (parse_settings, 'theme = "dark"\n[keys]\nguess = ["g", "f2"]\n'),
    (from_id, "bw1-residue-3x3-t2-fan-k3x9q7ab"),
    *((use_puzzle, json.dumps(puzzle)) for puzzle in PUZZLES),
]
VALUES = st.recursive(
    st.sampled_from(
        [
            None,
            True,
            -1,
            0,
            1,
            2,
            3,
            2.5,
            10**9,
            10**30,
            "",
            "a",
            "2x2",
            "mod3",
            "colord",
            "node",
            "count",
            "bound",
            "\ud800",
        ]
    ),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["from", "to", "color", "shape"]), inner)
    ),
    max_leaves=5,
)


def survives(read, content):
    with contextlib.suppress(InputError):
        assert read(content) is not None


def test_the_samples_are_read_as_they_stand():
    for read, text in SAMPLES:
        assert read(text) is not None, text


@pytest.mark.parametrize(("read", "text"), SAMPLES)
@given(
    edits=st.lists(
        st.tuples(st.integers(0, 400), st.integers(0, 4), st.sampled_from(["", *PIECES])),
        min_size=1,
        max_size=4,
    )
)
def test_edited_samples(read, text, edits):
    for place, length, piece in edits:
        place %= len(text) + 1
        text = text[:place] + piece + text[place + length :]
    survives(read, text)


@given(st.sampled_from(PUZZLES), st.data())
def test_puzzles_with_any_value_anywhere(puzzle, data):
    part = puzzle = json.loads(json.dumps(puzzle))
    while True:
        key = data.draw(st.sampled_from(list(part) if isinstance(part, dict) else range(len(part))))
        if not isinstance(part[key], dict | list) or not data.draw(st.integers(0, 3)):
            break
        part = part[key]
    part[key] = data.draw(VALUES)
    survives(use_puzzle, json.dumps(puzzle))


@given(
    st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"\0\0\xfe\xff"]), st.binary(max_size=40)
)
def test_any_bytes(mark, data):
    survives(decode, mark + data)
