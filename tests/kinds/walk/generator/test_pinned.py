"""A puzzle ID means the same puzzle forever. Add lines to pinned.txt; never change one."""

import hashlib
from datetime import date
from pathlib import Path

import pytest

from blindwalk import Preset, Puzzle, from_id, generate
from blindwalk.generator.stream import Stream
from blindwalk.trainer.campaign import every_lesson, find_lesson
from blindwalk.trainer.daily import daily_puzzle

PINNED = dict(map(str.split, Path(__file__).with_name("pinned.txt").read_text().splitlines()))


def digest(puzzle):
    """Of what is played, apart from any file format."""
    if not isinstance(puzzle, Puzzle):
        return puzzle.fingerprint[:12]
    board = puzzle.board
    edges = list(board.edges()) if board.lattice.size < 5000 else None
    facts = board.lattice.shape, edges, puzzle.start, puzzle.walk, puzzle.colors
    par = puzzle.ask == "node" and puzzle.par and puzzle.par.steps
    return hashlib.sha256(repr((facts, puzzle.steps_allowed, par)).encode()).hexdigest()[:12]


@pytest.mark.parametrize("kind", ["bw1-d", "bw1-r", "bw1-k", "bw1-c", "bw1-u", "bw1-m", "lesson:"])
def test_ids(kind):
    names = [name for name in PINNED if name.startswith(kind)]
    assert names
    for name in names:
        lesson = find_lesson(name.removeprefix("lesson:"))
        assert digest(lesson.puzzle if lesson else from_id(name)) == PINNED[name], name


def test_every_lesson_is_pinned():
    assert [one.id for one in every_lesson() if f"lesson:{one.id}" not in PINNED] == []


def test_seeds_dates_and_the_stream():
    assert generate(Preset(), "seed").id == "bw1-dsm2-4e01rpth"
    assert daily_puzzle(date(2026, 12, 20)).id == "bw1-dsx2-14qvn61s"
    stream = Stream("")
    stream._state = 1234567
    # The published first outputs of SplitMix64 for this state.
    assert [stream.below(2**64) for _ in range(2)] == [6457827717110365317, 3203168211198807973]
