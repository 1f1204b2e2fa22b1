"""The line that tells of long work, as a terminal and a log are left by it."""

import io
import sys
import warnings
from contextlib import suppress

import pyte
import pytest

from blindwalk.errors import warn
from blindwalk_tui.commands import status_line
from blindwalk_tui.commands.guard import guarded
from blindwalk_tui.commands.status_line import progress


class Terminal(io.StringIO):
    """Ctrl+C comes once it has been sent so many characters."""

    def __init__(self, interrupt_after=None):
        super().__init__()
        self.interrupt_after = interrupt_after

    def isatty(self):
        return True

    def write(self, text):
        cut = self.interrupt_after
        if cut is not None and cut <= len(text):
            self.interrupt_after = None
            super().write(text[:cut] + "^C")
            raise KeyboardInterrupt
        return super().write(text)

    @property
    def rows(self):
        screen = pyte.Screen(100, 5)
        pyte.Stream(screen).feed(self.getvalue().replace("\n", "\r\n"))
        assert not screen.cursor.hidden
        return [row.rstrip() for row in screen.display if row.strip()]


@pytest.fixture
def slow(monkeypatch):
    for name in "_QUIET_SECONDS", "_REDRAW_SECONDS", "_LOG_SECONDS":
        monkeypatch.setattr(status_line, name, 0)


def stderr_to(stream, monkeypatch):
    monkeypatch.setattr(sys, "stderr", stream)
    return stream


def test_quick_work_shows_nothing(monkeypatch):
    terminal = stderr_to(Terminal(), monkeypatch)
    monkeypatch.setattr(status_line, "_QUIET_SECONDS", 60)
    with progress("Work") as report:
        report(1, 2)
    assert terminal.getvalue() == ""


@pytest.mark.parametrize("cut", [0, 1, 10, 30])
def test_ctrl_c_in_the_middle_of_a_line_leaves_nothing_behind(slow, monkeypatch, cut):
    terminal, show_note = stderr_to(Terminal(), monkeypatch), warnings.showwarning
    with suppress(KeyboardInterrupt), progress("Work") as report:
        report(1, 4)
        assert terminal.rows[0].startswith("Work: 1 of 4 [#####...............]")
        terminal.interrupt_after = cut
        report(2, 4)
    assert "^C" in terminal.getvalue()
    assert (terminal.rows, warnings.showwarning) == ([], show_note)


def test_a_note_gets_a_line_of_its_own(slow, monkeypatch):
    def work():
        with progress("Some long work") as report:
            report(1, 4)
            warn("odd")
            report(2, 4)

    terminal = stderr_to(Terminal(), monkeypatch)
    assert guarded(work) == 0
    assert terminal.rows == ["blindwalk: note: odd"]


@pytest.mark.parametrize(("stream", "term"), [(io.StringIO, "xterm"), (Terminal, "dumb")])
def test_a_log_gets_whole_lines(slow, monkeypatch, stream, term):
    log = stderr_to(stream(), monkeypatch)
    monkeypatch.setenv("TERM", term)
    with progress("Work") as report:
        report(0, 0)
        report(1, 2000)
    assert log.getvalue() == "Work: 0 of 0\nWork: 1 of 2,000\n"
