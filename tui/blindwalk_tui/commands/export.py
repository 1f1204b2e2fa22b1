"""`export`: puzzles as data, or as worksheets."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Annotated

import typer

from blindwalk.errors import warn
from blindwalk.game.batch import distinct_puzzles
from blindwalk.kinds.catalog import AnyPuzzle, generate_any, kind_of
from blindwalk.kinds.lists import write_csv, write_json, write_jsonl
from blindwalk_tui.commands import flags, puzzle_flags
from blindwalk_tui.commands.board_flags import board_flags
from blindwalk_tui.commands.inputs import puzzles_in, refuse_options
from blindwalk_tui.commands.output import chosen_format, opened
from blindwalk_tui.commands.status_line import progress
from blindwalk_tui.kinds.catalog import recipe_of, sheet_of
from blindwalk_tui.options import BoardOptions, GameOptions, Output
from blindwalk_tui.worksheets.booklet import Format, write_booklet
from blindwalk_tui.worksheets.html import Html
from blindwalk_tui.worksheets.plain import Markdown, PlainText

_DATA = {"json": write_json, "jsonl": write_jsonl, "csv": write_csv}
# Each is told whether to keep to ASCII.
_PAPERS: dict[str, Callable[[bool], Format]] = {
    "html": lambda _: Html(),
    "md": Markdown,
    "txt": PlainText,
}
_FORMATS = *_DATA, *_PAPERS


@board_flags()
def run(
    context: typer.Context,
    targets: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ID or FILE]...", autocompletion=puzzle_flags.lesson_ids),
    ] = None,
    format: Annotated[
        str | None,
        flags.option("F", "Default: by --out, or json.", "--format", words=_FORMATS),
    ] = None,
    out: flags.Out = None,
    force: flags.Force = False,
    no_answers: Annotated[
        bool, flags.flag("--no-answers", "Leave out walk, par, key and ID.")
    ] = False,
    count: Annotated[
        int | None, flags.option("N", "How many puzzles to generate.", "--count")
    ] = None,
    family: puzzle_flags.Family = None,
    mode: puzzle_flags.Mode = None,
    difficulty: puzzle_flags.Difficulty = None,
    dimensions: puzzle_flags.Dimensions = None,
    seed: puzzle_flags.Seed = None,
    *,
    board: BoardOptions,
    colors: puzzle_flags.Colors = None,
    no_map: puzzle_flags.NoMap = False,
    face_down: puzzle_flags.FaceDown = False,
    ascii: flags.Ascii = False,
) -> None:
    """Write puzzles as data, or as worksheets to print.

    \b
    Examples:
      blindwalk export --count 100 --seed demo --format jsonl
      blindwalk export --family reckon --count 12 --out class.html
      blindwalk export puzzles.jsonl --no-answers --out handout.md
    """
    game = GameOptions(family, mode, difficulty, dimensions, colors, seed, no_map, face_down)
    output = Output(format, out, force, flags.look(context, ascii))
    format = chosen_format(output, _FORMATS)
    write = _DATA.get(format) or partial(
        write_booklet, _PAPERS[format](output.look.ascii), sheet_of
    )
    puzzles: Iterable[AnyPuzzle]
    if targets:
        refuse_options(board, game, (count,))
        puzzles = (puzzle for target in targets for puzzle in puzzles_in(target))
    else:
        recipe = recipe_of(board, game._replace(prefers_follow=format in _PAPERS or no_answers))
        puzzles = distinct_puzzles(
            partial(generate_any, recipe), 1 if count is None else count, game.seed
        )
    with opened(output) as file, progress("Exporting") as report:
        puzzles = _with_caveats(puzzles)
        # The status line would tear through results that go to the same terminal.
        if not file.isatty():
            puzzles = _counted(puzzles, count or len(targets or ()), report)
        write(puzzles, file, not no_answers)


def _with_caveats(puzzles: Iterable[AnyPuzzle]) -> Iterator[AnyPuzzle]:
    for puzzle in puzzles:
        for caveat in kind_of(puzzle).caveats(puzzle):
            warn(caveat)
        yield puzzle


def _counted(
    puzzles: Iterable[AnyPuzzle], total: int, report: Callable[[int, int], None]
) -> Iterator[AnyPuzzle]:
    for done, puzzle in enumerate(puzzles, 1):
        yield puzzle
        report(done, max(done, total))
