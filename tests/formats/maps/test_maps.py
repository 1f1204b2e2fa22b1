"""Maps of every kind, against the cells and links that a reader of the drawing counts."""

import io
import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blindwalk import Board, InputError, Lattice, make_scheme, read_puzzles, subgraph
from blindwalk.formats.maps.read import parse_map, parse_maze
from tests.commands.running import json_lines, output, run
from tests.formats.notes import noted
from tests.player import play_by_reasoning

pytestmark = pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")

ARCH = "#####\n#...#\n#.#.#\n#####"
DIGITS = np.array([[int(cell == "#") for cell in row] for row in ARCH.split()])
PLUS = "+--+--+\n|     |\n+  +--+\n|     |\n+--+--+\n"


def drawn(maze):
    return "\n".join("".join("#."[cell] for cell in row) for row in maze.floor.T[::-1].tolist())


def table(wall, floor, delimiter=","):
    rows = (delimiter.join(str((floor, wall)[cell]) for cell in row) for row in DIGITS)
    return "\n".join(rows)


def savetxt(**options):
    np.savetxt(file := io.StringIO(), DIGITS, **options)
    return file.getvalue()


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("#####\n#S  #\n# #E#\n#####", ""),
        ("*****\n*S  *\n* *E*\n*****", "read '*' as walls"),
        ("*****\n*@  *\n* * *\n*****", "read '@' as floor"),
        ("XXXXX\nX   X\nX X X\nXXXXX", "read 'X' as walls"),
        ("My box\nxxxxx\nx...x\nx.x.x\nxxxxx", "read 'x' as walls"),
        ("#####\n#A  #\n# #B#\n#####", "line 2: read 'AB' as floor"),
        ("#####\n#abc#\n#1#X#\n#####", "read '1Xabc' as floor"),
        ("#####\n#***#\n#*#*#\n#####", "read '*' as floor"),
        ("11111\n10001\n10101\n11111", "read '1' as walls"),
        ("1 1 1 1 1\n1 S 0 0 1\n1 0 1 9 1\n1 1 1 1 1", "read '9' as floor"),
        (savetxt(), "read '1' as walls"),
        (savetxt(fmt="%d", delimiter=","), "read '1' as walls"),
        (savetxt(fmt="%.1f", delimiter=";"), "read '1' as walls"),
        ("sep=,\n" + savetxt(fmt="%.0E", delimiter=","), "read '1' as walls"),
        (str(DIGITS), "read '1' as walls"),
        (repr(DIGITS.astype(float)), "read '1' as walls"),
        (json.dumps(DIGITS.tolist()), "read '1' as walls"),
        (json.dumps(DIGITS.tolist(), indent=2), "read '1' as walls"),
        ("4 5\n" + savetxt(fmt="%d"), "line 1: read this line as the map's size"),
        ("5x4\n" + ARCH, "the map's size"),
        ("4\n5\n" + ARCH, "the map's size"),
        ("4,5\n12\n1\n50000\n" + ARCH, "line 1: skipped the lines of numbers above line 5"),
        ("4 5 2\n" + savetxt(fmt="%d"), "the lines of numbers above line 2"),
        (ARCH + "\n\nStart at the left.", "line 6: skipped 'Start at the left.'"),
        (ARCH.replace("#\n#.#", "#\n\n#.#"), "line 3: skipped a blank line"),
        ("#####\n#@$.#\n#*#-#\n#####", "read a Sokoban level"),
        ("; 1\n\n#####\n#+$$#\n# #.#\n#####\nTitle: A\n\n####\n#@$.#\n####", "first Sokoban"),
    ],
)
def test_one_map_in_many_hands(text, note):
    maze, notes = noted(parse_maze, text)
    assert drawn(maze) == ARCH
    assert note in notes if note else not notes


def test_the_outside_of_a_sokoban_level_is_wall():
    maze = parse_maze("  ###\n### #\n#@$.#\n#####\n")
    assert drawn(maze) == "#####\n###.#\n#...#\n#####"


def test_a_lone_at_sign_is_a_wall_unless_told_otherwise(saved):
    corridor = "#######\n#..@..#\n#######\n"
    maze, notes = noted(parse_maze, corridor)
    assert (maze.floor.sum(), "--walls '#'" in notes) == (4, True)
    maze, notes = noted(parse_maze, corridor, "#")
    assert (maze.floor.sum(), notes) == (5, "")


@pytest.mark.parametrize(
    ("text", "walls"),
    [
        ("00000\n01110\n01010\n00000", "0"),
        ("WWWWW\nW~~~W\nW~T~W\nWWWWW", "WT"),
        ("RRRRR\nR   R\nR R R\nRRRRR", "R"),
        ("+---+\n|   |\n| | |\n+---+", "+-|"),
        (table(17, -1), "17"),
        (table(17, 1).replace("17", "7", 3).replace("\n", ",\n"), "7, 17"),
        (table(255, 0, " "), "255"),
        (table("17.0", "71.0", ";"), "17"),
        (table("wall", "", "\t"), "Wall"),
        (table(1, 0).replace("1", "2", 3), "1,2"),
        (table(1, 0).replace("1", "2", 3), "12"),
        ("type octile\nheight 4\nwidth 5\nmap\n@@@@@\n@.W.@\n@.T.@\n@@@@@", "@T"),
    ],
)
def test_walls_can_be_listed(text, walls):
    maze, notes = noted(parse_maze, text, walls)
    assert (drawn(maze), notes) == (ARCH, "")


@pytest.mark.parametrize("header", ["5,4", "Level one,,,,", "a,b,c,d,e", "4\n2\n100"])
def test_whole_cells_may_have_a_header(header):
    maze, notes = noted(parse_maze, f"{header}\n{table(17, -1)}", "17")
    assert (drawn(maze), "as a header" in notes) == (ARCH, True)


@pytest.mark.parametrize(
    ("row", "cause"), [("17,17", "line 5: 2 cells"), ("17,#N/A,1,1,1", "'#N/A' is not a number")]
)
def test_a_faulty_row_of_whole_cells_is_refused(row, cause):
    with pytest.raises(InputError, match=cause):
        parse_maze(f"{table(17, -1)}\n{row}", "17")


@pytest.mark.parametrize("command", ["color", "decode 0", "check", "export", "play"])
def test_every_command_that_takes_a_map_takes_walls(saved, command):
    status, _, err = run(f"{command} --scheme color2 --shape 3x3 --walls X")
    assert (status, "needs one" in err or "terminal" in err) == (2, True)
    _, _, err = run(f"{command} --scheme color2 --walls W --map", saved("WWW\n~~~\n~~~"))
    assert "neither" not in err


def links(maze):
    board = Board(make_scheme("corner", maze.floor.shape), maze.passable)
    return {(tail, head) for tail, head, _ in board.edges()}


BOX = dict(zip(range(16), " ╶╴─╵└┘┴╷┌┐┬│├┤┼", strict=True))


def draw_thin(width, height, cuts, post, across):
    """Post (x, y) is the lower left corner of cell (x, y)."""

    def level(x, y):
        return 0 <= x < width and (y in (0, height) or ((x, y - 1), (x, y)) in cuts)

    def upright(x, y):
        return 0 <= y < height and (x in (0, width) or ((x - 1, y), (x, y)) in cuts)

    lines = []
    for y in range(height, -1, -1):
        posts = sides = ""
        for x in range(width + 1):
            arms = level(x, y) + 2 * level(x - 1, y) + 4 * upright(x, y) + 8 * upright(x, y - 1)
            wall, side = ("-", "|") if post else ("─", "│")
            posts += (post or BOX[arms]) + (wall if level(x, y) else " ") * (across - 1)
            sides += (side if upright(x, y - 1) else " ").ljust(across)
        lines += [posts, sides]
    return "\n".join(lines)


@given(st.data(), st.sampled_from(["+", "o", ".", ""]), st.integers(2, 4))
def test_walls_between_cells(data, post, across):
    width, height = data.draw(st.integers(2, 4)), data.draw(st.integers(2, 4))
    lattice = Lattice((width, height), directed=False)
    every = sorted((u, v) for u, v, _ in Board(make_scheme("corner", lattice.shape)).edges())
    # This wall shows the size of a cell, and that link leaves something to walk on.
    cuts = data.draw(st.sets(st.sampled_from(every[1:]))) | {((0, 0), (1, 0))}
    maze = parse_maze(draw_thin(width, height, cuts, post, across))
    assert links(maze) == set(every) - cuts
    assert (maze.passable == subgraph(lattice, cuts=cuts)).all()


@pytest.mark.parametrize(
    "text",
    [
        PLUS,
        "A maze\n2 2\n" + PLUS.replace("\n", "\n\n"),
        "  +  +--+\n  |S    |\n  +  +--+\n  |    G\n  +--+--+\n",
        "o---o---o\n| o     |\no   o---o\n| S   G |\no---o---o\n",
        "╔═══════╗\n║       ║\n║   ════╣\n║       ║\n╚═══════╝\n".replace("╔═══════╗", "╔═══╦═══╗"),
        " _ _\n|  _|\n|_ _|\n",
    ],
)
def test_other_thin_walls(text):
    assert links(parse_maze(text)) == {((0, 0), (0, 1)), ((0, 0), (1, 0)), ((0, 1), (1, 1))}


def test_commands_keep_to_walls_between_cells(saved):
    path = saved(PLUS)
    board = json.loads(output("color --scheme color2 --format json --map", path))
    assert len(board["edges"]) == 6
    # With a wall on the right, only the left column can be climbed.
    up = next(e["color"] for e in board["edges"] if (e["from"], e["to"]) == ([0, 0], [0, 1]))
    (end,) = json_lines(f"decode {up} --json --scheme color2 --map", path)
    assert end["position"] == [0, 1]
    assert json_lines("check --json --scheme color2 --map", path)[0]["observable"]


@pytest.mark.parametrize("mode", ["steer", "follow"])
@pytest.mark.parametrize("colors", ["--scheme color2", "--colors 3"])
def test_puzzles_keep_to_walls_between_cells(saved, tmp_path, colors, mode):
    cuts = {((0, 0), (1, 0)), ((1, 1), (1, 2)), ((2, 1), (3, 1)), ((2, 2), (2, 3))}
    path, out = saved(draw_thin(4, 4, cuts, "+", 3)), tmp_path / "puzzle.json"
    output(f"export --seed a {colors} --mode {mode} --map", path, "--out", out)
    (puzzle,) = read_puzzles(out)
    assert (puzzle.board.passable == subgraph(Lattice((4, 4), False), cuts=cuts)).all()
    assert (puzzle.id, play_by_reasoning(puzzle).outcome.stars) == (None, 3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("P2\n2 2\n1\n0 0\n0 1\n", "this is an image"),
        ("from,to,color\na,b,red\n", "goes with --graph"),
        ("WWWW\nW..W\nWWWW", "line 1: 'W' is neither .* --walls"),
        ("@@@@\n@.TT\n@..@", "line 2: 'T' is neither"),
        ("2 2 2\n2 0 0\n", "line 1: '2' is neither"),
        ("0,255,0\n0,0,0\n", "line 1: '255' is not one character"),
        ("RGG\nGRB\n", "only letters; .* --tile-grid"),
        ("red,tan\ntan,red\n", "only letters; .* --tile-grid"),
        ("My floor 2\nRGG\nGRB\n", "no rows; .* --tile-grid"),
        ("R1\n2G\nGR\n22", "neither .* --tile-grid"),
        ("NaN,1,1\n0,0,0\n", "line 1: 'NaN' is not one character"),
        ("0,0,0\n1,#N/A,1\n", "line 2: '#N/A' is not one character"),
        ("4 6\n" + ARCH, "line 1: the size is given as 4 by 6, but the map is 5×4"),
        ("#####\n#...# start\n#####", "line 2: .* has words in it"),
        (PLUS.replace("|     |", "| |   |", 1), "line 2: the maze's walls do not line up"),
        (PLUS[:-8], "line 4: the maze's walls do not line up"),
        ("+---+\n|#..|\n|...|\n+---+", "a map in a frame"),
    ],
)
def test_what_stays_ambiguous_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_maze(text)


def test_a_floor_plan_never_drops_walls_between_cells():
    with pytest.raises(InputError, match="walls between its cells"):
        parse_map(PLUS)
