import pytest

from blindwalk import Game, InputError, Puzzle
from blindwalk.kinds.walk.hints import hint
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.solution import worked_solution
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from tests.boards import LOCATING, SQUARE_WALK, corridor, scheme_board
from tests.player import guess

COLOR2 = scheme_board("color2", (9, 9))
CORRIDOR = corridor("ABBACCA")
ROUND_TRIP = ["+x", "-x", "+y", "-y"]


def steer(moves, board=COLOR2, start=(4, 2), **more):
    return Game(Puzzle(board, start=start, **more)).replay(moves)


def test_a_move_returns_a_new_game():
    before = steer([])
    after = before.play("+x")
    assert (before.observations, after.observations) == ((), ((1, 0),))
    assert Game(after.puzzle).replay(after.moves).view == after.view


def test_a_bump_costs_a_step_and_feeds_no_decoder():
    game = steer(["+x"], start=(8, 8))
    assert (game.observations, game.path[-1], game.meter.seen) == (((None, 0),), (8, 8), 0)


@pytest.mark.parametrize(
    ("game", "why"),
    [
        (steer(ROUND_TRIP), "decoder"),
        (steer(["+x", "-x"] * 4), "budget"),
        (Game(Puzzle(COLOR2, walk=SQUARE_WALK[:3])).replay(["next"] * 2), "end of walk"),
    ],
)
def test_last_call_allows_a_guess_and_no_step(game, why):
    assert game.last_call == why
    with pytest.raises(InputError, match="last call"):
        game.play(game.moves[0])
    over = game.play("guess 0,0")
    with pytest.raises(InputError, match="over"):
        over.play(guess(game.path[-1]))


@pytest.mark.parametrize(
    ("moves", "stars"),
    [
        (["+x", "+x", "guess 5,0"], 3),
        (["+x", "+x", "+x", "guess 6,0"], 2),
        (["+x", "hint", "+x", "guess 5,0"], 2),
        (["+x", "guess 4,0"], 1),
        (["+x", "+x", "guess 3,0"], 0),
    ],
)
def test_stars(moves, stars):
    assert steer(moves, CORRIDOR, (3, 0)).outcome.stars == stars


def test_a_replay_and_a_hopeless_puzzle_are_unrated():
    replay = Game(Puzzle(CORRIDOR, start=(3, 0)), revealed=True).replay(["+x", "+x", "guess 5,0"])
    assert (replay.outcome.right, replay.outcome.stars) == (True, None)
    islands = Board.from_edges(Lattice((5,), False), [((0,), (1,), 0), ((3,), (4,), 0)])
    assert steer([], islands, (0,)).view.unrated
    follow = Game(Puzzle(CORRIDOR, walk=[(1, 0), (2, 0)]))
    assert not follow.view.unrated
    assert follow.play("next").view.unrated == "this walk never resolves"


def test_par_and_budget():
    assert (steer([]).view.par.steps, steer([]).view.budget) == (4, 8)
    assert steer([], show_map=False).view.par.steps == 6
    early = Puzzle(COLOR2, walk=[(0, 6), (0, 7), (0, 8), (1, 8), (0, 8), (0, 7)])
    late = Puzzle(COLOR2, walk=SQUARE_WALK)
    assert (early.par.steps, late.par.steps) == (4, 4)
    assert Puzzle(COLOR2, walk=early.walk, show_map=False).par.steps == 5
    assert Game(early).view == Game(late).view
    assert Game(early).view.par is None


def test_on_a_board_too_large_to_track_a_right_guess_is_proven():
    board = scheme_board("colord", (10**9, 10**9))
    game = steer([*ROUND_TRIP, "guess 123456789,5"], board, (123456789, 5))
    assert (game.outcome.stars, game.outcome.candidates) == (3, None)
    assert "rules out (7,7)" in Reveal(steer(["+x", "guess 7,7"], board, (99, 5))).verdict


@pytest.mark.parametrize(
    ("move", "cause"),
    [("guess 9,0", "off the board"), ("guess 4", "written x,y"), ("guess here", "not a node"),
     ("next", "not a move"), ("+z", "not a move"), ("work 3", "not a move"),
     ("fill", "step first")],
)  # fmt: skip
def test_bad_moves(move, cause):
    with pytest.raises(InputError, match=cause):
        steer([move])


def test_marks_travel_and_undo_travels_with_them():
    game = steer(["mark 0,0", "mark 8,4", "mark 3,3", "mark 3,3", "+x"])
    assert game.view.marks == {(1, 0)}
    assert game.play("undo").view.marks == {(1, 0), (4, 3)}
    assert game.replay(["clear", "undo"]).view.marks == {(1, 0)}
    assert steer(["mark 2,2", "+x"], start=(8, 8)).view.marks == {(2, 2)}
    assert steer(["+x", "fill"], CORRIDOR, (3, 0)).view.marks == {(1, 0), (4, 0), (7, 0)}


def test_marks_fade_when_the_direction_is_hidden():
    view = Game(Puzzle(COLOR2, walk=SQUARE_WALK)).replay(["mark 1,1", "next", "mark 2,1"]).view
    assert (view.faded_marks, view.marks) == ({(1, 1)}, {(2, 1)})


def test_hints_come_in_steps_and_start_over_after_a_move():
    game = steer(["+x"], CORRIDOR, (3, 0))
    first, second, third = (hint(game.replay(["hint"] * n).view) for n in (1, 2, 3))
    assert "link colored A going →" in first.text
    assert second.text.startswith("Go →. It splits the 3 candidates 3 ways")
    assert not first.candidates | second.candidates
    assert third.candidates == {(1, 0), (4, 0), (7, 0)}
    assert hint(game.replay(["hint", "+x"]).view) is None


def test_a_hint_points_out_a_mark_that_is_ruled_out():
    found = hint(steer(["+x", "mark 4,0", "mark 2,0", "hint"], CORRIDOR, (3, 0)).view)
    assert found.mistake == (2, 0)
    assert "Step 1 rules out (2,0): arriving at (2,0) by → shows B, not A." in found.text


def test_a_follow_hint_gives_a_deduction():
    game = Game(Puzzle(CORRIDOR, walk=[(3, 0), (4, 0), (5, 0)])).replay(
        ["next", "next", "hint", "hint"]
    )
    assert hint(game.view).text.startswith("Step 1 rules out (4,0)")


@pytest.mark.parametrize("name", LOCATING)
def test_the_walkthrough_checks_each_number(name):
    board = scheme_board(name, (9, 9), None if name == "color2" else 2)
    game = Game(Puzzle(board, walk=SQUARE_WALK, show_map=False))
    while not game.last_call:
        game = game.play("next")
    steps = [
        s for s in board.coloring.decode(game.puzzle.colors[: len(game.moves)]).steps if s.question
    ]
    game = game.play("hint")
    for step in steps:
        signs = step.kind == "signs"
        miss = " ".join("+-"[n > 0] if signs else str(n + 1) for n in step.answer)
        missed = game.play(f"work {miss}").view.worksheet
        assert missed.question.endswith(step.question)
        assert missed.wrong
        typed = " ".join("-+"[n > 0] if signs else str(n) for n in step.answer)
        game = game.play(f"work {typed}")
    assert (game.view.worksheet.question, game.hints) == (None, 1)


def test_the_reveal_marks_both_steps_and_runs_past_an_early_guess():
    walk = [(0, 6), (0, 7), (0, 8), (1, 8), (0, 8), (0, 7)]
    reveal = Reveal(Game(Puzzle(COLOR2, walk=walk)).replay(["next"] * 4 + ["guess 0,8"]))
    assert reveal.headline == "Found: you are at (0,8)"
    assert reveal.verdict == "Proven in 4 steps, 1 step ahead of the decoder."
    assert (reveal.knowable, reveal.decoded, reveal.path) == (4, 5, tuple(walk))
    assert [tracker.count for tracker in reveal.trackers] == [81, 18, 9, 3, 1, 1]
    decoder = " ".join(dict(reveal.reasoning)["The decoder"])
    assert decoder.startswith("Had you waited until step 5")
    assert "3 × 0 + 0 = 0" in decoder


@pytest.mark.parametrize(
    ("moves", "verdict"),
    [
        (["+x", "guess 1,0"], "(1,0) was possible, but so were 2 others."),
        (["+x", "guess 4,0"], "Right by luck: it was possible, but so were 2 others."),
        (["+x", "+x", "guess 6,0"],
         "Step 1 rules out (6,0): you would have been at (5,0) then, but arriving there "
         "by → shows C, not A."),
    ],
)  # fmt: skip
def test_verdicts(moves, verdict):
    assert Reveal(steer(moves, CORRIDOR, (3, 0))).verdict == verdict


def test_a_puzzle_with_only_colors_can_be_solved_but_not_played():
    puzzle = Puzzle(COLOR2, colors=(1, 6, 4, 11))
    assert worked_solution(puzzle).answer == "(4,2)"
    assert puzzle.fingerprint == Puzzle(COLOR2, walk=SQUARE_WALK).fingerprint
    with pytest.raises(InputError, match="solved, not played"):
        Game(puzzle)
    assert worked_solution(Puzzle(COLOR2, colors=(1, 6))).answer is None


def test_a_mark_shows_what_the_last_step_would_have_shown_it():
    view = steer(["+x", "fill", "+x"], CORRIDOR, (3, 0)).view
    assert (view.mark_colors, view.odd_marks) == ({(2, 0): 1, (5, 0): 2}, [(2, 0)])
    bumped = steer(["mark 0,0", "mark 7,0", "+x"], CORRIDOR, (7, 0)).view
    assert (bumped.mark_colors, bumped.odd_marks) == ({(0, 0): 0, (7, 0): None}, [(0, 0)])


def test_a_struck_mark_stays_struck_until_it_is_made_anew():
    game = steer(["+x", "fill", "+x", "-x", "-x"], CORRIDOR, (3, 0))
    assert (game.view.mark_colors, game.view.odd_marks) == ({(0, 0): 0, (3, 0): 0}, [(0, 0)])
    assert game.replay(["erase 0,0", "undo"]).view.odd_marks == [(0, 0)]
    assert game.replay(["erase 0,0", "mark 0,0"]).view.odd_marks == []


def test_erasing_never_marks():
    assert steer(["mark 1,1", "erase 1,1", "erase 1,1", "erase 2,2"]).view.marks == set()


def test_ghosts_are_the_candidates_and_one_hint_once_they_show():
    game = steer(["ghosts", "+x"], CORRIDOR, (3, 0))
    assert game.view.ghosts.candidates() == [(1, 0), (4, 0), (7, 0)]
    assert game.replay(["ghosts", "+x", "ghosts", "guess 5,0"]).outcome.hints == 1
    assert steer(["ghosts", "ghosts", "+x"], CORRIDOR, (3, 0)).hints == 0
    free = Game(game.puzzle, free_ghosts=True).replay(["ghosts", "+x", "+x", "guess 5,0"])
    assert free.outcome.stars == 3
    with pytest.raises(InputError, match="no map"):
        steer(["ghosts"], show_map=False)
