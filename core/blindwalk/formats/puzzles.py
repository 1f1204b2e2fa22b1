"""The puzzle file, whatever kinds it holds: one JSON object, a list of them, or one a line."""

import re
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import msgspec

from blindwalk.errors import InputError
from blindwalk.formats.documents import Document, documents
from blindwalk.formats.text import Source, line_at, reading

# Unknown keys are passed over, so a key that changes the rules needs a new format, which an older
# Blindwalk will refuse. A puzzle is written in the first format that can hold it.
FORMATS = 1, 2, 3
MAX_STEPS = 1000
TOO_LONG = f"the walk is too long: the limit is {MAX_STEPS:,} steps"
MAX_TITLE = 1000
MAX_LESSON = 4000
Parsed = TypeVar("Parsed")
_LONG_WALK = re.compile(rf'"walk"\s*:\s*\[(?:\s*\[[^\]]*\]\s*,){{{MAX_STEPS + 1}}}')


def stream_documents(source: Source, read: Callable[[Document], Parsed]) -> Iterator[Parsed]:
    """What `read` makes of each object in a puzzle file, one at a time to spare memory."""
    with reading(source) as text:
        # Parsing a walk of millions of steps, only to refuse it, would take seconds.
        if long_walk := _LONG_WALK.search(text):
            raise InputError(f"line {line_at(text, long_walk.start())}: {TOO_LONG}")
        found = False
        for document in documents(text):
            found = True
            yield read(document)
        if not found:
            raise InputError("the file holds no puzzle")


def format_of(document: Document) -> int:
    """The format that `document` is in. Raises InputError unless it is one of FORMATS."""
    stated = document.value.get("format") if isinstance(document.value, dict) else None
    try:
        version = msgspec.convert(stated, int, strict=False)
    except msgspec.ValidationError:
        # Left out, or else no number, which reading the keys will report.
        version = 1
    if version not in FORMATS:
        cause = "comes from a newer Blindwalk" if version > max(FORMATS) else "does not exist"
        raise InputError(f"line {document.line_of('format')}: format {version} {cause}")
    return version


def keys_of(document: Document) -> dict[str, Any]:
    """The keys and values of `document`. It has none if it is not an object."""
    return document.value if isinstance(document.value, dict) else {}


def noted(text: str) -> msgspec.Meta:
    """A key's description, for the schema."""
    return msgspec.Meta(description=text)
