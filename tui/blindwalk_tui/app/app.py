"""The app: which screen is up, and where the keys go."""

import secrets
import threading
from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from textual import events

from blindwalk.errors import InputError
from blindwalk.game.puzzle import Puzzle
from blindwalk.game.questions import question
from blindwalk.game.view import View
from blindwalk.generator.generate import generate
from blindwalk.generator.recipe import Recipe, recipe_like
from blindwalk.trainer.campaign import Lesson, find_lesson, lessons
from blindwalk.trainer.coach import next_skill, standings
from blindwalk.trainer.drills import drill
from blindwalk_tui.app.help import help_lines
from blindwalk_tui.app.keyboard import Keyboard
from blindwalk_tui.app.screens.exercise import ExercisePage
from blindwalk_tui.app.screens.home import HomePage
from blindwalk_tui.app.screens.page import Page
from blindwalk_tui.app.screens.play import PlayPage
from blindwalk_tui.app.screens.reading import ReadingPage
from blindwalk_tui.app.screens.reveal import RevealPage
from blindwalk_tui.app.screens.waiting import WaitingPage
from blindwalk_tui.app.terminal import TerminalApp
from blindwalk_tui.app.widgets.panel import Look
from blindwalk_tui.art.lines import Line, line, star_line
from blindwalk_tui.art.themes import pick_theme
from blindwalk_tui.progress.sitting import Sitting
from blindwalk_tui.progress.stats import drill_history
from blindwalk_tui.progress.store import Result, Saved, Store
from blindwalk_tui.settings import Settings, save_setting

_NOTICE_SECONDS = 12
_FAREWELL = (
    "That was the last lesson. The mathematics is from Observability of Lattice Graphs, "
    "by Han, Suri and Yan. New games and the daily never run out."
)


class BlindwalkApp(TerminalApp):
    """`opening` puts up the first screen. `queue` holds the further puzzles of a file."""

    ENABLE_COMMAND_PALETTE = False
    TITLE = "Blindwalk"

    def __init__(
        self,
        store: Store,
        settings: Settings,
        opening: Callable[["BlindwalkApp"], None],
        queue: Iterable[Puzzle] = (),
    ) -> None:
        super().__init__(ansi_color=True)
        self.store, self.settings, self._opening, self._queue = (
            store,
            settings,
            opening,
            list(queue),
        )
        self.look = self._look()
        self.setup: dict[str, Any] = {}
        self._keyboard = Keyboard(settings.keymap)
        self._another: Callable[[], None] = self.go_home
        self._again: Callable[[], None] | None = None
        self._notices: list[str] = []

    @property
    def in_campaign(self) -> bool:
        return self._again is not None

    def on_mount(self) -> None:
        self._opening(self)

    async def on_event(self, event: events.Event) -> None:
        # Keys go straight to the top screen, so that none typed ahead reaches one that has left.
        if isinstance(event, events.Key | events.Paste):
            for key in self._keyboard.read(event):
                page = self.screen
                if key.name in ("ctrl+c", "ctrl+q") or not isinstance(page, Page):
                    self.exit()
                elif key.name in ("ctrl+z", "ctrl+l") and not key.action:
                    await super().on_event(event)
                elif key.action == "quit" or not page.too_small:
                    page.press(key)
                    page.redraw()
        else:
            await super().on_event(event)

    def notices(self) -> list[str]:
        """What the player should be told, each for a while."""
        while self.store.notices:
            notice = self.store.notices.pop(0)
            if notice not in self._notices:
                self._notices.append(notice)
                self.set_timer(_NOTICE_SECONDS, partial(self._drop_notice, notice))
        return self._notices

    def change_setting(self, name: str, value: Any) -> None:
        self.settings = replace(self.settings, **{name: value})
        self.look = self._look()
        try:
            save_setting(name, value)
        except InputError as error:
            self.store.notices.append(f"Changed for now, but not saved: {error}")

    def show(self, page: Page) -> None:
        if len(self.screen_stack) > 1:
            self.switch_screen(page)
        else:
            self.push_screen(page)
        page.redraw()

    def read(self, title: str, text: Callable[[int], list[Line]]) -> None:
        self.push_screen(ReadingPage(self, title, text))

    def show_help(self) -> None:
        self.read("How to play", partial(help_lines, self.settings.keymap))

    def go_home(self) -> None:
        self._queue.clear()
        self.show(HomePage(self))

    def next_round(self) -> None:
        self._another()

    def try_again(self) -> None:
        if self._again:
            self._again()

    def start_recipe(self, recipe: Recipe) -> None:
        self._make(lambda: Sitting(self.store, generate(recipe)), recipe)

    def start_puzzle(self, puzzle: Puzzle, recipe: Recipe | None = None) -> None:
        self._make(partial(Sitting, self.store, puzzle), recipe)

    def start_lesson(self, lesson: Lesson) -> None:
        self._make(partial(Sitting.of_lesson, self.store, lesson))

    def start_daily(self, day: date) -> None:
        self._make(partial(Sitting.of_day, self.store, day))

    def resume(self, saved: Saved) -> None:
        self._make(partial(Sitting.resume, self.store, saved))

    def start_drill(self, only: str | None = None) -> None:
        history = drill_history(self.store.results())
        skill = only or next_skill(history)
        level = standings(history)[skill].level

        def mark(right: bool) -> Line:
            self.store.record(Result(date.today(), "drill", "", skill, right, 3 * right))
            after = standings([*history, (skill, right)])[skill].level
            return line((f"now level {after}" * (after != level), "gold"))

        self._another, self._again = partial(self.start_drill, only), None
        exercise = drill(skill, level, secrets.token_hex())
        self.show(ExercisePage(self, f"Drill: {skill}, level {level}", exercise, mark))

    def play(self, sitting: Sitting, recipe: Recipe | None = None) -> None:
        """`recipe` is what the next round is made from, if not from this puzzle."""
        puzzle = sitting.puzzle
        lesson = find_lesson(sitting.name) if sitting.kind == "lesson" else None
        self._again = partial(self.start_lesson, lesson) if lesson else None
        self._another = partial(self._after, lesson, recipe or recipe_like(puzzle))
        if puzzle.ask != "node":

            def mark(right: bool) -> Line:
                return star_line(sitting.answer(right))

            self.show(
                ExercisePage(self, puzzle.display_title, question(puzzle), mark, puzzle.lesson)
            )
            return

        def send(move: str) -> View:
            if reveal := sitting.send(move):
                self.show(RevealPage(self, reveal, sitting.share()))
            return sitting.view

        self.show(PlayPage(self, sitting.view, send, lesson.coach if lesson else ()))

    def _after(self, lesson: Lesson | None, recipe: Recipe) -> None:
        if lesson is lessons()[-1]:
            self.store.notices.append(_FAREWELL)
            self.go_home()
        elif lesson:
            self.start_lesson(lessons()[lessons().index(lesson) + 1])
        elif self._queue:
            self.start_puzzle(self._queue.pop(0))
        else:
            self.start_recipe(recipe)

    def _make(self, make: Callable[[], Sitting], recipe: Recipe | None = None) -> None:
        """In a thread, so the screen stays alive. A daemon, so quitting does not wait for it."""
        made: list[Sitting | Exception] = []

        def work() -> None:
            try:
                made.append(make())
            except Exception as error:  # raised again on the screen's own thread
                made.append(error)

        thread = threading.Thread(target=work, daemon=True)
        thread.start()
        # Most puzzles take less than a frame, and a flash of the waiting page would be ugly.
        thread.join(0.05)
        if made:
            self._begin(made[0], recipe)
            return
        waiting = WaitingPage(self)
        self.show(waiting)

        def check() -> None:
            if self.screen is waiting:
                self._begin(made[0], recipe) if made else self.set_timer(0.03, check)

        self.set_timer(0.03, check)

    def _begin(self, made: Sitting | Exception, recipe: Recipe | None) -> None:
        if isinstance(made, InputError):
            self.store.notices.append(f"No puzzle: {made}.")
            self.go_home()
        elif isinstance(made, Exception):
            raise made
        else:
            self.play(made, recipe)

    def _look(self) -> Look:
        theme = pick_theme(self.settings.theme, self.console.color_system, self.no_color)
        return Look(theme, self.settings.ascii)

    def _drop_notice(self, notice: str) -> None:
        self._notices.remove(notice)
        if isinstance(self.screen, Page):
            self.screen.redraw()
