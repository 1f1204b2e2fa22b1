"""A walk's shape, known from its colors before its place is."""

from blindwalk.lattice.geometry import AXES, Lattice, Node, show_node
from blindwalk.schemes.decoding import Contradiction


class Trace:
    """The `directions` of a walk that shows these `colors`. Steps count from 0.

    Raises Contradiction if the shape fits nowhere on the lattice.
    """

    def __init__(self, lattice: Lattice, colors: list[int], directions: list[int]) -> None:
        self.lattice, self.colors, self.directions = lattice, colors, directions
        for axis, side in enumerate(lattice.shape):
            if len(directions) >= side:
                column = self._column(axis, 0)
                if max(column) - min(column) >= side:
                    raise Contradiction(f"the walk is longer along {AXES[axis]} than the board")

    def onward(self, place: int) -> Node:
        """How far the end of the walk lies from its node at this place. The start is at 0."""
        return tuple([self._onward_along(axis, place) for axis in range(self.lattice.d)])

    def to_end(self, step: int) -> Node:
        """How far the end of the walk lies from the root of a step's edge."""
        return self.onward(self._root_place(step))

    def to_end_along(self, axis: int, step: int) -> int:
        """One coordinate of `to_end`."""
        return self._onward_along(axis, self._root_place(step))

    def root(self, step: int) -> Node:
        """The root of a step's edge, measured from the end."""
        return tuple([-along for along in self.to_end(step)])

    def latest(self, t: int) -> list[int]:
        """The last step along each of t headings, in walking order."""
        steps = {k % self.lattice.headings: step for step, k in enumerate(self.directions)}
        return sorted(steps.values())[-t:]

    def ending_at(self, end: Node) -> tuple[Node, ...]:
        """The walk of this shape that ends there. Raises Contradiction if it leaves the lattice."""
        lattice, columns = self.lattice, []
        steps = len(self.directions)
        for axis, side in enumerate(lattice.shape):
            column = self._column(axis, end[axis])
            near_border = not steps <= end[axis] < side - steps
            if near_border and (min(column) < 0 or max(column) >= side):
                raise Contradiction(f"a walk ending at {show_node(end)} would leave the board")
            columns.append(column)
        walk = tuple(zip(*columns, strict=True))
        if lattice.kind == "hexagonal" and not all(node in lattice for node in walk):
            raise Contradiction(f"a walk ending at {show_node(end)} would cut across a hexagon")
        return walk

    def _root_place(self, step: int) -> int:
        return step if self.directions[step] < self.lattice.axes else step + 1

    def _onward_along(self, axis: int, place: int) -> int:
        changes, along = self.lattice.changes[axis], 0
        for direction in self.directions[place:]:
            along += changes[direction]
        return along

    def _column(self, axis: int, last: int) -> list[int]:
        """One coordinate of each node in turn, given that of the last."""
        changes, along, column = self.lattice.changes[axis], last, [last]
        for direction in reversed(self.directions):
            along -= changes[direction]
            column.append(along)
        column.reverse()
        return column
