"""What the library's objects look like in a notebook."""

from collections.abc import Iterator, Sequence

from blindwalk.analysis.pairs import Verdict
from blindwalk.designer.result import Design
from blindwalk.errors import InputError
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count, listing
from blindwalk.pictures.board import board_svg
from blindwalk.pictures.graph import graph_svg
from blindwalk.pictures.shapes import TWIN_BANDS, captioned

# Past these, a picture cannot be read in a notebook's column, and only weighs the file down.
MOST_NODES = 1024
MOST_NAMED_NODES, MOST_NAMED_EDGES = 60, 400
_MOST_LISTED = 40


def picture_of(thing: object) -> str | None:
    """The SVG, or None where the plain repr must do."""
    match thing:
        case Board() | Graph() if _fits(thing):
            return "".join(whole_svg(thing))
        case Design() if _fits(thing.board):
            return "".join(whole_svg(thing.board, [_design_caption(thing)]))
        case Verdict(_graph=Board() | Graph() as graph) if _fits(graph):
            return "".join(whole_svg(graph, _verdict_caption(thing, graph), thing))
        case Puzzle() if _fits(thing.board) or not thing.show_map:
            try:
                return "".join(_puzzle_svg(thing))
            except InputError:
                # Its question cannot be put on this board.
                return None
    return None


def whole_svg(
    graph: Board | Graph, caption: Sequence[str] = (), verdict: Verdict | None = None
) -> Iterator[str]:
    """The elements of a picture that stands alone, with the twin walks of any `verdict`."""
    verdict = verdict or Verdict(True)
    twins = verdict.witness or ()
    if isinstance(graph, Graph):
        return graph_svg(graph, twins, caption)
    walks = [[node for node in twin if not isinstance(node, str)] for twin in twins]
    return board_svg(graph, twins=walks, caption=caption, legend=True)


def _fits(graph: Board | Graph) -> bool:
    if isinstance(graph, Board):
        return graph.lattice.size <= MOST_NODES
    return len(graph.names) <= MOST_NAMED_NODES and len(graph.tails) <= MOST_NAMED_EDGES


def _design_caption(design: Design) -> str:
    claim = f"{design.t}-observable" if design.t else "Observable"
    if design.optimal:
        bound = "No coloring has fewer."
    else:
        bound = f"Any coloring needs at least {design.lower_bound}."
    return f"{claim}, with {count(design.colors, 'color')}. {bound}"


def _verdict_caption(verdict: Verdict, graph: Board | Graph) -> list[str]:
    claim = f"{verdict._t}-observable" if verdict._t else "observable"
    if verdict.witness is None:
        if verdict.steps is None:
            return [f"Yes: {claim}."]
        return [f"Yes: {claim}. Any walk of {count(verdict.steps, 'step')} tells where it ends."]
    show = graph.palette.label if isinstance(graph, Board) else graph.palette.name
    colors = listing([str(show(color)) for color in verdict.colors], _MOST_LISTED)
    caption = [f"No: not {claim}. These twin walks both show {colors}, and end apart."]
    label = graph.label if isinstance(graph, Graph) else show_node
    bands = "broad yellow", "narrow blue"
    for letter, band, twin in zip(TWIN_BANDS, bands, verdict.witness, strict=True):
        caption.append(f"{letter} ({band}): {listing(list(map(label, twin)), _MOST_LISTED)}")
    if verdict.loop:
        caption.append(f"Both loop back after {count(verdict.loop, 'step')}, as often as you like.")
    return caption


def _puzzle_svg(puzzle: Puzzle) -> Iterator[str]:
    """Just what a worksheet would show, or in steer mode what is known before the first step."""
    board, label = puzzle.board, puzzle.board.palette.label
    caption = [puzzle.display_title]
    walk: tuple[Node, ...] = ()
    if puzzle.ask != "node":
        exercise = question(puzzle)
        caption.append(exercise.prompt)
        walk = exercise.walk
    elif puzzle.mode == "follow":
        seen = "Tiles seen, the starting tile first" if board.tiles else "Colors seen"
        caption += [
            f"{seen}: {' '.join(map(label, puzzle.colors_shown))}",
            "Where does the walk end?",
        ]
    else:
        if puzzle.first_tile is not None:
            caption.append(f"You start on a tile of color {label(puzzle.first_tile)}.")
        caption.append("Steer until you know where you are.")
    if not puzzle.show_map:
        return captioned(8j, (), caption)
    return board_svg(board, walk, caption=caption, legend=True)
