"""Real games behind a real server, played through its socket."""

import os
import signal
import sys

import pytest

from blindwalk_tui.web.endings import Ending
from tests.web.serving import (
    PATIENCE,
    RIGHT,
    eventually,
    games_of,
    is_running,
    listening,
    new_cookie,
    opened_tab,
    served,
)

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are counted in /proc")


async def test_visitors_are_kept_apart_and_found_again_after_a_restart(home, tmp_path, monkeypatch):
    home.mkdir()
    (home / "settings.toml").write_text("ascii = true\n")
    # A visitor's game is not the host's: it reads neither this file, nor these variables.
    (tmp_path / "first-steps").write_text("not a puzzle")
    (tmp_path / "textual.py").write_text("raise SystemExit")
    monkeypatch.setenv("TEXTUAL_LOG", str(tmp_path / "log"))
    ann, ben = new_cookie(), new_cookie()
    with served("--games", "2", cwd=tmp_path) as server:
        assert server.url.startswith("http://127.0.0.1:")
        async with (
            opened_tab(server.url, ann, "first-steps") as anns,
            opened_tab(server.url, ben) as bens,
        ):
            await anns.wait_for("step 0")
            for nonsense in "{", "[]", '["stdin", 5]', '["resize", {}]':
                await anns.socket.send_str(nonsense)
            await anns.type(RIGHT)
            await anns.wait_for("step 1")
            await anns.wait_for("→")
            await bens.wait_for("step 0")
            async with opened_tab(server.url, new_cookie()) as third:
                assert await third.ending() == Ending.NO_SEAT
            await bens.socket.close()
            await eventually(lambda: len(games_of(server.process.pid)) == 1)

            (game,) = games_of(server.process.pid)
            server.process.send_signal(signal.SIGINT)
            assert await anns.ending() == Ending.SERVER_STOPPED
        assert server.process.wait(PATIENCE) == 130
        assert not is_running(game)
        assert "Traceback" not in server.process.stderr.read()
    assert sorted(path.name for path in home.iterdir()) == ["settings.toml", "visitors"]
    assert len(list((home / "visitors").iterdir())) == 2
    assert not (tmp_path / "log").exists()

    with served("--games", "1", "--visitors", "1") as server:
        async with opened_tab(server.url, ann) as first:
            await first.wait_for("Continue    First steps")
            async with opened_tab(server.url, ann, "first-steps") as second:
                assert await first.ending() == Ending.OTHER_TAB
                await second.wait_for("step 1")
                (game,) = games_of(server.process.pid)
                server.process.kill()
                await eventually(lambda: not is_running(game))


async def test_an_idle_game_ends_even_if_its_process_will_not(tmp_path, monkeypatch):
    monkeypatch.setattr("blindwalk_tui.web.process._SECONDS_TO_EXIT", 0.1)
    async with listening(tmp_path, idle_seconds=0.5) as url, opened_tab(url, new_cookie()) as tab:
        await eventually(lambda: games_of(os.getpid()))
        (game,) = games_of(os.getpid())
        os.kill(game, signal.SIGSTOP)
        assert await tab.ending() == Ending.IDLE
        assert not is_running(game)


async def test_a_puzzle_that_costs_too_much_is_given_up_and_its_link_dropped(tmp_path):
    async with (
        listening(tmp_path, making_seconds=0.05) as url,
        opened_tab(url, new_cookie(), "bw1-c3-7x7x7x7x7x7-sx-k3x9q7ab") as tab,
    ):
        assert await tab.ending() == Ending.TOO_COSTLY
        assert tab.said["link"] == ""
