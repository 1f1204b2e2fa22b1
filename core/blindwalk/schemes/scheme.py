"""What every scheme shares: reading colors into a trace, and checking the answer."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import ClassVar

from blindwalk.errors import InputError
from blindwalk.lattice.convert import as_colors, as_ints
from blindwalk.lattice.geometry import AXES, Ints, Lattice, Node, show_node
from blindwalk.lattice.notation import listing
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.decoding import Contradiction, Decoding, Meter, Step


class Trace:
    """A walk's shape, known from its colors before its place is. Steps count from 0."""

    def __init__(self, lattice: Lattice, colors: list[int], directions: list[int]) -> None:
        self.lattice, self.colors, self.directions = lattice, colors, directions
        moves = zip(*[lattice.units[k] for k in directions], strict=True)
        # Each node of the walk, measured from its start: by axis, and then by node.
        self.columns = [list(accumulate(along, initial=0)) for along in moves]
        self.extents = [(min(along), max(along)) for along in self.columns]

    def offset(self, step: int) -> Node:
        """Where a step begins, measured from the start."""
        return tuple([along[step] for along in self.columns])

    def root(self, step: int) -> Node:
        """The root of a step's edge, measured from the start."""
        return self.offset(step + (self.directions[step] >= self.lattice.d))

    def to_end(self, step: int) -> Node:
        """How far the end of the walk lies from the root of a step's edge."""
        return tuple(map(operator.sub, self.offset(-1), self.root(step)))

    def latest(self, t: int) -> list[int]:
        """The last step along each of t headings, in walking order."""
        steps = {k % self.lattice.headings: step for step, k in enumerate(self.directions)}
        return sorted(steps.values())[-t:]


class Scheme(ABC):
    """A coloring by formula of a lattice of this `shape`, and the decoder that undoes it.

    Get one from `make_scheme`, which says what it raises. A scheme has its `name`, its `lattice`
    and `palette`, and the `t` directions (undirected: axes) that its decoder needs.

    >>> from blindwalk import make_scheme
    >>> make_scheme("color2", (9, 9)).decode([1, 6, 4, 11])
    Decoding(status='located', position=(4, 2))
    """

    name: ClassVar[str]
    directed: ClassVar[bool]
    # False for a scheme whose decoder stops at the signs of the steps.
    locates: ClassVar[bool] = True

    def __init__(self, shape: Sequence[int], t: int | None = None) -> None:
        self.lattice = Lattice(as_ints(shape, "a shape", "a side"), self.directed)
        if self.lattice.size < 2:
            raise InputError("a board needs at least two nodes")
        self.t = self.lattice.require_t(t)

    def __repr__(self) -> str:
        return f"<Scheme {self}>"

    def __str__(self) -> str:
        return f"{self.name} {self.lattice}" + (f", t = {self.t}" if self.locates else "")

    @property
    @abstractmethod
    def palette(self) -> Palette:
        """The colors that the formula can give. A board may not use them all."""

    @abstractmethod
    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The bare formula: the color of the edge rooted at `root`. See also `exit_color`.

        The coordinates must be Python integers, or arrays wide enough for the palette.
        """

    @abstractmethod
    def heading(self, color: int) -> int:
        """The direction (undirected: the axis) of every edge of this color."""

    @abstractmethod
    def parts(self, color: int) -> dict[str, str]:
        """A color taken apart, for a person: each piece under a short name."""

    @abstractmethod
    def rule_card(self) -> list[str]:
        """The coloring and the way to undo it, in short paragraphs with this board's numbers."""

    @abstractmethod
    def _locate(self, trace: Trace, steps: list[Step]) -> Node:
        """Where a walk that fills the meter ends. Adds its reasoning to `steps`."""

    def _signs(self, colors: Sequence[int], steps: list[Step]) -> list[int] | None:
        """On an undirected lattice: each step's sign, or None while the colors leave them open."""
        return None

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the edge that leaves `node`, whose coordinates are ints or arrays."""
        lattice = self.lattice
        direction = lattice.require_direction(direction)
        return self.edge_color(lattice.root(node, direction), direction % lattice.headings)

    def heading_name(self, heading: int) -> str:
        """An arrow, or on an undirected lattice the name of an axis."""
        return self.lattice.arrows[heading] if self.directed else AXES[heading]

    def meter(self, colors: Iterable[int]) -> Meter:
        """Returns how close these `colors` bring the decoder. Raises InputError for a fraction."""
        return self._meter({color: self.heading(color) for color in set(as_colors(colors))})

    def decode(self, colors: Iterable[int]) -> Decoding:
        """Returns the `Decoding` of a walk that shows `colors` on the full lattice.

        It works by arithmetic alone, so at any board size. Raises InputError for a color that is
        not a whole number. One outside the palette is impossible.
        """
        colors, d = list(as_colors(colors)), self.lattice.d
        for color in (min(colors), max(colors)) if colors else ():
            if not 0 <= color < self.palette.size:
                reason = f"{color} is outside the palette, 0 to {self.palette.size - 1}"
                return Decoding("impossible", self.meter([]), reason=reason)
        headings = {color: self.heading(color) for color in set(colors)}
        meter, directions = self._meter(headings), [headings[color] for color in colors]
        steps: list[Step] = []
        try:
            if self.directed:
                signs = tuple([1 if k < d else -1 for k in directions])
            else:
                signs = tuple(self._signs(colors, steps) or ())
                signed_axes = zip(directions, signs, strict=False)
                directions = [axis if sign > 0 else axis + d for axis, sign in signed_axes]
            trace = self._trace(colors, directions, steps) if signs and self.locates else None
            if trace is None or not meter.full:
                reason = f"it has seen {meter}" if self.locates else "it reads signs, not places"
                return Decoding("not yet", meter, (), reason, tuple(steps), signs)
            walk = self._place(trace, self._locate(trace, steps), headings)
        except Contradiction as contradiction:
            return Decoding("impossible", meter, (), str(contradiction), tuple(steps))
        ends = f"from {show_node(walk[0])} to {show_node(walk[-1])}"
        steps.append(Step("check", f"Coloring the walk {ends} gives the same colors."))
        return Decoding("located", meter, walk, "", tuple(steps), signs)

    def _meter(self, headings: dict[int, int]) -> Meter:
        # Two links that meet never share a color, so a second color means a second link.
        second_link = None if self.directed else len(headings) > 1
        return Meter(len(set(headings.values())), self.t, second_link)

    def _trace(self, colors: list[int], directions: list[int], steps: list[Step]) -> Trace:
        lattice = self.lattice
        moves = listing([lattice.arrows[k] for k in directions], 24)
        source = "Each color tells its direction" if self.directed else "Each color tells its axis"
        given = {"directions": tuple(directions)}
        steps.append(Step("trace", f"{source}, so the walk went {moves}.", given=given))
        trace = Trace(lattice, colors, directions)
        for name, side, (low, high) in zip(AXES, lattice.shape, trace.extents, strict=False):
            if high - low >= side:
                raise Contradiction(f"the walk is longer along {name} than the board")
        return trace

    def _place(self, trace: Trace, end: Node, headings: dict[int, int]) -> tuple[Node, ...]:
        """The walk that ends there, if recoloring it gives back the colors seen."""
        columns, d = [], self.lattice.d
        for axis, along in enumerate(trace.columns):
            start, (low, high) = end[axis] - along[-1], trace.extents[axis]
            if start + low < 0 or start + high >= self.lattice.shape[axis]:
                raise Contradiction(f"a walk ending at {show_node(end)} would leave the board")
            columns.append([start + offset for offset in along])
        walk = tuple(zip(*columns, strict=True))
        roots = [walk[step + (k >= d)] for step, k in enumerate(trace.directions)]
        recolored = list(map(self.edge_color, roots, map(headings.__getitem__, trace.colors)))
        if recolored != trace.colors:
            step = next(n for n, color in enumerate(recolored) if color != trace.colors[n])
            raise Contradiction(
                f"the walk would have to end at {show_node(end)}, but then step {step + 1} "
                f"would show {recolored[step]}, not {trace.colors[step]}"
            )
        return walk
