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
    """The named scheme on a lattice of this shape. t defaults to the largest."""
    return SCHEMES[choose("scheme", name, SCHEMES)](shape, t)


def scheme_of(board: Board) -> Scheme | None:
    return board.coloring if isinstance(board.coloring, Scheme) else None


def decoder_of(board: Board) -> Scheme | None:
    """The board's scheme, if it has one whose decoder finds positions."""
    scheme = scheme_of(board)
    return scheme if scheme and scheme.locates else None


def lower_bound(shape: Sequence[int], t: int) -> float:
    """Theorem 1: a t-observable coloring needs at least this many colors."""
    return math.pow(math.prod(side // 2 for side in shape), 1 / t)
