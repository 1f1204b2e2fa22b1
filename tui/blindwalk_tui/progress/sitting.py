"""One puzzle being played, with every move saved. The screens see only its view."""

import json
import secrets
import uuid
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cached_property

import msgspec

from blindwalk.errors import InputError
from blindwalk.formats.puzzles import parse_puzzle, puzzle_json
from blindwalk.game.puzzle import Puzzle
from blindwalk.game.reveal import Reveal
from blindwalk.game.rules import Game
from blindwalk.game.view import View
from blindwalk.trainer.campaign import Lesson
from blindwalk.trainer.daily import daily_id, daily_puzzle
from blindwalk.trainer.redraw import redraw
from blindwalk_tui.progress.stats import daily_share
from blindwalk_tui.progress.store import Kind, Result, Saved, Store


class Sitting:
    """Picks up the saved game of this same puzzle, if there is one."""

    def __init__(self, store: Store, puzzle: Puzzle, kind: Kind = "free", name: str = "") -> None:
        # Today's daily is the daily, even when a friend has sent its ID.
        if kind == "free" and puzzle.id == daily_id(date.today()):
            kind, name = "daily", date.today().isoformat()
        self.store, self.puzzle, self.kind, self.name = store, puzzle, kind, name
        self._game = Game(puzzle, revealed=self._is_revealed())
        variant = f"{puzzle.fingerprint} {puzzle.budget} {puzzle.show_map}"
        self._slot = f"lesson {name}" if kind == "lesson" else variant
        self._resumed = store.saved(self._slot)
        if self._resumed and self._resumed.fingerprint == puzzle.fingerprint:
            self._replay(self._resumed)
        # Par can take a moment, which is better spent before the screen is up.
        if puzzle.ask == "node":
            _ = puzzle.par

    @classmethod
    def resume(cls, store: Store, saved: Saved) -> "Sitting":
        return cls(store, parse_puzzle(saved.puzzle), saved.kind, saved.name)

    @classmethod
    def of_lesson(cls, store: Store, lesson: Lesson) -> "Sitting":
        if saved := store.saved(f"lesson {lesson.id}"):
            with suppress(InputError):
                return cls.resume(store, saved)
        puzzle, revealed = lesson.puzzle, store.revealed()
        if puzzle.fingerprint in revealed:
            puzzle = redraw(puzzle, secrets.token_hex(), revealed)
        return cls(store, puzzle, "lesson", lesson.id)

    @classmethod
    def of_day(cls, store: Store, day: date) -> "Sitting":
        return cls(store, daily_puzzle(day), "daily", day.isoformat())

    @property
    def view(self) -> View:
        return self._game.view

    def send(self, move: str) -> Reveal | None:
        """Play a move, and return the reveal if it was the guess. Raises InputError."""
        game = self._game.play(move)
        if game.guess is not None:
            game = replace(game, revealed=self._is_revealed())
        self._game = game
        if (outcome := game.outcome) is None:
            self.store.save(self._row, game.moves, self._resumed.id if self._resumed else None)
            return None
        over_par = outcome.steps - outcome.par.steps if outcome.par and outcome.proven else None
        self._record(self.puzzle.family, outcome.right, outcome.stars, over_par, outcome.lead)
        return Reveal(game)

    def answer(self, right: bool) -> int | None:
        """Record the answer to a puzzle that asks a question, and return its stars."""
        stars = None if self._is_revealed() else 3 * right
        self._record("signs" if self.puzzle.ask == "signs" else "known", right, stars)
        return stars

    def share(self) -> str | None:
        """The result to copy, if this is a finished daily."""
        if self.kind != "daily":
            return None
        return daily_share(self.store.results(), date.fromisoformat(self.name))

    def _is_revealed(self) -> bool:
        """Asked again at the end, since another window or `solve` may have shown the answer."""
        # A small board runs out of secrets, but the player cannot know which a retry drew.
        retry = self.kind == "lesson" and self.puzzle.id is None
        return not retry and self.puzzle.fingerprint in self.store.revealed()

    def _record(
        self,
        skill: str,
        won: bool,
        stars: int | None,
        over_par: int | None = None,
        lead: int | None = None,
    ) -> None:
        facts = skill, won, stars, over_par, lead, self._game.hints
        self.store.record(
            Result(date.today(), self.kind, self.name, *facts), self.puzzle.fingerprint
        )

    @cached_property
    def _row(self) -> Saved:
        puzzle = self.puzzle
        about = self._slot, puzzle.fingerprint, self.kind, self.name, puzzle.display_title
        return Saved(uuid.uuid4().hex, *about, json.dumps(puzzle_json(puzzle)))

    def _replay(self, saved: Saved) -> None:
        try:
            for move in msgspec.json.decode(saved.moves, type=list[str]):
                self._game = self._game.play(move)
        except (InputError, msgspec.DecodeError):
            self.store.notices.append("The saved game was damaged; it resumes as far as it can.")
