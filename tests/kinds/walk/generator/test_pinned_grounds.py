"""An ID on tiles, on another lattice or with portals means the same puzzle forever.

pinned_grounds.txt has a line for each spec of `GROUND_PRESETS`, in order, with an ID whose puzzle
is built on it. pinned_ground_ids.txt has the other kinds of ID. Add lines; never change one.
"""

from pathlib import Path

import pytest

from blindwalk import from_id
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.generator.ground import Ground
from blindwalk.kinds.walk.generator.grading import Grade
from blindwalk.kinds.walk.generator.ground_presets import GROUND_PRESETS
from tests.kinds.walk.generator.sweeps import digest


def rows(name):
    return [line.split() for line in Path(__file__).with_name(name).read_text().splitlines()]


def pin_of(puzzle):
    """The fingerprint adds the lattice and the portals' ends."""
    return digest([puzzle])[:10] + puzzle.fingerprint[:6]


def describe(table, level, spec):
    ground = Ground(table.lattice, table.tiles).code + ("portals" if table.portals else "")
    shape, terrain = "x".join(map(str, spec.shape)), spec.terrain.replace(" ", "-")
    words = table.family, table.mode, ground.rstrip("-"), level, shape, spec.coloring, terrain
    return [*map(str, words), str(spec.t or "-")]


def test_the_tables():
    found = [
        describe(table, level, spec)
        for table, levels in GROUND_PRESETS.items()
        for level, specs in zip(DIFFICULTIES, levels, strict=True)
        for spec in specs
    ]
    assert found == [row[:8] for row in rows("pinned_grounds.txt")]


def test_a_puzzle_on_every_spec():
    for *_, shape, coloring, _, _, name, pin in rows("pinned_grounds.txt"):
        puzzle = from_id(name)
        assert pin_of(puzzle) == pin, name
        board, scheme = puzzle.board, puzzle.decoder
        assert "x".join(map(str, board.lattice.shape)) == shape
        assert (scheme.name if scheme else str(board.palette.size)) == coloring


@pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")
def test_the_other_ids():
    for name, pin in rows("pinned_ground_ids.txt"):
        assert pin_of(from_id(name)) == pin, name


@pytest.mark.parametrize(
    ("family", "ground", "floors"),
    [
        ("deduce", Ground("triangular"), [26, 38, 52]),
        ("deduce", Ground("triangular", True), [26, 40, 56]),
        ("deduce", Ground("hexagonal", True), [26, 40, 56]),
        ("race", Ground(tiles=True), [16, 19, 21]),
        ("race", Ground("hexagonal", portals=4), [22, 30, 36]),
        ("reckon", Ground(tiles=True), [58, 80, 105]),
        ("reckon", Ground("triangular"), [58, 80, 105]),
        ("reckon", Ground("hexagonal"), [58, 80, 105]),
    ],
)
def test_the_least_score_of_each_difficulty(family, ground, floors):
    levels = [Grade(family, 0, (), score, ground=ground).difficulty for score in range(200)]
    assert [levels.index(level) for level in DIFFICULTIES] == [0, *floors]
