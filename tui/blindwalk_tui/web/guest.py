"""The program that plays one visitor's game, speaking to the server on its standard streams.

Its one argument is its job, as JSON.
"""

import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from typing import NoReturn

import msgspec
from textual import events
from textual.driver import Driver
from textual.drivers.web_driver import WebDriver

from blindwalk.errors import InputError, quote
from blindwalk.kinds.catalog import named
from blindwalk.trainer.campaign import find_lesson
from blindwalk.trainer.rounds import DrillView
from blindwalk_tui.app.app import BlindwalkApp
from blindwalk_tui.crash import report_crash
from blindwalk_tui.midend.drills import Drill
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import GivenPuzzles, Playing, Request, TakeLesson
from blindwalk_tui.progress.store import Store
from blindwalk_tui.screens.page import ActivityPage, Page
from blindwalk_tui.screens.waiting import WaitingPage
from blindwalk_tui.settings import Settings, load_settings
from blindwalk_tui.textual_private import app_of, driver_of
from blindwalk_tui.web import touch
from blindwalk_tui.web.job import Job
from blindwalk_tui.web.limits import TOO_COSTLY

# How often the cost of a puzzle is looked at, within the time that it may take.
_CHECKS = 20
_DRILL = "drill-"
# Ends the process with a status, from any thread, and waits for no puzzle that is being made.
Exit = Callable[[int], NoReturn]


class Linked(Request, frozen=True):
    """The lesson, puzzle or drill that a link names. It is never taken for a file's name."""

    name: str

    def open(self, profile: Profile) -> Playing:
        """Raises InputError if nothing has this name."""
        if lesson := find_lesson(self.name):
            return TakeLesson(lesson).open(profile)
        if self.name.startswith(_DRILL):
            return Drill(self.name.removeprefix(_DRILL)).open(profile)
        if puzzle := named(self.name):
            return GivenPuzzles((puzzle,)).open(profile)
        raise InputError(f"{quote(self.name)} is not a puzzle ID or a lesson")


class GuestDriver(WebDriver):
    """Textual's driver for a browser, which by itself would outlive its server."""

    def run_input_thread(self) -> None:
        """Send the app its input, and end it when there is no more."""
        super().run_input_thread()
        app = app_of(self)
        app.call_later(app.exit)

    def on_meta(self, packet_type: str, payload: dict[str, object]) -> None:
        """Textual's messages, and a finger's. One of those that makes no sense is dropped."""
        if packet_type != "touch":
            super().on_meta(packet_type, payload)
            return
        with suppress(msgspec.ValidationError):
            gesture = msgspec.convert(payload["gesture"], touch.Gesture)
            self.send_message(touch.Touched(gesture))


class GuestApp(BlindwalkApp):
    """Keeps the page's address and buttons up to date, and takes its gestures."""

    # Textual looks for it beside the class.
    CSS_PATH = f"../app/{BlindwalkApp.CSS_PATH}"

    def __init__(self, midend: MidEnd) -> None:
        super().__init__(midend)
        self._buttons: list[tuple[str, str]] = []

    def get_driver_class(self) -> type[Driver]:
        """Whatever the environment says."""
        return GuestDriver

    def on_load(self) -> None:
        """Start watching, before the first screen is up."""
        self.screen_change_signal.subscribe(self, lambda _: self._send_link(), immediate=True)

    def post_display_hook(self) -> None:
        """What can be pressed changes only with what is drawn."""
        page = self.screen_stack[-1] if self.screen_stack else None
        if isinstance(page, Page) and (buttons := touch.buttons_of(page)) != self._buttons:
            self._buttons = buttons
            self._tell_page("buttons", buttons)

    def on_app_blur(self, event: events.AppBlur) -> None:
        """Keep the focus, which Textual's driver gives up at once. The page's buttons play too."""
        event.prevent_default()

    def on_touched(self, event: touch.Touched) -> None:
        """Do what the finger meant."""
        touch.perform(event.gesture, self.page)

    def _tell_page(self, kind: str, value: object) -> None:
        if isinstance(driver := driver_of(self), WebDriver):
            driver.write_meta({"type": "page", "message": [kind, value]})

    def _send_link(self) -> None:
        """With the puzzle in the address, a reload comes back to it, and it can be shared."""
        if not isinstance(self.screen, WaitingPage):
            self._tell_page("link", self._name_on_screen())

    def _name_on_screen(self) -> str:
        played = self.midend.playing
        if not played or not any(isinstance(page, ActivityPage) for page in self.screen_stack):
            return ""
        if played.lesson:
            return played.lesson.id
        if isinstance(view := played.sitting.activity.view, DrillView):
            return _DRILL + view.scorecard.choice
        puzzle = played.sitting.puzzle
        return puzzle.id if puzzle and puzzle.id else ""


def _limit_making(is_making: Callable[[], bool], most_seconds: float, leave: Exit) -> None:
    """From now on, end the process if a puzzle takes more processor time than this."""

    def watch() -> None:
        last_at_rest = time.process_time()
        while time.process_time() - last_at_rest <= most_seconds:
            time.sleep(most_seconds / _CHECKS)
            if not is_making():
                last_at_rest = time.process_time()
        # A thread cannot be stopped, so the whole game has to go. Its moves are saved.
        leave(TOO_COSTLY)

    threading.Thread(target=watch, daemon=True).start()


def _play(link: str, making_seconds: float, leave: Exit) -> int:
    with closing(Store()) as store:
        profile = Profile(store, Settings(), guest=True)
        try:
            profile.settings = load_settings()
        except InputError:
            # The cause is advice on a file that only the host can mend.
            profile.tell("Your settings could not be read, so the defaults are used.")
        midend = MidEnd(profile)
        app, opened = GuestApp(midend), threading.Event()
        _limit_making(lambda: app.is_making_a_puzzle or not opened.is_set(), making_seconds, leave)
        # Before the screen is up, or a class that comes at once would all draw a waiting page.
        try:
            if request := Linked(link) if link else midend.first_request():
                midend.begin(request.open(profile))
        except InputError as error:
            profile.tell(f"No puzzle: {error}.")
        opened.set()
        app.run()
    return app.return_code or 0


def _limit_memory(most_bytes: int) -> None:
    if sys.platform == "linux":
        import resource

        # It is refused only if the host's own limit is lower.
        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, most_bytes))


def run(job: Job, leave: Exit) -> NoReturn:
    """Give this process over to the job."""
    os.environ.update(BLINDWALK_HOME=job.home, COLUMNS=str(job.columns), ROWS=str(job.rows))
    _limit_memory(job.limits.memory_bytes)
    try:
        status = _play(job.link, job.limits.making_seconds, leave)
    except MemoryError:
        status = TOO_COSTLY
    except ConnectionError:
        # The server has gone, and there is no one to tell.
        status = 0
    except Exception as error:
        status = report_crash(error)
    leave(status)


if __name__ == "__main__":
    run(msgspec.json.decode(sys.argv[1], type=Job), os._exit)
