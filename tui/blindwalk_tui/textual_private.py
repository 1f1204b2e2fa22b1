"""Every private name of Textual's that the game relies on, each behind a public one.

Any release of Textual may move them. tests/test_textual_private.py then says which.
"""

from collections.abc import Callable
from typing import Any, TextIO

from textual._xterm_parser import XTermParser
from textual.app import App
from textual.driver import Driver
from textual.widgets._footer import FooterKey

__all__ = [
    "CrashHookApp",
    "FooterKey",
    "XTermParser",
    "app_of",
    "driver_of",
    "report",
    "wrap_output",
]


class CrashHookApp(App[None], inherit_bindings=False):
    """An app that has a say in what becomes of an exception that nothing caught."""

    def handle_crash(self, error: Exception) -> None:
        """Textual's way: print a traceback with every local in it, and exit with 1."""
        super()._handle_exception(error)

    def _handle_exception(self, error: Exception) -> None:
        self.handle_crash(error)


def report(app: App[Any], error: Exception) -> None:
    """From any thread, have the app take this for an exception that nothing caught."""
    app.call_later(app._handle_exception, error)


def driver_of(app: App[Any]) -> Driver | None:
    """What the app reads and writes through, while it runs."""
    return app._driver


def app_of(driver: Driver) -> App[Any]:
    """The app that a driver serves."""
    return driver._app


def wrap_output(driver: Any, wrap: Callable[[TextIO], object]) -> None:
    """Have a POSIX driver write through a wrapper of its stream, with `write` and `flush`."""
    driver._file = wrap(driver._file)
