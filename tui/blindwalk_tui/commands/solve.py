"""`solve`: the worked solution."""

from blindwalk.facedown.puzzle import FaceDownPuzzle
from blindwalk.facedown.solution import coloring_rule, worked_face_down
from blindwalk.game.puzzle import Puzzle
from blindwalk.game.solution import Solution, worked_solution
from blindwalk.painting.puzzle import PaintPuzzle
from blindwalk.painting.solution import worked_painting
from blindwalk.painting.words import task
from blindwalk.pictures.words import safe
from blindwalk_tui.art.deck import printed_deck, room_text
from blindwalk_tui.art.lines import width_of
from blindwalk_tui.art.paint_map import printed_painting
from blindwalk_tui.art.printed_map import draw_if_it_fits
from blindwalk_tui.art.rule_card import map_key, rule_card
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
            if isinstance(puzzle, PaintPuzzle):
                solution = _print_painting(puzzle, printer)
            elif isinstance(puzzle, FaceDownPuzzle):
                solution = _print_face_down(puzzle, printer)
            else:
                solution = _print_walk(puzzle, printer)
            unsolved |= solution.answer is None
    return int(unsolved)


def _print_painting(puzzle: PaintPuzzle, printer: Printer) -> Solution:
    facts = puzzle.display_title, puzzle.goal, puzzle.difficulty, puzzle.id
    printer.say(safe(" · ".join(filter(None, facts))), "title")
    printer.lines([(), *printed_painting(puzzle.outline, puzzle.start, printer.width), ()])
    printer.say(task(puzzle), "dim")
    solution = worked_painting(puzzle)
    _print_reasoning(solution, printer)
    if puzzle.answer:
        printer.lines([(), *printed_painting(puzzle.outline, puzzle.answer, printer.width)])
    return solution


def _print_face_down(puzzle: FaceDownPuzzle, printer: Printer) -> Solution:
    deck, solution = puzzle.deck, worked_face_down(puzzle)
    facts = puzzle.display_title, str(deck.par), puzzle.id
    printer.say(safe(" · ".join(filter(None, facts))), "title")
    drawing = printed_deck(deck, printer.width)
    printer.lines([(), *drawing, ()] if max(map(width_of, drawing)) <= printer.width else [()])
    for text in *coloring_rule(deck), room_text(deck):
        printer.say(text, "dim")
    _print_reasoning(solution, printer)
    return solution


def _print_walk(puzzle: Puzzle, printer: Printer) -> Solution:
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
    _print_reasoning(solution, printer)
    return solution


def _print_reasoning(solution: Solution, printer: Printer) -> None:
    for heading, texts in solution.sections:
        printer.say(f"\n{heading}", "key")
        for text in texts:
            printer.say(text, margin=2)
    printer.say(f"\n{solution.conclusion}", "title")
