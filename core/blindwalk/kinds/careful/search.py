"""Steering with safe moves alone: what perfect play is sure of, and what thoughtless play risks."""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import cache

from blindwalk.errors import InputError
from blindwalk.kinds.ghosts.world import Cells, World, cells_of, opposite

MAX_PAR = 30
MAX_STATES = 50_000
# A choice among one to four moves splits so many shares evenly, which keeps chances whole.
_SHARES = 12
# The moves among which a player picks at random, given the candidates and the last move.
Habit = Callable[[World, Cells, int | None], list[int]]


class Minimax:
    """Perfect play in a `world`. It raises InputError once it has met MAX_STATES states."""

    def __init__(self, world: World) -> None:
        self._world = world
        self._sure_moves: dict[tuple[Cells, int], int | None] = {}

    def needed(self, cells: Cells, most: int = MAX_PAR) -> int | None:
        """The fewest steps that are sure to leave one of these candidates, if `most` will do."""
        return next((steps for steps in range(most + 1) if self._is_enough(cells, steps)), None)

    def best_move(self, cells: Cells) -> int:
        """The first move of a shortest sure way, for two or more candidates that have one."""
        move = self._sure_move(cells, self.needed(cells) or 0)
        assert move is not None
        return move

    def best_play(self, cells: Cells, cell: int) -> list[int]:
        """The moves that perfect play makes, if the walker is on this one of the cells."""
        moves = []
        while cells.bit_count() > 1:
            moves.append(self.best_move(cells))
            cell += self._world.shifts[moves[-1]]
            cells = next(part for part in self._world.split(cells, moves[-1]) if part >> cell & 1)
        return moves

    def _is_enough(self, cells: Cells, steps: int) -> bool:
        return cells.bit_count() == 1 or self._sure_move(cells, steps) is not None

    def _sure_move(self, cells: Cells, steps: int) -> int | None:
        if steps == 0:
            return None
        if (cells, steps) not in self._sure_moves:
            if len(self._sure_moves) > MAX_STATES:
                raise InputError(f"this board has too many positions: the limit is {MAX_STATES:,}")
            sure = (
                move
                for move in self._world.safe_moves(cells)
                if all(self._is_enough(part, steps - 1) for part in self._world.split(cells, move))
            )
            self._sure_moves[cells, steps] = next(sure, None)
        return self._sure_moves[cells, steps]


def wandering(world: World, cells: Cells, last: int | None) -> list[int]:
    """Any safe move that does not go straight back, unless only that one is safe."""
    moves = world.safe_moves(cells)
    return [move for move in moves if opposite(move) != last] or moves


def grabbing(world: World, cells: Cells, last: int | None) -> list[int]:
    """The safe moves whose largest part is smallest."""
    largest = {
        move: max(map(int.bit_count, world.split(cells, move))) for move in world.safe_moves(cells)
    }
    return [move for move in largest if largest[move] == min(largest.values())]


def grabbing_onward(world: World, cells: Cells, last: int | None) -> list[int]:
    """The same, but not straight back if another move is as good."""
    moves = grabbing(world, cells, last)
    return [move for move in moves if opposite(move) != last] or moves


def chances(world: World, habit: Habit, par: int) -> dict[int, Fraction]:
    """For each start, the exact chance that a habit leaves it the one candidate within par."""

    @cache
    def within(cells: Cells, last: int | None, steps: int) -> Counter[int]:
        """Each cell's chance, out of _SHARES ** steps."""
        if cells.bit_count() == 1:
            return Counter({cells.bit_length() - 1: _SHARES**steps})
        moves = habit(world, cells, last) if steps else []
        found: Counter[int] = Counter()
        for move in moves:
            for part in world.split(cells, move):
                for cell, chance in within(part, move, steps - 1).items():
                    found[cell - world.shifts[move]] += chance * _SHARES // len(moves)
        return found

    found = within(cells_of(world.starts), None, par)
    return {start: Fraction(found[start], _SHARES**par) for start in world.starts}


def thoughtless_chances(world: World, par: int) -> dict[int, Fraction]:
    """For each start, the best chance that any of the habits has of making par."""
    each = [chances(world, habit, par) for habit in (wandering, grabbing, grabbing_onward)]
    return {start: max(chance[start] for chance in each) for start in world.starts}
