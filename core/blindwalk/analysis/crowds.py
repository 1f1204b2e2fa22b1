"""Candidates that fill a good part of a large board, as an int with one bit for each rank."""

from functools import cached_property

import numpy as np
from msgspec import Struct, field

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Mask, Ranks

_FEWEST = 2000


def is_crowd(board: Board, walkers: int) -> bool:
    """Whether so many walkers are quicker to follow as a `Crowd` than as ranks."""
    return walkers > _FEWEST and walkers > board.lattice.size // 8


class Crowd(Struct, frozen=True, eq=False, dict=True):
    """Walkers on a board. A step is an AND and a shift for each move."""

    board: Board
    bits: int
    # For each color met on this walk, the ranks from which each move shows it. Only a common
    # color leaves a crowd, so these are few.
    _tails: dict[int, list[int]] = field(default_factory=dict)

    @classmethod
    def of(cls, board: Board, ranks: Ranks) -> "Crowd":
        """The crowd on these ranks."""
        mask = np.zeros(board.lattice.size, bool)
        mask[ranks] = True
        return cls(board, _bits(mask))

    @cached_property
    def count(self) -> int:
        """The number of walkers."""
        return self.bits.bit_count()

    def ranks(self) -> Ranks:
        """The walkers' ranks, ascending."""
        data = self.bits.to_bytes(self.bits.bit_length() // 8 + 1, "little")
        bits = np.unpackbits(np.frombuffer(data, np.uint8), bitorder="little")
        return np.flatnonzero(bits.view(bool))

    def follow(self, color: int) -> "Crowd":
        """The crowd after each walker has followed every edge of this color."""
        board, reached = self.board, 0
        if not 0 <= color < board.palette.size:
            return Crowd(board, 0)
        if color not in self._tails:
            self._tails[color] = [_bits(colors == color) for colors in board.exits]
        for move, tails in enumerate(self._tails[color]):
            moving = self.bits & tails
            if move == board.portal_move:
                reached |= Crowd.of(board, board.heads(Crowd(board, moving).ranks(), move)).bits
            else:
                shift = board.lattice.shifts[move]
                reached |= moving << shift if shift > 0 else moving >> -shift
        return Crowd(board, reached, self._tails)


def _bits(mask: Mask) -> int:
    return int.from_bytes(np.packbits(mask, bitorder="little").tobytes(), "little")
