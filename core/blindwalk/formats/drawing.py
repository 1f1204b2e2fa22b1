"""Boards drawn as text, for lessons and puzzle files. See docs/reference/lessons.md."""

import string
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from blindwalk.errors import InputError, quote
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, LatticeKind, Node
from blindwalk.lattice.palette import Name

# A column, and a line counted from the bottom.
TextPlace = tuple[int, int]
_NODE = "o"
# A node where a ghost starts has the ghost's name, and a link of color A may be just a line.
_GHOSTS = "abcdefgh"
_SHORTHAND = dict.fromkeys(_GHOSTS, _NODE) | dict.fromkeys("-–—─|│", "A")


def drawn_board(
    drawing: str, kind: LatticeKind = "square", portals: Iterable[Sequence[Any]] = ()
) -> Board:
    """The board that a drawing shows, on a lattice of this `kind`.

    Each of the `portals` is (tail, head, color letter), or on tiles (tail, head). Raises
    InputError for a node or a link that is out of line.
    """
    signs = {place: _SHORTHAND.get(sign, sign) for place, sign in _signs(drawing).items()}
    if strays := set(signs.values()) - {*string.ascii_uppercase, *"><^v", _NODE}:
        raise InputError(f"{quote(min(strays))} is neither a node nor a link in a drawing")
    if not signs:
        raise InputError("the drawing is empty")
    letters = {place: sign for place, sign in signs.items() if sign in string.ascii_uppercase}
    names = _color_names(letters.values())
    if _NODE not in signs.values():
        nodes = _nodes_at(list(letters), kind, rows_apart=1)
        tiles = {nodes[place]: names[letter] for place, letter in letters.items()}
        return Board.from_tiles(_lattice(nodes.values(), kind, False), tiles).with_portals(portals)

    nodes = _nodes_at([place for place, sign in signs.items() if sign == _NODE], kind, rows_apart=2)
    directed = any(sign in "><^v" for sign in signs.values())
    edges = []
    for (column, line), letter in letters.items():
        first, second = _ends((column, line), nodes)
        arrow = signs.get((column + 1, line))
        if arrow not in ("<", "v"):
            edges.append((first, second, names[letter]))
        if directed and arrow not in (">", "^"):
            edges.append((second, first, names[letter]))
    named_portals = [(tail, head, names[letter]) for tail, head, letter in portals]
    return Board.from_edges(_lattice(nodes.values(), kind, directed), edges, named_portals)


def drawn_starts(drawing: str) -> list[Node]:
    """The nodes of a square drawing on which ghosts are named, in the order of their names."""
    signs = _signs(drawing)
    names = sorted((sign, place) for place, sign in signs.items() if sign in _GHOSTS)
    if not names:
        return []
    places = [place for place, sign in signs.items() if sign in _GHOSTS + _NODE]
    nodes = _nodes_at(places, "square", rows_apart=2)
    return [nodes[place] for _, place in names]


def _signs(drawing: str) -> dict[TextPlace, str]:
    return {
        (column, line): sign
        for line, row in enumerate(reversed(drawing.strip("\n").split("\n")))
        for column, sign in enumerate(row)
        if not sign.isspace() and sign != "."
    }


def _color_names(letters: Iterable[str]) -> Mapping[str, Name]:
    """The game shows up to four numbered colors as A to D. More need those letters as names."""
    if set(letters) <= set("ABCD"):
        return {letter: color for color, letter in enumerate("ABCD")}
    return {letter: letter for letter in string.ascii_uppercase}


def _nodes_at(places: list[TextPlace], kind: LatticeKind, rows_apart: int) -> dict[TextPlace, Node]:
    """Each place's node, with the board as far left as it can go."""
    columns_apart = 2 * rows_apart
    slant = 0 if kind == "square" else 1
    left = min(column - slant * line for column, line in places)
    nodes: dict[TextPlace, Node] = {}
    for column, line in places:
        x, off_column = divmod(column - slant * line - left, columns_apart)
        y, off_line = divmod(line, rows_apart)
        if off_column or off_line:
            raise InputError(f"the node in column {column}, line {line} from below is out of line")
        nodes[column, line] = x, y
    if kind == "hexagonal":
        return _clear_of_holes(nodes)
    if kind == "square" and all(line == 0 for _, line in places):
        return {place: node[:1] for place, node in nodes.items()}
    return nodes


def _clear_of_holes(nodes: dict[TextPlace, Node]) -> dict[TextPlace, Node]:
    for shift in range(3):
        if all((x + shift - y) % 3 for x, y in nodes.values()):
            return {place: (x + shift, y) for place, (x, y) in nodes.items()}
    raise InputError("a node lies in the middle of a hexagon")


def _lattice(nodes: Iterable[Node], kind: LatticeKind, directed: bool) -> Lattice:
    return Lattice(tuple(max(side) + 1 for side in zip(*nodes, strict=True)), directed, kind)


def _ends(letter: TextPlace, nodes: Mapping[TextPlace, Node]) -> tuple[Node, Node]:
    """The nodes on either side of a link's letter: the lower first, or on one line the left."""
    for first, second in _places_around(letter):
        if first in nodes and second in nodes:
            return nodes[first], nodes[second]
    raise InputError(f"the link in column {letter[0]}, line {letter[1]} from below lacks an end")


def _places_around(letter: TextPlace) -> Iterator[tuple[TextPlace, TextPlace]]:
    column, line = letter
    for across, up in (2, 0), (0, 1), (1, 1), (-1, 1):
        yield (column - across, line - up), (column + across, line + up)
