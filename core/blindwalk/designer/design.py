"""`design`, and the reading of its arguments."""

import math
import time
from numbers import Real

from blindwalk.analysis.pairs import Progress
from blindwalk.designer.boards import BoardTask, blank_board
from blindwalk.designer.graphs import GraphTask
from blindwalk.designer.result import Design
from blindwalk.designer.search import Task, search
from blindwalk.errors import InputError, quote
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_int
from blindwalk.lattice.geometry import Lattice, Mask
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.portals import PortalList

_MOST_STEPS = 1000


def design(
    ground: Lattice | Board | Graph,
    t: int | None = None,
    *,
    tiles: bool | None = None,
    passable: Mask | None = None,
    portals: PortalList | None = None,
    steps: int | None = None,
    seconds: float | None = 10,
    seed: str | int = "",
    progress: Progress | None = None,
    check_progress: Progress | None = None,
    both_ways: bool = False,
) -> Design:
    """Returns a `Design`: an observable coloring of `ground` with as few colors as can be found.

    Any colors that `ground` has are ignored. A lattice or a board is made `t`-observable, by
    default for the largest t. With `tiles` its nodes are colored, and every link runs both ways.
    `passable` is a mask from `subgraph`, and `portals` are (tail, head) pairs. All three default
    to the board's own. A graph with named nodes is made observable, within `steps` if given.
    With `both_ways`, each edge or link runs both ways, with a color for each.

    The search ends at a proven optimum, after `seconds` (None: never), or on KeyboardInterrupt,
    and the checker then passes the best so far. One that ends at the optimum gives the same
    coloring for the same `seed`. `progress` is called with the fewest colors so far and the lower
    bound, and may raise KeyboardInterrupt. `check_progress` is the checker's, as in `check_board`.
    Past 20,000 edges the result is the best formula's.

    Raises InputError for an argument that does not suit the ground, a lattice of over 2^21 nodes,
    or a graph that no coloring can serve.

    >>> from blindwalk import Lattice
    >>> design(Lattice((3, 3)), t=2)
    Design(colors=6, lower_bound=6, optimal=True)
    """
    deadline = time.monotonic() + _as_seconds(seconds)
    task: Task
    if isinstance(ground, Graph):
        if t is not None:
            raise InputError("t counts directions, and a graph with named nodes has only steps")
        if tiles or passable is not None or portals:
            raise InputError("tiles, walls and portals are for a lattice, not for named nodes")
        task = GraphTask(ground, _as_steps(steps), both_ways)
    elif isinstance(ground, Lattice | Board):
        if steps is not None:
            raise InputError("steps are for a graph with named nodes, and a lattice has t")
        blank = blank_board(ground, tiles, passable, portals, both_ways)
        t = blank.lattice.require_t(t)
        task = BoardTask(blank, t)
    else:
        raise InputError(f"design takes a Lattice, a Board or a Graph, not {quote(ground)}")
    return search(task, t, deadline, str(seed), progress, check_progress)


def _as_seconds(seconds: object) -> float:
    if seconds is None:
        return math.inf
    if isinstance(seconds, Real) and float(seconds) >= 0:
        return float(seconds)
    raise InputError(f"seconds must be a number, 0 or more, not {quote(seconds)}")


def _as_steps(steps: int | None) -> int | None:
    if steps is None:
        return None
    steps = as_int(steps, "steps")
    if not 1 <= steps <= _MOST_STEPS:
        raise InputError(f"steps must be 1 to {_MOST_STEPS:,}, not {steps}")
    return steps
