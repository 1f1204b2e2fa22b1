"""One activity being played, with every move saved and its result recorded."""

import json
import uuid
from contextlib import suppress
from datetime import timedelta

import msgspec

from blindwalk.errors import InputError
from blindwalk.game.activity import Activity
from blindwalk.game.outcome import Outcome
from blindwalk.kinds.catalog import AnyPuzzle, AnyView, any_json, kind_of
from blindwalk.trainer.daily import parse_daily_name
from blindwalk.trainer.ladder import parse_rung_name
from blindwalk.trainer.tracks import Track
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.progress.store import Occasion, Result, Saved


class Sitting:
    """One game being played and saved.

    It picks up the saved game of this same puzzle, if there is one. `name` is a lesson's ID, or
    the name of a daily puzzle or of a rung. A drill has no `puzzle`.
    """

    def __init__(
        self,
        profile: Profile,
        activity: Activity[AnyView],
        puzzle: AnyPuzzle | None = None,
        kind: Occasion = "free",
        name: str = "",
    ) -> None:
        self.activity, self.puzzle, self.kind, self.name = activity, puzzle, kind, name
        self._profile, self._store = profile, profile.store
        self._begun = profile.today()
        self._row: Saved | None = None
        self._resumed = self._store.saved(self._slot) if puzzle else None
        if self._is_revealed():
            self.activity = self.activity.unrated()
        if puzzle and self._resumed and self._resumed.fingerprint == puzzle.fingerprint:
            self._resume(self._resumed)
        elif profile.settings.ghosts:
            # Not everything has ghosts to show.
            with suppress(InputError):
                self.activity = self.activity.play("ghosts")

    def send(self, move: str) -> None:
        """Play a move, and save it. Raises InputError if the rules forbid it."""
        activity = self.activity.play(move)
        if self.kind == "ladder" and self.activity.outcome:
            # Only the first finish moves the rung, so another try is a game like any other.
            self.kind, self.name = "free", ""
            self._row = None
        # Asked again at the end, since another window or `solve` may have shown the answer, and
        # on another try, since the first may have.
        if (activity.outcome or self.activity.outcome) and self._is_revealed():
            activity = activity.unrated()
        self.activity = activity
        self._keep(activity)

    def keep_unplayed(self) -> None:
        """Save the game as it stands, though no move may have been made in it."""
        self._keep(self.activity)

    def _keep(self, activity: Activity[AnyView]) -> None:
        if activity.outcome:
            fingerprint = self.puzzle.fingerprint if self.puzzle else None
            reveals = not self.puzzle or kind_of(self.puzzle).gives_away(activity.outcome)
            self._store.record(self._result(activity.outcome), fingerprint, reveals)
        elif self.puzzle:
            replaces = self._resumed.id if self._resumed else None
            self._row = self._row or self._new_row()
            self._store.save(self._row, activity.moves, replaces)

    @property
    def _slot(self) -> str:
        assert self.puzzle
        if self.kind == "lesson":
            return lesson_slot(self.name)
        if self.kind == "ladder":
            return ladder_slot(parse_rung_name(self.name)[0])
        return self.puzzle.slot

    def _new_row(self) -> Saved:
        assert self.puzzle
        return Saved(
            id=uuid.uuid4().hex,
            slot=self._slot,
            fingerprint=self.puzzle.fingerprint,
            kind=self.kind,
            name=self.name,
            title=self.puzzle.display_title,
            puzzle=json.dumps(any_json(self.puzzle)),
            begun=self._begun,
        )

    def _is_revealed(self) -> bool:
        if self.puzzle is None:
            return False
        # A small board runs out of secrets, but the player cannot know which a retry drew.
        retry = self.kind == "lesson" and self.puzzle.id is None
        return not retry and self._store.is_revealed(self.puzzle.fingerprint)

    def _result(self, outcome: Outcome) -> Result:
        day = self._profile.today()
        # A daily that runs past midnight still belongs to its own day.
        if self.kind == "daily" and parse_daily_name(self.name)[
            0
        ] == self._begun == day - timedelta(1):
            day = self._begun
        return Result(
            day=day,
            kind=self.kind,
            # By its fingerprint, the best result on any other puzzle can be found again.
            name=self.name or (self.puzzle.fingerprint if self.puzzle else ""),
            skill=self.activity.skill,
            won=outcome.right,
            stars=outcome.stars,
            over_par=outcome.steps - outcome.par.steps if outcome.par and outcome.proven else None,
            lead=outcome.lead,
            hints=outcome.hints,
        )

    def _resume(self, saved: Saved) -> None:
        self._begun = saved.begun or self._begun
        try:
            for move in msgspec.json.decode(saved.moves, type=list[str]):
                self.activity = self.activity.play(move)
        except (InputError, msgspec.DecodeError):
            self._profile.tell("The saved game was damaged; it resumes as far as it can.")


def lesson_slot(lesson_id: str) -> str:
    """Where a lesson's game is saved, whichever secret it drew."""
    return f"lesson {lesson_id}"


def ladder_slot(track: Track) -> str:
    """Where the game on a ladder is saved, so that leaving it does not bring another."""
    return f"ladder {track}"
