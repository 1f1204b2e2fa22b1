"""Every table behind a puzzle ID, and the puzzles that come of it, are those of release 0.1.0.

pinned_specs.txt has a line for each preset spec, in order, with an ID whose puzzle is built on it.
pinned_sweeps.txt has a digest for each family in sweeps.py. Add lines; never change one.
"""

from pathlib import Path

import pytest

from blindwalk import from_id
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.walk.generator.grading import Grade
from blindwalk.kinds.walk.generator.presets import FOLLOW_BUDGET, FOLLOW_PAR, PRESETS
from tests.kinds.walk.generator.sweeps import SWEEPS, digest, sweep_digest


def lines(name):
    return Path(__file__).with_name(name).read_text().splitlines()


SPECS = [line.split() for line in lines("pinned_specs.txt")]
PINNED_SWEEPS = {name: pin for pin, name in (x.split(" ", 1) for x in lines("pinned_sweeps.txt"))}
PLACES = {"rooms": "in rooms", "maze": "in a maze", "one-way": "one way"}


def test_the_preset_tables():
    found = [
        f"{family} {mode} {d} {level} {'x'.join(map(str, shape))} {coloring} {terrain} {t or '-'}"
        for (family, mode, d), levels in PRESETS.items()
        for level, specs in zip(DIFFICULTIES, levels, strict=True)
        for shape, coloring, terrain, t in specs
    ]
    assert found == [" ".join(row[:8]) for row in SPECS]
    assert [(par[0], par[-1]) for par in FOLLOW_PAR] == [(2, 3), (3, 5), (4, 7), (5, 9)]
    assert FOLLOW_BUDGET == [6, 8, 12, 14]


def test_a_puzzle_on_every_spec():
    assert len(SPECS) == 197
    for *_, shape, coloring, terrain, t, name, pin in SPECS:
        puzzle = from_id(name)
        assert digest([puzzle]) == pin, name
        # The puzzle is built on this line's spec, and not on another of its preset.
        board, scheme = puzzle.board, puzzle.decoder
        assert "x".join(map(str, board.lattice.shape)) == shape
        assert (scheme.name if scheme else str(board.palette.size)) == coloring
        assert t == "-" or scheme.t == int(t)
        named = [place for place, words in PLACES.items() if puzzle.title.endswith(words)]
        assert (named or ["open"]) == [terrain]


@pytest.mark.parametrize(
    ("family", "floors"),
    [("deduce", [26, 44, 66]), ("race", [24, 40, 54]), ("reckon", [42, 58, 80])],
)
def test_the_least_score_of_each_difficulty(family, floors):
    levels = [Grade(family, 0, (), load=score).difficulty for score in range(200)]
    assert [levels.index(level) for level in DIFFICULTIES] == [0, *floors]


@pytest.mark.parametrize("name", PINNED_SWEEPS)
def test_sweeps(name):
    assert sweep_digest(name) == PINNED_SWEEPS[name]


def test_every_sweep_is_pinned():
    assert SWEEPS.keys() == PINNED_SWEEPS.keys()
