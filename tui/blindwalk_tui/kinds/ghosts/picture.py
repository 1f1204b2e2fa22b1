"""Ghosts on their board. The plain color recedes, and the marked links stand out."""

from collections.abc import Collection, Mapping, Sequence

from msgspec import Struct, field

from blindwalk.kinds.ghosts.pairs import CellLink
from blindwalk.kinds.ghosts.troop import Ghost, Troop
from blindwalk.kinds.ghosts.world import ARROWS, RIGHT, UP, Cells, World, color_letters, union
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.pictures.inks import hue_of
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run, line
from blindwalk_tui.art.maps.canvas import Canvas, Overlay, Place
from blindwalk_tui.art.themes import HueUse, hue

# The columns and rows from node to node, roomiest first.
_PITCHES = (12, 5), (10, 4), (8, 3), (6, 2), (4, 2)
# Left of the first node: the ruler, and room for the sign of a wall.
_MARGIN = 4
# For each marked color, its line across and its line upward.
_STROKES = ("═", "║"), ("━", "┃"), ("┅", "┋")
# Ghosts that have seen the same share one of these: a frame round the name, and an ink.
_LOOKS = ("()", "cursor"), ("[]", hue(3, "lit")), ("{}", hue(4, "lit")), ("<>", hue(0, "lit"))
REACHED: Run = "◇", "good"


class Emphasis(Struct, frozen=True):
    """What a map points out: `links` are lit, and the ways that a ghost can `travel` are shaded.

    `inks` are for some ghosts, by name, and `signs` stand on some cells in place of anything else.
    A cross shows each wall that the `refused` move would meet.
    """

    links: Collection[CellLink] = ()
    travel: Sequence[Cells] = (0, 0, 0, 0)
    inks: Mapping[str, str] = field(default_factory=dict)
    signs: Mapping[int, Run] = field(default_factory=dict)
    refused: int | None = None


class GhostMap:
    """The map of a `world`, as large as fits in so many columns and rows.

    Its `board` names the colors.
    """

    def __init__(self, world: World, board: Board, width: int, height: int) -> None:
        self._world, self._board = world, board
        fitting = (pitch for pitch in _PITCHES if self._fits(pitch, width, height))
        self._pitch = next(fitting, _PITCHES[-1])
        self.extent = self._extent(self._pitch)

    def lines(self, troop: Troop, emphasis: Emphasis) -> list[Line]:
        """The map with these ghosts on it."""
        world, canvas = self._world, Canvas(self._board, self.extent[1], self._pitch)
        for x in range(world.shape[0]):
            canvas.put((self.extent[1] - 1, self._place((x, 0))[1]), (str(x), "dim"))
        for y in range(world.shape[1]):
            canvas.put((self._place((0, y))[0], 0), (str(y), "dim"))
        standing = {ghost.cell: figure(troop, ghost, emphasis.inks) for ghost in troop.present}
        standing |= emphasis.signs
        for cell in range(world.shape[0] * world.shape[1]):
            row, column = self._place(world.node(cell))
            if cell in standing:
                canvas.put((row, column - 1), standing[cell])
            else:
                self._put_node(canvas, cell, is_reached=bool(union(emphasis.travel) >> cell & 1))
            for move in RIGHT, UP:
                self._put_link(canvas, (cell, move), standing, emphasis)
        if emphasis.refused is not None:
            right, up = self._board.lattice.units[emphasis.refused]
            for ghost in troop.stopped(emphasis.refused):
                row, column = self._place(world.node(ghost.cell))
                canvas.put((row - up, column + 2 * right), (glyphs.WRONG[0], "bad"))
        return canvas.lines(Overlay())

    def cell_at(self, x: int, y: int) -> int | None:
        """The cell nearest to a column and row of the map, if they are on the board."""
        (across, down), (top, left) = self._pitch, self._place((0, self._world.shape[1] - 1))
        node = round((x - left) / across), self._world.shape[1] - 1 - round((y - top) / down)
        return self._world.cell(node) if node in self._board.lattice else None

    def _fits(self, pitch: tuple[int, int], width: int, height: int) -> bool:
        columns, rows = self._extent(pitch)
        return columns <= width and rows <= height

    def _extent(self, pitch: tuple[int, int]) -> tuple[int, int]:
        width, height = self._world.shape
        return _MARGIN + pitch[0] * (width - 1) + 3, pitch[1] * (height - 1) + 3

    def _place(self, node: Node) -> Place:
        x, y = node
        return 1 + self._pitch[1] * (self._world.shape[1] - 1 - y), _MARGIN + self._pitch[0] * x

    def _put_node(self, canvas: Canvas, cell: int, is_reached: bool) -> None:
        row, column = self._place(self._world.node(cell))
        if not self._world.floor >> cell & 1:
            canvas.put((row, column - 1), (3 * glyphs.WALL[0], "dim"))
        elif is_reached:
            canvas.put((row, column), REACHED)
        else:
            canvas.put((row, column), glyphs.NODE)

    def _put_link(
        self, canvas: Canvas, link: CellLink, standing: Collection[int], emphasis: Emphasis
    ) -> None:
        world, (cell, move) = self._world, link
        color = world.color(cell, move)
        if color is None:
            return
        (across, upward), label, ink = ("─", "│"), "", "faint"
        if emphasis.travel[move] >> cell & 1:
            ink = REACHED[1]
        if color != world.plain:
            # The marked colors take the strokes in turn.
            across, upward = _STROKES[color - (color > world.plain)]
            label = color_letters(self._board)[color]
            ink = color_ink(self._board, color, "lit" if link in emphasis.links else "bright")
        row, column = self._place(world.node(cell))
        if move == UP:
            # A label would be all of a link that is one row long, so there the line flanks it.
            middle = upward + label + upward if self._pitch[1] == 2 else label
            for above in range(1, self._pitch[1]):
                text = middle if label and above == self._pitch[1] // 2 else upward
                canvas.put((row - above, column - len(text) // 2), (text, ink))
            return
        text = label.center(self._pitch[0] - 1, across)
        # A figure is three columns wide, and covers a little of the links beside it.
        start, end = int(cell in standing), len(text) - int(cell + world.shifts[move] in standing)
        canvas.put((row, column + 1 + start), (text[start:end], ink))


def color_ink(board: Board, color: int, use: HueUse) -> str:
    """The ink of a marked color."""
    return hue(hue_of(board.palette, color), use)


def figure(troop: Troop, ghost: Ghost, inks: Mapping[str, str]) -> Run:
    """A present ghost's name in the frame of its group, in its group's ink unless it has `inks`."""
    frame, ink = _LOOKS[_looks(troop)[ghost.seen]]
    return f"{frame[0]}{ghost.name}{frame[1]}", inks.get(ghost.name, ink)


def _looks(troop: Troop) -> dict[tuple[int, ...], int]:
    """The number of the look for each sequence of colors seen. A group keeps its look for good.

    When it splits, its largest part does, and any other part that stays gets a new one.
    """
    looks: dict[tuple[int, ...], int] = {(): 0}
    for steps in range(1, len(troop.moves) + 1):
        staying = (one for one in troop.ghosts if len(one.seen) > steps or not one.has_left)
        sights = [ghost.seen[:steps] for ghost in staying]
        heirs = set()
        for seen in sorted(set(sights), key=lambda seen: (-sights.count(seen), seen)):
            looks[seen] = max(looks.values()) + 1 if seen[:-1] in heirs else looks[seen[:-1]]
            heirs.add(seen[:-1])
    return looks


def strips(
    troop: Troop, board: Board, inks: Mapping[str, str], gone: Run, slots: int, width: int
) -> list[Line]:
    """The steps taken, and under them a row for each ghost with the colors that it has seen.

    A ghost that has left has the sign `gone`. There are `slots` for so many steps.
    When they do not all fit in the width, the last are shown.
    """
    shown = range(max(slots, len(troop.moves)))[-((width - 6) // 2) :]
    steps = (
        (f" {ARROWS[troop.moves[step]]}", "title") if step < len(troop.moves) else (" _", "dim")
        for step in shown
    )
    rows = [line("    ", *steps)]
    for ghost in troop.ghosts:
        runs: list[str | Run] = [gone, (f"{ghost.name}  ", "dim")]
        if not ghost.has_left:
            runs = [figure(troop, ghost, inks), " "]
        for color in ghost.seen[shown.start :]:
            if color == troop.world.plain:
                runs.append((" ─", "dim"))
            else:
                runs += [" ", (color_letters(board)[color], color_ink(board, color, "lit"))]
        rows.append(line(*runs))
    return rows
