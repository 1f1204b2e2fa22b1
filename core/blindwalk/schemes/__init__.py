"""Colorings by formula, each with its decoder."""

import math
from collections.abc import Sequence

from blindwalk.errors import choose
from blindwalk.lattice.board import Board
from blindwalk.schemes.color2 import Color2
from blindwalk.schemes.colord import ColorD
from blindwalk.schemes.corner import Corner
from blindwalk.schemes.mod3 import Mod3
from blindwalk.schemes.residue import Residue
from blindwalk.schemes.scheme import Scheme
from blindwalk.schemes.undircolor import UndirColor

SCHEMES: dict[str, type[Scheme]] = {
    kind.name: kind for kind in (Color2, ColorD, Residue, Mod3, UndirColor, Corner)
}


def make_scheme(name: str, shape: Sequence[int], t: int | None = None) -> Scheme:
    """Returns the `Scheme` of this `name` on a lattice of this `shape`.

    The names are color2, colord, residue, mod3, undircolor and corner. `t` is how many directions
    (undirected: axes) a walk must span to be decoded, and defaults to the most. Raises InputError
    for an unknown name, a shape that is no lattice, or a t that the scheme does not offer.

    >>> make_scheme("residue", (16, 16), t=2).palette
    Palette(size=73)
    """
    return SCHEMES[choose("scheme", name, SCHEMES)](shape, t)


def scheme_of(board: Board) -> Scheme | None:
    """The scheme that colors the board, or None if its colors follow no formula."""
    return board.coloring if isinstance(board.coloring, Scheme) else None


def decoder_of(board: Board) -> Scheme | None:
    """The board's scheme, if it has one whose decoder finds positions."""
    scheme = scheme_of(board)
    return scheme if scheme and scheme.locates else None


def lower_bound(shape: Sequence[int], t: int) -> float:
    """Theorem 1's bound on the colors of a t-observable board. It fails for undirected t = 1."""
    return math.pow(math.prod(side // 2 for side in shape), 1 / t)
