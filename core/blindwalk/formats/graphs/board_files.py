"""A board as JSON: on its own, or inside a puzzle file."""

from collections.abc import Iterator
from typing import Annotated, Any

import msgspec

from blindwalk.errors import InputError, choose
from blindwalk.formats.graphs.edges import Edge, board_from_edges, from_edges
from blindwalk.formats.graphs.grounds import Link, Tile, tile_board, with_portals
from blindwalk.formats.graphs.options import SOLE_COLOR, ReadOptions
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import require_undirected_tiles
from blindwalk.lattice.geometry import LATTICE_KINDS, LatticeKind, Node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import parse_node, parse_shape
from blindwalk.lattice.subgraph import subgraph, walls_and_cuts
from blindwalk.schemes import make_scheme, scheme_of

NodeField = Annotated[list[int] | str, msgspec.Meta(description='[x, y, …], or "x,y,…"')]


class EdgeFile(msgspec.Struct, rename={"tail": "from", "head": "to"}):
    """One edge or portal. An undirected link is listed once, and between tiles it has no color."""

    tail: tuple[int, ...] | str | int
    head: tuple[int, ...] | str | int
    color: int | str | None = None


class TileFile(msgspec.Struct):
    """One node's color."""

    node: tuple[int, ...] | str | int
    color: int | str


class BoardFile(msgspec.Struct):
    """A scheme on a shape, less any walls and cuts; or a list of colored edges, or of tiles."""

    scheme: str | None = None
    shape: list[int] | str | int | None = None
    t: int | None = None
    walls: list[NodeField] = []
    cuts: list[tuple[NodeField, NodeField]] = []
    directed: bool | None = None
    edges: list[EdgeFile] | None = None
    lattice: Annotated[str | None, msgspec.Meta(description=", ".join(LATTICE_KINDS))] = None
    tiles: list[TileFile] | None = None
    portals: list[EdgeFile] | None = None


def node_from(field: list[int] | str) -> Node:
    """The node that a list of coordinates, or text such as "4,2", stands for."""
    return parse_node(field) if isinstance(field, str) else tuple(field)


def shape_from(field: list[int] | str | int) -> Node:
    """The shape that a list of sides, or text such as "9x9", stands for."""
    return tuple(field) if isinstance(field, list) else parse_shape(str(field))


def cuts_from(cuts: list[tuple[NodeField, NodeField]]) -> list[tuple[Node, Node]]:
    """The (tail, head) of each cut that a file lists."""
    return [(node_from(tail), node_from(head)) for tail, head in cuts]


def board_from(file: BoardFile) -> Board:
    """As `graph_from`, for a puzzle, which cannot be set on named nodes."""
    board = graph_from(file, ReadOptions(flagged=False))
    if not isinstance(board, Board):
        raise InputError("a puzzle's nodes must be coordinates on a lattice")
    return board


def graph_from(file: BoardFile, options: ReadOptions) -> Board | Graph:
    """The board that `file` describes, or a Graph if its edges are not those of a lattice."""
    shape = None if file.shape is None else shape_from(file.shape)
    kind = choose("lattice", "square" if file.lattice is None else file.lattice, LATTICE_KINDS)
    if (file.scheme is None) == (file.edges is None and file.tiles is None):
        raise InputError('a board needs either a "scheme", or its own "edges" or "tiles"')
    if options.ignore_colors and file.scheme is None and file.tiles is None:
        for edge in [*(file.edges or []), *(file.portals or [])]:
            edge.color = SOLE_COLOR
    if file.scheme is not None:
        board = _scheme_board(file, file.scheme, shape, kind)
    elif file.tiles is not None:
        board = _tile_board(file, file.tiles, shape, kind, options)
    else:
        if file.walls or file.cuts:
            raise InputError('"walls" and "cuts" go with a scheme; just leave those edges out')
        edges = _colored(file.edges or [], two_way=file.directed is False)
        if kind == "square" and not file.portals:
            return from_edges(edges, shape, options, "edge", looks={})
        board = board_from_edges(edges, shape, kind, options, "edge")
    return with_portals(board, list(_links(file.portals or [])), options)


def _scheme_board(file: BoardFile, name: str, shape: Node | None, kind: LatticeKind) -> Board:
    if shape is None:
        raise InputError('a scheme needs a "shape"')
    scheme = make_scheme(name, shape, file.t, kind)
    if file.directed not in (None, scheme.directed):
        raise InputError(f"{scheme.name} is {'directed' if scheme.directed else 'undirected'}")
    if not (file.walls or file.cuts):
        return Board(scheme)
    return Board(scheme, subgraph(scheme.lattice, map(node_from, file.walls), cuts_from(file.cuts)))


def _tile_board(
    file: BoardFile,
    tiles: list[TileFile],
    shape: Node | None,
    kind: LatticeKind,
    options: ReadOptions,
) -> Board:
    require_undirected_tiles(tiles=True, directed=file.directed)
    if file.walls:
        raise InputError('"walls" go with a scheme; just leave those tiles out')
    if file.cuts and file.edges is not None:
        raise InputError('give the "edges" between tiles or the "cuts", not both')
    links = None if file.edges is None else _links(file.edges)
    listed = [Tile(tile.node, tile.color) for tile in tiles]
    return tile_board(listed, shape, kind, options, links, cuts_from(file.cuts))


def _links(edges: list[EdgeFile]) -> Iterator[Link]:
    for number, edge in enumerate(edges, 1):
        yield Link(number, edge.tail, edge.head, edge.color)


def _colored(edges: list[EdgeFile], two_way: bool) -> Iterator[Edge]:
    for number, edge in enumerate(edges, 1):
        if edge.color is None:
            raise InputError(f'edge {number}: it needs a "color"')
        yield Edge(number, edge.tail, edge.head, edge.color, two_way)


def board_json(board: Board) -> dict[str, Any]:
    """The shortest description that `graph_from` turns back into this board."""
    scheme, lattice = scheme_of(board), board.lattice
    described: dict[str, Any] = {"scheme": scheme.name} if scheme else {}
    described["shape"] = list(lattice.shape)
    if lattice.kind != "square":
        described["lattice"] = lattice.kind
    if scheme is None and not board.tiles:
        described |= {"directed": lattice.directed, "edges": list(edges_json(board))}
    else:
        walls, cuts = (
            ([], []) if board.passable is None else walls_and_cuts(lattice, board.passable)
        )
        if scheme is None:
            described["tiles"] = list(tiles_json(board))
        elif scheme.locates:
            described["t"] = scheme.t
        if scheme and walls:
            described["walls"] = walls
        if cuts:
            described["cuts"] = cuts
    if board.portals:
        described["portals"] = list(portals_json(board))
    return described


def edges_json(graph: Board | Graph) -> Iterator[dict[str, Any]]:
    """Each edge as an EdgeFile spells it. Portals are not among them."""
    on_tiles = isinstance(graph, Board) and graph.tiles
    for tail, head, color in graph.edges():
        if on_tiles:
            yield {"from": tail, "to": head}
        else:
            yield {"from": tail, "to": head, "color": graph.palette.name(color)}


def tiles_json(board: Board) -> Iterator[dict[str, Any]]:
    """Each tile as a TileFile spells it."""
    ranks = board.ranks()
    for rank, color in zip(ranks.tolist(), board.tile_colors[ranks].tolist(), strict=True):
        yield {"node": board.node(rank), "color": board.palette.name(color)}


def portals_json(board: Board) -> Iterator[dict[str, Any]]:
    """Each portal as an EdgeFile spells it, in the board's order."""
    for tail, head in board.portals.items():
        yield {"from": tail, "to": head, "color": board.palette.name(board.portal_colors[tail])}
