"""Subgraphs of a lattice: missing nodes, missing links and one-way links.

A subgraph is a mask of shape (directions, N), true where the node of that rank can be left in
that direction. A node with no edge at all is a wall.
"""

from collections.abc import Iterable
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from blindwalk.errors import InputError
from blindwalk.lattice.convert import as_table, as_tuple
from blindwalk.lattice.geometry import Lattice, Mask, Node

Scalar = TypeVar("Scalar", bound=np.generic)


def subgraph(
    lattice: Lattice, walls: Iterable[Node] = (), cuts: Iterable[tuple[Node, Node]] = ()
) -> Mask:
    """Returns the mask, for `Board`, of `lattice` without the `walls` nodes and the `cuts` edges.

    On a directed lattice a cut (tail, head) removes that edge alone, leaving a one-way link.
    Raises InputError for a node off the lattice, a cut between nodes that are not neighbors, or
    a lattice of more than 2^21 nodes.

    >>> subgraph(Lattice((3,)), cuts=[((0,), (1,))]).tolist()
    [[False, True, False], [False, True, True]]
    """
    lattice.require_trackable("have walls")
    floor = np.ones(lattice.size, bool)
    floor[[lattice.raw_rank(lattice.require(wall)) for wall in as_tuple(walls, "walls")]] = False
    passable = on_floor(lattice, floor)
    for cut in as_tuple(cuts, "cuts"):
        tail, head = map(lattice.require, as_tuple(cut, "a cut", 2))
        direction = lattice.direction(tail, head)
        passable[direction, lattice.rank(tail)] = False
        if not lattice.directed:
            passable[lattice.opposite(direction), lattice.rank(head)] = False
    return passable


def on_floor(lattice: Lattice, floor: Mask) -> Mask:
    """Every edge between two nodes of `floor`, a mask of shape (N,)."""
    passable = np.empty((len(lattice.directions), lattice.size), bool)
    nodes = np.indices(lattice.shape, sparse=True)
    for direction, shift in enumerate(lattice.shifts):
        both_ends = (floor & np.roll(floor, -shift)).reshape(lattice.shape)
        passable[direction] = (both_ends & lattice.has_edge(nodes, direction)).ravel()
    return passable


def coming_down(lattice: Lattice, by_tail: NDArray[Scalar]) -> NDArray[Scalar]:
    """The down edges' entries of a (moves, N) array, shaped (axes, N) and moved to their roots."""
    downs = lattice.directions[lattice.axes :]
    return np.stack([np.roll(by_tail[down], lattice.shifts[down]) for down in downs])


def floor_of(lattice: Lattice, passable: Mask) -> Mask:
    """The nodes that have an edge, in or out."""
    floor = np.zeros(lattice.size, bool)
    for leaves, shift in zip(passable, lattice.shifts, strict=True):
        floor |= leaves | np.roll(leaves, shift)
    return floor


def walls_and_cuts(lattice: Lattice, passable: Mask) -> tuple[list[Node], list[tuple[Node, Node]]]:
    """The arguments from which `subgraph` rebuilds this mask."""
    floor = floor_of(lattice, passable)
    missing = (on_floor(lattice, floor) & ~passable)[: lattice.headings]
    cuts = [
        (lattice.node(rank), lattice.step(lattice.node(rank), direction))
        for rank, direction in np.argwhere(missing.T).tolist()
    ]
    walls = np.flatnonzero(lattice.node_mask() & ~floor)
    return [lattice.node(rank) for rank in walls.tolist()], cuts


def proper_subgraph(lattice: Lattice, passable: Mask) -> Mask | None:
    """A caller's mask, or None if it leaves nothing out: one board has one form."""
    shape = len(lattice.directions), lattice.size
    passable = as_table(passable, "a subgraph's mask", shape).astype(bool, copy=False)
    if lattice.kind != "square":
        # So that a table made for the triangular lattice serves the hexagonal one too.
        passable = passable & subgraph(lattice)
    if not passable.any():
        raise InputError("the board has no links")
    return None if passable.sum() == 2 * lattice.links else passable
