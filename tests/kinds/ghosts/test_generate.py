"""Generated Plans and careful walks are what their difficulty says, by the plain reference.

An ID means the same puzzle forever. Add lines to pinned.txt; never change one.
"""

import functools
import itertools
from pathlib import Path

import pytest

from blindwalk import Board, InputError
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.careful.generator import CarefulRecipe
from blindwalk.kinds.catalog import generate_any, named, what_follows
from blindwalk.kinds.plan.generator import PlanRecipe
from tests.kinds.ghosts import reference

PINNED = dict(map(str.split, Path(__file__).with_name("pinned.txt").read_text().splitlines()))
puzzle_of = functools.cache(named)


def pinned(family):
    return pytest.mark.parametrize("name", [name for name in PINNED if family in name])


def with_a_mark_less(board):
    edges = list(board.edges())
    for marked in (edge for edge in edges if edge[2]):
        yield Board.from_edges(board.lattice, [(*e[:2], 0) if e == marked else e for e in edges])


def level_of(board, starts, plans):
    """0 for easy. Then one plan and a trap; a split and a blocked hard pair; a second blocker."""
    if len(plans) > 1 or reference.nearest_first(board, starts) == len(plans[0]):
        return 0
    first = frozenset([frozenset(starts)])
    states = itertools.accumulate(
        plans[0], functools.partial(reference.advance, board), initial=first
    )
    has_split = any(len(groups) > 1 for groups in states)
    return 1 + min(2, len(reference.blockers(board, starts))) if has_split else 1


@pinned("plan")
def test_a_plan_has_the_ideas_of_its_difficulty(name):
    puzzle = puzzle_of(name)
    board, starts, level = puzzle.board, puzzle.starts, DIFFICULTIES.index(puzzle.difficulty)
    assert puzzle.fingerprint[:12] == PINNED[name]
    assert what_follows(puzzle) == PlanRecipe(puzzle.difficulty)
    reference.assert_one_floor(board)
    plans = reference.plans(board, starts, 8)
    par = len(plans[0])
    assert (par, len(plans)) == (puzzle.par.steps, puzzle.best.count)
    assert level_of(board, starts, plans) == level
    for barer in with_a_mark_less(board):
        assert (
            reference.plans(barer, starts, par) != plans or level_of(barer, starts, plans) < level
        )
    if level == 0:
        assert {len(starts), par} <= {3, 4}
    else:
        assert (len(starts) in (4, 5), 5 <= par <= 8) == (True, True)
        assert reference.hard_pairs(board, starts)


@pinned("careful")
def test_thoughtless_play_seldom_wins_a_careful_walk(name):
    puzzle = puzzle_of(name)
    board, starts, par = puzzle.board, frozenset(puzzle.starts), puzzle.par.steps
    assert puzzle.fingerprint[:12] == PINNED[name]
    assert what_follows(puzzle) == CarefulRecipe(puzzle.difficulty)
    reference.assert_one_floor(board)
    assert 4 <= len(starts) <= 8
    assert reference.careful_par(board, starts, par) == par
    under = {"easy": 1 / 3, "medium": 1 / 10, "hard": 1 / 30, "expert": 1 / 100}[puzzle.difficulty]
    for habit in reference.random_moves, reference.greedy_moves:
        assert reference.chance(board, starts, puzzle.start, par, habit) < under


def test_seeds_give_the_pinned_ids():
    assert generate_any(PlanRecipe(), "a").id in PINNED
    assert generate_any(CarefulRecipe(), "a").id in PINNED
    with pytest.raises(InputError, match="like bw1-plan-m-"):
        named("bw1-plan-h-short")
