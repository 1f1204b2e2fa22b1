"""The commands on other lattices, on tiles and with portals."""

import csv
import io
import json
import random

import pytest

from tests.commands.running import json_lines, output, run

BOARDS = [
    "--scheme mosaic --shape 6x5",
    "--scheme residue --shape 6x5 -t 3 --lattice triangular",
    "--scheme corner --shape 6x5 -t 2 --lattice hexagonal --portals 2",
    "--scheme color2 --shape 6x5 --portals 3",
]


def moves_in(printed):
    """From each node, each (head, color), by the JSON that `color` prints and nothing else."""
    tiles = {tuple(tile["node"]): tile["color"] for tile in printed.get("tiles", [])}
    edges = printed["edges"]
    if not printed["directed"]:
        edges = edges + [edge | {"from": edge["to"], "to": edge["from"]} for edge in edges]
    moves = {}
    for edge in edges + printed.get("portals", []):
        head = tuple(edge["to"])
        color = tiles[head] if tiles else edge["color"]
        moves.setdefault(tuple(edge["from"]), []).append((head, color))
    return tiles, moves


@pytest.mark.parametrize("board", BOARDS)
def test_walks_on_the_printed_board_are_decoded_by_scheme_and_from_the_file(board, tmp_path):
    file, walks = tmp_path / "board.json", tmp_path / "walks.txt"
    output(f"color {board} --out", file)
    tiles, moves = moves_in(json.loads(file.read_text()))
    rng, rows, ends = random.Random(board), [], []
    for node in rng.sample(sorted(moves), 12):
        colors = [tiles[node]] if tiles else []
        for _ in range(40):
            node, color = rng.choice(moves[node])
            colors.append(color)
        rows.append(" ".join(map(str, colors)))
        ends.append(list(node))
    walks.write_text("\n".join(rows))
    for found in (
        json_lines(f"decode {board} --json --explain --file", walks),
        json_lines("decode --json --file", walks, "--graph", file),
    ):
        assert [each["position"] for each in found] == ends
    assert output(f"check {board}").startswith("Yes")


def test_a_portals_color_alone_tells_the_place():
    board = "--scheme residue --shape 6x5 --portals 2"
    for portal in json.loads(output(f"color {board} --format json"))["portals"]:
        [found] = json_lines(f"decode {board} --json", portal["color"])
        assert found["position"] == portal["to"]


def test_twin_walks_on_tiles_show_the_same_tiles_from_the_start():
    board = "--scheme mosaic --shape 6x6"
    tiles, _ = moves_in(json.loads(output(f"color {board} --format json")))
    [verdict] = json_lines(f"check {board} --require 1 --json", status=1)
    first, twin = verdict["witness"]
    assert first[-1] != twin[-1]
    for walk in first, twin:
        assert [tiles[tuple(node)] for node in walk] == verdict["witness_colors"]


def test_a_map_goes_with_a_lattice(tmp_path):
    (maze := tmp_path / "maze.txt").write_text("...\n.#.\n...\n")
    printed = output("color --scheme corner --lattice triangular --format json --map", maze)
    _, moves = moves_in(json.loads(printed))
    assert (1, 1) not in moves
    assert {head for head, _ in moves[1, 0]} == {(0, 0), (2, 0), (0, 1)}
    maze.write_text("+--+--+\n|     |\n+  +--+\n|     |\n+--+--+\n")
    assert "square, not hex" in run("color --scheme corner --lattice hexagonal --map", maze)[2]


def test_schemes_lists_those_of_the_lattice():
    [rows] = json_lines("schemes --lattice triangular -t 3 --json")
    assert {row["scheme"]: row["colors"] for row in rows}.keys() == {"residue", "corner"}
    assert all(row["bound"] == row["counting_bound"] <= row["colors"] <= 65 for row in rows)


@pytest.mark.parametrize(
    ("flags", "keys"),
    [
        ("--lattice hexagonal --tiles --portals 2 --difficulty easy", "lattice tiles portals"),
        ("--scheme residue --shape 5x5 -t 3 --lattice triangular --portals 1", "lattice portals"),
        ("--scheme mosaic --shape 6x6", ""),
    ],
)
def test_exported_puzzles_keep_their_ground_and_are_solved(flags, keys, tmp_path):
    file = tmp_path / "puzzle.json"
    output(f"export {flags} --mode follow --seed one --out", file)
    puzzle = json.loads(file.read_text())
    assert puzzle["format"] == 2
    assert puzzle["board"].keys() & {"lattice", "tiles", "portals"} == set(keys.split())
    assert json_lines("export --format jsonl", puzzle["id"]) == [puzzle]
    [row] = csv.DictReader(io.StringIO(output("export --format csv", file)))
    assert json.loads(row["board"]) == puzzle["board"]
    answer = "({},{}).".format(*puzzle["answer"])
    assert output("solve", file).rstrip().endswith(answer)
    for format in "txt", "md", "html":
        sheet = " ".join(output(f"export --format {format}", file).split())
        assert answer in sheet
        assert ("started on a tile" in sheet) == ("residue" not in flags)
        assert ("may have taken a portal" in sheet) == ("portals" in keys)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("color --scheme color2 --shape 4x4 --lattice hexagonal", "residue and corner do"),
        ("color --scheme corner --shape 4x4x4 --lattice triangular", "two sides"),
        ("color --scheme corner --shape 4x4 --lattice round", "unknown lattice"),
        ("check --scheme mosaic --shape 6x6 --portals 1", "mosaic takes no portals"),
        ("check --scheme corner --shape 2x2 --portals 3", "no room"),
        ("decode --scheme corner --shape 6x6 --portals -1 0", "portals"),
        ("decode --scheme mosaic --shape 6x6", "the starting tile first"),
        ("check --graph - --lattice triangular", "brings its own lattice"),
        ("check --graph - --portals 1", "named nodes"),
        ("export --scheme corner --tiles", "mosaic"),
        ("export --family race --tiles --lattice hexagonal", "try deduce"),
        ("export bw1-dsm2-k3x9q7ab --tiles", "a whole puzzle"),
        ("play --dimensions 3 --lattice triangular", "2 dimensions"),
    ],
)
def test_flags_that_do_not_go_together_are_refused_in_one_line(line, cause):
    status, out, err = run(line, input="from,to,color\na,b,red\n")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
