"""One search from start to end: the formula, the contest of tactics, and the check."""

import math
import random
import time
from typing import Any, Protocol

import numpy as np

from blindwalk.analysis.pairs import Progress, Verdict
from blindwalk.designer.contest import Best, Contest, Tactic, Tick
from blindwalk.designer.problem import Problem
from blindwalk.designer.result import Design, Stop
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.graph import Graph

_REPORT_SECONDS = 0.1


class Task(Protocol):
    """A board or a graph to color: its formula, its lower bounds, its searches and its checker."""

    too_large: bool
    formula_name: str

    @property
    def formula(self) -> Board | Graph:
        """The best coloring by formula."""

    @property
    def problem(self) -> Problem:
        """The board or graph as arcs and sites, which is what the searches work on."""

    def formula_colors(self) -> Ranks:
        """The color that the formula gives each arc."""

    def quick_bound(self) -> int:
        """A lower bound that takes no time at any size."""

    def bound(self) -> int:
        """The best lower bound by counting, given that some node is settled."""

    def tactics(self, rng: np.random.Generator, tick: Tick) -> list[Tactic]:
        """The searches to run."""

    def painted(self, arc_colors: Ranks) -> Board | Graph:
        """The board or graph whose arcs show these colors."""

    def check(self, colored: Any, progress: Progress | None) -> Verdict:
        """The checker's verdict on `colored`. Raises InputError if it is too large to check."""


class _TimeUp(Exception):
    pass


def search(
    task: Task,
    t: int | None,
    deadline: float,
    seed: str,
    progress: Progress | None,
    check_progress: Progress | None,
) -> Design:
    """The best coloring found by the `deadline`, a reading of `time.monotonic`, once checked."""
    stopped: Stop
    if task.too_large:
        colored, method, bound = task.formula, task.formula_name, task.quick_bound()
        stopped = "optimum" if colored.colors_used == bound else "size"
    else:
        best = _start(task)
        stopped = _improve(task, best, deadline, seed, progress)
        colored, method, bound = task.painted(best.arc_colors), best.method, best.bound
    try:
        verdict = _verdict(task, colored, check_progress)
    except KeyboardInterrupt:
        if stopped == "interrupt":
            raise
        # One that came too late to stop the search must not throw its work away.
        verdict = _verdict(task, colored, check_progress)
    if verdict is None and method != task.formula_name:
        # A formula has its proof, but nothing else goes out unchecked.
        colored, method, stopped = task.formula, task.formula_name, "size"
        verdict = _verdict(task, colored, check_progress)
    if verdict and not verdict.observable:
        raise RuntimeError(f"the checker refused a coloring found by {method}")
    steps = verdict.steps if verdict else None
    checked = verdict is not None
    return Design(colored, colored.colors_used, bound, t, steps, method, stopped, checked)


def _verdict(task: Task, colored: Board | Graph, progress: Progress | None) -> Verdict | None:
    """What the checker says, or None if it is too large to check."""
    try:
        return task.check(colored, progress)
    except InputError:
        return None


def _start(task: Task) -> Best:
    colors = task.formula_colors()
    if len(task.problem.settled) == 0:
        return Best(np.zeros_like(colors), "one color", 1)
    return Best(colors, task.formula_name, task.bound())


def _improve(task: Task, best: Best, deadline: float, seed: str, progress: Progress | None) -> Stop:
    """Run the tactics until `best` is optimal or something stops them. Returns why they stopped."""
    next_report = -math.inf

    def tick() -> None:
        nonlocal next_report
        now = time.monotonic()
        if now >= deadline:
            raise _TimeUp
        if progress and now >= next_report:
            progress(best.colors, best.bound)
            # Counted from after the call, so that a slow one still leaves time to search.
            next_report = time.monotonic() + _REPORT_SECONDS

    if best.optimal:
        return "optimum"
    rng = np.random.default_rng(random.Random(seed.encode(errors="replace")).getrandbits(128))
    stopped: Stop = "size"
    try:
        contest = Contest(best, task.tactics(rng, tick))
        while not contest.over:
            tick()
            contest.turn()
    except _TimeUp:
        stopped = "time"
    except KeyboardInterrupt:
        stopped = "interrupt"
    return "optimum" if best.optimal else stopped
