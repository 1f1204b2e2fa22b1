"""Edges as users list them: rows of a table, and then a lattice or a named graph."""

import itertools
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import Any

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import MAX_TITLE_ROWS, delimiter_of, rows, split
from blindwalk.formats.text import remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import as_numbers
from blindwalk.lattice.palette import Name, fold

_COLUMNS = (
    {"from", "source", "tail", "src"},
    {"to", "target", "head", "dst"},
    {"color", "colour"},
)


def edge_rows(text: str) -> Iterator[tuple[str, str, str, str]]:
    """(where, tail, head, color) for each row below the header."""
    content = rows(text)
    first = None
    for number, line in itertools.islice(content, MAX_TITLE_ROWS):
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


def from_edges(
    edges: list[tuple[str, Any, Any, Name]], shape: Node | None, directed: bool
) -> Board | Graph:
    if not edges:
        raise InputError("no edges are listed")
    spellings: dict[Name, Name] = {}
    for name in dict.fromkeys(edge[3] for edge in edges):
        key = fold(name)
        spellings[name] = spellings.setdefault(key, key if isinstance(key, int) else _name(name))
    colors = [spellings[edge[3]] for edge in edges]
    _remark_case(((edge[0], _name(edge[3])) for edge in edges), "one color")
    coordinates = cache(partial(_coordinates, shape=shape))
    ends = [(coordinates(tail), coordinates(head)) for _, tail, head, _ in edges]
    d = len(ends[0][0])
    stray = next(
        (n for n, pair in enumerate(ends) if shape is None and not _is_link(*pair, d)), None
    )
    if stray is not None:
        if all(tail and head for tail, head in ends):
            remark(edges[stray][0], "these nodes are not neighbors, so the graph is no lattice")
        named = [(where, _name(tail), _name(head)) for where, tail, head, _ in edges]
        _remark_case(((where, name) for where, *names in named for name in names), "two nodes")
        return Graph(((u, v, c) for (_, u, v), c in zip(named, colors, strict=True)), directed)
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


def _coordinates(field: Node | str | int, shape: Node | None) -> Node:
    """Empty unless the field is plainly a node. With no shape, a bare number is a name."""
    if isinstance(field, tuple):
        return field
    text = str(field)
    return (as_numbers(text) or ()) if shape or re.search(r"[\[(,]", text) else ()


def _is_link(tail: Node, head: Node, d: int) -> bool:
    if not len(tail) == len(head) == d > 0 or min(tail + head) < 0:
        return False
    return sum(abs(a - b) for a, b in zip(tail, head, strict=True)) == 1


def _name(field: object) -> str:
    """`3.0` is the 3 that a spreadsheet made of it. `007` stays as it is."""
    text = unicodedata.normalize(
        "NFC", str(list(field) if isinstance(field, tuple) else field).strip()
    )
    return text.partition(".")[0] if re.fullmatch(r"[0-9]+\.00?", text) else text


def _remark_case(names: Iterable[tuple[str, str]], taken_as: str) -> None:
    """Names that differ only in letter case may be a slip, or may be meant."""
    first: dict[str, str] = {}
    for where, name in names:
        if (other := first.setdefault(name.casefold(), name)) != name:
            remark(where, f"{quote(name)} and {quote(other)} are taken as {taken_as}")
            return
