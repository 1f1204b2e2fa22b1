"""What a Plan and a careful walk both have: a board, and the nodes that the ghosts start on."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from blindwalk.difficulty import Difficulty
from blindwalk.errors import InputError
from blindwalk.kinds.ghosts.pairs import pairs_among
from blindwalk.kinds.ghosts.troop import Troop, names
from blindwalk.kinds.ghosts.world import World
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GhostPuzzle:
    """A `board` and its `starts`. The `title`, `lesson`, `id` and `difficulty` are only shown."""

    board: Board
    starts: tuple[Node, ...]
    title: str = ""
    lesson: str = ""
    id: str | None = None
    difficulty: Difficulty | None = None

    @cached_property
    def world(self) -> World:
        """The board and starts as the searches take them. Raises InputError if they cannot."""
        return World.of(self.board, self.starts)

    @property
    def fingerprint(self) -> str:
        """The same for two puzzles if seeing one solved would give the other away."""
        world = self.world
        facts = self._identity(), world.shape, sorted(world.links), sorted(world.starts)
        return hashlib.sha256(repr(facts).encode()).hexdigest()[:32]

    @property
    def slot(self) -> str:
        """Where its unfinished game is saved."""
        return self.fingerprint

    def _identity(self) -> object:
        """What tells it from other puzzles with the same board and starts."""
        raise NotImplementedError

    def _unsolvable(self, otherwise: str) -> InputError:
        """The error for a board with no solution: two ghosts that never part, or `otherwise`."""
        troop = Troop.at_start(self.world)
        for pair in pairs_among(self.world, self.world.starts):
            if not pair.crossings:
                both = (ghost for ghost in troop.ghosts if ghost.cell in (pair.first, pair.second))
                cause = f"the ghosts {names(both)} see the same wherever they go"
                return InputError(f"this board cannot be solved: {cause}")
        return InputError(f"this board cannot be solved: {otherwise}")


def mirrors(board: Board) -> Iterator[tuple[Board, Callable[[Node], Node]]]:
    """The board's three mirror images, each with what takes a node to its image."""
    width, height = board.lattice.shape
    flips: list[Callable[[Node], Node]] = [
        lambda node: (width - 1 - node[0], node[1]),
        lambda node: (node[0], height - 1 - node[1]),
        lambda node: (width - 1 - node[0], height - 1 - node[1]),
    ]
    for flip in flips:
        edges = [(flip(a), flip(b), board.palette.name(color)) for a, b, color in board.edges()]
        yield Board.from_edges(Lattice((width, height), directed=False), edges), flip
