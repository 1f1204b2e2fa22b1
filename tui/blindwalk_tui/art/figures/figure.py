"""What every figure is given, and what it must do."""

import itertools
from abc import abstractmethod
from typing import NamedTuple, Self

from msgspec import Struct

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.geometry import Node
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.art.lines import Line, Run, merged

# The room that a figure has on an 80×24 screen.
WIDTH, HEIGHT = 40, 16
# The pairs of keys that can move a figure, numbered as the axes that they walk along.
ACROSS, UPRIGHT, DEEP = range(3)


class Sighting(NamedTuple):
    """The `color` of a `step`, and the `place` that it speaks of: a lower end, or a tile."""

    step: int
    color: int
    place: Node


class Clues(Struct, frozen=True):
    """All that a figure knows: the scheme, what was seen, and the answer `typed` so far."""

    scheme: Scheme
    evidence: tuple[Observation, ...] = ()
    typed: str = ""

    @property
    def colors(self) -> list[int]:
        """Those seen, without the bumps."""
        return [color for color, _ in self.evidence if color is not None]

    @property
    def directions(self) -> list[int]:
        """Of the steps that were no bump. While the signs are open, just the first, taken as +."""
        steered = [k for color, k in self.evidence if color is not None and k is not None]
        if steered or not self.colors:
            return steered
        for step in self.scheme.decode(self.colors).steps:
            if step.kind == "trace":
                traced = step.given["directions"]
                assert isinstance(traced, tuple)
                return list(traced)
        return [] if self.scheme.tiles else [self.scheme.heading(self.colors[0])]

    @property
    def path(self) -> list[Node]:
        """The walk's nodes, measured from its start."""
        lattice = self.scheme.lattice
        return list(lattice.trace((0,) * lattice.d, self.directions))

    @property
    def sightings(self) -> list[Sighting]:
        """Each color that can be placed on the path."""
        places, first_step = self.path, 0
        if not self.scheme.tiles:
            places, first_step = list(map(min, itertools.pairwise(places))), 1
        numbered = enumerate(self.evidence, first_step)
        steps = [step for step, (color, _) in numbered if color is not None]
        return list(map(Sighting, steps, self.colors, places))

    def rank_gap(self, seen: Sighting) -> int:
        """How much the rank grows from the place of the first sighting to that of this one."""
        offset = tuple(a - b for a, b in zip(seen.place, self.sightings[0].place, strict=True))
        return int(self.scheme.lattice.rank(offset))


class Figure(Struct, frozen=True):
    """A picture of its `clues`. Any other field is a setting that the player can move."""

    clues: Clues

    @abstractmethod
    def lines(self) -> list[Line]:
        """The picture, within WIDTH and HEIGHT."""

    @property
    def controls(self) -> dict[int, str]:
        """What each pair of keys does now, in a word."""
        return {}

    def nudged(self, control: int, by: int) -> Self:
        """The figure after one of its controls is moved up (1) or down (-1)."""
        return self


class Confirmation(Figure, frozen=True):
    """A figure whose controls would give its question away, so they wait for the answer."""

    @abstractmethod
    def showing(self, answer: int) -> Self:
        """The figure set to the right answer."""


class Slate:
    """Cells to write on in any order. What is written later covers what was there."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], Run] = {}

    def put(self, row: int, column: int, text: str, ink: str = "text") -> None:
        """Write from this cell to the right."""
        for offset, character in enumerate(text):
            self._cells[row, column + offset] = character, ink

    def lines(self) -> list[Line]:
        """From row 0 and column 0, as far as anything is written."""
        rows: list[list[Run]] = [[] for _ in range(1 + max(self._cells, default=(-1, 0))[0])]
        for (row, column), cell in sorted(self._cells.items()):
            rows[row] += [(" ", "text")] * (column - len(rows[row]))
            rows[row].append(cell)
        return [tuple(merged(tuple(row))) for row in rows]


def tick(fits: bool) -> Run:
    """Whether something agrees with what was seen."""
    return ("✓", "good") if fits else ("✗", "bad")
