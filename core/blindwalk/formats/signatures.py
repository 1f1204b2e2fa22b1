"""Files that no reader takes, known by how they begin, so that they can be refused by name."""

import re

from blindwalk.errors import InputError

IMAGE = "this is an image, not a text file; Blindwalk reads maps and graphs written as text"
_SPREADSHEET = "this is a spreadsheet, not a text file; save it as CSV"
_DOCUMENT = "this is a word processor's document, not a text file; save it as plain text"
_PDF = "this is a PDF, not a text file"
_DATA = "not a text file; write its contents out as text or CSV"

# The first that matches counts, so the kinds of ZIP file come before ZIP itself.
_BINARY = (
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|BM.{4}\0{4}|II\*\0|MM\0\*|RIFF.{4}WEBP|P[4-7]\s", IMAGE),
    (rb".{4}ftyp(avif|hei[cx]|mif1)", IMAGE),
    (rb"%PDF-", _PDF),
    (rb"PK\x03\x04.*(xl/|opendocument\.spreadsheet)", _SPREADSHEET),
    (rb"PK\x03\x04.*(word/|opendocument\.text)", _DOCUMENT),
    (rb"\xd0\xcf\x11\xe0", "this is a spreadsheet or another Office file; save it as CSV or text"),
    (
        rb"PK\x03\x04|PK\x05\x06|\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\(\xb5/\xfd"
        rb"|.{257}ustar",
        "this is an archive, not a text file; unpack it first",
    ),
    (rb"\x93NUMPY", f"this is a NumPy array, {_DATA}"),
    (rb"\x80[\x02-\x05]", f"this is a Python pickle, {_DATA}"),
    (rb"SQLite format 3", f"this is a database, {_DATA}"),
    (rb"PAR1", f"this is a Parquet table, {_DATA}"),
    (rb"\x89HDF|MATLAB \d", f"this is an HDF5 or MATLAB file, {_DATA}"),
)
_PROLOGUE = r"\s*(?:<\?.*?\?>\s*|<!--.*?-->\s*)*+"
_TEXT = (
    (r"%PDF-\d", _PDF),
    (r"\{\\rtf", _DOCUMENT),
    (rf"{_PROLOGUE}<(!doctype )?svg\b", IMAGE),
    (rf"{_PROLOGUE}<(!doctype )?html\b", "this is a web page; save the raw file that it shows"),
    (rf"{_PROLOGUE}<Workbook\b", _SPREADSHEET),
)


def refuse_binary(data: bytes) -> None:
    """Raise InputError if `data`, which is not plain UTF-8, is of a known kind."""
    # A ZIP file lists its members at its end.
    sample = data[:4096] + data[4096:][-4096:]
    for pattern, message in _BINARY:
        if re.match(pattern, sample, re.DOTALL):
            raise InputError(message)


def refuse_document(text: str) -> None:
    """Raise InputError if `text` is the source of a picture or a page."""
    for pattern, message in _TEXT:
        if re.match(pattern, text[:2000], re.DOTALL | re.IGNORECASE):
            raise InputError(message)
