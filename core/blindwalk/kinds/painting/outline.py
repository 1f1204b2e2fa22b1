"""A board before it has colors, and the verdict on whatever has been painted on it.

Glossary
    site     what takes a color: a tile, an edge, or on an undirected board a link
    paint    a color from 0 for each site, or BLANK; players and files count colors from 1
    twins    two walks that show the same colors and end apart, the first spanning t headings
"""

from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np
from msgspec import Struct

from blindwalk.analysis.checker import check_board
from blindwalk.analysis.pairs import Progress
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Lattice, Mask, Node, show_node
from blindwalk.lattice.notation import parse_node, spell_node
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.subgraph import floor_of, subgraph

BLANK = -1
MAX_PAINTED = 256
Paint = tuple[int, ...]
# A tile's node, or an edge's tail and head.
SiteEnds = tuple[Node, ...]


class Twins(Struct, frozen=True):
    """Two `walks` that end apart, and the sites that each is shown, in order."""

    walks: tuple[tuple[Node, ...], ...]
    sites: tuple[tuple[int, ...], ...]


class Outline:
    """The subgraph `passable` of a `lattice`, to be made `t`-observable on its edges or `tiles`.

    `sites` has the ends of each site. `numbered` is the board on which each site has its own
    number for a color. Raises InputError for a board that is too large, or has no such t.
    """

    def __init__(
        self, lattice: Lattice, t: int | None, tiles: bool = False, passable: Mask | None = None
    ) -> None:
        require_paintable(lattice)
        self.lattice, self.t, self.tiles = lattice, lattice.require_t(t), tiles
        self.passable = subgraph(lattice)
        if passable is not None:
            self.passable &= passable
        self.numbered = self._number_tiles() if tiles else self._number_edges()
        if tiles:
            self.sites: list[SiteEnds] = [(lattice.node(rank),) for rank in self.numbered.ranks()]
        else:
            self.sites = [(tail, head) for tail, head, _ in self.numbered.edges()]
        self.blank: Paint = (BLANK,) * len(self.sites)
        # The rules and the screen both ask about each stroke.
        self.twins = lru_cache(8)(self.search)

    def _number_tiles(self) -> Board:
        floor = floor_of(self.lattice, self.passable)
        table = np.where(floor, np.cumsum(floor) - 1, NO_EDGE)
        return Board.from_tile_table(self.lattice, Palette(int(floor.sum())), table, self.passable)

    def _number_edges(self) -> Board:
        lattice, table = self.lattice, np.full(self.passable.shape, NO_EDGE)
        edges = np.argwhere(self.passable[: lattice.headings].T).tolist()
        for site, (rank, direction) in enumerate(edges):
            table[direction, rank] = site
            if not lattice.directed:
                table[lattice.opposite(direction), rank + lattice.shifts[direction]] = site
        return Board.from_table(lattice, Palette(len(edges)), table)

    @property
    def noun(self) -> str:
        """What a site is called here."""
        if self.tiles:
            return "tile"
        return "arrow" if self.lattice.directed else "link"

    @property
    def by_pairs(self) -> bool:
        """Whether the whole rule is that neighbors differ, and no two colors touch twice."""
        return self.tiles and self.t == 1

    @cached_property
    def links(self) -> list[tuple[int, int]]:
        """The pairs of tiles that touch."""
        return [(self.site_at((tail,)), head) for tail, _, head in self.numbered.edges()]

    @cached_property
    def neighbors(self) -> list[list[int]]:
        """For each tile, those that touch it."""
        found: list[list[int]] = [[] for _ in self.sites]
        for first, second in self.links:
            found[first].append(second)
            found[second].append(first)
        return found

    def site_at(self, ends: SiteEnds) -> int:
        """The site with these ends. Raises InputError if the board has none."""
        if ends not in self._numbers:
            raise InputError(f"the board has no {self.noun} {self._shown(ends)}")
        return self._numbers[ends]

    def parse(self, text: str) -> int:
        """The site that a move names: `2,3` for a tile, and `2,3>2,4` for an edge."""
        return self.site_at(tuple(map(parse_node, text.split(">"))))

    def spell(self, site: int) -> str:
        """A site as a move names it."""
        return ">".join(map(spell_node, self.sites[site]))

    def show(self, site: int) -> str:
        """A site as it is spoken of."""
        return self._shown(self.sites[site])

    def recolored(self, colors: Sequence[int], palette: Palette) -> Board:
        """The board on which each site has its color in this palette."""
        lookup, numbered = np.array([*colors, NO_EDGE]), self.numbered
        if self.tiles:
            table = lookup[numbered.tile_colors]
            return Board.from_tile_table(self.lattice, palette, table, self.passable)
        return Board.from_table(self.lattice, palette, lookup[numbered.exits])

    def board(self, paint: Paint) -> Board:
        """The painted board, with its colors named from 1. Raises InputError if any is blank."""
        if BLANK in paint:
            raise InputError(f"every {self.noun} needs a color first")
        used = sorted(set(paint))
        palette = Palette.of(color + 1 for color in used)
        return self.recolored([used.index(color) for color in paint], palette)

    def search(self, paint: Paint, progress: Progress | None = None) -> Twins | None:
        """A shortest pair of twins, if there is one. `twins` is the same, but remembers.

        A blank site is like no other, so no way of filling the blanks would part these two.
        """
        spare = max(paint) + 1
        colors = [spare + site if color == BLANK else color for site, color in enumerate(paint)]
        board = self.recolored(colors, Palette(spare + len(paint)))
        witness = check_board(board, self.t, progress).witness
        if witness is None:
            return None
        walks = tuple(tuple(node for node in walk if isinstance(node, tuple)) for walk in witness)
        return Twins(walks, tuple(map(self.numbered.read, walks)))

    @cached_property
    def _numbers(self) -> dict[SiteEnds, int]:
        numbers = {ends: site for site, ends in enumerate(self.sites)}
        if not self.lattice.directed:
            numbers |= {ends[::-1]: site for ends, site in numbers.items()}
        return numbers

    def _shown(self, ends: SiteEnds) -> str:
        return ("→" if self.lattice.directed else "–").join(map(show_node, ends))


def require_paintable(lattice: Lattice) -> Lattice:
    """The lattice. Raises InputError if it is too large to paint by hand."""
    if lattice.size > MAX_PAINTED:
        raise InputError(
            f"the {lattice} board is too large to paint: the limit is {MAX_PAINTED} nodes; "
            "`blindwalk design` colors larger ones"
        )
    return lattice


def with_color(paint: Paint, site: int, color: int) -> Paint:
    """The same paint, but for one site."""
    return (*paint[:site], color, *paint[site + 1 :])


def blanks(paint: Paint) -> list[int]:
    """The sites that have no color."""
    return [site for site, color in enumerate(paint) if color == BLANK]


def colors_used(paint: Paint) -> int:
    """How many different colors there are."""
    return len(set(paint) - {BLANK})
