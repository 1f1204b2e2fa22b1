"""Which action makes which move, where it takes the cursor, and the compass that shows it."""

from collections.abc import Mapping

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk_tui.actions import AXIS_ACTIONS, SLANTING_ACTIONS
from blindwalk_tui.screens.widgets.keypad import Key


def moves_by_action(board: Board) -> dict[str, int]:
    """The actions that move on this board."""
    lattice, moves = board.lattice, {}
    axes = list(enumerate(AXIS_ACTIONS[: lattice.d]))
    if lattice.kind != "square":
        axes += enumerate(SLANTING_ACTIONS, 1)
    for axis, (up, down) in axes:
        moves[up], moves[down] = axis, lattice.opposite(axis)
    if board.portal_move is not None:
        moves["portal"] = board.portal_move
    return moves


def cursor_after(board: Board, cursor: Node, move: int) -> Node:
    """Where a move takes the cursor: over a honeycomb's hole, and through a portal under it.

    Between slanting rows a wall is empty space, so there the cursor keeps to the floor. From a
    wall that was typed or clicked, it may cross others to get back.
    """
    lattice = board.lattice
    stops = board if lattice.kind != "square" and cursor in board else lattice
    node = board.step(cursor, move)
    while all(0 <= x < side for x, side in zip(node, lattice.shape, strict=True)):
        if node in stops:
            return node
        node = board.step(node, move)
    return cursor


def compass(board: Board, keys: Mapping[str, str]) -> list[list[Key]]:
    """Three rows of keys that lie as the directions do. Further moves stand to the right."""
    rows = _four_ways(board, keys) if board.lattice.kind == "square" else _six_ways(board, keys)
    for up, down in AXIS_ACTIONS[2 : board.lattice.d][: 1 if board.portals else 2]:
        rows[0].append((keys[up][:3].center(3), up))
        rows[1].append((up[0].center(3), ""))
        rows[2].append((keys[down][:3].center(3), down))
    if board.portal_move is not None:
        rows[1].append((f" {keys['portal'][:1]} {board.arrows[board.portal_move]}", "portal"))
    return rows


def _four_ways(board: Board, keys: Mapping[str, str]) -> list[list[Key]]:
    left, up, down, right = ((keys[a][:5].center(5), a) for a in ("left", "up", "down", "right"))
    gap = " " * 5, ""
    if board.lattice.d == 1:
        return [[], [left, ("  +  ", ""), right], []]
    return [[gap, up, gap], [left, ("  +  ", ""), right], [gap, down, gap]]


def _six_ways(board: Board, keys: Mapping[str, str]) -> list[list[Key]]:
    moves = moves_by_action(board)

    def key(action: str) -> Key:
        name, arrow = keys[action][:2], board.arrows[moves[action]]
        ends = (name, arrow) if action.endswith("left") else (arrow, name)
        return (arrow if name == arrow else " ".join(ends)).center(5), action

    gap = "  ", ""
    return [
        [gap, key("up_left"), (" ", ""), key("up_right"), gap],
        [key("left"), ("  +  ", ""), key("right")],
        [gap, key("down_left"), (" ", ""), key("down_right"), gap],
    ]
