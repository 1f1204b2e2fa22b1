"""Which columns of a table hold an edge's tail, head and color: as told, as headed, or guessed."""

import re
import shlex
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct

from blindwalk.errors import InputError, quote
from blindwalk.formats.cells import delimiter_of, split
from blindwalk.formats.graphs.options import COLOR_KEYS, LABEL_KEYS, ReadOptions
from blindwalk.lattice.notation import count, listing

END_COMMENT = re.compile(r'\s+#+\s+[^\W\d_][^"]*$')
_BARE_COORDINATES = re.compile(r'"[^"]*"|([(\[][-\d,. ]{1,200}[)\]])')
_NO_COLORS = "there is no color column"
_WEIGHTS = ("weight", "length", "cost", "distance", "value")
_ROW_ID = re.compile(r"(edge[ _]?)?id|index")
# A line's number, and its text.
NumberedLine = tuple[int, str]


class Columns(Struct, frozen=True):
    """`places` are the columns of from, to and color. Ignored colors have no place.

    With no header, `header` is empty and a row has `headless_width` cells. `unnamed` counts the
    empty cells at the end of the header.
    """

    delimiter: str
    places: tuple[int, ...]
    header: tuple[str, ...] = ()
    unnamed: int = 0
    headless_width: int = 3

    @property
    def width(self) -> int:
        """How many cells a row has."""
        return len(self.header) or self.headless_width


class _Cells(NamedTuple):
    """A row near the top: its `place` among those, its line's `number`, and its folded `cells`."""

    place: int
    number: int
    delimiter: str
    cells: tuple[str, ...]


def quote_coordinates(line: str) -> str:
    """The line with `(0, 1)` in quotation marks, so that it is one cell whatever the delimiter."""
    return _BARE_COORDINATES.sub(lambda found: f'"{found[1]}"' if found[1] else found[0], line)


def find_header(top: list[NumberedLine], options: ReadOptions) -> tuple[int, Columns] | None:
    """The place among the `top` rows of one that heads every column wanted, and those columns."""
    if options.ignore_colors:
        return _header_with(top, options.end_keys)
    if options.color_by is not None:
        return _header_with(top, (*options.end_keys, options.color_keys))
    by_color = _header_with(top, (*options.end_keys, COLOR_KEYS))
    return by_color or _header_with(top, (*options.end_keys, LABEL_KEYS))


def _header_with(
    top: list[NumberedLine], wanted: Sequence[tuple[str, ...]]
) -> tuple[int, Columns] | None:
    headings = {key for keys in wanted for key in keys if _numbered(key) is None}
    for place, (number, line) in enumerate(top):
        header = _header_cells(line)
        found = [_places(keys, header) for keys in wanted]
        if all(found) and headings.intersection(header):
            places = tuple(column for columns in found for column in columns)
            if len(places) > len(wanted):
                raise InputError(
                    f"line {number}: two columns could be the same one of from, to, color; "
                    "choose with --columns and --color-by"
                )
            delimiter = delimiter_of(line)
            unnamed = 0
            if delimiter != " ":
                unnamed = len(split(line.replace('"', ""), delimiter, padding=True)) - len(header)
            return place, Columns(delimiter, places, header, unnamed)
    return None


def _header_cells(line: str) -> tuple[str, ...]:
    delimiter = delimiter_of(line)
    cells = split(line.replace('"', ""), delimiter)
    # NumPy and SNAP write the header as a comment.
    if delimiter == " " and cells[:1] in (["#"], ["%"]):
        del cells[0]
    return tuple(cell.casefold().lstrip("# ") for cell in cells)


def _numbered(key: str) -> int | None:
    """The place of the column that the user gives by its number, from 1."""
    return int(key) - 1 if re.fullmatch("[1-9][0-9]{0,3}", key) else None


def _places(keys: tuple[str, ...], header: tuple[str, ...]) -> list[int]:
    if (place := _numbered(keys[0])) is not None:
        return [place] if place < len(header) else []
    return [place for place, cell in enumerate(header) if cell in keys]


def guess_columns(top: list[NumberedLine], options: ReadOptions) -> tuple[int, Columns]:
    """As `find_header`, for a table that has no such row. Raises InputError if no guess fits."""
    table = _table(top)
    told = [*(options.columns or ()), *([] if options.color_by is None else options.color_keys)]
    if told and all(_numbered(key) is not None for key in told):
        return _by_number(table, options)
    for row in table[:2]:
        if all(_places(keys, row.cells) for keys in options.end_keys):
            raise _no_colors(row, options)
    widths = (2, 3) if options.ignore_colors else (3,)
    fitting = [row for row in table if len(row.cells) in widths]
    if options.columns or 2 * len(fitting) < len(table):
        raise _no_header(table, options)
    place, number, delimiter, cells = fitting[0]
    colors = [column for column, cell in enumerate(cells) if cell in options.color_keys]
    if options.color_by is not None and not colors:
        raise _no_colors(fitting[0], options)
    places = (0, 1, 2)[: 2 if options.ignore_colors else 3]
    if colors and len(cells) == 3:
        places = (*(column for column in range(3) if column != colors[0]), colors[0])[: len(places)]
    elif cells[-1] not in _WEIGHTS:
        meaning = "from, to" if options.ignore_colors else "from, to, color"
        reading = f"there is no header, so each row from here is read as {meaning}"
        options.note(number, reading, _flags(fitting, options))
        return place, Columns(delimiter, places)
    elif not options.ignore_colors:
        raise _no_colors(fitting[0], options)
    tail, head = (quote(cells[column]) for column in places[:2])
    options.note(number, f"took {tail} as from, and {head} as to", "--columns")
    return place, Columns(delimiter, places, cells)


def _table(top: list[NumberedLine]) -> list[_Cells]:
    """The rows that are no comment, less any title that is separated otherwise than the last."""
    table = []
    for place, (number, line) in enumerate(top):
        if not re.match(r"\s*[#%]+(\s|$)", line):
            line = quote_coordinates(END_COMMENT.sub("", line[:1000]))
            table.append(_Cells(place, number, delimiter_of(line), _folded_cells(line)))
    if not table:
        raise InputError("no edges are listed")
    return [row for row in table if row.delimiter == table[-1].delimiter]


def _folded_cells(line: str) -> tuple[str, ...]:
    try:
        return tuple(cell.casefold() for cell in split(line, delimiter_of(line)))
    except InputError:
        return ()


def _by_number(table: list[_Cells], options: ReadOptions) -> tuple[int, Columns]:
    """The columns that the user numbers. Any that is left out is the first that is free."""
    keys = [*(options.columns or ("", "")), options.color_keys[0]]
    given = [_numbered(key) for key in keys[: 2 if options.ignore_colors else 3]]
    free = (column for column in range(3) if column not in given)
    places = tuple(next(free) if column is None else column for column in given)
    rows = [row for row in table if len(row.cells) > max(places)]
    if not rows:
        raise InputError(f"line {table[0].number}: no row has {count(max(places) + 1, 'cell')}")
    reading = "the columns are given by number, so this row is read as an edge, not a header"
    options.note(rows[0].number, reading)
    width = max(len(row.cells) for row in rows)
    return rows[0].place, Columns(rows[0].delimiter, places, headless_width=width)


def _flags(table: list[_Cells], options: ReadOptions) -> str:
    """The flags that would read this table, by the look of its first row."""
    first, *others = table
    below = {cell for row in others for cell in row.cells}
    headed = others and all(
        cell not in below and re.search(r"[^\W\d]", cell) for cell in first.cells[:3]
    )
    names = _worth_naming(first.cells) if headed and len(first.cells) > 1 else ["1", "2", "3"]
    flags = f"--columns {shlex.quote(','.join(names[:2]))}"
    if len(names) > 2 and not options.ignore_colors:
        color = next((name for name in names if name in options.color_keys), names[2])
        flags += f" --color-by {shlex.quote(color)}"
    # Nodes and colors seldom share names, but a tile's color may stand in any column.
    rows = others if headed and len(others) > 1 else table
    lasts, rest = (
        {cell for row in rows for cell in row.cells[part]} for part in (slice(2, None), slice(2))
    )
    if lasts & rest or len(first.cells) == 1:
        flags += "; a grid of tiles goes with --tile-grid"
    return flags


def _worth_naming(headings: Sequence[str]) -> list[str]:
    """The headings, with rows' IDs and weights last. As colors, those would make any graph pass."""
    ordered = sorted(headings, key=lambda cell: cell in _WEIGHTS or bool(_ROW_ID.fullmatch(cell)))
    return [cell[:40] for cell in ordered]


def _no_header(table: list[_Cells], options: ReadOptions) -> InputError:
    # A title is narrower than the rows below it.
    rows = [row for row in table if len(row.cells) >= len(table[-1].cells)]
    where = f"line {rows[0].number}"
    if options.columns:
        lacking = [
            name for name in options.columns if not _places((name.casefold(),), rows[0].cells)
        ]
        wanted = quote((lacking or options.columns)[0])
        return InputError(f"{where}: no column is headed {wanted}; {_headings(rows[0])}")
    if len(table[-1].cells) == 2 and not options.ignore_colors:
        return InputError(
            f"{where}: {_NO_COLORS}: a row holds only two cells; `design` can color such a graph"
        )
    wanted = "from and to" if options.ignore_colors else "from, to, color"
    return InputError(
        f"{where}: expected a header with the columns {wanted}, or else just those on each row; "
        f"name others as in {_flags(rows, options)}"
    )


def _no_colors(header: _Cells, options: ReadOptions) -> InputError:
    where = f"line {header.number}"
    if options.color_by is not None:
        wanted = quote(options.color_by)
        return InputError(f"{where}: no column is headed {wanted}; {_headings(header)}")
    ends = {place for keys in options.end_keys for place in _places(keys, header.cells)} or {0, 1}
    others = [cell for place, cell in enumerate(header.cells) if cell and place not in ends]
    if not others:
        return InputError(f"{where}: {_NO_COLORS}; `design` can color such a graph")
    example = shlex.quote(_worth_naming(others)[0])
    return InputError(f"{where}: {_NO_COLORS}; name one, as in --color-by {example}")


def _headings(row: _Cells) -> str:
    return f"this row has {listing([quote(cell) for cell in row.cells])}"
