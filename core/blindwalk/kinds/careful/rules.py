"""The rules of the careful walk. A move is a short string:

+x -x +y -y   take that step, unless some ghost that you might be would meet a wall
guess 4,2     say where you are, which ends the game. `guess c` says that you are that ghost
hint          the next hint
"""

from functools import cached_property

from msgspec import Struct, structs

from blindwalk.errors import InputError, quote
from blindwalk.game.answers import typed_node
from blindwalk.game.outcome import Outcome, Par, with_stars
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.reveal import CarefulReveal
from blindwalk.kinds.careful.search import Minimax
from blindwalk.kinds.ghosts.reasons import Reason, first_untold
from blindwalk.kinds.ghosts.troop import Troop
from blindwalk.kinds.ghosts.world import ARROWS, MOVE_NAMES
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.notation import count, spell_node


class CarefulView(Struct, frozen=True, eq=False):
    """All that the player may know. The ghosts that are present have seen what the player has."""

    title: str
    lesson: str
    id: str | None
    board: Board
    troop: Troop
    par: Par
    budget: int
    hint: Reason | None
    rated: bool

    @property
    def is_last_call(self) -> bool:
        """Whether no steps are left."""
        return len(self.troop.moves) >= self.budget


class CarefulWalk(Struct, frozen=True, eq=False, dict=True):
    """The activity of a careful walk. It is immutable: `play` returns the next state."""

    puzzle: CarefulPuzzle
    # The ghosts at the start, and after each step.
    troops: tuple[Troop, ...]
    rated: bool = True
    moves: tuple[str, ...] = ()
    guess: Node | None = None
    _hint: Reason | None = None
    # The text of every hint so far.
    _told: tuple[str, ...] = ()

    @classmethod
    def begin(cls, puzzle: CarefulPuzzle) -> "CarefulWalk":
        """The ghosts on their starts."""
        return cls(puzzle, (Troop.at_start(puzzle.world),))

    @property
    def skill(self) -> str:
        """The row of the stats that it counts toward."""
        return "careful"

    @cached_property
    def view(self) -> CarefulView | CarefulReveal:
        """What the player may know until the guess, and then the reveal."""
        puzzle = self.puzzle
        if self.guess is not None and self.outcome:
            return CarefulReveal(puzzle, self.troops, self.guess, self.outcome)
        return CarefulView(
            title=puzzle.display_title,
            lesson=puzzle.lesson,
            id=puzzle.id,
            board=puzzle.board,
            troop=self.troops[-1],
            par=puzzle.par,
            budget=puzzle.budget,
            hint=self._hint,
            rated=self.rated,
        )

    @property
    def outcome(self) -> Outcome | None:
        """None until the guess is made."""
        if self.guess is None:
            return None
        troop = self.troops[-1]
        right = self.guess == troop.world.node(self.puzzle.player_in(troop).cell)
        steps, hints, left = len(troop.moves), len(self._told), len(troop.present)
        outcome = Outcome(right, None, steps, self.puzzle.par, hints, left, lead=None)
        return with_stars(outcome) if self.rated else outcome

    def unrated(self) -> "CarefulWalk":
        """The same, for a player who has seen the answer."""
        return structs.replace(self, rated=False)

    def play(self, move: str) -> "CarefulWalk":
        """The state after this move. Raises InputError if the rules forbid it."""
        if self.guess is not None:
            raise InputError("the game is over")
        return structs.replace(self._apply(move), moves=(*self.moves, move))

    def _apply(self, move: str) -> "CarefulWalk":
        verb, _, text = move.partition(" ")
        if move in MOVE_NAMES:
            return self._step(MOVE_NAMES.index(move))
        if move == "hint":
            return self._hinted()
        if verb == "guess":
            return structs.replace(self, guess=self._node_named(text))
        raise InputError(f"{quote(move)} is not a move here; walk with {' '.join(MOVE_NAMES)}")

    def _node_named(self, text: str) -> Node:
        troop = self.troops[-1]
        for ghost in troop.ghosts:
            if ghost.name == text.strip():
                if ghost.has_left:
                    raise InputError(f"{ghost.name} saw a color that you did not, and has left")
                return troop.world.node(ghost.cell)
        return self.puzzle.board.require(typed_node(text))

    def _step(self, move: int) -> "CarefulWalk":
        if len(self.troops) > self.puzzle.budget:
            raise InputError("no steps are left, only your guess")
        troop = self.troops[-1].stepped(move)
        seen = self.puzzle.player_in(troop).seen
        troop = troop.without(ghost for ghost in troop.present if ghost.seen != seen)
        return structs.replace(self, troops=(*self.troops, troop), _hint=None)

    def _hinted(self) -> "CarefulWalk":
        if self._hint and self._hint.move:
            # There is no more to tell, so nothing is counted.
            return self
        troop = self.troops[-1]
        steps_left = self.puzzle.budget - len(troop.moves)
        reason = first_untold(troop, self._told) if steps_left else None
        hint = reason or _advice(troop, steps_left)
        return structs.replace(self, _hint=hint, _told=(*self._told, hint.text))


def _advice(troop: Troop, steps_left: int) -> Reason:
    """A move, from what the player knows alone."""
    first = troop.present[0]
    node = troop.world.node(first.cell)
    guess = f"guess {spell_node(node)}"
    if len(troop.present) == 1:
        return Reason(
            f"You can only be ghost {first.name}, at {show_node(node)}.", (first,), move=guess
        )
    minimax = Minimax(troop.world)
    needed = minimax.needed(troop.cells)
    if not steps_left or needed is None:
        return Reason("Each of these has seen what you have. Guess any.", move=guess)
    move = minimax.best_move(troop.cells)
    text = f"Go {ARROWS[move]}. From here, {count(needed, 'step')} will be sure to tell."
    if needed > steps_left:
        text = f"Go {ARROWS[move]}. You will need luck, since too few steps are left to be sure."
    return Reason(text, move=MOVE_NAMES[move])
