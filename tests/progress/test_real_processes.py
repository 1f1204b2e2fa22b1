"""Nothing is lost, whatever happens to the process, the store or the disk."""

import json
import re
import signal
import sqlite3
import sys
from contextlib import closing

import pytest

from blindwalk_tui.progress.store import Store

Terminal = pytest.importorskip("tests.terminal", reason="needs a POSIX terminal").Terminal

PLAY = "play", "--scheme", "color2", "--shape", "9x9", "--seed", "kept"
WIN = "right", "right", "5", "enter"


def results():
    with closing(Store()) as store:
        return [(result.name, result.stars) for result in store.results()]


def the_game(terminal):
    """The map and the list of steps, without the footer, which follows the tool in hand."""
    return terminal.screen.display[:19]


@pytest.mark.parametrize("ending", ["quit", "ctrl+c", "closed terminal", "kill -9"])
def test_a_game_resumes_at_the_same_step_with_the_same_marks(ending):
    with Terminal(*PLAY) as first:
        first.wait_for("step 0 of").send("m", "2,3", "enter", "m", "up", "left")
        before = the_game(first.wait_for("step 2 of", "← showed", "walk ").settle())
        if ending == "closed terminal":
            first.hang_up()
            assert first.process.wait(30) == -signal.SIGHUP
        elif ending == "kill -9":
            first.process.kill()
        else:
            assert first.send("q" if ending == "quit" else "\x03").finish() == 0
    assert "".join(before).count("?") + "".join(before).count("≠") == 4
    from_home = ending in ("quit", "kill -9")
    with Terminal(*() if from_home else PLAY) as second:
        if from_home:
            second.wait_for("Continue").send("enter")
        assert the_game(second.wait_for(*before)) == before


def test_it_ends_when_the_terminal_goes_without_a_signal():
    with Terminal(before="import signal; signal.signal(signal.SIGHUP, signal.SIG_IGN)") as game:
        game.wait_for("First steps").hang_up()
        assert game.process.wait(30) is not None


def test_two_games_at_once_lose_no_result():
    with (
        Terminal() as one,
        Terminal("play", "first-steps") as two,
        Terminal("play", "bump") as three,
    ):
        for game in one, two, three:
            game.wait_for("step 0 of")
        for game in one, two, three:
            game.send("right").wait_for("step 1 of")
        one.send(*WIN[1:]).wait_for("Found")
        two.send(*WIN[1:]).wait_for("Found", "unrated")
        three.send("0", "enter").wait_for("Lost")
    assert results() == [("first-steps", 3), ("first-steps", None), ("bump", 0)]


def test_a_damaged_store_is_set_aside_and_the_player_is_told(home):
    home.mkdir()
    (home / "progress.sqlite3").write_bytes(b"not a database" * 100)
    with Terminal() as game:
        game.wait_for("was damaged", "First steps").send(*WIN).wait_for("Found")
    assert (home / "progress.sqlite3.damaged-1").read_bytes() == b"not a database" * 100
    assert results() == [("first-steps", 3)]


def test_a_store_from_a_newer_release_is_left_untouched(home):
    Store().close()
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection:
        connection.execute("PRAGMA user_version = 99")
    before = {path.name: path.read_bytes() for path in home.iterdir()}
    with Terminal() as game:
        game.wait_for("newer Blindwalk", "not saving").send(*WIN).wait_for("Found")
        assert game.send("q").finish() == 0
    assert {path.name: path.read_bytes() for path in home.iterdir()} == before


def test_a_full_disk_still_plays_and_shows_earlier_progress():
    with Terminal() as game:
        assert game.wait_for("First steps").send(*WIN).wait_for("Found").send("q").finish() == 0
    full = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))"
    with Terminal(before=full) as game:
        game.wait_for("Cannot save", "3 stars").send("enter").wait_for("A bump is a clue", "step 0")
        assert game.send("0", "enter").wait_for("Lost").send("q").finish() == 0
    assert results() == [("first-steps", 3)]


@pytest.mark.skipif(sys.platform != "linux", reason="drops Linux capabilities")
def test_a_read_only_folder_still_resumes_and_is_not_changed(home):
    with Terminal() as game:
        assert game.wait_for("First steps").send("right").wait_for("step 1").send("q").finish() == 0
    before = (home / "progress.sqlite3").read_bytes()
    home.chmod(0o555)
    # Root ignores permissions until it gives up its capabilities.
    humble = "import ctypes as c; c.CDLL(None).capset((c.c_int * 2)(0x20080522), (c.c_int * 6)())"
    with Terminal(before=humble) as game:
        game.wait_for("Cannot save", "Continue").send("enter").wait_for("step 1")
        assert game.send(*WIN[1:]).wait_for("Found").send("q").finish() == 0
    home.chmod(0o755)
    assert (home / "progress.sqlite3").read_bytes() == before


@pytest.mark.skipif(sys.platform != "linux", reason="changes a running process's limits")
def test_a_disk_that_fills_in_mid_game_loses_nothing_once_there_is_room():
    resource = pytest.importorskip("resource")
    with Terminal() as game:
        game.wait_for("First steps")
        limits = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.prlimit(game.process.pid, resource.RLIMIT_FSIZE, (0, limits[1]))
        game.send(*WIN).wait_for("Found", "Cannot save")
        resource.prlimit(game.process.pid, resource.RLIMIT_FSIZE, limits)
        assert game.send("q").finish() == 0
    assert results() == [("first-steps", 3)]


def test_a_folder_that_cannot_be_written_still_plays(tmp_path):
    # A path through a file is closed even to root, whom permissions would not stop.
    (tmp_path / "file").touch()
    with Terminal(env={"BLINDWALK_HOME": str(tmp_path / "file" / "home")}) as game:
        game.wait_for("Cannot save").send(*WIN).wait_for("Found", "not saving")
        assert game.send("q").finish() == 0


def test_a_held_key_stops_at_last_call_and_leaves_the_reveal_up():
    with Terminal("play", "trace") as game:
        game.wait_for("step 0").send(" " * 300).settle()
        # One at a time too, since a slow machine drops the repeats that it falls behind on.
        for _ in range(4 * ("Last call" not in game.text)):
            game.send(" ").settle()
        game.wait_for("Last call", "step 4 of")
        game.send("g", *["enter"] * 200, " " * 100, *["right"] * 100, "r").wait_for(
            "By elimination"
        )
        assert re.match(r" (Found|Lost)", game.text)
    assert len(results()) == 1


def test_resizing_keeps_everything_and_a_small_terminal_gets_a_notice():
    with Terminal(*PLAY) as game:
        before = the_game(
            game.wait_for("step 0").send("up", "f").wait_for("step 1 of", "?").settle()
        )
        game.resize(60, 15).wait_for("this terminal is 60×15").send("left").settle()
        game.resize(120, 40).wait_for("step 1 of", "Seen", "+")
        assert the_game(game.resize(80, 24).wait_for(*before)) == before


@pytest.mark.parametrize(
    ("env", "forbidden"),
    [({"TERM": "xterm-256color"}, rb"38;2;"), ({"TERM": "xterm"}, rb"38;[25];"),
     ({"NO_COLOR": "1"}, rb"38;[25];|[\[;](3[0-7]|9[0-7])[;m]")],
)  # fmt: skip
def test_cursor_marks_and_lit_edges_show_in_any_terminal(env, forbidden):
    with Terminal("--ascii", env=env) as game:
        game.wait_for("First steps").send("right", "f", "m").wait_for("Mark  3", "@")
        y = next(y for y, row in enumerate(game.screen.display) if "@" in row)
        cells = {}
        for cell in game.screen.buffer[y].values():
            cells.setdefault(cell.data, cell)
        assert game.text.isascii()
        assert not re.search(forbidden, game.raw)
        assert cells["A"].reverse
        assert cells["@"].reverse
        assert not cells["B"].reverse
        assert "NO_COLOR" in env or len({cells[letter].fg for letter in "ABC"}) == 3


def test_a_hostile_title_is_harmless_text(tmp_path):
    title = "[/bold] <b> \x1b]0;owned\x07\x1b[31m"
    file = tmp_path / "puzzle.json"
    file.write_text(
        json.dumps(
            {"title": title, "board": {"scheme": "color2", "shape": [4, 4]}, "start": [1, 1]}
        )
    )
    with Terminal("play", str(file)) as game:
        game.wait_for(r"[/bold] <b> \x1b]0;owned\x07").send("right").wait_for("step 1")
        game.send("\x1b").wait_for("Continue", "[/bold] <b>")
        assert b"\x1b]0;owned" not in game.raw


def test_a_mistake_in_the_settings_names_the_line_and_the_game_goes_on(home):
    home.mkdir()
    (home / "settings.toml").write_text('[keys]\nright = "o"\nguess = "nokey"\n')
    with Terminal() as game:
        game.wait_for("settings.toml: line 3", "Press →").send(*WIN).wait_for("Found")
