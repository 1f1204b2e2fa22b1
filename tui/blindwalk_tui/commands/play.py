"""The commands that open the screen. Only these load Textual."""

import gc
import os
import sys
from contextlib import closing
from dataclasses import replace
from datetime import date

from blindwalk.errors import InputError, choose, quote
from blindwalk.facedown.puzzle import FaceDownPuzzle
from blindwalk.game.puzzle import Puzzle
from blindwalk.kinds import AnyPuzzle
from blindwalk.trainer.drills import SKILLS
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.commands.inputs import lesson_named, puzzles_in, recipe_of, refuse_options
from blindwalk_tui.commands.output import Printer, for_terminal, with_options
from blindwalk_tui.commands.stored import opened_store
from blindwalk_tui.midend.drills import Drill
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Daily, GivenPuzzles, Menu, NewPuzzle, Request, TakeLesson
from blindwalk_tui.options import BoardOptions, GameOptions, LookOptions
from blindwalk_tui.places import settings_path
from blindwalk_tui.progress.stats import daily_share
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings, load_settings

_FIRST_DAY = date(2020, 1, 1)


def home(look: LookOptions) -> int:
    """The first lesson on a first launch, and after that the home screen."""
    return launch(look, None)


def run(target: str | None, board: BoardOptions, game: GameOptions, look: LookOptions) -> int:
    """A lesson, an ID or a file, or else a new puzzle."""
    if target is None:
        return launch(look, NewPuzzle(recipe_of(board, game), game.seed))
    refuse_options(board, game._replace(no_map=False))
    if not game.no_map and (lesson := lesson_named(target)):
        return launch(look, TakeLesson(lesson))
    puzzles = tuple(puzzles_in(target))
    if game.no_map:
        puzzles = tuple(map(_without_map, puzzles))
    if isinstance(puzzles[0], Puzzle):
        puzzles[0].require_secret()
    return launch(look, GivenPuzzles(puzzles))


def _without_map(puzzle: AnyPuzzle) -> AnyPuzzle:
    if isinstance(puzzle, FaceDownPuzzle):
        return puzzle
    if not isinstance(puzzle, Puzzle):
        raise InputError("a painting needs its map")
    return replace(puzzle, show_map=False, id=None) if puzzle.show_map else puzzle


def daily(written: str | None, share: bool, look: LookOptions) -> int:
    """A day's puzzle, and afterwards its result. With `share`, only the result."""
    try:
        day = date.today() if written is None else date.fromisoformat(written.strip())
    except ValueError:
        raise InputError(f"{quote(written)} is not a date like 2026-12-31") from None
    if not _FIRST_DAY <= day <= date.today():
        raise InputError(f"the daily puzzles run from {_FIRST_DAY} to today")
    status = 0 if share else launch(look, Daily(day))
    # After a game, the screen has shown the notices already.
    with opened_store(quiet=not share) as store:
        result = daily_share(store.milestones(), day)
    if result:
        Printer(look).say(result)
    elif share:
        tell(f"the puzzle of {day} has not been finished")
        return 1
    return status


def train(skill: str | None, look: LookOptions) -> int:
    """A round of one skill, or else the choice of drills."""
    return launch(look, Menu.DRILLS if skill is None else Drill(choose("skill", skill, SKILLS)))


def launch(look: LookOptions, request: Request | Menu | None) -> int:
    """Open the screen on this request or menu, or with none wherever the player left off."""
    settings, mistake = _settings_or_defaults()
    settings = with_options(settings, look)
    _require_terminal()
    with closing(Store()) as store:
        midend = MidEnd(Profile(store, for_terminal(settings, sys.stderr)))
        if mistake:
            midend.profile.tell(mistake)
        # Before the screen is up, so that a refusal is printed and no key falls on a waiting page.
        if isinstance(request, Menu):
            midend.opening = request
        elif request := request or midend.first_request():
            midend.begin(request.open(midend.profile))

        # Loading makes no garbage, and a collection in the middle of it would find none.
        gc.disable()
        from blindwalk_tui.app.app import BlindwalkApp

        app = BlindwalkApp(midend)
        app.run()
    # Closing the store may have had something to say.
    for notice in midend.profile.take_notices():
        tell(notice)
    if app.is_making_a_puzzle:
        # Python would wait for the worker's thread, whose puzzle no one wants any more.
        os._exit(app.return_code or 0)
    return app.return_code or 0


def _settings_or_defaults() -> tuple[Settings, str]:
    """The settings, and what is wrong with the file if they could not be read."""
    try:
        return load_settings(), ""
    except InputError as error:
        # The cause comes first, since a long path could push it off the screen.
        cause = str(error).removeprefix(f"{settings_path()}: ")
        return Settings(), f"Using default settings. {settings_path().name}: {cause}"


def _require_terminal() -> None:
    # Textual reads standard input, and draws on standard error.
    streams = sys.stdin, sys.stdout, sys.stderr
    if (
        not all(stream and stream.isatty() for stream in streams)
        or os.environ.get("TERM") == "dumb"
    ):
        raise InputError(
            "the game needs a terminal; without one, try `blindwalk solve` or `export`"
        )
