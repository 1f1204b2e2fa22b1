"""Lattices, tiles and portals, through each kind of file that can hold them."""

import csv
import io
import itertools
import json
import random
import re

import networkx
import pytest

from blindwalk import InputError, InputWarning, Puzzle, from_networkx, puzzle_json, to_networkx
from blindwalk.formats.graphs.dot_writer import write_dot
from blindwalk.formats.graphs.edge_lists import csv_note, write_csv, write_json
from blindwalk.formats.graphs.read import parse_graph
from blindwalk.kinds.catalog import parse_any
from blindwalk.lattice.notation import parse_node
from tests import reference
from tests.boards import GROUNDS, random_ground, walk_on

ROW = [{"node": [x], "color": color} for x, color in enumerate(["red", "tan", "red", "sky"])]
LINKS = [{"from": [x], "to": [x + 1]} for x in range(3)]
EDGES = [link | {"color": "red"} for link in LINKS]
PORTAL = {"from": [0], "to": [3]}


def facts(board):
    """All that a walker could tell of a board, by the names of its colors."""
    name = board.palette.name
    arcs = {(tail, head, name(color)) for tail, head, color in reference.arcs(board)}
    return board.lattice, board.tiles, list(board.portals.items()), arcs


def board_in(board, version=2):
    return parse_any(json.dumps({"format": version, "board": board, "start": [1]})).board


@pytest.mark.parametrize("ground", GROUNDS)
@pytest.mark.parametrize("directed", [False, True])
def test_a_puzzle_comes_back_the_same_in_the_first_format_that_holds_it(ground, directed):
    rng = random.Random(str(ground))
    board = random_ground(rng, ground, (5, 4), 3, directed)
    walk = walk_on(rng, board, 6)
    for puzzle in Puzzle(board, walk=walk), Puzzle(board, start=walk[0]):
        written = puzzle_json(puzzle)
        assert written["format"] == (1 if ground == ("square", False, 0) else 2)
        again = parse_any(json.dumps(written))
        assert facts(again.board) == facts(board)
        assert again.fingerprint == puzzle.fingerprint


@pytest.mark.parametrize(
    "board",
    [
        {"scheme": "mosaic", "shape": [5, 4], "t": 1, "walls": [[2, 2]]},
        {"scheme": "corner", "shape": [5, 4], "lattice": "hexagonal", "t": 2, "walls": [[3, 2]]},
        {"scheme": "color2", "shape": [10**9] * 2, "t": 4,
         "portals": [{"from": [1, 0], "to": [9, 9], "color": 126_492}]},
    ],
)  # fmt: skip
def test_a_scheme_is_written_as_its_formula(board):
    file = {"format": 2, "board": board, "colors": [0]}
    again = json.loads(json.dumps(puzzle_json(parse_any(json.dumps(file)))))
    assert (again["format"], again["board"]) == (2, board)


def test_format_1_has_no_mosaic():
    with pytest.raises(InputError, match='needs "format": 2'):
        board_in({"scheme": "mosaic", "shape": [4]}, 1)


def written(write, board):
    file = io.StringIO()
    write(board, file)
    return file.getvalue()


def graphml(board):
    return "\n".join(networkx.generate_graphml(to_networkx(board)))


@pytest.mark.parametrize(("ground", "directed"), list(zip(GROUNDS, itertools.cycle([True, False]))))
def test_a_board_comes_back_the_same_from_each_kind_of_graph_file(ground, directed):
    board = random_ground(random.Random(str(ground)), ground, (3, 3), 3, directed)
    node_link = json.dumps(networkx.node_link_data(to_networkx(board), edges="edges"))
    for text in written(write_json, board), written(write_dot, board), graphml(board), node_link:
        assert facts(parse_graph(text)) == facts(board)
    assert facts(from_networkx(to_networkx(board))) == facts(board)


@pytest.mark.parametrize("ground", GROUNDS[1:])
def test_csv_lists_every_move_and_says_what_it_cannot_hold(ground):
    board = random_ground(random.Random(str(ground)), ground, (4, 3), 3)
    rows = csv.DictReader(io.StringIO(written(write_csv, board)))
    moves = {(parse_node(row["from"]), parse_node(row["to"]), int(row["color"])) for row in rows}
    assert moves == facts(board)[-1]
    kind, tiles, portals = ground
    said = [word in csv_note(board) for word in ("lattice", "tiles", "portals")]
    assert said == [kind != "square", tiles, portals > 0]


@pytest.mark.parametrize("kind", ["triangular", "hexagonal"])
def test_dot_pins_every_link_to_one_length(kind):
    board = random_ground(random.Random(1), (kind, False, 0), (5, 4), 3)
    pins = re.findall(r'"(\(.*?\))" .*pos="(.*),(.*)!"', written(write_dot, board))
    points = {parse_node(node): complex(float(x), float(y)) for node, x, y in pins}
    assert {round(abs(points[a] - points[b]), 1) for a, b, _ in board.edges()} == {1.5}


def test_tile_and_portal_mean_nothing_in_a_graph_that_names_no_lattice():
    graph = networkx.DiGraph([((0, 0), (2, 2), {"color": "red", "portal": "north"})])
    graph.nodes[0, 0]["tile"] = "tan"
    with pytest.warns(InputWarning, match="no lattice"):
        assert from_networkx(graph).palette.names == ("red",)


def test_format_1_passes_over_the_keys_of_format_2():
    board = {"edges": EDGES, "lattice": "hexagonal", "tiles": 7, "portals": [PORTAL]}
    with pytest.warns(InputWarning) as notes:
        assert facts(board_in(board | {"shape": 4}, 1)) == facts(board_in({"edges": EDGES}))
    assert [str(note.message).split("'")[1] for note in notes] == ["lattice", "tiles", "portals"]


def test_tiles_are_linked_to_their_neighbors_unless_the_edges_are_listed():
    whole = board_in({"tiles": ROW})
    assert facts(whole) == facts(board_in({"tiles": ROW, "edges": LINKS}))
    with pytest.warns(InputWarning, match=r"left out 1 tile with no link, such as \(3\)"):
        shorter = board_in({"tiles": ROW, "edges": LINKS[:2]})
    assert shorter.palette.names == ("red", "tan")


def test_a_portal_may_bring_its_own_color():
    board = board_in({"edges": EDGES, "portals": [PORTAL | {"color": "aqua"}]})
    assert list(map(board.palette.name, board.read([(0,), (1,)]))) == ["red"]
    assert list(map(board.palette.name, board.read([(0,), (3,)]))) == ["aqua"]


@pytest.mark.parametrize(
    ("board", "cause"),
    [
        ({"tiles": ROW, "edges": EDGES}, "edge 1: on a board of tiles, an edge has no color"),
        ({"tiles": ROW[:3], "edges": LINKS, "shape": 4}, r"\(3\) has an edge, but no tile"),
        ({"tiles": [*ROW, {"node": [0], "color": 1}]}, r"tile 5: \(0\) is listed with two colors"),
        ({"tiles": ROW, "shape": 3}, r"tile 4: \(3\) is off the board"),
        ({"tiles": [ROW[0], ROW[1] | {"color": " "}]}, "tile 2: its color is blank"),
        ({"tiles": ROW[::2]}, "no two tiles are linked"),
        ({"tiles": [{"node": "hall", "color": 1}]}, "'hall' is not a node"),
        ({"tiles": ROW, "portals": [PORTAL | {"color": "red"}]}, "it shows 'sky', not 'red'"),
        ({"tiles": ROW, "portals": LINKS}, "which are neighbors"),
        ({"edges": EDGES, "portals": [PORTAL]}, "portal 1: .* needs a color"),
        ({"edges": EDGES, "lattice": "triangular"}, "a triangular board has two sides"),
        ({"edges": [{"from": [0, 0], "to": [1, 0], "color": 0}], "lattice": "hexagonal",
          "shape": [3, 3]}, "edge 1: .* the middle of a hexagon"),
    ],
)  # fmt: skip
def test_a_faulty_board_is_refused_with_its_cause(board, cause):
    with pytest.raises(InputError, match=cause):
        board_in(board)
