"""A face-down puzzle: a deck, which the player sees, and the place where it was walked."""

import hashlib
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from msgspec import Struct

from blindwalk.difficulty import Difficulty
from blindwalk.errors import InputError
from blindwalk.game.outcome import Par
from blindwalk.kinds.facedown.axes import AxisEnds
from blindwalk.kinds.facedown.ends import NEVER, Card, Ends, Room, Turned
from blindwalk.kinds.facedown.remainders import Remainders
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes import scheme_of
from blindwalk.schemes.color2 import Color2
from blindwalk.schemes.residue import Residue

MAX_CARDS = 40
SCHEME_NAMES = Color2.name, Residue.name


class Deck(Struct, frozen=True, dict=True):
    """A `scheme`'s whole board, and the `directions` of a walk on it. It holds no secret."""

    scheme: Color2 | Residue
    directions: tuple[int, ...]

    @classmethod
    def on(cls, board: Board, directions: Iterable[int]) -> "Deck":
        """The deck of a walk on this board. Raises InputError if it cannot be played face down."""
        scheme, directions = scheme_of(board), tuple(directions)
        if not isinstance(scheme, Color2 | Residue):
            raise InputError(f"a face-down puzzle needs the scheme {' or '.join(SCHEME_NAMES)}")
        if board.lattice.kind != "square" or board.lattice.d > 2:
            raise InputError("a face-down puzzle needs a square lattice of 1 or 2 dimensions")
        if board.passable is not None or board.portals:
            raise InputError("a face-down puzzle needs a whole board, with no walls or portals")
        if not 1 <= len(directions) <= MAX_CARDS:
            raise InputError(f"a face-down walk has 1 to {MAX_CARDS} steps")
        return cls(scheme, directions)

    @cached_property
    def path(self) -> tuple[Node, ...]:
        """Each node of the walk, measured from its end."""
        lattice = self.scheme.lattice
        nodes = lattice.trace((0,) * lattice.d, self.directions)
        return tuple(tuple(map(operator.sub, node, nodes[-1])) for node in nodes)

    @cached_property
    def cards(self) -> tuple[Card, ...]:
        """The cards, one for each step."""
        root = self.scheme.lattice.root
        return tuple(
            Card(step + 1, direction, root(self.path[step], direction))
            for step, direction in enumerate(self.directions)
        )

    @cached_property
    def room(self) -> Room:
        """Where the walk can end without leaving the board."""
        columns = zip(*self.path, strict=True)
        sides = zip(columns, self.scheme.lattice.shape, strict=True)
        return tuple(range(-min(along), side - max(along)) for along, side in sides)

    @cached_property
    def ends(self) -> Ends:
        """The ends that fit before any card is turned."""
        if isinstance(self.scheme, Color2):
            return AxisEnds(self.cards, self.room, self.scheme, self.room)
        return Remainders(self.cards, self.room, self.scheme)

    @cached_property
    def par(self) -> Par:
        """The fewest cards that are sure to leave one end."""
        return Par(self.ends.needed, self.ends.exact)

    def ends_after(self, turned: Iterable[Turned]) -> Ends:
        """The ends that fit these cards."""
        ends = self.ends
        for card, color in turned:
            ends = ends.after(card, color)
        return ends

    def color(self, card: Card, end: Node) -> int:
        """What a card shows if the walk ends there."""
        return int(
            self.scheme.edge_color(tuple(map(operator.add, end, card.offset)), card.direction)
        )


@dataclass(frozen=True, eq=False, repr=False)
class FaceDownPuzzle:
    """A `deck`, and the secret `end` of its walk.

    `title`, `lesson`, `id` and `difficulty` are shown to the player. Raises InputError if the walk
    leaves the board, or if even all of its cards are not sure to locate it.
    """

    deck: Deck
    end: Node
    title: str = ""
    lesson: str = ""
    id: str | None = None
    difficulty: Difficulty | None = None

    def __post_init__(self) -> None:
        if not all(map(operator.contains, self.deck.room, self.end)):
            raise InputError("the walk leaves the board")
        if self.deck.ends.needed == NEVER:
            raise InputError("even all its cards are not sure to locate a walk of this shape")

    def __repr__(self) -> str:
        # The secret stays out, so that a prompt or a log gives nothing away.
        return f"<FaceDownPuzzle {self.display_title!r}>"

    @classmethod
    def of_walk(cls, board: Board, walk: Sequence[Node]) -> "FaceDownPuzzle":
        """The puzzle that hides this walk's colors. Raises InputError."""
        nodes = list(map(board.require, walk))
        return cls(Deck.on(board, map(board.move_between, nodes, nodes[1:])), nodes[-1])

    @classmethod
    def of_colors(cls, board: Board, colors: Sequence[int]) -> "FaceDownPuzzle":
        """The puzzle whose cards have these colors. Raises InputError."""
        scheme = Deck.on(board, [0]).scheme
        deck = Deck.on(board, map(scheme.heading, colors))
        ends = deck.ends_after(map(Turned, deck.cards, colors)) if all(deck.room) else None
        if ends is None or ends.count == 0:
            raise InputError("no walk on this board shows these colors")
        return cls(deck, ends.first)

    @property
    def board(self) -> Board:
        """The whole board of its scheme."""
        return Board(self.deck.scheme)

    @property
    def walk(self) -> tuple[Node, ...]:
        """The secret: each node in turn."""
        return tuple(tuple(map(operator.add, self.end, offset)) for offset in self.deck.path)

    @cached_property
    def faces(self) -> tuple[Turned, ...]:
        """The secret: every card with its color."""
        return tuple(Turned(card, self.deck.color(card, self.end)) for card in self.deck.cards)

    @cached_property
    def best_play(self) -> tuple[Turned, ...]:
        """The cards that a perfect player turns, each chosen from what has come up so far."""
        turned: list[Turned] = []
        ends = self.deck.ends
        while ends.count > 1:
            turned.append(self.faces[ends.best_card(turned).number - 1])
            ends = ends.after(*turned[-1])
        return tuple(turned)

    @property
    def display_title(self) -> str:
        """The title, or else a description of the board."""
        scheme = self.deck.scheme
        return self.title or f"Face down: {scheme.name} {scheme.lattice}"

    @cached_property
    def fingerprint(self) -> str:
        """A text that two puzzles share if seeing one revealed would give the other away."""
        scheme = self.deck.scheme
        facts = "face down", scheme.name, scheme.lattice.shape, scheme.t, self.walk
        return hashlib.sha256(repr(facts).encode()).hexdigest()[:32]

    @property
    def slot(self) -> str:
        """Where its unfinished game is saved."""
        return self.fingerprint

    def moved_to(self, end: Node) -> "FaceDownPuzzle":
        """A puzzle of the same shape, and so the same par, with another secret and no ID."""
        return replace(self, end=end, id=None)
