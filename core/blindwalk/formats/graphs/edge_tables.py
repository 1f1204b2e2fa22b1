"""Edges listed one to a row: under a header, with none, or as networkx writes them."""

import ast
import itertools
import re
import warnings
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from msgspec import Struct

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import MAX_TITLE_ROWS, delimiter_of, rows, split, without_numpy_types
from blindwalk.formats.graphs.attributes import (
    COLOR_KEYS,
    DIRECTION_KEYS,
    HEAD_KEYS,
    LABEL_KEYS,
    TAIL_KEYS,
    Directions,
    Record,
    colored,
)
from blindwalk.formats.graphs.edges import Edge
from blindwalk.formats.graphs.uncolored import SOLE_COLOR, colors_ignored
from blindwalk.formats.text import Remarks, remark
from blindwalk.lattice.notation import count

_NO_COLORS = "there is no color column"
_COMMENT = "skipped this comment, and any like it"
_LONGEST_RECORD = 10_000
_HEX_COLOR = re.compile(r"#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})", re.IGNORECASE)
_END_COMMENT = re.compile(r'\s+#+\s+[^\W\d_][^"]*$')
_BARE_COORDINATES = re.compile(r'"[^"]*"|([(\[][-\d,. ]{1,200}[)\]])')
_ATTRIBUTES = re.compile(r"""[\s,;|]"?(\{(?:\s*['"].*)?\})["\s]*$""")
_Row = tuple[int, str]


class _Layout(Struct, frozen=True):
    """`places` are the columns of from, to and color. With no header, `header` is empty.

    `unnamed` counts the empty cells at the end of the header. Ignored colors have no place.
    """

    delimiter: str
    places: tuple[int, ...] = (0, 1, 2)
    header: tuple[str, ...] = ()
    unnamed: int = 0

    @property
    def width(self) -> int:
        return len(self.header) or 3


def table_edges(text: str) -> Iterator[Edge]:
    """The edge on each row. Any other row that is not blank is passed over with a remark."""
    content = rows(text)
    top = list(itertools.islice(content, MAX_TITLE_ROWS))
    if colors_ignored():
        found = _find_header(top)
    else:
        found = _find_header(top, COLOR_KEYS) or _find_header(top, LABEL_KEYS)
    if found is None:
        for place, (_, line) in enumerate(top):
            if "{" in line and not line.startswith("#") and _ATTRIBUTES.search(line[:1000]):
                _remark_titles(top[:place])
                return colored(_records(itertools.chain(top[place:], content)), "line")
        found = _first_row(top)
    place, layout = found
    _remark_titles(top[:place])
    below = top[place + 1 :] if layout.header else top[place:]
    return _edges(itertools.chain(below, content), layout)


def _remark_titles(titles: list[_Row]) -> None:
    if titles:
        number, line = titles[0]
        more = f" and {count(len(titles) - 1, 'more line')}" if titles[1:] else ""
        remark(number, f"skipped {quote(line)}{more} as a title")


def _header_cells(line: str) -> tuple[str, ...]:
    delimiter = delimiter_of(line)
    cells = split(line.replace('"', ""), delimiter)
    # NumPy and SNAP write the header as a comment.
    if delimiter == " " and cells[:1] in (["#"], ["%"]):
        del cells[0]
    return tuple(cell.casefold().lstrip("# ") for cell in cells)


def _find_header(top: list[_Row], *color_keys: tuple[str, ...]) -> tuple[int, _Layout] | None:
    for place, (number, line) in enumerate(top):
        header = _header_cells(line)
        columns = [
            [column for column, cell in enumerate(header) if cell in keys]
            for keys in (TAIL_KEYS, HEAD_KEYS, *color_keys)
        ]
        if all(columns):
            if max(map(len, columns)) > 1:
                raise InputError(
                    f"line {number}: two columns could be the same one of from, to, color"
                )
            delimiter = delimiter_of(line)
            unnamed = 0
            if delimiter != " ":
                unnamed = len(split(line.replace('"', ""), delimiter, padding=True)) - len(header)
            return place, _Layout(delimiter, tuple(c for (c,) in columns), header, unnamed)
    return None


def _first_row(top: list[_Row]) -> tuple[int, _Layout]:
    """Where a table starts whose header, if it has one, does not say from and to."""
    table = []
    for place, (number, line) in enumerate(top):
        if not re.match(r"\s*[#%]+(\s|$)", line):
            line = _quote_coordinates(_END_COMMENT.sub("", line[:1000]))
            table.append((place, number, delimiter_of(line), _folded_cells(line)))
    if not table:
        raise InputError("no edges are listed")
    # A title is told by being separated otherwise than the rows below it, or by its width.
    _, _, delimiter, last = table[-1]
    alike = [row for row in table if row[2] == delimiter]
    for _, number, _, cells in alike[:2]:
        if set(cells) & set(TAIL_KEYS) and set(cells) & set(HEAD_KEYS):
            raise InputError(f"line {number}: {_NO_COLORS}; head one with color or label")
    widths = (2, 3) if colors_ignored() else (3,)
    triples = [row for row in alike if len(row[3]) in widths]
    if 2 * len(triples) < len(alike):
        number = alike[0][1]
        if colors_ignored():
            raise InputError(
                f"line {number}: expected a header with the columns from and to, "
                "or else just those two on each row"
            )
        if len(last) == 2:
            raise InputError(f"line {number}: {_NO_COLORS}: a row holds only two cells")
        raise InputError(
            f"line {number}: expected a header with the columns from, to, color, "
            "or else just those three on each row"
        )
    place, number, _, cells = triples[0]
    for color, cell in enumerate(cells):
        if cell in COLOR_KEYS + LABEL_KEYS and len(cells) == 3:
            tail, head = (column for column in range(3) if column != color)
            remark(number, f"took {quote(cells[tail])} as from, and {quote(cells[head])} as to")
            return place, _Layout(delimiter, (tail, head, color), cells)
    weighted = cells[-1] in ("weight", "length", "cost", "distance", "value")
    if colors_ignored():
        if weighted:
            remark(number, f"took {quote(cells[0])} as from, and {quote(cells[1])} as to")
            return place, _Layout(delimiter, (0, 1), cells)
        remark(number, "there is no header, so each row from here is read as from, to")
        return place, _Layout(delimiter, (0, 1))
    if weighted:
        raise InputError(f"line {number}: {_NO_COLORS}; head one with color or label")
    remark(number, "there is no header, so each row from here is read as from, to, color")
    return place, _Layout(delimiter)


def _folded_cells(line: str) -> tuple[str, ...]:
    try:
        return tuple(cell.casefold() for cell in split(line, delimiter_of(line)))
    except InputError:
        return ()


def _quote_coordinates(line: str) -> str:
    """`(0, 1)` is one cell, whatever separates the others."""
    return _BARE_COORDINATES.sub(lambda found: f'"{found[1]}"' if found[1] else found[0], line)


def _edges(content: Iterator[_Row], layout: _Layout) -> Iterator[Edge]:
    remarks = Remarks()
    header = layout.header
    directions = Directions("line")
    direction_columns = {key: n for n, key in enumerate(header) if key in DIRECTION_KEYS}
    for number, line in content:
        with within(f"line {number}"):
            if "#" in line:
                line = _without_comment(number, line, layout, remarks)
                if not line:
                    continue
            cells = _cells(line, layout)
            tail, head, *named = (cells[n] if n < len(cells) else "" for n in layout.places)
            color = SOLE_COLOR if colors_ignored() else named[0]
            if "" in (tail, head, color):
                wanted = "from and to" if colors_ignored() else "from, to and color"
                raise InputError(f"an edge needs its {wanted}")
        if tuple(map(str.casefold, cells)) == header:
            remarks.once(number, "skipped the header where it is repeated")
            continue
        if len(cells) > layout.width:
            remarks.once(number, "passed over the cells in columns that have no heading")
        values = {key: cells[n] if n < len(cells) else "" for key, n in direction_columns.items()}
        yield Edge(number, tail, head, color, directions.two_way(number, values))


def _cells(line: str, layout: _Layout) -> list[str]:
    cells = split(line, layout.delimiter)
    if len(cells) > layout.width:
        cells = split(_quote_coordinates(line), layout.delimiter)
    if len(cells) > layout.width + layout.unnamed:
        raise InputError(f"{len(cells)} cells under {layout.width} columns; quote any commas")
    return cells


def _without_comment(number: int, line: str, layout: _Layout, remarks: Remarks) -> str:
    """The row less any comment. A # also begins hex colors and names such as #1."""
    if line.lstrip().startswith("#"):
        if _is_comment(line, layout):
            remarks.once(number, _COMMENT)
            return ""
        first = split(line, layout.delimiter)[0]
        if not (_HEX_COLOR.fullmatch(first) and layout.places[2:] == (0,)):
            remarks.once(number, "read this row as an edge; a comment has a space after its #")
    if " #" in line or "\t#" in line:
        bare = _END_COMMENT.sub("", line) if len(line) < 1000 else line
        needed = len(layout.header or layout.places)
        if bare != line and len(split(_quote_coordinates(bare), layout.delimiter)) >= needed:
            remarks.once(number, _COMMENT)
            return bare
    return line


def _is_comment(line: str, layout: _Layout) -> bool:
    try:
        cells = split(_quote_coordinates(_END_COMMENT.sub("", line[:1000])), layout.delimiter)
    except InputError:
        return True
    if not cells or re.match(r"#+\s", cells[0]):
        return True
    if _HEX_COLOR.fullmatch(cells[0]) and layout.places[2:] == (0,):
        return False
    if layout.delimiter == " ":
        return not cells[0].strip("#") or len(cells) != layout.width
    return not max(layout.places) < len(cells) <= layout.width


def _records(content: Iterator[_Row]) -> Iterator[Record]:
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
            start = _quote_coordinates(without_numpy_types(line[: found.start()]))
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
