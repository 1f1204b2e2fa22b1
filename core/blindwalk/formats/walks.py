"""Color sequences: one walk a row, or a single column that is one walk."""

import itertools
import re
from collections.abc import Iterable, Iterator

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import delimiter_of, rows, split
from blindwalk.formats.text import Source, reading, remark
from blindwalk.lattice.notation import as_whole
from blindwalk.lattice.palette import Palette

MAX_WALK = 100_000
_COLOR_COLUMN = re.compile(r"(edge[ _]?)?colou?rs?", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_]{3}|^[^\W\d_]+_?\d+$")


def read_walks(source: Source, palette: Palette) -> list[list[int]]:
    with reading(source) as text:
        return parse_walks(text, palette)


def parse_colors(words: Iterable[str], palette: Palette) -> list[int]:
    """A walk as typed: each word is a color's name or label, or several of them."""
    colors = []
    for word in words:
        if (color := palette.find(word)) is not None:
            colors.append(color)
        else:
            pieces = re.split(r"[\s,;]+", word.strip("[]() "), maxsplit=MAX_WALK + 1)
            _require_length(len(pieces))
            colors += [c for piece in pieces if piece for c in _spelled(piece, palette)]
        _require_length(len(colors))
    return colors


def parse_walks(text: str, palette: Palette) -> list[list[int]]:
    walks: list[list[int]] = []
    one_column = True
    for number, cells in _color_cells(text, palette):
        with within(f"line {number}"):
            if "" in cells:
                raise InputError("an empty cell lies between two colors")
            if grouped := next((c for c in cells if re.fullmatch(r"\d+(,\d{3})+", c)), None):
                raise InputError(f"{quote(grouped)} could be one color or several")
            if walk := parse_colors(cells, palette):
                walks.append(walk)
                one_column = one_column and len(walk) == 1
            _require_length(len(walks) * one_column)
    if not walks:
        raise InputError("no colors were found")
    return [[color for (color,) in walks]] if one_column else walks


def _spelled(piece: str, palette: Palette) -> list[int]:
    """One color, or one-letter labels run together, as in ABBA."""
    if palette.find(piece) is None and piece.isalpha():
        _require_length(len(piece))
        letters = [palette.find(letter) for letter in piece]
        if None not in letters:
            return [color for color in letters if color is not None]
    return [palette.parse(piece)]


def _require_length(steps: int) -> None:
    if steps > MAX_WALK:
        raise InputError(f"the walk is too long: the limit is {MAX_WALK:,} steps")


def _color_cells(text: str, palette: Palette) -> Iterator[tuple[int, list[str]]]:
    """The cells of each row below any title and header; only the color column, if one is named."""
    content = (row for row in rows(text) if not _is_comment(row[1], palette))
    column, delimiter, skipped = None, "", []
    for number, line in content:
        cells = _split(number, line.replace('"', "") if line.count('"') % 2 else line, "")
        if not _is_heading(cells, palette):
            content = (row for row in itertools.chain([(number, line)], content))
            break
        named = [place for place, cell in enumerate(cells) if _COLOR_COLUMN.fullmatch(cell)]
        delimiter = delimiter_of(line)
        is_header = len(named) == 1 and (delimiter != " " or 1 < len(cells) <= 3)
        column = (named[0], len(cells)) if is_header else None
        skipped.append((number, line, bool(named)))
    else:
        # Nothing but headings: the first is more likely a mistyped walk.
        content = (row[:2] for row in skipped[:1])
        column, skipped = None, []
    for number, line, named_color in skipped:
        if not named_color:
            remark(number, f"skipped {quote(line)} as a heading")
    for number, line in content:
        cells = _split(number, line, delimiter if column else "")
        if column and delimiter == " " and len(cells) != column[1]:
            column = None
        if column:
            yield number, cells[column[0] : column[0] + 1]
        else:
            yield number, list(itertools.dropwhile(lambda cell: not cell, cells))


def _split(number: int, line: str, delimiter: str) -> list[str]:
    with within(f"line {number}"):
        delimiter = delimiter or delimiter_of(line[: 40 * MAX_WALK])
        # Padding can multiply the separators in a row, but not this much.
        _require_length(line.rstrip(",;\t ").count(delimiter) // 20)
        return split(line, delimiter)


def _is_comment(line: str, palette: Palette) -> bool:
    first = re.match(r"\s*(#[^\s,;]*)", line)
    return first is not None and palette.find(first[1]) is None


def _is_heading(cells: list[str], palette: Palette) -> bool:
    """Words, with fewer colors among them than a walk with one typing error would have."""
    if any(palette.find(cell) is not None for cell in cells[:1]):
        return False
    words = [word for cell in cells[:50] for word in cell.split()[:50]]
    others = [word for word in words if as_whole(word) is None and not _is_color(word, palette)]
    return any(map(_WORD.search, others)) and 2 * len(others) >= len(words)


def _is_color(word: str, palette: Palette) -> bool:
    try:
        return bool(_spelled(word, palette))
    except InputError:
        return False
