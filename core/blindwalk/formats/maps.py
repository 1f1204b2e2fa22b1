"""Text mazes and Moving AI maps. The last row is y = 0."""

import itertools
import re

import numpy as np

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import delimiter_of, split
from blindwalk.formats.text import Source, lines, reading, remark
from blindwalk.lattice.geometry import MAX_TRACKED, Lattice, Mask
from blindwalk.lattice.notation import as_whole

_WALLS, _FLOOR = "#%@█", ". ·_SGEP*o"
_AI_WALLS, _AI_FLOOR = "@OTW#%", ".GS"
_HEADER = re.compile(r'[\s"]*(type|height|width|map)(?![a-z])[\s,;:="]*([^\s;"]*?)[\s,;"]*', re.I)
_Rows = list[tuple[int, str]]


def read_map(source: Source) -> Mask:
    """Which nodes are floor, as a mask shaped (width, height)."""
    with reading(source) as text:
        return parse_map(text)


def parse_map(text: str) -> Mask:
    # Two characters a cell and a line end allow for separators.
    if text.count("\n", 0, 8 * MAX_TRACKED) > MAX_TRACKED or len(text) > 8 * MAX_TRACKED:
        raise InputError(f"the map is too large: the limit is {MAX_TRACKED:,} cells")
    header, rows = _split_header([row for row in lines(text) if row[1].strip(" \t,;")])
    rows = _without_separators(rows)
    if not rows:
        raise InputError("the map has no rows")
    walls, floor = (_AI_WALLS, _AI_FLOOR) if header else (_WALLS, _FLOOR)
    width = max(len(row) for _, row in rows)
    Lattice((width, len(rows))).require_trackable("read from a map")
    _check_size(header, rows)
    stranger = re.compile(f"[^{re.escape(walls + floor)}]", re.IGNORECASE)
    for number, row in rows:
        if found := stranger.search(row):
            raise InputError(
                f"line {number}: {quote(found[0])} is neither a wall ({' '.join(walls[:3])}) "
                "nor floor (.)"
            )
    # A short row ends in walls.
    cells = np.array([row for _, row in reversed(rows)], f"U{width}").view("U1").reshape(-1, width)
    return np.ascontiguousarray(np.isin(cells, list(floor + floor.swapcase())).T)


def _split_header(rows: _Rows) -> tuple[dict[str, tuple[int, str]], _Rows]:
    header = {}
    for place, (number, row) in enumerate(rows):
        if found := _HEADER.fullmatch(row):
            header[found[1].lower()] = number, found[2]
        elif "map" not in header and re.search(r"(?![OTWGSEPotwgsep]{3})[^\W\d_]{3}", row):
            remark(number, f"skipped {quote(row)} as a title")
        else:
            return header if header.keys() - {"map"} else {}, rows[place:]
    return header, []


def _without_separators(rows: _Rows) -> _Rows:
    """Rows saved from a spreadsheet have a cell to a column, and empty cells for floor."""
    joined = []
    for number, row in rows:
        delimiter = delimiter_of(f"x{row}x")
        with within(f"line {number}"):
            cells = (
                split(row, delimiter if delimiter != " " else ",")
                if re.search('[\t,;"]', row)
                else []
            )
        if delimiter == "\t" and max(map(len, cells), default=0) > 1 and len(cells) > 1:
            raise InputError(f"line {number}: a tab hides how many cells it stands for")
        joined.append(
            (number, "".join(cell or "." for cell in cells) or row.replace("\xa0", " ").rstrip())
        )
    spaced = all(not row[1::2].strip() and " " not in row[::2] for _, row in joined)
    return [(number, row[::2]) for number, row in joined] if spaced else joined


def _check_size(header: dict[str, tuple[int, str]], rows: _Rows) -> None:
    """A Moving AI header states the size, so a file that was cut short can be caught."""
    sizes = itertools.chain(
        [("height", header.get("height", (0, ""))[0], len(rows))],
        (("width", number, len(row)) for number, row in rows),
    )
    for name, number, actual in sizes:
        if name in header and as_whole(header[name][1]) != actual:
            stated = quote(header[name][1])
            raise InputError(f"line {number}: the {name} is {actual}, but the header says {stated}")
