"""`solve`: the worked solution."""

from typing import Annotated

import typer

from blindwalk.game.kind import Solution
from blindwalk.kinds.catalog import AnyPuzzle, kind_of
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import Line, width_of
from blindwalk_tui.commands import flags, puzzle_flags
from blindwalk_tui.commands.inputs import opened_store, puzzles_in
from blindwalk_tui.commands.output import Printer
from blindwalk_tui.kinds.catalog import sheet_of
from blindwalk_tui.worksheets.sheet import Drawing

_MOST_DRAWN_ROWS = 80


def run(
    context: typer.Context,
    target: Annotated[
        str, typer.Argument(metavar="ID or FILE", autocompletion=puzzle_flags.lesson_ids)
    ],
    ascii: flags.Ascii = False,
) -> int:
    """Print a worked solution. The puzzle then replays unrated.

    \b
    Examples:
      blindwalk solve bw1-dsm2-k3x9q7ab
      blindwalk solve puzzle.json
    """
    printer, unsolved = Printer(flags.look(context, ascii)), False
    with opened_store() as store:
        for number, puzzle in enumerate(puzzles_in(target)):
            # Before anything is printed, in case the reader stops the pipe once they have seen it.
            store.reveal(puzzle.fingerprint)
            if number:
                printer.lines([(), ()])
            solution = kind_of(puzzle).solve(puzzle)
            _print_solved(puzzle, solution, printer)
            unsolved |= solution.answer is None
    return int(unsolved)


def _print_solved(puzzle: AnyPuzzle, solution: Solution, printer: Printer) -> None:
    sheet = sheet_of(puzzle)
    facts = puzzle.display_title, *sheet.facts, puzzle.id
    printer.say(safe(" · ".join(filter(None, facts))), "title")
    rows = _fitted(sheet.drawing, printer.width)
    printer.lines([(), *rows, ()] if rows else [()])
    legend = sheet.drawing.legend if sheet.drawing and rows else ()
    for text in *legend, *sheet.notes:
        printer.say(text, "dim")
    if sheet.given:
        printer.say(sheet.given)
    for heading, texts in solution.sections:
        printer.say(f"\n{heading}", "key")
        for text in texts:
            printer.say(text, margin=2)
    printer.say(f"\n{solution.conclusion}", "title")
    if sheet.is_answer_drawn:
        printer.lines([(), *_fitted(sheet.key_drawing, printer.width)])


def _fitted(drawing: Drawing | None, width: int) -> list[Line]:
    """A drawing's lines, or none if it would be too wide or very long."""
    rows = drawing.lines(width) if drawing else []
    fits = len(rows) <= _MOST_DRAWN_ROWS and all(width_of(row) <= width for row in rows)
    return rows if fits else []
