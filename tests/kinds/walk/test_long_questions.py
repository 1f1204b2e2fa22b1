"""Questions about long walks on large boards."""

import random
import tracemalloc

import pytest

from blindwalk import Puzzle, Tracker
from blindwalk.analysis.backtrack import walks_to
from blindwalk.kinds.walk.questions import question
from tests import reference
from tests.boards import random_board, random_walk, scheme_board


@pytest.mark.parametrize("steps", [0, 1, 2, 3, 4, 8, 9, 12, 30])
def test_a_walk_is_found_to_every_candidate(steps):
    rng = random.Random(steps)
    board = random_board(rng, (5, 4), 2, steps % 2 == 0, 1)
    colors = board.read(random_walk(rng, (5, 4), steps))
    ends = sorted(reference.ends(reference.arcs(board), colors))
    walks = walks_to(board, colors, ends)
    assert [(board.read(walk), walk[-1]) for walk in walks] == [(colors, end) for end in ends]


def test_counting_does_not_hold_every_step_in_memory():
    board = scheme_board("mod3", (200, 200))
    puzzle = Puzzle(board, colors=(0,) * 200, ask="count")
    tracemalloc.start()
    exercise = question(puzzle)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    # The ends of the links colored 0: all nodes but those whose coordinates sum to 2 mod 3.
    assert exercise.answer_text == str(sum(sum(n) % 3 != 2 for n in reference.nodes((200, 200))))
    # Every step's candidates would take 200 × 5.3 bytes for each node.
    assert peak < 100 * board.lattice.size


def test_a_crowd_of_candidates_is_tracked_exactly():
    rng = random.Random(0)
    board = random_board(rng, (60, 50), 2, True, 0.95)
    colors, edges = (0, 1, 1, 0), reference.arcs(board)
    assert len(reference.ends(edges, colors[:-1])) > 2000
    assert Tracker(board).after(zip(colors)).candidates() == sorted(reference.ends(edges, colors))
