"""The rows of a grid, as typed, printed by a program or saved from a spreadsheet."""

import itertools
import re
import string
import unicodedata
from collections import Counter
from typing import NamedTuple

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import MAX_TITLE_ROWS, delimiter_of, rows, split
from blindwalk.formats.sequences.bracketed import LIST_START, innermost_lists
from blindwalk.formats.text import line_at, remark
from blindwalk.lattice.notation import as_whole

# The line under the header of a Markdown table.
_RULE = re.compile(r"\s*\|?(\s*:?-{3,}:?\s*\|)+(\s*:?-{3,}:?)?\s*")
_LOWER_CASE_WORD = re.compile(r"[^\W\d_][^\W\d_A-Z]{2}")


class GridRow(NamedTuple):
    """The `cells` of a row, of which any may be empty, and the `line` of the file that it is on."""

    line: int
    cells: list[str]


def grid_rows(text: str) -> list[GridRow]:
    """The grid in `text`, top row first, without titles, headings or empty margins."""
    listed = _listed(text)
    grid = [row for row in (_written(text) if listed is None else listed) if any(row.cells)]
    if not grid:
        raise InputError("the grid has no rows")
    left = min(_indent(row.cells) for row in grid)
    return _without_headings([GridRow(line, cells[left:]) for line, cells in grid])


def _listed(text: str) -> list[GridRow] | None:
    """The rows of a text that is all lists in brackets."""
    body = text.lstrip()
    if not LIST_START.match(body):
        return None
    lists = innermost_lists(body, line_at(text, len(text) - len(body)), len(body))
    return None if lists is None else [GridRow(*one) for one in lists]


def _written(text: str) -> list[GridRow]:
    text = unicodedata.normalize("NFC", text).replace("\ufe0f", "")
    text = text.replace("\uff0c", ",").replace("\uff1b", ";")
    lines = {number: line.rstrip(" ") for number, line in rows(text) if not _RULE.fullmatch(line)}
    if not lines:
        return []
    delimiter = _delimiter(list(lines.values()))
    grid = []
    for number, line in lines.items():
        with within(f"line {number}"):
            grid.append(GridRow(number, _cells(line, delimiter)))
    grid = _without_titles(grid, lines)
    _remark_on_widths(grid, lines, delimiter)
    gaps = [a.line + 1 for a, b in itertools.pairwise(grid) if b.line > a.line + 1]
    if 0 < len(gaps) < len(grid) - 1 and "---" not in text:
        remark(gaps[0], "skipped a blank line; write a row of walls as #")
    return grid


def _delimiter(lines: list[str]) -> str:
    """What parts the cells of most rows: a mark, a space, or nothing if each is a character."""
    sample = lines[:200]
    marks = Counter(delimiter_of(f"x{line.rstrip()}x") for line in sample)
    unmarked = marks.pop(" ", 0)
    if marks.total() >= unmarked:
        return marks.most_common(1)[0][0]
    words = [len(line.split()) for line in sample]
    if 2 * words.count(1) > len(words) or (len(words) == 2 and words[-1] == 1):
        return ""
    # A room drawn in characters, with spaces for its pillars, has no column that is all spaces.
    drawn = len(set(words)) > 1 and len(set(map(len, sample))) == 1
    columns = ["".join(column) for column in zip(*map(str.strip, sample), strict=False)]
    return "" if drawn and not any(map(str.isspace, columns)) else " "


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter:
        return split(line, delimiter)
    line = line.rstrip()
    # A spreadsheet that holds each row in one cell may have quoted it.
    if len(line) > 2 and line[0] == line[-1] == '"':
        line = line[1:-1]
    return [character.strip() for character in line]


def _without_titles(grid: list[GridRow], lines: dict[int, str]) -> list[GridRow]:
    """Words above or below the grid are told from a row by their width, and by being no colors."""
    width = Counter(len(row.cells) for row in reversed(grid)).most_common(1)[0][0]
    rows_with = Counter(cell for row in grid for cell in set(row.cells))

    def is_title(row: GridRow) -> bool:
        cells = [cell for cell in row.cells if cell]
        strange = 2 * sum(rows_with[cell] == 1 for cell in cells) > len(cells)
        text = lines[row.line]
        # `Floor`, above rows of five capitals.
        unlike = text.istitle() and all(line.isupper() for line in lines.values() if line != text)
        misfit = unlike or len(row.cells) != width
        return strange and misfit and bool(_LOWER_CASE_WORD.search(text))

    above = list(itertools.takewhile(is_title, grid[:-1][:MAX_TITLE_ROWS]))
    grid = grid[len(above) :]
    below = list(itertools.takewhile(is_title, grid[:0:-1][:MAX_TITLE_ROWS]))
    for row in above + below:
        remark(row.line, f"skipped {quote(lines[row.line])} as a title or caption")
    return grid[: len(grid) - len(below)]


def _remark_on_widths(grid: list[GridRow], lines: dict[int, str], delimiter: str) -> None:
    """Say where a slip of the hand would move tiles, or refuse if it cannot be told which."""
    width = max(len(row.cells) for row in grid)
    short = next((row for row in grid if len(row.cells) < width), None)
    if short and delimiter == " ":
        raise InputError(
            f"line {short.line}: {len(short.cells)} cells between spaces, where another row has "
            f"{width}; write # for each wall"
        )
    # A spreadsheet writes out the empty cells at the end of a row.
    if short and not (delimiter and lines[short.line].endswith(delimiter)):
        remark(short.line, f"this row has fewer than {width} cells, so it ends in walls")
    if not delimiter:
        left = min(_indent(row.cells) for row in grid)
        if spaced := next((row for row in grid if "" in row.cells[left:]), None):
            remark(spaced.line, "read each space as a wall")


def _indent(cells: list[str]) -> int:
    return next((place for place, cell in enumerate(cells) if cell), len(cells))


def _without_headings(grid: list[GridRow]) -> list[GridRow]:
    """Take off a row that numbers the columns, and a column that numbers the rows."""
    if len(grid) < 3:
        return grid
    top, *body = grid
    if top.cells[0] in ("", "y\\x", "y/x") and _counts(top.cells[1:]):
        side = [row.cells[0] for row in body]
        if _counts(side) or _counts(side[::-1]):
            remark(top.line, "skipped the headings of the rows and columns; the last row is y = 0")
            return [GridRow(line, cells[1:]) for line, cells in body]
    # Numbers may be the colors themselves, so they are headings only above words.
    if _counts(top.cells) and top.cells[0] != "A":
        colors = {cell for row in body for cell in row.cells}
        if all(as_whole(color) is None for color in colors) and len(colors) > 2:
            remark(top.line, "skipped the numbers of the columns")
            return body
    return grid


def _counts(cells: list[str]) -> bool:
    """Whether these go 0, 1, 2, … or 1, 2, 3, … or A, B, C, …"""
    numbers = list(map(as_whole, cells))
    runs = [list(range(first, first + len(cells))) for first in (0, 1)]
    return len(cells) > 1 and (numbers in runs or cells == [*string.ascii_uppercase[: len(cells)]])
