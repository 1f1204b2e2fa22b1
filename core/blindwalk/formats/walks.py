"""Color sequences: one walk a row, or a single column that is one walk."""

import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import MAX_TITLE_ROWS, delimiter_of, rows, split
from blindwalk.formats.text import Source, reading, remark
from blindwalk.lattice.notation import as_whole
from blindwalk.lattice.palette import Palette

MAX_WALK = 100_000
_COLOR_COLUMN = re.compile(r"(edge[ _]?)?colou?rs?", re.IGNORECASE)
_WALK_COLUMN = re.compile(r"(walk|run|trial)([ _]?(id|no|number|name))?", re.IGNORECASE)
_INDEX_COLUMN = re.compile(rf"|id|index|name|{_WALK_COLUMN.pattern}", re.IGNORECASE)
_WORD = re.compile(r"(?!#.*[!?])(.*[^\W\d_]{3}|[^\W\d_]+_?\d+$)")
_Rows = Iterator[tuple[int, str]]


@dataclass(frozen=True)
class _Layout:
    """Which cells of a row hold colors, and which, if any, says whose walk they are."""

    colors: slice
    delimiter: str = ""
    walk: int | None = None


def read_walks(source: Source, palette: Palette) -> list[list[int]]:
    with reading(source) as text:
        return parse_walks(text, palette)


def parse_colors(words: Iterable[str], palette: Palette) -> list[int]:
    """A walk as typed: each word is a color's name or label, or several of them."""
    colors = []
    for word in words:
        # Typed, `4,0` is two steps. A spreadsheet's decimal comma is gone before it gets here.
        several = "," in word and as_whole(word) is not None
        if not several and (color := palette.find(word)) is not None:
            colors.append(color)
        else:
            pieces = re.split(r"[\s,;]+", word.strip("[]() "), maxsplit=MAX_WALK + 1)
            _require_length(len(pieces))
            colors += [c for piece in pieces if piece for c in _spelled(piece, palette)]
        _require_length(len(colors))
    return colors


def parse_walks(text: str, palette: Palette) -> list[list[int]]:
    # A list of lists has its walks side by side, not on rows of their own.
    text = (
        re.sub(r"\]\s*,? *\[", "]\n[", text)
        if re.match(r"\s*\[\s*\[[^\n]*\] *, *\[", text)
        else text
    )
    layout, content = _below_headings(_without_comments(rows(text), palette), palette)
    read = lru_cache(4096)(partial(_read_row, layout, palette))
    walks: list[list[int]] = []
    owners, numbers = [], []
    one_column = True
    for number, line in content:
        with within(f"line {number}"):
            owner, walk = read(line)
            if not walk:
                continue
            walks.append(walk)
            owners.append(owner)
            numbers.append(number)
            one_column = one_column and len(walk) == 1
            if one_column and owner == owners[0]:
                _require_length(len(walks))
    if not walks:
        raise InputError("no colors were found")
    if not one_column:
        return list(map(list, walks))
    if gap := next((a + 1 for a, b in itertools.pairwise(numbers) if b > a + 1), None):
        remark(gap, "no color here; the column is read on as one walk")
    runs = itertools.groupby(zip(owners, walks, strict=True), lambda row: row[0])
    return [[color for _, (color,) in run] for _, run in runs]


def _read_row(layout: _Layout, palette: Palette, line: str) -> tuple[str, list[int]]:
    row = _split(line, layout.delimiter)
    cells = row[layout.colors]
    if not cells or "" in cells:
        raise InputError("an empty cell stands where a color should")
    if layout.colors.start and not layout.delimiter and any(row[: layout.colors.start]):
        raise InputError("this row starts further left than the first; which column is first?")
    if grouped := next((c for c in cells if "," in c and re.fullmatch(r"\d+(,\d{3})+", c)), None):
        raise InputError(f"{quote(grouped)} could be one color or several")
    owner = row[layout.walk] if layout.walk is not None and layout.walk < len(row) else ""
    numbers = [cell.replace(",", ".") if as_whole(cell) is not None else cell for cell in cells]
    return owner, parse_colors(numbers, palette)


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


def _below_headings(content: _Rows, palette: Palette) -> tuple[_Layout, _Rows]:
    """Pass over any title and header, and learn from the header where the colors are."""
    skipped: list[tuple[int, str]] = []
    layout = None
    for number, line in itertools.islice(content, MAX_TITLE_ROWS):
        with within(f"line {number}"):
            cells = _split(line, "")
        if not _is_heading(cells, palette):
            for heading in skipped:
                remark(heading[0], f"skipped {quote(heading[1])} as a heading")
            indent = next(place for place, cell in enumerate([*cells, "end"]) if cell)
            return layout or _Layout(slice(indent, None)), itertools.chain(
                [(number, line)], content
            )
        delimiter = delimiter_of(line)
        named = [place for place, cell in enumerate(cells) if _COLOR_COLUMN.fullmatch(cell)]
        if len(named) == 1 and (
            delimiter != " " or len(cells) == 1 or cells[0].casefold() == "step"
        ):
            walk = next((n for n, cell in enumerate(cells) if _WALK_COLUMN.fullmatch(cell)), None)
            one = _Layout(slice(named[0], named[0] + 1), delimiter, walk)
            return one if len(cells) > 1 else _Layout(slice(0, None)), content
        indexed = delimiter != " " and len(cells) > 1 and _INDEX_COLUMN.fullmatch(cells[0])
        layout = _Layout(slice(1, None), delimiter) if indexed else None
        skipped.append((number, line))
    # Nothing but headings: the first is more likely a mistyped walk.
    return _Layout(slice(0, None)), iter(skipped[:1])


def _split(line: str, delimiter: str) -> list[str]:
    delimiter = delimiter or delimiter_of(line[: 40 * MAX_WALK])
    # Padding can multiply the separators in a row, but not this much.
    _require_length(line.rstrip(",;\t ").count(delimiter) // 4)
    return split(line, delimiter)


def _without_comments(content: _Rows, palette: Palette) -> _Rows:
    """A space must follow the #, since a spreadsheet's #N/A is an error and no comment."""
    if palette.find("#") is not None:
        return content
    return (row for row in content if "#" not in row[1] or not re.match(r"\s*#+(\s|$)", row[1]))


def _is_heading(cells: list[str], palette: Palette) -> bool:
    """Mostly words, where a walk with a typing error would be mostly colors."""
    if any(palette.find(cell) is not None for cell in cells[:1]):
        return False
    words = [word for cell in cells[:50] for word in cell.split()[:50]]
    numbers = [word for word in words if as_whole(word) is not None]
    others = [word for word in words if word not in numbers and not _is_color(word, palette)]
    enough = 2 * len(others) > len(words) or len(others) == len(numbers) == len(words) / 2
    return enough and any(map(_WORD.match, others))


def _is_color(word: str, palette: Palette) -> bool:
    try:
        return bool(_spelled(word, palette))
    except InputError:
        return False
