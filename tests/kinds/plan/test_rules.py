import pytest

from blindwalk import InputError
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import begin_any, generate_any, kind_of, redraw
from blindwalk.kinds.ghosts.pairs import crossings
from blindwalk.kinds.ghosts.world import World
from blindwalk.kinds.plan import search
from blindwalk.kinds.plan.generator import PlanRecipe
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from tests.kinds.ghosts import reference
from tests.kinds.ghosts.examples import SIX_MOVES, drawn


def after(moves, puzzle=None):
    planning = begin_any(puzzle or drawn())
    for move in moves:
        planning = planning.play(move)
    return planning


def test_the_worked_example():
    puzzle = drawn()
    assert (puzzle.par.steps, puzzle.best.count) == (6, 1)
    assert kind_of(puzzle).solve(puzzle).answer == "← ↑ → ↑ ↑ →"
    assert len(after(["-x", "-x"]).view.troop.present) == 2


def test_par_and_the_count_of_plans_equal_trying_every_sequence():
    solved = 0
    for board, starts in map(reference.random_world, range(270)):
        plans = reference.plans(board, starts, 7)
        try:
            best = PlanPuzzle(board=board, starts=starts).best
        except InputError as error:
            assert "cannot be solved" in str(error)
            assert not plans
            continue
        if len(best.moves) > 7:
            assert not plans
        else:
            assert (best.count, best.moves) == (len(plans), min(plans))
            solved += 1
    assert solved > 80


def test_crossings_equal_a_plain_flood():
    for board, (first, second, *company) in map(reference.random_world, range(100)):
        world = World.of(board, [first, second, *company])
        found = crossings(world, *world.starts[:2], world.starts[2:])
        ends = {frozenset(map(world.node, (cell, cell + world.shifts[k]))) for cell, k in found}
        assert ends == reference.crossings(board, first, second, company)


def test_a_step_into_a_wall_is_refused_and_says_who():
    with pytest.raises(InputError, match=r"^↓ would take a into a wall$"):
        after(["-y"])
    with pytest.raises(InputError, match=r"^→ would take a into a wall$"):
        after(["+x"])


@pytest.mark.parametrize(
    ("moves", "stars"),
    [
        (SIX_MOVES, 3),
        (["+y", "undo", "-x", "-x", "restart", "redo", *SIX_MOVES[1:]], 3),
        (["hint", *SIX_MOVES], 2),
        (["+y", "-y", *SIX_MOVES], 1),
        (["+y", "-y", *SIX_MOVES, "restart", *SIX_MOVES], 3),
        (["hint", "+y", "-y", *SIX_MOVES, "restart", *SIX_MOVES], 2),
    ],
)
def test_stars(moves, stars):
    assert after(moves).outcome.stars == stars


def test_undo_brings_a_found_ghost_back_and_a_new_step_ends_redo():
    undone = after(["-x", "-x", "undo", "undo"])
    assert undone.view.troop == after([]).view.troop
    assert undone.play("redo").play("redo").view.troop == after(["-x", "-x"]).view.troop
    with pytest.raises(InputError, match="nothing to redo"):
        undone.play("+y").play("redo")
    with pytest.raises(InputError, match="every ghost is found"):
        after([*SIX_MOVES, "undo"])


def test_hints_give_the_pair_then_the_blocker_and_only_then_a_move():
    pair, blocker, move, again = (after(["hint"] * n).view.hint for n in range(1, 5))
    assert pair.text == "Ghosts b and c can be parted only when c crosses (4,4)–(5,4)."
    assert "b and c cannot get there with d along" in blocker.text
    assert (pair.move, blocker.move, move.move) == (None, None, "-x")
    assert again == move
    assert move.text == "Go ←. Then a and d are parted from b and c."
    assert after(["hint"] * 4 + SIX_MOVES).outcome.hints == 3


def test_a_hint_says_how_far_back_par_was_given_up():
    planning = after(["-x", "-x", "+y"])
    while not (planning.view.hint and planning.view.hint.move):
        planning = planning.play("hint")
    assert planning.view.hint.text.startswith("Step 2 gave up par: undo 2 steps.")


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_the_hints_alone_lead_to_par_even_after_a_bad_start(difficulty):
    for seed in "ab":
        puzzle = generate_any(PlanRecipe(difficulty), seed)
        safe = [k for k in range(4) if reference.is_safe(puzzle.board, puzzle.starts, k)]
        planning = after([puzzle.board.move_name(safe[-1])], puzzle)
        while not planning.outcome:
            planning = planning.play((planning.view.hint and planning.view.hint.move) or "hint")
        assert (planning.outcome.steps, planning.outcome.stars) == (puzzle.par.steps, 2)


def test_a_retry_is_a_mirror_image():
    retry = redraw(drawn(), "again")
    assert retry.fingerprint != drawn().fingerprint
    assert (retry.par, retry.best.count) == (drawn().par, 1)


def test_a_search_that_grows_too_large_is_refused(monkeypatch):
    monkeypatch.setattr(search, "MAX_STATES", 10)
    with pytest.raises(InputError, match="too many positions: the limit is 10"):
        drawn()
