"""Color sequences: one walk to a row or to a list, or one step to a row."""

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from msgspec import Struct

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.cells import MAX_TITLE_ROWS, delimiter_of, rows, split
from blindwalk.formats.sequences.bracketed import LIST_START, innermost_lists
from blindwalk.formats.sequences.columns import StepRow, gathered
from blindwalk.formats.sequences.unread import ForgivingPalette
from blindwalk.formats.text import Remarks, Source, line_at, reading, remark
from blindwalk.lattice.notation import as_whole, plain
from blindwalk.lattice.palette import Palette, likeness

MAX_WALK = 100_000
_COLOR_COLUMN = re.compile(r"(edge[ _]?)?colou?rs?", re.IGNORECASE)
_WALK = "(walk|run|trial|walker|agent|robot|episode|track|trajectory)"
_WALK_COLUMN = re.compile(rf"{_WALK}([ _]?(id|no|number|name))?", re.IGNORECASE)
_ONE_WALK_COLUMN = re.compile(rf"{_WALK}[ _]?(\d+|[a-z])", re.IGNORECASE)
_SEEN_COLUMN = re.compile("label|symbol|observation|seen", re.IGNORECASE)
_ID_COLUMN = re.compile("id|name", re.IGNORECASE)
_STEP_COLUMN = re.compile(r"step([ _]?(no|number))?", re.IGNORECASE)
_INDEX_COLUMN = re.compile(rf"|id|index|name|{_WALK_COLUMN.pattern}", re.IGNORECASE)
# The last three are the full-width comma and semicolon, and the ideographic comma.
_BETWEEN_COLORS = re.compile(r"[\s,;\uff0c\uff1b\u3001]+")
_THOUSANDS = re.compile(r"\d+([,\uff0c]\d{3})+")
_WORD = re.compile(r"(?!#.*[!?])(.*[^\W\d_]{3}|[^\W\d_]+_?\d+$)")
_Rows = Iterator[tuple[int, str]]


class _Columns(Struct, frozen=True):
    """Which cells of a row hold colors, and which, if any, name their walk and number their step.

    `width` is how many cells a row may have, where more would be colors lost. `side_by_side` is
    the number of walks, where each has a column of its own.
    """

    colors: slice
    delimiter: str = ""
    walk: int | None = None
    walk_is_guessed: bool = False
    step: int | None = None
    width: int = 0
    side_by_side: int = 0


def read_walks(source: Source, palette: Palette) -> list[list[int]]:
    """The walks in a file, each as colors of `palette`."""
    with reading(source) as text:
        return parse_walks(text, palette)


def parse_colors(words: Iterable[str], palette: Palette) -> list[int]:
    """A walk as typed: each word is a color's name or label, or several of them."""
    colors = []
    for word in words:
        # Typed, `4,0` is two steps. A spreadsheet's decimal comma is gone before it gets here.
        several = "," in plain(word) and as_whole(word) is not None
        if not several and (color := palette.find(word)) is not None:
            colors.append(color)
        else:
            pieces = _BETWEEN_COLORS.split(word.strip("[]() "), maxsplit=MAX_WALK + 1)
            _require_length(len(pieces))
            colors += [c for piece in pieces if piece for c in _spelled(piece, palette)]
        _require_length(len(colors))
    return colors


def parse_walks(text: str, palette: Palette) -> list[list[int]]:
    """As `read_walks`, from the file's text."""
    if re.match(r'\s*+(\[\s*+)?\{\s*+["\']', text):
        raise InputError("this is a JSON object; give the walks as lists, like [[1, 6], [4, 11]]")
    walks = _listed_walks(text, palette)
    if walks is None:
        walks = _table_walks(text, palette)
    if not walks:
        raise InputError("no colors were found")
    _require_length(max(map(len, walks)))
    return walks


def _listed_walks(text: str, palette: Palette) -> list[list[int]] | None:
    """The walks of a text that is all lists in brackets, below any title."""
    start = LIST_START.search(text, 0, 2000)
    if start is None or any(re.search(r"[][()]", str(name)) for name in palette.names):
        return None
    titles = list(_without_comments(rows(text[: start.start()]), palette))
    if not all(_is_heading(line.split(), palette) for _, line in titles):
        return None
    lists = innermost_lists(text[start.start() :], line_at(text, start.start()), MAX_WALK)
    if lists is None:
        return None
    _remark_skipped(titles)
    walks = []
    remarks = Remarks()
    for number, items in lists:
        with within(f"line {number}"):
            _require_length(len(items))
            parts = [parse_colors([item], palette) for item in items]
        if len(lists) == 1 and len(parts) > 1 and min(map(len, parts)) > 1:
            remark(number, "each item holds several colors, so each is read as a walk")
            return parts
        if not any(parts):
            remarks.once(number, "skipped this empty list, and any like it")
            continue
        walks.append([color for part in parts for color in part])
    if len(walks) > 1 and max(map(len, walks)) == 1:
        remark(lists[0][0], "every list holds one color, so they are read as a column: one walk")
        return [[color for (color,) in walks]]
    return walks


def _table_walks(text: str, palette: Palette) -> list[list[int]]:
    layout, content = _below_headings(_without_comments(rows(text), palette), palette)
    if layout.side_by_side:
        return _columns(layout, palette, content)
    read = lru_cache(4096)(partial(_read_row, layout, palette))
    walks: list[list[int]] = []
    steps: list[StepRow] = []
    lengths: Counter[str] = Counter()
    for number, line in content:
        with within(f"line {number}"):
            walk, owner, place = read(line)
            if not walk:
                continue
            walks.append(walk)
            if len(walk) == 1 and len(steps) + 1 == len(walks):
                steps.append(StepRow(number, walk[0], owner, place))
                # A walk that is too long is refused before the rest is read.
                if place in ("0", "1"):
                    lengths[owner] = 0
                if owner or layout.walk is None:
                    lengths[owner] += 1
                    _require_length(lengths[owner])
    if not steps or len(steps) < len(walks):
        return list(map(list, walks))
    if layout.walk_is_guessed:
        owners = {step.owner for step in steps}
        if len(owners) == len(steps):
            steps = [step._replace(owner="") for step in steps]
        elif len(owners) > 1:
            remark(steps[0].line, "values repeat in the column of ids, so each is read as a walk")
    return gathered(steps)


def _columns(layout: _Columns, palette: Palette, content: _Rows) -> list[list[int]]:
    """One walk to a column. A shorter walk leaves its lower cells empty."""
    walks: list[list[int]] = [[] for _ in range(layout.side_by_side)]
    for step, (number, line) in enumerate(content):
        with within(f"line {number}"):
            _require_length(step + 1)
            cells = _split(line, layout.delimiter)[layout.colors]
            if len(cells) > len(walks):
                raise InputError(f"{len(cells)} colors under {len(walks)} walks")
            for walk, cell in zip(walks, cells, strict=False):
                if cell and len(walk) < step:
                    raise InputError("an empty cell above stands where a color should")
                if cell:
                    walk.append(palette.parse(cell))
    return [walk for walk in walks if walk]


def _read_row(layout: _Columns, palette: Palette, line: str) -> tuple[list[int], str, str]:
    """The row's colors, and what it has for the walk's name and the step's number."""
    row = _split(line, layout.delimiter)
    cells = row[layout.colors]
    if not cells or "" in cells:
        raise InputError("an empty cell stands where a color should")
    if layout.colors.start and not layout.delimiter and any(row[: layout.colors.start]):
        raise InputError("this row starts further left than the first; which column is first?")
    if grouped := next(filter(_THOUSANDS.fullmatch, cells), None):
        raise InputError(f"{quote(grouped)} could be one color or several")
    if layout.width and any(row[layout.width :]):
        raise InputError(f"{len(row)} cells under {layout.width} columns; quote any commas")
    owner, place = (
        row[column] if column is not None and column < len(row) else ""
        for column in (layout.walk, layout.step)
    )
    numbers = [cell.replace(",", ".") if as_whole(cell) is not None else cell for cell in cells]
    return parse_colors(numbers, palette), owner, place


def _spelled(piece: str, palette: Palette) -> list[int]:
    """One color, or one-letter labels run together, as in ABBA."""
    if palette.find(piece) is None and _is_letters(piece):
        _require_length(len(piece))
        forgiven = isinstance(palette, ForgivingPalette) and palette.is_run(piece)
        if forgiven or _is_color(piece, palette):
            return list(map(palette.parse, piece))
    return [palette.parse(piece)]


def _is_letters(word: str) -> bool:
    """A `?` among them is a color that was not read."""
    return word.replace("?", "x").isalpha()


def _require_length(steps: int) -> None:
    if steps > MAX_WALK:
        raise InputError(f"the walk is too long: the limit is {MAX_WALK:,} steps")


def _below_headings(content: _Rows, palette: Palette) -> tuple[_Columns, _Rows]:
    """Pass over any title and header, and learn from the header where the colors are."""
    skipped: list[tuple[int, str]] = []
    layout = None
    for number, line in itertools.islice(content, MAX_TITLE_ROWS):
        with within(f"line {number}"):
            cells = _split(line, "")
        if not _is_heading(cells, palette):
            _remark_skipped(skipped)
            indent = next(place for place, cell in enumerate([*cells, "end"]) if cell)
            return layout or _Columns(slice(indent, None)), itertools.chain(
                [(number, line)], content
            )
        delimiter = delimiter_of(line)
        with within(f"line {number}"):
            named = _named_columns(cells, delimiter)
        if named:
            _remark_skipped(skipped)
            return named, content
        indexed = delimiter != " " and len(cells) > 1 and _INDEX_COLUMN.fullmatch(cells[0])
        layout = _Columns(slice(1, None), delimiter) if indexed else None
        skipped.append((number, line))
    # Nothing but headings: the first is more likely a mistyped walk.
    return _Columns(slice(0, None)), iter(skipped[:1])


def _named_columns(cells: list[str], delimiter: str) -> _Columns | None:
    """The layout under a header that names one column of colors, or a column for each walk."""

    def columns(name: re.Pattern[str]) -> list[int]:
        return [place for place, cell in enumerate(cells) if name.fullmatch(cell)]

    colors, walks, steps = map(columns, (_COLOR_COLUMN, _WALK_COLUMN, _STEP_COLUMN))
    numbered = columns(_ONE_WALK_COLUMN)
    if len(numbered) > 1 and numbered == list(range(numbered[0], len(cells))) and numbered[0] < 2:
        return _Columns(slice(numbered[0], None), delimiter, side_by_side=len(numbered))
    # A column of step numbers leaves one cell a row for the color.
    if steps and not colors and delimiter != " " and not any(map(as_whole, cells)):
        colors = columns(_SEEN_COLUMN)
        if len(colors) != 1:
            raise InputError("there is no color column beside the steps; head one with color")
    if len(colors) != 1:
        return None
    if len(cells) == 1:
        return _Columns(slice(0, None))
    # Between spaces, these could be the words of a title.
    if delimiter == " " and steps[:1] != [0] and len(colors + walks + steps) < len(cells):
        return None
    owners = walks or columns(_ID_COLUMN)
    return _Columns(
        slice(colors[0], colors[0] + 1),
        delimiter,
        walk=owners[0] if owners else None,
        walk_is_guessed=not walks,
        step=steps[0] if steps else None,
        width=len(cells) if colors[0] == len(cells) - 1 else 0,
    )


def _remark_skipped(headings: list[tuple[int, str]]) -> None:
    for number, line in headings:
        remark(number, f"skipped {quote(line)} as a heading")


def _split(line: str, delimiter: str) -> list[str]:
    delimiter = delimiter or delimiter_of(line[: 40 * MAX_WALK])
    # Padding can multiply the separators in a row, but not this much.
    _require_length(line.rstrip(",;\t ").count(delimiter) // 4)
    return split(line, delimiter)


def _without_comments(content: _Rows, palette: Palette) -> _Rows:
    """The rows less their comments.

    A space must follow the #, since a spreadsheet's #N/A is none.
    """
    if palette.find("#") is not None:
        return content
    return (row for row in content if "#" not in row[1] or not re.match(r"\s*#+(\s|$)", row[1]))


def _is_heading(cells: list[str], palette: Palette) -> bool:
    """Whether a row is a heading: mostly words, where a mistyped walk would be mostly colors."""
    if any(palette.find(cell) is not None for cell in cells[:1]):
        return False
    words = [word for cell in cells[:50] for word in cell.split()[:50]]
    if all(_looks_like_colors(word, palette) for word in words):
        return False
    numbers = [word for word in words if as_whole(word) is not None]
    others = [word for word in words if word not in numbers and not _is_color(word, palette)]
    enough = 2 * len(others) > len(words) or len(others) == len(numbers) == len(words) / 2
    return enough and any(map(_WORD.match, others))


def _looks_like_colors(word: str, palette: Palette) -> bool:
    """Whether a cell seems meant as colors.

    `red.` does, so that it is refused and not passed over.
    """
    # A colon marks a heading, whatever its word.
    if plain(word).endswith(":"):
        return False
    pieces = _BETWEEN_COLORS.split(likeness(word), maxsplit=50)[:50]
    return all(_is_color(piece, palette) for piece in pieces)


def _is_color(word: str, palette: Palette) -> bool:
    """Whether it is a color, or one-letter labels run together."""
    if palette.find(word) is not None:
        return True
    return _is_letters(word) and all(palette.find(letter) is not None for letter in set(word))
