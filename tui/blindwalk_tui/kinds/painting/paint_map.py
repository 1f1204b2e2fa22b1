"""A board that is being painted. It is laid out once as a stencil, and inked for each frame."""

import itertools
from collections.abc import Collection, Mapping
from operator import itemgetter

from msgspec import Struct, field

from blindwalk.kinds.painting.outline import BLANK, Outline, Paint
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.palette import Palette
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run
from blindwalk_tui.art.maps.canvas import Canvas, Overlay, Place
from blindwalk_tui.art.maps.layout import Layout
from blindwalk_tui.art.maps.single_map import SingleMap
from blindwalk_tui.art.maps.tile_layout import tile_layout, ways_in
from blindwalk_tui.art.themes import hue

# Wide enough for a color between the cursor's brackets. A link's two edges have one each.
_STENCIL_LABELS = "UUU", "DDD"
# From snug to roomy: label width, padding, gap and rows. Each makes a tile of odd width.
_TILE_LEVELS = (1, 1, 1, "t▀"), (0, 1, 2, "▄t▀"), (0, 2, 2, "█t█ ")
_FLAT_LEVELS = ((1, 1, 1, "t "),)
_PRINTED_LEVELS = 4
_HALF_BLOCKS = "▀▄█"
_HEAVY = str.maketrans("─│▸◂▴▾", "━┃►◄▲▼")
_BLANK_LABEL = glyphs.BLANK[0]
InkedRows = list[list[Run]]


class Picture(Struct, frozen=True):
    """The `paint`, of which the `solid` sites stand out as given.

    The sites on the `trail` of twins are marked, and the `walkers` stand on their nodes. The
    colors of the `supposed` sites are only being tried out.
    """

    paint: Paint
    solid: Collection[int] = ()
    marks: Mapping[int, str] = field(default_factory=dict)
    cursor: int | None = None
    trail: Collection[int] = ()
    walkers: Mapping[Node, Run] = field(default_factory=dict)
    supposed: Collection[int] = ()


class _Shape(Struct):
    """Where a site is drawn: its label and how wide that is, and its lines or half blocks."""

    label: Place
    width: int
    strokes: dict[Place, str]


class PaintMap(SingleMap):
    """A viewport that draws a painting's `picture`. ASCII has no `half_blocks`.

    Without `tints`, a tile that is not solid has no fill, and so is drawn in parentheses.
    """

    def __init__(self, outline: Outline, picture: Picture, half_blocks: bool, tints: bool) -> None:
        super().__init__(_stencil(outline), letters=True, strokes=False)
        self.outline, self.picture, self._tints = outline, picture, tints
        if outline.tiles:
            self._levels = self._tile_layouts(half_blocks)
        self._traced: tuple[Canvas, InkedRows, dict[int, _Shape]] | None = None

    def lines(self, overlay: Overlay) -> list[Line]:
        """What is on show. The overlay gives only the node that the rulers point out."""
        bare, shapes = self._trace()
        grid = [list(row) for row in bare]
        for place, text in self.canvas.rulers_of(overlay.cursor or ()).items():
            _write(grid, place, (text, "key"))
        ink_site = self._ink_tile if self.outline.tiles else self._ink_edge
        for site, shape in shapes.items():
            ink_site(grid, site, shape)
        for node, glyph in self.picture.walkers.items():
            if node in self.canvas.spots:
                _write(grid, self._standing_place(node, shapes), glyph)
        return list(map(_runs, grid))

    def show_site(self, site: int) -> None:
        """Scroll to both ends of a site. Its lower end comes last, and so picks the slice."""
        for end in sorted(self.outline.sites[site], reverse=True):
            self.show(end)

    def site_at(self, x: int, y: int) -> int | None:
        """The site that is drawn nearest a click, if one is near."""
        near = []
        for site, shape in self._trace()[1].items():
            row, column = shape.label
            places = [*shape.strokes, *((row, column + n) for n in range(shape.width))]
            near.append((min(abs(x - c) + 2 * abs(y - r) for r, c in places), site))
        return min(near)[1] if near and min(near)[0] <= 2 else None

    def lay_out_whole(self, width: int) -> None:
        """Show every slice within this width if it can be done, however many rows that takes."""
        self.fit(width, 1)
        fitting = [one for one in self._levels[:_PRINTED_LEVELS] if one.extent[0] <= width]
        level = fitting[-1] if fitting else self._levels[0]
        self._layout = self._whole_plane(level, self.slices.count, level.slices_across(width))
        self._corner, self._size, self._per_page = (0, 0), self.slices.plane, self.slices.count

    def _tile_layouts(self, half_blocks: bool) -> list[Layout]:
        first = self._levels[0]
        levels = _TILE_LEVELS if half_blocks else _FLAT_LEVELS
        return [tile_layout(first.lattice, first.box, *level) for level in levels]

    def _trace(self) -> tuple[InkedRows, dict[int, _Shape]]:
        """The stencil, a character at a time, and where each site on show is drawn on it."""
        canvas = self.canvas
        if self._traced is None or self._traced[0] is not canvas:
            grid = [
                [(character, ink) for text, ink in row for character in text]
                for row in canvas.lines(Overlay())
            ]
            if self.outline.tiles:
                # The gaps between tiles already show where the board ends.
                grid = [[(" ", "text") if c == glyphs.WALL else c for c in row] for row in grid]
            shapes = {site: self._shape(site) for site in range(len(self.outline.sites))}
            self._traced = canvas, grid, {site: shape for site, shape in shapes.items() if shape}
        return self._traced[1:]

    def _shape(self, site: int) -> _Shape | None:
        ends = self.outline.sites[site]
        if min(ends) not in self.canvas.spots:
            return None
        if self.outline.tiles:
            pieces = self.canvas.pieces_of(ways_in(self.board, ends[0])[0])
            label = {place: text for place, text in pieces.items() if not _is_half_block(text)}
        else:
            pieces = self.canvas.pieces_of((ends[0], self.board.move_between(*ends)))
            label = {place: text for place, text in pieces.items() if text in _STENCIL_LABELS}
        if not label:
            return None
        strokes = {
            (row, column + n): character
            for (row, column), text in pieces.items()
            if (row, column) not in label
            for n, character in enumerate(text)
        }
        return _Shape(min(label), sum(map(len, label.values())), strokes)

    def _ink_tile(self, grid: InkedRows, site: int, shape: _Shape) -> None:
        picture, color = self.picture, self.picture.paint[site]
        face, rim = hue(color, "shaded"), hue(color, "shade")
        if color == BLANK:
            face, rim = "blank", "faint"
        elif site in picture.solid:
            face, rim = hue(color, "lit"), hue(color)
        filled = self._tints or (color != BLANK and site in picture.solid)
        for place, character in shape.strokes.items():
            _write(grid, place, (character if filled else " ", rim))
        inside = shape.width - 2
        if color == BLANK and len(picture.marks.get(site, "")) > inside:
            self._ink_many_marks(grid, site, shape)
            return
        label = self._label(site, inside if site == picture.cursor or not filled else shape.width)
        text = label.replace(_BLANK_LABEL, " ").center(shape.width)
        if not filled:
            text = f"({text[1:-1]})"
            face = "text" if color == BLANK else hue(color, "label")
        _write(grid, shape.label, (text, face))
        if site in picture.trail:
            _write(grid, (shape.label[0], shape.label[1] + shape.width - 2), glyphs.CLASH)
        if site == picture.cursor:
            _bracket(grid, shape.label, shape.width)

    def _ink_many_marks(self, grid: InkedRows, site: int, shape: _Shape) -> None:
        """Give pencil marks the whole width of a blank tile, and if need be the row under it."""
        marks, (row, column) = self.picture.marks[site], shape.label
        ink = "cursor" if site == self.picture.cursor else "blank" if self._tints else "card"
        first = len(marks) if len(marks) <= shape.width else -(-len(marks) // 2)
        for down, text in enumerate(filter(None, (marks[:first], marks[first:]))):
            _write(grid, (row + down, column), (text[: shape.width].center(shape.width), ink))

    def _ink_edge(self, grid: InkedRows, site: int, shape: _Shape) -> None:
        picture, color = self.picture, self.picture.paint[site]
        face, stroke = hue(color, "label"), hue(color)
        if color == BLANK:
            face, stroke = "dim", "dim"
        elif site in picture.solid:
            face = hue(color, "lit")
        for place, character in shape.strokes.items():
            shown = character.translate(_HEAVY) if site in picture.trail else character
            _write(grid, place, (shown, stroke))
        label = self._label(site, shape.width)
        _write(grid, shape.label, (label.center(shape.width), face))
        if site != picture.cursor:
            return
        if len(label) == 1:
            _bracket(grid, shape.label, shape.width)
        else:
            _write(grid, shape.label, (label.center(shape.width), "cursor"))

    def _label(self, site: int, room: int) -> str:
        """A color's number, or else as many pencil marks as there is room for."""
        color = self.picture.paint[site]
        if color != BLANK:
            return f"{color + 1}?" if site in self.picture.supposed else str(color + 1)
        marks = self.picture.marks.get(site, "")
        if len(marks) == 1:
            # Lest it be taken for paint.
            return f"{marks}?"
        return (marks if len(marks) <= room else f"{marks[: room - 1]}+") or _BLANK_LABEL

    def _standing_place(self, node: Node, shapes: dict[int, _Shape]) -> Place:
        if not self.outline.tiles:
            return self.canvas.spots[node][0]
        row, column = shapes[self.outline.site_at((node,))].label
        return row, column + 1


def printed_painting(outline: Outline, paint: Paint, width: int) -> list[Line]:
    """All of a board, for a page or a pipe."""
    drawing = PaintMap(outline, Picture(paint), half_blocks=False, tints=False)
    drawing.lay_out_whole(width)
    return drawing.lines(Overlay())


def _stencil(outline: Outline) -> Board:
    if outline.tiles:
        return outline.recolored([0] * len(outline.sites), Palette(1))
    going_down = [int(head < tail) for tail, head in outline.sites]
    return outline.recolored(going_down, Palette(2, _STENCIL_LABELS))


def _is_half_block(text: str) -> bool:
    return bool(text) and text[0] in _HALF_BLOCKS


def _write(grid: InkedRows, place: Place, run: Run) -> None:
    (row, column), (text, ink) = place, run
    grid[row] += [(" ", "text")] * (column - len(grid[row]))
    grid[row][column : column + len(text)] = [(character, ink) for character in text]


def _bracket(grid: InkedRows, label: Place, width: int) -> None:
    _write(grid, label, ("[", "cursor"))
    _write(grid, (label[0], label[1] + width - 1), ("]", "cursor"))


def _runs(row: list[Run]) -> Line:
    groups = itertools.groupby(row, itemgetter(1))
    return tuple(("".join(map(itemgetter(0), cells)), ink) for ink, cells in groups)
