"""Edges listed one to a row: under a header, with none, or as networkx writes them."""

import ast
import itertools
import re
import warnings
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import MAX_TITLE_ROWS, delimiter_of, rows, split, without_numpy_types
from blindwalk.formats.graphs.attributes import DIRECTION_KEYS, Directions, Record, colored
from blindwalk.formats.graphs.edges import Edge
from blindwalk.formats.graphs.options import SOLE_COLOR, ReadOptions
from blindwalk.formats.graphs.table_columns import (
    END_COMMENT,
    Columns,
    NumberedLine,
    find_header,
    guess_columns,
    quote_coordinates,
)
from blindwalk.formats.text import Remarks, remark
from blindwalk.lattice.notation import count

_COMMENT = "skipped this comment, and any like it"
_LONGEST_RECORD = 10_000
_HEX_COLOR = re.compile(r"#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})", re.IGNORECASE)
_ATTRIBUTES = re.compile(r"""[\s,;|]"?(\{(?:\s*['"].*)?\})["\s]*$""")


def table_edges(text: str, options: ReadOptions) -> Iterator[Edge]:
    """The edge on each row. Any other row that is not blank is passed over with a remark."""
    content = rows(text)
    top = list(itertools.islice(content, MAX_TITLE_ROWS))
    found = find_header(top, options)
    if found is None:
        for place, (_, line) in enumerate(top):
            if "{" in line and not line.startswith("#") and _ATTRIBUTES.search(line[:1000]):
                options.refuse_columns("networkx's edge list")
                _remark_titles(top[:place])
                return colored(_records(itertools.chain(top[place:], content)), "line", options)
        found = guess_columns(top, options)
    place, columns = found
    _remark_titles(top[:place])
    below = top[place + 1 :] if columns.header else top[place:]
    return _edges(itertools.chain(below, content), columns)


def _remark_titles(titles: list[NumberedLine]) -> None:
    if titles:
        number, line = titles[0]
        more = f" and {count(len(titles) - 1, 'more line')}" if titles[1:] else ""
        remark(number, f"skipped {quote(line)}{more} as a title")


def _edges(content: Iterator[NumberedLine], columns: Columns) -> Iterator[Edge]:
    remarks = Remarks()
    header = columns.header
    directions = Directions("line")
    direction_columns = {key: n for n, key in enumerate(header) if key in DIRECTION_KEYS}
    for number, line in content:
        with within(f"line {number}"):
            if "#" in line:
                line = _without_comment(number, line, columns, remarks)
                if not line:
                    continue
            cells = _cells(line, columns)
            tail, head, *named = (cells[n] if n < len(cells) else "" for n in columns.places)
            color = named[0] if named else SOLE_COLOR
            if "" in (tail, head, color):
                wanted = "from, to and color" if named else "from and to"
                raise InputError(f"an edge needs its {wanted}")
        if tuple(map(str.casefold, cells)) == header:
            remarks.once(number, "skipped the header where it is repeated")
            continue
        if len(cells) > columns.width:
            remarks.once(number, "passed over the cells in columns that have no heading")
        values = {key: cells[n] if n < len(cells) else "" for key, n in direction_columns.items()}
        yield Edge(number, tail, head, color, directions.two_way(number, values))


def _cells(line: str, columns: Columns) -> list[str]:
    cells = split(line, columns.delimiter)
    if len(cells) > columns.width:
        cells = split(quote_coordinates(line), columns.delimiter)
    if len(cells) > columns.width + columns.unnamed:
        raise InputError(f"{len(cells)} cells under {columns.width} columns; quote any commas")
    return cells


def _without_comment(number: int, line: str, columns: Columns, remarks: Remarks) -> str:
    """The row less any comment. A # also begins hex colors and names such as #1."""
    if line.lstrip().startswith("#"):
        if _is_comment(line, columns):
            remarks.once(number, _COMMENT)
            return ""
        first = split(line, columns.delimiter)[0]
        if not (_HEX_COLOR.fullmatch(first) and columns.places[2:] == (0,)):
            remarks.once(number, "read this row as an edge; a comment has a space after its #")
    if " #" in line or "\t#" in line:
        bare = END_COMMENT.sub("", line) if len(line) < 1000 else line
        needed = len(columns.header or columns.places)
        if bare != line and len(split(quote_coordinates(bare), columns.delimiter)) >= needed:
            remarks.once(number, _COMMENT)
            return bare
    return line


def _is_comment(line: str, columns: Columns) -> bool:
    try:
        cells = split(quote_coordinates(END_COMMENT.sub("", line[:1000])), columns.delimiter)
    except InputError:
        return True
    if not cells or re.match(r"#+\s", cells[0]):
        return True
    if _HEX_COLOR.fullmatch(cells[0]) and columns.places[2:] == (0,):
        return False
    if columns.delimiter == " ":
        return not cells[0].strip("#") or len(cells) != columns.width
    return not max(columns.places) < len(cells) <= columns.width


def _records(content: Iterator[NumberedLine]) -> Iterator[Record]:
    """Rows like `a b {'color': 'red'}`."""
    remarks = Remarks()
    for number, line in content:
        if re.match(r"\s*#+(\s|$)", line) or (line.startswith("#") and "{" not in line):
            remarks.once(number, _COMMENT)
            continue
        with within(f"line {number}"):
            if len(line) > _LONGEST_RECORD:
                raise InputError(f"the row is too long: the limit is {_LONGEST_RECORD:,}")
            found = _ATTRIBUTES.search(line)
            if found is None:
                raise InputError("expected two nodes and their attributes, like {'color': 'red'}")
            start = quote_coordinates(without_numpy_types(line[: found.start()]))
            ends = split(start, delimiter_of(start))
            if len(ends) != 2:
                raise InputError(
                    f"{count(len(ends), 'name')} where two nodes should be; "
                    "if names hold spaces, write the list with another delimiter"
                )
            values = _attributes(found[1])
        yield Record(number, ends[0], ends[1], values)


@lru_cache(4096)
def _attributes(text: str) -> dict[Any, object]:
    try:
        with warnings.catch_warnings(action="ignore"):
            values = ast.literal_eval(without_numpy_types(text))
    except (ValueError, TypeError, SyntaxError, RecursionError, MemoryError):
        values = None
    if not isinstance(values, dict):
        raise InputError(f"the attributes {quote(text)} cannot be read")
    return values
