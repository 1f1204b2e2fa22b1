"""Edges that carry named values, as most graph formats have them, and which value is the color."""

import math
import numbers
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.edges import Edge, Field, node_name
from blindwalk.formats.graphs.uncolored import SOLE_COLOR, colors_ignored
from blindwalk.formats.text import Remarks, remark
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import count, listing, parse_shape, plain
from blindwalk.lattice.palette import Name, fold

TAIL_KEYS = ("from", "source", "tail", "src")
HEAD_KEYS = ("to", "target", "head", "dst")
COLOR_KEYS = ("color", "colour")
# What stands for the color where nothing is called so.
LABEL_KEYS = ("label", "symbol", "edge_color", "edge color", "edge_label", "edge label")
DIRECTION_KEYS = ("type", "directed", "undirected")
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class Record(NamedTuple):
    """An edge whose color is somewhere among its `values`."""

    number: int
    tail: object
    head: object
    values: Mapping[Any, object]


class Directions:
    """Reads which edges run both ways from the DIRECTION_KEYS, such as Gephi's Type."""

    def __init__(self, unit: str) -> None:
        self._unit = unit
        self._remarks = Remarks()
        # For each key, whether it has told of a two-way edge, and the first edge it told nothing.
        self._two_way: set[str] = set()
        self._unclear: dict[str, tuple[int, object]] = {}

    def two_way(self, number: int, values: Mapping[str, object]) -> bool:
        """Whether these values, of the edge with this number, make it two-way."""
        found = False
        for key in DIRECTION_KEYS:
            if key not in values:
                continue
            meaning = _two_way(key, values[key])
            if meaning is None:
                self._unclear.setdefault(key, (number, values[key]))
            elif meaning:
                found = True
                self._two_way.add(key)
            # A `type` that never says undirected is about something else.
            if key in self._unclear and (key in self._two_way or key != "type"):
                first, value = self._unclear[key]
                message = f"{quote(value)} under {key} says no direction, so the edge is one-way"
                self._remarks.once(f"{self._unit} {first}", message)
        return found


def _two_way(key: str, value: object) -> bool | None:
    word = plain(str(name_in(value))).casefold().rstrip(".")
    if word in ("directed", "undirected"):
        return word == "undirected"
    truth = _TRUTH.get(str(fold(word)))
    if key == "type" or truth is None:
        return None
    return truth == (key == "undirected")


def colored(
    records: Iterable[Record], unit: str, keys: Sequence[str] = COLOR_KEYS + LABEL_KEYS
) -> Iterator[Edge]:
    """The records as edges. The color is under the first of `keys` that the first record has."""
    chosen = None
    remarks, directions = Remarks(), Directions(unit)
    for number, tail, head, given in records:
        values = {str(key).casefold(): value for key, value in given.items()}
        if colors_ignored():
            values[keys[0]] = SOLE_COLOR
        best = next((key for key in keys if name_in(values.get(key)) is not None), None)
        chosen = chosen or best
        color = name_in(values.get(chosen or ""))
        if color is None:
            edge = f"the edge from {quote(tail)} to {quote(head)}"
            wanted = chosen or " or ".join(key for key in keys if key in (keys[0], "label"))
            others = [quote(key) for key in given if name_in(given[key]) is not None]
            has = f"; it has {listing(others, 4)}" if others else ""
            raise InputError(f"{unit} {number}: {edge} has no {wanted}{has}")
        if best != chosen:
            remarks.once(f"{unit} {number}", f"not every edge has a {best}, so {chosen} is read")
        two_way = directions.two_way(number, values)
        yield Edge(number, as_field(tail), as_field(head), color, two_way)


def as_field(node: object) -> Field:
    """Coordinates if `node` is a sequence of whole numbers, and otherwise a name."""
    if isinstance(node, tuple | list) and node:
        parts = [name_in(part) for part in node]
        coordinates = tuple(part for part in parts if isinstance(part, int))
        if len(coordinates) == len(node):
            return coordinates
    return node if isinstance(node, str) else str(name_in(node) or node)


def stated_shape(value: object) -> Node | None:
    """The lattice's shape, if a graph's `shape` attribute is one, like "9x9"."""
    if isinstance(value, str) and re.fullmatch(r"[0-9]+(x[0-9]+)*", value):
        return parse_shape(value)
    return None


def remark_lone(nodes: Sequence[object]) -> None:
    """Say that these nodes, which have no edge, are left out."""
    if nodes:
        names = listing([quote(node_name(as_field(node))) for node in nodes[:3]])
        more = " …" if len(nodes) > 3 else ""
        remark("nodes", f"left out {count(len(nodes), 'node')} with no edge: {names}{more}")


def name_in(value: object) -> Name | None:
    """The name or number that a value holds. None for what tables leave in an empty cell."""
    if isinstance(value, str):
        return str(value) if value.strip() else None
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return None
    if isinstance(value, numbers.Integral) and not isinstance(value, bool):
        return int(value)
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return str(value)
