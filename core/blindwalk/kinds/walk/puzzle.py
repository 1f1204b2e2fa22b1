"""A puzzle: a board, a secret, and the par and budget that follow from them."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

from blindwalk.analysis.solver import Strategy, solve, solve_without_map
from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.difficulty import Difficulty
from blindwalk.errors import InputError, choose
from blindwalk.formats.puzzles import MAX_STEPS, TOO_LONG
from blindwalk.game.locate import locate
from blindwalk.game.outcome import Par
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_colors, as_int, as_tuple
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.reprs import Pictured, brief_repr
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk.schemes.scheme import Scheme

Mode = Literal["steer", "follow"]
Family = Literal["deduce", "race", "reckon"]
Ask = Literal[
    "node", "signs", "known", "count", "twin", "bound", "turns", "width", "directions", "growth",
    "misread",
]  # fmt: skip
MODES: tuple[Mode, ...] = get_args(Mode)
FAMILIES: tuple[Family, ...] = get_args(Family)
ASKS: tuple[Ask, ...] = get_args(Ask)


@dataclass(frozen=True, eq=False, repr=False)
class Puzzle(Pictured):
    """A `board` and a secret: the `start` for steer mode, or the `walk` for follow mode.

    With `colors` in place of either, the puzzle has no secret: it can be solved, but not played.
    On tiles, `colors` begins with the starting tile, and so has one more than there are steps.
    `budget` is the most steps allowed, and `show_map` false leaves only the decoder's arithmetic.
    `ask` is the question: node, signs, known, count, twin, bound, turns, width, directions,
    growth or misread. `title`, `lesson`, `id` and `difficulty` are shown to the player.

    Raises InputError for a secret that is not on the board, a walk or budget of more than 1,000
    steps, or a board with neither a decoder nor a map that can be searched.

    >>> from blindwalk import make_scheme
    >>> nine = Board(make_scheme("color2", (9, 9)))
    >>> puzzle = Puzzle(nine, walk=[(4, 2), (5, 2), (5, 3), (4, 3), (4, 2), (3, 2)])
    >>> puzzle.colors_shown, puzzle.answer, puzzle.par
    ((1, 6, 4, 11), (4, 2), Par(steps=4, exact=True))
    """

    board: Board
    start: Node | None = None
    walk: tuple[Node, ...] = ()
    colors: tuple[int, ...] = ()
    title: str = ""
    budget: int | None = None
    show_map: bool = True
    ask: Ask = "node"
    lesson: str = ""
    id: str | None = None
    difficulty: Difficulty | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "walk", as_tuple(self.walk, "a walk"))
        object.__setattr__(self, "colors", as_colors(self.colors))
        object.__setattr__(self, "ask", choose("question", self.ask, ASKS))
        object.__setattr__(self, "show_map", bool(self.show_map))
        if self.budget is not None:
            object.__setattr__(self, "budget", as_int(self.budget, "the budget"))
        if (self.start is not None) == bool(self.walk or self.colors):
            raise InputError("a puzzle needs either a start (steer) or a walk (follow)")
        if max(len(self.walk) - 1, len(self.colors) - self.board.seen_at_start) > MAX_STEPS:
            raise InputError(TOO_LONG)
        if self.budget is not None and not 1 <= self.budget <= MAX_STEPS:
            raise InputError(f"the budget must be 1 to {MAX_STEPS:,} steps, not {self.budget}")
        if self.decoder is None and self.ask == "node":
            if not self.show_map:
                raise InputError("playing with no map needs a scheme that decodes positions")
            self.board.lattice.require_trackable("play without a decoder")
        if self.start is not None:
            object.__setattr__(self, "start", self.board.require(self.start))
        elif self.walk:
            if len(self.walk) < 2:
                raise InputError("a walk needs at least two nodes")
            object.__setattr__(self, "walk", tuple(map(self.board.require, self.walk)))
            object.__setattr__(self, "colors", self.board.read(self.walk))

    def __repr__(self) -> str:
        # The secret stays out, so that a prompt or a log gives nothing away.
        return brief_repr(self, "board", "mode", "title", "id")

    def require_secret(self) -> None:
        """Raises InputError if the puzzle has only its colors."""
        if self.start is None and not self.walk:
            raise InputError("this puzzle has its answers left out: it can be solved, not played")

    @property
    def mode(self) -> Mode:
        """Steer if the puzzle has a start, and otherwise follow."""
        return "follow" if self.start is None else "steer"

    @property
    def first_tile(self) -> int | None:
        """The color that the walker starts on, or None on a board without tiles."""
        if not self.board.tiles:
            return None
        return self.colors[0] if self.start is None else self.board.tile(self.start)

    @property
    def colors_allowed(self) -> tuple[int, ...]:
        """The colors of a follow puzzle that fall within the budget."""
        return self.colors[: self.board.seen_at_start + self.steps_allowed]

    @property
    def decoder(self) -> Scheme | None:
        """The board's scheme, if it has one that finds positions."""
        return decoder_of(self.board)

    @property
    def family(self) -> Family:
        """Reckon with only the decoder, race with the map too, and deduce with only the map."""
        if self.by_decoder:
            return "reckon"
        return "race" if self.decoder else "deduce"

    @property
    def by_decoder(self) -> bool:
        """Whether arithmetic is the only way in."""
        return only_by_decoder(self.board, self.show_map)

    @property
    def display_title(self) -> str:
        """The title, or else a description of the board."""
        return self.title or str(scheme_of(self.board) or f"{self.board.lattice} board")

    # The released name of the same.
    heading = display_title

    @cached_property
    def strategy(self) -> Strategy | None:
        """The best way found to steer on this board, or None if none is sure to work."""
        return steering(self.board, self.by_decoder)

    @cached_property
    def par(self) -> Par | None:
        """The puzzle's par, or None if it cannot be resolved.

        In follow mode it depends on the secret.
        """
        if self.mode == "steer":
            return Par(self.strategy.par, self.strategy.exact) if self.strategy else None
        seen = list(map(Observation, self.colors_allowed))
        first_known = decoder_step if self.by_decoder else knowable_step
        step = first_known(self.board, seen)
        return None if step is None else Par(step)

    @cached_property
    def steps_allowed(self) -> int:
        """The budget, given or by default. It never depends on the secret."""
        if self.budget is not None:
            return self.budget
        if self.mode == "steer" and self.par:
            return 2 * max(self.par.steps, 1)
        return min(max(16, 2 * sum(self.board.lattice.shape)), 64)

    @cached_property
    def colors_shown(self) -> tuple[int, ...]:
        """The colors that a player of a follow puzzle gets to see: those up to last call.

        A puzzle that asks something other than a node has no last call, and shows them all.
        """
        if self.ask != "node" or self.mode == "steer":
            return self.colors
        allowed = self.colors_allowed
        decoded_at = decoder_step(self.board, list(map(Observation, allowed)))
        return allowed if decoded_at is None else allowed[: self.board.seen_at_start + decoded_at]

    @cached_property
    def answer(self) -> Node | None:
        """The node that wins a follow puzzle: where the walker stands at last call.

        None in steer mode, where it depends on the moves. With only `colors`, it is worked out
        from those shown, and is None unless they leave one node and some walk has them all.
        """
        if self.mode == "steer":
            return None
        if self.walk:
            return self.walk[len(self.colors_shown) - self.board.seen_at_start]
        if locate(self.board, self.colors).status == "impossible":
            return None
        position = locate(self.board, self.colors_shown).position
        return position if isinstance(position, tuple) else None

    @cached_property
    def fingerprint(self) -> str:
        """A text that two puzzles share if seeing one revealed would give the other away."""
        board, scheme = self.board, scheme_of(self.board)
        secret = self.start or self.colors
        coloring = scheme and (scheme.name, scheme.t)
        facts = board.lattice.shape, board.lattice.directed, coloring, self.mode, secret, self.ask
        digest = hashlib.sha256(repr(facts).encode())
        # Stored progress holds fingerprints, so a square board of edges adds nothing here.
        ground = board.lattice.kind, board.tiles, list(board.portals.items())
        if ground != ("square", False, []):
            digest.update(repr(ground).encode())
        if scheme is None:
            digest.update(board.exits.astype("<i4").tobytes())
        elif board.passable is not None:
            digest.update(board.passable.tobytes())
        return digest.hexdigest()[:32]

    @property
    def slot(self) -> str:
        """Where its unfinished game is saved."""
        return f"{self.fingerprint} {self.budget} {self.show_map}"


def only_by_decoder(board: Board, show_map: bool) -> bool:
    """Whether arithmetic is the only way in, for want of a map that can be searched."""
    return not (show_map and board.lattice.trackable)


def steering(board: Board, by_decoder: bool) -> Strategy | None:
    """A strategy that fills the decoder's meter if `by_decoder`, or else leaves one candidate."""
    decoder = decoder_of(board)
    return solve_without_map(board, decoder.t) if decoder and by_decoder else solve(board)


def seen_colors(observations: Sequence[Observation]) -> list[int]:
    """The colors of these steps, without the bumps."""
    return [color for color, _ in observations if color is not None]


def knowable_step(board: Board, observations: Sequence[Observation]) -> int | None:
    """The first step after which one candidate is left: 0 if the starting tile is enough."""
    if board.lattice.trackable:
        tracker = Tracker(board)
        for step, observation in enumerate(observations, 1 - board.seen_at_start):
            tracker = tracker.see(*observation)
            if tracker.count == 1:
                return step
    return None


def decoder_step(board: Board, observations: Sequence[Observation]) -> int | None:
    """The first step after which the decoder has its answer."""
    if decoder := decoder_of(board):
        for seen in range(1, len(observations) + 1):
            if decoder.meter(seen_colors(observations[:seen])).full:
                return seen - board.seen_at_start
    return None
