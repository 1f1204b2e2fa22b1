"""How close a walk is to spanning t headings, as a small automaton over its directions."""

from typing import NamedTuple

from blindwalk.lattice.geometry import Lattice


class Span(NamedTuple):
    """The headings that a walk has `seen`, of the `t` that it needs."""

    lattice: Lattice
    t: int
    seen: frozenset[int] = frozenset()
    # Undirected, t = 1: the last direction, for as long as the walk has kept to one link.
    pacing: int | None = None

    @property
    def complete(self) -> bool:
        """Whether the walk spans t headings, over two links if the lattice is undirected."""
        return len(self.seen) >= self.t and self.pacing is None

    def after(self, direction: int) -> "Span":
        """The span after one more step."""
        lattice = self.lattice
        if self.complete:
            return self
        one_link = not self.seen or self.pacing == lattice.opposite(direction)
        pacing = direction if one_link and self.t == 1 and not lattice.directed else None
        return Span(lattice, self.t, self.seen | {direction % lattice.headings}, pacing)
