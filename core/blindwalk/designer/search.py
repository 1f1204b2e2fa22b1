"""One search from start to end: the formula, the contest of tactics, and the check."""

import math
import random
import time
from collections.abc import Iterable
from typing import Any, Protocol

import numpy as np

from blindwalk.analysis.pairs import Progress, Verdict
from blindwalk.designer.contest import Best, Contest, Tactic, Tick
from blindwalk.designer.result import Design, Stop
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.graph import Graph

_REPORT_SECONDS = 0.1
_ONE_COLOR = "one color"


class Task(Protocol):
    """A board or a graph to color: its formula, its lower bounds, its searches and its checker."""

    # The limit, in words, that keeps it from being searched at all.
    limit: str | None
    formula_name: str

    @property
    def formula(self) -> Board | Graph:
        """The best coloring by formula."""

    def formula_colors(self) -> Ranks:
        """The color that the formula gives each arc."""

    def one_color_serves(self) -> bool:
        """Whether it is plain, with no search, that a single color will do."""

    def bound(self) -> int:
        """The best lower bound by counting, given that `one_color_serves` is false."""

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
    stopped: Stop = "size"
    limit = task.limit
    colorings: Iterable[tuple[Board | Graph, str]]
    if task.one_color_serves():
        bound, colorings = 1, [(task.painted(np.zeros_like(task.formula_colors())), _ONE_COLOR)]
    elif limit is not None:
        bound, colorings = task.bound(), [(task.formula, task.formula_name)]
    else:
        best = Best(task.formula_colors(), task.formula_name, task.bound())
        stopped, limit = _improve(task, best, deadline, seed, progress)
        bound = best.bound
        colorings = ((task.painted(colors), method) for colors, method in best.fallbacks())
    # The last is a formula's, which has its proof. Nothing else goes out unchecked.
    for colored, method in colorings:
        verdict = _verdict(task, colored, check_progress, patient=stopped != "interrupt")
        if verdict is not None or method in (task.formula_name, _ONE_COLOR):
            break
        stopped, limit = "size", "a coloring with fewer colors was too large for the checker"
    if verdict and not verdict.observable:
        raise RuntimeError(f"the checker refused a coloring found by {method}")
    if colored.colors_used == bound:
        stopped = "optimum"
    steps, checked = verdict.steps if verdict else None, verdict is not None
    limit = limit if stopped == "size" else None
    return Design(colored, colored.colors_used, bound, t, steps, method, stopped, checked, limit)


def _verdict(
    task: Task, colored: Board | Graph, progress: Progress | None, patient: bool
) -> Verdict | None:
    """What the checker says, or None if it is too large to check.

    If `patient`, a Ctrl+C that came too late to stop the search does not throw its work away.
    """
    try:
        return task.check(colored, progress)
    except (InputError, MemoryError):
        return None
    except KeyboardInterrupt:
        if not patient:
            raise
    return _verdict(task, colored, progress, patient=False)


def _improve(
    task: Task, best: Best, deadline: float, seed: str, progress: Progress | None
) -> tuple[Stop, str | None]:
    """Run the tactics until `best` is optimal or something stops them.

    Returns why they stopped, and any limits that they reached.
    """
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
        return "optimum", None
    rng = np.random.default_rng(random.Random(seed.encode(errors="replace")).getrandbits(128))
    try:
        contest = Contest(best, task.tactics(rng, tick))
        while not contest.over:
            tick()
            contest.turn()
    except _TimeUp:
        return "time", None
    except KeyboardInterrupt:
        return "interrupt", None
    return "size", "; ".join(sorted(contest.limits))
