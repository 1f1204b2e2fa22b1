"""Hints in three steps, made from the view alone: where to look, one deduction, the candidates."""

from collections import Counter

from msgspec import Struct

from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.game.narration import show_candidates, sight, step_name, why_not
from blindwalk.kinds.walk.puzzle import seen_colors, steering
from blindwalk.kinds.walk.view import View
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.notation import count
from blindwalk.schemes import decoder_of

_MOST_SHOWN = 2000


class Hint(Struct, frozen=True):
    """A hint for a walk.

    `candidates` are to be drawn on the map, and `mistake` is a mark that cannot be right.
    """

    text: str
    candidates: frozenset[Node] = frozenset()
    mistake: Node | None = None


def hint(view: View) -> Hint | None:
    """The hint at the view's level, or None if none was asked for since the last step."""
    if not view.hint_level or view.worksheet:
        return None
    found = _for_reckoning(view) if view.by_decoder else _for_elimination(view)
    for mark in sorted(view.marks):
        if reason := why_not(view.board, view.evidence, mark):
            text = f"Check your mark. {reason}"
            if view.hint_level > 1 and found.text != reason:
                text = f"{found.text} {text}"
            return Hint(text, found.candidates, mark)
    return found


def _for_elimination(view: View) -> Hint:
    board = view.board
    tracker = Tracker(board).after(view.evidence)
    if view.hint_level == 1:
        return Hint(_where_to_look(view, tracker))
    if view.hint_level == 2:
        return Hint(_telling_move(view, tracker) or _deduction(view, tracker))
    shown = frozenset(map(board.node, tracker.ranks[:_MOST_SHOWN]))
    verb = "fits" if tracker.count == 1 else "fit"
    return Hint(f"{count(tracker.count, 'node')} {verb}: {show_candidates(tracker, 6)}.", shown)


def _where_to_look(view: View, tracker: Tracker) -> str:
    board, seen = view.board, view.evidence
    if not seen:
        return "You could be anywhere. Take a step, and its color will narrow that down."
    enough = " You have seen enough to be sure." if tracker.count == 1 else ""
    recent = range(max(0, len(seen) - 12), len(seen))
    rarest = min(recent, key=lambda place: Tracker(board).see(*seen[place]).count)
    what = _thing_seen(board, seen[rarest])
    if len(seen) == 1:
        return f"Look for every place with {what}. You are at one of them.{enough}"
    step = step_name(rarest + 1 - board.seen_at_start).lower()
    return (
        f"Start from {step}, the rarest sight: look for {what}, "
        f"and try the other steps from each.{enough}"
    )


def _thing_seen(board: Board, observation: Observation) -> str:
    """What to look for on the map."""
    color, move = observation
    if move is not None and move == board.portal_move:
        if color is None:
            return "no portal leaving it"
        return f"a portal that shows {sight(board, color)}"
    if color is None:
        what = "a wall"
    elif board.tiles:
        what = f"a tile colored {sight(board, color)}"
    else:
        what = f"a link colored {sight(board, color)}"
    return what if move is None else f"{what} going {board.arrows[move]}"


def _telling_move(view: View, tracker: Tracker) -> str | None:
    board = view.board
    if view.mode == "follow" or view.last_call or tracker.count == 1:
        return None
    strategy = steering(board, view.by_decoder)
    if strategy is None:
        return None
    direction = strategy.move(view.evidence)
    sights = Counter(board.exits[direction, tracker.ranks].tolist())
    arrow = board.arrows[direction]
    if len(sights) == 1:
        return f"Go {arrow}. It tells nothing yet, but leads to where the candidates differ."
    return (
        f"Go {arrow}. It splits the {tracker.count:,} candidates {len(sights):,} ways, "
        f"and leaves at most {max(sights.values()):,}."
    )


def _deduction(view: View, tracker: Tracker) -> str:
    """Rule out a node that fits the latest steps, the more of them the better."""
    board, seen = view.board, view.evidence
    for first in range(max(1, len(seen) - 12), len(seen)):
        for rank in Tracker(board).after(seen[first:]).ranks[: tracker.count + 1].tolist():
            if not tracker.holds(rank) and (reason := why_not(board, seen, board.node(rank))):
                return reason
    if not seen:
        return "Nothing is ruled out before the first step."
    example = show_node(board.node(tracker.ranks[0]))
    return f"{example} fits, since a walk that shows all you saw ends there."


def _for_reckoning(view: View) -> Hint:
    decoder, seen = decoder_of(view.board), seen_colors(view.evidence)
    assert decoder
    assert view.meter
    if view.last_call:
        return Hint(f"The decoder got {view.meter}, so the colors leave you a guess.")
    if view.hint_level == 1:
        have = decoder.headings_seen(seen)
        lacking = [
            decoder.heading_name(k) for k in range(decoder.lattice.headings) if k not in have
        ]
        still = f" Not seen yet: {' '.join(lacking)}." if lacking else ""
        return Hint(f"The arithmetic starts when the meter is full: now {view.meter}.{still}")
    strategy = steering(view.board, view.by_decoder) if view.mode == "steer" else None
    if strategy is None:
        return Hint("Keep walking. When the meter is full, a hint opens the walkthrough.")
    arrow = view.board.arrows[strategy.move(view.evidence)]
    return Hint(f"Go {arrow}. When the meter is full, a hint opens the walkthrough.")
