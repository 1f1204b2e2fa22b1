"""Random subgraphs. Every node of a terrain can reach every other."""

import itertools
from collections.abc import Callable, Iterable
from typing import Literal

from blindwalk.generator.floors import FLOORS, draw_floor
from blindwalk.generator.stream import Stream
from blindwalk.lattice.geometry import Lattice, Mask, Node
from blindwalk.lattice.subgraph import subgraph

# Rooms, mazes and one-way ground lack links. The rest are floors, which lack nodes.
Terrain = Literal[
    "open", "rooms", "maze", "one-way", "pillars", "caves", "halls", "comb", "torn comb"
]
NodePair = tuple[Node, Node]


def draw_terrain(terrain: Terrain, lattice: Lattice, stream: Stream) -> Mask | None:
    """A random subgraph of this terrain, or None for open ground.

    One-way links need a directed lattice.
    """
    if terrain == "open":
        return None
    if terrain in FLOORS:
        return draw_floor(terrain, lattice, stream)
    nodes = [node for node in itertools.product(*map(range, lattice.shape)) if node in lattice]
    steps = ((node, lattice.step(node, axis)) for node in nodes for axis in range(lattice.axes))
    links = stream.shuffled(link for link in steps if link[1] in lattice)
    return subgraph(lattice, cuts=_CUTS[terrain](lattice, links, stream))


def _spare(links: list[NodePair]) -> list[NodePair]:
    """The links left over once the earliest have made a spanning tree (Kruskal)."""
    parent: dict[Node, Node] = {}

    def leader(node: Node) -> Node:
        while node in parent:
            node = parent[node]
        return node

    spare = []
    for link in links:
        first, second = map(leader, link)
        if first == second:
            spare.append(link)
        else:
            parent[first] = second
    return spare


def _both_ways(links: Iterable[NodePair]) -> list[NodePair]:
    return [edge for link in links for edge in (link, link[::-1])]


def _maze(lattice: Lattice, links: list[NodePair], stream: Stream) -> list[NodePair]:
    # A quarter of the spare links stay, because loops are what make a maze confusing.
    spare = _spare(links)
    return _both_ways(spare[len(spare) // 4 :])


def _rooms(lattice: Lattice, links: list[NodePair], stream: Stream) -> list[NodePair]:
    walls = []
    for side in lattice.shape:
        rooms = 1 + (side >= 4) + (side >= 9)
        walls.append([(side * k + stream.below(rooms)) // rooms for k in range(1, rooms)])

    def room(node: Node) -> Node:
        return tuple(sum(x >= wall for wall in ws) for x, ws in zip(node, walls, strict=True))

    doors = {(room(a), room(b)): (a, b) for a, b in links}
    return _both_ways(
        (a, b) for a, b in links if room(a) != room(b) and doors[room(a), room(b)] != (a, b)
    )


def _one_way(lattice: Lattice, links: list[NodePair], stream: Stream) -> list[NodePair]:
    # The tree stays two-way, so no one is ever trapped.
    spare = _spare(links)
    return [stream.choice(_both_ways([link])) for link in spare[len(spare) // 4 :]]


_CUTS: dict[Terrain, Callable[[Lattice, list[NodePair], Stream], list[NodePair]]] = {
    "maze": _maze,
    "rooms": _rooms,
    "one-way": _one_way,
}
