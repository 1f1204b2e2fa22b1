"""Edges, from whatever kind of file, to a lattice or a graph with named nodes."""

import re
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.graphs.looks import NodeLook, telling_labels
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.graphs.spellings import first_alike, names_meant, node_name, written_name
from blindwalk.formats.text import remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import AXES, MAX_NODES, Lattice, LatticeKind, Mask, Node, Ranks
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import as_numbers
from blindwalk.lattice.palette import Name, likeness, numbered

# A node as a file gives it: its coordinates, or a name that may spell them.
Field = Node | str | int
_NO_LATTICE = "these nodes are not neighbors on a grid that counts from 0, so this is no lattice"


class Edge(NamedTuple):
    """An edge as it was listed. `number` is that of its line, or its place in a list."""

    number: int
    tail: Field
    head: Field
    color: Name
    two_way: bool = False


def from_edges(
    edges: Iterable[Edge],
    shape: Node | None,
    options: ReadOptions,
    unit: str = "line",
    looks: Mapping[Field, NodeLook] | None = None,
) -> Board | Graph:
    """A Board if there is a `shape`, or every edge joins neighboring coordinates; else a Graph.

    It is undirected if the options say so, or if every edge is two-way. `unit` is what the edges'
    numbers count, for messages. A file whose nodes have ids gives their `looks`, and then no two
    spellings are one node, as they may be in a table.
    """
    listing = _Listing(edges, unit)
    directed = not (options.undirected or listing.two_way.all())
    colors = listing.names_meant(options)
    if shape is not None:
        return _board(listing, Lattice(shape, directed), colors)
    if coordinates := _all_coordinates(listing, None):
        points, written = coordinates
        links = written[listing.tails] & written[listing.heads]
        links &= np.abs(points[listing.heads] - points[listing.tails]).sum(axis=1) == 1
        if links.all():
            return _board(listing, Lattice(_least_shape(points), directed), colors, coordinates)
        remark(listing.where(links.argmin()), _NO_LATTICE)
    return _graph(listing, colors, directed, options, looks)


def board_from_edges(
    edges: Iterable[Edge], shape: Node | None, kind: LatticeKind, options: ReadOptions, unit: str
) -> Board:
    """As `from_edges`, for edges that are said to lie on a lattice of this `kind`."""
    listing = _Listing(edges, unit)
    if shape is None:
        coordinates = _all_coordinates(listing, None)
        if coordinates is None:
            raise InputError(f"the nodes of a {kind} lattice are coordinates, like [4,2]")
        shape = _least_shape(coordinates[0])
    lattice = Lattice(shape, not (options.undirected or listing.two_way.all()), kind)
    return _board(listing, lattice, listing.names_meant(options))


class _Listing:
    """The edges as columns of indices into `nodes` and `names`, since a list can be very long."""

    def __init__(self, edges: Iterable[Edge], unit: str) -> None:
        nodes: dict[Field, int] = {}
        names: dict[Name, int] = {}
        rows = array("i")
        for number, tail, head, color, two_way in edges:
            ends = nodes.setdefault(tail, len(nodes)), nodes.setdefault(head, len(nodes))
            rows.extend((number, *ends, names.setdefault(color, len(names)), two_way))
        if not rows:
            raise InputError("no edges are listed")
        self.nodes, self.names, self._unit = list(nodes), list(names), unit
        columns = np.asarray(rows).reshape(-1, 5).T
        self._numbers, self.tails, self.heads, self.colors = columns[:4]
        self.two_way: Mask = columns[4].astype(bool)

    def where(self, edge: int | np.integer) -> str:
        return f"{self._unit} {self._numbers[edge]}"

    def where_node(self, node: int) -> str:
        return self.where(((self.tails == node) | (self.heads == node)).argmax())

    def names_meant(self, options: ReadOptions) -> list[Name]:
        return names_meant(
            self.names, lambda name: self.where((self.colors == name).argmax()), options
        )


def coordinates_of(field: Field, bare_number: bool) -> Node:
    """The coordinates that `field` spells, or () for a name. `7` is a name unless `bare_number`."""
    if isinstance(field, tuple):
        return field
    text = str(field)
    if bare_number or re.search(r"[\[(,]", text):
        return as_numbers(text) or ()
    return ()


def _all_coordinates(listing: _Listing, shape: Node | None) -> tuple[Ranks, Mask] | None:
    """A row for each node, and which rows could be on a lattice. None if some node is a name."""
    d = len(coordinates_of(listing.nodes[0], False) if shape is None else shape)
    if d > len(AXES):
        return None
    points = np.zeros((len(listing.nodes), d), np.int64)
    written = np.zeros(len(listing.nodes), bool)
    for place, field in enumerate(listing.nodes):
        node = coordinates_of(field, shape is not None)
        if not node and shape is None:
            if place:
                name = quote(node_name(field))
                remark(listing.where_node(place), f"{name} is a name, so this is no lattice")
            return None
        if len(node) == d > 0 and min(node) >= 0 and max(node) < MAX_NODES:
            points[place], written[place] = node, True
    return points, written


def _least_shape(points: Ranks) -> Node:
    return tuple((points.max(axis=0) + 1).tolist())


def _directions(listing: _Listing, lattice: Lattice, points: Ranks, written: Mask) -> Ranks:
    """The direction of each edge, or NO_EDGE if the lattice has no such edge."""
    on_lattice = written & (points < lattice.shape).all(axis=1)
    on_lattice[on_lattice] = lattice.node_mask()[points[on_lattice] @ lattice.strides]
    offsets = points[listing.heads] - points[listing.tails]
    directions = np.full(len(offsets), NO_EDGE)
    for direction, unit in enumerate(lattice.units):
        directions[(offsets == unit).all(axis=1)] = direction
    directions[~(on_lattice[listing.tails] & on_lattice[listing.heads])] = NO_EDGE
    return directions


def _board(
    listing: _Listing,
    lattice: Lattice,
    names: list[Name],
    coordinates: tuple[Ranks, Mask] | None = None,
) -> Board:
    """The board of the listed edges. Any `coordinates` come from `_all_coordinates`."""
    lattice.require_trackable("list edge by edge")
    coordinates = coordinates or _all_coordinates(listing, lattice.shape)
    assert coordinates is not None
    points, written = coordinates
    directions = _directions(listing, lattice, points, written)
    if directions.min() == NO_EDGE:
        _refuse(listing, lattice, [int(directions.argmin())], names)
    palette, numbers = numbered(names)
    colors = np.array([numbers[name] for name in names], np.int32)[listing.colors]
    ranks, ways = points @ lattice.strides, len(lattice.directions)
    back = np.flatnonzero(listing.two_way | (not lattice.directed))
    edges = np.concatenate((np.arange(len(colors)), back))
    opposites = (directions[back] + lattice.axes) % ways
    # Places in the flattened table of exits: each edge's own, then those of the ways back.
    places = np.concatenate(
        (
            directions * lattice.size + ranks[listing.tails],
            opposites * lattice.size + ranks[listing.heads[back]],
        )
    )
    table = np.full(ways * lattice.size, NO_EDGE, np.int32)
    table[places] = colors[edges]
    clashes = table[places] != colors[edges]
    if clashes.any():
        same_place = places == places[clashes.argmax()]
        _refuse(listing, lattice, sorted(edges[same_place].tolist()), names)
    return Board.from_table(lattice, palette, table.reshape(ways, lattice.size))


def _refuse(listing: _Listing, lattice: Lattice, faulty: list[int], names: list[Name]) -> None:
    """Have the board say what is wrong with these edges, and add where it is."""
    where = ""

    def edges() -> Iterator[tuple[Node, Node, Name]]:
        nonlocal where
        for edge in faulty:
            where = listing.where(edge)
            tail = coordinates_of(listing.nodes[listing.tails[edge]], bare_number=True)
            head = coordinates_of(listing.nodes[listing.heads[edge]], bare_number=True)
            yield tail, head, names[listing.colors[edge]]
            if listing.two_way[edge]:
                yield head, tail, names[listing.colors[edge]]

    try:
        Board.from_edges(lattice, edges())
    except InputError:
        with within(where):
            raise


def _node_names(listing: _Listing, options: ReadOptions, have_ids: bool) -> list[str]:
    """The name of each of the listing's nodes. Two spellings of one node get the same."""
    written = list(map(written_name, listing.nodes))
    if options.literal:
        return written
    names = list(map(node_name, written))
    if alike := first_alike(written, node_name):
        later, both = alike
        if have_ids:
            remark(listing.where_node(later), f"{both} are taken as two nodes")
            uses = Counter(names)
            return [
                name if uses[name] == 1 else own for name, own in zip(names, written, strict=True)
            ]
        options.interprets(listing.where_node(later), f"{both} are taken as one node")
    if alike := first_alike(names, likeness):
        later, both = alike
        remark(listing.where_node(later), f"{both} are taken as two nodes")
    return names


def _graph(
    listing: _Listing,
    colors: list[Name],
    directed: bool,
    options: ReadOptions,
    looks: Mapping[Field, NodeLook] | None,
) -> Graph:
    names = _node_names(listing, options, have_ids=looks is not None)
    named: dict[str, NodeLook] = {}
    if looks:
        named = {
            name: looks.get(node, NodeLook())
            for node, name in zip(listing.nodes, names, strict=True)
        }
    positions = {name: look.position for name, look in named.items() if look.position}

    def edges() -> Iterator[tuple[str, str, Name]]:
        columns = listing.tails.data, listing.heads.data, listing.colors.data, listing.two_way.data
        for tail, head, color, two_way in zip(*columns, strict=True):
            yield names[tail], names[head], colors[color]
            if two_way and directed:
                yield names[head], names[tail], colors[color]

    return Graph(edges(), directed, labels=telling_labels(named), positions=positions)
