"""A map whose cells are longer than a character, such as the tile numbers in Tiled's CSV."""

import re
from collections import Counter

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import delimiter_of, is_sep_line, split
from blindwalk.formats.maps.legends import Rows
from blindwalk.formats.text import remark
from blindwalk.lattice.palette import Name, fold

_SPACED_NUMBERS = re.compile(r"\s*-?\d+(\s+-?\d+)+\s*")
# Each row's line, and its cells.
_Table = list[tuple[int, list[str]]]


def redrawn(rows: Rows, walls: str) -> Rows | None:
    """The map in # and dots, where `walls` lists whole cells between commas.

    None unless the rows are a table whose cells, or the walls listed, are longer than a character.
    """
    table = _table(rows)
    if not table:
        return None
    listed = {fold(wall) for wall in walls.split(",")}
    numbers = all(isinstance(wall, int) for wall in listed)
    body = _without_header(table, listed, numbers)
    meanings = {cell: fold(cell) for cell in {cell for _, cells in body for cell in cells}}
    if all(len(str(name)) <= 1 for name in meanings.values()) and "," not in walls[1:-1]:
        return None
    if len(body) < len(table):
        remark(table[0][0], f"skipped what is above line {body[0][0]} as a header")
    width = len(body[0][1])
    for number, cells in body:
        if len(cells) != width:
            raise InputError(f"line {number}: {len(cells)} cells, where the first row has {width}")
        if numbers and (word := next((c for c in cells if c and type(meanings[c]) is str), None)):
            raise InputError(f"line {number}: {quote(word)} is not a number, as the walls are")
    solid = {cell for cell, meaning in meanings.items() if meaning in listed}
    if not solid:
        remark(body[0][0], f"the map has none of the walls {quote(walls)}")
    return [(n, "".join("#" if cell in solid else "." for cell in cells)) for n, cells in body]


def _table(rows: Rows) -> _Table:
    """The rows as cells, less the empty columns on the right. Empty if they are no table."""
    rows = [(number, row) for number, row in rows if row.strip(" \t,;") and not is_sep_line(row)]
    last = rows[-1][1] if rows else ""
    delimiter = delimiter_of(last.replace("|", "x"))
    if "[" in last or "]" in last or (delimiter == " " and not _SPACED_NUMBERS.fullmatch(last)):
        return []
    table = []
    for number, row in rows:
        with within(f"line {number}"):
            table.append((number, split(row, delimiter, padding=True)))
    width = max(place for _, cells in table for place, cell in enumerate(["#", *cells]) if cell)
    return [(number, cells[:width]) for number, cells in table] if width > 1 else []


def _without_header(table: _Table, walls: set[Name], numbers: bool) -> _Table:
    """The table from its first row that is as wide as most, and is no title or row of headings."""
    widths = Counter(len(cells) for _, cells in reversed(table))
    width = max(widths, key=lambda width: widths[width] * width)
    for place, (_, cells) in enumerate(table):
        names = [fold(cell) for cell in cells if cell]
        headings = numbers and not any(isinstance(name, int) for name in names)
        title = len(names) == 1 and cells[0] and names[0] not in walls
        if len(cells) == width and not (headings or title):
            return table[place:]
    return table
