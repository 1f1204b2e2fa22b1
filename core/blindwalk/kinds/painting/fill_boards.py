"""Observable paintings drawn at random, from which Fill puzzles are made by erasing."""

import math

import numpy as np

from blindwalk.generator.stream import Stream
from blindwalk.kinds.painting.dominoes import ColorPair, pair_of
from blindwalk.kinds.painting.lookahead import Lookahead
from blindwalk.kinds.painting.outline import Outline, Paint, blanks
from blindwalk.lattice.geometry import Lattice, Mask, Node
from blindwalk.lattice.subgraph import on_floor, subgraph

Painted = tuple[Outline, Paint]
_MOST_STROKES = 150


def grow_dominoes(room: tuple[int, ...], colors: int, stream: Stream) -> Painted | None:
    """Tiles on which every pair of colors touches exactly once, or None if the growth sticks.

    Each new tile goes where it touches most, since tiles on a thin arm are no puzzle.
    """
    lattice = Lattice(room, directed=False)
    nodes = [lattice.node(rank) for rank in range(lattice.size)]
    around = {node: [lattice.step(node, k) for k in lattice.directions] for node in nodes}
    tiles = {tuple(side // 2 for side in room): stream.below(colors)}
    used: set[ColorPair] = set()
    while len(used) < math.comb(colors, 2):
        choices = []
        for node in nodes:
            touched = [tiles[other] for other in around[node] if other in tiles]
            if node in tiles or not touched or len(set(touched)) < len(touched):
                continue
            for color in range(colors):
                pairs = {pair_of(color, other) for other in touched}
                if color not in touched and used.isdisjoint(pairs):
                    choices.append((node, color, pairs))
        if not choices:
            return None
        most = max(len(pairs) for _, _, pairs in choices)
        node, color, pairs = stream.choice([one for one in choices if len(one[2]) == most])
        tiles[node] = color
        used |= pairs
    return _cropped(tiles)


def _cropped(tiles: dict[Node, int]) -> Painted:
    places = np.array(list(tiles))
    places -= places.min(axis=0)
    lattice = Lattice(tuple(places.max(axis=0) + 1), directed=False)
    floor = np.zeros(lattice.size, bool)
    floor[lattice.rank(tuple(places.T))] = True
    outline = Outline(lattice, 1, tiles=True, passable=on_floor(lattice, floor))
    return outline, tuple(tiles[node] for node in sorted(tiles))


def paint_streets(
    shape: tuple[int, ...], arrows: int, t: int, colors: int, stream: Stream
) -> Painted | None:
    """So many one-way links, painted to be t-observable, or None if that was not soon managed."""
    lattice = Lattice(shape)
    outline = Outline(lattice, t, passable=_one_way_streets(lattice, arrows, stream))
    stack = [Lookahead(outline)]
    for _ in range(_MOST_STROKES):
        if not stack:
            break
        search = stack.pop()
        options = {
            site: [color for color in range(colors) if search.clash(site, color) is None]
            for site in blanks(search.paint)
        }
        if not options:
            return outline, search.paint
        site = min(options, key=lambda site: len(options[site]))
        # Colors that are still unused are all as good as one another.
        worth_trying = [color for color in options[site] if color <= max(search.paint) + 1]
        stack += [search.after(site, color) for color in stream.shuffled(worth_trying)]
    return None


def _one_way_streets(lattice: Lattice, arrows: int, stream: Stream) -> Mask:
    """Links with one direction each, by which every node can be reached from every other."""
    links = np.argwhere(subgraph(lattice)[: lattice.axes]).tolist()
    while True:
        passable = np.zeros((len(lattice.directions), lattice.size), bool)
        streets = []
        for direction, tail in stream.shuffled(links)[:arrows]:
            if stream.below(2):
                direction, tail = direction + lattice.axes, tail + lattice.shifts[direction]
            passable[direction, tail] = True
            streets.append((tail, tail + lattice.shifts[direction]))
        backward = [(head, tail) for tail, head in streets]
        if all(_reached(ways) == lattice.size for ways in (streets, backward)):
            return passable


def _reached(streets: list[tuple[int, int]]) -> int:
    """How many nodes these lead to from the first."""
    reached = {0}
    while new := {head for tail, head in streets if tail in reached} - reached:
        reached |= new
    return len(reached)
