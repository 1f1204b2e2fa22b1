"""Random floors: a plane lattice with some nodes taken out, and the rest still in one piece."""

from collections.abc import Callable

import numpy as np

from blindwalk.generator.stream import Stream
from blindwalk.lattice.geometry import Lattice, Mask
from blindwalk.lattice.subgraph import on_floor, subgraph

# The ranks next to each rank that is still on the floor.
Neighbors = dict[int, set[int]]


def draw_floor(floor: str, lattice: Lattice, stream: Stream) -> Mask:
    """The subgraph of every link between the nodes that this one of `FLOORS` keeps."""
    neighbors: Neighbors = {}
    for rank, direction in np.argwhere(subgraph(lattice).T).tolist():
        neighbors.setdefault(rank, set()).add(rank + lattice.shifts[direction])
    FLOORS[floor](lattice, neighbors, stream)
    kept = np.zeros(lattice.size, bool)
    kept[list(neighbors)] = True
    return on_floor(lattice, kept)


def _remove(neighbors: Neighbors, rank: int) -> None:
    for other in neighbors.pop(rank):
        neighbors[other].remove(rank)


def _can_go(neighbors: Neighbors, rank: int) -> bool:
    """Whether this node's neighbors could still reach each other without it."""
    reached = {rank, min(neighbors[rank])}
    queue = [min(neighbors[rank])]
    for here in queue:
        if neighbors[rank] <= reached:
            return True
        queue += neighbors[here] - reached
        reached |= neighbors[here]
    return False


def _carve(neighbors: Neighbors, ranks: list[int], most: int) -> None:
    """Remove up to `most` of these nodes in turn, passing over any that holds the rest together."""
    least_left = len(neighbors) - most
    for rank in ranks:
        if len(neighbors) > least_left and rank in neighbors and _can_go(neighbors, rank):
            _remove(neighbors, rank)


def _pillars(lattice: Lattice, neighbors: Neighbors, stream: Stream) -> None:
    _carve(neighbors, stream.shuffled(neighbors), len(neighbors) // 7)


def _caves(lattice: Lattice, neighbors: Neighbors, stream: Stream) -> None:
    # Hollowing out the middle leaves passages, where nibbling at the rim would leave a field.
    ranks = stream.shuffled(neighbors)
    ranks.sort(key=lambda rank: len(neighbors[rank]) < len(lattice.directions))
    _carve(neighbors, ranks, len(neighbors) // 3)


def _halls(lattice: Lattice, neighbors: Neighbors, stream: Stream) -> None:
    """A wall across each long side. The nodes that cannot go are the doors."""
    walls = [
        (axis, stream.between(side // 2 - 1, (side + 1) // 2))
        for axis, side in enumerate(lattice.shape)
        if side >= 6
    ]
    in_walls = stream.shuffled(
        rank for rank in neighbors if any(lattice.node(rank)[axis] == at for axis, at in walls)
    )
    # A second pass clears the stubs that led only to other parts of a wall.
    _carve(neighbors, in_walls + in_walls, len(in_walls))


def _comb(lattice: Lattice, neighbors: Neighbors, stream: Stream) -> None:
    """Trim a honeycomb's dangling ends, so that whole cells are left."""
    while ends := [rank for rank, others in neighbors.items() if len(others) < 2]:
        for rank in ends:
            _remove(neighbors, rank)


def _torn_comb(lattice: Lattice, neighbors: Neighbors, stream: Stream) -> None:
    _comb(lattice, neighbors, stream)
    inner = [rank for rank, others in neighbors.items() if len(others) == 3]
    _carve(neighbors, stream.shuffled(inner), 1 + len(neighbors) // 40)
    _comb(lattice, neighbors, stream)


FLOORS: dict[str, Callable[[Lattice, Neighbors, Stream], None]] = {
    "pillars": _pillars,
    "caves": _caves,
    "halls": _halls,
    "comb": _comb,
    "torn comb": _torn_comb,
}
