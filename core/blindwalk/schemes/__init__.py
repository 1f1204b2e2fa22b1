"""Colorings by formula, each with its decoder."""

from collections.abc import Sequence
from functools import lru_cache

from blindwalk.errors import InputError, choose
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import LATTICE_KINDS
from blindwalk.schemes.color2 import Color2
from blindwalk.schemes.colord import ColorD
from blindwalk.schemes.corner import Corner
from blindwalk.schemes.mod3 import Mod3
from blindwalk.schemes.mosaic import Mosaic
from blindwalk.schemes.residue import Residue
from blindwalk.schemes.scheme import Scheme
from blindwalk.schemes.undircolor import UndirColor
from blindwalk.schemes.with_portals import WithPortals

SCHEMES: dict[str, type[Scheme]] = {
    kind.name: kind for kind in (Color2, ColorD, Residue, Mod3, UndirColor, Corner, Mosaic)
}


def make_scheme(
    name: str, shape: Sequence[int], t: int | None = None, lattice: str = "square"
) -> Scheme:
    """Returns the `Scheme` of this `name` on a `lattice` of this kind and `shape`.

    The names are color2, colord, residue, mod3, undircolor, corner and mosaic. The kinds are
    square, and for residue and corner also triangular and hexagonal. `t` is how many directions
    (undirected: axes) a walk must span to be decoded, and defaults to the most. Raises InputError
    for an unknown name, a shape that is no lattice, or a kind or t that the scheme does not offer.

    >>> make_scheme("residue", (16, 16), t=2).palette
    Palette(size=73)
    """
    name, kind = choose("scheme", name, SCHEMES), choose("lattice", lattice, LATTICE_KINDS)
    working = [other for other, scheme in SCHEMES.items() if kind in scheme.lattices]
    if name not in working:
        raise InputError(f"{name} does not work on a {kind} lattice; {' and '.join(working)} do")
    return SCHEMES[name](shape, t, kind)


def scheme_of(board: Board) -> Scheme | None:
    """The scheme that colors the board, or None if its colors follow no formula."""
    return board.coloring if isinstance(board.coloring, Scheme) else None


def decoder_of(board: Board) -> Scheme | None:
    """The board's scheme, if it has one whose decoder finds positions, with the board's portals."""
    scheme = scheme_of(board)
    if scheme is None or not scheme.locates:
        return None
    return _with_portals(scheme, board) if board.portals else scheme


@lru_cache(maxsize=4)
def _with_portals(scheme: Scheme, board: Board) -> Scheme:
    return WithPortals(scheme, board.portals)
