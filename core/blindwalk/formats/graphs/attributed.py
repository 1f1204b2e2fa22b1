"""From nodes and edges with attributes, as most formats hold them, to a Board or a Graph."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from blindwalk.errors import quote
from blindwalk.formats.graphs.attributes import Record, as_field, colored, stated_shape
from blindwalk.formats.graphs.edges import Field, from_edges
from blindwalk.formats.graphs.looks import NodeLook, look_of
from blindwalk.formats.graphs.marked_boards import marked_board, stated_kind
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.graphs.spellings import node_name
from blindwalk.formats.text import remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count, listing


class AttributedGraph(NamedTuple):
    """`about` holds the graph's own attributes, and `nodes` those of each node that is declared.

    `unit` is what the records' numbers count, for messages.
    """

    about: Mapping[str, object]
    nodes: Mapping[Any, Mapping[Any, object]]
    records: Iterable[Record]
    unit: str = "edge"


def converted(
    graph: AttributedGraph, options: ReadOptions, keys: Sequence[str] | None = None
) -> Board | Graph:
    """The Board or Graph. An edge's color is under one of the `keys`, by default the usual ones."""
    about, nodes, records, unit = graph
    if stated_kind(about):
        return marked_board(about, nodes.items(), records, unit, options, keys)
    looks = {as_field(node): look_of(values) for node, values in nodes.items()}
    lone = dict(looks)

    def watched() -> Iterator[Record]:
        for record in records:
            lone.pop(as_field(record.tail), None)
            lone.pop(as_field(record.head), None)
            yield record

    edges = colored(watched(), unit, options, keys, looks)
    result = from_edges(edges, stated_shape(about.get("shape")), options, unit, looks)
    if lone:
        _remark_lone(lone)
    return result


def _remark_lone(lone: dict[Field, NodeLook]) -> None:
    names = [quote(look.label or node_name(node)) for node, look in list(lone.items())[:3]]
    more = " …" if len(lone) > 3 else ""
    remark("nodes", f"left out {count(len(lone), 'node')} with no edge: {listing(names)}{more}")
