"""JSON text to checked structures, with errors that name the line."""

import json
import re
import sys
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import msgspec
import numpy as np

from blindwalk.errors import InputError, quote
from blindwalk.formats.text import line_at, remark

MAX_NESTING = 32
Converted = TypeVar("Converted", bound=msgspec.Struct)
_SPACE = re.compile(r"\s*")
_ESCAPE = re.compile(r"\\(?:\\|ud[89ab]\w\w\\ud[c-f]\w\w|(ud[89a-f]\w\w))", re.IGNORECASE)
_NOT_BRACKETS = bytes(byte for byte in range(256) if byte not in b'[]{}"')


class Document(msgspec.Struct):
    """A JSON value, and where it stands in its file."""

    value: Any
    line: int
    text: str

    def convert(self, kind: type[Converted]) -> Converted:
        """The value as an instance of a model.

        Keys are read in any letter case, and null is the same as a key left out.
        """
        try:
            converted = msgspec.convert(self.value, kind, strict=False)
        except msgspec.ValidationError as error:
            cause, _, path = str(error).partition(" - at `$")
            keys = re.findall(r"\.(\w+)", path)
            place = f" in {quote(path.strip('.`'))}" if path else ""
            cause = cause[:1].lower() + cause[1:].replace("`", "")
            raise InputError(f"line {self.line_of(*keys)}: {cause[:120]}{place}") from None
        self._remark_unknown(self.value, converted)
        return converted

    def line_of(self, *keys: str) -> int:
        """The line of a nested key, or of the nearest key above it."""
        place = 0
        for key in keys:
            found = re.compile(rf'"\s*{re.escape(key)}\s*"\s*:', re.I).search(self.text, place)
            place = found.start() if found else place
        return self.line + line_at(self.text, place) - 1

    def _remark_unknown(self, value: dict[str, Any], converted: msgspec.Struct) -> None:
        for key, inner in value.items():
            if key not in converted.__struct_encode_fields__:
                if not key.startswith("$"):
                    remark(self.line_of(key), f"ignored the unknown key {quote(key)}")
            elif isinstance(part := getattr(converted, key, None), msgspec.Struct):
                self._remark_unknown(inner, part)
            elif isinstance(part, list) and part and isinstance(part[0], msgspec.Struct):
                keys = (key for item in inner if isinstance(item, dict) for key in item)
                self._remark_unknown(dict.fromkeys(keys), part[0])


def documents(
    text: str, compact: Callable[[dict[str, Any]], object] = lambda found: found
) -> Iterator[Document]:
    """Each value of a JSON file, of a JSON Lines file, or of a list at the top of either.

    `compact` may trade each object for something smaller, as soon as it is read.
    """
    # The start first, so that a huge file of brackets is refused at once.
    _require_shallow(text[:100_000])
    _require_shallow(text)
    # JSON can spell half a surrogate pair, which nothing can print or store.
    text = _ESCAPE.sub(lambda escape: r"\ufffd" if escape[1] else escape[0], text)
    decoder = json.JSONDecoder(
        object_pairs_hook=lambda pairs: compact(_object(pairs)), parse_float=_number
    )
    place, counted, line, in_list = 0, 0, 1, False
    while (place := _skip(text, place)) < len(text):
        if text[place] in (",]" if in_list else "["):
            in_list, place = text[place] != "]", place + 1
            continue
        line, counted = line + text.count("\n", counted, place), place
        try:
            value, end = decoder.raw_decode(text, place)
        except json.JSONDecodeError as error:
            cause = error.msg.removesuffix(" at").removesuffix(" starting").lower()
            cause = "it should start with {" if error.pos == place else cause
            raise InputError(f"line {error.lineno}: not valid JSON: {cause}") from None
        except ValueError as error:
            cause = str(error) if isinstance(error, InputError) else "a number is far too long"
            raise InputError(f"line {line}: {cause}") from None
        yield Document(value, line, text[place:end])
        place = end
    if in_list:
        raise InputError(f"line {line_at(text, len(text.rstrip()))}: the list is not closed")


def _skip(text: str, place: int) -> int:
    space = _SPACE.match(text, place)
    return space.end() if space else place


def _require_shallow(text: str) -> None:
    data = text.encode(errors="replace").replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = np.frombuffer(data.translate(None, _NOT_BRACKETS), np.uint8)
    quoted = np.logical_xor.accumulate(marks == ord('"'))
    opens, closes = (((marks | 32) == ord(brace)) & ~quoted for brace in "{}")
    if (
        np.cumsum(opens.view(np.int8) - closes.view(np.int8), dtype=np.int32).max(initial=0)
        > MAX_NESTING
    ):
        raise InputError(f"the JSON is nested too deeply: the limit is {MAX_NESTING} levels")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        name = sys.intern(key.strip().lower())
        if value is not None:
            if name in found and found[name] != value:
                raise InputError(f"the key {quote(key)} is given twice")
            found[name] = value
    return found


def _number(text: str) -> int | float:
    whole, _, fraction = text.partition(".")
    return int(whole) if fraction and not fraction.strip("0") else float(text)
