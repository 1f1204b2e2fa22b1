"""Misreads in plain words: which steps were wrong, and how that was found."""

from collections.abc import Sequence

import numpy as np

from blindwalk.analysis.misread_tracker import MisreadTracker
from blindwalk.analysis.pairs import Progress
from blindwalk.game.locate import Location
from blindwalk.game.narration import first_step, show_nodes, sight, step_name
from blindwalk.game.pieces import PieceSearch, Undecided
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count
from blindwalk.schemes import decoder_of
from blindwalk.schemes.decoding import Step

_SHOWN = 8


def wrong_steps(graph: Board | Graph, colors: Sequence[int], location: Location) -> list[int]:
    """The numbers of the steps that `location` corrects. A starting tile is step 0."""
    pairs = enumerate(zip(colors, location.corrected or (), strict=False), first_step(graph))
    return [step for step, (read, shown) in pairs if read != shown]


def corrections(graph: Board | Graph, colors: Sequence[int], location: Location) -> list[str]:
    """A sentence for each of the `wrong_steps`, with colors named as a log would have them."""
    sentences = []
    name, first, corrected = graph.palette.name, first_step(graph), location.corrected or ()
    for step in wrong_steps(graph, colors, location):
        read, shown = colors[step - first], name(corrected[step - first])
        was = f"read {name(read)}" if 0 <= read < graph.palette.size else "gave no known color"
        sentences.append(f"{step_name(step)} {was}, and should have shown {shown}.")
    if sentences and not location.only_correction:
        sentences.append("Another correction fits just as well.")
    return sentences


def explanation(
    graph: Board | Graph,
    colors: Sequence[int],
    most: int,
    location: Location,
    progress: Progress | None = None,
) -> list[Step]:
    """How `locate` comes to this `location`, when it allows for `most` misreads."""
    if location.count is None:
        return []
    if isinstance(graph, Board) and (decoder := decoder_of(graph)):
        try:
            return _by_pieces(graph, PieceSearch(graph, decoder, colors, most), most, location)
        except Undecided:
            pass
    return _by_tracking(graph, colors, most, progress)


def _by_pieces(board: Board, search: PieceSearch, most: int, location: Location) -> list[Step]:
    steps = [
        Step("clash", f"There is a misread in {_span(board, clash)}: no walk shows that.")
        for clash in search.clashes
    ]
    fewest = most if location.misreads is None else location.misreads
    if len(search.clashes) > most:
        return [*steps, Step("follow", f"That is more than {count(most, 'misread')} already.")]
    pieces = search.pieces(fewest)
    walk = f"A walk with {count(fewest, 'misread')}"
    which = "this piece" if len(pieces) == 1 else f"one of these {len(pieces)} pieces"
    beyond = fewest + 1 - len(pieces)
    later = f", since it has {beyond} in the later steps" if beyond > 0 else ""
    steps.append(Step("cut", f"{walk} is right throughout {which}{later}."))
    for start, stop, end in pieces:
        told = f"the decoder ends at {show_node(end)}" if end else "the decoder finds no walk"
        setting = f"On {_span(board, range(start, stop))}, {told}."
        steps.append(Step("piece", setting, answer=end or ()))
    follow = "Follow the board back and on from there, and count the colors that differ."
    if not location.candidates:
        result = f"Every walk passes {most}."
    else:
        ends = _nodes(board, location.candidates, location.count or 0)
        result = f"The fewest is {fewest}, for {ends}."
    return [*steps, Step("follow", follow, result=result)]


def _span(board: Board, places: range) -> str:
    """`steps 3 to 5`, for these places among the colors."""
    first, last = (place + first_step(board) for place in (places[0], places[-1]))
    if first == last:
        return step_name(first).lower()
    return f"steps {first} to {last}" if first else f"the starting tile to step {last}"


def _by_tracking(
    graph: Board | Graph, colors: Sequence[int], most: int, progress: Progress | None
) -> list[Step]:
    steps: list[Step] = []
    after_each = MisreadTracker(graph, most).counts(colors)
    next(after_each)
    for step, (color, counts) in enumerate(zip(colors, after_each, strict=True), first_step(graph)):
        seen = sight(graph, color) if 0 <= color < graph.palette.size else "no known color"
        setting, fewest = f"{step_name(step)}: {seen}.", int(counts.min())
        if fewest > most:
            result = f"No node fits with {count(most, 'misread')}."
            return [*steps, Step("eliminate", setting, result=result)]
        ranks = np.flatnonzero(counts == fewest)
        nodes = _nodes(graph, [graph.node(rank) for rank in ranks[:_SHOWN].tolist()], len(ranks))
        result = f"With {count(fewest, 'misread')}: {nodes}."
        if others := int((counts <= most).sum()) - len(ranks):
            result += f" More would allow {count(others, 'other node')}."
        steps.append(Step("eliminate", setting, result=result))
        if progress:
            progress(len(steps), len(colors))
    return steps


def _nodes(graph: Board | Graph, first: Sequence[Node | str], total: int) -> str:
    shown = show_nodes(graph, first[:_SHOWN])
    return shown if total <= _SHOWN else f"{shown} and {total - _SHOWN:,} more"
