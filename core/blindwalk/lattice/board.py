"""A board: the ground that a walker stands on. It says which moves there are, where each leads,
and what each shows. Everything above this package asks the board, and assumes none of that.
"""

import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from blindwalk.errors import InputError
from blindwalk.lattice.coloring import (
    NO_EDGE,
    Coloring,
    TableColoring,
    TileTable,
    edge_names,
    exit_table,
    is_table,
    require_undirected_tiles,
)
from blindwalk.lattice.convert import as_int, as_ints, as_node, as_table, as_tuple
from blindwalk.lattice.distinct import distinct
from blindwalk.lattice.geometry import Colors, Ints, Lattice, Mask, Node, Ranks, show_node
from blindwalk.lattice.notation import count
from blindwalk.lattice.palette import Name, Palette, numbered
from blindwalk.lattice.portals import (
    PORTAL_ARROW,
    PORTAL_NAME,
    PortalList,
    as_portals,
    color_portals,
)
from blindwalk.lattice.reprs import Pictured
from blindwalk.lattice.subgraph import floor_of, on_floor, proper_subgraph, subgraph


class Board(Pictured):
    """A `coloring`, such as a scheme, on the whole of its lattice or on the subgraph `passable`.

    `passable` is a mask from `subgraph`, and `portals` are as for `with_portals`. Raises
    InputError if the mask has the wrong shape or no link, or for portals that cannot be.

    A board has its `lattice` and `palette`, and `node in board` says if a walker can stand there.
    If it has `tiles`, its colors are on the nodes, and a move shows the tile that it lands on.
    Its `moves` are the lattice's directions and then, if it has `portals`, the `portal_move`.
    `arrows` shows each. `portals` maps each tail to its head, and `portal_colors` to its color.

    >>> from blindwalk import make_scheme
    >>> board = Board(make_scheme("color2", (9, 9)))
    >>> board
    <Board color2 9×9, t = 4>
    >>> board.color((4, 2), 0), board.color((8, 2), 0)
    (1, None)
    """

    def __init__(
        self, coloring: Coloring, passable: Mask | None = None, portals: PortalList = ()
    ) -> None:
        self.coloring = coloring
        self.lattice = lattice = coloring.lattice
        self.palette = coloring.palette
        self.directed = lattice.directed
        self.passable = None if passable is None else proper_subgraph(lattice, passable)

        self._tile_color: Callable[[Sequence[Ints]], Ints] | None
        self._tile_color = getattr(coloring, "tile_color", None)
        self.tiles = self._tile_color is not None
        # How many of a walk's colors come before its first step.
        self.seen_at_start = 1 if self.tiles else 0
        require_undirected_tiles(self.tiles, self.directed)

        checked = as_portals(portals, lattice, self.require)
        self.portals: Mapping[Node, Node] = {tail: head for tail, head, _ in checked}
        self._portal_tails = {head: tail for tail, head, _ in checked}
        self.portal_colors: Mapping[Node, int] = {}
        self.portal_move: int | None = None
        self.arrows = lattice.arrows
        if checked:
            self.portal_colors = color_portals(checked, coloring)
            self.portal_move = len(lattice.directions)
            self.arrows += (PORTAL_ARROW,)
            if not is_table(self.coloring):
                self.palette = Palette(self.palette.size + len(checked))
        self.moves = range(len(self.arrows))

    def __repr__(self) -> str:
        if not is_table(self.coloring):
            described = str(self.coloring)
        elif self.tiles:
            described = f"{self.lattice} tiles, {count(self.palette.size, 'color')}"
        else:
            kind = "directed" if self.directed else "undirected"
            described = f"{kind} {self.lattice}, {count(self.palette.size, 'color')}"
        if self.passable is not None:
            described += ", a subgraph"
        if self.portals:
            described += f", {count(len(self.portals), 'portal')}"
        return f"<Board {described}>"

    @classmethod
    def from_table(cls, lattice: Lattice, palette: Palette, table: Colors) -> "Board":
        """Returns the board whose `exits` are `table`. Raises InputError for another shape."""
        table = as_table(table, "a table of colors", (len(lattice.directions), lattice.size))
        return cls(TableColoring(lattice, palette, table), table != NO_EDGE)

    @classmethod
    def from_edges(
        cls,
        lattice: Lattice,
        edges: Iterable[tuple[Node, Node, Name]],
        portals: Iterable[tuple[Node, Node, Name]] = (),
    ) -> "Board":
        """Returns the board on `lattice` with just these `edges` and `portals`.

        Each is (tail, head, color name). Raises InputError for an edge whose ends are not
        neighbors or that is listed with two colors, and as `with_portals` does.
        """
        names = edge_names(lattice, edges)
        named_portals = [as_tuple(portal, "a portal", 3) for portal in portals]
        palette, colors = numbered([*names.values(), *(name for _, _, name in named_portals)])
        table = np.full((len(lattice.directions), lattice.size), NO_EDGE, np.int32)
        for place, name in names.items():
            table[place] = colors[name]
        colored = [(tail, head, colors[name]) for tail, head, name in named_portals]
        return cls(TableColoring(lattice, palette, table), table != NO_EDGE, colored)

    @classmethod
    def from_tile_table(
        cls, lattice: Lattice, palette: Palette, table: Colors, passable: Mask | None = None
    ) -> "Board":
        """Returns the tile board whose `table` has a color for each rank, or -1 for a wall.

        `passable` may leave out more. Raises InputError for another shape, or a directed lattice.
        """
        table = as_table(table, "a table of tiles", (lattice.size,))
        links = on_floor(lattice, table != NO_EDGE)
        if passable is not None:
            links &= as_table(passable, "a subgraph's mask", links.shape).astype(bool)
        return cls(TileTable(lattice, palette, table), links)

    @classmethod
    def from_tiles(
        cls, lattice: Lattice, tiles: Mapping[Node, Name], cuts: Iterable[tuple[Node, Node]] = ()
    ) -> "Board":
        """Returns the board on an undirected `lattice` whose `tiles` map nodes to color names.

        Any other node is a wall, and `cuts` are links to leave out. Raises as `subgraph` does.

        >>> row = Board.from_tiles(Lattice((3,), False), {(0,): "red", (1,): "red", (2,): "tan"})
        >>> row.read([(1,), (2,)])
        (0, 1)
        """
        passable = subgraph(lattice, cuts=cuts)
        palette, colors = numbered(tiles.values())
        table = np.full(lattice.size, NO_EDGE, np.int32)
        for node, name in tiles.items():
            table[lattice.raw_rank(lattice.require(node))] = colors[name]
        return cls.from_tile_table(lattice, palette, table, passable)

    def with_portals(self, portals: PortalList) -> "Board":
        """Returns this board with these `portals` in place of any that it has.

        Each is (tail, head), and on a table of edge colors (tail, head, color). On tiles a portal
        shows the tile that it lands on. On a scheme's board each has its own color, in this order
        after the scheme's. Raises InputError for one that ends on a wall, joins neighbors or a
        node to itself, or shares its tail or its head with another.
        """
        return Board(self.coloring, self.passable, portals)

    def __contains__(self, node: Node) -> bool:
        node = as_node(node)
        if node not in self.lattice:
            return False
        return self.passable is None or bool(self.floor[self.lattice.raw_rank(node)])

    def require(self, node: Sequence[int]) -> Node:
        """`node` as a tuple of ints. Raises InputError unless a walker can stand there."""
        checked = self.lattice.require(node)
        if checked not in self:
            raise InputError(f"{show_node(checked)} is a wall")
        return checked

    def require_move(self, move: int) -> int:
        """`move` as an int. Raises InputError unless it is one of `moves`."""
        if self.portal_move is None:
            return self.lattice.require_direction(move)
        move = as_int(move, "a move")
        if move not in self.moves:
            raise InputError(f"a move here is 0 to {self.portal_move}, not {move}")
        return move

    def move_name(self, move: int) -> str:
        """Returns the `move` as a game takes it: `+x`, `portal` and so on."""
        move = self.require_move(move)
        return PORTAL_NAME if move == self.portal_move else self.lattice.move_name(move)

    def move_between(self, tail: Node, head: Node) -> int:
        """Returns the move from `tail` to `head`.

        Raises InputError unless they are neighbors, or the two ends of a portal.
        """
        if self.portal_move is not None and self.portals.get(as_node(tail)) == as_node(head):
            return self.portal_move
        return self.lattice.direction(tail, head)

    def step(self, node: Node, move: int) -> Node:
        """Returns where `move` leads from `node`. Whether it can be made is for `color` to say."""
        if self.require_move(move) != self.portal_move:
            return self.lattice.step(node, move)
        node = as_node(node)
        return self.portals.get(node, node)

    def step_back(self, node: Node, move: int) -> Node | None:
        """Returns the node from which `move` arrives at `node`, or None if there is none."""
        if self.require_move(move) == self.portal_move:
            return self._portal_tails.get(as_node(node))
        tail = self.lattice.step(node, self.lattice.opposite(move))
        return None if self.color(tail, move) is None else tail

    def arrival_color(self, node: Node, move: int) -> int | None:
        """Returns the color seen on arriving at `node` by `move`, or None if no edge does."""
        tail = self.step_back(node, move)
        return None if tail is None else self.color(tail, move)

    def color(self, node: Node, direction: int) -> int | None:
        """Returns the color seen on leaving `node` by that move, or None for a bump.

        Raises InputError for a fraction, or a `direction` that is not one of `moves`.
        """
        lattice = self.lattice
        node, move = as_node(node), self.require_move(direction)
        if move == self.portal_move:
            return self.portal_colors.get(node)
        if node not in lattice or lattice.step(node, move) not in lattice:
            return None
        if self.passable is not None and not self.passable[move, lattice.raw_rank(node)]:
            return None
        return int(self.coloring.exit_color(node, move))

    def tile(self, node: Node) -> int:
        """Returns the color of `node`. Raises InputError for a wall, or a board without tiles."""
        if self._tile_color is None:
            raise InputError("this board has its colors on its edges, not on tiles")
        return int(self._tile_color(self.require(node)))

    def read(self, walk: Iterable[Sequence[int]]) -> tuple[int, ...]:
        """Returns the colors along a `walk` given as nodes. On tiles the starting tile is first.

        Raises InputError unless an edge of the board leads from each node to the next.
        """
        nodes = list(map(self.require, as_tuple(walk, "a walk")))
        colors = [self.tile(node) for node in nodes[: self.seen_at_start]]
        for tail, head in itertools.pairwise(nodes):
            color = self.color(tail, self.move_between(tail, head))
            if color is None:
                raise InputError(f"no edge leads from {show_node(tail)} to {show_node(head)}")
            colors.append(color)
        return tuple(colors)

    def window(self, corner: Node, size: Sequence[int]) -> Colors:
        """Returns the exit colors of the box of this `size` whose lowest node is `corner`.

        They are shaped (directions, *size), with -1 where no edge leaves, and leave out portals.
        Colors past 2^63 come back as Python integers, in an array of objects. Raises InputError
        if the box leaves the board.
        """
        lattice = self.lattice
        corner, size = lattice.require_within(corner), as_ints(size, "a window's size", "a side")
        if len(size) != lattice.d or min(size) < 0:
            raise InputError(f"a window here has {count(lattice.d, 'side')}, none negative")
        lattice.require_within([x + n - 1 for x, n in zip(corner, size, strict=True)])
        return exit_table(self.coloring, self.passable, corner, size, self.palette)

    @cached_property
    def exits(self) -> Colors:
        """What each move shows from each rank, shaped (moves, N), with -1 for a bump."""
        lattice = self.lattice
        lattice.require_trackable("hold in memory")
        exits = self.window((0,) * lattice.d, lattice.shape).reshape(-1, lattice.size)
        if not self.portals:
            return exits
        by_portal = np.full(lattice.size, NO_EDGE, exits.dtype)
        for tail, color in self.portal_colors.items():
            by_portal[lattice.raw_rank(tail)] = color
        return np.vstack((exits, by_portal))

    @cached_property
    def tile_colors(self) -> Colors:
        """The tile of each rank, with -1 where there is none: on a wall, or a board of edges."""
        floor = self.floor
        if self._tile_color is None:
            return np.full(len(floor), NO_EDGE)
        colors = self._tile_color(np.indices(self.lattice.shape, sparse=True))
        return np.where(floor, colors.ravel(), NO_EDGE)

    @cached_property
    def floor(self) -> Mask:
        """Which ranks are nodes of the board rather than walls."""
        self.lattice.require_trackable("hold in memory")
        if self.passable is None:
            return self.lattice.node_mask()
        return floor_of(self.lattice, self.passable)

    @cached_property
    def colors_used(self) -> int:
        """How many colors a walker can see, which can be fewer than the palette has."""
        return len(distinct(self.exits[self.exits != NO_EDGE]))

    def edges(self) -> Iterator[tuple[Node, Node, int]]:
        """Each (tail, head, color), by rank of the tail. An undirected link comes once.

        Portals are left out. On tiles the color is the head's.
        """
        lattice = self.lattice
        nodes = itertools.product(*map(range, lattice.shape))
        for node, colors in zip(nodes, self.exits[: lattice.headings].T, strict=True):
            for direction, color in enumerate(colors.tolist()):
                if color != NO_EDGE:
                    yield node, lattice.step(node, direction), color

    def ranks(self) -> Ranks:
        """The ranks of the nodes that are not walls, ascending."""
        return np.flatnonzero(self.floor)

    def node(self, rank: int) -> Node:
        """The node with this rank."""
        return self.lattice.node(rank)

    def heads(self, ranks: Ranks, move: int) -> Ranks:
        """Where `move` leads from each of the `ranks`, all of which must be able to make it."""
        if move == self.portal_move:
            return self._portal_heads[ranks]
        return ranks + self.lattice.shifts[move]

    @cached_property
    def _portal_heads(self) -> Ranks:
        rank = self.lattice.raw_rank
        heads = np.arange(self.lattice.size)
        for tail, head in self.portals.items():
            heads[rank(tail)] = rank(head)
        return heads

    def follow(self, ranks: Ranks | None, color: int) -> Ranks:
        """Where edges of this color lead from the sorted `ranks` (None: from anywhere).

        On tiles, from anywhere is every tile of the color: just what a starting tile tells.
        """
        color = as_int(color, "a color")
        if not 0 <= color < self.palette.size:
            return np.empty(0, np.intp)
        heads = []
        for move in self._moves_that_may_show(color):
            colors = self.exits[move]
            tails = (
                np.flatnonzero(colors == color)
                if ranks is None
                else ranks[colors.take(ranks) == color]
            )
            if len(tails):
                heads.append(self.heads(tails, move))
        # A step in one direction keeps the ranks in order, which a portal does not.
        if len(heads) == 1 and not self.portals:
            return heads[0]
        if 16 * sum(map(len, heads)) < self.lattice.size:
            return distinct(np.concatenate(heads)) if heads else np.empty(0, np.intp)
        # So many that marking them is quicker than sorting.
        reached = np.zeros(self.lattice.size, bool)
        for some in heads:
            reached[some] = True
        return np.flatnonzero(reached)

    def follow_one(self, rank: int, color: int) -> list[int]:
        """`follow` for a lone walker, on whom NumPy's calls would be wasted."""
        heads, shifts = [], self.lattice.shifts
        for move, shown in enumerate(self.exits[:, rank].tolist()):
            if shown == color != NO_EDGE:
                by_portal = move == self.portal_move
                heads.append(self._portal_heads.item(rank) if by_portal else rank + shifts[move])
        heads.sort()
        return heads

    def _moves_that_may_show(self, color: int) -> list[int]:
        return [move for move, colors in self._color_ranges if color in colors]

    @cached_property
    def _color_ranges(self) -> list[tuple[int, range]]:
        """Each move, with a range that holds its colors. Most schemes give each its own block."""
        # Read as unsigned, NO_EDGE is larger than any color.
        lows = self.exits.view(f"u{self.exits.itemsize}").min(axis=1).tolist()
        highs = self.exits.max(axis=1).tolist()
        return [(move, range(lows[move], highs[move] + 1)) for move in self.moves]

    def steer(self, ranks: Ranks | None, direction: int, color: int | None) -> Ranks:
        """Where a move that showed this color (None: a bump) leaves walkers from `ranks`."""
        move = self.require_move(direction)
        color = None if color is None else as_int(color, "a color")
        # A color of -1 would otherwise match the missing edges.
        if color is not None and not 0 <= color < self.palette.size:
            return np.empty(0, np.intp)
        ranks = self.ranks() if ranks is None else ranks
        fits: Mask = self.exits[move].take(ranks) == (NO_EDGE if color is None else color)
        if color is None:
            return ranks[fits]
        heads = self.heads(ranks[fits], move)
        return np.sort(heads) if move == self.portal_move else heads


def is_plain(board: Board) -> bool:
    """Whether its shape and its colored edges say all: it is square, with no tiles or portals."""
    return board.lattice.kind == "square" and not (board.tiles or board.portals)
