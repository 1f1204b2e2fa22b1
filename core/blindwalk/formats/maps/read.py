"""Maps: text mazes of every kind, and Moving AI maps. The last row is y = 0."""

import itertools
import re

import numpy as np
from msgspec import Struct

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import delimiter_of, is_sep_line, split
from blindwalk.formats.maps.legends import (
    MARKERS,
    WALLS,
    Rows,
    given_walls,
    guessed_walls,
    moving_ai_walls,
)
from blindwalk.formats.maps.sokoban import first_level
from blindwalk.formats.maps.thin_walls import thin_walls
from blindwalk.formats.maps.whole_cells import redrawn
from blindwalk.formats.signatures import IMAGE
from blindwalk.formats.text import Source, reading, remark
from blindwalk.lattice.geometry import MAX_TRACKED, Lattice, LatticeKind, Mask
from blindwalk.lattice.notation import as_whole
from blindwalk.lattice.subgraph import on_floor

_HEADER = re.compile(r'[\s"]*(type|height|width|map)(?![a-z])[\s,;:="]*([^\s;"]*?)[\s,;"]*', re.I)
_SIZE = re.compile(r'[\s"]*([1-9]\d{0,6})(?:[\s,;x×"]+([1-9]\d{0,6}))?[\s,;"]*')
_SEPARATOR = re.compile('[\t,;"]')
# Three letters, other than a run of those that Moving AI maps and markers use.
_WORD = re.compile(r"(?![OTWGSEPotwgsep]{3})[^\W\d_]{3}")
_NUMBERS = re.compile(r'(?:\s*(?:np\.)?array\()?[\d\s,;."\[\]()eE+]*')
_LONG_CELL = re.compile(r"[-\d]\d|#?[^\W\d_]/|.*[^\W\d_SGEPOsgepo]\w")
_OTHER_KINDS = (
    (r"P[1-6]\n(#.*\n)*\d+ \d+\s|P[1-6] \d+ \d+\s|/\* XPM|#define \w+_width", IMAGE),
    (r"image: *\S+\.(pgm|png)", "this describes an image, and Blindwalk reads maps drawn as text"),
    (r'\s*(\[\s*)?\{\s*"', "this is JSON, not a map; a board in JSON goes with --graph"),
    (
        r"(?i)\s*((strict )?(di)?graph\b.*[{\[]|<\?xml|<graphml|<gexf"
        r"|(from|source)\W+(to|target)\W)",
        "this is a graph, not a map; it goes with --graph",
    ),
)
_NUMBER_LINE = re.compile(r'[\s"]*-?\d+(\.\d+)?([\s,;"]+-?\d+(\.\d+)?)*+[\s,;"]*')
_LETTER_CELLS = re.compile(r'(?:[^\W\d_Xx]|[\s,;"])++')
_TILE_GRID = "a grid of tile colors goes with --tile-grid"
_Header = dict[str, tuple[int, str]]


class Maze(Struct, frozen=True, eq=False):
    """A map as it was read.

    `floor` is shaped (width, height). If walls stand between cells, `links` is the subgraph that
    they leave, as `Board` takes it; otherwise every two neighbors on the floor are linked.
    """

    floor: Mask
    links: Mask | None = None

    @property
    def passable(self) -> Mask:
        """The subgraph, of either kind of maze."""
        if self.links is None:
            return on_floor(Lattice(self.floor.shape), self.floor.ravel())
        return self.links

    def passable_on(self, kind: LatticeKind) -> Mask:
        """The subgraph on this `kind` of lattice. Raises InputError if the maze has no such."""
        if kind == "square":
            return self.passable
        if self.links is not None:
            raise InputError(f"a map with walls between its cells is square, not {kind}")
        return on_floor(Lattice(self.floor.shape, kind=kind), self.floor.ravel())


def read_maze(source: Source, walls: str | None = None) -> Maze:
    """The map in a file. With `walls`, the characters or whole cells listed are the only walls."""
    with reading(source) as text:
        return parse_maze(text, walls)


def parse_map(text: str) -> Mask:
    """Which nodes are floor, shaped (width, height), of a map whose walls are whole cells."""
    maze = parse_maze(text)
    if maze.links is not None:
        raise InputError("this maze has walls between its cells, which a floor plan cannot hold")
    return maze.floor


def parse_maze(text: str, walls: str | None = None) -> Maze:
    """As `read_maze`, from the file's text."""
    for pattern, message in _OTHER_KINDS:
        if re.match(pattern, text[:1000]):
            raise InputError(message)
    # A title or a header can hold a few of these too.
    cells = max(sum(map(text.count, ".#%@TX")), text.count("\n") // 2)
    if len(text) > 8 * MAX_TRACKED or cells > MAX_TRACKED + 1000:
        raise InputError(f"the map is too large: the limit is {MAX_TRACKED:,} cells")
    rows = [row for row in enumerate(text.split("\n"), 1) if row[1]]
    if walls is None:
        _refuse_tile_grid(rows)
        rows = first_level(rows) or rows
    elif whole := redrawn(rows, walls):
        rows, walls = whole, "#" if any("#" in row for _, row in whole) else ""
    header, rows = _split_header(rows, walls or "")
    size, rows = _split_size(rows)
    if numbers := _count_number_lines(rows, walls or ""):
        first = size[0] if size else rows[0][0]
        size, rows = None, rows[numbers:]
        remark(first, f"skipped the lines of numbers above line {rows[0][0]} as a header")
    rows = _without_captions(rows, walls or "") if not header else rows
    rows = _digits(rows) or [(number, _one_character_a_cell(number, row)) for number, row in rows]
    if walls is None and not header and (drawing := thin_walls(rows)):
        maze = _with_thin_walls(*drawing)
    else:
        rows = _trimmed(rows, walls or "")
        maze = Maze(_floor(rows, header, walls))
    if not maze.passable.any():
        raise InputError("no two floor cells are next to each other")
    if size:
        _check_size_line(*size, maze, rows)
    return maze


def _refuse_tile_grid(rows: Rows) -> None:
    """Rows of letters alone have no walls and no floor, so are most likely colors."""
    drawn = [row for _, row in rows if row.strip()]
    if len(drawn) > 1 and all(map(_LETTER_CELLS.fullmatch, drawn)) and any(map(_is_colors, drawn)):
        raise InputError(
            f"line {rows[0][0]}: the map has only letters; {_TILE_GRID}, "
            "or else list the walls with --walls"
        )


def _is_colors(row: str) -> bool:
    return any(letter.isalpha() and letter not in MARKERS for letter in row)


def _floor(rows: Rows, header: _Header, walls: str | None) -> Mask:
    if not rows:
        raise InputError(f"the map has no rows; {_TILE_GRID}")
    width = max(len(row) for _, row in rows)
    Lattice((width, len(rows))).require_trackable("read from a map")
    _check_header(header, rows)
    if walls is not None:
        solid = given_walls(rows, walls)
    else:
        solid = moving_ai_walls(rows) if header else guessed_walls(rows)
    gaps = [a + 1 for (a, _), (b, _) in itertools.pairwise(rows) if b > a + 1]
    if 0 < len(gaps) < len(rows) - 1 and not header:
        remark(gaps[0], "skipped a blank line; the rows on both sides of it are read as one map")
    # A short row ends in walls: NumPy pads it with empty strings.
    cells = np.array([row for _, row in reversed(rows)], f"U{width}").view("U1").reshape(-1, width)
    return np.ascontiguousarray(~np.isin(cells, ["", *solid]).T)


def _with_thin_walls(floor: Mask, right: Mask, above: Mask) -> Maze:
    lattice = Lattice(floor.shape)
    links = on_floor(lattice, floor.ravel())
    for axis, wall in enumerate((right, above)):
        links[axis] &= ~wall.ravel()
        links[lattice.opposite(axis)] = np.roll(links[axis], lattice.strides[axis])
    return Maze(np.ascontiguousarray(floor), links)


def _has_words(row: str, walls: str) -> bool:
    """A run of letters is a word unless most of them could be walls."""
    if not _WORD.search(row):
        return False
    letters = "".join(re.findall(r"[^\W\d_]{3,}", row))
    return 2 * sum(map(letters.count, set("Xx" + walls))) <= len(letters)


def _split_header(rows: Rows, walls: str) -> tuple[_Header, Rows]:
    header: _Header = {}
    for place, (number, row) in enumerate(rows):
        if not row.strip(" \t,;") or is_sep_line(row):
            continue
        if found := _HEADER.fullmatch(row.rstrip(' \t,;"')[:100]):
            header[found[1].lower()] = number, found[2]
        elif "map" not in header and _is_title(row, rows[-1][1], walls):
            remark(number, f"skipped {quote(row)} as a title")
        else:
            return header if header.keys() - {"map"} else {}, rows[place:]
    return header, []


def _is_title(row: str, other: str, walls: str) -> bool:
    """Whether a row has words, and is not a row of walls or dots as wide as `other`."""
    bare = row.strip()
    if not _has_words(bare, walls) or bare.startswith(("array(", "np.array(")):
        return False
    cells, others = (re.findall(r'[^\t,;"]+', line) for line in (bare, other.strip()))
    if len(cells) == len(others) and 2 * sum(len(cell.strip()) == 1 for cell in cells) > len(cells):
        # A spreadsheet's row with one bad cell, such as #N/A.
        return False
    edges = WALLS + walls + ".|│"
    enclosed = bare[0] in edges and bare[-1] in edges and len(bare) == len(other.strip())
    # A title in a banner of walls has a space on both sides.
    return not enclosed or bool(re.fullmatch(r"[#%]+ +\w[\w ]* [#%]+", bare))


def _without_captions(rows: Rows, walls: str) -> Rows:
    """The rows less any words below the map. Words beside it would become floor, so are refused."""
    end = len(rows)
    while end > 1 and _is_caption(rows[end - 1][1], rows[0][1], walls):
        end -= 1
    captions = [(number, row) for number, row in rows[end:] if row.strip()]
    if captions:
        remark(captions[0][0], f"skipped {quote(captions[0][1])} and all below it as a caption")
        rows = rows[:end]
    for number, row in rows:
        if not walls and _has_words(row, walls) and re.search(r"(^|\s)[^\W\d_]{3,}\W?\s*$", row):
            raise InputError(f"line {number}: {quote(row)} has words in it, so is no row of a map")
    return rows


def _is_caption(row: str, top: str, walls: str) -> bool:
    if not row.strip():
        return True
    return _is_title(row, top, walls) and not re.match(rf"\s*[{WALLS}.][{WALLS}.]", row)


def _split_size(rows: Rows) -> tuple[tuple[int, list[int]] | None, Rows]:
    """A size above the map, on one line or two: its line and its numbers, and the other rows."""
    numbers: list[int] = []
    place = 0
    while place < len(rows) and len(numbers) < 2 and (found := _SIZE.fullmatch(rows[place][1])):
        # A row of a map of digits looks like one large number.
        if not found[2] and len(found[1]) > 1 and len(found[1]) == len(rows[-1][1].strip()):
            break
        numbers += [int(number) for number in found.groups() if number]
        place += 1
    if max(numbers, default=1) == 1 or place == len(rows):
        return None, rows
    return (rows[0][0], numbers), rows[place:]


def _count_number_lines(rows: Rows, walls: str) -> int:
    """How many rows at the top hold only numbers, and are not as the map's own rows are.

    Warehouse maps begin with such lines, for their numbers of robots and shelves.
    """
    drawn = [row for _, row in rows if row.strip()]
    if not drawn or not _NUMBER_LINE.fullmatch(rows[0][1]):
        return 0
    last = drawn[-1]
    body = [row for row in drawn if not _NUMBER_LINE.fullmatch(row)]
    cells = set("".join(body or [last]) + walls)
    for place, (_, row) in enumerate(rows):
        fits = _width(row) in (_width(last), len(last.strip()))
        if not _NUMBER_LINE.fullmatch(row) or (fits and (place == 0 or cells & set(row))):
            return place
    return 0


def _width(row: str) -> int:
    """How many cells a row has: between separators if there are any, or else its characters."""
    cells = re.findall(r'[^\s,;"]+', row)
    return len(cells) if len(cells) > 1 else len("".join(cells))


def _check_size_line(number: int, size: list[int], maze: Maze, rows: Rows) -> None:
    width, height = maze.floor.shape
    in_characters = max(len(row.rstrip()) for _, row in rows), len(rows)
    for sides in (width, height), in_characters:
        if sorted(size) == sorted(sides) or size == [sides[1]]:
            remark(number, "read this line as the map's size")
            return
    stated = " by ".join(map(str, size))
    raise InputError(
        f"line {number}: the size is given as {stated}, but the map is {width}×{height}"
    )


def _digits(rows: Rows) -> Rows | None:
    """A table of digits as a program prints it, such as `[[0, 1], [1., 0.]]`, one to a cell."""
    if not all(_NUMBERS.fullmatch(row) for _, row in rows):
        return None
    text = "\n".join(row for _, row in rows)
    if "[" in text:
        # Each innermost list is a row, wherever its lines break.
        pieces, line, place = [], 0, 0
        for found in re.finditer(r"\[([^\[\]]*)\]", text):
            line, place = line + text.count("\n", place, found.start()), found.start()
            pieces.append((rows[line][0], found[1]))
        rows = pieces
    elif not re.search(r"\d\.(0+(\D|$)|\s)|\d[eE]\+0", text[:1000]) or re.search(
        r"\.\.|\.[1-9]", text
    ):
        return None
    table = []
    for number, row in rows:
        cells = re.sub(r'(?:\.0*)?[eE]\+00?|\.0*(?![\d.])|[,;"]', " ", row).split()
        if any(len(cell) != 1 for cell in cells):
            return None
        table.append((number, "".join(cells)))
    # Numbered anew, since a gap between such rows means nothing.
    return [(rows[0][0] + place, row) for place, (_, row) in enumerate(table)] or None


def _one_character_a_cell(number: int, row: str) -> str:
    """The rows with one character to a cell.

    A spreadsheet gives each its column, and may leave floor empty.
    """
    if not _SEPARATOR.search(row):
        return row.replace("\xa0", " ").replace("\ufe0f", "")
    delimiter = delimiter_of(f"x{row}x".replace("|", "x")).replace(" ", ",")
    with within(f"line {number}"):
        cells = split(row, delimiter, padding=True)
        if delimiter == "\t" and max(map(len, cells)) > 1 and any(cells[1:]):
            raise InputError("a tab hides how many cells it stands for")
        wide = next(filter(_LONG_CELL.match, cells), None)
        if wide and sum(map(bool, cells)) > 1:
            raise InputError(
                f"{quote(wide)} is not one character; list the cells that are walls with --walls"
            )
    return "".join(cell or " " for cell in cells)


def _trimmed(rows: Rows, walls: str) -> Rows:
    """The rows less their padding.

    In a maze that has no dots, spaces at the end of a row are floor.
    """
    drawn = [place for place, (_, row) in enumerate(rows) if row.strip()]
    rows = rows[drawn[0] : drawn[-1] + 1] if drawn else []
    width = max((len(row.rstrip()) for _, row in rows), default=0)
    if " " in walls or not any("." in row or "0" in row for _, row in rows):
        return [(n, row[:width]) for n, row in rows if row.strip() or len(row) >= width]
    if blank := next((n for n, row in rows if len(row) == width > 1 and not row.strip()), None):
        remark(blank, "skipped a row of spaces; write floor as dots")
    rows = [(number, row.rstrip()) for number, row in rows if row.strip()]
    if not any("." in row for _, row in rows) and not any(set(row) & set(WALLS) for _, row in rows):
        # Among digits a space is never a cell.
        return [(number, row.replace(" ", "")) for number, row in rows]
    spaced = all(not row[1::2].strip() and " " not in row[::2] for _, row in rows)
    return [(number, row[::2]) for number, row in rows] if spaced else rows


def _check_header(header: _Header, rows: Rows) -> None:
    """Refuse a map that is not the size that its Moving AI header states, as one cut short is."""
    sizes = itertools.chain(
        [("height", header.get("height", (0, ""))[0], len(rows))],
        (("width", number, len(row)) for number, row in rows),
    )
    for name, number, actual in sizes:
        if name in header and as_whole(header[name][1]) != actual:
            stated = quote(header[name][1])
            raise InputError(f"line {number}: the {name} is {actual}, but the header says {stated}")
