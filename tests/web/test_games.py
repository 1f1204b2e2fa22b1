"""Real games behind a real server, played through its socket."""

import os
import re
import signal
import sys
from pathlib import Path

import pytest

from blindwalk_tui.web.endings import Ending
from tests.web.serving import (
    PATIENCE,
    RIGHT,
    children_of,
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
                (template,) = children_of(server.process.pid, "template")
                server.process.kill()
                await eventually(lambda: not is_running(game) and not is_running(template))


async def test_forked_games_have_their_own_limits_and_luck_and_outlive_the_template(tmp_path):
    async with (
        listening(tmp_path, memory_bytes=2**31) as url,
        opened_tab(url, new_cookie(), "bw1-dse2-k3x9q7ab") as anns,
        opened_tab(url, new_cookie(), "bw1-dse2-k3x9q7ab") as bens,
    ):
        for tab in anns, bens:
            await tab.wait_for("step 0")
            await tab.type("g\rn")
            await tab.wait_until(lambda tab=tab: "k3x9q7ab" not in tab.said["link"])
        assert anns.said["link"] != bens.said["link"]

        (template,), games = children_of(os.getpid(), "template"), games_of(os.getpid())
        assert len(list(Path(f"/proc/{template}/task").iterdir())) == 1, "threads do not fork"
        assert [memory_limit(game) for game in games] == [str(2**31)] * 2
        assert memory_limit(template) == memory_limit(os.getpid())
        assert not sockets_of(games[0]) & sockets_of(games[1])
        assert not sockets_of(games[0]) & sockets_of(template)

        os.kill(template, signal.SIGKILL)
        await eventually(lambda: not Path(f"/proc/{template}").exists())
        await anns.type("q")
        assert await anns.ending() == Ending.QUIT
        os.kill(next(filter(is_running, games)), signal.SIGKILL)
        assert await bens.ending() == Ending.CRASHED
        async with opened_tab(url, new_cookie()) as later:
            await later.wait_for("step 0")


def memory_limit(pid):
    return re.search(r"Max data size +(\w+)", Path(f"/proc/{pid}/limits").read_text())[1]


def sockets_of(pid):
    """Standard error is the console, which all share."""
    files = (path.resolve().name for path in Path(f"/proc/{pid}/fd").iterdir() if path.name != "2")
    return {name for name in files if name.startswith("socket:")}


async def test_where_there_is_no_fork_a_game_is_started_afresh(tmp_path, monkeypatch):
    monkeypatch.setattr("blindwalk_tui.web.launcher.CAN_FORK", False)
    async with listening(tmp_path) as url, opened_tab(url, new_cookie(), "first-steps") as tab:
        await tab.wait_for("step 0")
        assert games_of(os.getpid()) == children_of(os.getpid(), "guest") != []
        await tab.touch("swipe", x="far", y=0)
        await tab.touch("swipe", x=20, y=10, degrees=5)
        await tab.wait_for("step 1")
        await tab.touch("press", name="quit")
        assert await tab.ending() == Ending.QUIT


async def test_an_idle_game_ends_even_if_its_process_will_not(tmp_path, monkeypatch):
    monkeypatch.setattr("blindwalk_tui.web.relay._SECONDS_TO_EXIT", 0.1)
    async with listening(tmp_path, idle_seconds=0.5) as url, opened_tab(url, new_cookie()) as tab:
        await tab.wait_until(lambda: games_of(os.getpid()))
        (game,) = games_of(os.getpid())
        os.kill(game, signal.SIGSTOP)
        assert await tab.ending() == Ending.IDLE
        assert not is_running(game)


async def test_a_puzzle_that_costs_too_much_is_given_up_and_its_link_dropped(tmp_path):
    async with listening(tmp_path, making_seconds=0.05) as url:
        async with opened_tab(url, new_cookie(), "bw1-c3-7x7x7x7x7x7-sx-k3x9q7ab") as tab:
            assert await tab.ending() == Ending.TOO_COSTLY
            assert tab.said["link"] == ""
        # Drawing takes longer than that limit, and does not count.
        async with opened_tab(url, new_cookie(), "no-such-lesson") as tab:
            await tab.wait_for("No puzzle")
            await tab.wait_for("Campaign")
