"""The review of a steered game: the first move that gave up par, and a better one."""

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress

import numpy as np
from msgspec import Struct

from blindwalk.analysis.search import OutOfEffort, Search, belief_of
from blindwalk.analysis.solver import winning_move
from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.game.narration import describe
from blindwalk.kinds.walk.puzzle import seen_colors
from blindwalk.kinds.walk.rules import Game
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.notation import count, listing
from blindwalk.schemes.scheme import Scheme

_MOST_LISTED = 5
# Among more stuck candidates than this, no core is looked for.
_MOST_SIFTED = 40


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


class Stuck(Struct, frozen=True):
    """Candidates that no moves are sure to tell apart in the steps that are left within par.

    If fewer of the `nodes` are enough to be stuck with, those are the `core`.
    """

    nodes: tuple[Node, ...]
    core: tuple[Node, ...] = ()


class Review(Struct, frozen=True):
    """The choice made after `steps` steps went wrong, as `text` says.

    `best` is the move that would have kept par, and `played` the one taken. There is no `best`
    when the thing to do was to guess, and no `played` when the player did. `stuck` is where
    the move played left them.
    """

    steps: int
    text: str
    best: Split | None = None
    played: Split | None = None
    stuck: Stuck | None = None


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
            return _wrong_turn(board, tracker, steps, observation, best, par)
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


def _wrong_turn(
    board: Board, tracker: Tracker, steps: int, seen: Observation, best: int, par: int
) -> Review:
    assert seen.direction is not None
    ranks, left = tracker.see(*seen).ranks.tolist(), par - steps - 1
    nodes, core = (tuple(map(board.node, some)) for some in (ranks, _hard_core(board, ranks, left)))
    stuck = Stuck(nodes, core if core != nodes else ())
    which = "them"
    if stuck.core:
        which = listing(list(map(show_node, core)), _MOST_LISTED)
    why = f"No way is sure to tell {which} apart in the {count(left, 'step')} left."
    if not left:
        why = "Par had no step left to tell them apart."
    text = (
        f"Step {steps + 1} gave up par: {describe(board, seen)}, which leaves "
        f"{count(len(nodes), 'node')}. {why} "
        f"Going {board.arrows[best]} instead was sure to finish in time."
    )
    played = _split(board, tracker, seen.direction)
    return Review(steps, text, _split(board, tracker, best), played, stuck)


def _hard_core(board: Board, ranks: list[int], steps: int) -> list[int]:
    """Some of these candidates that are just as stuck, and would not be without any one of them."""
    if not steps or len(ranks) > _MOST_SIFTED:
        return ranks
    search, core = Search(board), ranks
    with suppress(OutOfEffort):
        for rank in ranks:
            rest = [other for other in core if other != rank]
            if len(rest) > 1 and not search.within(belief_of(np.array(rest)), steps):
                core = rest
    return core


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
