"""A file as people really save it reads the same as the clean one, or says why not."""

import codecs
import io
import json

import pytest

from blindwalk import InputError, InputWarning, puzzle_json, read_graph, read_puzzles
from blindwalk.formats.graphs import edge_lists
from blindwalk.formats.maps.read import read_maze
from blindwalk.formats.sequences.read import MAX_WALK, parse_colors, read_walks
from blindwalk.formats.text import MAX_BYTES
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.palette import Palette
from tests.boards import scheme_board

pytestmark = pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")

PUZZLE = """{"format": 1, "title": "Café",
"board": {"scheme": "color2", "shape": [9, 9]},
"mode": "steer", "start": [4, 2]}
"""
EDGES = "from,to,color\nsalón,hall,red\nhall,3,Blue\n3,salón,red\n"


def edges(path):
    graph = read_graph(path)
    return [(tail, head, str(graph.palette.name(c)).lower()) for tail, head, c in graph.edges()]


READERS = {
    "walks": (
        lambda path: read_walks(path, Palette(12)),
        "1,6,4,11\n0,3\n",
        [[1, 6, 4, 11], [0, 3]],
    ),
    "column": (lambda path: read_walks(path, Palette(12)), "1\n6\n4\n", [[1, 6, 4]]),
    "edges": (
        edges,
        EDGES,
        [("3", "salón", "red"), ("hall", "3", "blue"), ("salón", "hall", "red")],
    ),
    "maze": (
        lambda path: read_maze(path).floor.astype(int).tolist(),
        "#..\n..#\n",
        [[1, 0], [1, 1], [0, 1]],
    ),
    "puzzle": (
        lambda path: [(p.title, str(p.decoder), p.start) for p in read_puzzles(path)],
        PUZZLE,
        [("Café", "color2 9×9, t = 4", (4, 2))],
    ),
}
SAVED = {
    "utf-8 with mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "utf-32 unmarked": lambda text: text.encode("utf-32-le"),
    "utf-32 big-endian, unmarked": lambda text: text.encode("utf-32-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "blank rows": lambda text: ("\n \n" + text.replace("\n", "\n\n")).encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "fenced": lambda text: f"```text\n{text}```\n".encode(),
    "ctrl-z": lambda text: (text + "\x1a").encode(),
}


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("way", SAVED)
def test_encodings_and_line_ends(saved, reader, way):
    read, text, expected = READERS[reader]
    assert read(saved(SAVED[way](text))) == expected


@pytest.mark.parametrize(
    ("reader", "text"),
    [
        ("walks", "1;6;4;11\n0;3;;\n"),
        ("walks", "1\t6\t4\t11\n0\t3\t\t\n"),
        ("walks", "  1  6 4 11\n0, 3\n"),
        ("walks", '"1","6","4","11"\n,,,\n"0","3"\n'),
        ("walks", "1.0,6.0,4.0,11.0\n0.0,3.0\n"),
        ("walks", "1,0;6,0;4,0;11,0\n0,0;3,0\n"),
        ("walks", "sep=;\nWalks of 2026;;;\nc1;c2;c3;c4\n1;6;4;11\n0;3\n"),
        ("walks", "# my walks\n[1, 6, 4, 11]\n[0, 3]\n"),
        ("walks", "walk,Colors\n1,1 6 4 11\n2,0 3\n"),
        ("walks", "[[1, 6, 4, 11], [0, 3]]"),
        ("walks", "walk,color\na,1\na,6\na,4\na,11\nb,0\nb,3\n"),
        ("walks", "id,c1,c2,c3,c4\n7,1,6,4,11\n8,0,3,,\n"),
        ("walks", ",1,6,4,11\n,0,3\n"),
        ("walks", "1.000000e+00 6E+00 4.0e+00 1.100000e+01\n0 3\n"),
        (
            "edges",
            'from,to,color,note\nsalón,hall,red,"two\nlines"\nhall,3,blue,5" wide\n3,salón,red\n',
        ),
        ("maze", "#  \n  #\n"),
        ("maze", "#,,\n,,#\n"),
        ("column", "COLOUR\n1\n6\n4\n"),
        ("column", "Monday's walk\n\nstep;color\n1;1\n2;6\n3;4\n"),
        ("column", "step color\n1 1\n2 6\n3 4\n"),
        ("column", "1,\n6,\n4,\n"),
        ("edges", EDGES.replace(",", ";")),
        ("edges", EDGES.replace(",", "\t")),
        ("edges", EDGES.replace(",", "  ")),
        ("edges", EDGES.replace(",", " , ")),
        ("edges", "Our house,,\n,,\n" + EDGES.replace("from,to,color", '"From","TO","Colour"')),
        ("edges", EDGES.replace("hall,3", "hall,3.0").replace("salón,red", "salón,RED")),
        ("edges", EDGES.replace("salón,hall", "salo\u0301n,hall")),
        ("edges", "color,note,to,from\nred,,hall,salón\nblue,x,3,hall\nred,,salón,3\n"),
        ("edges", EDGES + EDGES),
        ("maze", "%..\n..\n"),
        ("maze", "@ S\nG.@\n"),
        ("maze", "My maze #1\n#..\n..#\n"),
        ("maze", "#,.,.\n.,.,#\n"),
        ("maze", "#\t.\t.\n\t\t#\n"),
        ("maze", "# . .\n. . #\n"),
        ("maze", "type octile\nheight 2\nwidth 3\nmap\nT.G\nS.W\n"),
        ("maze", "TYPE octile\nHeight\t2.0\nWIDTH 3\nMap\no.g\n..@\n"),
        (
            "puzzle",
            PUZZLE.replace("[9, 9]", '"9×9"').replace("color2", "Color2").replace("steer", "STEER"),
        ),
        (
            "puzzle",
            PUZZLE.replace("[9, 9]", "[9.0, 9.0]").replace("1,", "1.0,").replace("[4, 2]", '"4,2"'),
        ),
        (
            "puzzle",
            PUZZLE.replace("board", "Board")
            .replace("start", "START")
            .replace('"mode": "steer"', '"walk": null'),
        ),
        ("puzzle", f"[{PUZZLE}]"),
    ],
)
def test_other_spellings(saved, reader, text):
    read, _, expected = READERS[reader]
    assert read(saved(text)) == expected


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [
        ("walks", "1 6\n1 12\n", "line 2: '12' is not a color"),
        ("walks", "l 6 4 11\n1 6\n", "line 1: 'l' is not a color"),
        ("walks", "1,,4\n", "line 1: an empty cell"),
        ("walks", '1\n"1,004"\n', "line 2: '1,004' could be one color or several"),
        ("walks", "1,6\n,6,4\n", "line 2: an empty cell"),
        ("walks", ",0\n0,1\n1,6\n", "line 2: this row starts further left"),
        ("walks", "step,color\n1,1\n2,\n3,4\n", "line 3: an empty cell"),
        ("walks", "#DIV/0!,6,4,11\n0,3\n", "line 1: '#DIV/0!' is not a color"),
        ("walks", "color\nNaN\n1\n#N/A\n", "line 2: 'NaN' is not a color"),
        ("walks", "1\n#N/A\n", "line 2: '#N/A' is not a color"),
        ("walks", "1E+01\n", r"line 1: '1E\+01' is not a color"),
        ("walks", "color\n", "no colors were found"),
        ("maze", ".#\n#.\n", "no two floor cells"),
        ("puzzle", '{"format": NaN, "board": {}}', "expected int"),
        ("puzzle", '{"shape": [2], "edges": []}', "goes with --graph"),
        ("walks", "3.5\n", "line 1: '3.5'"),
        ("walks", "nothing here\n", "line 1: 'nothing'"),
        ("walks", " \n", "the file is empty"),
        ("walks", b"PK\x03\x04\x14\x00\x00\x00\x08\x00\x00\x00!\x00", "not a text file"),
        ("edges", "a,b,red,1\n", "line 1: expected a header"),
        ("edges", "from,to,color\n", "no edges"),
        ("edges", "from,to,color\na,b,red\na,b\n", "line 3: an edge needs"),
        ("edges", "from,to,color\n0,0,0,1,red\n", "line 2: 5 cells under 3 columns"),
        ("edges", 'from,to,color\n"a,b,red\n', "line 2: a quotation mark"),
        ("edges", "from,to,color\nящик,b,1\n".encode("cp1251"), "line 2: the code page"),
        ("edges", 'from,to,color\n"[0,0]","[0,1]",1\n"[0,0]","[0,1]",2\n', "line 3: .* two colors"),
        (
            "edges",
            '{"shape": [2], "edges": [{"from": [0], "to": [2], "color": 0}]}',
            "edge 1: .* off the board",
        ),
        ("maze", "..#\n.+.\n", r"line 2: '\+' is neither"),
        ("maze", "#..\t#\n", "line 1: a tab"),
        ("maze", "type octile\nheight 3\nwidth 2\nmap\n..\n..\n", "line 2: the height is 2"),
        ("maze", "type octile\nheight 2\nwidth 2\nmap\n..\n.\n", "line 6: the width is 1"),
        ("puzzle", PUZZLE[:-20], "line 3: not valid JSON"),
        ("puzzle", PUZZLE.replace("[4, 2]", "[4, 9]"), r"line 3: \(4,9\) is off the board"),
        ("puzzle", PUZZLE.replace("[4, 2]", "[4, 2.5]"), "line 3: expected int"),
        ("puzzle", PUZZLE.replace("color2", "colour"), "line 2: unknown scheme"),
        ("puzzle", PUZZLE.replace("steer", "follow"), 'needs a "walk"'),
        (
            "puzzle",
            PUZZLE.replace('"format": 1', '"format": 4'),
            "line 1: format 4 comes from a newer",
        ),
        ("puzzle", PUZZLE.replace('"title"', '"Mode"'), "'mode' is given twice"),
        (
            "puzzle",
            PUZZLE.replace('"steer", "start": [4, 2]', '"follow", "walk": [[0, 0], [1, 1]]'),
            "not neighbors",
        ),
        (
            "puzzle",
            PUZZLE.replace(
                '"steer", "start": [4, 2]', '"follow", "walk": [[0, 0], [1, 0]], "colors": [1]'
            ),
            "not those",
        ),
        ("puzzle", "[]", "no puzzle"),
        ("puzzle", "7", "expected object"),
    ],
)
def test_the_message_names_the_file_the_line_and_the_cause(saved, reader, content, cause):
    with pytest.raises(InputError, match=rf"input\.txt: .*{cause}"):
        READERS[reader][0](saved(content))


@pytest.mark.parametrize(
    ("reader", "make", "cause"),
    [
        ("walks", lambda: "0 " * (MAX_WALK + 1), "walk is too long"),
        ("walks", lambda: "0\n" * (MAX_WALK + 1), "walk is too long"),
        ("walks", lambda: b"0" * (MAX_BYTES + 1), "file is too large"),
        ("maze", lambda: ("." * 2000 + "\n") * 1100, "too large"),
        ("puzzle", lambda: '{"a":' * 50_000, "nested too deeply"),
        ("puzzle", lambda: PUZZLE.replace("4, 2", "9" * 5000), "far too long"),
        (
            "puzzle",
            lambda: PUZZLE.replace(
                '"steer", "start": [4, 2]', f'"follow", "walk": {[[0, 0], [0, 1]] * 501}'
            ),
            "walk is too long",
        ),
    ],
)
def test_limits(saved, reader, make, cause):
    with pytest.raises(InputError, match=cause):
        READERS[reader][0](saved(make()))


@pytest.mark.parametrize(
    ("reader", "content", "remark"),
    [
        ("walks", "Monday\n1 6\n", "line 1: skipped 'Monday'"),
        ("edges", EDGES.replace("salón,red", "salón,RED"), "line 4: 'RED' and 'red' .* one color"),
        ("edges", 'from,to,color\n"0,0","1,0",a\n"1,0","2,1",b\n', "line 3: .* not neighbors"),
        ("column", '1\n""\n6\n', "line 2: no color here"),
        ("edges", EDGES.encode("cp1252"), "line 2: not UTF-8"),
        ("edges", EDGES.replace("hall,3", "Hall,3"), "line 3: 'Hall' and 'hall'"),
        (
            "puzzle",
            PUZZLE.replace('"mode"', '"budgte": 3, "mode"'),
            "line 3: ignored the unknown key 'budgte'",
        ),
    ],
)
def test_an_assumption_is_never_silent(saved, reader, content, remark):
    with pytest.warns(InputWarning, match=remark):
        READERS[reader][0](saved(content))


def test_half_a_surrogate_pair_is_replaced_wherever_it_stands(saved):
    (puzzle,) = read_puzzles(saved(PUZZLE.replace("Café", r"\ud800 \ud83d\ude00 \\ud800")))
    assert puzzle.title == "\ufffd 😀 \\ud800"
    with pytest.raises(InputError, match="expected int"):
        read_puzzles(saved(PUZZLE.replace("9, 9", r'"\ud800"')))


def test_a_walk_typed_with_the_games_labels():
    palette = Palette.of([0, 1, 2])
    assert parse_colors(["1,0", "2.0"], palette) == [1, 0, 2]
    assert parse_colors(["A", "b,C", "ABBA", "2"], palette) == [0, 1, 2, 0, 1, 1, 0, 2]


@pytest.mark.parametrize("write", [edge_lists.write_json, edge_lists.write_csv])
@pytest.mark.parametrize(
    "graph",
    [
        scheme_board("colord", (3, 2, 2)),
        scheme_board("residue", (5,)),
        Graph([("=1+1", 'a,"b"', "-red"), ("'=x", "@home", "+"), ("#1", "007", "a;b")]),
    ],
)
def test_what_color_writes_is_read_back(saved, write, graph):
    write(graph, file := io.StringIO())
    named = [
        [(u, v, g.palette.name(c)) for u, v, c in g.edges()]
        for g in (graph, read_graph(saved(file.getvalue())))
    ]
    assert named[0] == named[1]


def test_a_format_1_file_with_every_key(saved):
    document = {
        "format": 1, "title": "Kept", "lesson": "As it was.", "mode": "follow", "budget": 9,
        "board": {"scheme": "residue", "shape": [3, 3], "t": 2,
                  "walls": [[2, 2]], "cuts": [[[0, 0], [1, 0]]]},
        "show_map": False, "difficulty": "easy", "family": "reckon", "id": "mine", "par": 2,
        "walk": [[1, 0], [0, 0], [0, 1]], "colors": [7, 3], "answer": [0, 1],
    }  # fmt: skip
    (puzzle,) = read_puzzles(saved(json.dumps(document)))
    assert json.loads(json.dumps(puzzle_json(puzzle))) == document
