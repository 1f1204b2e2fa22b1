"""The daily of a date is the same forever. Add lines to pinned_dailies.txt; never change one."""

from contextlib import closing
from datetime import date, timedelta
from pathlib import Path

import pytest

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import named
from blindwalk.kinds.painting.outline import blanks
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.trainer.daily import daily_id, daily_label, daily_puzzle
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Daily, GivenPuzzles
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings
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
    return play_by_reasoning(puzzle).moves


def test_the_pinned_dailies():
    for day, name, *_ in PINS:
        assert daily_id(date.fromisoformat(day)) == name
    for day, name, *fingerprint in PINS:
        if fingerprint:
            puzzle = daily_puzzle(date.fromisoformat(day))
            assert [puzzle.id, puzzle.fingerprint[:12]] == [name, *fingerprint]


def test_each_kind_falls_on_each_weekday_and_each_week_gets_harder():
    labels = [daily_label(FIRST + timedelta(n)).split() for n in range(42)]
    assert len({(n % 7, kind) for n, (_, kind) in enumerate(labels)}) == 42
    assert [DIFFICULTIES.index(level) for level, _ in labels] == [0, 0, 1, 1, 2, 2, 3] * 6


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
