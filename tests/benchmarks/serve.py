"""Thirty games behind one server on loopback, beside one game and a release. It needs Linux."""

import asyncio
import random
import re
import statistics
import time
from contextlib import AsyncExitStack, suppress
from pathlib import Path

from tests.benchmarks.measure import Row
from tests.benchmarks.release import released
from tests.web.serving import children_of, games_of, new_cookie, opened_tab, served

GAMES = 30
# The release that started Python afresh for each game.
UNFORKED = "8b3b801"
PRESSES = 20
# Each player presses a key once in this time, on average.
SECONDS_A_KEY = 1.0
PUZZLE = "bw1-dsm2-k3x9q7ab"
# A walk ends within ten steps, so most presses take the marking cursor round a square.
ARROWS = "\x1b[C", "\x1b[A", "\x1b[D", "\x1b[B"


def megabytes(server):
    """The proportional set sizes of all the server's processes, so shared pages count once."""
    pid = server.process.pid
    pids = pid, *children_of(pid, "template"), *games_of(pid)
    reports = (Path(f"/proc/{pid}/smaps_rollup").read_text() for pid in pids)
    return sum(int(re.search(r"Pss: +(\d+)", report)[1]) for report in reports) * 1024 / 1e6


async def playable(tab):
    """With no terminal emulated, since in a class that work is done on the players' machines."""
    while True:
        frame = (await tab.socket.receive(120)).data
        assert frame, "the game has ended"
        if isinstance(frame, bytes) and b"step 0" in frame:
            return


async def last_frame_time(tab, quiet_seconds):
    """Wait for a repaint, and say when its last frame came."""
    await tab.socket.receive(60)
    while True:
        last = time.perf_counter()
        try:
            await tab.socket.receive(quiet_seconds)
        except TimeoutError:
            return last


async def latency(tab, key, quiet_seconds):
    start = time.perf_counter()
    await tab.type(key)
    return await last_frame_time(tab, quiet_seconds) - start


async def latencies(tab, seed):
    chance, found = random.Random(seed), []
    for press in range(PRESSES):
        await asyncio.sleep(chance.uniform(0, 2 * (SECONDS_A_KEY - 0.25)))
        found.append(await latency(tab, ARROWS[press % 4], 0.25))
    return found


async def steps_in_unison(tabs):
    """The worst moment: everyone takes a step at once, which is played, saved and drawn afresh."""
    found = []
    for arrow in *ARROWS, ARROWS[0]:
        found += await asyncio.gather(*(latency(tab, arrow, 1) for tab in tabs))
    return statistics.median(found)


async def settle(tab):
    with suppress(TimeoutError):
        while True:
            await tab.socket.receive(2)


async def measured(games, env=None):
    """The figures that `classroom` reports, in its order."""
    with served(env=env) as server:
        async with AsyncExitStack() as stack:
            start = time.perf_counter()
            tabs = [
                await stack.enter_async_context(opened_tab(server.url, new_cookie(), PUZZLE))
                for _ in range(games)
            ]
            await asyncio.gather(*map(playable, tabs))
            opening = time.perf_counter() - start
            await asyncio.gather(*map(settle, tabs))
            unison = await steps_in_unison(tabs)
            await asyncio.gather(*(latency(tab, "m", 2) for tab in tabs))
            each = await asyncio.gather(*map(latencies, tabs, range(games)))
            assert len(games_of(server.process.pid)) == games
            assert bool(children_of(server.process.pid, "template")) == (env is None)
            times = [seconds for found in each for seconds in found]
            slow = statistics.quantiles(times, n=20, method="inclusive")[-1]
            return opening, megabytes(server), statistics.median(times), slow, unison


def classroom():
    one, many = asyncio.run(measured(1)), asyncio.run(measured(GAMES))
    with released(UNFORKED) as env:
        opening, memory, *_ = zip(many, asyncio.run(measured(GAMES, env)), strict=True)
    yield Row(f"{GAMES} served games, opened together, beside {UNFORKED}", *opening, 1 / 3)
    yield Row(f"memory of the server and {GAMES} games, beside {UNFORKED}", *memory, 0.6, "MB")
    opening, memory, median, slow, unison = zip(many, one, strict=True)
    yield Row(f"{GAMES} served games, opened together, beside one", *opening, GAMES)
    yield Row(f"memory of the server and {GAMES} games, beside one", *memory, GAMES, "MB")
    yield Row(f"key to repaint with {GAMES} playing, median, beside one", *median, 2)
    yield Row("the same, 95th percentile", *slow, 4)
    yield Row(f"a step by all {GAMES} at the same instant, median, beside one", *unison, GAMES)
