"""Rows of cells, however a spreadsheet or a person separated them."""

import csv
import itertools
import re
from collections.abc import Iterator

from blindwalk.errors import InputError
from blindwalk.formats.text import lines

# How far down a table its header is looked for.
MAX_TITLE_ROWS = 20
# A semicolon or tab outranks a comma, which may be a decimal point.
_DELIMITERS = "\t;|,"
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_GUARDED = re.compile(rf"'(?={_FORMULA.pattern})")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_QUOTED_CELL = re.compile(r'(?:^|(?<=[\s,;|]))"(?:[^"]|"")*+("?)')
_NUMPY_SCALAR = re.compile(r"""\bnp\.\w{1,12}\(([-+.\w]+|'[^']*'|"[^"]*")\)""")
_LINES_IN_A_CELL = 50


def rows(text: str) -> Iterator[tuple[int, str]]:
    """The lines that hold any cell, less Excel's `sep=` line. A quoted cell may span lines."""
    content = lines(text, ',;|"')
    for number, line in content:
        if '"' in line and _is_open(line):
            for _, more in itertools.islice(content, _LINES_IN_A_CELL):
                if not _is_open(line := f"{line} {more}"):
                    break
        if not is_sep_line(line):
            yield number, line


def is_sep_line(line: str) -> bool:
    """Whether this is the line, such as `sep=;`, that tells Excel the delimiter."""
    return "sep=" in line and bool(re.fullmatch(r'"?sep=.?"?\s*', line))


def _is_open(line: str) -> bool:
    return line.count('"') % 2 == 1 and not all(_QUOTED_CELL.findall(line))


def delimiter_of(line: str) -> str:
    """The delimiter between a table's cells. A space stands for any run of white space."""
    bare = re.sub(r'"[^"]*"', "x", line.strip()) if '"' in line else line.strip()
    return next((mark for mark in _DELIMITERS if mark in bare), " ")


def split(line: str, delimiter: str, padding: bool = False) -> list[str]:
    """A line's cells, trimmed and unquoted. Empty ones at the end are kept only with `padding`."""
    line = line.strip().replace("\t", " ").replace("\xa0", " ") if delimiter == " " else line
    if '"' not in line:
        cells = line.split(None if delimiter == " " else delimiter)
    elif _is_open(line):
        raise InputError("a quotation mark is not closed")
    else:
        try:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise InputError(str(error)) from None
    cells = [cell[1:].strip() if _GUARDED.match(cell) else cell.strip() for cell in cells]
    while cells and not (cells[-1] or padding):
        cells.pop()
    return cells


def without_numpy_types(text: str) -> str:
    """The text with NumPy's wrappers taken off its numbers.

    NumPy prints 3 as `np.int64(3)` inside a Python list, tuple or dictionary.
    """
    return _NUMPY_SCALAR.sub(r"\1", text) if "np." in text else text


def as_text(cell: object) -> object:
    """A cell that no spreadsheet runs, nor any terminal. `split` takes the `'` off again."""
    if not isinstance(cell, str):
        return cell
    text = _CONTROL.sub(lambda control: ascii(control[0])[1:-1], cell)
    return f"'{text}" if _FORMULA.match(text) else text
