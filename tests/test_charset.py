import io

import pytest

from blindwalk_tui.charset import needs_ascii
from blindwalk_tui.commands.output import Printer
from blindwalk_tui.options import LookOptions

SMALL_FONTS = ["linux", "linux-16color", "screen.linux", "vt100", "vt220-8bit", "ansi", "cons25"]
FULL_FONTS = ["xterm", "xterm-256color", "screen.xterm-256color", "tmux", "vte-256color", ""]


@pytest.mark.parametrize("term", SMALL_FONTS + FULL_FONTS)
def test_the_terminal_and_the_encoding_decide(monkeypatch, term):
    monkeypatch.setenv("TERM", term)
    assert needs_ascii(io.TextIOWrapper(io.BytesIO(), "UTF-8")) == (term in SMALL_FONTS)
    assert needs_ascii(io.TextIOWrapper(io.BytesIO(), "latin-1"))


@pytest.mark.parametrize(
    ("on_terminal", "settings", "expected"),
    [(True, "", True), (True, "ascii = false", False), (False, "", False)],
)
def test_printing_defaults_to_ascii_only_on_the_console_itself(
    home, monkeypatch, on_terminal, settings, expected
):
    monkeypatch.setenv("TERM", "linux")
    home.mkdir()
    (home / "settings.toml").write_text(settings)
    stream = io.StringIO()
    stream.isatty = lambda: on_terminal
    Printer(LookOptions(), stream).say("★ →")
    assert stream.getvalue().isascii() == expected
