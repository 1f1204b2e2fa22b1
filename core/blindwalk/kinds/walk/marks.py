"""Pencil marks, with undo."""

from collections.abc import Callable, Iterable

from msgspec import Struct, structs

from blindwalk.lattice.geometry import Node

_UNDO_DEPTH = 50


class Marks(Struct, frozen=True):
    """A player's pencil marks.

    `faded` holds marks made before the last step of a walk whose directions are hidden. `struck`
    holds the nodes of marks that some steered step would have shown something else to.
    """

    nodes: frozenset[Node] = frozenset()
    faded: frozenset[Node] = frozenset()
    history: tuple[tuple[frozenset[Node], frozenset[Node]], ...] = ()
    struck: frozenset[Node] = frozenset()
    # Whether they stand for all that was seen: they have walked a step, or were put where it fits.
    tracked: bool = False

    def toggle(self, node: Node) -> "Marks":
        """Mark a node, or erase its mark."""
        return self._become(self.nodes ^ {node}, self.faded)

    def add(self, nodes: Iterable[Node]) -> "Marks":
        """Mark these too, as one step of undo."""
        return self._become(self.nodes.union(nodes), self.faded)

    def track(self, nodes: Iterable[Node]) -> "Marks":
        """Mark just these nodes, which fit all that was seen, as one step of undo."""
        fitting = frozenset(nodes)
        marks = self._become(fitting, self.faded)
        return structs.replace(marks, struck=marks.struck - fitting, tracked=True)

    def erase(self, node: Node) -> "Marks":
        """Take the mark off a node, if it has one."""
        return self._become(self.nodes - {node}, self.faded)

    def clear(self) -> "Marks":
        """Erase every mark, faded or not."""
        return self._become(frozenset(), frozenset())

    def fade(self) -> "Marks":
        """Turn the marks into faded ones, in place of any older."""
        return self._become(frozenset(), self.nodes) if self.nodes else self

    def undo(self) -> "Marks":
        """The marks as they were before the last change."""
        if not self.history:
            return self
        return Marks(*self.history[-1], self.history[:-1], self.struck, self.tracked)

    def strike(self, nodes: Iterable[Node]) -> "Marks":
        """The marks with these struck, for having seen something else than the walker."""
        return structs.replace(self, struck=self.struck.union(nodes), tracked=bool(self.nodes))

    def travel(self, move: Callable[[Node], Node | None]) -> "Marks":
        """Move every mark, dropping those that `move` cannot. What undo restores travels too."""
        ever = self.nodes.union(*(nodes for nodes, _ in self.history))
        moved = {node: move(node) for node in ever}

        def carried(nodes: frozenset[Node]) -> frozenset[Node]:
            return frozenset(filter(None, map(moved.get, nodes)))

        history = tuple((carried(nodes), faded) for nodes, faded in self.history)
        return structs.replace(
            self, nodes=carried(self.nodes), history=history, struck=carried(self.struck)
        )

    def _become(self, nodes: frozenset[Node], faded: frozenset[Node]) -> "Marks":
        if (nodes, faded) == (self.nodes, self.faded):
            return self
        history = (*self.history, (self.nodes, self.faded))[-_UNDO_DEPTH:]
        # A mark that is newly made starts clean.
        struck = self.struck - (nodes - self.nodes)
        return Marks(nodes, faded, history, struck, self.tracked and bool(nodes and self.nodes))
