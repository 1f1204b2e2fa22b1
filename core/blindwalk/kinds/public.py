"""The library's ways to get a puzzle. They give only walks, which is what their types promise."""

from blindwalk.errors import InputError, quote
from blindwalk.formats.documents import Document
from blindwalk.formats.puzzles import stream_documents
from blindwalk.formats.text import Source
from blindwalk.kinds.catalog import (
    AnyKind,
    AnyPuzzle,
    from_token,
    generate_any,
    kind_in,
    kind_of,
    parse_id,
)
from blindwalk.kinds.walk.generator.recipe import Recipe
from blindwalk.kinds.walk.kind import WALK
from blindwalk.kinds.walk.puzzle import Puzzle


def generate(recipe: Recipe, seed: str | int | None = None) -> Puzzle:
    """Returns a fair puzzle of the kind that `recipe`, a `Preset`, describes.

    The same recipe and `seed` always give the same puzzle. Any text is a seed, a whole number
    stands for its digits, and None draws one at random. Raises InputError if no puzzle is found.

    >>> from blindwalk import Preset
    >>> generate(Preset(), 42).id == generate(Preset(), "42").id
    True
    """
    return _as_walk(generate_any(recipe, seed))


def from_id(text: str) -> Puzzle:
    """Returns the puzzle whose ID is `text`, in any letter case.

    Raises InputError if the text is not a whole ID, or comes from a newer release.

    >>> from_id("bw1-dsm2-4e01rpth").difficulty
    'medium'
    """
    recipe, token = parse_id(text)
    _require_walk(kind_of(recipe), quote(text))
    return _as_walk(from_token(recipe, token))


def read_puzzles(source: Source) -> list[Puzzle]:
    """Read a puzzle file: one JSON object, a list of them, or one on each line.

    `source` is a path, or "-" for standard input. Returns the puzzles in order. An unknown key
    is passed over with an InputWarning. Raises InputError, naming the file, the line and the
    cause, if the file is missing or faulty, holds no puzzle, or comes from a newer Blindwalk.

    >>> from pathlib import Path
    >>> text = '{"board": {"scheme": "color2", "shape": [9, 9]}, "start": [4, 2]}'
    >>> _ = Path("mine.json").write_text(text)
    >>> [puzzle.start for puzzle in read_puzzles("mine.json")]
    [(4, 2)]
    """
    return list(stream_documents(source, _walk_in))


def _walk_in(document: Document) -> Puzzle:
    _require_walk(kind_in(document), "this")
    return WALK.read(document)


def _require_walk(kind: AnyKind, subject: str) -> None:
    if kind.puzzle_type is not Puzzle:
        advice = f"it goes with `blindwalk {kind.command}`"
        raise InputError(f"{subject} is {kind.noun}, not a walk for the library; {advice}")


def _as_walk(puzzle: AnyPuzzle) -> Puzzle:
    assert isinstance(puzzle, Puzzle)
    return puzzle
