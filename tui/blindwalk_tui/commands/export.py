"""`export`: puzzles as data, or as worksheets."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from blindwalk.errors import InputError, quote, warn
from blindwalk.formats.puzzle_lists import write_csv, write_json, write_jsonl
from blindwalk.game.puzzle import Puzzle
from blindwalk.generator.batch import distinct_puzzles
from blindwalk.generator.recipe import Recipe
from blindwalk.kinds import AnyPuzzle, generate_any
from blindwalk_tui.commands.inputs import puzzles_in, recipe_of, refuse_options
from blindwalk_tui.commands.output import chosen_format, opened
from blindwalk_tui.commands.status_line import progress
from blindwalk_tui.options import BoardOptions, GameOptions, Output
from blindwalk_tui.paper.html import Html
from blindwalk_tui.paper.plain import Markdown, Text
from blindwalk_tui.paper.sheet import CANNOT_STEER, Paper, write_sheets

_DATA = {"json": write_json, "jsonl": write_jsonl, "csv": write_csv}


def run(
    targets: list[str],
    board: BoardOptions,
    game: GameOptions,
    count: int | None,
    answers: bool,
    output: Output,
) -> None:
    """Write the `targets`, or else `count` new puzzles."""
    ascii_only = output.look.ascii
    papers: dict[str, Paper] = {"html": Html(), "md": Markdown(ascii_only), "txt": Text(ascii_only)}
    format = chosen_format(output, (*_DATA, *papers))
    write = _DATA.get(format) or partial(write_sheets, papers[format])
    puzzles: Iterable[AnyPuzzle]
    if targets:
        refuse_options(board, game, (count,))
        puzzles = (puzzle for target in targets for puzzle in puzzles_in(target))
    else:
        recipe = recipe_of(board, game, "steer" if answers and format in _DATA else "follow")
        if format in papers and isinstance(recipe, Recipe) and recipe.mode == "steer":
            raise InputError(CANNOT_STEER)
        puzzles = distinct_puzzles(
            partial(generate_any, recipe), 1 if count is None else count, game.seed
        )
    with opened(output) as file, progress("Exporting") as report:
        puzzles = _noting_unrated(puzzles)
        # The status line would tear through results that go to the same terminal.
        if not file.isatty():
            puzzles = _counted(puzzles, count or len(targets), report)
        write(puzzles, file, answers)


def _plays_unrated(puzzle: Puzzle) -> bool:
    return puzzle.ask == "node" and bool(puzzle.start or puzzle.walk) and puzzle.par is None


def _noting_unrated(puzzles: Iterable[AnyPuzzle]) -> Iterator[AnyPuzzle]:
    for puzzle in puzzles:
        if isinstance(puzzle, Puzzle) and _plays_unrated(puzzle):
            warn(f"{quote(puzzle.display_title)} was not found to resolve, and will play unrated")
        yield puzzle


def _counted(
    puzzles: Iterable[AnyPuzzle], total: int, report: Callable[[int, int], None]
) -> Iterator[AnyPuzzle]:
    for done, puzzle in enumerate(puzzles, 1):
        yield puzzle
        report(done, max(done, total))
