"""The program that plays one visitor's game, speaking to the server on its standard streams.

Its arguments are the processor seconds for making a puzzle, the bytes of memory that it may take,
and the ID of a puzzle to open, which may be empty.
"""

import os
import sys
import time
from contextlib import closing, suppress

from textual.driver import Driver
from textual.drivers.web_driver import WebDriver

from blindwalk.errors import InputError, quote
from blindwalk.kinds.catalog import named
from blindwalk.trainer.campaign import find_lesson
from blindwalk_tui.app.app import BlindwalkApp
from blindwalk_tui.crash import report_crash
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import GivenPuzzles, Menu, Playing, Request, TakeLesson
from blindwalk_tui.progress.store import Store
from blindwalk_tui.screens.page import ActivityPage
from blindwalk_tui.screens.waiting import WaitingPage
from blindwalk_tui.settings import Settings, load_settings
from blindwalk_tui.textual_private import app_of, driver_of
from blindwalk_tui.web.limits import TOO_COSTLY

# How often the cost of a puzzle is looked at, within the time that it may take.
_CHECKS = 20


class Linked(Request, frozen=True):
    """The lesson or the puzzle that a link names. It is never taken for a file's name."""

    name: str

    def open(self, profile: Profile) -> Playing:
        """Raises InputError if nothing has this name."""
        if lesson := find_lesson(self.name):
            return TakeLesson(lesson).open(profile)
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


class GuestApp(BlindwalkApp):
    """Keeps the browser's address up to date, and gives up on a puzzle that costs too much."""

    # Textual looks for it beside the class.
    CSS_PATH = f"../app/{BlindwalkApp.CSS_PATH}"

    def __init__(self, midend: MidEnd, making_seconds: float) -> None:
        super().__init__(midend)
        self._making_seconds = making_seconds
        self._last_at_rest = time.process_time()

    def get_driver_class(self) -> type[Driver]:
        """Whatever the environment says."""
        return GuestDriver

    def on_load(self) -> None:
        """Start watching, before the first screen is up."""
        self.screen_change_signal.subscribe(self, lambda _: self._send_link(), immediate=True)
        self.set_interval(self._making_seconds / _CHECKS, self._check_cost)

    def _send_link(self) -> None:
        """With the puzzle in the address, a reload comes back to it, and it can be shared."""
        driver = driver_of(self)
        if isinstance(driver, WebDriver) and not isinstance(self.screen, WaitingPage):
            driver.write_meta({"type": "link", "puzzle": self._name_on_screen()})

    def _name_on_screen(self) -> str:
        played = self.midend.playing
        if not played or not any(isinstance(page, ActivityPage) for page in self.screen_stack):
            return ""
        if played.lesson:
            return played.lesson.id
        puzzle = played.sitting.puzzle
        return puzzle.id if puzzle and puzzle.id else ""

    def _check_cost(self) -> None:
        if not self.is_making_a_puzzle:
            self._last_at_rest = time.process_time()
        elif time.process_time() - self._last_at_rest > self._making_seconds:
            # A thread cannot be stopped, so the whole game has to go.
            self.exit(return_code=TOO_COSTLY)


def play(link: str, making_seconds: float) -> int:
    """Run the game on the progress and settings in BLINDWALK_HOME. Returns the exit status."""
    with closing(Store()) as store:
        profile = Profile(store, Settings(), guest=True)
        try:
            profile.settings = load_settings()
        except InputError:
            # The cause is advice on a file that only the host can mend.
            profile.tell("Your settings could not be read, so the defaults are used.")
        midend = MidEnd(profile)
        midend.opening = Linked(link) if link else midend.first_request() or Menu.HOME
        app = GuestApp(midend, making_seconds)
        app.run()
    return app.return_code or 0


def _limit_memory(most_bytes: int) -> None:
    if sys.platform == "linux":
        import resource

        # It is refused only if the host's own limit is lower.
        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, most_bytes))


def main() -> None:
    """Play, and exit without waiting for a puzzle that is still being made."""
    making_seconds, memory_bytes, link = sys.argv[1:]
    _limit_memory(int(memory_bytes))
    try:
        status = play(link, float(making_seconds))
    except MemoryError:
        status = TOO_COSTLY
    except BrokenPipeError:
        # The server has gone, and there is no one to tell.
        status = 0
    except Exception as error:
        status = report_crash(error)
    os._exit(status)


if __name__ == "__main__":
    main()
