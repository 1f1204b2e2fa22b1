"""The JSON Schema and the reader take and refuse the same puzzles.

To write the published schema again: python -m tests.kinds.test_schema
"""

import json
from pathlib import Path

import jsonschema
import pytest

from blindwalk import InputError, InputWarning
from blindwalk.kinds.catalog import any_json, parse_any, puzzle_schema
from blindwalk.schemes import SCHEMES
from blindwalk.trainer.campaign import lessons

PUBLISHED = Path(__file__).parents[2] / "docs" / "puzzle.schema.json"
VALIDATOR = jsonschema.Draft202012Validator(puzzle_schema())
BOARD = {"scheme": "color2", "shape": [4, 4]}
EDGES = [{"from": [0, 0], "to": [0, 1], "color": 0}]
PUZZLES = [
    {"board": BOARD, "start": [0, 0]},
    {"board": BOARD, "walk": [[0, 0], [0, 1]]},
    {"board": {"edges": EDGES, "shape": [1, 2]}, "start": [0, 0]},
]
PUZZLES += [puzzle | {"format": 2} for puzzle in PUZZLES[::2]]
TILES = [{"node": [x, y], "color": x} for x in range(4) for y in range(4)]
LINKS = [{"from": [x, 0], "to": [x + 1, 0]} for x in range(1, 3)]
PORTAL = {"from": [1, 0], "to": [3, 0]}
GROUND_CHANGES = {
    "lattice": ["square", " Triangular", "round", "", 3, None],
    "tiles": [
        TILES,
        TILES[:1],
        [],
        True,
        [{"node": [0, 0]}] * 2,
        [{"color": 0}] * 2,
        [tile | {"color": " "} for tile in TILES],
        None,
    ],
    "portals": [[], [PORTAL], [{"from": [1, 0]}], [PORTAL | {"to": "hall"}], 2, None],
    "edges": [LINKS, [link | {"color": 0} for link in LINKS], None],
    "scheme": [*SCHEMES, None],
    "directed": [True, False],
    "walls": [[[3, 3]]],
    "cuts": [[[[3, 3], [3, 2]]]],
}
CHANGES = {
    "board": [{}, None, [], {"scheme": "color2"}, {"shape": [4, 4]}, {"edges": []}],
    "format": [0, 1, 2, 3, 4, "4", 1.5],
    "mode": ["run", "steer", " Follow", "", None, 1],
    "budget": [-1, 0, 1, 1000, 1001, 2.5, None],
    "start": [None, [], [0], [-1, 0], [0, 0, 0], [0.5, 0], "0,0", "(0, 0)", "here", "-1,0", 0],
    "walk": [[], [[0, 0]], [[0, 0], [0, -1]], [[0, 0], "0,1"], [[0, 0], [0, 1]] * 501, "far"],
    "colors": [[], [-1], ["red"], [0] * 1001, [[0]]],
    "show_map": [True, False, "maybe"],
    "ask": ["node", "NODE", "why", ""],
    "difficulty": ["Hard", "brutal", "", None],
    "title": ["", 7, "x" * 1001, []],
    "lesson": ["x" * 4000, "x" * 4001],
    "edges": [EDGES],
}
BOARD_CHANGES = {
    "scheme": ["COLOR2", "colour", "", 2, None],
    "shape": [[], [0, 4], [1, 1], [4], [2] * 7, "4x4", "4×4", "big", "0x4", None],
    "t": [0, 4, 5, None],
    "directed": [True, False, None],
    "walls": [[], [[3, 3]], [[3]], [[-1, 0]], [3, 3]],
    "cuts": [[], [[[3, 3], [3, 2]]], [[[3, 3]]]],
    "edges": [EDGES, [], [{"from": [0, 0], "to": [0, 1]}], [EDGES[0] | {"to": "hall"}]],
}


def verdicts(document):
    try:
        parse_any(json.dumps(document))
    except InputError:
        return False, VALIDATOR.is_valid(document)
    return True, VALIDATOR.is_valid(document)


def disagreements(documents):
    return [(str(each)[:200], v) for each in documents if len(set(v := verdicts(each))) > 1]


def test_the_published_schema_is_the_generated_one():
    assert json.loads(PUBLISHED.read_text("utf-8")) == puzzle_schema()
    VALIDATOR.check_schema(puzzle_schema())
    assert not VALIDATOR.is_valid([])


@pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")
@pytest.mark.parametrize("puzzle", PUZZLES)
def test_schema_and_reader_agree_on_every_change(puzzle):
    assert verdicts(puzzle) == (True, True)
    changed = [puzzle | {key: value} for key, values in CHANGES.items() for value in values]
    for key, values in BOARD_CHANGES.items():
        changed += [puzzle | {"board": puzzle["board"] | {key: value}} for value in values]
    # That the edges lie inside the shape is past what a schema can say.
    misfit = puzzle | {"board": {"edges": EDGES, "shape": [1, 1]}}
    assert disagreements(each for each in changed if each != misfit) == []


@pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")
@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(
    "board",
    [
        {"scheme": "residue", "lattice": "triangular"},
        {"tiles": TILES},
        {"edges": GROUND_CHANGES["edges"][1], "lattice": "triangular"},
    ],
)
def test_they_agree_on_lattices_tiles_and_portals(board, version):
    puzzle = {"format": version, "board": board | {"shape": [4, 4]}, "start": [1, 0]}
    assert version == 1 or verdicts(puzzle) == (True, True)
    changes = ({key: value} for key, values in GROUND_CHANGES.items() for value in values)
    assert disagreements(puzzle | {"board": puzzle["board"] | each} for each in changes) == []


@pytest.mark.parametrize("kind", ["triangular", "hexagonal"])
def test_they_agree_on_the_shapes_and_t_of_other_lattices(kind):
    boards = (
        {"scheme": scheme, "lattice": kind, "shape": shape, "t": t}
        for scheme in ("residue", "corner")
        for shape in ([4, 4], [4, 1], [4, 4, 4])
        for t in (0, 1, 3, 4, 6, 7)
    )
    assert disagreements({"format": 2, "board": board, "start": [1, 0]} for board in boards) == []


@pytest.mark.parametrize("scheme", SCHEMES)
def test_they_agree_on_each_schemes_dimensions_and_t(scheme):
    boards = (
        {"scheme": scheme, "shape": [3] * d, "t": t} for d in (1, 2, 3) for t in (1, d, d + 1, 7)
    )
    puzzles = [
        {"format": 2, "board": board, "start": [0] * len(board["shape"])} for board in boards
    ]
    assert disagreements([*puzzles, puzzles[4] | {"show_map": False}]) == []


def test_the_schema_takes_every_lesson_as_exported():
    written = [any_json(lesson.puzzle) for lesson in lessons()]
    VALIDATOR.validate(json.loads(json.dumps(written)))


def test_format_1_passes_over_unknown_keys_at_any_depth():
    board = {"edges": [EDGES[0] | {"weight": 2}], "wraps": True}
    document = {"format": 1, "board": board, "start": [0, 0], "stars": 3}
    with pytest.warns(InputWarning) as notes:
        assert verdicts(document) == (True, True)
    assert [str(note.message).split("'")[1] for note in notes] == ["weight", "wraps", "stars"]


def laid_out(value, margin=""):
    """Indented JSON, with whatever fits on one line left there."""
    flat, inner = json.dumps(value, ensure_ascii=False), margin + "  "
    if len(margin + flat) <= 90 or not isinstance(value, dict | list):
        return flat
    if isinstance(value, list):
        parts = [inner + laid_out(item, inner) for item in value]
    else:
        parts = [f'{inner}"{key}": {laid_out(item, inner)}' for key, item in value.items()]
    return f"{flat[0]}\n" + ",\n".join(parts) + f"\n{margin}{flat[-1]}"


if __name__ == "__main__":
    PUBLISHED.write_text(laid_out(puzzle_schema()) + "\n", "utf-8")
