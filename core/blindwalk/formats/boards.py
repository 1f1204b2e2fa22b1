"""Boards as JSON, and the files that `--graph` reads."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

import msgspec

from blindwalk.errors import InputError, within
from blindwalk.formats.documents import documents
from blindwalk.formats.edges import edge_rows, from_edges
from blindwalk.formats.text import Source, reading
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
    return parse_node(field) if isinstance(field, str) else tuple(field)


def read_graph(source: Source, undirected: bool = False) -> Board | Graph:
    """A Board if the nodes are the coordinates of a lattice, and otherwise a Graph."""
    with reading(source) as text:
        return parse_graph(text, undirected)


def parse_graph(text: str, undirected: bool = False) -> Board | Graph:
    if not re.match(r'\s*(\[\s*)?\{|(.*\n){0,5}\s*\{\s*"', text[:1000]):
        return from_edges(list(edge_rows(text)), None, not undirected)
    first, *others = documents(text)
    if others:
        raise InputError(f"line {others[0].line}: a board is one JSON object")
    file = first.convert(BoardFile)
    if undirected:
        file.directed = False
    with within(f"line {first.line}"):
        return graph_from(file)


def graph_from(file: BoardFile) -> Board | Graph:
    shape = None
    if file.shape is not None:
        shape = tuple(file.shape) if isinstance(file.shape, list) else parse_shape(str(file.shape))
    if (file.scheme is None) == (file.edges is None):
        raise InputError('a board needs either a "scheme" or its own "edges"')
    if file.scheme is None:
        if file.walls or file.cuts:
            raise InputError('"walls" and "cuts" go with a scheme; just leave those edges out')
        edges = [(f"edge {n}", e.tail, e.head, e.color) for n, e in enumerate(file.edges or (), 1)]
        return from_edges(edges, shape, file.directed is not False)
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
    for tail, head, color in graph.edges():
        yield {"from": tail, "to": head, "color": graph.palette.name(color)}
