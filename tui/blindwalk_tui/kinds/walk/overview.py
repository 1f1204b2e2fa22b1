"""A board from far above: the candidates closing in, and on a large one a zoom to the walker."""

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.lattice.geometry import Node, Ranks
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run, beside, line, padded, spread
from blindwalk_tui.art.swatches import swatches_of

Numbers = NDArray[np.int64]

_ZOOM_FACTOR = 4
_MOST_ZOOMS = 6
_MOST_SCALE = 3
# Pixels along each side of the small picture of the whole board.
_INSET = 6
# Only the latest steps are told apart, so that a long walk on a large board stays quick.
_MOST_BANDS = 12
_WALL, _RULED_OUT = -2, -1


class _Window(Struct, frozen=True):
    """The x and y of the nodes in view, and the pixels that they are shared out among."""

    xs: range
    ys: range
    across: int
    down: int

    def pixels(self, x: Numbers, y: Numbers) -> tuple[Numbers, Numbers]:
        """The rows and columns of those of these nodes that are in view."""
        xs, ys = self.xs, self.ys
        inside = (x >= xs.start) & (x < xs.stop) & (y >= ys.start) & (y < ys.stop)
        # Floats, since a side times a count of pixels can pass 2^63.
        columns = ((x[inside] - xs.start + 0.5) / len(xs) * self.across).astype(np.int64)
        rows = ((y[inside] - ys.start + 0.5) / len(ys) * self.down).astype(np.int64)
        return self.down - 1 - rows.clip(0, self.down - 1), columns.clip(0, self.across - 1)


class Overview:
    """A large board from above.

    Each pixel has the color of the last step after which some node in it still fitted. A pixel is
    twice as many columns as rows, which is about square. Further axes are flattened onto the plane.
    Zoom 0 is the whole board, and zoom `closest` has a pixel for each node.
    """

    def __init__(self, reveal: Reveal, width: int, height: int) -> None:
        self._reveal, self._swatches = reveal, swatches_of(reveal.board)
        self._plane = (*reveal.board.lattice.shape, 1)[:2]
        self._margin = len(str(self._plane[1] - 1)) + 1
        # A row goes to the ruler, and one to the title if there is a zoom to name.
        across, down = (width - self._margin) // 2, height - 1
        self._scale = min(across // self._plane[0], down // self._plane[1], _MOST_SCALE)
        self._sides = [max(self._plane)]
        side = self._sides[0]
        if not self._scale:
            self._scale, side = 1, max(4, min(across - _INSET - 1, down - 2))
        factor = max(_ZOOM_FACTOR, round((self._sides[0] / side) ** (1 / _MOST_ZOOMS)))
        while self._sides[-1] > side:
            self._sides.append(max(side, self._sides[-1] // factor))
        self._side, self.closest = side, len(self._sides) - 1
        columns, rows = (self._scale * min(side, n) for n in self._plane)
        self._picture_width = self._margin + 2 * columns
        self.extent = self._picture_width, rows + 1
        if self.closest:
            self.extent = self._picture_width + 2 * _INSET + 2, rows + 2

    def lines(self, step: int, zoom: int) -> list[Line]:
        """The board after so many steps. Once zoomed in, the whole is shown small beside it."""
        window = self._window(step, self._sides[zoom], self._side)
        indent, width = " " * self._margin, self._picture_width - self._margin
        title = f"zoomed in {self._sides[0] // self._sides[zoom]:,}×" if zoom else "the whole board"
        picture = [
            *self._ruled(self._picture(step, window, zoom > 0 or not self.closest), window),
            line(indent, *self._x_ruler(window, width)),
        ]
        if self.closest:
            picture.insert(0, line(indent, (title[:width], "dim")))
        if not zoom:
            return picture
        inset = self._picture(step, self._window(step, self._sides[0], _INSET), True)
        picture = [padded(row, self._picture_width) for row in picture]
        return beside(picture, [line(("all of it", "dim")), *inset], 2)

    def _window(self, step: int, side: int, pixels: int) -> _Window:
        spans = []
        for middle, whole in zip((*self._reveal.path[step], 0), self._plane, strict=False):
            length = min(side, whole)
            first = max(0, min(middle - length // 2, whole - length))
            spans.append(range(first, first + length))
        xs, ys = spans
        return _Window(xs, ys, min(pixels, len(xs)), min(pixels, len(ys)))

    def _ruled(self, rows: list[Line], window: _Window) -> list[Line]:
        numbers = {0: window.ys[-1], len(rows) - 1: window.ys[0]}
        if window.down == len(window.ys):
            numbers = {self._scale * n + self._scale // 2: y for n, y in enumerate(window.ys[::-1])}
        if self._reveal.board.lattice.d == 1:
            numbers = {}
        return [
            line((f"{numbers.get(n, ''):>{self._margin - 1}} ", "dim"), *row)
            for n, row in enumerate(rows)
        ]

    def _x_ruler(self, window: _Window, width: int) -> Line:
        pitch = 2 * self._scale
        if window.across == len(window.xs) and len(str(window.xs[-1])) < pitch:
            return line(("".join(str(x).center(pitch) for x in window.xs), "dim"))
        first, last = (line((str(x)[:width], "dim")) for x in (window.xs[0], window.xs[-1]))
        return spread(first, last, width)

    def _picture(self, step: int, window: _Window, with_walker: bool) -> list[Line]:
        reveal, scale = self._reveal, self._scale
        latest = np.full((window.down, window.across), _RULED_OUT)
        if reveal.board.passable is not None:
            latest[:] = _WALL
            latest[window.pixels(*self._in_plane(reveal.board.ranks()))] = _RULED_OUT
        floor = latest != _WALL
        for earlier in range(max(0, step - _MOST_BANDS), step + 1) if reveal.trackers else ():
            if earlier or step == 0 or reveal.board.tiles:
                latest[window.pixels(*self._candidates(earlier, step))] = earlier
        latest[~floor] = _WALL
        rows = [
            [self._pixel(earlier, step, middle=n == scale // 2) for earlier in row]
            for row in latest.tolist()
            for n in range(scale)
        ]
        standing: dict[Node, Run] = {}
        if with_walker and step == reveal.outcome.steps:
            standing[reveal.guess] = glyphs.WRONG
        if with_walker:
            standing[reveal.path[step]] = glyphs.YOU
        for node, (glyph, ink) in standing.items():
            x, y = (np.array([n], np.int64) for n in (*node, 0)[:2])
            for row, column in zip(*window.pixels(x, y), strict=True):
                for n in range(scale):
                    text = glyph if n == scale // 2 else ""
                    rows[row * scale + n][column] = text.center(2 * scale), ink
        return list(map(tuple, rows))

    def _candidates(self, earlier: int, step: int) -> tuple[Numbers, Numbers]:
        """The x and y of those left after an earlier step, moved on as the walker has since."""
        reveal = self._reveal
        assert reveal.trackers
        x, y = self._in_plane(reveal.trackers[earlier].ranks)
        (x_now, y_now, *_), (x_then, y_then, *_) = ((*reveal.path[n], 0) for n in (step, earlier))
        return x + (x_now - x_then), y + (y_now - y_then)

    def _in_plane(self, ranks: Ranks) -> tuple[Numbers, Numbers]:
        x, y, *_ = np.unravel_index(ranks, (*self._reveal.board.lattice.shape, 1))
        return x.astype(np.int64), y.astype(np.int64)

    def _pixel(self, earlier: int, step: int, middle: bool) -> Run:
        reveal, width = self._reveal, 2 * self._scale
        if earlier == _WALL:
            return " " * width, "text"
        if earlier == _RULED_OUT:
            return ("·" if middle else "").center(width), "faint"
        color = reveal.observations[earlier - 1].color if earlier else reveal.first_tile
        if color is None:
            return "▒" * width, "dim"
        # Older bands are paler, so that they differ without color too.
        return "█▓▒░"[min(step - earlier, 3)] * width, self._swatches.ink(color)
