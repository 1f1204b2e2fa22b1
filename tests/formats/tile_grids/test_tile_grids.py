"""A floor is the same floor however it was typed or saved, and what is written reads back."""

import io
import json
import random

import numpy as np
import pytest

from blindwalk import Board, InputError, Lattice
from blindwalk.formats.tile_grids.read import parse_tile_grid, read_tile_grid
from blindwalk.formats.tile_grids.write import write_tile_grid
from tests import reference
from tests.boards import random_tiles, scheme_board
from tests.commands.running import json_lines, output, run
from tests.formats.notes import noted

ROWS = ["RGGB", "G#BR", "BBRG"]
FLOOR = {(x, 2 - y): c for y, row in enumerate(ROWS) for x, c in enumerate(row) if c != "#"}


def tiles(board):
    nodes = reference.nodes(board.lattice.shape, board.lattice.kind)
    return {node: board.palette.name(board.tile(node)) for node in nodes if node in board}


def joined(between, before="", after=""):
    return "".join(f"{before}{between.join(row)}{after}\n" for row in ROWS)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        *((joined(mark), "") for mark in ["", " ", "  ", ",", ", ", ";", "\t", "|", "\uff0c"]),
        (joined("", "   ", "  "), ""),
        (joined("", '"', '"'), ""),
        (joined('","', '"', '"'), ""),
        (joined(",", ",,", ",,") + ",,,,,,,\n", ""),
        (joined(",").replace("#", ""), ""),
        (joined(",").replace("#", "-1"), ""),
        ("sep=;\n" + joined(";", after="\n"), ""),
        (joined(" | ", "| ", " |").replace("\n", "\n|---|---|---|---|\n", 1), ""),
        (json.dumps(list(map(list, ROWS)), indent=1), ""),
        (repr(np.array(list(map(list, ROWS)))), ""),
        (joined("").replace("#", " "), "line 2: read each space as a wall"),
        (joined("").replace("BB", "Bb"), "line 3: 'b' and 'B' are taken as one color"),
        ("The lab floor\n" + joined(""), "line 1: skipped 'The lab floor'"),
        ("Hall\n" + joined(""), "line 1: skipped 'Hall'"),
        ("Hall,,,\n" + joined(",") + "laid in May", "line 5: skipped 'laid in May'"),
        ("# the lab\n" + joined(" "), "line 1: skipped '# the lab'"),
        ("0,1,2,3\n" + joined(","), "skipped the numbers of the columns"),
        (",0,1,2,3\n0,R,G,G,B\n1,G,#,B,R\n2,B,B,R,G", "skipped the headings"),
        (",A,B,C,D\n3,R,G,G,B\n2,G,#,B,R\n1,B,B,R,G", "skipped the headings"),
        (joined("").replace("\n", "\n\n", 1), "line 2: skipped a blank line"),
    ],
)
def test_one_floor_in_every_form(text, note):
    board, notes = noted(parse_tile_grid, text)
    assert (board.lattice, tiles(board)) == (Lattice((4, 3), False), FLOOR)
    assert note in notes if note else not notes


@pytest.mark.parametrize(
    ("text", "walls", "expected", "note"),
    [
        ("dark red,7.0\n07,#00ff00", None, [7, "dark red", "#00ff00", 7], "taken as one color"),
        ("0,1\n2,3\n1,0", None, [1, 2, 0, 0, 3, 1], ""),
        ("red tan\nsky red", None, ["sky", "red", "red", "tan"], ""),
        ("⬜️🟥\n⬛🟥", None, ["⬛", "⬜", "🟥", "🟥"], ""),
        ("#X\n.#", "X", [".", "#", "#"], ""),
        ("17,4\n-1,5", "17", [-1, 5, 4], ""),
        ("AB\nC", None, ["C", "A", "B"], "line 2: this row has fewer than 2 cells"),
        ("A,B\nC,", None, ["C", "A", "B"], ""),
        ("1,NaN\n2,3", None, [2, 1, 3, "NaN"], "line 1: read 'NaN' as a color"),
        ("AB#C", None, ["A", "B"], "left out 1 tile with no link, such as (3,0)"),
        ("AB", "x", ["A", "B"], "none of the walls 'x'"),
        ("ABCA\nB  C\nC  A\nABCB", None, [*"ACBA", *"BB", *"CC", *"BACA"], "each space"),
    ],
)
def test_colors_and_walls(text, walls, expected, note):
    board, notes = noted(parse_tile_grid, text, walls)
    assert list(tiles(board).values()) == expected
    assert note in notes if note else not notes


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("R G B\nR B\nG G R", "line 2: 2 cells between spaces"),
        ("R,G\n#N/A,B", "line 2: '#N/A' is a spreadsheet's error"),
        ("RG\n?B", "line 2: '\\?' is no color"),
        ('R,"G\nB,B', "line 1: a quotation mark is not closed"),
        ("R#\n#G", "no two tiles"),
        ("##\n##", "no two tiles"),
        (",,\n,,", "no rows"),
        ("[[], []]", "no rows"),
        ("from,to,color\na,b,red", "goes with --graph"),
        ('{"shape": [2, 2]}', "goes with --graph"),
        ("R" * 2000 + "\nR" * 2000, "too large"),
    ],
    ids=lambda value: value[:20],
)
@pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_tile_grid(text)


def test_a_file_from_windows(saved):
    assert (
        tiles(read_tile_grid(saved(joined("\t").replace("\n", "\r\n").encode("utf-16")))) == FLOOR
    )


@pytest.mark.parametrize("kind", ["square", "triangular", "hexagonal"])
def test_what_is_written_reads_back(kind):
    rng = random.Random(kind)
    names = ["=1+1", "dark, red", 'a"b', 12, "-", "é"]
    shapes = [(5, 4), (3, 6)] + [(1, 4), (4, 1)] * (kind == "square")
    for shape in shapes * 5:
        floor = [node for node in reference.nodes(shape, kind) if rng.random() < 0.9]
        board = Board.from_tiles(Lattice(shape, False, kind), {n: rng.choice(names) for n in floor})
        file = io.StringIO()
        _, notes = noted(write_tile_grid, board, file)
        assert (f"--lattice {kind}" in notes) == (kind != "square")
        assert "=1+1" not in file.getvalue().replace("'=1+1", "")
        again = parse_tile_grid(file.getvalue(), kind=kind)
        assert (again.lattice, tiles(again)) == (board.lattice, tiles(board))


@pytest.mark.parametrize(
    ("board", "cause"),
    [
        (scheme_board("corner", (3, 3)), "on edges"),
        (scheme_board("mosaic", (3, 3, 3)), "two sides"),
        (random_tiles(random.Random(1), (4, 4), 3, keep=0.7), "walls between cells"),
        (parse_tile_grid("ABC").with_portals({(0, 0): (2, 0)}), "portals"),
    ],
)
def test_what_a_grid_cannot_hold(board, cause):
    with pytest.raises(InputError, match=cause):
        write_tile_grid(board, io.StringIO())


def test_each_command_takes_a_grid_as_it_takes_the_same_board(saved, tmp_path):
    grid, graph = saved(joined("")), tmp_path / "floor.json"
    output("color --tile-grid", grid, "--out", graph)
    lines = "color", "check -t 1", "decode B B R", "export --seed 1", "design -t 1 --seconds 0"
    for line in *lines, "color --portals 1", "export --seed 1 --portals 1":
        status, out, err = run(line, "--tile-grid", grid)
        assert (status < 2, out) == (True, run(line, "--graph", graph)[1]), err
    [puzzle] = json_lines("export --format jsonl --tiles --lattice triangular --tile-grid", grid)
    assert puzzle["board"]["lattice"] == "triangular"
    assert "drop --scheme" in run("decode R --scheme mosaic --tile-grid", grid)[2]
    assert "on edges" in run("design --shape 30x30 --format grid")[2]


def test_literal_keeps_two_spellings_apart():
    status, _, said = run("check --tile-grid - -t 1", input="rR\nGb")
    assert (status, "as one color (overrule with --literal)" in said) == (1, True)
    assert run("check --tile-grid - -t 1 --literal", input="rR\nGb")[::2] == (0, "")
    assert output("decode --tile-grid - --literal R", input="rR\nGb") == "located: (1,1)\n"
    status, _, said = run("export --tile-grid - --literal", input="rR\nGb")
    assert (status, "as one color; rename one" in said) == (2, True)


@pytest.mark.parametrize("flag", ["--columns 1,2", "--color-by 3", "--as-listed"])
def test_flags_that_are_about_edges_are_refused(flag):
    status, _, said = run(f"check --tile-grid - {flag}", input="AB\nCD")
    assert (status, "go with --graph" in said) == (2, True)


def test_tiles_written_as_a_list_of_edges_point_to_the_grid():
    assert "--format grid" in run("color --tile-grid - --format csv", input="AB\nCD")[2]
