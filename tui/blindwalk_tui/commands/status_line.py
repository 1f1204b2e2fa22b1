"""How long work is going, told on standard error."""

import os
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, Self

from blindwalk_tui.commands.output import terminal_width

_QUIET_SECONDS = 0.5
_REDRAW_SECONDS = 0.1
_LOG_SECONDS = 3
_BAR_WIDTH = 20
# Left free, so that the line does not wrap even with the ^C that the terminal echoes.
_SPARE_COLUMNS = 3


class StatusLine:
    """On a terminal, one line that is kept up to date and erased however the block ends.

    A log gets a line now and then. Quick work shows nothing.
    """

    # Not Rich's Live, which can leave its line behind if Ctrl+C comes in the middle of a refresh.

    def __init__(self) -> None:
        self._terminal = sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        self._start = time.monotonic()
        self._due = _QUIET_SECONDS if self._terminal else _LOG_SECONDS
        self._on_screen = False

    def __enter__(self) -> Self:
        self._show_note, warnings.showwarning = warnings.showwarning, self._make_way_for_note
        return self

    def __exit__(self, *_: object) -> None:
        self._erase()
        warnings.showwarning = self._show_note

    @property
    def elapsed(self) -> float:
        """Seconds since the work began."""
        return time.monotonic() - self._start

    def show(self, text: str, on_terminal: str = "") -> None:
        """Tell this if it is time to. Only a terminal gets the text that goes after it."""
        if self.elapsed < self._due:
            return
        if self._terminal:
            self._due, self._on_screen = self.elapsed + _REDRAW_SECONDS, True
            room = terminal_width(sys.stderr) - _SPARE_COLUMNS
            _write(f"\r{(text + on_terminal)[:room]}\x1b[K")
        else:
            self._due = self.elapsed + _LOG_SECONDS
            _write(f"{text}\n")

    def count(self, what: str, done: int, total: int) -> None:
        """Show how much is done, on a terminal with a bar and the time taken."""
        bar = ("#" * (_BAR_WIDTH * done // max(1, done, total))).ljust(_BAR_WIDTH, ".")
        self.show(f"{what}: {done:,} of {total:,}", f" [{bar}] {self.elapsed:.0f} s")

    def _make_way_for_note(self, *note: Any, **options: Any) -> None:
        self._erase()
        self._show_note(*note, **options)

    def _erase(self) -> None:
        if self._on_screen:
            _write("\r\x1b[K")
            self._on_screen = False


@contextmanager
def progress(what: str) -> Iterator[Callable[[int, int], None]]:
    """A status line for one job. Call what it gives with (done, total)."""
    with StatusLine() as status:
        yield partial(status.count, what)


def _write(text: str) -> None:
    # The work goes on even if no one can be told of it.
    with suppress(OSError):
        print(text, end="", file=sys.stderr, flush=True)
