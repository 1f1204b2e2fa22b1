"""The formulas that a search starts from: the schemes, and a few that have no decoder."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import Coloring
from blindwalk.lattice.geometry import Ints, Lattice
from blindwalk.lattice.palette import Palette
from blindwalk.schemes import SCHEMES
from blindwalk.schemes.mosaic import Mosaic
from blindwalk.schemes.numbers import coprime_moduli


@dataclass(frozen=True)
class OwnTiles:
    """The coloring that gives each tile a color of its own."""

    lattice: Lattice

    def __str__(self) -> str:
        return "a color for each node"

    @property
    def palette(self) -> Palette:
        """A color for each rank."""
        return Palette(self.lattice.size)

    def tile_color(self, node: Sequence[Ints]) -> Ints:
        """The node's rank."""
        return self.lattice.rank(node)

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the tile that this step lands on."""
        return self.tile_color(self.lattice.step(node, direction))


@dataclass(frozen=True)
class ByHead:
    """The coloring of edges that gives each the color that its head has among the `tiles`."""

    lattice: Lattice
    tiles: OwnTiles | Mosaic

    def __str__(self) -> str:
        return "mosaic, by head" if isinstance(self.tiles, Mosaic) else str(self.tiles)

    @property
    def palette(self) -> Palette:
        """The tiles' colors."""
        return self.tiles.palette

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the tile that this step lands on."""
        return self.tiles.exit_color(node, direction)


@dataclass(frozen=True)
class RelayColoring:
    """An undirected coloring for t = d ≥ 2.

    A link tells its axis, its place along it, and the parity of the next coordinate. Counting steps
    carries each parity to the walk's end, where it says which end of the last link along that axis
    the walker is at.
    """

    lattice: Lattice

    def __str__(self) -> str:
        return "relay"

    @property
    def palette(self) -> Palette:
        """Two colors for each place along each axis."""
        return Palette(2 * sum(self.lattice.shape))

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the link that leaves `node` that way."""
        lattice = self.lattice
        root, axis = lattice.root(node, direction), lattice.axis(direction)
        return 2 * (sum(lattice.shape[:axis]) + root[axis]) + root[(axis + 1) % lattice.d] % 2


class Quotient:
    """A directed coloring for 1 < t < all directions: `residue`, with one modulus fewer.

    Any t − 1 remainders leave ranks that lie at least `divisor` apart. So one direction can tell
    the rank div `divisor`, which picks one of them, in place of the largest modulus.
    """

    def __init__(self, lattice: Lattice, t: int) -> None:
        self.lattice = lattice
        self._moduli = coprime_moduli(lattice.headings - 1, t, lattice.size)
        self._divisor = math.prod(sorted(self._moduli)[: t - 1])
        self.palette = Palette(sum(self._moduli) + lattice.size // self._divisor + 1)

    def __str__(self) -> str:
        return "quotient"

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the edge that leaves `node` that way."""
        rank = self.lattice.rank(self.lattice.root(node, direction))
        # The first axis has the shortest range of roots' ranks, and so the fewest quotients.
        if direction == 0:
            return sum(self._moduli) + rank // self._divisor
        return sum(self._moduli[: direction - 1]) + rank % self._moduli[direction - 1]


def best_formula(blank: Board, t: int) -> Board:
    """The ground of `blank`, colored by the t-observable formula that uses fewest colors there."""
    boards = (Board(formula, blank.passable, blank.portals) for formula in _formulas(blank, t))
    return min(boards, key=lambda board: board.colors_used)


def _formulas(blank: Board, t: int) -> Iterator[Coloring]:
    lattice = blank.lattice
    for scheme in SCHEMES.values():
        suits = (scheme.directed, scheme.tiles) == (lattice.directed, blank.tiles)
        refuses_portals = blank.portals and not scheme.takes_portals
        if suits and scheme.locates and lattice.kind in scheme.lattices and not refuses_portals:
            # A scheme refuses a t that it does not offer.
            with suppress(InputError):
                yield scheme(lattice.shape, t, lattice.kind)
    square = lattice.kind == "square"
    if blank.tiles:
        yield OwnTiles(lattice)
    elif lattice.directed:
        yield ByHead(lattice, OwnTiles(lattice))
        if square and t >= 2:
            yield ByHead(lattice, Mosaic(lattice.shape, 1))
        if 1 < t < lattice.headings:
            yield Quotient(lattice, t)
    elif square and t == lattice.d >= 2:
        yield RelayColoring(lattice)
