"""A Plan in a puzzle file, and as a row of CSV."""

from typing import Annotated, Any

from blindwalk.errors import within
from blindwalk.formats.documents import Document
from blindwalk.formats.graphs.edge_lists import node_cell
from blindwalk.formats.puzzles import noted
from blindwalk.kinds.ghosts.file import GhostFile, fields_from, ghost_json
from blindwalk.kinds.ghosts.world import MOVE_NAMES
from blindwalk.kinds.plan.puzzle import PlanPuzzle

FAMILY = "plan"


class PlanFile(GhostFile, kw_only=True):
    """A Blindwalk Plan: one sequence of moves must tell all the starts apart."""

    answer: Annotated[list[str], noted("The moves of a shortest plan. Ignored when read.")] = []  # noqa: RUF012


def plan_in(document: Document) -> PlanPuzzle:
    """The Plan that `document` holds. Raises InputError, naming the line."""
    fields = fields_from(document, document.convert(PlanFile))
    with within(f"line {document.line}"):
        return PlanPuzzle(**fields)


def plan_json(puzzle: PlanPuzzle, answers: bool = True) -> dict[str, Any]:
    """`puzzle` as a file holds it. Without `answers`, the plan and the ID are left out."""
    written = ghost_json(FAMILY, puzzle, puzzle.par.steps)
    if answers:
        written |= {"answer": [MOVE_NAMES[move] for move in puzzle.best.moves], "id": puzzle.id}
    return written


def plan_row(puzzle: PlanPuzzle, answers: bool) -> dict[str, Any]:
    """`puzzle` as a row of CSV: the keys of its file, with its nodes and moves as text."""
    row = plan_json(puzzle, answers)
    starts = " ".join(map(node_cell, puzzle.starts))
    return row | {"mode": FAMILY, "starts": starts, "answer": " ".join(row.get("answer", ()))}
