"""What both checkers share: the answer, and ways to handle millions of pairs a chunk at a time."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import DTypeLike

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.distinct import without_repeats
from blindwalk.lattice.geometry import Colors, Node, Ranks
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.reprs import Pictured, brief_repr

CHUNK = 1 << 16
# Told how much has been done, and how much is known so far to need doing.
Progress = Callable[[int, int], None]
Walk = tuple[Node | str, ...]


@dataclass(frozen=True, repr=False)
class Verdict(Pictured):
    """What `check_board` and `check_graph` return: whether the coloring is `observable`.

    When it is not, `witness` is two walks with the same `colors` that end apart.

    For a graph with named nodes, `steps` is the least T that makes it observable, and the first
    `loop` steps of a witness return to their start, so they can be repeated at will. `shortest`
    is false only if the search for the shortest such witness was cut short.
    """

    observable: bool
    witness: tuple[Walk, Walk] | None = None
    colors: tuple[int, ...] = ()
    steps: int | None = None
    loop: int | None = None
    shortest: bool = True
    # What was checked, for the picture. These are not fields, so `asdict` and `==` leave them out.
    _graph: ClassVar[Board | Graph | None] = None
    _t: ClassVar[int | None] = None

    def __repr__(self) -> str:
        return brief_repr(self, "observable", "steps", "colors", "loop")


def with_subject(graph: Board | Graph, t: int | None, verdict: Verdict) -> Verdict:
    """The verdict, told what was checked so that it can draw itself."""
    vars(verdict).update(_graph=graph, _t=t)
    return verdict


def require_pairs(class_sizes: Colors, limit: int, what: str = "edges") -> None:
    """Raises InputError if color classes of these sizes make more pairs than `limit`."""
    pairs = int(np.square(class_sizes, dtype=np.int64).sum())
    if pairs > limit:
        raise InputError(
            f"too large to check: {pairs:,} pairs of {what} share a color, "
            f"and the limit is {limit:,}"
        )


def ranges(starts: Ranks, lengths: Ranks) -> Ranks:
    """The ranges [start, start + length), end to end."""
    ends = np.cumsum(lengths)
    indices: Ranks = np.repeat(starts - ends + lengths, lengths)
    return indices + np.arange(len(indices))


def pairs_within(class_sizes: Ranks) -> Iterator[tuple[Ranks, Ranks]]:
    """Every ordered pair of indices in one class, in chunks. The classes lie end to end."""
    lengths = np.repeat(class_sizes, class_sizes)
    starts = np.repeat(np.cumsum(class_sizes) - class_sizes, class_sizes)
    step = max(1, CHUNK // int(class_sizes.max()))
    for first in range(0, len(starts), step):
        some = slice(first, first + step)
        indices = np.arange(first, first + len(lengths[some]))
        yield np.repeat(indices, lengths[some]), ranges(starts[some], lengths[some])


def union(chunks: Iterable[Colors], total: int, dtype: DTypeLike) -> Colors:
    """`distinct` of chunks with `total` values in all. There can be millions, held once."""
    values = np.empty(total, dtype)
    filled = 0
    for chunk in chunks:
        values[filled : filled + len(chunk)] = chunk
        filled += len(chunk)
    values.sort()
    # Close up the gaps that the repeats leave.
    kept = 1
    for first in range(0, total, CHUNK):
        fresh = without_repeats(values[first : first + CHUNK])
        fresh = fresh[fresh > values[kept - 1]]
        values[kept : kept + len(fresh)] = fresh
        kept += len(fresh)
    return values[:kept]
