from contextlib import closing
from datetime import date

import pytest

from blindwalk.trainer.ladder import difficulty_of, rung_after
from blindwalk_tui.midend.menus import home_entries
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Climb
from blindwalk_tui.progress.stats import LadderStats, ladder_stats
from blindwalk_tui.progress.store import Result, Store
from blindwalk_tui.settings import Settings

DAY = date(2027, 1, 4)


@pytest.fixture
def midend():
    with closing(Store()) as store:
        yield MidEnd(Profile(store, Settings()))


def begin(midend, request):
    midend.begin(request.open(midend.profile))
    return midend.playing.sitting.puzzle


def solve(midend, *first):
    puzzle = midend.playing.sitting.puzzle
    for move in *first, *map(puzzle.board.move_name, puzzle.best.moves):
        scene = midend.send(move)
        assert not scene.refusal
    return scene


def there_and_back(puzzle):
    """Two steps that part no one, if the board has them."""
    board = puzzle.board
    for move in range(4):
        colors = {board.color(start, move) for start in puzzle.starts}
        if len(colors) == 1 and None not in colors:
            return board.move_name(move), board.move_name((move + 2) % 4)
    return None


def standing(midend):
    return ladder_stats(midend.profile.store.results(), "plan")


def test_rungs_follow_the_stars_and_the_grades_follow_the_rungs():
    assert [rung_after(5, stars) for stars in (0, 1, 2, 3, None)] == [4, 4, 5, 6, 5]
    assert rung_after(1, 0) == 1
    assert "".join(difficulty_of(rung)[:2] + " " for rung in range(1, 14, 3)) == "ea me ha ex ex "
    assert [difficulty_of(rung) for rung in (3, 6, 9)] == ["easy", "medium", "hard"]


@pytest.mark.parametrize(
    ("track", "kind", "skill", "wins", "rung"),
    [
        ("plan", "lesson", "planning", 5, 3),
        ("plan", "drill", "plan", 50, 1),
        ("dominoes", "free", "fill", 100, 7),
        ("walk", "free", "deduce", 24, 4),
        ("walk", "free", "planning", 24, 1),
    ],
)
def test_it_starts_from_what_the_player_has_done(track, kind, skill, wins, rung):
    results = [Result(DAY, kind, "x", skill, True, stars) for stars in (3, 2) for _ in range(wins)]
    assert ladder_stats(results, track) == LadderStats(rung, None, [])


def test_only_the_first_finish_moves_the_rung_and_the_best_is_kept(midend):
    begin(midend, Climb("plan"))
    assert "up to rung 2" in solve(midend).share
    begin(midend, midend.onward())
    assert "still on rung 2" in solve(midend, "hint").share
    while not (detour := there_and_back(begin(midend, midend.onward()))):
        solve(midend, "hint")
    assert "down to rung 1" in solve(midend, *detour).share
    fallen = standing(midend)
    assert (fallen.rung, fallen.best, fallen.history[:3]) == (1, 2, [1, 2, 2])
    assert solve(midend, "restart").view.outcome.stars == 3
    assert standing(midend) == fallen


def test_leaving_a_rung_brings_the_same_puzzle_back_with_no_move_made(midend):
    puzzle = begin(midend, Climb("plan"))
    assert begin(midend, Climb("plan")).fingerprint == puzzle.fingerprint
    assert begin(midend, Climb("dominoes")).fingerprint != puzzle.fingerprint
    begin(midend, Climb("plan"))
    midend.send("hint")
    assert begin(midend, home_entries(midend.profile)[0].target).fingerprint == puzzle.fingerprint
    assert "still on rung 1" in solve(midend).share


def test_a_window_left_open_on_an_earlier_rung_does_not_pull_the_ladder_back(midend):
    with closing(Store()) as store:
        left_open = MidEnd(Profile(store, Settings()))
        assert begin(midend, Climb("plan")).id == begin(left_open, Climb("plan")).id
        assert "up to rung 2" in solve(midend).share
        assert "still on rung 2" in solve(left_open).share
    assert standing(midend).rung == 2
