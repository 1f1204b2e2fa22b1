"""Elimination in plain words, for hints, the reveal and worked solutions."""

from collections.abc import Iterable, Sequence

from blindwalk.analysis.pairs import Progress
from blindwalk.analysis.tracker import Observation, Tracker, rule_out
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count, in_a_row, listing


def sight(graph: Board | Graph, color: int | None) -> str:
    """What a step showed, as the player knows it: a color, or a bump."""
    if color is None:
        return "a bump"
    # Only a board has a map, on which labels stand for the names.
    if isinstance(graph, Board):
        return graph.palette.label(color)
    return str(graph.palette.name(color))


def show_nodes(graph: Board | Graph, nodes: Iterable[Node | str]) -> str:
    """The nodes as the user knows them: by their coordinates, or their labels in a graph."""
    return in_a_row(list(map(graph.label if isinstance(graph, Graph) else show_node, nodes)))


def first_step(graph: Board | Graph) -> int:
    """The number of the step that shows a walk's first color: 0 for a starting tile, or else 1."""
    return 1 - graph.seen_at_start if isinstance(graph, Board) else 1


def step_name(step: int) -> str:
    """A step's name, to open a sentence: `Step 3`. Step 0 is the starting tile."""
    return f"Step {step}" if step else "The starting tile"


def describe(graph: Board | Graph, observation: Observation) -> str:
    """An observation in words: `→ shows B`, or just `B` for a step that was not steered."""
    color, direction = observation
    if direction is None or isinstance(graph, Graph):
        return sight(graph, color)
    return f"{graph.arrows[direction]} shows {sight(graph, color)}"


def show_candidates(tracker: Tracker, most: int = 8) -> str:
    """The first few candidates, and how many more there are."""
    if tracker.count <= most + 1:
        return show_nodes(tracker.graph, tracker.candidates())
    return (
        f"{show_nodes(tracker.graph, tracker.candidates(most))} and {tracker.count - most:,} more"
    )


def elimination(
    graph: Board | Graph,
    observations: Sequence[Observation],
    most: int = 8,
    progress: Progress | None = None,
) -> list[str]:
    """A line for each observation: what it showed, and where that leaves the walker."""
    lines: list[str] = []
    tracker = Tracker(graph)
    for step, observation in enumerate(observations, first_step(graph)):
        before, tracker = tracker.count, tracker.see(*observation)
        nodes = show_candidates(tracker, most)
        if tracker.count == 1:
            result = f"Now at {nodes}" if before == 1 else f"Only {nodes} fits"
        else:
            result = f"{count(tracker.count, 'node')} fit"
            if lines:
                result = f"From {'there' if before == 1 else 'those'}, {result}"
            if nodes:
                result += f": {nodes}"
        lines.append(f"{step_name(step)}: {describe(graph, observation)}. {result}.")
        if progress:
            progress(len(lines), len(observations))
    return lines


def why_not(board: Board, observations: Sequence[Observation], node: Node) -> str | None:
    """The observation that rules a node out, or None if the walker could be there."""
    if node not in board:
        return f"{show_node(node)} is a wall."
    found = rule_out(board, observations, node)
    if found is None:
        return None
    place, ends = found
    step = place + 1 - board.seen_at_start
    opening = f"{step_name(step)} rules out {show_node(node)}:"
    places = listing(list(map(show_node, ends)), 3)
    if place + 1 == len(observations):
        return f"{opening} {_misfit(board, observations[place], ends, places)}."
    earlier = f"one of {places}" if len(ends) > 1 else places
    misfit = _misfit(board, observations[place], ends, "there")
    return f"{opening} you would have been at {earlier} then, but {misfit}."


def _misfit(board: Board, observation: Observation, ends: list[Node], places: str) -> str:
    """Why this was not seen on reaching any of the `ends`, which are spoken of as `places`."""
    color, move = observation
    seen = sight(board, color)
    at, to = ("there", "there") if places == "there" else (f"at {places}", f"to {places}")
    if move is None and board.tiles:
        if len(ends) > 1:
            return f"no tile {at} is {seen}"
        return f"the tile {at} is {sight(board, board.tile(ends[0]))}, not {seen}"
    if move is None:
        return f"no {seen} link leads {to}"
    arrow = board.arrows[move]
    if color is None:
        return f"{arrow} from {places} is no bump"
    actual = board.arrival_color(ends[0], move)
    if actual is None:
        return f"no {arrow} step arrives {at}"
    return f"arriving {at} by {arrow} shows {sight(board, actual)}, not {seen}"
