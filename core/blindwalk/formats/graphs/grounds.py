"""Tiles and portals, from whatever kind of file, to the board that has them."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.graphs.edges import (
    Edge,
    Field,
    board_from_edges,
    coordinates_of,
)
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.graphs.spellings import names_meant
from blindwalk.formats.text import remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE, TableColoring
from blindwalk.lattice.geometry import Lattice, LatticeKind, Mask, Node, show_node
from blindwalk.lattice.notation import count
from blindwalk.lattice.palette import Name, numbered
from blindwalk.lattice.subgraph import floor_of, on_floor, subgraph
from blindwalk.schemes import scheme_of


class Tile(NamedTuple):
    """A tile as it was listed."""

    node: Field
    color: Name


class Link(NamedTuple):
    """A portal, or a link between tiles, as it was listed. Neither needs a color."""

    number: int
    tail: Field
    head: Field
    color: Name | None = None


def tile_board(
    tiles: Sequence[Tile],
    shape: Node | None,
    kind: LatticeKind,
    options: ReadOptions,
    links: Iterable[Link] | None = None,
    cuts: Iterable[tuple[Node, Node]] = (),
    unit: str = "edge",
) -> Board:
    """The board of these `tiles`, on the least lattice that holds them if there is no `shape`.

    Tiles that are neighbors are linked, less the `cuts`, unless the `links` are listed.
    """
    if not tiles:
        raise InputError("no tiles are listed")
    nodes = [_node(tile.node) for tile in tiles]
    if shape is None:
        shape = tuple(max(0, *along) + 1 for along in zip(*nodes, strict=False))
    lattice = Lattice(shape, False, kind)
    lattice.require_trackable("list tile by tile")
    names = _tile_names(lattice, nodes, [tile.color for tile in tiles], options)
    tiled = np.zeros(lattice.size, bool)
    tiled[list(names)] = True
    if links is None:
        passable = on_floor(lattice, tiled) & subgraph(lattice, cuts=cuts)
    else:
        passable = _listed_links(lattice, links, unit)
    floor = floor_of(lattice, passable)
    if bare := np.flatnonzero(floor & ~tiled).tolist():
        raise InputError(f"{show_node(lattice.node(bare[0]))} has an edge, but no tile")
    if not floor.any():
        raise InputError("no two tiles are linked")
    if lone := np.flatnonzero(tiled & ~floor).tolist():
        first = show_node(lattice.node(lone[0]))
        remark("tiles", f"left out {count(len(lone), 'tile')} with no link, such as {first}")
    ranks = np.flatnonzero(floor).tolist()
    palette, colors = numbered(names[rank] for rank in ranks)
    table = np.full(lattice.size, NO_EDGE, np.int32)
    table[ranks] = [colors[names[rank]] for rank in ranks]
    return Board.from_tile_table(lattice, palette, table, passable)


def with_portals(board: Board, portals: Sequence[Link], options: ReadOptions) -> Board:
    """`board` with the listed `portals`.

    Among listed edges each needs a color. On tiles or a scheme it can have only one, which is
    checked if it is given.
    """
    if not portals:
        return board
    ends = []
    for number, portal in enumerate(portals, 1):
        with within(f"portal {number}"):
            ends.append((board.require(_node(portal.tail)), board.require(_node(portal.head))))
    if not board.tiles and scheme_of(board) is None:
        return _with_colored_portals(board, ends, [portal.color for portal in portals], options)
    board = board.with_portals(ends)
    for number, (portal, color) in enumerate(
        zip(portals, board.portal_colors.values(), strict=True), 1
    ):
        if portal.color is not None and board.palette.find(portal.color) != color:
            shown = quote(board.palette.name(color))
            raise InputError(f"portal {number}: it shows {shown}, not {quote(portal.color)}")
    return board


def _node(field: Field) -> Node:
    node = coordinates_of(field, bare_number=True)
    if not node:
        raise InputError(f"{quote(field)} is not a node like [4,2]")
    return node


def _tile_names(
    lattice: Lattice, nodes: list[Node], spelled: list[Name], options: ReadOptions
) -> dict[int, Name]:
    """The name of the color at each rank that has a tile."""
    spellings = list(dict.fromkeys(spelled))
    meant = dict(zip(spellings, names_meant(spellings, lambda _: "tiles", options), strict=True))
    names: dict[int, Name] = {}
    for number, (node, spelling) in enumerate(zip(nodes, spelled, strict=True), 1):
        with within(f"tile {number}"):
            rank = lattice.raw_rank(lattice.require(node))
            if meant[spelling] == "":
                raise InputError("its color is blank; for a wall, leave the tile out")
            if names.setdefault(rank, meant[spelling]) != meant[spelling]:
                raise InputError(f"{show_node(node)} is listed with two colors")
    return names


def _listed_links(lattice: Lattice, links: Iterable[Link], unit: str) -> Mask:
    def alike() -> Iterator[Edge]:
        for number, tail, head, color in links:
            if color is not None:
                raise InputError(f"{unit} {number}: on a board of tiles, an edge has no color")
            yield Edge(number, tail, head, 0, two_way=True)

    linked = board_from_edges(alike(), lattice.shape, lattice.kind, ReadOptions(), unit)
    passable: Mask = linked.exits != NO_EDGE
    return passable


def _with_colored_portals(
    board: Board, ends: list[tuple[Node, Node]], spelled: list[Name | None], options: ReadOptions
) -> Board:
    """A portal may bring a color that no edge has, so the colors are numbered afresh."""
    spellings = list(board.palette.names)
    for number, spelling in enumerate(spelled, 1):
        if spelling is None:
            raise InputError(f"portal {number}: among colored edges, a portal needs a color")
        spellings.append(spelling)
    names = names_meant(spellings, lambda _: "portals", options, known=board.palette.size)
    palette, numbers = numbered(names)
    colors = [numbers[name] for name in names]
    old_colors, portal_colors = colors[: board.palette.size], colors[board.palette.size :]
    # The last entry is the one that NO_EDGE, as an index, picks.
    table = np.array([*old_colors, NO_EDGE], np.int32)[board.exits]
    rows = [(*pair, color) for pair, color in zip(ends, portal_colors, strict=True)]
    return Board(TableColoring(board.lattice, palette, table), board.passable, rows)
