"""The review of a steered game: the first move that gave up par, and a better one."""

from collections import Counter
from collections.abc import Mapping, Sequence

from msgspec import Struct

from blindwalk.analysis.search import OutOfEffort
from blindwalk.analysis.solver import winning_move
from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.kinds.walk.puzzle import seen_colors
from blindwalk.kinds.walk.rules import Game
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import count
from blindwalk.schemes.scheme import Scheme

_MOST_LISTED = 5


class Split(Struct, frozen=True):
    """What a move would show to each candidate. None is a bump."""

    direction: int
    sights: Mapping[Node, int | None]

    @property
    def sizes(self) -> list[int]:
        """The sizes of the groups that see alike, largest first."""
        return sorted(Counter(self.sights.values()).values(), reverse=True)

    def __str__(self) -> str:
        sizes = self.sizes
        if len(sizes) == 1:
            return "one group"
        if len(sizes) > _MOST_LISTED:
            return f"{len(sizes)} groups, the largest of {sizes[0]}"
        return f"groups of {', '.join(map(str, sizes[:-1]))} and {sizes[-1]}"


class Review(Struct, frozen=True):
    """The choice made after `steps` steps went wrong, as `text` says.

    `best` is the move that would have kept par, and `played` the one taken. There is no `best`
    when the thing to do was to guess, and no `played` when the player did.
    """

    steps: int
    text: str
    best: Split | None = None
    played: Split | None = None


def review(game: Game) -> Review | None:
    """The choice to blame for a steered game that was lost or over par. None if there is none."""
    puzzle, outcome = game.puzzle, game.outcome
    if puzzle.mode != "steer" or outcome is None or outcome.par is None:
        return None
    if outcome.proven and outcome.steps <= outcome.par.steps:
        return None
    if puzzle.decoder and puzzle.by_decoder:
        return _without_map(puzzle.board, puzzle.decoder, game.evidence, outcome.par.steps)
    try:
        return _with_map(puzzle.board, game.evidence, outcome.par.steps)
    except OutOfEffort:
        return None


def _with_map(board: Board, evidence: Sequence[Observation], par: int) -> Review | None:
    opening, seen = evidence[: board.seen_at_start], evidence[board.seen_at_start :]
    tracker = Tracker(board).after(opening)
    if tracker.count == 1:
        return _walked_on(0, len(seen), par)
    best = winning_move(board, opening, par)
    if best is None:
        return None
    for steps, observation in enumerate(seen):
        following = tracker.see(*observation)
        if following.count == 1:
            return _walked_on(steps + 1, len(seen), par)
        next_best = winning_move(board, [*opening, *seen[: steps + 1]], par - steps - 1)
        if next_best is None:
            assert observation.direction is not None
            return _wrong_turn(board, tracker, steps, observation.direction, best)
        tracker, best = following, next_best
    split = _split(board, tracker, best)
    text = (
        f"You guessed among {count(tracker.count, 'node')}, with par still in reach. "
        f"{board.arrows[best]} would have sorted them into {split}."
    )
    return Review(len(seen), text, split)


def _walked_on(known_at: int, taken: int, par: int) -> Review | None:
    if taken <= par:
        return None
    when = f"after step {known_at}" if known_at else "the starting tile"
    return Review(known_at, f"One node fitted {when}. Walking on gave up par.")


def _wrong_turn(board: Board, tracker: Tracker, steps: int, played: int, best: int) -> Review:
    arrows = board.arrows
    played_split, best_split = _split(board, tracker, played), _split(board, tracker, best)
    text = (
        f"Step {steps + 1} gave up par: {arrows[played]} sorted {count(tracker.count, 'node')} "
        f"into {played_split}, and no way was sure to finish yours in time. "
        f"Going {arrows[best]} makes {best_split}, with a sure finish for all."
    )
    if best_split.sizes[0] >= played_split.sizes[0]:
        text += " Small groups can be slow to tell apart."
    return Review(steps, text, best_split, played_split)


def _split(board: Board, tracker: Tracker, direction: int) -> Split:
    nodes = map(board.node, tracker.ranks.tolist())
    return Split(direction, {node: board.color(node, direction) for node in nodes})


def _without_map(
    board: Board, decoder: Scheme, evidence: Sequence[Observation], par: int
) -> Review | None:
    """The review of a game with no map, which has only a meter to fill."""
    for steps in range(1, len(evidence) - board.seen_at_start + 1):
        meter = decoder.meter(seen_colors(evidence[: board.seen_at_start + steps]))
        if steps + meter.missing > par:
            text = (
                f"Step {steps} gave up par. It told the decoder nothing new, "
                f"which still needed {count(meter.missing, 'more step')}."
            )
            return Review(steps - 1, text)
    return None
