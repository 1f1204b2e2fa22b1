"""The mid-end: it takes moves for whatever is being played, and says what to show."""

from dataclasses import dataclass
from datetime import date

from blindwalk.errors import InputError
from blindwalk.trainer.campaign import lessons
from blindwalk_tui.midend.menus import Menu
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Request, Round, TakeLesson
from blindwalk_tui.midend.setup import Setup
from blindwalk_tui.progress.stats import daily_share

_FAREWELL = (
    "That was the last lesson. The mathematics is from Observability of Lattice Graphs, "
    "by Han, Suri and Yan. New games and the daily never run out."
)


@dataclass(frozen=True)
class Scene:
    """All that a screen is given of what is being played.

    `refusal` says why the last move was not played. `share` is a finished daily's result.
    """

    view: object
    refusal: str
    coach: tuple[str, ...]
    can_retry: bool
    share: str | None
    saving: bool


class MidEnd:
    """Owns the profile, the round being played, and the choices on the set-up screen."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self.setup = Setup()
        self.round: Round | None = None

    def first_request(self) -> Request | None:
        """The first lesson for a newcomer. Anyone else starts at home."""
        store = self.profile.store
        return None if store.saved() or store.results() else TakeLesson(lessons()[0])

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
            share = daily_share(store.results(), date.fromisoformat(sitting.name))
        can_retry = self.round.retry is not None
        return Scene(
            sitting.activity.view, refusal, self.round.coach, can_retry, share, store.saving
        )

    def after_round(self, retry: bool = False) -> Request | Menu:
        """Where the player goes next."""
        assert self.round
        request = self.round.retry if retry else self.round.following
        if request is None:
            self.profile.tell(_FAREWELL)
        return request or Menu.HOME
