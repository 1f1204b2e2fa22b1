"""Results, to standard output or a file."""

import io
import json
import os
import shutil
import signal
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import TextIO

from msgspec import structs
from rich.console import Console
from rich.text import Text

from blindwalk.errors import InputError, choose, quote, warn
from blindwalk_tui.art.lines import ASCII, Line, text_of, wrap
from blindwalk_tui.art.themes import pick_theme, style
from blindwalk_tui.options import LookOptions, Output
from blindwalk_tui.settings import Settings, for_terminal, load_settings, overruled
from blindwalk_tui.whole_file import writing

_DEFAULT_WIDTH = 100
_ALIASES = {
    "htm": "html",
    "markdown": "md",
    "ndjson": "jsonl",
    "gv": "dot",
    "txt": "text",
    "text": "txt",
}


def terminal_width(stream: TextIO) -> int:
    """The terminal's own width. An exported COLUMNS goes stale, so it is only a fallback."""
    with suppress(OSError, ValueError):
        if columns := os.get_terminal_size(stream.fileno()).columns:
            return columns
    if stream.isatty():
        # A serial line reports no size.
        return shutil.get_terminal_size((_DEFAULT_WIDTH, 24)).columns
    return _DEFAULT_WIDTH


class Printer:
    """Text for people: in color on a terminal, and wrapped only there."""

    def __init__(self, look: LookOptions, file: TextIO | None = None) -> None:
        settings = Settings()
        # A mistake in the settings is reported by the game, and by `blindwalk settings`.
        with suppress(InputError):
            settings = load_settings()
        self._file = file or sys.stdout
        self._terminal = self._file.isatty()
        self._settings = overruled(settings, **look._asdict())
        if self._terminal:
            self._settings = for_terminal(self._settings, self._file)
        self.width = terminal_width(self._file)

    def say(self, text: str, ink: str = "text", margin: int = 0) -> None:
        """Print a paragraph, `margin` columns in."""
        rows = wrap(text, self.width - margin if self._terminal else 10**9, ink, hang=2)
        self.lines(((" " * margin, "text"), *row) for row in rows)

    def lines(self, lines: Iterable[Line]) -> None:
        """Print lines as they are, with no wrapping."""
        for runs in lines:
            if self._settings.ascii:
                runs = tuple((text.translate(ASCII), ink) for text, ink in runs)
            if self._terminal:
                self._in_color(runs)
            else:
                print(text_of(runs).rstrip(), file=self._file)

    @cached_property
    def _console(self) -> Console:
        return Console(file=self._file, soft_wrap=True)

    def _in_color(self, runs: Line) -> None:
        console = self._console
        theme = pick_theme(self._settings.theme, console.color_system, console.no_color)
        # The terminal keeps its own background and text color.
        theme = structs.replace(theme, background="default", text="default")
        console.print(Text.assemble(*((text, style(theme, ink)) for text, ink in runs)))


def print_json(value: object) -> None:
    """Print a value as one line of JSON."""
    print(json.dumps(value))


def chosen_format(output: Output, formats: Collection[str]) -> str:
    """The one named, or that of the file's ending, or else the first."""
    name = (output.format or Path(output.path or "").suffix[1:]).strip().casefold()
    name = name if name in formats else _ALIASES.get(name, name)
    if output.format or name in formats:
        return choose("format", name, formats)
    default = next(iter(formats))
    if name:
        warn(f"{quote(name)} is not a format, so {default} is written")
    return default


@contextmanager
def opened(output: Output) -> Iterator[TextIO]:
    """Always UTF-8 with `\\n`, so that a seed gives the same bytes everywhere."""
    if output.path not in (None, "-"):
        _exit_on_signals()
        with writing(Path(output.path or ""), output.force) as file:
            yield file
        return
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    yield sys.stdout


def _exit_on_signals() -> None:
    """Make being told to stop an exception, which clears the unfinished file away."""
    for name in "SIGTERM", "SIGHUP":
        # Windows has no SIGHUP, and `nohup` has asked for it to be ignored.
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) != signal.SIG_IGN:
            # Only the main thread may set a handler.
            with suppress(ValueError):
                signal.signal(number, lambda received, _: sys.exit(128 + received))
