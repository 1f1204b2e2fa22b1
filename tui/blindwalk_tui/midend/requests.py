"""What the player can ask to play. Each request knows how to start, and what follows it."""

import secrets
from abc import abstractmethod
from contextlib import suppress
from dataclasses import replace
from datetime import date
from enum import Enum, auto

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.kinds.catalog import (
    AnyPuzzle,
    AnyRecipe,
    begin_any,
    parse_any,
    redraw,
    what_follows,
)
from blindwalk.trainer.campaign import Lesson, find_lesson, path_of
from blindwalk.trainer.daily import (
    daily_id,
    daily_name,
    daily_puzzle,
    daily_recipe,
    parse_daily_name,
)
from blindwalk.trainer.ladder import difficulty_of, parse_rung_name, rung_after, rung_name
from blindwalk.trainer.tracks import TRACKS, Track, track_recipe
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.sitting import Sitting, ladder_slot, lesson_slot
from blindwalk_tui.progress.stats import daily_finishes, ladder_stats
from blindwalk_tui.progress.store import Saved


class Menu(Enum):
    """The screens on which nothing is played."""

    HOME = auto()
    CAMPAIGN = auto()
    FINALE = auto()
    PATH_END = auto()
    DAILY = auto()
    GALLERY = auto()
    MORE = auto()
    LADDER = auto()
    SETUP = auto()
    PAINT = auto()
    DRILLS = auto()
    SCORE = auto()
    STATS = auto()
    SETTINGS = auto()


class Playing(Struct, frozen=True):
    """A sitting, and what surrounds it.

    `following` comes next, unless the game was won and has a `reward`. `lesson` is set in the
    campaign, where a game can be tried again.
    """

    sitting: Sitting
    following: "Request | Menu"
    lesson: Lesson | None = None
    reward: Menu | None = None


class Request(Struct, frozen=True):
    """Something to play."""

    @abstractmethod
    def open(self, profile: Profile) -> Playing:
        """Make it ready, which may take a while and saves nothing. Raises InputError."""

    def prepare(self, profile: Profile) -> None:
        """Begin in the background any slow work that `open` will need. Most have none."""


class NewPuzzle(Request, frozen=True):
    """One puzzle after another from a recipe. `seed` is for the first."""

    recipe: AnyRecipe
    seed: str | None = None

    def open(self, profile: Profile) -> Playing:
        """Generate one, or take it if it was made ahead. The next has the recipe, and no seed."""
        puzzle = profile.workshop.take(self.recipe, self.seed)
        return _free_game(profile, puzzle, NewPuzzle(self.recipe))

    def prepare(self, profile: Profile) -> None:
        """Have its puzzle made ahead."""
        profile.workshop.order(self.recipe, self.seed)


class GivenPuzzles(Request, frozen=True):
    """A request for these puzzles in turn, and then more like the last."""

    puzzles: tuple[AnyPuzzle, ...]

    def open(self, profile: Profile) -> Playing:
        """Open the first puzzle, with the rest to follow."""
        first, rest = self.puzzles[0], self.puzzles[1:]
        following = GivenPuzzles(rest) if rest else _request_after(first)
        return _free_game(profile, first, following)


class Daily(Request, frozen=True):
    """One of a day's puzzles."""

    day: date
    track: Track = "walk"

    def open(self, profile: Profile) -> Playing:
        """Generate the puzzle. The day's others follow it."""
        puzzle = daily_puzzle(self.day, self.track, profile.workshop.take)
        return _daily_game(profile, puzzle, self.day, self.track)

    def prepare(self, profile: Profile) -> None:
        """Have its puzzle made ahead."""
        profile.workshop.order(*daily_recipe(self.day, self.track))


class Climb(Request, frozen=True):
    """The next puzzle on a ladder. `after` is the rung of the game before it, if that is known."""

    track: Track
    after: int | None = None

    def open(self, profile: Profile) -> Playing:
        """Go on with the ladder's saved game, or else make one for the rung that it has reached."""
        if saved := profile.store.saved(ladder_slot(self.track)):
            with suppress(InputError):
                return _ladder_game(profile, parse_any(saved.puzzle), saved.name)
        rung = ladder_stats(profile.store.results(), self.track).rung
        puzzle = profile.workshop.take(track_recipe(self.track, difficulty_of(rung)))
        title = f"{self.track.capitalize()} ladder, rung {rung} ({difficulty_of(rung)})"
        return _ladder_game(profile, replace(puzzle, title=title), rung_name(self.track, rung))

    def prepare(self, profile: Profile) -> None:
        """Have a puzzle made ahead for a rise, and for a fall. One of them serves for staying."""
        if self.after is not None:
            for rung in rung_after(self.after, 3), rung_after(self.after, 0):
                profile.workshop.order(track_recipe(self.track, difficulty_of(rung)))


class TakeLesson(Request, frozen=True):
    """A lesson: its saved game if there is one, and a new secret if the first has been seen."""

    lesson: Lesson

    def open(self, profile: Profile) -> Playing:
        """Open the lesson. A saved game whose puzzle cannot be read is passed over."""
        if saved := profile.store.saved(lesson_slot(self.lesson.id)):
            with suppress(InputError):
                return _lesson_game(profile, self.lesson, parse_any(saved.puzzle))
        puzzle = self.lesson.puzzle
        if profile.store.is_revealed(puzzle.fingerprint):
            puzzle = redraw(puzzle, secrets.token_hex(), profile.store.revealed())
        return _lesson_game(profile, self.lesson, puzzle)


class Resume(Request, frozen=True):
    """An unfinished game."""

    saved: Saved

    def open(self, profile: Profile) -> Playing:
        """Read its puzzle back. It goes on within the campaign, the day or the ladder."""
        saved, puzzle = self.saved, parse_any(self.saved.puzzle)
        if saved.kind == "lesson" and (lesson := find_lesson(saved.name)):
            return _lesson_game(profile, lesson, puzzle)
        if saved.kind == "daily":
            return _daily_game(profile, puzzle, *parse_daily_name(saved.name))
        if saved.kind == "ladder":
            return _ladder_game(profile, puzzle, saved.name)
        sitting = Sitting(profile, begin_any(puzzle), puzzle, saved.kind, saved.name)
        return Playing(sitting, _request_after(puzzle))


def _request_after(puzzle: AnyPuzzle) -> Request:
    following = what_follows(puzzle)
    return GivenPuzzles((following,)) if isinstance(following, AnyPuzzle) else NewPuzzle(following)


def _free_game(profile: Profile, puzzle: AnyPuzzle, following: Request) -> Playing:
    today = profile.today()
    for track in TRACKS:
        # Today's daily is the daily, even when a friend has sent its ID.
        if puzzle.id == daily_id(today, track):
            return Playing(_daily_game(profile, puzzle, today, track).sitting, following)
    return Playing(Sitting(profile, begin_any(puzzle), puzzle), following)


def _daily_game(profile: Profile, puzzle: AnyPuzzle, day: date, track: Track) -> Playing:
    sitting = Sitting(profile, begin_any(puzzle), puzzle, "daily", daily_name(day, track))
    done = {track, *daily_finishes(profile.store.milestones(), day)}
    others = (Daily(day, other) for other in TRACKS if other not in done)
    return Playing(sitting, next(others, None) or Menu.DAILY)


def _ladder_game(profile: Profile, puzzle: AnyPuzzle, name: str) -> Playing:
    sitting = Sitting(profile, begin_any(puzzle), puzzle, "ladder", name)
    return Playing(sitting, Climb(*parse_rung_name(name)))


def _lesson_game(profile: Profile, lesson: Lesson, puzzle: AnyPuzzle) -> Playing:
    sitting = Sitting(profile, begin_any(puzzle, lesson.offers_ghosts), puzzle, "lesson", lesson.id)
    path = path_of(lesson)
    if later := path[path.index(lesson) + 1 :]:
        return Playing(sitting, TakeLesson(later[0]), lesson)
    if lesson.chapter.path == "main":
        return Playing(sitting, Menu.CAMPAIGN, lesson, Menu.FINALE)
    return Playing(sitting, Menu.PATH_END if lesson.chapter.bought else Menu.CAMPAIGN, lesson)
