"""The shortest plans, by breadth-first search. In automata testing, preset homing sequences."""

from collections.abc import Iterator

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.kinds.ghosts.world import Cells, World, cells_of

# The ghosts that have yet to be found, in a set for each sequence of colors seen. Sorted.
Groups = tuple[Cells, ...]
Moves = tuple[int, ...]
MAX_STATES = 50_000


class Shortest(Struct, frozen=True):
    """The first of the shortest plans, and the `count` of them all."""

    moves: Moves
    count: int


def first_groups(world: World) -> Groups:
    """Before any step, all the ghosts are one group."""
    return (cells_of(world.starts),)


def after(world: World, groups: Groups, move: int) -> Groups:
    """The groups after a safe move. A ghost that is alone in its group is found, and leaves."""
    parts = [part for group in groups for part in world.split(group, move) if part.bit_count() > 1]
    return tuple(sorted(parts))


def shortest(world: World, groups: Groups, most_steps: int = MAX_STATES) -> Shortest | None:
    """The shortest plans from these groups. None if there is none of at most so many steps.

    Raises InputError if the search meets more than MAX_STATES states.
    """
    for steps, level in enumerate(_levels(world, groups)):
        if () in level:
            return Shortest(*level[()])
        if steps == most_steps:
            break
    return None


def steps_to_a_split(world: World, groups: Groups) -> int | None:
    """The fewest steps after which some two ghosts of one group have been parted."""
    for steps, level in enumerate(_levels(world, groups)):
        if any(pairs_left(state) < pairs_left(groups) for state in level):
            return steps
    return None


def pairs_left(groups: Groups) -> int:
    """How many pairs of ghosts have yet to be parted."""
    return sum(size * (size - 1) // 2 for size in map(int.bit_count, groups))


def _levels(world: World, groups: Groups) -> Iterator[dict[Groups, tuple[Moves, int]]]:
    """The states first reached in 0, 1, 2 … steps, each with one way there and the count of all."""
    level: dict[Groups, tuple[Moves, int]] = {groups: ((), 1)}
    earlier: set[Groups] = set()
    while level:
        yield level
        earlier.update(level)
        if len(earlier) > MAX_STATES:
            raise InputError(f"this board has too many positions: the limit is {MAX_STATES:,}")
        following: dict[Groups, tuple[Moves, int]] = {}
        for state, (moves, ways) in level.items():
            for move in world.safe_moves(sum(state)):
                reached = after(world, state, move)
                if reached in following:
                    first, others = following[reached]
                    following[reached] = first, others + ways
                elif reached not in earlier:
                    following[reached] = (*moves, move), ways
        level = following
