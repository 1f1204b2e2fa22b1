"""What commands read: the puzzles that an argument stands for, and the stored progress."""

import difflib
import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from blindwalk.errors import InputError, quote
from blindwalk.kinds.catalog import KINDS, AnyPuzzle, kind_of, named, stream_any
from blindwalk.trainer.campaign import Lesson, find_lesson, lessons
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.options import given
from blindwalk_tui.progress.store import Result, Store


def lesson_named(target: str) -> Lesson | None:
    """A file of the same name comes first."""
    lesson = find_lesson(target)
    return None if lesson is None or Path(target).is_file() else lesson


def puzzles_in(target: str) -> Iterator[AnyPuzzle]:
    """The puzzles that a lesson's name, a file or an ID stands for."""
    if lesson := lesson_named(target):
        yield lesson.puzzle
    elif target == "-" or os.path.lexists(target):
        yield from stream_any(target)
    elif puzzle := named(target):
        yield puzzle
    else:
        near = difflib.get_close_matches(target[:60], [lesson.id for lesson in lessons()], 1, 0.8)
        advice = f"did you mean {near[0]}?" if near else "see `blindwalk list`"
        raise InputError(f"{quote(target)} is no such file, puzzle ID or lesson; {advice}")


def refuse_options(*options: tuple[object, ...]) -> None:
    """Raise InputError if any of these options was given beside an ID or a file."""
    if any(map(given, options)):
        raise InputError("an ID or a file is a whole puzzle: drop the options that make a new one")


def require_command(puzzle: AnyPuzzle, command: str) -> None:
    """Raise InputError unless this is the command of the puzzle's kind."""
    kind = kind_of(puzzle)
    if kind.command != command:
        wanted = next(other.noun for other in KINDS if other.command == command)
        advice = f"it goes with `blindwalk {kind.command}`"
        raise InputError(f"this is {kind.noun}, not {wanted}; {advice}")


@contextmanager
def opened_store(quiet: bool = False) -> Iterator[Store]:
    """The store, closed at the end. Unless `quiet`, its notices then go to standard error."""
    with closing(Store()) as store:
        yield store
    for notice in () if quiet else store.notices:
        tell(notice)


def stored_results() -> list[Result]:
    """Every result, oldest first."""
    with opened_store() as store:
        return store.results()
