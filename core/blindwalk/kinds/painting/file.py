"""A painting puzzle in a puzzle file. It has an "outline" where a walk has its "board"."""

from collections.abc import Iterator
from typing import Annotated, Any

import msgspec

from blindwalk.difficulty import DIFFICULTIES, difficulty_from
from blindwalk.errors import InputError, choose, within
from blindwalk.formats.documents import Document
from blindwalk.formats.graphs.board_files import NodeField, cuts_from, node_from, shape_from
from blindwalk.formats.puzzles import FORMATS, MAX_LESSON, MAX_TITLE, format_of, keys_of
from blindwalk.formats.schema_rules import Schema, one_of
from blindwalk.kinds.painting.outline import BLANK, Outline, Paint, require_paintable
from blindwalk.kinds.painting.puzzle import GOALS, PaintPuzzle
from blindwalk.lattice.coloring import require_undirected_tiles
from blindwalk.lattice.geometry import LATTICE_KINDS, Lattice
from blindwalk.lattice.subgraph import subgraph, walls_and_cuts

FORMAT = 2
_Color = Annotated[int, msgspec.Meta(ge=1)]


class OutlineFile(msgspec.Struct):
    """A board without colors: a shape, less any walls and cuts, and the t to paint it for."""

    shape: list[int] | str | int
    t: int | None = None
    lattice: Annotated[str, msgspec.Meta(description=", ".join(LATTICE_KINDS))] = "square"
    directed: bool | None = None
    tiles: bool = False
    walls: list[NodeField] = []
    cuts: list[tuple[NodeField, NodeField]] = []


class StrokeFile(msgspec.Struct, rename={"tail": "from", "head": "to"}):
    """The color, counted from 1, of the tile at a node or of the edge between two."""

    color: _Color
    node: NodeField | None = None
    tail: NodeField | None = None
    head: NodeField | None = None


class PaintingFile(msgspec.Struct):
    """A Blindwalk painting puzzle."""

    outline: OutlineFile
    format: int = FORMAT
    goal: Annotated[str, msgspec.Meta(description=", ".join(GOALS))] = "free"
    title: Annotated[str, msgspec.Meta(max_length=MAX_TITLE)] | int = ""
    lesson: Annotated[str, msgspec.Meta(max_length=MAX_LESSON)] = ""
    colors: Annotated[_Color | None, msgspec.Meta(description="The palette's size, or par.")] = None
    paint: list[StrokeFile] = []
    answer: list[StrokeFile] = []
    hint: Annotated[str, msgspec.Meta(max_length=MAX_LESSON)] = ""
    id: str | None = None
    difficulty: Annotated[str | None, msgspec.Meta(description=", ".join(DIFFICULTIES))] = None


def is_painting(document: Document) -> bool:
    """Whether `document` has an outline to paint, in place of a board to walk."""
    keys = keys_of(document)
    return "outline" in keys and "board" not in keys


def painting_in(document: Document) -> PaintPuzzle:
    """The painting puzzle that `document` holds. Raises InputError, naming the line."""
    if format_of(document) < FORMAT:
        raise InputError(f'line {document.line}: a painting needs "format": {FORMAT}')
    file = document.convert(PaintingFile)
    with within(f"line {document.line_of('outline')}"):
        outline = outline_from(file.outline)
    with within(f"line {document.line}"):
        return painting_from(file, outline)


def outline_from(file: OutlineFile) -> Outline:
    """The outline that `file` describes. Its edges are directed unless it says otherwise."""
    require_undirected_tiles(file.tiles, file.directed)
    shape = shape_from(file.shape)
    directed = not file.tiles and file.directed is not False
    lattice = require_paintable(
        Lattice(shape, directed, choose("lattice", file.lattice, LATTICE_KINDS))
    )
    passable = subgraph(lattice, map(node_from, file.walls), cuts_from(file.cuts))
    return Outline(lattice, file.t, file.tiles, passable)


def painting_from(file: PaintingFile, outline: Outline) -> PaintPuzzle:
    """The puzzle that `file` sets on `outline`. A Fill's answer is always worked out afresh."""
    goal = choose("goal", file.goal, GOALS)
    return PaintPuzzle(
        outline,
        goal,
        _paint_from(file.paint, outline),
        colors=None if goal == "free" else file.colors,
        best=_paint_from(file.answer, outline) if goal == "fewest" and file.answer else None,
        advice=file.hint,
        title=str(file.title),
        lesson=file.lesson,
        id=file.id,
        difficulty=difficulty_from(file.difficulty),
    )


def _paint_from(strokes: list[StrokeFile], outline: Outline) -> Paint:
    paint = list(outline.blank)
    for stroke in strokes:
        ends = [stroke.node] if outline.tiles else [stroke.tail, stroke.head]
        if None in ends:
            keys = 'a "node"' if outline.tiles else '"from" and "to"'
            raise InputError(f"each {outline.noun} needs {keys}")
        site = outline.site_at(tuple(node_from(end) for end in ends if end is not None))
        if paint[site] not in (BLANK, stroke.color - 1):
            raise InputError(f"{outline.show(site)} is listed with two colors")
        paint[site] = stroke.color - 1
    return tuple(paint)


def painting_json(puzzle: PaintPuzzle, answers: bool = True) -> dict[str, Any]:
    """`puzzle` as a file holds it. Without `answers`, the answer and the ID are left out."""
    outline = puzzle.outline
    written = {
        "format": FORMAT,
        "title": puzzle.title,
        "lesson": puzzle.lesson,
        "goal": puzzle.goal,
        "outline": _outline_json(outline),
        "colors": puzzle.colors,
        "paint": list(_strokes(outline, puzzle.start)),
        "hint": puzzle.advice,
        "difficulty": puzzle.difficulty,
    }
    if answers:
        written |= {"answer": list(_strokes(outline, puzzle.answer or ())), "id": puzzle.id}
    return {key: value for key, value in written.items() if value}


def _outline_json(outline: Outline) -> dict[str, Any]:
    lattice = outline.lattice
    written: dict[str, Any] = {"shape": list(lattice.shape), "t": outline.t}
    if lattice.kind != "square":
        written["lattice"] = lattice.kind
    written |= {"tiles": True} if outline.tiles else {"directed": lattice.directed}
    walls, cuts = walls_and_cuts(lattice, outline.passable)
    return written | {key: value for key, value in (("walls", walls), ("cuts", cuts)) if value}


def _strokes(outline: Outline, paint: Paint) -> Iterator[dict[str, Any]]:
    keys = ("node",) if outline.tiles else ("from", "to")
    for site, color in enumerate(paint):
        if color != BLANK:
            yield dict(zip(keys, outline.sites[site], strict=True)) | {"color": color + 1}


def narrow_schema(definitions: Schema) -> None:
    """Add the rules of a painting's file to the schema's definitions."""
    painting, outline = definitions["PaintingFile"], definitions["OutlineFile"]
    keys = painting["properties"]
    keys["format"] |= {"minimum": FORMAT, "maximum": max(FORMATS)}
    keys["goal"] |= one_of(*GOALS)
    keys["difficulty"] |= one_of(*DIFFICULTIES, "")
    keys["board"] = {"description": "A painting has an outline instead.", "type": "null"}
    painting["required"].append("format")
    outline["properties"]["lattice"] |= one_of(*LATTICE_KINDS)
