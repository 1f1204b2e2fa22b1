"""What colors are called: in files, on screen and when typed."""

import itertools
import string
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from blindwalk.errors import InputError, quote
from blindwalk.lattice.notation import as_whole, listing

Name = int | str


@dataclass(frozen=True)
class Palette:
    """The colors 0 … size-1. A scheme's colors are their own names; other boards name theirs."""

    size: int
    names: tuple[Name, ...] = ()

    @classmethod
    def of(cls, names: Iterable[Name]) -> "Palette":
        ordered = sorted(set(names), key=lambda name: (isinstance(name, str), fold(name)))
        return cls(len(ordered), tuple(ordered))

    def name(self, color: int) -> Name:
        """The color as files write it."""
        return self.names[color] if self.names else color

    def label(self, color: int) -> str:
        """The color as the game shows it: always short, and safe to draw."""
        return self._labels[color] if self.names else str(color)

    def find(self, text: Name) -> int | None:
        """The color with this name or label, in any letter case."""
        key = fold(text)
        if self.names:
            return self._colors.get(key)
        return key if isinstance(key, int) and 0 <= key < self.size else None

    def parse(self, text: Name) -> int:
        color = self.find(text)
        if color is not None:
            return color
        known = listing([str(name) for name in self.names]) or f"0 to {self.size - 1}"
        raise InputError(f"{quote(text)} is not a color of this board, whose palette is {known}")

    @cached_property
    def _labels(self) -> tuple[str, ...]:
        if self.size <= 4 and self.names == tuple(range(self.size)):
            # Letters, so that a few colors are not mistaken for coordinates.
            return tuple("ABCD"[: self.size])
        short = all(isinstance(n, int) or (len(n) <= 3 and _drawable(n)) for n in self.names)
        taken = {fold(name) for name in self.names}
        labels = []
        spare = _letters()
        for name in self.names:
            text = str(name)
            if not (short or isinstance(name, int) or (len(text) == 1 and _drawable(text))):
                initial = [text[:1].upper()] if _drawable(text[:1]) else []
                text = next(x for x in itertools.chain(initial, spare) if fold(x) not in taken)
                taken.add(fold(text))
            labels.append(text)
        return tuple(labels)

    @cached_property
    def _colors(self) -> dict[Name, int]:
        return {
            fold(text): c for texts in (self._labels, self.names) for c, text in enumerate(texts)
        }


def fold(name: Name) -> Name:
    """The form in which two spellings of one name are equal."""
    if not isinstance(name, str):
        return int(name)
    number = as_whole(name)
    return unicodedata.normalize("NFC", name.strip()).casefold() if number is None else number


def _drawable(text: str) -> bool:
    return text.isascii() and text.isalnum()


def _letters() -> Iterator[str]:
    for length in itertools.count(1):
        yield from map("".join, itertools.product(string.ascii_uppercase, repeat=length))
