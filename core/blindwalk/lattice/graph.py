"""An edge-colored graph with named nodes and no geometry."""

import math
from array import array
from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any

import numpy as np

from blindwalk.errors import InputError, quote
from blindwalk.lattice.distinct import distinct
from blindwalk.lattice.geometry import Ranks, show_node
from blindwalk.lattice.notation import count
from blindwalk.lattice.palette import Name, Palette
from blindwalk.lattice.reprs import Pictured


class Graph(Pictured):
    """A graph of (tail, head, color name) edges, with any names for nodes.

    `edges` is any iterable or array of triples, and a color's name is text or a whole number. An
    edge listed twice counts once. Unless `directed`, each edge also runs the other way. `names`
    holds the nodes in order, and a node's rank is its place there. `labels` may say what messages
    and pictures call a node in place of its name, and `positions` where it is drawn, as (x, y).

    Raises InputError if there is no edge, or one is not such a triple.

    >>> Graph([["hall", "attic", "red"], ["attic", "hall", "blue"]])
    <Graph: 2 nodes, 2 edges, 2 colors>
    """

    def __init__(
        self,
        edges: Iterable[Iterable[Any]],
        directed: bool = True,
        *,
        labels: Mapping[Any, str] | None = None,
        positions: Mapping[Any, Iterable[float]] | None = None,
    ) -> None:
        nodes, names, table = _numbered(edges)
        self.directed = bool(directed)
        self.labels = {node: str(label) for node, label in (labels or {}).items() if node in nodes}
        self.positions = {
            node: _point(at) for node, at in (positions or {}).items() if node in nodes
        }
        try:
            self.names: list[str] = sorted(nodes)
        except TypeError:
            raise InputError("the nodes' names must be all text or all numbers") from None
        self.palette = Palette.of(names)
        table[:, :2] = np.argsort([nodes[name] for name in self.names])[table[:, :2]]
        table[:, 2] = np.argsort([names[name] for name in self.palette.names])[table[:, 2]]
        del nodes, names
        if not directed:
            table = np.concatenate((table, table[:, [1, 0, 2]]))
        # Edges of one color lie together.
        table = table[np.lexsort((table[:, 1], table[:, 0], table[:, 2]))]
        fresh = np.append(True, (table[1:] != table[:-1]).any(axis=1))
        self.tails, self.heads, self.colors = np.ascontiguousarray(table[fresh].T, np.intp)

    def __repr__(self) -> str:
        if self.directed:
            edges = count(len(self.tails), "edge")
        else:
            edges = count(int((self.tails <= self.heads).sum()), "undirected link")
        nodes, colors = count(len(self.names), "node"), count(self.colors_used, "color")
        return f"<Graph: {nodes}, {edges}, {colors}>"

    @property
    def colors_used(self) -> int:
        """How many colors the edges have."""
        return self.palette.size

    def edges(self) -> Iterator[tuple[str, str, int]]:
        """Each (tail, head, color), by rank of the tail. An undirected link comes once."""
        order = np.lexsort((self.colors, self.heads, self.tails))
        columns = (column[order].tolist() for column in (self.tails, self.heads, self.colors))
        for tail, head, color in zip(*columns, strict=True):
            if self.directed or tail <= head:
                yield self.names[tail], self.names[head], color

    def ranks(self) -> Ranks:
        """The rank of every node, in order."""
        return np.arange(len(self.names))

    def node(self, rank: int) -> str:
        """The name of the node with this rank."""
        return self.names[rank]

    def label(self, node: Any) -> str:
        """What messages and pictures call the node that has this name."""
        return self.labels.get(node) or (show_node(node) if isinstance(node, tuple) else str(node))

    def follow(self, ranks: Ranks | None, color: int) -> Ranks:
        """Where edges of this color lead from `ranks` (None: from anywhere)."""
        if not 0 <= color < self.palette.size:
            return np.empty(0, np.intp)
        edges = slice(*self.colors.searchsorted([color, int(color) + 1]))
        heads = self.heads[edges]
        return distinct(heads if ranks is None else heads[np.isin(self.tails[edges], ranks)])


def _numbered(edges: Iterable[Iterable[Any]]) -> tuple[dict[Any, int], dict[Name, int], Ranks]:
    """Nodes and colors numbered as they come, and the edges as rows of those numbers."""
    if not isinstance(edges, Iterable):
        raise InputError(f"a graph is made of (tail, head, color) edges, not {quote(edges)}")
    nodes: dict[Any, int] = {}
    names: dict[Name, int] = {}
    numbers = array("i")
    for edge in edges:
        tail, head, name = _triple(edge)
        try:
            numbers.append(nodes.setdefault(tail, len(nodes)))
            numbers.append(nodes.setdefault(head, len(nodes)))
        except TypeError:
            raise InputError(f"a node of the edge {quote(edge)} is not a name") from None
        numbers.append(names.setdefault(name, len(names)))
    if not numbers:
        raise InputError("the graph has no edges")
    return nodes, names, np.asarray(numbers).reshape(-1, 3)


def _point(position: Any) -> tuple[float, float]:
    try:
        x, y = map(float, position)
    except (TypeError, ValueError):
        x = y = math.nan
    if not (math.isfinite(x) and math.isfinite(y)):
        raise InputError(f"a position is two numbers, not {quote(position)}")
    return x, y


def _triple(edge: Any) -> tuple[Any, Any, Name]:
    if type(edge) is not tuple:
        ordered = isinstance(edge, Iterable) and not isinstance(edge, str | bytes | Mapping | Set)
        edge = tuple(edge) if ordered or isinstance(edge, np.void) else (edge,)
    if len(edge) != 3:
        raise InputError(f"an edge is (tail, head, color), not {quote(edge)}")
    tail, head, name = map(_plain, edge)
    if tail is None or head is None or tail != tail or head != head:
        raise InputError(f"the edge {quote(edge)} lacks a node")
    if not isinstance(name, (str, int)):
        raise InputError(f"a color is text or a whole number, not {quote(name)}")
    return tail, head, name


def _plain(value: Any) -> Any:
    """Python's own value for one of NumPy's, 3 for 3.0, and a tuple for a list."""
    if type(value) is str:
        return value
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return tuple(value) if isinstance(value, list) else value
