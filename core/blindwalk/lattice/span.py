"""How close a walk is to spanning t headings, as a small automaton over its moves."""

from typing import NamedTuple

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice

# The phases of `phase_table`: of every span that is complete, and of a walk with no step yet.
COMPLETE, START = 0, 1


class Span(NamedTuple):
    """The headings that a walk has `seen`, of the `t` that it needs."""

    lattice: Lattice
    t: int
    seen: frozenset[int] = frozenset()
    # Undirected, t = 1: the last direction, for as long as the walk has kept to one link.
    pacing: int | None = None
    # True on tiles, and once a portal has served as the other link.
    one_link_enough: bool = False

    @classmethod
    def start(cls, board: Board, t: int) -> "Span":
        """The span of a walk on this board that has taken no step."""
        return cls(board.lattice, t, one_link_enough=board.tiles)

    @property
    def complete(self) -> bool:
        """Whether the walk spans t headings, over two links if the lattice is undirected."""
        return len(self.seen) >= self.t and self.pacing is None

    @property
    def possible(self) -> bool:
        """Whether any walk on the whole lattice spans t headings."""
        lattice = self.lattice
        axes = sum(links > 0 for links in lattice.links_along)
        if lattice.directed:
            return 2 * axes >= self.t
        return axes >= self.t and (self.one_link_enough or lattice.links > 1)

    def after(self, move: int) -> "Span":
        """The span after one more step. A portal is a link, but has no heading."""
        lattice = self.lattice
        if self.complete:
            return self
        needs_two_links = self.t == 1 and not (lattice.directed or self.one_link_enough)
        if move == len(lattice.directions):
            return self._replace(pacing=None, one_link_enough=True) if needs_two_links else self
        one_link = not self.seen or self.pacing == lattice.opposite(move)
        pacing = move if one_link and needs_two_links else None
        seen = self.seen | {move % lattice.headings}
        return Span(lattice, self.t, seen, pacing, self.one_link_enough)


def phase_table(board: Board, t: int) -> list[list[int]]:
    """The phase that follows each phase and move, as [phase][move]. A phase is a span's number."""
    spans = [Span.start(board, t)]
    phases = {spans[0]: START}
    table = [[COMPLETE] * len(board.moves)]
    for span in spans:
        row = []
        for following in map(span.after, board.moves):
            if not following.complete and following not in phases:
                spans.append(following)
                phases[following] = len(spans)
            row.append(phases.get(following, COMPLETE))
        table.append(row)
    return table
