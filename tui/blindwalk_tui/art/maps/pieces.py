"""The bits of text that links are drawn with, on any lattice.

A piece is placed relative to the link's root: columns to the right, rows upward. An arrowhead
touches the node that its edge leads to.
"""

from abc import abstractmethod
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from msgspec import Struct


class Part(Enum):
    """Which edge of a link a piece belongs to. The joint between two edges is neither's."""

    UP = auto()
    DOWN = auto()
    BOTH = auto()
    JOINT = auto()


class LinkPiece(NamedTuple):
    """A bit of a link: some line, an arrowhead or a label."""

    column: int
    row: int
    text: str
    part: Part
    is_label: bool = False


class Cell(Struct, frozen=True, kw_only=True):
    """How the links up from a node are drawn, at one level of roominess.

    `paired` shows both edges of a link. Otherwise a link has one label, and an arrow if one-way.
    `stroked` gives each color its own kind of line. Unless it is `lettered`, links in the plane
    have no labels. `portal_width` columns are kept beside a node where a portal is entered.
    """

    paired: bool
    stroked: bool
    lettered: bool
    portal_width: int

    @property
    @abstractmethod
    def width(self) -> int:
        """Columns from node to node."""

    @property
    @abstractmethod
    def height(self) -> int:
        """Rows from node to node."""

    @property
    def left(self) -> int:
        """How far a node's pieces reach to its left."""
        return 0

    @property
    def right(self) -> int:
        """How far they reach to its right, if it is the last of its row."""
        return 0

    @property
    def bold(self) -> bool:
        """Whether labels are bold."""
        return True

    @property
    def quiet_labels(self) -> bool:
        """Whether labels are small and gray, so that the lines catch the eye first."""
        return False

    @property
    def heavy(self) -> bool:
        """Whether lines are heavy while nothing is lit."""
        return not self.lettered

    @abstractmethod
    def _off_the_row(self, axis: int, up: str | None, down: str | None) -> Iterator[LinkPiece]:
        """The pieces of a link along any axis but the first."""

    def link(
        self, axis: int, up: str | None, down: str | None, clear: tuple[int, int] = (0, 0)
    ) -> list[LinkPiece]:
        """The pieces of a link whose two edges have these labels, or None where one is missing.

        A link along the row leaves so many columns `clear` at its left and its right end.
        """
        if up is None and down is None:
            return []
        if axis > 0:
            return [piece for piece in self._off_the_row(axis, up, down) if piece.text]
        first, room = 1 + clear[0], self.width - 1 - sum(clear)
        label, part = one_label(up, down)
        if self.paired and up and down:
            pieces = _two_across(first, room, up, down)
        else:
            pieces = _across(first, room, label if self._letters_across else "", part)
        return [piece for piece in pieces if piece.text]

    @property
    def _letters_across(self) -> bool:
        return self.lettered


def one_label(up: str | None, down: str | None) -> tuple[str, Part]:
    """The label of a link whose edges do not differ, and which of them it has."""
    if up and down:
        return up, Part.BOTH
    return (up, Part.UP) if up else (down or "", Part.DOWN)


def _across(first: int, room: int, label: str, part: Part) -> Iterator[LinkPiece]:
    line = room - len(label)
    before = ("◂" if part is Part.DOWN else "").ljust(line // 2, "─")
    after = ("▸" if part is Part.UP else "").rjust(line - len(before), "─")
    yield LinkPiece(first, 0, before, part)
    yield LinkPiece(first + len(before), 0, label, part, True)
    yield LinkPiece(first + len(before) + len(label), 0, after, part)


def _two_across(first: int, room: int, up: str, down: str) -> Iterator[LinkPiece]:
    half = (room - 1) // 2
    before = "◂".ljust(half - len(down), "─")
    after = "▸".rjust(room - half - 1 - len(up), "─")
    yield LinkPiece(first, 0, before, Part.DOWN)
    yield LinkPiece(first + len(before), 0, down, Part.DOWN, True)
    yield LinkPiece(first + half, 0, "─", Part.JOINT)
    yield LinkPiece(first + half + 1, 0, up, Part.UP, True)
    yield LinkPiece(first + half + 1 + len(up), 0, after, Part.UP)
