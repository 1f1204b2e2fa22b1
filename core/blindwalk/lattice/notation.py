"""Numbers, shapes and nodes as people type them, and counts and lists as they read them."""

import re
import unicodedata

from blindwalk.errors import InputError, quote
from blindwalk.lattice.geometry import Node

# "1.000" is left out: half the world reads it as a thousand.
_WHOLE = re.compile(r"([+-]?[0-9]{1,40})(?:[.,](?:0{1,2}|0{4,}))?")
_SCIENTIFIC = re.compile(r"([+-]?[0-9])(?:\.([0-9]{1,40}))?[eE]\+([0-9]{1,2})")


def plain(text: str) -> str:
    """The text trimmed, with full-width digits, no-break spaces and minus signs as ASCII."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
    return text.strip()


def as_whole(text: str) -> int | None:
    """3 for `3`, `3.0`, `3,0` or `3.0e+00`; None for what is not plainly a whole number."""
    text = plain(text)
    if match := _WHOLE.fullmatch(text):
        return int(match[1])
    if match := _SCIENTIFIC.fullmatch(text):
        decimals, power = match[2] or "", int(match[3])
        # With fewer decimals than that, a spreadsheet may have rounded the number.
        if len(decimals) >= power and not decimals[power:].strip("0"):
            return int(match[1] + decimals[:power])
    return None


def _wholes(text: str, separators: str) -> tuple[int, ...] | None:
    parts = re.split(rf"[{separators}]", plain(text).strip("()[] "))
    numbers = [as_whole(word) for part in parts for word in part.split() or [""]]
    return None if None in numbers else tuple(n for n in numbers if n is not None)


def as_numbers(text: str) -> tuple[int, ...] | None:
    """Whole numbers between commas, semicolons or spaces, in brackets or not."""
    return _wholes(text, ",;")


def parse_node(text: str) -> Node:
    """The coordinates in `4,2` or `(4 2)`. Raises InputError for other text."""
    node = as_numbers(text)
    if node is None:
        raise InputError(f"{quote(text)} is not a node; write its coordinates, like 4,2")
    return node


def spell_node(node: Node) -> str:
    """A node as the player types it: `4,2`."""
    return ",".join(map(str, node))


def parse_shape(text: str) -> tuple[int, ...]:
    """The sides in `9x9` or `5,6,7`. Raises InputError for other text."""
    shape = _wholes(text, "xX×*" if re.search("[xX×*]", text) else ",;")
    if shape is None:
        raise InputError(f"{quote(text)} is not a shape; write its sides, like 9x9 or 5x6x7")
    return shape


def count(number: int, noun: str) -> str:
    """A number with its noun: `1 step`, `1,200 steps`."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def in_a_row(names: list[str]) -> str:
    """The names between spaces, or between commas if any has a space in it."""
    return (", " if any(" " in name for name in names) else " ").join(names)


def listing(items: list[str], most: int = 8) -> str:
    """The first few items, and how many were left out."""
    shown = " ".join(items[:most])
    return shown if len(items) <= most else f"{shown} and {len(items) - most:,} more"
