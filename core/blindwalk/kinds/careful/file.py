"""A careful walk in a puzzle file, and as a row of CSV."""

from typing import Any

from blindwalk.errors import InputError, within
from blindwalk.formats.documents import Document
from blindwalk.formats.graphs.board_files import NodeField, node_from
from blindwalk.formats.graphs.edge_lists import node_cell
from blindwalk.formats.schema_rules import NODE, Schema
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.ghosts.file import GhostFile, fields_from, ghost_json, narrow_ghost_schema

FAMILY = "careful"


class CarefulFile(GhostFile, kw_only=True):
    """A Blindwalk careful walk: the player begins on `start`, knowing only the starts."""

    start: NodeField


def careful_in(document: Document) -> CarefulPuzzle:
    """The careful walk that `document` holds. Raises InputError, naming the line."""
    file = document.convert(CarefulFile)
    fields = fields_from(document, file)
    with within(f"line {document.line}"):
        return CarefulPuzzle(start=node_from(file.start), **fields)


def careful_json(puzzle: CarefulPuzzle, answers: bool = True) -> dict[str, Any]:
    """`puzzle` as a file holds it. Raises InputError if it is to be without its `answers`."""
    if not answers:
        raise InputError("a careful walk is nothing without its start; print it, or export a Plan")
    return ghost_json(FAMILY, puzzle, puzzle.par.steps) | {"start": puzzle.start, "id": puzzle.id}


def careful_row(puzzle: CarefulPuzzle, answers: bool) -> dict[str, Any]:
    """`puzzle` as a row of CSV: the keys of its file, with its nodes as text."""
    return careful_json(puzzle, answers) | {
        "mode": "steer",
        "budget": puzzle.budget,
        "start": node_cell(puzzle.start),
        "starts": " ".join(map(node_cell, puzzle.starts)),
    }


def narrow_schema(definitions: Schema) -> None:
    """Add the rules of a careful walk's file to the schema's definitions."""
    narrow_ghost_schema(FAMILY, definitions["CarefulFile"])
    definitions["CarefulFile"]["properties"]["start"] = NODE
