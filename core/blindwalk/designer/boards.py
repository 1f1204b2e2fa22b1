"""A board as a problem: its arcs, its bound, and the tactics that suit it."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from blindwalk.analysis.checker import check_board
from blindwalk.analysis.pairs import Progress, Verdict
from blindwalk.designer.contest import Best, Contest, Tactic, Tick
from blindwalk.designer.formulas import ByHead, OwnTiles, best_formula
from blindwalk.designer.local_search import MAX_ARCS, LocalSearch
from blindwalk.designer.problem import MAX_EDGES, Problem, renumbered
from blindwalk.designer.sat import ExactSearch
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE, TableColoring
from blindwalk.lattice.geometry import Lattice, Mask, Ranks
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.portals import PortalList
from blindwalk.lattice.span import phase_table
from blindwalk.schemes import make_scheme, scheme_of
from blindwalk.schemes.bounds import counting_bound, least_colors

# The most (edge, phase) pairs. Only a large t in four or more dimensions has so many.
_MAX_EDGE_PHASES = 2_000_000


def blank_board(
    ground: Lattice | Board, tiles: bool | None, passable: Mask | None, portals: PortalList | None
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
    coloring = OwnTiles(lattice) if tiles else ByHead(lattice, OwnTiles(lattice))
    blank = Board(coloring, passable, portals or ())
    if not (lattice.directed or _two_way(blank)):
        raise InputError("the board has one-way links, so it cannot be undirected or have tiles")
    return blank


def _two_way(board: Board) -> bool:
    """Whether every edge but the portals has one coming back."""
    lattice, exists = board.lattice, board.exits != NO_EDGE
    return all(
        np.array_equal(np.roll(exists[axis], shift), exists[lattice.opposite(axis)])
        for axis, shift in enumerate(lattice.shifts[: lattice.axes])
    )


class BoardTask:
    """The task of making the board `blank` t-observable. Its own colors are ignored."""

    def __init__(self, blank: Board, t: int) -> None:
        self._blank, self._t = blank, t
        self._open = blank.exits != NO_EDGE
        self.edges = int(self._open.sum())
        phases = sum(math.comb(blank.lattice.headings, seen) for seen in range(t))
        self.too_large = self.edges > MAX_EDGES or self.edges * phases > _MAX_EDGE_PHASES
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

    def quick_bound(self) -> int:
        """A lower bound that needs no list of walks."""
        if self._blank.passable is not None:
            return 1
        return counting_bound(self._blank.lattice, self._t, self._blank.tiles)

    def bound(self) -> int:
        """The counting bound, from the board's own walks where they are few enough to list."""
        board, problem, t = self._blank, self.problem, self._t
        bound = max(self.quick_bound(), int(problem.degrees(problem.settled).max()))
        walks = problem.shortest_walks(MAX_ARCS)
        if walks is None:
            return bound
        # What serves the board serves it without its portals too.
        by_portal = problem.moves[walks.arcs] == board.portal_move
        arcs = walks.arcs[walks.telling & ~by_portal.any(axis=1)]
        if len(arcs) == 0:
            return bound
        if not board.directed:
            return max(bound, least_colors(len(arcs), t, False, board.tiles))
        if not _two_way(board):
            return max(bound, problem.counted_bound([walks]))
        starts, ends = problem.tails[arcs[:, 0]], problem.heads[arcs[:, -1]]
        journeys, counts = np.unique(starts * problem.nodes + ends, return_counts=True)
        from_best_start = np.zeros(problem.nodes, np.intp)
        np.maximum.at(from_best_start, journeys % problem.nodes, counts)
        return max(bound, least_colors(int(from_best_start.sum()), t, True))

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
