"""Boards as JSON, and graphs as CSV edge lists."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Annotated, Any

import msgspec

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import delimiter_of, rows, split
from blindwalk.formats.documents import documents
from blindwalk.formats.text import Source, reading, remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import as_numbers, as_whole, parse_node, parse_shape
from blindwalk.lattice.palette import Name, fold
from blindwalk.lattice.subgraph import subgraph, walls_and_cuts
from blindwalk.schemes import make_scheme, scheme_of

NodeField = Annotated[list[int] | str, msgspec.Meta(description='[x, y, …], or "x,y,…"')]
_COLUMNS = (
    {"from", "source", "tail", "src"},
    {"to", "target", "head", "dst"},
    {"color", "colour"},
)
_TITLE_ROWS = 20


class EdgeFile(msgspec.Struct, rename={"tail": "from", "head": "to"}):
    """One edge. An undirected link is listed once."""

    tail: list[int] | str | int
    head: list[int] | str | int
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
    if not re.match(r"\s*(\[\s*)?\{", text):
        return _from_edges(list(_edge_rows(text)), None, not undirected)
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
        return _from_edges(edges, shape, file.directed is not False)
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


def _edge_rows(text: str) -> Iterator[tuple[str, str, str, str]]:
    """(where, tail, head, color) for each row below the header."""
    content = rows(text)
    first = None
    for _, (number, line) in zip(range(_TITLE_ROWS), content, strict=False):
        first = first or number
        delimiter = delimiter_of(line)
        header = [cell.casefold().lstrip("# ") for cell in split(line.replace('"', ""), delimiter)]
        places = [[n for n, cell in enumerate(header) if cell in names] for names in _COLUMNS]
        if all(places):
            break
    else:
        raise InputError(f"line {first or 1}: expected a header with the columns from, to, color")
    if max(map(len, places)) > 1:
        raise InputError(f"line {number}: two columns could be the same one of from, to, color")
    for number, line in content:
        with within(f"line {number}"):
            cells = split(line, delimiter)
            if line.startswith("#") and len(cells) != len(header):
                continue
            if len(cells) > len(header):
                raise InputError(
                    f"{len(cells)} cells under {len(header)} columns; quote any commas"
                )
            tail, head, color = (cells[n] if n < len(cells) else "" for (n,) in places)
            if not (tail and head and color):
                raise InputError("an edge needs its from, to and color")
        if [cell.casefold() for cell in cells] != header:
            yield f"line {number}", tail, head, color


def _from_edges(
    edges: list[tuple[str, Any, Any, Name]], shape: Node | None, directed: bool
) -> Board | Graph:
    if not edges:
        raise InputError("no edges are listed")
    spellings: dict[Name, Name] = {}
    for _, _, _, name in edges:
        key = fold(name)
        spellings.setdefault(key, key if isinstance(key, int) else _name(name))
    ends = [(_coordinates(tail, shape), _coordinates(head, shape)) for _, tail, head, _ in edges]
    colors = [spellings[fold(edge[3])] for edge in edges]
    if shape is None and not all(_is_link(*pair, len(ends[0][0])) for pair in ends):
        names = [(_name(tail), _name(head)) for _, tail, head, _ in edges]
        _remark_near_twins(zip((edge[0] for edge in edges), names, strict=True))
        return Graph(((*pair, color) for pair, color in zip(names, colors, strict=True)), directed)
    if shape is None:
        shape = tuple(
            max(x) + 1 for x in zip(*(node for pair in ends for node in pair), strict=True)
        )
    lattice = Lattice(shape, directed)
    lattice.require_trackable("list edge by edge")
    where = ""

    def located() -> Iterator[tuple[Node, Node, Name]]:
        nonlocal where
        for edge, pair, color in zip(edges, ends, colors, strict=True):
            where = edge[0]
            yield *pair, color

    try:
        return Board.from_edges(lattice, located())
    except InputError as error:
        raise InputError(f"{where}: {error}") from None


def _coordinates(field: list[int] | str | int, shape: Node | None) -> Node:
    """Empty unless the field is plainly a node. With no shape, a bare number is a name."""
    if isinstance(field, list):
        return tuple(field)
    text = str(field)
    return (as_numbers(text) or ()) if shape or re.search(r"[\[(,]", text) else ()


def _is_link(tail: Node, head: Node, d: int) -> bool:
    if not len(tail) == len(head) == d > 0 or min(tail + head) < 0:
        return False
    return sum(abs(a - b) for a, b in zip(tail, head, strict=True)) == 1


def _name(field: object) -> str:
    """`3.0` is the 3 that a spreadsheet made of it. `007` stays as it is."""
    text = unicodedata.normalize("NFC", str(field).strip())
    return re.split("[.,]", text)[0] if as_whole(text) is not None else text


def _remark_near_twins(named: Iterable[tuple[str, tuple[str, str]]]) -> None:
    first: dict[str, str] = {}
    for where, names in named:
        for name in names:
            if (other := first.setdefault(name.casefold(), name)) != name:
                line = int(where.split()[1]) if where.startswith("line") else 1
                remark(line, f"{quote(name)} and {quote(other)} are taken as two nodes")
                return
