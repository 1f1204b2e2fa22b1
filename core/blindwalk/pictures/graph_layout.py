"""Where each node lies in the picture of a graph with named nodes.

Points are complex numbers, with y downward. networkx's layouts need SciPy past 500 nodes, or for
distances at all, so the stress layout is done here.
"""

import math
from collections import deque

import numpy as np
from numpy.typing import NDArray

from blindwalk.lattice.graph import Graph

# The longer side of the nodes' box is at most this, so that the picture fits a screen or two.
MAX_SIDE = 1500
_PITCH = 170
_ROOM_FOR_A_NODE = 80
_MOST_ON_A_CIRCLE = 12
# Past this many nodes the distances between all pairs are too many, and only pivots' are used.
_MOST_STRESSED, _PIVOTS = 800, 30
_STRESS_STEPS = 80
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
Points = NDArray[np.complex128]
Distances = NDArray[np.float64]


def spots(graph: Graph) -> Points:
    """Each node's point, by rank, from (0, 0). The graph's own positions serve if most have one."""
    neighbors: list[set[int]] = [set() for _ in graph.names]
    for tail, head in zip(graph.tails.tolist(), graph.heads.tolist(), strict=True):
        if tail != head:
            neighbors[tail].add(head)
            neighbors[head].add(tail)
    if len(graph.names) == 1:
        return np.zeros(1, np.complex128)
    points = _as_given(graph, neighbors)
    if points is None:
        points = _laid_out(neighbors)
    points *= _scale(points, neighbors)
    points = _parted(points)
    return points - complex(points.real.min(), points.imag.min())


def _as_given(graph: Graph, neighbors: list[set[int]]) -> Points | None:
    """The graph's positions. A node that has none is put beside its neighbors."""
    given = {
        rank: complex(*graph.positions[name]).conjugate()
        for rank, name in enumerate(graph.names)
        if name in graph.positions
    }
    if 2 * len(set(given.values())) <= len(graph.names):
        return None
    largest = max(max(abs(point.real), abs(point.imag)) for point in given.values())
    given = {rank: point / largest for rank, point in given.items()}
    waiting = deque(given)
    while waiting:
        for node in sorted(neighbors[waiting.popleft()]):
            if node not in given:
                around = [given[other] for other in neighbors[node] if other in given]
                given[node] = sum(around) / len(around)
                waiting.append(node)
    middle = sum(given.values()) / len(given)
    return np.array([given.get(rank, middle) for rank in range(len(graph.names))])


def _laid_out(neighbors: list[set[int]]) -> Points:
    """Points whose distances are near to those along the edges. A small dense graph is a circle."""
    nodes = len(neighbors)
    distances = _from_pivots(neighbors, nodes if nodes <= _MOST_STRESSED else _PIVOTS)
    # Pivot MDS: the two main axes of the doubly centered squares.
    squares = np.square(distances[np.argsort(-distances.sum(axis=1), kind="stable")[:_PIVOTS]])
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    across, down = np.linalg.eigh(squares @ squares.T)[1].T[:-3:-1] @ squares
    points = across + 1j * down
    points *= distances.max() / (np.abs(points).max() or 1) / 2
    # Nodes that no distance tells apart, such as a hub's spokes, must not start as one.
    points += _sunflower(np.arange(nodes)) / math.sqrt(nodes) / 2
    if nodes <= _MOST_STRESSED:
        points = _stressed(points, distances)
    if nodes <= _MOST_ON_A_CIRCLE and sum(map(len, neighbors)) > 3 * nodes:
        turns = np.argsort(np.argsort(np.angle(points - points.mean()))) / nodes
        points = np.exp(2j * math.pi * turns)
    # The long way of the drawing is turned to lie across the page.
    points -= points.mean()
    level: Points = points * np.exp(-0.5j * np.angle(np.square(points).sum().round(6)))
    return level


def _from_pivots(neighbors: list[set[int]], pivots: int) -> Distances:
    """The steps from each pivot to every node. A few pivots are each far from those before."""
    nodes = len(neighbors)
    rows, nearest = [], np.full(nodes, math.inf)
    for place in range(pivots):
        start = place if pivots == nodes else int(nearest.argmax())
        steps = [math.inf] * nodes
        steps[start], reached = 0, [start]
        for node in reached:
            for other in neighbors[node]:
                if steps[other] == math.inf:
                    steps[other] = steps[node] + 1
                    reached.append(other)
        rows.append(np.array(steps, float))
        nearest = np.minimum(nearest, rows[-1])
    distances = np.array(rows)
    # Parts that no edge joins lie a little farther apart than any part is wide.
    distances[np.isinf(distances)] = distances[np.isfinite(distances)].max() + 1
    return distances


def _stressed(points: Points, distances: Distances) -> Points:
    """Stress majorization: each point moves toward where the others would have it."""
    weights = np.divide(1, np.square(distances), np.zeros_like(distances), where=distances > 0)
    weights /= weights.sum(axis=1, keepdims=True)
    lengths = weights * distances
    for _ in range(_STRESS_STEPS):
        offsets = points[:, None] - points
        pushes = (offsets * (lengths / (np.abs(offsets) + 1e-9))).sum(axis=1)
        points = 0.1 * points + 0.9 * (weights @ points + pushes)
    return points


def _scale(points: Points, neighbors: list[set[int]]) -> float:
    """The factor that gives short links and each node room, as far as the page allows."""
    side = max(np.ptp(points.real), np.ptp(points.imag))
    if side == 0:
        return 1
    links = np.array([(node, other) for node, near in enumerate(neighbors) for other in near], int)
    lengths = np.abs(np.diff(points[links.reshape(-1, 2)]))
    short = np.quantile(lengths[lengths > 0], 0.25) if lengths.any() else side
    wanted = max(_PITCH / short * side, _ROOM_FOR_A_NODE * math.sqrt(len(points)))
    return float(min(wanted, MAX_SIDE) / side)


def _parted(points: Points) -> Points:
    """The points, with any that coincide set round the first of them."""
    order = np.argsort(points.round(), kind="stable")
    ordered = points.round()[order]
    earlier = np.empty(len(points), int)
    earlier[order] = np.arange(len(points)) - ordered.searchsorted(ordered)
    parted: Points = points + _sunflower(earlier) * min(40, 100 / math.sqrt(len(points)))
    return parted


def _sunflower(places: NDArray[np.intp]) -> Points:
    """Points that fill a disc evenly, about 2 apart, with place 0 in the middle."""
    points: Points = np.sqrt(places) * np.exp(1j * _GOLDEN_ANGLE * places)
    return points
