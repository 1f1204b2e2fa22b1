"""Text mazes and Moving AI maps. The last row is y = 0."""

import itertools
import re

import numpy as np

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import delimiter_of, split
from blindwalk.formats.text import Source, reading, remark
from blindwalk.lattice.geometry import MAX_TRACKED, Lattice, Mask
from blindwalk.lattice.notation import as_whole

_WALLS, _FLOOR = "#%@█", ". ·_SGEP*o"
_AI_WALLS, _AI_FLOOR = "@OTW#%", ".GS"
_HEADER = re.compile(r'[\s"]*(type|height|width|map)(?![a-z])[\s,;:="]*([^\s;"]*?)[\s,;"]*', re.I)
_SEPARATOR = re.compile('[\t,;"]')
_Rows = list[tuple[int, str]]


def read_map(source: Source) -> Mask:
    """Which nodes are floor, as a mask shaped (width, height)."""
    with reading(source) as text:
        return parse_map(text)


def parse_map(text: str) -> Mask:
    # A title or a header can hold a few of these too.
    if len(text) > 8 * MAX_TRACKED or sum(map(text.count, ".#%@T")) > MAX_TRACKED + 1000:
        raise InputError(f"the map is too large: the limit is {MAX_TRACKED:,} cells")
    header, rows = _split_header([row for row in enumerate(text.split("\n"), 1) if row[1]])
    rows = _trimmed([(number, _one_character_a_cell(number, row)) for number, row in rows])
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
    mask: Mask = np.ascontiguousarray(np.isin(cells, list(floor + floor.swapcase())).T)
    if not ((mask[1:] & mask[:-1]).any() or (mask[:, 1:] & mask[:, :-1]).any()):
        raise InputError("no two floor cells are next to each other")
    return mask


def _split_header(rows: _Rows) -> tuple[dict[str, tuple[int, str]], _Rows]:
    header = {}
    for place, (number, row) in enumerate(rows):
        if not row.strip(" \t,;"):
            continue
        if found := _HEADER.fullmatch(row):
            header[found[1].lower()] = number, found[2]
        elif "map" not in header and re.search(r"(?![OTWGSEPotwgsep]{3})[^\W\d_]{3}", row):
            remark(number, f"skipped {quote(row)} as a title")
        else:
            return header if header.keys() - {"map"} else {}, rows[place:]
    return header, []


def _one_character_a_cell(number: int, row: str) -> str:
    """A row saved from a spreadsheet has a cell to a column, and may leave floor empty."""
    if not _SEPARATOR.search(row):
        return row.replace("\xa0", " ")
    delimiter = delimiter_of(f"x{row}x").replace(" ", ",")
    with within(f"line {number}"):
        cells = split(row, delimiter, padding=True)
        if delimiter == "\t" and max(map(len, cells)) > 1 and any(cells[1:]):
            raise InputError("a tab hides how many cells it stands for")
    return "".join(cell or " " for cell in cells)


def _trimmed(rows: _Rows) -> _Rows:
    """Spaces at the end of a row are floor in a maze that has no dots, and otherwise padding."""
    drawn = [place for place, (_, row) in enumerate(rows) if row.strip()]
    rows = rows[drawn[0] : drawn[-1] + 1] if drawn else []
    width = max((len(row.rstrip()) for _, row in rows), default=0)
    if not any("." in row for _, row in rows):
        return [(n, row[:width]) for n, row in rows if row.strip() or len(row) >= width]
    if blank := next((n for n, row in rows if len(row) == width > 1 and not row.strip()), None):
        remark(blank, "skipped a row of spaces; write floor as dots")
    rows = [(number, row.rstrip()) for number, row in rows if row.strip()]
    spaced = all(not row[1::2].strip() and " " not in row[::2] for _, row in rows)
    return [(number, row[::2]) for number, row in rows] if spaced else rows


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
