"""The review, beside plain minimax."""

import functools
import random

import pytest

from blindwalk import Game, Preset, Puzzle, generate
from blindwalk.kinds.walk.review import review
from tests import reference
from tests.boards import corridor, scheme_board
from tests.player import guess, play_by_reasoning


def minimax(board):
    split = functools.partial(reference.split, reference.moves(board))

    @functools.cache
    def sure(nodes, steps):
        if len(nodes) == 1 or steps <= 0:
            return len(nodes) == 1 and steps >= 0
        moves = board.lattice.directions
        return any(all(sure(part, steps - 1) for part in split(nodes, k).values()) for k in moves)

    return split, sure


@pytest.mark.parametrize("seed", range(25))
def test_it_marks_the_first_move_after_which_par_was_not_sure(seed):
    rng, puzzle = random.Random(seed), generate(Preset("deduce", "steer", "medium"), str(seed))
    board, par, game = puzzle.board, puzzle.par.steps, Game(puzzle)
    while not game.last_call:
        game = game.play(rng.choice(["+x", "-x", "+y", "-y"]))
    found = review(game.play(guess(game.path[-1])))
    split, sure = minimax(board)
    nodes = frozenset(reference.ends(reference.arcs(board), []))
    for color, direction in game.observations[: found.steps]:
        nodes = split(nodes, direction)[color]
    assert sure(nodes, par - found.steps)
    if found.best is None:
        assert len(nodes) == 1
        return
    color, direction = game.observations[found.steps]
    assert not sure(split(nodes, direction)[color], par - found.steps - 1)
    left, core = par - found.steps - 1, frozenset(found.stuck.core or found.stuck.nodes)
    assert core <= set(found.stuck.nodes) == split(nodes, direction)[color]
    assert not sure(core, left)
    assert not left or all(sure(core - {node}, left) for node in core)
    assert all(sure(p, par - found.steps - 1) for p in split(nodes, found.best.direction).values())
    assert (found.played.direction, set(found.best.sights)) == (direction, nodes)


def test_a_flawless_game_has_none():
    assert review(play_by_reasoning(generate(Preset(), "a"))) is None


def test_an_early_guess_is_shown_the_move_it_missed():
    found = review(Game(Puzzle(corridor("ABBACCA"), start=(3, 0))).replay(["+x", "guess 1,0"]))
    assert found.text.endswith("→ would have sorted them into groups of 1, 1 and 1.")
    assert found.best.sights == {(1, 0): 1, (4, 0): 2, (7, 0): None}


def test_with_no_map_it_is_the_step_after_which_the_meter_could_not_fill():
    puzzle = Puzzle(scheme_board("color2", (30, 30)), start=(9, 9), show_map=False)
    game = Game(puzzle).replay(["+x"] * 4 + ["-x", "+y", "-y", "guess 12,9"])
    assert review(game).text.startswith("Step 4 gave up par")
