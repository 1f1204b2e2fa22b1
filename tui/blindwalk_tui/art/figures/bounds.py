"""Lower bounds as a shortage: too few colors leave some walk without its own sequence."""

import itertools
import math
import string
from typing import ClassVar, Self

from msgspec import structs

from blindwalk.schemes.numbers import digits
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.figures.figure import UPRIGHT, WIDTH, Confirmation, Slate
from blindwalk_tui.art.lines import Line, beside, line, padded, wrap
from blindwalk_tui.art.themes import hue

# More blocks than this along a side are drawn as a field, and not one by one.
_MOST_ACROSS = 8
_FIELD_ROWS = 10


class _Shortage(Confirmation, frozen=True):
    """`colors` is how many the player has allowed."""

    most_colors: ClassVar[int]
    colors: int = 2

    @property
    def controls(self) -> dict[int, str]:
        """Fewer colors, or more."""
        return {UPRIGHT: "fewer or more colors"}

    def nudged(self, control: int, by: int) -> Self:
        """With one color more or less."""
        return structs.replace(self, colors=min(max(1, self.colors + by), self.most_colors))

    def showing(self, answer: int) -> Self:
        """With that many colors."""
        return self.nudged(UPRIGHT, answer - self.colors)


class Blocks(_Shortage, frozen=True):
    """Theorem 1 in the plane: a walk in each 2×2 block, and the sequences dealt out to them."""

    most_colors = 99

    def lines(self) -> list[Line]:
        """The blocks, and how many are left with a twin."""
        scheme = self.clues.scheme
        across, up = (side // 2 for side in scheme.lattice.shape)
        walks, sequences = across * up, self.colors**scheme.t
        if max(across, up) > _MOST_ACROSS:
            picture = _field(sequences, walks)
        else:
            picture = self._dealt(across, up, sequences)
        verdict = line(("Every walk has its own.", "good"))
        if sequences < walks:
            verdict = line(
                glyphs.TWIN, (f" {walks - sequences:,} walks have no sequence left.", "bad")
            )
        product = "×".join([str(self.colors)] * scheme.t)
        return [
            line((f"{walks:,} blocks, with a walk in each", "dim")),
            *picture,
            (),
            line((f"Colors: {self.colors}", "key")),
            line(f"Sequences: {product} = {sequences:,}"),
            verdict,
        ]

    def _dealt(self, across: int, up: int, sequences: int) -> list[Line]:
        """Where there is room, each block is drawn with its walk: right, and then up."""
        slate, roomy = Slate(), max(across, up) <= _MOST_ACROSS // 2
        for block in range(across * up):
            down, along = divmod(block, across)
            colors = digits(block % sequences, self.colors, 2)
            first, second = ((string.ascii_uppercase[c % 26], hue(c, "lit")) for c in colors)
            if roomy:
                row, column = 3 * down, 9 * along
                slate.put(row, column, "•   ┌ ", "dim")
                slate.put(row + 1, column, "•───┘", "dim")
                slate.put(row + 1, column + 2, *first)
                slate.put(row, column + 4, *second)
                flag = row, column + 2
            else:
                slate.put(down, 5 * along, *first)
                slate.put(down, 5 * along + 1, *second)
                flag = down, 5 * along + 2
            if block >= sequences:
                slate.put(*flag, glyphs.TWIN[0], "bad")
        return slate.lines()


def _field(sequences: int, walks: int) -> list[Line]:
    """The share of the walks that have a sequence to themselves."""
    cells = WIDTH * _FIELD_ROWS
    served = min(cells, cells * sequences // walks)
    slate = Slate()
    for cell in range(cells):
        slate.put(*divmod(cell, WIDTH), *(("█", "good") if cell < served else ("&", "faint")))
    return slate.lines()


class Pairs(_Shortage, frozen=True):
    """The counting bound for turns in the plane: the walks, beside the pairs of colors."""

    most_colors = 15

    def lines(self) -> list[Line]:
        """The player adds up the walks. The figure only counts the pairs."""
        left = [padded(row, 21) for row in self._turns()]
        return beside(left, self._table(), 2)

    def _turns(self) -> list[Line]:
        shape, slate = self.clues.scheme.lattice.shape, Slate()
        pitch = 2 if shape[1] <= 4 else 1
        for node in itertools.product(*map(range, shape)):
            links = ((x > 0) + (x < side - 1) for x, side in zip(node, shape, strict=True))
            row, column = pitch * node[1], 4 * node[0]
            slate.put(row, column, str(2 * math.prod(links)), "title")
            if node[0]:
                slate.put(row, column - 3, "───", "faint")
            if node[1] and pitch > 1:
                slate.put(row - 1, column, "│", "faint")
        pairs = self.colors * (self.colors - 1)
        return [
            *wrap("Two-step walks that turn at each node", 21, "dim"),
            (),
            *slate.lines(),
            (),
            line((f"Colors: {self.colors}", "key")),
            line(f"Pairs: {self.colors}×{self.colors - 1} = {pairs}"),
        ]

    def _table(self) -> list[Line]:
        slate, pitch = Slate(), 2 if self.colors <= 8 else 1
        for color in range(self.colors):
            letter = string.ascii_uppercase[color], hue(color, "label")
            slate.put(0, pitch * (color + 1), *letter)
            slate.put(color + 1, 0, *letter)
        for first, second in itertools.product(range(self.colors), repeat=2):
            cell = ("✗", "bad") if first == second else ("■", "text")
            slate.put(first + 1, pitch * (second + 1), *cell)
        return slate.lines()
