"""What `design` returns."""

from dataclasses import dataclass
from typing import Literal

from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.reprs import Pictured, brief_repr

Stop = Literal["optimum", "time", "interrupt", "size"]


@dataclass(frozen=True, repr=False)
class Design(Pictured):
    """What `design` returns: an observable `board`, or graph, that has so many `colors`.

    No coloring has fewer than `lower_bound`. A board is `t`-observable, and on a graph with named
    nodes any walk of `steps` steps tells where it ends. `method` names the formula or the search
    that found it, and `stopped` says why the search ended: at the `optimum`, out of `time`, by an
    `interrupt`, or because of the board's `size`, and then `limit` says which limit was reached.
    `checked` is false only for a coloring that has its own proof, and is too large for the checker.
    """

    board: Board | Graph
    colors: int
    lower_bound: int
    t: int | None
    steps: int | None
    method: str
    stopped: Stop
    checked: bool
    limit: str | None = None

    def __repr__(self) -> str:
        return brief_repr(self, "colors", "lower_bound", "optimal")

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no coloring has fewer colors."""
        return self.colors == self.lower_bound
