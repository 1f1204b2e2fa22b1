"""Bytes to text. Every file that a user brings is decoded here, and nowhere else."""

import codecs
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from os import PathLike
from pathlib import Path

from blindwalk.errors import InputError, warn, within
from blindwalk.formats.signatures import refuse_binary, refuse_document

MAX_BYTES = 64 * 2**20
# Parsed XML or GML takes up to thirty times its size.
MAX_MARKUP = 8 * 2**20
# `-` is standard input.
Source = str | PathLike[str]
# Given a file that is not UTF-8, read as Latin-1, returns the encoding that it declares, if any.
CodePage = Callable[[str], str | None]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_name: ContextVar[str] = ContextVar("name", default="input")


@contextmanager
def reading(
    source: Source,
    limit: int = MAX_BYTES,
    may_be_empty: bool = False,
    code_page: CodePage | None = None,
) -> Iterator[str]:
    """The file's text, with `\\n` line ends. Errors and remarks in the block name the file."""
    name = "standard input" if source == "-" else str(source)
    token = _name.set(name)
    try:
        with within(name):
            text = _unfenced(decode(_read(source, limit), code_page))
            if not (may_be_empty or (text and not text.isspace())):
                raise InputError("the file is empty")
            yield text
    finally:
        _name.reset(token)


def remark(where: int | str, message: str) -> None:
    """Tell the user of an assumption made at a line, or a named place, of the file being read."""
    warn(f"{_name.get()}: {f'line {where}' if isinstance(where, int) else where}: {message}")


class Remarks:
    """Makes each remark once, where a file may give cause for it on every line."""

    def __init__(self) -> None:
        self._made: set[str] = set()

    def once(self, where: int | str, message: str) -> None:
        """As `remark`, unless this message has been given."""
        if message not in self._made:
            self._made.add(message)
            remark(where, message)


def decode(data: bytes, code_page: CodePage | None = None) -> str:
    """The text in `data`, with `\\n` line ends. What is not text is refused, by name if known."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and 0 in data[:512]:
        refuse_binary(data)
        if 0 in data[:200]:
            encoding = _unmarked_encoding(data[:200])
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            line = len(_unify(data[: error.start].decode(encoding, "replace")).split("\n"))
            raise InputError(f"line {line}: broken {encoding.upper()} text") from None
        refuse_binary(data)
        declared = code_page(data.decode("latin-1")) if code_page else None
        text = _as_declared(data, declared) if declared else _western(data, error.start)
    # Ctrl-Z ends a file typed at a DOS prompt.
    text = _unify(text).replace("\ufeff", "").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(f"line {line_at(text, text.index(chr(0)))}: this is not text")
    refuse_document(text)
    return text


def require_size(text: str, kind: str) -> None:
    """Raise InputError if `text`, which is markup of this `kind`, is too long to parse."""
    if len(text) > MAX_MARKUP:
        raise InputError(
            f"too large for {kind}: the limit is {MAX_MARKUP // 2**20} MiB; use a CSV edge list"
        )


def lines(text: str, filler: str = "") -> Iterator[tuple[int, str]]:
    """The lines that hold more than white space and `filler`, numbered from 1."""
    number, place = 1, 0
    for match in re.finditer(rf"[^\s{filler}][^\n]*", text):
        number += text.count("\n", place, match.start())
        place = match.end()
        yield number, text[text.rfind("\n", 0, match.start()) + 1 : place]


def line_at(text: str, index: int) -> int:
    """The number of the line that holds `text[index]`."""
    return text.count("\n", 0, index) + 1


def _read(source: Source, limit: int) -> bytes:
    try:
        if source == "-":
            data = sys.stdin.buffer.read(limit + 1) if sys.stdin else b""
        else:
            with Path(source).open("rb") as file:
                data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError((getattr(error, "strerror", "") or "not a file name").lower()) from None
    if len(data) > limit:
        raise InputError(f"the file is too large: the limit is {limit // 2**20} MiB")
    return data


def _unfenced(text: str) -> str:
    """Text copied from Markdown, less the two lines of backticks. Its lines keep their numbers."""
    opening = re.match(r"(\s*+)```\w*+ *+(?=\n)", text)
    if opening is None or not text.rstrip().endswith("\n```"):
        return text
    return opening[1] + text[opening.end() :].rstrip().removesuffix("```")


def _unmarked_encoding(start: bytes) -> str:
    """The encoding of bytes with no byte order mark, told by where their zero bytes fall."""
    if len(start) % 4 == 0:
        if not any(start[3::4]) and max(start[2::4]) <= 1 and any(start[0::4]):
            return "utf-32-le"
        if not any(start[0::4]) and max(start[1::4]) <= 1 and any(start[3::4]):
            return "utf-32-be"
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) * 4 < len(start) or min(even, odd) * 4 > max(even, odd):
        raise InputError("this is not a text file; save it as plain text or CSV")
    return "utf-16-be" if even > odd else "utf-16-le"


def _unify(text: str) -> str:
    for ending in "\r\r\n", "\r\n", "\r", "\x85", "\u2028":
        text = text.replace(ending, "\n")
    return text


def _as_declared(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except (LookupError, ValueError):
        raise InputError(f"it cannot be read as {encoding[:40]}; save it as UTF-8") from None


def _western(data: bytes, first: int) -> str:
    """Read bytes as Western text, if they look like it.

    Nothing marks a code page. Western text has its accents one or two at a time.
    """
    foreign = re.search(rb"[\xc0-\xff]{3}|[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", data)
    line = _unify(data[: foreign.start() if foreign else first].decode("latin-1")).count("\n") + 1
    if foreign or re.search(rb"[\xc2\xc3][\x80-\xbf]", data):
        raise InputError(f"line {line}: the code page cannot be told; save the file as UTF-8")
    remark(line, "not UTF-8, so read as Windows-1252")
    return data.decode("cp1252")
