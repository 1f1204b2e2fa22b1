"""A scheme's decoder on a board with portals, each of which has a color of its own."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from blindwalk.lattice.convert import as_colors
from blindwalk.lattice.geometry import Ints, Node, show_node
from blindwalk.lattice.notation import listing
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.portals import PORTAL_ARROW
from blindwalk.schemes.decoding import Contradiction, Decoding, Meter, Reasoning, Step
from blindwalk.schemes.reasoning import check_step
from blindwalk.schemes.scheme import Rules, Scheme
from blindwalk.schemes.trace import Trace


class WithPortals(Scheme):
    """`scheme`, and after its colors one for each of the `portals`, in their order.

    Crossing a portal tells both of its ends. From a known node, each color then tells the next
    node or the one before, since no two edges there share one. A portal's color has the heading
    and the layer that come after the scheme's last.
    """

    def __init__(self, scheme: Scheme, portals: Mapping[Node, Node]) -> None:
        self.name, self.directed = scheme.name, scheme.directed
        super().__init__(scheme.lattice.shape, scheme.t, scheme.lattice.kind)
        self.scheme = scheme
        self._portals = dict(enumerate(portals.items(), scheme.palette.size))

    @cached_property
    def palette(self) -> Palette:
        """The scheme's colors, and then the portals'."""
        return Palette(self.scheme.palette.size + len(self._portals))

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The color of an edge of the lattice, as the wrapped scheme gives it."""
        return self.scheme.edge_color(root, heading)

    def heading(self, color: int) -> int:
        """A color's heading in the wrapped scheme, or one past the last for a portal's color."""
        return self.lattice.headings if color in self._portals else self.scheme.heading(color)

    def heading_name(self, heading: int) -> str:
        """A heading's name in the wrapped scheme, or else the portal's sign."""
        if heading == self.lattice.headings:
            return PORTAL_ARROW
        return self.scheme.heading_name(heading)

    def headings_seen(self, colors: Iterable[int]) -> set[int]:
        """The headings that a walk with these colors has gone in. A portal is no heading."""
        return self.scheme.headings_seen(color for color in colors if color not in self._portals)

    def parts(self, color: int) -> dict[str, str]:
        """A color taken apart.

        A portal's color has the same parts as any, blank where it tells none.
        """
        if color not in self._portals:
            return self.scheme.parts(color)
        _, head = self._portals[color]
        told = {"move": PORTAL_ARROW, "axis": PORTAL_ARROW, "tells": f"at {show_node(head)}"}
        return {name: told.get(name, "") for name in self.scheme.parts(0)}

    def _rules(self) -> Rules:
        """The scheme's own rules, which say nothing of portals."""
        return self.scheme._rules()

    def rule_card(self) -> list[str]:
        """The scheme's card, and then each portal's color and ends."""
        rows = (
            f"{PORTAL_ARROW} {color}: {show_node(tail)} to {show_node(head)}"
            for color, (tail, head) in self._portals.items()
        )
        rule = "A portal has a color of its own, so crossing one tells where you are."
        return [*self.scheme.rule_card(), rule, "\n".join(rows)]

    def meter(self, colors: Iterable[int]) -> Meter:
        """The scheme's meter, which a portal's color fills at once."""
        colors = as_colors(colors)
        if self._portals.keys().isdisjoint(colors):
            return self.scheme.meter(colors)
        return Meter(self.t, self.t, None if self.directed else True)

    def decode(self, colors: Iterable[int]) -> Decoding:
        """As `Scheme.decode`. A walk that crosses a portal has no `signs`."""
        colors = list(as_colors(colors))
        if refusal := self._outside_palette(set(colors)):
            return refusal
        crossings = [step for step, color in enumerate(colors) if color in self._portals]
        if not crossings:
            return self.scheme.decode(colors)
        last, meter = crossings[-1], self.meter(colors)
        tail, head = self._portals[colors[last]]
        setting = f"Step {last + 1} shows {colors[last]}, which is a portal's own color."
        result = f"It leads from {show_node(tail)} to {show_node(head)}."
        steps = [
            Step("portal", setting, "Where does that portal lead?", result, head, about=[last])
        ]
        try:
            before = self._follow(tail, colors, range(last - 1, -1, -1), forward=False)
            after = self._follow(head, colors, range(last + 1, len(colors)), forward=True)
        except Contradiction as contradiction:
            return Decoding("impossible", meter, (), str(contradiction), tuple(steps))
        if len(after) > 1:
            steps.append(self._follow_step(after, last + 2))
        walk = (*reversed(before), *after)
        return Decoding("located", meter, walk, "", (*steps, check_step(walk)))

    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        return self.scheme._locate(trace, steps)

    def _follow(self, known: Node, colors: list[int], order: range, forward: bool) -> list[Node]:
        """The nodes met from `known`, on taking these steps forward or else backward."""
        nodes = [known]
        for step in order:
            node = self._across(nodes[-1], colors[step], forward)
            if node is None:
                way = "leave" if forward else "end at"
                raise Contradiction(
                    f"step {step + 1} would have to {way} {show_node(nodes[-1])}, "
                    f"and no edge of color {colors[step]} does"
                )
            nodes.append(node)
        return nodes

    def _across(self, node: Node, color: int, forward: bool) -> Node | None:
        """The other end of the edge of this color that leaves `node`, or else that enters it."""
        if color in self._portals:
            tail, head = self._portals[color]
            near, far = (tail, head) if forward else (head, tail)
            return far if near == node else None
        lattice = self.lattice
        for direction in lattice.directions[self.scheme.heading(color) :: lattice.headings]:
            other = lattice.step(node, direction if forward else lattice.opposite(direction))
            tail = node if forward else other
            if other in lattice and self.scheme.exit_color(tail, direction) == color:
                return other
        return None

    def _follow_step(self, nodes: list[Node], first_step: int) -> Step:
        lattice = self.lattice
        arrows = [lattice.arrows[lattice.direction(*ends)] for ends in itertools.pairwise(nodes)]
        return Step(
            "follow",
            f"From {show_node(nodes[0])}, each color from step {first_step} on fits one exit.",
            "Follow them: where are you now?",
            f"The walk goes {listing(arrows, 24)}, and ends at {show_node(nodes[-1])}.",
            nodes[-1],
            {"start": nodes[0]},
            about=[first_step - 1],
        )
