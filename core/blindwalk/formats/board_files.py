"""A board as JSON: on its own, or inside a puzzle file."""

from collections.abc import Iterator
from typing import Annotated, Any

import msgspec

from blindwalk.errors import InputError
from blindwalk.formats.edges import Edge, from_edges
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import parse_node, parse_shape
from blindwalk.lattice.subgraph import subgraph, walls_and_cuts
from blindwalk.schemes import make_scheme, scheme_of

NodeField = Annotated[list[int] | str, msgspec.Meta(description='[x, y, …], or "x,y,…"')]


class EdgeFile(msgspec.Struct, rename={"tail": "from", "head": "to"}):
    """One edge. An undirected link is listed once."""

    tail: tuple[int, ...] | str | int
    head: tuple[int, ...] | str | int
    color: int | str


class BoardFile(msgspec.Struct):
    """A scheme on a shape, less any walls and cuts; or a list of colored edges."""

    scheme: str | None = None
    shape: list[int] | str | int | None = None
    t: int | None = None
    walls: list[NodeField] = []
    cuts: list[tuple[NodeField, NodeField]] = []
    directed: bool | None = None
    edges: list[EdgeFile] | None = None


def node_from(field: list[int] | str) -> Node:
    """The node that a list of coordinates, or text such as "4,2", stands for."""
    return parse_node(field) if isinstance(field, str) else tuple(field)


def graph_from(file: BoardFile) -> Board | Graph:
    """The board that `file` describes, or a Graph if its edges are not those of a lattice."""
    shape = None
    if file.shape is not None:
        shape = tuple(file.shape) if isinstance(file.shape, list) else parse_shape(str(file.shape))
    if (file.scheme is None) == (file.edges is None):
        raise InputError('a board needs either a "scheme" or its own "edges"')
    if file.scheme is None:
        if file.walls or file.cuts:
            raise InputError('"walls" and "cuts" go with a scheme; just leave those edges out')
        listed = enumerate(file.edges or (), 1)
        edges = (Edge(number, edge.tail, edge.head, edge.color) for number, edge in listed)
        return from_edges(edges, shape, file.directed is not False, unit="edge")
    if shape is None:
        raise InputError('a scheme needs a "shape"')
    scheme = make_scheme(file.scheme, shape, file.t)
    if file.directed not in (None, scheme.directed):
        raise InputError(f"{scheme.name} is {'' if scheme.directed else 'un'}directed")
    if not (file.walls or file.cuts):
        return Board(scheme)
    cuts = [(node_from(tail), node_from(head)) for tail, head in file.cuts]
    return Board(scheme, subgraph(scheme.lattice, map(node_from, file.walls), cuts))


def board_json(board: Board) -> dict[str, Any]:
    """The shortest description that `graph_from` turns back into this board."""
    scheme, lattice = scheme_of(board), board.lattice
    if scheme is None:
        edges = list(edges_json(board))
        return {"shape": list(lattice.shape), "directed": lattice.directed, "edges": edges}
    described: dict[str, Any] = {"scheme": scheme.name, "shape": list(lattice.shape)}
    if scheme.locates:
        described["t"] = scheme.t
    if board.passable is not None:
        described["walls"], described["cuts"] = walls_and_cuts(lattice, board.passable)
    return {key: value for key, value in described.items() if value}


def edges_json(graph: Board | Graph) -> Iterator[dict[str, Any]]:
    """Each edge as an EdgeFile spells it."""
    for tail, head, color in graph.edges():
        yield {"from": tail, "to": head, "color": graph.palette.name(color)}
