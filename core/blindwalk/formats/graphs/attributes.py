"""Edges that carry named values, as most graph formats have them, and which value is the color."""

import math
import numbers
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.edges import Edge, Field
from blindwalk.formats.graphs.looks import NodeLook, telling_labels
from blindwalk.formats.graphs.options import SOLE_COLOR, ReadOptions
from blindwalk.formats.text import Remarks
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import listing, parse_shape, plain
from blindwalk.lattice.palette import Name, fold

DIRECTION_KEYS = ("type", "directed", "undirected")
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class Record(NamedTuple):
    """An edge whose color is somewhere among its `values`."""

    number: int
    tail: object
    head: object
    values: Mapping[Any, object]
    two_way: bool = False

    def having(self, key: str, value: object) -> "Record":
        """This edge with one value changed."""
        return self._replace(values={**self.values, key: value})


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
    records: Iterable[Record],
    unit: str,
    options: ReadOptions,
    keys: Sequence[str] | None = None,
    looks: Mapping[Field, NodeLook] | None = None,
) -> Iterator[Edge]:
    """The records as edges. The color is under the first of `keys` that the first record has.

    By default the `keys` are those of the options. Messages name nodes as their `looks` do.
    """
    keys = keys or options.color_keys
    chosen, directions = None, Directions(unit)
    for record in records:
        number, tail, head, given, two_way = record
        values = {str(key).casefold(): value for key, value in given.items()}
        if options.ignore_colors:
            values[keys[0]] = SOLE_COLOR
        best = next((key for key in keys if name_in(values.get(key)) is not None), None)
        chosen = chosen or best
        color = name_in(values.get(chosen or ""))
        if color is None:
            wanted = chosen or " or ".join(key for key in keys if key in (keys[0], "label"))
            raise InputError(f"{unit} {number}: {_lack(record, wanted, looks or {})}")
        if best != chosen:
            reading = f"not every edge has a {best}, so {chosen} is read"
            options.note(f"{unit} {number}", reading, "--color-by")
        two_way |= directions.two_way(number, values)
        yield Edge(number, as_field(tail), as_field(head), color, two_way)


def _lack(record: Record, wanted: str, looks: Mapping[Field, NodeLook]) -> str:
    """That an edge has no `wanted` value, and which of its others could be named in its place."""
    labels = telling_labels({str(node): look for node, look in looks.items()})
    tail, head = (quote(labels.get(str(as_field(end)), end)) for end in (record.tail, record.head))
    others = [quote(key) for key, value in record.values.items() if name_in(value) is not None]
    has = f"; it has {listing(others, 4)}, which --color-by can name" if others else ""
    return f"the edge from {tail} to {head} has no {wanted}{has}"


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
