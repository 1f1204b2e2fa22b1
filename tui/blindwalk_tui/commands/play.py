"""The commands that open the screen. Only these load Textual."""

import gc
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING

from blindwalk.errors import InputError, choose, quote
from blindwalk.game.puzzle import Puzzle
from blindwalk.generator.generate import generate
from blindwalk.generator.recipe import Recipe
from blindwalk.trainer.campaign import lessons
from blindwalk.trainer.drills import SKILLS
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.commands.inputs import lesson_named, puzzles_in, recipe_of, refuse_options
from blindwalk_tui.commands.output import Printer, for_terminal, with_options
from blindwalk_tui.commands.stored import opened_store
from blindwalk_tui.options import BoardOptions, GameOptions, LookOptions
from blindwalk_tui.places import settings_path
from blindwalk_tui.progress.stats import daily_share
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings, load_settings

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

_FIRST_DAY = date(2020, 1, 1)


def home(look: LookOptions) -> int:
    return _launch(look, open_home)


def open_home(app: "BlindwalkApp") -> None:
    if app.store.saved() or app.store.results():
        app.go_home()
    else:
        app.start_lesson(lessons()[0])


def run(target: str | None, board: BoardOptions, game: GameOptions, look: LookOptions) -> int:
    recipe: Recipe | None = None
    if target is None:
        recipe = recipe_of(board, game)
        puzzles = [generate(recipe, game.seed)]
    else:
        refuse_options(board, game._replace(no_map=False))
        if not game.no_map and (lesson := lesson_named(target)):
            return _launch(look, lambda app: app.start_lesson(lesson))
        puzzles = [
            replace(p, show_map=False, id=None) if game.no_map and p.show_map else p
            for p in puzzles_in(target)
        ]
    puzzles[0].require_secret()
    if puzzles[0].ask == "node":
        # Worked out now, so that no key typed ahead falls on the waiting page.
        _ = puzzles[0].par
    return _launch(look, lambda app: app.start_puzzle(puzzles[0], recipe), puzzles[1:])


def daily(written: str | None, share: bool, look: LookOptions) -> int:
    try:
        day = date.today() if written is None else date.fromisoformat(written.strip())
    except ValueError:
        raise InputError(f"{quote(written)} is not a date like 2026-12-31") from None
    if not _FIRST_DAY <= day <= date.today():
        raise InputError(f"the daily puzzles run from {_FIRST_DAY} to today")
    status = 0 if share else _launch(look, lambda app: app.start_daily(day))
    # After a game, the screen has shown the notices already.
    with opened_store(quiet=not share) as store:
        result = daily_share(store.results(), day)
    if result:
        Printer(look).say(result)
    elif share:
        tell(f"the puzzle of {day} has not been finished")
        return 1
    return status


def train(skill: str | None, look: LookOptions) -> int:
    only = None if skill is None else choose("skill", skill, SKILLS)
    return _launch(look, lambda app: app.start_drill(only))


def _launch(
    look: LookOptions, opening: Callable[["BlindwalkApp"], None], queue: Iterable[Puzzle] = ()
) -> int:
    mistakes = []
    try:
        settings = load_settings()
    except InputError as error:
        settings = Settings()
        # The cause comes first, since a long path could push it off the screen.
        cause = str(error).removeprefix(f"{settings_path()}: ")
        mistakes.append(f"Using default settings. {settings_path().name}: {cause}")
    settings = with_options(settings, look)
    # Textual reads standard input, and draws on standard error.
    streams = sys.stdin, sys.stdout, sys.stderr
    if (
        not all(stream and stream.isatty() for stream in streams)
        or os.environ.get("TERM") == "dumb"
    ):
        raise InputError(
            "the game needs a terminal; without one, try `blindwalk solve` or `export`"
        )
    settings = for_terminal(settings, sys.stderr)

    from blindwalk_tui.app.app import BlindwalkApp

    with closing(Store()) as store:
        store.notices += mistakes
        app = BlindwalkApp(store, settings, opening, queue)
        # With what is loaded so far set aside, frequent collections are short ones.
        gc.freeze()
        gc.set_threshold(10_000)
        app.run()
    return app.return_code or 0
