"""The ground that a recipe asks for: how a puzzle ID spells it, and how far apart nodes lie."""

from typing import NamedTuple

from blindwalk.errors import InputError, choose
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_int
from blindwalk.lattice.geometry import LATTICE_KINDS, Lattice, LatticeKind, Node

MAX_PORTALS = 1000
_LATTICE_CODES: dict[LatticeKind, str] = {"triangular": "tri", "hexagonal": "hex"}
# A ground's code, as it stands at the end of a recipe's.
CODE_PATTERN = r"(?:-(?P<lattice>tri|hex))?(?P<tiles>-tiles)?(?:-p(?P<portals>[1-9][0-9]{0,8}))?"


class Ground(NamedTuple):
    """A kind of `lattice`, whether its colors are on `tiles`, and how many `portals` it has."""

    lattice: LatticeKind = "square"
    tiles: bool = False
    portals: int = 0

    @classmethod
    def checked(cls, lattice: str, tiles: bool, portals: int) -> "Ground":
        """The record of a kind of puzzle.

        A recipe says what to generate, and an activity shows its player views.
        """
        return cls(choose("lattice", lattice, LATTICE_KINDS), bool(tiles), portal_count(portals))

    @classmethod
    def of(cls, board: Board) -> "Ground":
        """The ground of this board."""
        return cls(board.lattice.kind, board.tiles, len(board.portals))

    @classmethod
    def from_code(cls, lattice: str | None, tiles: str | None, portals: str | None) -> "Ground":
        """The ground that the three groups of `CODE_PATTERN` spell."""
        kinds = {code: kind for kind, code in _LATTICE_CODES.items()}
        return cls(kinds[lattice] if lattice else "square", bool(tiles), int(portals or 0))

    @property
    def code(self) -> str:
        """Its part of a puzzle ID, with a hyphen after each word: `hex-tiles-p4-`."""
        parts = [] if self.lattice == "square" else [_LATTICE_CODES[self.lattice]]
        if self.tiles:
            parts.append("tiles")
        if self.portals:
            parts.append(f"p{self.portals}")
        return "".join(f"{part}-" for part in parts)


# A square lattice with colors on its links and no portals, as in the paper.
PLAIN = Ground()


def portal_count(portals: int) -> int:
    """`portals` as an int. Raises InputError unless it is 0 to 1,000."""
    portals = as_int(portals, "the number of portals")
    if not 0 <= portals <= MAX_PORTALS:
        raise InputError(f"the number of portals must be 0 to {MAX_PORTALS:,}, not {portals}")
    return portals


def distance(lattice: Lattice, first: Node, second: Node) -> int:
    """How far apart two nodes are in steps, taking no heed of walls or of a honeycomb's holes."""
    offset = [b - a for a, b in zip(first, second, strict=True)]
    if lattice.kind == "square":
        return sum(map(abs, offset))
    return max(*map(abs, offset), abs(sum(offset)))
