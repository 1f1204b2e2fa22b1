"""A walk in print."""

from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.pictures.board import board_svg, stroke_svg
from blindwalk.pictures.layout import MAX_DRAWN, extent
from blindwalk.pictures.words import color_names
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.printed_map import draw_whole
from blindwalk_tui.art.maps.rule_card import map_key, rule_card
from blindwalk_tui.worksheets.sheet import Drawing, Sheet

# Past this, labels would print smaller than five points.
_LEGIBLE = 1400
_HALF_PAGE = 750


def walk_sheet(puzzle: Puzzle) -> Sheet:
    """A walk in print: the map if it is legible, the colors seen, and the rule card."""
    board, lattice = puzzle.board, puzzle.board.lattice
    mapped = puzzle.show_map and lattice.size <= MAX_DRAWN and extent(board) <= _LEGIBLE
    task, blank = _task(board), f"The walk ends at ({', '.join(AXES[: lattice.d])}) ="
    labels = list(map(board.palette.label, puzzle.colors_shown))
    colors = [
        (label, stroke_svg(board, color) if mapped else "")
        for label, color in zip(labels, puzzle.colors_shown, strict=True)
    ]
    walk: tuple[Node, ...] = ()
    if puzzle.ask != "node":
        exercise = question(puzzle)
        task, blank, walk, colors = exercise.prompt, "Answer:", exercise.walk, []
        # A question may show other colors than the walk's own.
        labels = list(map(board.palette.label, exercise.colors or puzzle.colors_shown))
    card = rule_card(board) if scheme_of(board) or puzzle.ask == "node" else []
    seen = "Tiles seen, the starting tile first" if board.tiles else "Colors seen"
    par = str(puzzle.par or "unrated") if puzzle.ask == "node" else ""
    steps_shown = len(puzzle.colors_shown) - board.seen_at_start
    return Sheet(
        facts=(puzzle.mode, par),
        task=task,
        drawing=_drawing(board, walk) if mapped else None,
        key_drawing=_drawing(board, puzzle.walk[: steps_shown + 1]) if mapped else None,
        card=list(dict.fromkeys(card + (map_key(board) if mapped else color_names(board)))),
        notes=rule_card(board) if puzzle.decoder else [],
        colors=colors,
        given=f"{seen}: {' '.join(labels)}" if labels else "",
        blank=blank,
        unprintable=_why_unprintable(puzzle, mapped),
    )


def _why_unprintable(puzzle: Puzzle, mapped: bool) -> str:
    if puzzle.mode == "steer":
        return (
            f"{puzzle.display_title}: paper cannot steer: a worksheet needs a puzzle in follow mode"
        )
    if not (mapped or puzzle.decoder or puzzle.ask != "node"):
        return f"the {puzzle.board.lattice} board would be too small to read on a page"
    return ""


def _drawing(board: Board, walk: tuple[Node, ...]) -> Drawing:
    overlay = Overlay({node: ("@" if node == walk[-1] else "○", "text") for node in walk})
    return Drawing(
        lines=lambda width: draw_whole(board, width, overlay),
        svg=lambda: board_svg(board, walk),
        legend=map_key(board),
        is_large=extent(board) > _HALF_PAGE,
    )


def _task(board: Board) -> str:
    walk = f"A walk on the {board.lattice} board"
    if board.tiles:
        sentences = [
            f"{walk} started on a tile of the first color, and stepped on the others in order."
        ]
    else:
        sentences = [f"{walk} crossed these colors, in this order."]
    if board.portals:
        shows = "the tile that it lands on" if board.tiles else "its color"
        sentences.append(f"It may have taken a portal, which is one step and shows {shows}.")
    return " ".join([*sentences, "Where does it end?"])
