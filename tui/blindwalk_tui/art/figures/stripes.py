"""Remainders as stripes along the ranks. The player slides them, and they cross once."""

import itertools
import operator
from functools import cached_property
from typing import NamedTuple, Self

from msgspec import field, structs

from blindwalk.lattice.geometry import Node
from blindwalk.schemes.mosaic import Mosaic
from blindwalk.schemes.residue import Residue
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.figures.figure import ACROSS, UPRIGHT, WIDTH, Clues, Figure, Slate
from blindwalk_tui.art.lines import Line, beside, line
from blindwalk_tui.art.themes import hue

_RULER_STEP = 5
# From node to node in the sketch of the walk.
_SKETCH_COLUMNS, _SKETCH_ROWS = 8, 2


class Stripe(NamedTuple):
    """The color of a `step` says that the number of its `place` is `first`, mod `period`."""

    step: int
    place: Node
    first: int
    period: int


class Stripes(Figure, frozen=True, dict=True):
    """For `residue` and `mosaic`. `slides` says how far each step's stripe has been slid."""

    chosen: int = 0
    slides: dict[int, int] = field(default_factory=dict)

    @property
    def controls(self) -> dict[int, str]:
        """Slide one stripe, and choose which."""
        if len(self.stripes) > 1:
            return {ACROSS: "slide", UPRIGHT: "other stripe"}
        return {ACROSS: "slide"} if self.stripes else {}

    def nudged(self, control: int, by: int) -> Self:
        """With the chosen stripe slid, or another chosen."""
        if control == UPRIGHT:
            return structs.replace(self, chosen=(self.chosen - by) % len(self.stripes))
        step = self.stripes[self.chosen].step
        return structs.replace(self, slides=self.slides | {step: self.slides.get(step, 0) + by})

    @cached_property
    def stripes(self) -> list[Stripe]:
        """The newest of each direction, or on tiles of each class."""
        scheme = self._scheme
        newest = {scheme.heading(seen.color): seen for seen in self.clues.sightings}
        stripes = []
        for heading, (step, color, place) in newest.items():
            period = scheme.moduli[heading]
            if isinstance(scheme, Mosaic):
                period *= scheme.classes
                alike = (node for node in self._numbers if scheme.tile_color(node) == color)
            else:
                alike = (
                    node for node in self._numbers if scheme.edge_color(node, heading) == color
                )
            stripes.append(Stripe(step, place, self._numbers[next(alike)] % period, period))
        return sorted(stripes)

    @cached_property
    def crossings(self) -> list[int]:
        """The numbers that lie in every stripe, as they are slid now."""
        if not self.stripes:
            return []
        return [n for n in self._line if all(self._holds(stripe, n) for stripe in self.stripes)]

    def lines(self) -> list[Line]:
        """The board's numbers and the walk's shape, over the stripes."""
        top = _sketch(self.clues, self.stripes)
        if self._scheme.lattice.d > 1:
            top = beside(self._table(), top, 4)
        lines = [*top, (), self._ruler()]
        for stripe in self.stripes:
            lines += [self._band(stripe), self._caption(stripe)]
            if len(self.stripes) < 3:
                lines.append(())
        return [*lines, self._verdict()]

    @property
    def _scheme(self) -> Residue | Mosaic:
        assert isinstance(self.clues.scheme, Residue | Mosaic)
        return self.clues.scheme

    @cached_property
    def _numbers(self) -> dict[Node, int]:
        """Each node's rank, or on tiles its number."""
        scheme = self._scheme
        nodes = itertools.product(*map(range, scheme.lattice.shape))
        if isinstance(scheme, Mosaic):
            return {node: sum(map(operator.mul, node, scheme.weights)) for node in nodes}
        return {node: scheme.lattice.rank(node) for node in nodes}

    @property
    def _line(self) -> range:
        return range(max(self._numbers.values()) + 1)

    @property
    def _pitch(self) -> int:
        return min(2, WIDTH // len(self._line))

    def _holds(self, stripe: Stripe, number: int) -> bool:
        return (number - self.slides.get(stripe.step, 0)) % stripe.period == stripe.first

    def _table(self) -> list[Line]:
        slate, (width, height) = Slate(), self._scheme.lattice.shape
        for (x, y), number in self._numbers.items():
            ink = "alert" if number in self.crossings else "text"
            slate.put(height - 1 - y, 3 + 3 * x, f"{number:>2}", ink)
        for y in range(height):
            slate.put(height - 1 - y, 0, f"{y}│", "dim")
        slate.put(height, 0, "x:" + "".join(f"{x:>3}" for x in range(width)), "dim")
        return slate.lines()

    def _ruler(self) -> Line:
        slate = Slate()
        for number in self._line[::_RULER_STEP]:
            slate.put(0, number * self._pitch, str(number), "dim")
        return slate.lines()[0]

    def _band(self, stripe: Stripe) -> Line:
        slate, roomy = Slate(), self._pitch > 1
        for number in self._line:
            cell = ("─" * self._pitch, "faint")
            if number in self.crossings and len(self.stripes) > 1:
                cell = (f"{number:<2}" if roomy else "◆", "cursor")
            elif self._holds(stripe, number) and roomy:
                cell = (f"{number:<2}", hue(stripe.step, "lit"))
            elif self._holds(stripe, number):
                cell = ("█", hue(stripe.step))
            slate.put(0, number * self._pitch, *cell)
        return slate.lines()[0]

    def _caption(self, stripe: Stripe) -> Line:
        slide = self.slides.get(stripe.step, 0)
        pointer = "▸ " if stripe == self.stripes[self.chosen] else "  "
        told = f"mod {stripe.period} = {stripe.first}"
        if slide:
            told += f", slid {slide:+} to {(stripe.first + slide) % stripe.period}"
        return line((pointer, "key"), (f"stripe {stripe.step}", hue(stripe.step)), f": {told}")

    def _verdict(self) -> Line:
        if len(self.stripes) < 2:
            return line(("Each color lights a stripe.", "dim"))
        if not self.crossings:
            return line(("They do not cross.", "title"))
        if len(self.crossings) > 3:
            return line((f"They cross in {len(self.crossings)} places.", "title"))
        places = " and ".join(map(str, self.crossings))
        if not self.slides and len({stripe.place for stripe in self.stripes}) > 1:
            return line((f"Unslid, they cross at {places}.", "dim"))
        return line((f"They cross at {places}.", "title"))


def _sketch(clues: Clues, stripes: list[Stripe]) -> list[Line]:
    """The walk's shape, with each stripe's number at the place that it speaks of."""
    path, arrows = clues.path, clues.scheme.lattice.arrows
    left = min(node[0] for node in path)
    across = min(_SKETCH_COLUMNS, (WIDTH - 4) // max(1, max(node[0] for node in path) - left))
    heights = {node: sum(node[1:]) for node in path}

    def cell(node: Node) -> tuple[int, int]:
        rows_down = max(heights.values()) - heights[node]
        return 1 + _SKETCH_ROWS * rows_down, across * (node[0] - left)

    slate = Slate()
    slate.put(0, 0, "Your walk", "dim")
    for (tail, head), direction in zip(itertools.pairwise(path), clues.directions, strict=True):
        (row, column), (next_row, next_column) = cell(tail), cell(head)
        # Toward the right of its link, clear of the marks at the left end.
        middle = min(column, next_column) + 3 * abs(column - next_column) // 4
        slate.put((row + next_row) // 2, middle, arrows[direction])
    for node in path:
        row, column = cell(node)
        marks = [(str(s.step), hue(s.step, "lit")) for s in stripes if s.place == node]
        if node == path[-1]:
            marks.insert(0, glyphs.YOU)
        # Spaced where there is room, lest steps 1 and 2 be read as 12.
        pitch = 2 if 2 * len(marks) <= across else 1
        for offset, mark in enumerate(marks or [glyphs.NODE]):
            slate.put(row, column + pitch * offset, *mark)
    return slate.lines()
