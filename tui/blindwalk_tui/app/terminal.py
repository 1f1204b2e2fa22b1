"""The base of the app: what any full-screen program owes to a real terminal."""

import asyncio
import os
import sys
from contextlib import suppress
from typing import Any, ClassVar

from rich.console import RenderableType
from textual import on
from textual.binding import Binding, BindingType
from textual.driver import Driver
from textual.worker import WorkerFailed

from blindwalk_tui.textual_private import CrashHookApp, driver_of


class TerminalApp(CrashHookApp, inherit_bindings=False):
    """An app that suspends, redraws, and leaves the terminal as it found it, however it ends.

    It has none of Textual's default bindings. A subclass keeps the two here by inheriting them.
    """

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+z", "suspend_process", "suspend", show=False, priority=True, id="suspend"),
        Binding("ctrl+l", "redraw", "redraw", show=False, priority=True, id="redraw"),
    ]

    def __init__(self, **options: Any) -> None:
        _forget_exported_size()
        super().__init__(**options)
        self._run_raises = False
        self._crash: Exception | None = None

    def run(self, **options: Any) -> None:
        """Run until the app exits. A crash is raised from here, once the terminal is restored."""
        self._run_raises = True
        # A loop of our own, since `asyncio.run` would wait for any worker's thread.
        super().run(loop=asyncio.new_event_loop(), **options)
        if self._crash is not None:
            raise self._crash

    def get_driver_class(self) -> type[Driver]:
        """Our driver where Textual would use its POSIX one, and otherwise Textual's choice."""
        chosen = super().get_driver_class()
        if sys.platform != "win32":
            # It needs termios, which Windows lacks.
            from blindwalk_tui.app.terminal_driver import TerminalDriver

            if issubclass(TerminalDriver, chosen):
                return TerminalDriver
        return chosen

    @on(Driver.SignalResume)
    def action_redraw(self) -> None:
        """Clear whatever else has been written on the terminal, and paint everything again."""
        if driver := driver_of(self):
            driver.write("\x1b[0m\x1b[2J")
        self.refresh(layout=True)

    def panic(self, *renderables: RenderableType) -> None:
        """Stop as after a crash. Textual's own panic leaves the exit status at 0."""
        if not self._run_raises:
            super().panic(*renderables)
            return
        if self._crash is None:
            self._crash = RuntimeError(*renderables)
        super().panic()

    def handle_crash(self, error: Exception) -> None:
        """Stop, and keep the first error for `run` to raise."""
        # Tests do not go through `run`, and are left to have the error raised Textual's way.
        if not self._run_raises:
            super().handle_crash(error)
            return
        if isinstance(error, WorkerFailed) and isinstance(error.error, Exception):
            error = error.error
        if self._crash is None:
            self._crash = error
        self.panic()


def _forget_exported_size() -> None:
    """Textual and Rich both put COLUMNS and LINES before the real size, even after a resize."""
    with suppress(OSError, ValueError):
        # A serial line reports no size, and there the variables are all there is to go by.
        if all(os.get_terminal_size()):
            os.environ.pop("COLUMNS", None)
            os.environ.pop("LINES", None)
