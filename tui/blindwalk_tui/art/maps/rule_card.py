"""The rule card of a board, and how to read its map."""

from blindwalk.lattice.board import Board
from blindwalk.pictures.words import color_names
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk_tui.art.maps.portals import portal_ends

_MOST_LISTED = 24


def rule_card(board: Board) -> list[str]:
    """How the board is colored, and how to use that."""
    if scheme := decoder_of(board) or scheme_of(board):
        return scheme.rule_card()
    return [
        "These colors follow no formula. Find each place that could have shown the first color, "
        "then keep those from which the next color can follow.",
        *color_names(board),
    ]


def map_key(board: Board) -> list[str]:
    """How to read the board's one map."""
    lines = []
    if board.directed:
        lines.append(
            "An arrowhead points the way to go, and the label nearer to it is what that shows."
        )
    if board.lattice.kind != "square":
        lines.append("Each row starts half a step further right, so equal x runs up to the right.")
    if board.tiles and board.lattice.kind == "hexagonal":
        lines.append("A step goes to a tile that is joined to yours.")
    elif board.tiles:
        lines.append("A step goes to a tile that touches yours.")
        if board.passable is not None:
            lines.append("A shaded place is a wall, and so is a bar between two tiles.")
    if board.lattice.d > 2 and board.tiles:
        lines.append("A tile leads to the same place on the next slice, unless it has a ┓.")
    elif board.lattice.d > 2:
        lines.append("A slanted label belongs to the link from that node to the next slice.")
    if board.portals:
        portals = list(portal_ends(board).entrances.values())[:_MOST_LISTED]
        told = (f"{portal}, showing {board.palette.label(portal.color)}" for portal in portals)
        lines.append(f"Portals are one-way: {'; '.join(told)}.")
    return lines + color_names(board)


def layers_key(board: Board) -> str:
    """How to read a scheme's layers."""
    if board.tiles:
        return "A color tells its class, so each class has a layer with just its own tiles."
    way = "direction" if board.directed else "axis"
    return (
        f"A color tells its {way}, so each {way} has a layer of its own. A link's color is "
        "written at the link's left or lower end, just right of where a mark would stand."
    )
