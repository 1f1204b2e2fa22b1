"""Which part of a board is on show. It moves only when the player moves it."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence

import numpy as np

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.pictures.plane import Box, Slices
from blindwalk_tui.art.lines import Line
from blindwalk_tui.art.maps.canvas import Canvas, Overlay

# More slices than any terminal could show at once.
MOST_SLICES = 400


class Viewport(ABC):
    """Scrolls and pages over a board. A subclass chooses how to draw it in a given room."""

    # Whether labels stand out on the map.
    lettered = True

    def __init__(self, board: Board) -> None:
        self.board = board
        self.slices = Slices(board.lattice)
        self.room = (0, 0)
        self._corner = (0, 0)
        self._size = self.slices.plane
        self._slice = 0
        self._per_page = 1
        self._drawn: tuple[Hashable, Canvas] | None = None

    @property
    @abstractmethod
    def extent(self) -> tuple[int, int]:
        """The columns and rows that it takes of its room, wherever it is scrolled to."""

    @abstractmethod
    def sights(self, observations: Sequence[Observation]) -> Sequence[Observation]:
        """Which of the steps seen so far are lit."""

    @abstractmethod
    def _choose_layout(self) -> Box:
        """Settle how to draw in the room, and return a box of as much as will show.

        Unless the whole board shows, a row of the room is left for a caption.
        """

    @abstractmethod
    def _draw(self, box: Box) -> Canvas: ...

    def fit(self, width: int, height: int) -> None:
        """Use this much room. The first time, open on some floor."""
        if (width, height) == self.room:
            return
        opening, self.room = self.room == (0, 0), (width, height)
        box = self._choose_layout()
        self._size, self._per_page = box.size, len(box.slices)
        self.pan(0, 0)
        if opening and self.board.passable is not None and not self.whole:
            self.show(_middle_of_floor(self.board))

    @property
    def box(self) -> Box:
        """The nodes on show."""
        first = self._slice - self._slice % self._per_page
        indices = range(first, min(first + self._per_page, self.slices.count))
        return Box(self._corner, self._size, tuple(map(self.slices.depth, indices)))

    @property
    def scrolls(self) -> bool:
        """Whether part of the plane is out of sight."""
        return self._size != self.slices.plane

    @property
    def pages(self) -> bool:
        """Whether `turn_page` has more to show."""
        return self._per_page < self.slices.count

    @property
    def whole(self) -> bool:
        """Whether everything is on show."""
        return not (self.scrolls or self.pages)

    @property
    def canvas(self) -> Canvas:
        """What is on show, laid out."""
        key = self._canvas_key()
        if self._drawn is None or self._drawn[0] != key:
            self._drawn = key, self._draw(self.box)
        return self._drawn[1]

    @property
    def middle(self) -> Node:
        """The floor nearest the middle of what is on show, where a cursor starts."""
        box = self.box
        x, y = (span[(len(span) - 1) // 2] for span in (box.xs, box.ys))
        center = (x, y, *box.slices[0])

        def distance(node: Node) -> tuple[bool, int]:
            return node not in self.board, sum(
                abs(a - b) for a, b in zip(node, center, strict=False)
            )

        return min(self.canvas.spots, key=distance)

    def caption(self) -> str:
        """What is on show, or nothing if the whole board is."""
        box = self.box
        spans = zip(AXES, (box.xs, box.ys), self.slices.plane, strict=False)
        parts = [f"{a} {xs[0]}–{xs[-1]} of {side}" for a, xs, side in spans if len(xs) < side]
        if len(box.slices) < self.slices.count:
            parts.append(f"{len(box.slices)} of {self.slices.count:,} slices")
        return ", ".join(parts)

    def lines(self, overlay: Overlay) -> list[Line]:
        """What is on show, under an overlay."""
        return self.canvas.lines(overlay)

    def pan(self, dx: int, dy: int) -> None:
        """Scroll by so many nodes, as far as the board goes."""
        wanted = self._corner[0] + dx, self._corner[1] + dy
        x, y = (
            max(0, min(low, side - n))
            for low, side, n in zip(wanted, self.slices.plane, self._size, strict=True)
        )
        self._corner = x, y

    def turn_page(self, by: int) -> None:
        """Show the next slices, or the ones before, going round at the ends."""
        pages = -(-self.slices.count // self._per_page)
        self._slice = (self._slice // self._per_page + by) % pages * self._per_page

    def attend(self, observations: Sequence[Observation]) -> None:
        """Scroll or page to what these steps have shown. A single map needs to do nothing."""
        return

    def show(self, node: Node) -> None:
        """Scroll as little as keeps the node and its links in sight; after a jump, center it."""
        self._slice = self.slices.index(node)
        shifts = []
        for x, low, n in zip((*node, 0), self._corner, self._size, strict=False):
            border = 1 if n > 2 else 0
            shift = min(0, x - border - low) + max(0, x + border - (low + n - 1))
            shifts.append(shift if abs(shift) <= 1 else x - n // 2 - low)
        self.pan(*shifts)

    def _canvas_key(self) -> Hashable:
        return self.room, self._corner, self._slice // self._per_page


def _middle_of_floor(board: Board) -> Node:
    """The node nearest the floor's center of mass. It is the same whatever the secret."""
    ranks = board.ranks()
    nodes = np.array(np.unravel_index(ranks, board.lattice.shape), np.float32)
    return board.node(ranks[np.abs(nodes.T - nodes.mean(axis=1)).sum(axis=1).argmin()])
