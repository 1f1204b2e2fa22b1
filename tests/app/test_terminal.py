"""The game as a guest of a real terminal: stray bytes, signals, job control and crashes."""

import os
import re
import shlex
import shutil
import signal
import sqlite3
import sys
from contextlib import closing

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blindwalk_tui.progress.store import Store

Terminal = pytest.importorskip("tests.terminal", reason="needs a POSIX terminal").Terminal
InputDecoder = pytest.importorskip("blindwalk_tui.app.terminal_driver").InputDecoder

ALTERNATE_SCREEN, ANY_MOUSE, CURSOR = 1049, 1003, 25
# The alternate screen, four kinds of mouse report, focus reports and bracketed paste.
SWITCHED_ON = ALTERNATE_SCREEN, 1000, ANY_MOUSE, 1006, 1015, 1004, 2004


def is_on(terminal, mode):
    return re.findall(rb"\x1b\[\?%d([hl])" % mode, terminal.raw)[-1:] == [b"h"]


def assert_restored(terminal):
    assert [mode for mode in SWITCHED_ON if is_on(terminal, mode)] == []
    assert is_on(terminal, CURSOR)
    assert terminal.modes == terminal.first_modes


def last_words(terminal):
    """What was printed after the game left its own screen."""
    after = terminal.raw.rpartition(b"\x1b[?1049l")[2]
    return re.sub(rb"\x1b\[[?<]?[\d;]*\w|\x1b].*?\x07", b"", after).decode().splitlines()


def test_stray_bytes_are_not_keys():
    # Each report holds a q. The last holds two bytes that happen to be UTF-8.
    reports = b"\x1b[M#\xe9q", b"\x1b[M#q\xff", b"\x1b[Mq\xc3\xa9"
    with Terminal() as game:
        game.wait_for("step 0").send_bytes(b"\xe9").settle()
        game.send_bytes(b"\xff\x80" + b"".join(reports)).send("right").wait_for("step 1")
        assert game.send_bytes(b"\xe9").send("q").finish() == 0
        assert_restored(game)


@given(st.text("q[Mé→😀"), st.lists(st.integers(32, 255), min_size=3, max_size=3), st.data())
def test_a_mouse_report_takes_nothing_from_the_text_around_it(text, report, data):
    sent = b"\xe9" + text.encode() + b"\x1b[M" + bytes(report) + text.encode()
    cut = data.draw(st.integers(0, len(sent)))
    decoder = InputDecoder()
    decoded = decoder.decode(sent[:cut]) + decoder.decode(sent[cut:])
    assert re.fullmatch(rf"{re.escape(text)}\x1b\[M[\0-\x7f]{{3}}{re.escape(text)}", decoded)


@pytest.mark.parametrize(("name", "status"), [("SIGTERM", 143), ("SIGHUP", 129), ("SIGINT", 130)])
def test_a_signal_restores_the_terminal(name, status):
    with Terminal() as game:
        game.wait_for("step 0")
        assert is_on(game, ANY_MOUSE)
        assert game.modes != game.first_modes
        # As `timeout` and a closing shell do it.
        game.process.send_signal(getattr(signal, name))
        game.process.send_signal(signal.SIGCONT)
        assert game.finish() == status
        assert_restored(game)
        assert last_words(game) == []


def test_a_hang_up_still_saves_what_a_lock_held_back(home):
    with Terminal() as game:
        game.wait_for("step 0")
        with closing(sqlite3.connect(home / "progress.sqlite3")) as other:
            other.execute("BEGIN IMMEDIATE")
            game.send("right").wait_for("step 1")
        game.hang_up()
        assert game.process.wait(30) == -signal.SIGHUP
    with closing(Store()) as store:
        assert store.saved().moves == '["+x"]'


FAIL = "def fail(*_, **__): raise {}\n"
CRASHES = {
    "a move": "from blindwalk.kinds.walk.rules import Game; Game.play = fail",
    "the input thread": "from blindwalk_tui.app.terminal_driver import InputDecoder as D\n"
    "D.decode = fail",
    "a worker": "from blindwalk_tui.app.terminal import TerminalApp as A\n"
    "A.on_ready = lambda app: app.run_worker(fail, thread=True)",
    "the first screen": "from blindwalk_tui.kinds.walk.play_page import PlayPage\n"
    "PlayPage.draw = fail",
}


@pytest.mark.parametrize("place", CRASHES)
def test_a_crash_restores_the_terminal_and_says_one_line(place):
    with Terminal(before=FAIL.format("ValueError('no luck')") + CRASHES[place]) as game:
        if place in ("a move", "the input thread"):
            game.wait_for("step 0").send("right")
        assert game.finish() == 2
        assert_restored(game)
        (message,) = last_words(game)
        assert message.startswith("blindwalk: crashed (ValueError: no luck)")


def test_ctrl_l_repaints_everything():
    with Terminal() as game:
        before = game.wait_for("step 0").settle().text
        game.screen.cursor_position(1, 1)
        game.screen.draw("#" * 80 * 24)
        assert game.text != before
        game.send("\x0c").wait_until(lambda: game.text == before)


@pytest.mark.skipif(not shutil.which("bash"), reason="needs a shell with job control")
def test_ctrl_z_suspends_the_whole_job_and_fg_redraws():
    shell = "import os; os.execvp('bash', ['bash', '--norc', '--noediting', '-ib'])"
    # The outer `sh` stands for a launcher, which has to stop as well.
    launch = shlex.join(["sh", "-c", '"$0" -m blindwalk_tui; exit $?', sys.executable])
    with Terminal(program=shell, env={"PS1": "$ ", "HISTFILE": os.devnull}) as game:

        def type_until_stopped(keys):
            stops = game.raw.count(b"Stopped")
            game.send(keys).wait_until(lambda: game.raw.count(b"Stopped") > stops)
            assert_restored(game)

        game.send(launch, "enter").wait_for("step 0")
        type_until_stopped("\x1a")
        game.screen.reset()
        game.send("bg", "enter").settle()
        assert_restored(game)
        game.send("fg; echo status $?", "enter").wait_for("First steps", "step 0")
        assert is_on(game, ALTERNATE_SCREEN)
        game.send("right").wait_for("step 1").send("q").wait_until(lambda: b"status 0" in game.raw)
        assert_restored(game)


def test_with_no_shell_to_return_to_the_game_goes_on():
    def starts():
        return game.raw.count(b"\x1b[?1049h")

    with Terminal() as game:
        game.wait_for("step 0").send("\x1a").wait_until(lambda: starts() == 2).settle()
        game.process.send_signal(signal.SIGSTOP)
        game.process.send_signal(signal.SIGCONT)
        game.wait_until(lambda: starts() == 3).settle()
        assert game.send("right").wait_for("step 1").send("q").finish() == 0
        assert_restored(game)


def test_an_exported_size_does_not_override_the_real_one():
    with Terminal(size=(100, 30)) as plain:
        expected = plain.wait_for("step 0", "q quit").settle().text
    with Terminal(env={"COLUMNS": "40", "LINES": "10"}) as game:
        game.wait_for("step 0").resize(100, 30).wait_until(lambda: game.text == expected)


def test_printed_text_is_wrapped_to_the_real_width():
    def printed(columns):
        with Terminal("solve", "bump", size=(50, 24), env={"COLUMNS": columns}) as command:
            assert command.finish() == 0
            return command.raw

    assert printed("200") == printed("50")


def test_the_linux_console_gets_ascii_unless_the_settings_say_otherwise(home):
    def is_ascii():
        with Terminal(env={"TERM": "linux"}) as game:
            return game.wait_for("step 0").settle().raw.isascii()

    assert is_ascii()
    (home / "settings.toml").write_text("ascii = false")
    assert not is_ascii()
