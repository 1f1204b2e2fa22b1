"""What is drawn on the map's nodes: marks and ghosts in play, and the truth in the reveal."""

from collections.abc import Iterable

from blindwalk.analysis.tracker import Tracker
from blindwalk.kinds.walk.hints import Hint
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.review import Split, Stuck
from blindwalk.kinds.walk.view import View
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes import decoder_of
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Run
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.single_map import SingleMap
from blindwalk_tui.art.maps.viewport import Viewport
from blindwalk_tui.art.swatches import swatches_of


def play_overlay(
    view: View, viewport: Viewport, hint: Hint | None, cursor: Node | None, lit: bool
) -> Overlay:
    """The marks, ghosts, hint and cursor.

    It is made from the view alone, so it cannot leak the secret.
    """
    ghosts, standing = _candidates(view.ghosts, viewport), view.standing_marks
    nodes = dict.fromkeys(view.odd_marks, glyphs.ODD_MARK) | ghosts
    if hint:
        nodes |= dict.fromkeys(hint.candidates, glyphs.CANDIDATE)
    nodes |= {mark: _mark(view, mark, viewport.lettered) for mark in standing}
    # Nothing covers a faded mark: what else is there shows in its ink.
    faded, plain = glyphs.FADED_MARK
    nodes |= {node: (faded, nodes.get(node, ("", plain))[1]) for node in view.faded_marks}
    nodes |= dict.fromkeys(view.faded_marks & view.marks, glyphs.RENEWED_MARK)
    if hint and hint.mistake:
        nodes[hint.mistake] = glyphs.WRONG
    if cursor:
        nodes[cursor] = nodes.get(cursor, glyphs.YOU)[0], glyphs.YOU[1]
    if not lit:
        return Overlay(nodes, cursor=cursor)
    # Once the player is keeping track, a color that leads anywhere else is no news.
    if isinstance(viewport, SingleMap) and (view.ghosts or (standing and view.marks_tracked)):
        ends = ghosts if view.ghosts else standing
        return Overlay(nodes, walks=_last_steps(view, ends), cursor=cursor)
    return Overlay(nodes, viewport.sights(view.evidence), cursor=cursor)


def reveal_overlay(reveal: Reveal, viewport: Viewport, step: int) -> Overlay:
    """The true walk up to a step, and the nodes that still fitted then."""
    nodes = dict.fromkeys(reveal.path[:step], glyphs.TRAIL) | {reveal.path[0]: glyphs.START}
    nodes |= _candidates(reveal.trackers[step] if reveal.trackers else None, viewport)
    if step == reveal.outcome.steps:
        nodes[reveal.guess] = glyphs.WRONG
    nodes[reveal.path[step]] = glyphs.YOU
    return Overlay(nodes, walks=[reveal.path[: step + 1]], cursor=reveal.path[step])


def stuck_overlay(stuck: Stuck) -> Overlay:
    """The candidates that could not all be told apart in time, with the few to blame."""
    nodes = dict.fromkeys(stuck.nodes, glyphs.CANDIDATE)
    return Overlay(nodes | dict.fromkeys(stuck.core, glyphs.TWIN))


def split_overlay(board: Board, split: Split) -> Overlay:
    """Each candidate as what the move would show it, with the link that it would cross."""
    swatches, nodes, walks = swatches_of(board), {}, []
    for node, color in split.sights.items():
        if color is None:
            nodes[node] = glyphs.BUMP
            continue
        label = board.palette.label(color)
        nodes[node] = label, swatches.ink(color, "lit")
        if board.tiles or len(label) > 1:
            # Beside another label it could not be read. The lit tile or link tells the color.
            nodes[node] = glyphs.CANDIDATE[0], glyphs.YOU[1]
        walks.append((node, board.step(node, split.direction)))
    return Overlay(nodes, walks=walks)


def _candidates(tracker: Tracker | None, viewport: Viewport) -> dict[Node, Run]:
    if tracker is None:
        return {}
    rank = viewport.board.lattice.rank
    return {node: glyphs.CANDIDATE for node in viewport.canvas.spots if tracker.holds(rank(node))}


def _mark(view: View, mark: Node, lettered: bool) -> Run:
    """A standing mark's glyph, which after a steered step is the color that it crossed."""
    color, board = view.mark_colors.get(mark), view.board
    # A tile says its own color, and among a scheme's numbers one more would not stand out.
    if color is None or board.tiles or decoder_of(board) or len(board.palette.label(color)) > 1:
        return glyphs.MARK
    # Small among the links' own letters, or it would pass for a lit one.
    label = board.palette.label(color).lower() if lettered else board.palette.label(color)
    return label, swatches_of(board).ink(color, "lit")


def _last_steps(view: View, ends: Iterable[Node]) -> list[tuple[Node, Node]]:
    """The edges by which the newest color leads to these ends. On tiles, every way onto them."""
    board, (color, steered) = view.board, view.evidence[-1]
    moves = board.moves if steered is None or board.tiles else [steered]
    return [
        (tail, end)
        for end in ends
        for move in moves
        if (tail := board.step_back(end, move))
        and (board.tiles or board.color(tail, move) == color)
    ]
