import itertools
from dataclasses import replace

import pytest
from msgspec import structs

from blindwalk import InputError
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.search import chances, grabbing, wandering
from blindwalk.kinds.catalog import begin_any, kind_of, redraw
from tests.kinds.careful.player import play_carefully
from tests.kinds.ghosts import reference
from tests.kinds.ghosts.examples import drawn

PUZZLE = drawn("careful", start=[2, 1])


def after(moves, puzzle=PUZZLE):
    walk = begin_any(puzzle)
    for move in moves:
        walk = walk.play(move)
    return walk


def solvable(seeds):
    for board, starts in map(reference.random_world, seeds):
        par = reference.careful_par(board, starts, 12)
        if par is None:
            with pytest.raises(InputError, match="cannot be solved"):
                CarefulPuzzle(board=board, starts=starts, start=starts[0])
        else:
            yield CarefulPuzzle(board=board, starts=starts, start=starts[0]), par


def test_par_and_the_chances_equal_the_plain_recursions():
    found = list(solvable(range(140)))
    assert len(found) > 40
    for puzzle, par in found:
        assert puzzle.par.steps == par
        board, nodes, world = puzzle.board, frozenset(puzzle.starts), puzzle.world
        for ours, plain in (wandering, reference.random_moves), (grabbing, reference.greedy_moves):
            expected = [reference.chance(board, nodes, one, par, plain) for one in puzzle.starts]
            assert list(chances(world, ours, par).values()) == pytest.approx(expected)


def test_from_every_start_reasoning_earns_three_stars_and_the_hints_two():
    for puzzle, _ in [(PUZZLE, 0), *solvable(range(25))]:
        for start in puzzle.starts:
            walk = begin_any(replace(puzzle, start=start))
            assert play_carefully(walk).outcome.stars == 3
            while not walk.outcome:
                walk = walk.play((walk.view.hint and walk.view.hint.move) or "hint")
            assert walk.outcome.stars == 2


def test_views_and_refusals_depend_on_the_secret_only_through_what_was_seen():
    """Every sequence of moves, from any two starts, for as long as they see the same."""

    def outcome_of(walk, move):
        try:
            return walk.play(move)
        except InputError as error:
            return str(error)

    def compare(first, second, depth):
        assert structs.astuple(first.view) == structs.astuple(second.view)
        compared = 1
        for move in ["+x", "+y", "-x", "-y", "hint", "guess 3,0", "undo"] if depth else []:
            one, other = outcome_of(first, move), outcome_of(second, move)
            if isinstance(one, str) or isinstance(other, str):
                assert one == other
            elif len({walk.puzzle.player_in(walk.troops[-1]).seen for walk in (one, other)}) == 1:
                compared += compare(one, other, depth - 1)
        return compared

    walks = [begin_any(replace(PUZZLE, start=start)) for start in PUZZLE.starts]
    assert sum(compare(*two, 4) for two in itertools.combinations(walks, 2)) > 200


def test_the_budget_is_one_over_par_and_no_step_is_undone():
    spent = after(["+y", "-y"] * 3 + ["+y"])
    assert (spent.view.par.steps, spent.view.is_last_call) == (6, True)
    for move, cause in ("-y", "no steps are left"), ("undo", "not a move"):
        with pytest.raises(InputError, match=cause):
            spent.play(move)


def test_a_guess_may_name_a_ghost():
    assert after(["guess b"]).outcome.stars == 1
    assert after(["guess c"]).view.headline == "Lost: you are ghost b, at (2,1), not (4,1)"
    with pytest.raises(InputError, match="d saw a color that you did not"):
        after(["-x", "guess d"])


def test_the_review_names_the_step_that_gave_up_par_and_a_better_one():
    reveal = after(["+y", "-y", "guess b"]).view
    sure = reference.steering(PUZZLE.board)(frozenset(PUZZLE.starts), 6)
    assert (reveal.review.steps, sure) == (0, [2])
    assert reveal.review.reason.text.startswith("Step 1 gave up par. You went ↑, and ←")
    assert play_carefully(begin_any(PUZZLE)).view.review is None
    assert "par still in reach" in after(["guess b"]).view.review.reason.text


def test_the_review_does_not_blame_the_steps_for_a_mistyped_guess():
    *steps, _ = play_carefully(begin_any(PUZZLE)).moves
    reveal = after([*steps, "guess 1,0"]).view
    assert (reveal.outcome.right, reveal.outcome.candidates, reveal.review) == (False, 1, None)


def test_the_solution_ends_where_perfect_play_does_and_a_retry_is_as_hard():
    assert kind_of(PUZZLE).solve(PUZZLE).answer == "({},{})".format(
        *play_carefully(begin_any(PUZZLE)).guess
    )
    retry = redraw(PUZZLE, "again")
    assert retry.fingerprint != PUZZLE.fingerprint
    assert play_carefully(begin_any(retry)).outcome.steps == PUZZLE.par.steps
