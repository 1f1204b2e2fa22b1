"""Rows of cells, however a spreadsheet or a person separated them."""

import csv
import re
from collections.abc import Iterator

from blindwalk.errors import InputError
from blindwalk.formats.text import lines

# A semicolon or tab outranks a comma, which may be a decimal point.
_DELIMITERS = "\t;|,"
_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_GUARDED = re.compile(rf"'(?={_FORMULA.pattern})")


def rows(text: str) -> Iterator[tuple[int, str]]:
    """The lines that hold any cell, less Excel's `sep=` line."""
    for number, line in lines(text):
        if not re.fullmatch(r'[\s,;|"]*|"?sep=.?"?\s*', line):
            yield number, line


def delimiter_of(line: str) -> str:
    """A space stands for any run of white space."""
    bare = re.sub(r'"[^"]*"', "x", line.strip())
    return next((mark for mark in _DELIMITERS if mark in bare), " ")


def split(line: str, delimiter: str) -> list[str]:
    """Trimmed and unquoted, without the empty cells at the end."""
    line = line.strip().replace("\t", " ").replace("\xa0", " ") if delimiter == " " else line
    if '"' not in line:
        cells = line.split(None if delimiter == " " else delimiter)
    elif line.count('"') % 2:
        raise InputError("a quotation mark is not closed")
    else:
        try:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise InputError(str(error)) from None
    cells = [cell[1:].strip() if _GUARDED.match(cell) else cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def as_text(cell: object) -> object:
    """A cell that no spreadsheet will run as a formula. `split` takes the guard off again."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell
