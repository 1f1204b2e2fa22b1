"""A board as a problem: its arcs, its bound, and the tactics that suit it."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from blindwalk.analysis.checker import check_board
from blindwalk.analysis.pairs import Progress, Verdict
from blindwalk.designer.contest import Best, Contest, Tactic, Tick
from blindwalk.designer.counting import counted_bound, headings_used, is_two_way
from blindwalk.designer.formulas import ByHead, OwnTiles, best_formula
from blindwalk.designer.local_search import LocalSearch
from blindwalk.designer.problem import EDGE_LIMIT, MAX_EDGES, Problem, renumbered
from blindwalk.designer.sat import ExactSearch
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE, TableColoring
from blindwalk.lattice.convert import as_table
from blindwalk.lattice.geometry import Lattice, Mask, Ranks
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.portals import PortalList
from blindwalk.lattice.span import phase_table
from blindwalk.schemes import make_scheme, scheme_of
from blindwalk.schemes.bounds import counting_bound

# The most (edge, phase) pairs. Only a large t in four or more dimensions has so many.
_MAX_EDGE_PHASES = 2_000_000


def blank_board(
    ground: Lattice | Board,
    tiles: bool | None,
    passable: Mask | None,
    portals: PortalList | None,
    both_ways: bool = False,
) -> Board:
    """A board, in any colors, on the ground that `design`'s arguments describe."""
    if isinstance(ground, Board):
        tiles = ground.tiles if tiles is None else tiles
        passable = ground.passable if passable is None else passable
        portals = ground.portals if portals is None else portals
    lattice = ground.lattice if isinstance(ground, Board) else ground
    lattice.require_trackable("design")
    if lattice.links == 0:
        raise InputError("the board has no links")
    if tiles:
        lattice = replace(lattice, directed=False)
    elif both_ways:
        lattice = replace(lattice, directed=True)
    if both_ways and passable is not None:
        passable = _both_ways(lattice, passable)
    coloring = OwnTiles(lattice) if tiles else ByHead(lattice, OwnTiles(lattice))
    blank = Board(coloring, passable, portals or ())
    if not (lattice.directed or is_two_way(blank)):
        raise InputError(
            "the board has one-way links, so it cannot be undirected or have tiles; "
            "--both-ways makes them two-way"
        )
    return blank


def _both_ways(lattice: Lattice, passable: Mask) -> Mask:
    """The subgraph with an edge coming back for each edge of `passable`."""
    passable = as_table(passable, "a subgraph's mask", (len(lattice.directions), lattice.size)) != 0
    back = [
        np.roll(passable[lattice.opposite(direction)], -lattice.shifts[direction])
        for direction in lattice.directions
    ]
    both: Mask = passable | np.array(back)
    return both


class BoardTask:
    """The task of making the board `blank` t-observable. Its own colors are ignored."""

    def __init__(self, blank: Board, t: int) -> None:
        self._blank, self._t = blank, t
        self._open = blank.exits != NO_EDGE
        self.edges = int(self._open.sum())
        phases = sum(math.comb(blank.lattice.headings, seen) for seen in range(t))
        self.limit = None
        if self.edges > MAX_EDGES:
            self.limit = EDGE_LIMIT
        elif self.edges * phases > _MAX_EDGE_PHASES:
            self.limit = f"for this t the search takes up to {_MAX_EDGE_PHASES // phases:,} edges"
        self.formula = best_formula(blank, t)
        scheme = scheme_of(self.formula)
        self.formula_name = scheme.name if scheme else str(self.formula.coloring)

    @cached_property
    def problem(self) -> Problem:
        """The board's edges as arcs, in the order of its `exits`, then any arcs onto tiles."""
        board, lattice = self._blank, self._blank.lattice
        moves, tails = np.nonzero(self._open)
        heads = np.concatenate([board.heads(tails[moves == move], move) for move in board.moves])
        labels = moves * lattice.size + tails
        if not board.directed:
            down = (moves >= lattice.axes) & (moves < len(lattice.directions))
            labels[down] = (moves[down] - lattice.axes) * lattice.size + heads[down]
        openers = np.arange(len(tails))
        if board.tiles:
            starts = board.ranks()
            openers = len(tails) + np.arange(len(starts))
            tails = np.concatenate((tails, np.full_like(starts, lattice.size)))
            moves = np.concatenate((moves, np.full_like(starts, len(board.moves))))
            labels = heads = np.concatenate((heads, starts))
        # Walls are left out of the numbering, since a map may be nearly all wall.
        ends = renumbered(np.concatenate((tails, heads)))
        tails, heads = np.split(ends, 2)
        phases = _phases(board, self._t)
        return Problem(
            int(ends.max()) + 1, tails, heads, moves, renumbered(labels), phases, openers
        )

    def formula_colors(self) -> Ranks:
        """The color that the formula gives each arc."""
        colors = self.formula.exits[self._open]
        if self._blank.tiles:
            colors = np.concatenate((colors, self.formula.tile_colors[self._blank.floor]))
        return renumbered(colors)

    def one_color_serves(self) -> bool:
        """Whether no walk can span t headings, so that none has to tell where it ends."""
        if headings_used(self._blank) < self._t:
            return True
        return self.limit is None and len(self.problem.settled) == 0

    def bound(self) -> int:
        """The counting bound, and a color for each exit of a node where a telling walk can end."""
        board = self._blank
        if board.passable is None:
            bound = counting_bound(board.lattice, self._t, board.tiles)
        else:
            bound = counted_bound(board, self._t)
        if self.limit is not None:
            return bound
        return max(bound, int(self.problem.degrees(self.problem.settled).max()))

    def tactics(self, rng: np.random.Generator, tick: Tick) -> list[Tactic]:
        """The searches that may do well here, the likeliest first."""
        board, problem, lattice = self._blank, self.problem, self._blank.lattice
        tactics: list[Tactic] = []
        if board.directed:
            # Walks that merge can share their colors, which a search seldom finds by chance.
            if lattice.kind == "square" and self._t == lattice.headings > 2:
                tactics.append(_Stripes(board, rng, tick))
            tactics.append(LocalSearch(problem.showing(problem.heads), False, rng, tick))
        tactics.append(LocalSearch(problem, board.directed, rng, tick))
        return [*tactics, ExactSearch(problem, tick)]

    def painted(self, arc_colors: Ranks) -> Board:
        """The board whose arcs show these colors."""
        board, lattice = self._blank, self._blank.lattice
        palette = Palette.of(range(int(arc_colors.max()) + 1))
        if board.tiles:
            tiles = np.full(lattice.size, NO_EDGE, np.int32)
            tiles[board.floor] = arc_colors[self.edges :]
            plain = Board.from_tile_table(lattice, palette, tiles, board.passable)
            return plain.with_portals(board.portals)
        exits = np.full(self._open.shape, NO_EDGE, np.int32)
        exits[self._open] = arc_colors
        portals = [(u, v, exits[-1, lattice.raw_rank(u)]) for u, v in board.portals.items()]
        table = TableColoring(lattice, palette, exits[: len(lattice.directions)])
        return Board(table, board.passable, portals)

    def check(self, colored: Board, progress: Progress | None) -> Verdict:
        """The checker's verdict on whether `colored` is t-observable."""
        return check_board(colored, self._t, progress)


def _phases(board: Board, t: int) -> Ranks:
    """The phases of a walk's `Span`. One more move, onto a starting tile, changes none."""
    table = phase_table(board, t)
    return np.vstack((np.transpose(table), np.arange(len(table))))


class _Stripes:
    """A tactic for a directed board whose walks must span every direction.

    Such a walk goes both ways along each axis. So each axis can have colors of its own, and repeat
    on all its lines one 2-observable coloring of a corridor, which is a far smaller search.
    """

    def __init__(self, blank: Board, rng: np.random.Generator, tick: Tick) -> None:
        self._blank = blank
        self._corridors: dict[int, Contest] = {}
        for side in set(blank.lattice.shape):
            task = BoardTask(Board(make_scheme("color2", (side,))), 2)
            best = Best(task.formula_colors(), "", task.bound())
            self._corridors[side] = Contest(best, task.tactics(rng, tick))

    def turn(self, best: Best) -> float:
        """Give each corridor's search a turn, and offer the stripes that their bests make."""
        contests = [contest for contest in self._corridors.values() if not contest.over]
        charges = [contest.turn() for contest in contests]
        best.offer(self._arc_colors(), "stripes")
        least = sum(self._corridors[side].best.bound for side in self._blank.lattice.shape)
        if not contests or least + len(self._blank.portals) >= best.colors:
            return math.inf
        return sum(charge for charge in charges if charge < math.inf)

    def _arc_colors(self) -> Ranks:
        lattice = self._blank.lattice
        exits = np.zeros(self._blank.exits.shape, np.intp)
        used = 0
        for axis, places in enumerate(np.indices(lattice.shape).reshape(lattice.d, -1)):
            corridor = self._corridors[lattice.shape[axis]].best
            up, down = np.split(used + corridor.arc_colors, 2)
            exits[axis] = up.take(places, mode="clip")
            exits[lattice.opposite(axis)] = down.take(places - 1, mode="clip")
            used += corridor.colors
        if self._blank.portals:
            exits[-1] = used + np.arange(lattice.size)
        arc_colors: Ranks = exits[self._blank.exits != NO_EDGE]
        return arc_colors
