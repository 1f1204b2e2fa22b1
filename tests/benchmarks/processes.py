"""Whole processes in a pseudo-terminal, timed from outside."""

import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from tests.benchmarks.measure import Row, medians, seconds
from tests.benchmarks.stores import write_store
from tests.terminal import GAME, Terminal

MINIMAL_APP = """
from textual.app import App
from textual.widgets import Footer, Static
class Minimal(App):
    BINDINGS = [("q", "quit", "quit")]
    def compose(self):
        yield Static("step 0")
        yield Footer()
Minimal().run()
"""
# The cheapest repaint there is: one segment a row, in one style.
BARE_WIDGET = """
from rich.segment import Segment
from rich.style import Style
from textual.app import App
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Footer
class Bare(Widget):
    presses = 0
    def render_line(self, y):
        return Strip([Segment(f"step {self.presses} ".ljust(self.size.width, "."), Style())])
class Minimal(App):
    BINDINGS = [("q", "quit", "quit")]
    def compose(self):
        self.bare = Bare()
        yield self.bare
        yield Footer()
    def on_key(self):
        self.bare.presses += 1
        self.bare.refresh()
Minimal().run()
"""
MINIMAL_COMMAND = """
import typer
app = typer.Typer(rich_markup_mode=None)
@app.command()
def main(name: str = "world"):
    print(name)
app()
"""
# It meets no node twice and never goes down, so it never reaches last call.
SNAKE = (["right"] * 8 + ["up"] + ["left"] * 8 + ["up"]) * 4


def until(terminal, *markers):
    data, deadline = b"", time.monotonic() + 60
    while not all(marker in data for marker in markers):
        assert time.monotonic() < deadline, data[-2000:]
        data += terminal.read(1)


def time_to_screen(home, marker, *arguments, program=GAME):
    start = time.perf_counter()
    with Terminal(*arguments, program=program, env={"BLINDWALK_HOME": home}) as terminal:
        until(terminal, marker, b"quit")
        return time.perf_counter() - start


def time_to_first_frame(*arguments, program=GAME):
    with tempfile.TemporaryDirectory() as home:
        return time_to_screen(home, b"step 0", *arguments, program=program)


def launch():
    first, generated, minimal = medians(
        time_to_first_frame,
        partial(time_to_first_frame, "play", "--difficulty", "hard"),
        partial(time_to_first_frame, program=MINIMAL_APP),
        rounds=31,
    )
    yield Row("first launch to a playable frame, beside a minimal Textual app", first, minimal, 1.8)
    yield Row(
        "`play --difficulty hard` to a playable frame, beside the same", generated, minimal, 1.8
    )


def full_store():
    with tempfile.TemporaryDirectory() as full, tempfile.TemporaryDirectory() as empty:
        write_store(full, 100_000)
        write_store(empty, 0)
        times = medians(
            partial(time_to_screen, full, b"Campaign"),
            partial(time_to_screen, empty, b"step 0"),
            rounds=11,
        )
        yield Row("launch with 100,000 stored results, beside an empty store", *times, 1.2)
        playing = b"step 0", "play", "--difficulty", "hard"
        times = medians(
            *(partial(time_to_screen, home, *playing) for home in (full, empty)), rounds=11
        )
        yield Row("`play --difficulty hard` with those results, beside an empty store", *times, 1.2)


def long_game(scheme, side, size, stack):
    home = stack.enter_context(tempfile.TemporaryDirectory())
    path = Path(home, "puzzle.json")
    board = {"scheme": scheme, "shape": [side, side]}
    path.write_text(json.dumps({"board": board, "start": [0, 0], "budget": 1000}))
    return stack.enter_context(Terminal("play", str(path), size=size, env={"BLINDWALK_HOME": home}))


def processor_time(terminal):
    tasks = Path(f"/proc/{terminal.process.pid}/task").glob("*/schedstat")
    return sum(int(task.read_text().split()[0]) for task in tasks) / 1e9


def press(terminal, step):
    """Seconds from the key to the last byte of the repaint, and processor seconds spent on it."""
    used, start = processor_time(terminal), time.perf_counter()
    until(terminal.send(SNAKE[step - 1]), f"step {step} ".encode())
    end = time.perf_counter()
    while terminal.read(0.03):
        end = time.perf_counter()
    return end - start, processor_time(terminal) - used


def key_presses():
    for scheme, size in itertools.product(["color2", "colord"], [(80, 24), (200, 60)]):
        with ExitStack() as stack:
            bare = stack.enter_context(Terminal(program=BARE_WIDGET, size=size))
            terminals = *(long_game(scheme, side, size, stack) for side in (9, 1000)), bare
            for terminal in terminals:
                until(terminal, b"step 0", b"quit")
            presses = [[press(terminal, step) for terminal in terminals] for step in range(1, 62)]
        for kind, name in enumerate(
            ["key to repaint", "processor time for it"][: 1 + Path("/proc").exists()]
        ):
            small, large, bare = (
                statistics.median(p[kind] for p in column[1:])
                for column in zip(*presses, strict=True)
            )
            where = "{}×{} with `{}`".format(*size, scheme)
            yield Row(f"{name} at {where}, beside a bare widget", small, bare, 2)
            yield Row(f"{name} at {where} on 1000×1000, beside 9×9", large, small, 1.5)


def help_text():
    def helping(program):
        return seconds(partial(subprocess.check_output, [sys.executable, "-c", program, "--help"]))

    times = medians(helping(GAME), helping(MINIMAL_COMMAND), rounds=21)
    yield Row("`blindwalk --help`, beside a minimal Typer app's", *times, 1.4)


def peak_megabytes(process):
    peak = os.wait4(process.pid, 0)[2].ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def memory():
    with ExitStack() as stack:
        game = long_game("color2", 1000, (200, 60), stack)
        game.wait_for("step 0").send("right", "iii", "left", "up", "down", "0,0", "enter")
        game.wait_for("Found").send("q").settle()
        yield Row(
            "peak memory, a game on 1000×1000, beside its limit",
            peak_megabytes(game.process),
            300,
            1,
            "MB",
        )
    line = [sys.executable, "-c", GAME, "check", "--scheme", "color2", "--shape", "64x64"]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as check:
        yield Row(
            "peak memory, checking `color2` on 64×64, beside its limit",
            peak_megabytes(check),
            2000,
            1,
            "MB",
        )
