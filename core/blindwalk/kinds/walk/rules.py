"""The rules. A game is its puzzle and its moves, and a move is a short string:

+x -x +y …   steer                    next        follow
guess 4,2    end the game             hint        the next hint
mark 4,2     toggle a pencil mark     fill        mark where the newest color can lead
erase 4,2    erase a pencil mark      ghosts      show the candidates at every step, or stop
clear, undo  erase marks, restore     note TEXT   add a note (none: drop the last)
work 617     answer the walkthrough   portal      take the portal, or bump
fits         mark just the nodes that fit all that was seen

A number in a move may be arithmetic, as in `guess 23*32+6,7`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from blindwalk.analysis.tracker import Observation, Tracker, with_first_tile
from blindwalk.errors import InputError, quote
from blindwalk.game.answers import typed_node
from blindwalk.game.outcome import Outcome, with_stars
from blindwalk.game.walkthrough import Walkthrough
from blindwalk.kinds.walk.marks import Marks
from blindwalk.kinds.walk.puzzle import Puzzle, decoder_step, seen_colors
from blindwalk.kinds.walk.view import LastCall, View
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import count
from blindwalk.schemes.decoding import Meter

MAX_FILL = 500
MAX_NOTE = 200


@dataclass(frozen=True, eq=False, repr=False)
class Game:
    """A puzzle and the moves made on it. It is immutable: `play` returns the next state.

    `revealed` marks a replay, which is unrated. With `free_ghosts`, ghosts are no hint. Raises
    InputError if the puzzle has no secret.

    >>> from blindwalk import Board, make_scheme
    >>> game = Game(Puzzle(Board(make_scheme("color2", (9,))), start=(4,)))
    >>> game.replay(["+x", "-x", "guess 4"]).outcome.stars
    3
    """

    puzzle: Puzzle
    revealed: bool = False
    moves: tuple[str, ...] = ()
    observations: tuple[Observation, ...] = ()
    guess: Node | None = None
    hints: int = 0
    free_ghosts: bool = False
    _ghosts_on: bool = False
    _ghosts_seen: bool = False
    _trail: tuple[Node, ...] = ()
    _marks: Marks = field(default_factory=Marks)
    _notes: tuple[str, ...] = ()
    _hint_level: int = 0
    _walkthrough: Walkthrough | None = None

    def __post_init__(self) -> None:
        self.puzzle.require_secret()

    def __repr__(self) -> str:
        state = "in play" if self.guess is None else "over"
        steps = count(len(self.observations), "step")
        return f"<Game {self.puzzle.display_title!r}: {steps}, {state}>"

    @property
    def path(self) -> tuple[Node, ...]:
        """The secret: the true node before any step and after each."""
        return (self.puzzle.start or self.puzzle.walk[0], *self._trail)

    @property
    def evidence(self) -> tuple[Observation, ...]:
        """The observations, after the starting tile if any: what a tracker or strategy takes."""
        return with_first_tile(self.puzzle.first_tile, self.observations)

    @cached_property
    def meter(self) -> Meter | None:
        """How close the decoder is, or None on a board that has none."""
        decoder = self.puzzle.decoder
        return decoder.meter(seen_colors(self.evidence)) if decoder else None

    @property
    def last_call(self) -> LastCall | None:
        """Why no more steps may be taken, or None while they may."""
        steps = len(self.observations)
        if self.meter and self.meter.full:
            return "decoder"
        if steps >= self.puzzle.steps_allowed:
            return "budget"
        return "end of walk" if steps == len(self.puzzle.walk) - 1 else None

    def replay(self, moves: Iterable[str]) -> "Game":
        """The game after these moves. A move that the rules forbid raises InputError."""
        game = self
        for move in moves:
            game = game.play(move)
        return game

    def play(self, move: str) -> "Game":
        """The game after this move. A move that the rules forbid raises InputError."""
        if self.guess is not None:
            raise InputError("the game is over")
        game = replace(self._apply(move), moves=(*self.moves, move))
        # Ghosts tell nothing until something is seen, and count as one hint from then on.
        if game._ghosts_on and game.evidence and not (game._ghosts_seen or game.free_ghosts):
            return replace(game, hints=game.hints + 1, _ghosts_seen=True)
        return game

    def _apply(self, move: str) -> "Game":
        board, marks = self.puzzle.board, self._marks
        match move.partition(" "):
            case "guess", _, text:
                node = typed_node(text)
                # With no map, being told of a wall would be news.
                check = board.require if self.puzzle.show_map else board.lattice.require
                return replace(self, guess=check(node))
            case "mark" | "erase" | "fill" | "fits" | "ghosts", _, _ if not self.puzzle.show_map:
                raise InputError("there is no map to mark")
            case "mark", _, text:
                return replace(self, _marks=marks.toggle(board.require(typed_node(text))))
            case "erase", _, text:
                return replace(self, _marks=marks.erase(board.require(typed_node(text))))
            case "ghosts", "", "":
                board.lattice.require_trackable("show ghosts on")
                return replace(self, _ghosts_on=not self._ghosts_on)
            case "fill", "", "":
                return replace(self, _marks=marks.add(self._ends_of_newest_color()))
            case "fits", "", "":
                return replace(self, _marks=marks.track(self._ends_of(self.evidence)))
            case "clear", "", "":
                return replace(self, _marks=marks.clear())
            case "undo", "", "":
                return replace(self, _marks=marks.undo())
            case "note", _, text:
                notes = (*self._notes, text[:MAX_NOTE]) if text else self._notes[:-1]
                return replace(self, _notes=notes)
            case "hint", "", "":
                return self._hint()
            case "work", _, text if self._walkthrough:
                return replace(self, _walkthrough=self._walkthrough.enter(text))
        return self._step(move)

    def _step(self, move: str) -> "Game":
        puzzle, steps = self.puzzle, len(self.observations)
        board = puzzle.board
        names = list(map(board.move_name, board.moves)) if puzzle.start else ["next"]
        if move not in names:
            raise InputError(f"{quote(move)} is not a move here; walk with {' '.join(names)}")
        if self.last_call:
            raise InputError("last call: no more steps, one guess")
        node, marks = self.path[-1], self._marks
        if puzzle.start is None:
            node = puzzle.walk[steps + 1]
            seen = Observation(puzzle.colors[board.seen_at_start + steps])
            marks = marks.fade()
        else:
            direction = names.index(move)

            def moved(mark: Node) -> Node | None:
                if board.color(mark, direction) is None:
                    return None
                return board.step(mark, direction)

            seen = Observation(board.color(node, direction), direction)
            marks = marks.strike(m for m in marks.nodes if board.color(m, direction) != seen.color)
            if seen.color is not None:
                node, marks = board.step(node, direction), marks.travel(moved)
        return replace(
            self,
            observations=(*self.observations, seen),
            _trail=(*self._trail, node),
            _marks=marks,
            _hint_level=0,
        )

    def _ends_of_newest_color(self) -> list[Node]:
        evidence = self.evidence
        if evidence and self._marks.nodes:
            raise InputError("you have marks: erase those that no longer fit, or clear them all")
        newest = list(evidence[-1:])
        if self.puzzle.board.tiles and evidence[-1].color is None:
            # A bump leaves the walker on the tile last seen.
            newest.insert(0, Observation(seen_colors(evidence)[-1]))
        return self._ends_of(newest)

    def _ends_of(self, seen: Sequence[Observation]) -> list[Node]:
        board = self.puzzle.board
        if not seen:
            raise InputError("take a step first")
        board.lattice.require_trackable("mark all at once")
        ends = Tracker(board).after(seen).ranks
        if len(ends) > MAX_FILL:
            raise InputError(f"that would be {len(ends):,} marks; the limit is {MAX_FILL}")
        return list(map(board.node, ends))

    def _hint(self) -> "Game":
        guide, decoder = self._walkthrough, self.puzzle.decoder
        if guide:
            guide = guide.give_away()
        elif decoder and self.puzzle.by_decoder and self.last_call == "decoder":
            guide = Walkthrough.of(decoder.decode(seen_colors(self.evidence)).steps)
        return replace(
            self, hints=self.hints + 1, _hint_level=self._hint_level + 1, _walkthrough=guide
        )

    @cached_property
    def view(self) -> View:
        """All that the player may know now."""
        puzzle = self.puzzle
        steer = puzzle.mode == "steer"
        unrated = "it has been revealed before" if self.revealed else ""
        # Whether a fixed walk ever resolves is part of the secret, until its last step is seen.
        if (steer or self.last_call or self.guess) and puzzle.par is None:
            unrated = "no way was found to resolve it" if steer else "this walk never resolves"
        return View(
            title=puzzle.display_title,
            id=puzzle.id,
            lesson=puzzle.lesson,
            board=puzzle.board,
            show_map=puzzle.show_map,
            by_decoder=puzzle.by_decoder,
            mode=puzzle.mode,
            observations=self.observations,
            budget=puzzle.steps_allowed,
            par=puzzle.par if steer else None,
            meter=self.meter,
            last_call=self.last_call,
            marks=self._marks.nodes,
            faded_marks=self._marks.faded,
            notes=self._notes,
            hint_level=self._hint_level,
            worksheet=self._walkthrough,
            unrated=unrated,
            struck_marks=self._marks.struck & self._marks.nodes,
            ghosts_on=self._ghosts_on,
            free_ghosts=self.free_ghosts,
            first_tile=puzzle.first_tile,
            marks_tracked=self._marks.tracked,
        )

    @cached_property
    def outcome(self) -> Outcome | None:
        """The result, or None until the guess is made."""
        if self.guess is None:
            return None
        puzzle, board, steps = self.puzzle, self.puzzle.board, len(self.observations)
        right, par = self.guess == self.path[-1], puzzle.par
        left = Tracker(board).after(self.evidence).count if board.lattice.trackable else None
        lead = self._lead() if right else None
        outcome = Outcome(right, None, steps, par, self.hints, left, lead)
        return outcome if self.revealed else with_stars(outcome)

    def _lead(self) -> int | None:
        if self.puzzle.mode == "steer":
            return self.meter.missing if self.meter else None
        step = decoder_step(self.puzzle.board, list(map(Observation, self.puzzle.colors)))
        return None if step is None else step - len(self.observations)
