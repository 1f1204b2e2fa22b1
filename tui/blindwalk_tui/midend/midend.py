"""The mid-end: it takes moves for whatever is being played, and says what to show."""

from datetime import date
from functools import cached_property

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.trainer.campaign import Lesson, in_order, words_to_come
from blindwalk_tui.midend.painting import PaintSetup
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu, Request, Round, TakeLesson
from blindwalk_tui.midend.setup import Setup


class Scene(Struct, frozen=True, dict=True):
    """All that a screen is given of what is being played.

    `refusal` says why the last move was not played. `share` is a finished daily's result.
    """

    view: object
    refusal: str
    lesson: Lesson | None
    share: str | None
    saving: bool

    @property
    def coach(self) -> tuple[str, ...]:
        """A line of advice for each early step."""
        return self.lesson.coach if self.lesson else ()

    @property
    def figure(self) -> str | None:
        """The name of the lesson's figure, if it has one."""
        return self.lesson.figure if self.lesson else None

    @property
    def can_retry(self) -> bool:
        """Whether it can be played again with a new secret."""
        return self.lesson is not None

    @cached_property
    def untaught(self) -> frozenset[str]:
        """The words that the campaign has yet to explain."""
        return words_to_come(self.lesson) if self.lesson else frozenset()


class MidEnd:
    """Owns the profile, the round being played, and the choices on the set-up screens."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self.setup, self.paint_setup = Setup(), PaintSetup()
        self.round: Round | None = None
        # Where the app opens, unless a round has been begun.
        self.opening: Menu | Request = Menu.HOME

    def first_request(self) -> Request | None:
        """The first lesson for a newcomer. Anyone else starts at home."""
        store = self.profile.store
        return None if store.saved() or store.has_results() else TakeLesson(next(in_order()))

    def begin(self, opened: Round) -> Scene:
        """Play this round from now on."""
        self.round = opened
        return self.scene()

    def send(self, move: str) -> Scene:
        """Play a move if the rules allow it, and save it."""
        assert self.round
        try:
            self.round.sitting.send(move)
        except InputError as error:
            return self.scene(refusal=str(error))
        return self.scene()

    def scene(self, refusal: str = "") -> Scene:
        """The round as it stands."""
        assert self.round
        sitting, store = self.round.sitting, self.profile.store
        share = None
        if sitting.kind == "daily" and sitting.activity.outcome:
            from blindwalk_tui.progress.stats import daily_share

            share = daily_share(store.milestones(), date.fromisoformat(sitting.name))
        return Scene(sitting.activity.view, refusal, self.round.lesson, share, store.saving)

    def after_round(self, retry: bool = False) -> Request | Menu:
        """Where the player goes next."""
        assert self.round
        if retry and self.round.lesson:
            return TakeLesson(self.round.lesson)
        outcome = self.round.sitting.activity.outcome
        if self.round.reward and outcome and outcome.right:
            return self.round.reward
        return self.round.following
