"""The ghosts one by one, as a player sees them: where each is, and what it has seen."""

from collections.abc import Iterable

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.kinds.ghosts.world import ARROWS, GHOST_NAMES, Cells, World, cells_of


class Ghost(Struct, frozen=True):
    """A ghost on its `cell`, with the colors it has `seen`. One that `has_left` moves no more."""

    name: str
    cell: int
    seen: tuple[int, ...] = ()
    has_left: bool = False


class Troop(Struct, frozen=True):
    """All the `ghosts` of a `world` after these `moves`, in the order of their names."""

    world: World
    ghosts: tuple[Ghost, ...]
    moves: tuple[int, ...] = ()

    @classmethod
    def at_start(cls, world: World) -> "Troop":
        """The ghosts before any step."""
        return cls(world, tuple(map(Ghost, GHOST_NAMES, world.starts)))

    @property
    def present(self) -> list[Ghost]:
        """The ghosts that have not left."""
        return [ghost for ghost in self.ghosts if not ghost.has_left]

    @property
    def just_left(self) -> list[Ghost]:
        """The ghosts that left at the last step."""
        return [one for one in self.ghosts if one.has_left and len(one.seen) == len(self.moves)]

    @property
    def cells(self) -> Cells:
        """Where the present ghosts are."""
        return cells_of(ghost.cell for ghost in self.present)

    @property
    def groups(self) -> list[list[Ghost]]:
        """The present ghosts, in a list for each sequence of colors seen."""
        by_seen: dict[tuple[int, ...], list[Ghost]] = {}
        for ghost in self.present:
            by_seen.setdefault(ghost.seen, []).append(ghost)
        return list(by_seen.values())

    def at(self, cell: int) -> Ghost | None:
        """The present ghost on a cell, if there is one."""
        return next((ghost for ghost in self.present if ghost.cell == cell), None)

    def travel(self, ghost: Ghost) -> tuple[Cells, ...]:
        """For each move, where a ghost can come to make it for as long as no one leaves."""
        return self.world.travel(ghost.cell, [other.cell for other in self.present])

    def stopped(self, move: int) -> list[Ghost]:
        """The ghosts that this move would take into a wall."""
        return [one for one in self.present if self.world.color(one.cell, move) is None]

    def stepped(self, move: int) -> "Troop":
        """The troop after a step. Raises InputError, saying who would meet a wall, if any would."""
        if stopped := self.stopped(move):
            raise InputError(f"{ARROWS[move]} would take {names(stopped)} into a wall")
        ghosts = []
        for ghost in self.ghosts:
            color = self.world.color(ghost.cell, move)
            if ghost.has_left or color is None:
                ghosts.append(ghost)
            else:
                cell = ghost.cell + self.world.shifts[move]
                ghosts.append(Ghost(ghost.name, cell, (*ghost.seen, color)))
        return Troop(self.world, tuple(ghosts), (*self.moves, move))

    def without(self, leaving: Iterable[Ghost]) -> "Troop":
        """The troop once these ghosts have left."""
        gone = {ghost.name: Ghost(ghost.name, ghost.cell, ghost.seen, True) for ghost in leaving}
        return Troop(self.world, tuple(gone.get(g.name, g) for g in self.ghosts), self.moves)


def names(ghosts: Iterable[Ghost]) -> str:
    """`a`, `a and b`, or `a, b and c`."""
    *others, last = (ghost.name for ghost in ghosts)
    return f"{', '.join(others)} and {last}" if others else last
