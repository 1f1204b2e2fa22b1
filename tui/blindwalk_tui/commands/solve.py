"""`solve`: the worked solution."""

from blindwalk.game.puzzle import Puzzle
from blindwalk.game.solution import worked_solution
from blindwalk_tui.art.cards import map_key, rule_card
from blindwalk_tui.art.lines import safe
from blindwalk_tui.art.single_map import draw_if_it_fits
from blindwalk_tui.commands.inputs import puzzles_in
from blindwalk_tui.commands.output import Printer
from blindwalk_tui.commands.stored import opened_store
from blindwalk_tui.options import LookOptions


def run(target: str, look: LookOptions) -> int:
    """Solve each puzzle in a file, an ID or a lesson. The status is 1 if one has no answer."""
    printer, unsolved = Printer(look), False
    with opened_store() as store:
        for number, puzzle in enumerate(puzzles_in(target)):
            # Before anything is printed, in case the reader stops the pipe once they have seen it.
            store.reveal(puzzle.fingerprint)
            if number:
                printer.lines([(), ()])
            unsolved |= not _print_solution(puzzle, printer)
    return int(unsolved)


def _print_solution(puzzle: Puzzle, printer: Printer) -> bool:
    board, solution = puzzle.board, worked_solution(puzzle)
    par = puzzle.ask == "node" and (puzzle.par or "unrated")
    facts = puzzle.display_title, puzzle.mode, par, puzzle.id
    printer.say(safe(" · ".join(str(fact) for fact in facts if fact)), "title")
    drawing = draw_if_it_fits(board, printer.width) if puzzle.show_map else None
    printer.lines([(), *drawing, ()] if drawing else [()])
    for text in (map_key(board) if drawing else []) + (rule_card(board) if puzzle.decoder else []):
        printer.say(text, "dim")
    if puzzle.colors:
        seen = "Tiles seen, the starting tile first" if board.tiles else "Colors seen"
        printer.say(f"{seen}: {' '.join(map(board.palette.label, puzzle.colors_shown))}")
    for heading, texts in solution.sections:
        printer.say(f"\n{heading}", "key")
        for text in texts:
            printer.say(text, margin=2)
    printer.say(f"\n{solution.conclusion}", "title")
    return solution.answer is not None
