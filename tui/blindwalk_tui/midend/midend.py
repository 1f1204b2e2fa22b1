"""The mid-end: it takes moves for whatever is being played, and says what to show."""

from functools import cached_property
from typing import TypeVar, cast

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.kinds.catalog import AnyView
from blindwalk.trainer.campaign import Lesson, in_order, words_to_come
from blindwalk.trainer.daily import parse_daily_name
from blindwalk.trainer.ladder import climb_text, parse_rung_name
from blindwalk.trainer.tracks import Track
from blindwalk_tui.midend.form import Form
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu, Playing, Request, TakeLesson
from blindwalk_tui.progress.stats import daily_share, ladder_stats

# The seconds for which a launch waits for its puzzle before it puts up the screen.
_PATIENCE = 0.5
SomeForm = TypeVar("SomeForm", bound=Form)
# A player who chose from one of these is likely to choose from it again.
_LED_BACK_TO = Menu.GALLERY, Menu.LADDER, Menu.DAILY


class Scene(Struct, frozen=True, dict=True):
    """All that a screen is given of what is being played.

    `refusal` says why the last move was not played. `share` is the result of a finished daily
    puzzle or rung. `back` is the menu that leaving the game leads to.
    """

    view: AnyView
    refusal: str
    lesson: Lesson | None
    share: str | None
    saving: bool
    back: Menu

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
    """Owns the profile, what is being played, and the choices on the set-up screens."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self._forms: dict[type[Form], Form] = {}
        self.playing: Playing | None = None
        # Where the app opens, unless a game has been begun.
        self.opening: Menu | Request = Menu.HOME
        self._back = Menu.HOME

    def form(self, form_type: type[SomeForm]) -> SomeForm:
        """The form of this type, as the player left it."""
        return cast(SomeForm, self._forms.setdefault(form_type, form_type()))

    @property
    def climbing(self) -> Track | None:
        """The ladder that the latest game was on, if it was on one."""
        if self.playing and self.playing.sitting.kind == "ladder":
            return parse_rung_name(self.playing.sitting.name)[0]
        return None

    def first_request(self) -> Request | None:
        """The first lesson for a newcomer. Anyone else starts at home."""
        store = self.profile.store
        return None if store.saved() or store.has_results() else TakeLesson(next(in_order()))

    def open_on(self, target: Menu | Request) -> None:
        """Settle what the app opens on. Raises InputError for a puzzle that cannot be played.

        A game is begun now, so that no key falls on a waiting page, unless it is slow to make.
        """
        if isinstance(target, Request):
            target.prepare(self.profile)
            if self.profile.workshop.is_done_within(_PATIENCE):
                self.begin(target.open(self.profile))
                return
        self.opening = target

    def visit(self, menu: Menu) -> None:
        """Note that this menu is on show, so that a game chosen from it can lead back."""
        self._back = menu if menu in _LED_BACK_TO else Menu.HOME

    def begin(self, opened: Playing) -> Scene:
        """Play this from now on."""
        self.playing = opened
        if opened.sitting.kind == "ladder":
            # Even with no move made, so that leaving is no way to pass over a hard one.
            opened.sitting.keep_unplayed()
        return self.scene()

    def send(self, move: str) -> Scene:
        """Play a move if the rules allow it, and save it."""
        assert self.playing
        try:
            self.playing.sitting.send(move)
        except InputError as error:
            return self.scene(refusal=str(error))
        return self.scene()

    def scene(self, refusal: str = "") -> Scene:
        """The game as it stands."""
        assert self.playing
        sitting, store = self.playing.sitting, self.profile.store
        outcome, share = sitting.activity.outcome, None
        if outcome and sitting.kind == "daily":
            share = daily_share(store.milestones(), parse_daily_name(sitting.name)[0])
        elif outcome and sitting.kind == "ladder":
            track, rung = parse_rung_name(sitting.name)
            if outcome.stars is None:
                rung = ladder_stats(store.results(), track).rung
            share = climb_text(track, rung, outcome.stars)
        view, lesson = sitting.activity.view, self.playing.lesson
        return Scene(view, refusal, lesson, share, store.saving, self._back)

    def prepare_onward(self) -> None:
        """Begin on whatever follows the game that is being played."""
        if self.playing and isinstance(self.playing.following, Request):
            self.playing.following.prepare(self.profile)

    def onward(self, retry: bool = False) -> Request | Menu:
        """Where the player goes next."""
        assert self.playing
        if retry and self.playing.lesson:
            return TakeLesson(self.playing.lesson)
        outcome = self.playing.sitting.activity.outcome
        if self.playing.reward and outcome and outcome.right:
            return self.playing.reward
        return self.playing.following
