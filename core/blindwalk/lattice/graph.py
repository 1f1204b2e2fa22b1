"""An edge-colored graph with named nodes and no geometry."""

from collections.abc import Iterable, Iterator

import numpy as np

from blindwalk.errors import InputError
from blindwalk.lattice.board import distinct
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.palette import Name, Palette


class Graph:
    """Built from (tail, head, color name) edges. A node's rank is its place in name order."""

    def __init__(self, edges: Iterable[tuple[str, str, Name]], directed: bool = True) -> None:
        listed = set(edges)
        if not listed:
            raise InputError("the graph has no edges")
        if not directed:
            listed |= {(head, tail, name) for tail, head, name in listed}
        self.directed = directed
        self.names = sorted({node for edge in listed for node in edge[:2]})
        self.palette = Palette.of(edge[2] for edge in listed)
        ranks = {name: rank for rank, name in enumerate(self.names)}
        colors = {name: color for color, name in enumerate(self.palette.names)}
        table = np.array([(ranks[u], ranks[v], colors[name]) for u, v, name in listed], np.intp)
        # Edges of one color lie together.
        table = table[np.lexsort((table[:, 1], table[:, 0], table[:, 2]))]
        self.tails, self.heads, self.colors = table.T.copy()

    @property
    def colors_used(self) -> int:
        return self.palette.size

    def edges(self) -> Iterator[tuple[str, str, int]]:
        """Each (tail, head, color). An undirected link comes once."""
        columns = self.tails.tolist(), self.heads.tolist(), self.colors.tolist()
        for tail, head, color in sorted(zip(*columns, strict=True)):
            if self.directed or tail <= head:
                yield self.names[tail], self.names[head], color

    def ranks(self) -> Ranks:
        return np.arange(len(self.names))

    def node(self, rank: int) -> str:
        return self.names[rank]

    def follow(self, ranks: Ranks | None, color: int) -> Ranks:
        """Where edges of this color lead from `ranks` (None: from anywhere)."""
        edges = slice(*self.colors.searchsorted([color, color + 1]))
        heads = self.heads[edges]
        return distinct(heads if ranks is None else heads[np.isin(self.tails[edges], ranks)])
