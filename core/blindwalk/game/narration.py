"""Elimination in plain words, for hints, the reveal and worked solutions."""

from collections.abc import Sequence

from blindwalk.analysis.tracker import Observation, Tracker, rule_out
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count, listing


def sight(graph: Board | Graph, color: int | None) -> str:
    """What a step showed, as the player knows it: a color, or a bump."""
    if color is None:
        return "a bump"
    # Only a board has a map, on which labels stand for the names.
    if isinstance(graph, Board):
        return graph.palette.label(color)
    return str(graph.palette.name(color))


def describe(graph: Board | Graph, observation: Observation) -> str:
    """`→ shows B`, or just `B` for a step that was not steered."""
    color, direction = observation
    if direction is None or isinstance(graph, Graph):
        return sight(graph, color)
    return f"{graph.lattice.arrows[direction]} shows {sight(graph, color)}"


def show_candidates(tracker: Tracker, most: int = 8) -> str:
    """The first few candidates, and how many more there are."""
    if tracker.count <= most + 1:
        return " ".join(map(show_node, tracker.candidates()))
    return f"{' '.join(map(show_node, tracker.candidates(most)))} and {tracker.count - most:,} more"


def elimination(
    graph: Board | Graph, observations: Sequence[Observation], most: int = 8
) -> list[str]:
    """A line for each step: what it showed, and where that leaves the walker."""
    lines = []
    tracker = Tracker(graph)
    for step, observation in enumerate(observations, 1):
        before, tracker = tracker.count, tracker.see(*observation)
        nodes = show_candidates(tracker, most)
        if tracker.count == 1:
            result = f"Now at {nodes}" if before == 1 else f"Only {nodes} fits"
        else:
            result = f"{count(tracker.count, 'node')} fit"
            if step > 1:
                result = f"From {'there' if before == 1 else 'those'}, {result}"
            if nodes:
                result += f": {nodes}"
        lines.append(f"Step {step}: {describe(graph, observation)}. {result}.")
    return lines


def why_not(board: Board, observations: Sequence[Observation], node: Node) -> str | None:
    """The observation that rules a node out, or None if the walker could be there."""
    if node not in board:
        return f"{show_node(node)} is a wall."
    found = rule_out(board, observations, node)
    if found is None:
        return None
    step, ends = found
    color, direction = observations[step]
    lattice, places = board.lattice, listing(list(map(show_node, ends)), 3)
    opening = f"Step {step + 1} rules out {show_node(node)}:"
    if step + 1 < len(observations):
        earlier = f"one of {places}" if len(ends) > 1 else places
        opening += f" to be there now, you were at {earlier} then, but"
        places = "there"
    if direction is None:
        where = "there" if places == "there" else f"to {places}"
        return f"{opening} no {sight(board, color)} edge leads {where}."
    arrow = lattice.arrows[direction]
    if color is None:
        return f"{opening} {arrow} from {places} is no bump."
    actual = board.color(lattice.step(ends[0], lattice.opposite(direction)), direction)
    where = "there" if places == "there" else f"at {places}"
    if actual is None:
        return f"{opening} no {arrow} step arrives {where}."
    shows = f"shows {sight(board, actual)}, not {sight(board, color)}"
    return f"{opening} arriving {where} by {arrow} {shows}."
