"""The daily of a date is the same forever. Add lines to the pins; never change one."""

from contextlib import closing
from datetime import date, timedelta
from pathlib import Path

import pytest

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.catalog import begin_any, named
from blindwalk.kinds.painting.outline import blanks
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.trainer.daily import (
    CAREFUL_FROM,
    daily_difficulty,
    daily_id,
    daily_label,
    daily_puzzle,
)
from blindwalk.trainer.tracks import TRACKS
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Daily, GivenPuzzles
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings
from tests.kinds.careful.player import play_carefully
from tests.player import play_by_reasoning

FIRST = date(2026, 12, 28)
KINDS = ["squares", "tiles", "triangles", "honeycomb", "portals", "painting"]
PINNED = Path(__file__).with_name("pinned_dailies.txt")
PINS = [row.split() for row in PINNED.read_text().splitlines()]


def kind_of(puzzle):
    if isinstance(puzzle, PaintPuzzle):
        return "painting"
    board = puzzle.board
    if board.tiles or board.portals:
        return "tiles" if board.tiles else "portals"
    return {"square": "squares", "triangular": "triangles", "hexagonal": "honeycomb"}[
        board.lattice.kind
    ]


def winning_moves(puzzle):
    if isinstance(puzzle, PaintPuzzle):
        spell = puzzle.outline.spell
        return [f"paint {spell(site)} {puzzle.answer[site] + 1}" for site in blanks(puzzle.start)]
    if isinstance(puzzle, PlanPuzzle):
        return list(map(puzzle.board.move_name, puzzle.best.moves))
    if isinstance(puzzle, CarefulPuzzle):
        return play_carefully(begin_any(puzzle)).moves
    return play_by_reasoning(puzzle).moves


def test_the_open_walks_keep_their_dates_and_their_ids():
    """The pins go on past the first careful walk, with IDs that are no longer any day's."""
    for written, name, *fingerprint in PINS:
        day = date.fromisoformat(written)
        assert (daily_id(day) == name) == (day < CAREFUL_FROM)
        if fingerprint:
            puzzle = daily_puzzle(day) if day < CAREFUL_FROM else named(name)
            assert [puzzle.id, puzzle.fingerprint[:12]] == [name, *fingerprint]


def test_every_day_has_three_puzzles_that_grow_harder_through_the_week():
    for row in PINNED.with_name("pinned_tracks.txt").read_text().splitlines():
        day, *names = row.split()
        assert [daily_id(date.fromisoformat(day), track) for track in TRACKS] == names
    for track in TRACKS:
        week = [daily_difficulty(CAREFUL_FROM + timedelta(n), track) for n in range(7)]
        assert week == sorted(week, key=DIFFICULTIES.index)
        assert daily_puzzle(CAREFUL_FROM, track).difficulty == week[0] != week[-1]


def test_any_of_the_three_keeps_the_streak_even_by_its_id():
    with closing(Store()) as store:
        for streak, track in enumerate(["dominoes", "plan", "walk"], 1):
            day = CAREFUL_FROM + timedelta(streak - 2)
            midend = MidEnd(Profile(store, Settings(), lambda day=day: day))
            puzzle = named(daily_id(day, track))
            midend.begin(GivenPuzzles((puzzle,)).open(midend.profile))
            share = [midend.send(move) for move in winning_moves(puzzle)][-1].share
            assert share.endswith(f"streak {streak}")


@pytest.mark.parametrize("by_id", [False, True])
def test_a_streak_runs_into_the_rotation_and_through_every_kind(by_id):
    with closing(Store()) as store:
        for streak, kind in enumerate([None, *KINDS], 1):
            day = FIRST + timedelta(streak - 2)
            midend = MidEnd(Profile(store, Settings(), lambda day=day: day))
            request = GivenPuzzles((named(daily_id(day)),)) if by_id else Daily(day)
            midend.begin(request.open(midend.profile))
            puzzle = midend.playing.sitting.puzzle
            share = [midend.send(move) for move in winning_moves(puzzle)][-1].share
            label = f"{puzzle.difficulty} {kind}" if kind else "expert"
            assert kind_of(puzzle) == (kind or "squares")
            assert share.startswith(f"Blindwalk {day} ({label}): ★★★")
            assert share.endswith(f"streak {streak}")


def test_the_first_track_goes_by_what_it_is():
    labels = [daily_label(CAREFUL_FROM - timedelta(back), "walk") for back in range(3)]
    assert labels == ["Walk", "Open walk", "Painting"]
