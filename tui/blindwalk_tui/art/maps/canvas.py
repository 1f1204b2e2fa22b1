"""A map as pieces of text in their places: laid out once, then touched up for each frame."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from msgspec import Struct, field

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk_tui.art.lines import Line, Run

# (tail, direction)
EdgeKey = tuple[Node, int]
# (row, column)
Place = tuple[int, int]


class Overlay(Struct, frozen=True):
    """What goes over a map.

    `nodes` stand in place of bare nodes. `lit` lights every edge that could have shown one of
    these, and `walks` the edges that they cross. The rulers point out the `cursor`.
    """

    nodes: Mapping[Node, Run] = field(default_factory=dict)
    lit: Sequence[Observation] = ()
    walks: Sequence[Sequence[Node]] = ()
    cursor: Node | None = None


class Canvas:
    """A map's pieces in their places.

    A layout puts nodes, edges and text on it. `reach` is (columns, rows) from node to node.
    """

    def __init__(self, board: Board, height: int, reach: tuple[int, int]) -> None:
        self._board, self._height, self._reach = board, height, reach
        # Where each node is drawn: once, or once on each layer.
        self.spots: dict[Node, list[Place]] = {}
        self._pieces: dict[Place, Run] = {}
        self._when_lit: dict[Place, Run] = {}
        self._when_muted: dict[Place, Run] = {}
        self._rulers: defaultdict[Node, list[Place]] = defaultdict(list)
        self._edges: defaultdict[EdgeKey, list[Place]] = defaultdict(list)
        # By (color, direction).
        self._sights: defaultdict[tuple[int, int], list[Place]] = defaultdict(list)

    def put(self, place: Place, run: Run) -> None:
        """Put text that is neither node nor edge, in place of any piece that started there."""
        self._pieces[place] = run
        self._when_lit.pop(place, None)
        self._when_muted.pop(place, None)

    def put_ruler(self, row: int, columns: Mapping[int, int], free: int) -> dict[int, Place]:
        """Write each x over its column, right of the column `free`, and say where each belongs.

        A number that would run into the one before is left out.
        """
        places = {}
        for x, middle in columns.items():
            label = str(x)
            places[x] = row, middle - (len(label) - 1) // 2
            if places[x][1] >= free:
                self.put(places[x], (label, "dim"))
                free = places[x][1] + len(label) + 1
        return places

    def put_node(self, node: Node, place: Place, run: Run, rulers: Iterable[Place]) -> None:
        """Put a node, with the places of the rulers' numbers that name it."""
        self._pieces[place] = run
        self.spots.setdefault(node, []).append(place)
        self._rulers[node] += [ruler for ruler in rulers if ruler in self._pieces]

    def put_edge(
        self,
        edges: Iterable[EdgeKey],
        color: int,
        place: Place,
        run: Run,
        lit: Run,
        muted: Run | None = None,
    ) -> None:
        """Put a piece of these edges. It is drawn `muted` while others are lit."""
        self._pieces[place], self._when_lit[place] = run, lit
        if muted:
            self._when_muted[place] = muted
        for edge in edges:
            self._edges[edge].append(place)
            self._sights[color, edge[1]].append(place)

    def lines(self, overlay: Overlay, texts: Mapping[Place, Run] | None = None) -> list[Line]:
        """The map under an overlay. `texts` replace pieces that were put at those places."""
        lit = (place for place in self._lit_places(overlay) if place in self._when_lit)
        changes = {place: self._when_lit[place] for place in lit}
        rows = self._muted_rows if changes else self._plain_rows
        changes |= texts or {}
        for node, run in overlay.nodes.items():
            changes |= dict.fromkeys(self.spots.get(node, ()), run)
        for place in self._rulers.get(overlay.cursor or (), ()):
            changes[place] = self._pieces[place][0], "key"
        touched: dict[int, list[Run]] = {}
        for place, run in changes.items():
            if place[0] not in touched:
                touched[place[0]] = list(rows[place[0]])
            touched[place[0]][self._run_numbers[place]] = run
        return [tuple(touched[y]) if y in touched else row for y, row in enumerate(rows)]

    def pieces_of(self, edge: EdgeKey) -> dict[Place, str]:
        """The text that draws an edge, or on tiles the tile that it lands on."""
        places = self._edges.get(edge, ())
        return {place: self._pieces[place][0] for place in places if place in self._when_lit}

    def rulers_of(self, node: Node) -> dict[Place, str]:
        """The rulers' numbers that name a node."""
        return {place: self._pieces[place][0] for place in self._rulers.get(node, ())}

    def node_at(self, x: int, y: int) -> Node | None:
        """The node nearest a click, if it is within half the way to the next."""
        width, height = self._reach
        near = [
            (abs(x - column) + 2 * abs(y - row), column > x, node)
            for node, places in self.spots.items()
            for row, column in places
            if 2 * abs(x - column) <= width and 2 * abs(y - row) <= height
        ]
        return min(near)[-1] if near else None

    def _lit_places(self, overlay: Overlay) -> Iterator[Place]:
        board = self._board
        for color, steered in overlay.lit:
            if color is not None:
                for direction in board.moves if steered is None else [steered]:
                    yield from self._sights.get((color, direction), ())
        for walk in overlay.walks:
            for tail, head in itertools.pairwise(walk):
                if tail != head:
                    yield from self._edges.get((tail, board.move_between(tail, head)), ())

    @cached_property
    def _run_numbers(self) -> dict[Place, int]:
        """Each piece's place among the runs of its row. Gaps between pieces are runs too."""
        numbers = {}
        counts, ends = [0] * self._height, [0] * self._height
        for (y, x), (text, _) in sorted(self._pieces.items()):
            if x > ends[y]:
                counts[y] += 1
            numbers[y, x] = counts[y]
            counts[y], ends[y] = counts[y] + 1, x + len(text)
        return numbers

    @cached_property
    def _plain_rows(self) -> list[Line]:
        return self._rows(self._pieces)

    @cached_property
    def _muted_rows(self) -> list[Line]:
        return self._rows(self._pieces | self._when_muted)

    def _rows(self, pieces: Mapping[Place, Run]) -> list[Line]:
        rows: list[list[Run]] = [[] for _ in range(self._height)]
        ends = [0] * self._height
        for y, x in self._run_numbers:
            if x > ends[y]:
                rows[y].append((" " * (x - ends[y]), "text"))
            rows[y].append(pieces[y, x])
            ends[y] = x + len(pieces[y, x][0])
        return list(map(tuple, rows))
