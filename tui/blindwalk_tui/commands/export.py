"""`export`: puzzles as data, or as worksheets."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from blindwalk.errors import warn
from blindwalk.game.batch import distinct_puzzles
from blindwalk.kinds.catalog import AnyPuzzle, generate_any, kind_of
from blindwalk.kinds.lists import write_csv, write_json, write_jsonl
from blindwalk_tui.commands.inputs import puzzles_in, refuse_options
from blindwalk_tui.commands.output import chosen_format, opened
from blindwalk_tui.commands.status_line import progress
from blindwalk_tui.kinds.catalog import recipe_of, sheet_of
from blindwalk_tui.options import BoardOptions, GameOptions, Output
from blindwalk_tui.worksheets.booklet import Format, write_booklet
from blindwalk_tui.worksheets.html import Html
from blindwalk_tui.worksheets.plain import Markdown, Text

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
    papers: dict[str, Format] = {
        "html": Html(),
        "md": Markdown(ascii_only),
        "txt": Text(ascii_only),
    }
    format = chosen_format(output, (*_DATA, *papers))
    write = _DATA.get(format) or partial(write_booklet, papers[format], sheet_of)
    puzzles: Iterable[AnyPuzzle]
    if targets:
        refuse_options(board, game, (count,))
        puzzles = (puzzle for target in targets for puzzle in puzzles_in(target))
    else:
        recipe = recipe_of(board, game._replace(prefers_follow=format in papers or not answers))
        puzzles = distinct_puzzles(
            partial(generate_any, recipe), 1 if count is None else count, game.seed
        )
    with opened(output) as file, progress("Exporting") as report:
        puzzles = _with_caveats(puzzles)
        # The status line would tear through results that go to the same terminal.
        if not file.isatty():
            puzzles = _counted(puzzles, count or len(targets), report)
        write(puzzles, file, answers)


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
