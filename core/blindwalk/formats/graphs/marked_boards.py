"""A board in a format made for any graph, where attributes mark what edges alone cannot tell.

The graph's `lattice` names the kind, beside its `shape`. Only where it has both, a node's `tile` is
its color, and an edge with a `portal`, which is its number from 1, is a portal.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from blindwalk.errors import InputError
from blindwalk.formats.graphs.attributes import Record, as_field, colored, name_in, stated_shape
from blindwalk.formats.graphs.edges import board_from_edges
from blindwalk.formats.graphs.grounds import Link, Tile, tile_board, with_portals
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.lattice.board import Board, is_plain
from blindwalk.lattice.geometry import LATTICE_KINDS, LatticeKind
from blindwalk.lattice.palette import fold


def board_attributes(board: Board) -> dict[str, str]:
    """The attributes of the graph that stands for `board`."""
    about = {"shape": "x".join(map(str, board.lattice.shape))}
    if not is_plain(board):
        about["lattice"] = board.lattice.kind
    return about


def stated_kind(about: Mapping[str, object]) -> LatticeKind | None:
    """The kind of lattice, if the graph's `lattice` attribute names one and it has a `shape`."""
    if stated_shape(about.get("shape")) is None:
        return None
    stated = fold(str(about.get("lattice")))
    return next((kind for kind in LATTICE_KINDS if kind == stated), None)


def marked_board(
    about: Mapping[str, object],
    nodes: Iterable[tuple[object, Mapping[Any, object]]],
    records: Iterable[Record],
    unit: str,
    options: ReadOptions,
    keys: Sequence[str] | None,
) -> Board:
    """The board of a graph that has a `stated_kind`.

    `about` holds the graph's attributes, and `nodes` each node with its own. An edge's color is
    under one of the `keys`, as for `colored`.
    """
    shape, kind = stated_shape(about.get("shape")), stated_kind(about) or "square"
    tiles = [
        Tile(as_field(node), color)
        for node, values in nodes
        if (color := name_in(values.get("tile"))) is not None
    ]
    links: list[Record] = []
    portals: list[Record] = []
    for record in records:
        (portals if _portal_number(record, unit) else links).append(record)
    portals.sort(key=lambda record: _portal_number(record, unit))
    if tiles:
        board = tile_board(tiles, shape, kind, options, map(_uncolored, links), unit=unit)
        return with_portals(board, list(map(_uncolored, portals)), options)
    board = board_from_edges(colored(links, unit, options, keys), shape, kind, options, unit)
    listed = [Link(*edge[:4]) for edge in colored(portals, unit, options, keys)]
    return with_portals(board, listed, options)


def _portal_number(record: Record, unit: str) -> int:
    """The number of the portal that this edge is, or 0 if it is none. `true` counts as 1."""
    mark = fold(name_in(record.values.get("portal")) or 0)
    if isinstance(mark, int):
        return mark
    if mark not in ("true", "false"):
        raise InputError(f"{unit} {record.number}: portal must be a number, or true or false")
    return int(mark == "true")


def _uncolored(record: Record) -> Link:
    return Link(record.number, as_field(record.tail), as_field(record.head))
