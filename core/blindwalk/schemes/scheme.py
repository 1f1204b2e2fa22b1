"""What every scheme shares: reading the colors, and checking the answer."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import partial
from typing import ClassVar, NamedTuple

from blindwalk.errors import InputError, choose
from blindwalk.lattice.convert import as_colors, as_ints
from blindwalk.lattice.geometry import LATTICE_KINDS, Ints, Lattice, LatticeKind, Node, show_node
from blindwalk.lattice.notation import listing
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.decoding import Contradiction, Decoding, Meter, Reasoning, Step
from blindwalk.schemes.reasoning import check_step
from blindwalk.schemes.trace import Trace


class Rules(NamedTuple):
    """A rule card's paragraphs, by what they tell.

    They are the `coloring`, the way of `locating` a walk, and on an undirected lattice how to
    find its `signs`.
    """

    coloring: Sequence[str]
    locating: Sequence[str] = ()
    signs: Sequence[str] = ()


class Scheme(ABC):
    """A coloring by formula of a lattice of this `shape`, and the decoder that undoes it.

    Get one from `make_scheme`, which says what it raises. A scheme has its `name`, its `lattice`
    and `palette`, and the `t` directions (undirected: axes) that its decoder needs. If it has
    `tiles`, its colors are on the nodes, and a walk's colors begin with the starting tile.

    >>> from blindwalk import make_scheme
    >>> make_scheme("color2", (9, 9)).decode([1, 6, 4, 11])
    Decoding(status='located', position=(4, 2))
    """

    name: str
    directed: bool
    # False for a scheme whose decoder stops at the signs of the steps.
    locates: ClassVar[bool] = True
    tiles: ClassVar[bool] = False
    takes_portals: ClassVar[bool] = True
    # The kinds of lattice that it works on.
    lattices: ClassVar[tuple[LatticeKind, ...]] = ("square",)

    def __init__(self, shape: Sequence[int], t: int | None = None, lattice: str = "square") -> None:
        kind = choose("lattice", lattice, LATTICE_KINDS)
        self.lattice = Lattice(as_ints(shape, "a shape", "a side"), self.directed, kind)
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
    def _rules(self) -> Rules:
        """The paragraphs of the `rule_card`, by what they tell."""

    @abstractmethod
    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        """Where a walk that fills the meter ends. Adds its reasoning to any `steps`."""

    def _signs(self, colors: Sequence[int], steps: Reasoning) -> list[int] | None:
        """On an undirected lattice: each step's sign, or None while the colors leave them open."""
        return None

    def rule_card(self) -> list[str]:
        """The coloring and the way to undo it, in short paragraphs with this board's numbers."""
        rules = self._rules()
        return [*rules.coloring, *rules.locating, *rules.signs]

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the edge that leaves `node`, whose coordinates are ints or arrays."""
        lattice = self.lattice
        direction = lattice.require_direction(direction)
        return self.edge_color(lattice.root(node, direction), direction % lattice.headings)

    def heading_name(self, heading: int) -> str:
        """A heading as it is shown: an arrow, or on an undirected lattice the name of an axis."""
        names = self.lattice.arrows if self.directed else self.lattice.axis_names
        return names[heading]

    def headings_seen(self, colors: Iterable[int]) -> set[int]:
        """The directions (undirected: axes) that a walk with these colors has gone in."""
        return set(map(self.heading, colors))

    @property
    def layers(self) -> int:
        """How many layers the colors fall into: one for each heading, or on tiles each class."""
        return self.lattice.headings

    def layer(self, color: int) -> int:
        """The layer that this color is drawn in."""
        return self.heading(color)

    def layer_name(self, layer: int) -> str:
        """What a person calls this layer."""
        return self.heading_name(layer)

    def meter(self, colors: Iterable[int]) -> Meter:
        """Returns how close these `colors` bring the decoder. Raises InputError for a fraction."""
        colors = as_colors(colors)
        return self._meter(colors, {color: self.heading(color) for color in set(colors)})

    def decode(self, colors: Iterable[int]) -> Decoding:
        """Returns the `Decoding` of a walk that shows `colors` on the full lattice.

        It works by arithmetic alone, so at any board size. Raises InputError for a color that is
        not a whole number. One outside the palette is impossible.
        """
        return self._decode(list(as_colors(colors)), None)

    def _reasoning(self, colors: list[int]) -> tuple[Step, ...]:
        """Decode again, in words. They cost more than the arithmetic, and few callers read them."""
        steps: list[Step] = []
        self._decode(colors, steps)
        return tuple(steps)

    def _decode(self, colors: list[int], steps: Reasoning) -> Decoding:
        distinct = set(colors)
        if refusal := self._outside_palette(distinct):
            return refusal
        headings = {color: self.heading(color) for color in distinct}
        meter, axes = self._meter(colors, headings), self.lattice.axes
        reasoning = partial(self._reasoning, colors)
        try:
            directions = self._directions(colors, headings, steps)
            signs = tuple([1 if k < axes else -1 for k in directions])
            trace = self._trace(colors, directions, steps) if signs and self.locates else None
            if trace is None or not meter.full:
                reason = f"it has seen {meter}" if self.locates else "it reads signs, not places"
                return Decoding("not yet", meter, (), reason, reasoning, signs)
            walk = trace.ending_at(self._locate(trace, steps))
            self._check(walk, colors, self._recolor(walk, trace, headings))
        except Contradiction as contradiction:
            return Decoding("impossible", meter, (), str(contradiction), reasoning)
        if steps is not None:
            steps.append(check_step(walk))
        return Decoding("located", meter, walk, "", reasoning, signs)

    def _outside_palette(self, colors: set[int]) -> Decoding | None:
        for color in (min(colors), max(colors)) if colors else ():
            if not 0 <= color < self.palette.size:
                reason = f"{color} is outside the palette, 0 to {self.palette.size - 1}"
                return Decoding("impossible", self.meter([]), reason=reason)
        return None

    def _meter(self, colors: Sequence[int], headings: dict[int, int]) -> Meter:
        """The meter for these colors. `headings` has the heading of each, here and below."""
        # Two links that meet never share a color, so a second color means a second link.
        second_link = None if self.directed else len(headings) > 1
        return Meter(len(set(headings.values())), self.t, second_link)

    def _directions(
        self, colors: list[int], headings: dict[int, int], steps: Reasoning
    ) -> list[int]:
        """The direction of each step, or none while the colors leave them open."""
        told = [headings[color] for color in colors]
        if self.directed:
            return told
        signed_axes = zip(told, self._signs(colors, steps) or (), strict=False)
        return [axis if sign > 0 else axis + self.lattice.axes for axis, sign in signed_axes]

    def _how_moves_are_told(self, colors: list[int]) -> str:
        return "Each color tells its direction" if self.directed else "Each color tells its axis"

    def _trace(self, colors: list[int], directions: list[int], steps: Reasoning) -> Trace:
        lattice = self.lattice
        if steps is not None:
            moves = listing([lattice.arrows[k] for k in directions], 24)
            source = self._how_moves_are_told(colors)
            given = {"directions": tuple(directions)}
            steps.append(Step("trace", f"{source}, so the walk went {moves}.", given=given))
        return Trace(lattice, colors, directions)

    def _recolor(self, walk: Sequence[Node], trace: Trace, headings: dict[int, int]) -> list[int]:
        """The colors that this walk shows."""
        axes, edge_color = self.lattice.axes, self.edge_color
        steps = zip(walk, walk[1:], trace.directions, trace.colors, strict=False)
        return [
            edge_color(tail if direction < axes else head, headings[color])
            for tail, head, direction, color in steps
        ]

    def _check(self, walk: Sequence[Node], colors: list[int], recolored: list[int]) -> None:
        if recolored == colors:
            return
        place = next(n for n, color in enumerate(recolored) if color != colors[n])
        step = place if self.tiles else place + 1
        culprit = f"step {step}" if step else "the starting tile"
        raise Contradiction(
            f"the walk would have to end at {show_node(walk[-1])}, but then {culprit} "
            f"would show {recolored[place]}, not {colors[place]}"
        )


def rules_of(scheme: Scheme) -> Rules:
    """A scheme's rule card in its parts, for a page that shows only some of them."""
    return scheme._rules()
