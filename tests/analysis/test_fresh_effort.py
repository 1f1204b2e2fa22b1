"""Par, grades and moves do not depend on what was asked before."""

import copy
import functools
import random

import pytest

from blindwalk import InputError, Observation, Puzzle, Tracker, generate, solve
from blindwalk.analysis.search import OutOfEffort, Search
from blindwalk.analysis.solver import searched, winning_move
from blindwalk.kinds.walk.generator.grading import grade, step_cost
from blindwalk.kinds.walk.generator.recipe import Custom
from blindwalk.kinds.walk.solution import play_out
from blindwalk.schemes.decoding import Step
from tests import reference
from tests.boards import cases, random_board, random_walk, scheme_board


def wander(rng, board, steps):
    node, seen = rng.choice(Tracker(board).candidates()), []
    for direction in rng.choices(board.lattice.directions, k=steps):
        seen.append(Observation(board.color(node, direction), direction))
        if seen[-1].color is not None:
            node = board.lattice.step(node, direction)
    return seen


def test_moves_grades_and_generating_leave_the_search_as_it_was():
    rng = random.Random(3)
    board = random_board(rng, (7, 7), 2, False, 0.9)
    strategy = solve(board)
    before = copy.deepcopy(vars(strategy.search))
    strategy.move(wander(rng, board, 2))
    grade(Puzzle(board, start=(3, 3)))
    generate(Custom(board=board, difficulty="hard"), "a")
    assert vars(strategy.search) == before


def test_a_search_short_of_effort_gives_the_same_moves_in_any_order():
    rng = random.Random(1)
    board = random_board(rng, (9, 9), 2, False, 1)
    games = [wander(rng, board, steps) for steps in [1, 2, 3] * 30]
    first, second = (searched(board, Search(board, effort=1500)) for _ in range(2))
    assert [first.move(seen) for seen in games] == [second.move(s) for s in games[::-1]][::-1]


def test_a_worked_solution_makes_the_moves_that_hints_give():
    board = random_board(random.Random(5), (7, 7), 2, False, 0.9)
    for start in Tracker(board).candidates():
        seen = play_out(Puzzle(board, start=start)).observations
        assert [solve(board).move(seen[:n]) for n in range(len(seen))] == [k for _, k in seen]


@pytest.mark.parametrize("seed", range(25))
def test_a_winning_move_exists_just_when_brute_force_finds_one(seed):
    rng = random.Random(seed)
    board = random_board(rng, rng.choice([(6,), (4, 3)]), 2, seed % 2 == 0)
    ways = reference.moves(board)

    @functools.cache
    def sure(nodes, steps):
        if len(nodes) == 1 or steps == 0:
            return len(nodes) == 1
        return any(wins(nodes, direction, steps) for direction in board.lattice.directions)

    def wins(nodes, direction, steps):
        parts = reference.split(ways, nodes, direction)
        return all(sure(part, steps - 1) for part in parts.values())

    seen = wander(rng, board, seed % 3)
    nodes = frozenset(Tracker(board).after(seen).candidates())
    for steps in (0, 1, 2, 3, 4, 12):
        move = winning_move(board, seen, steps)
        assert (move is not None) == sure(nodes, steps)
        assert move is None or len(nodes) == 1 or wins(nodes, move, steps)


def test_a_winning_move_that_cannot_be_looked_for():
    with pytest.raises(OutOfEffort):
        winning_move(scheme_board("color2", (100, 100)), [], 4)
    with pytest.raises(InputError, match="no walk"):
        winning_move(scheme_board("color2", (9, 9)), [Observation(11, 0)], 4)


def test_a_kind_of_step_with_no_weight_cannot_be_graded():
    with pytest.raises(LookupError, match="no grading weight"):
        step_cost(Step("divine", "", "Where?", answer=(7,)))


def test_every_step_that_a_decoder_asks_about_has_a_weight():
    rng = random.Random(0)
    for name, shape, t in cases([(9,), (9, 7), (5, 6, 7)]):
        board = scheme_board(name, shape, t)
        walk = random_walk(rng, shape, 80)
        assert reference.spans(walk, board.directed, t)
        assert sum(map(step_cost, board.coloring.decode(board.read(walk)).steps)) > 0
