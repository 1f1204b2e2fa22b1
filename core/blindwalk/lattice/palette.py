"""What colors are called: in files, on screen and when typed."""

import itertools
import string
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from blindwalk.errors import InputError, quote
from blindwalk.lattice.convert import as_int
from blindwalk.lattice.notation import as_whole, listing, plain
from blindwalk.lattice.reprs import brief_repr

Name = int | str


@dataclass(frozen=True, repr=False)
class Palette:
    """The colors 0 … `size`-1 of a board or graph, and their `names`.

    A scheme's colors are their own names, so its `names` are empty.

    >>> palette = Palette.of(["red", "blue"])
    >>> palette.parse("Red"), palette.name(0), palette.label(0)
    (1, 'blue', 'B')
    """

    size: int
    names: tuple[Name, ...] = ()

    def __repr__(self) -> str:
        return brief_repr(self, "size", "names")

    @classmethod
    def of(cls, names: Iterable[Name]) -> "Palette":
        """Returns the palette of these `names`: numbers first, then words, each in order."""
        plain_names = map(as_name, set(names))
        ordered = sorted(plain_names, key=_order)
        return cls(len(ordered), tuple(ordered))

    def name(self, color: int) -> Name:
        """Returns `color` as files write it. Raises InputError if the names do not reach it."""
        color = self._require(color)
        return self.names[color] if self.names else color

    def label(self, color: int) -> str:
        """Returns `color` as the game shows it, short and safe to draw. Raises as `name` does."""
        color = self._require(color)
        return self._labels[color] if self.names else str(color)

    def find(self, text: Name) -> int | None:
        """Returns the color with this name or label, in any letter case or width, or None.

        Where names differ only in that way, the one that is spelled as `text` is meant.
        """
        if (exact := self._spellings.get(str(text))) is not None:
            return exact
        key = fold(text)
        if self.names:
            if isinstance(key, str) and key not in self._colors:
                key = fold(plain(key))
            return self._colors.get(key)
        return key if isinstance(key, int) and 0 <= key < self.size else None

    def parse(self, text: Name) -> int:
        """Returns the color whose name or label is `text`. Raises InputError if there is none."""
        color = self.find(text)
        if color is not None:
            return color
        if (meant := self.find(likeness(str(text)))) is not None:
            raise InputError(
                f"{quote(text)} is not a color of this board; is {quote(self.name(meant))} meant?"
            )
        known = listing([str(name) for name in self.names]) or f"0 to {self.size - 1}"
        raise InputError(f"{quote(text)} is not a color of this board, whose palette is {known}")

    def _require(self, color: int) -> int:
        color = as_int(color, "a color")
        if self.names and not 0 <= color < self.size:
            raise InputError(f"a color here is 0 to {self.size - 1}, not {color}")
        return color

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
    def _spellings(self) -> dict[str, int]:
        return {str(name): color for color, name in enumerate(self.names)}

    @cached_property
    def _colors(self) -> dict[Name, int]:
        return {
            fold(text): c for texts in (self._labels, self.names) for c, text in enumerate(texts)
        }


def numbered(names: Iterable[Name]) -> tuple[Palette, dict[Name, int]]:
    """The palette of these `names`, and the color that each has in it."""
    palette = Palette.of(names)
    return palette, {name: color for color, name in enumerate(palette.names)}


def as_name(name: Name) -> Name:
    """A color's name as a plain int or str, if it came from NumPy or as a whole float."""
    if isinstance(name, np.generic):
        name = name.item()
    return int(name) if isinstance(name, float) and name % 1 == 0 else name


def fold(name: Name) -> Name:
    """The form in which two spellings of one name are equal."""
    if not isinstance(name, str):
        return as_name(name)
    number = as_whole(name)
    return unicodedata.normalize("NFC", name.strip()).casefold() if number is None else number


def likeness(name: str) -> str:
    """The form in which two names that look alike are equal, though they are not one name.

    It takes no heed of letter case or width, of spacing, of characters that do not show, or of
    punctuation that would end a sentence or a clause.
    """
    if not name.isascii():
        name = "".join(c for c in plain(name) if unicodedata.category(c) != "Cf")
    return " ".join(name.casefold().split()).rstrip(" .,;:。、") or name


def lookalikes(palette: Palette) -> str | None:
    """Two of the palette's names, quoted, that a reader of files would take as one. Or None."""
    first: dict[Name, Name] = {}
    for name in palette.names:
        if (other := first.setdefault(fold(name), name)) != name:
            return f"{quote(other)} and {quote(name)}"
    return None


def _order(name: Name) -> tuple[bool, bool, Name, str]:
    """Numbers, then numbers written as text, then words. Two spellings of a word stay in order."""
    folded = fold(name)
    return isinstance(name, str), isinstance(folded, str), folded, str(name)


def _drawable(text: str) -> bool:
    return text.isascii() and text.isalnum()


def _letters() -> Iterator[str]:
    for length in itertools.count(1):
        yield from map("".join, itertools.product(string.ascii_uppercase, repeat=length))
