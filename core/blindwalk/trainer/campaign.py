"""The shipped lessons, read from the TOML chapters of `blindwalk_puzzles`."""

import itertools
import tomllib
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal

import blindwalk_puzzles
from msgspec import Struct, convert

from blindwalk.formats.documents import Document
from blindwalk.formats.drawing import drawn_board, drawn_starts
from blindwalk.formats.graphs.board_files import board_json
from blindwalk.formats.maps.read import parse_map
from blindwalk.formats.puzzles import FORMATS
from blindwalk.kinds.catalog import AnyPuzzle, any_in, named
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import LatticeKind
from blindwalk.lattice.subgraph import on_floor
from blindwalk.schemes import make_scheme
from blindwalk.schemes.scheme import Scheme

# A retired lesson is in the campaign only for those who have earned its stars.
PathName = Literal["main", "side", "pack", "retired"]
# The keys of a lesson that a puzzle file does not have.
_OWN_KEYS = "drawing", "lattice", "portals", "map", "teaches", "coach", "ghosts", "figure", "ideas"


class Rule(Struct, frozen=True):
    """A scheme by name, on a board of a million nodes unless it has another `shape`."""

    scheme: str
    t: int | None = None
    shape: tuple[int, ...] = (1000, 1000)
    lattice: LatticeKind = "square"

    def make(self) -> Scheme:
        """The scheme itself."""
        return make_scheme(self.scheme, self.shape, self.t, self.lattice)


class Chapter(Struct, frozen=True):
    """A run of lessons.

    `needs` holds the IDs of the lessons that should come first. Nothing is locked.
    A side path ends by saying what its idea `bought`, over the colors of the rules in `compare`.
    """

    title: str
    path: PathName
    needs: tuple[str, ...] = ()
    bought: str = ""
    compare: tuple[Rule, ...] = ()


class Lesson(Struct, frozen=True, eq=False, dict=True):
    """A lesson of the campaign. Its `fields` are those of a puzzle file.

    The board may be a `drawing`, or have a `map`; or the whole puzzle is `generated` from an ID.
    """

    chapter: Chapter
    fields: dict[str, Any]

    @property
    def id(self) -> str:
        """The name that `play` takes."""
        return str(self.fields["id"])

    @property
    def title(self) -> str:
        """The name that the player sees."""
        return str(self.fields["title"])

    @property
    def text(self) -> str:
        """What the lesson teaches, on one line."""
        return " ".join(self.fields["lesson"].split())

    @property
    def coach(self) -> tuple[str, ...]:
        """What to press after each of the first steps. `{guess}` stands for that action's key."""
        return tuple(self.fields.get("coach", ()))

    @property
    def offers_ghosts(self) -> bool:
        """Whether ghosts are no hint here."""
        return bool(self.fields.get("ghosts", False))

    @property
    def figure(self) -> str | None:
        """The name of the picture that stands in for its map or its rule card."""
        return self.fields.get("figure")

    @property
    def teaches(self) -> tuple[str, ...]:
        """The words that it explains, which no lesson before it may use."""
        return tuple(self.fields.get("teaches", ()))

    @cached_property
    def puzzle(self) -> AnyPuzzle:
        """The lesson as first played."""
        if "generated" in self.fields:
            puzzle = named(self.fields["generated"])
            assert puzzle
            return replace(puzzle, id=self.id, title=self.title, lesson=self.text)
        keys = {key: value for key, value in self.fields.items() if key not in _OWN_KEYS}
        keys |= {"format": max(FORMATS), "lesson": self.text}
        if "outline" not in keys:
            keys["board"] = self._board()
        if starts := drawn_starts(self.fields.get("drawing", "")):
            keys["starts"] = starts
        return any_in(Document(keys, line=1, text=""))

    def _board(self) -> dict[str, Any]:
        """The board as a puzzle file has it."""
        if "drawing" in self.fields:
            kind, portals = self.fields.get("lattice", "square"), self.fields.get("portals", ())
            return board_json(drawn_board(self.fields["drawing"], kind, portals))
        board: dict[str, Any] = self.fields["board"]
        if "map" in self.fields:
            floor = parse_map(self.fields["map"])
            scheme = make_scheme(board["scheme"], floor.shape, board.get("t"))
            return board_json(Board(scheme, on_floor(scheme.lattice, floor.ravel())))
        return board


def in_order() -> Iterator[Lesson]:
    """The chapters: main path, side paths, pack and retired lessons.

    A file is read when it is reached.
    """
    for file in _chapter_files():
        yield from _lessons_in(file)


@cache
def every_lesson() -> tuple[Lesson, ...]:
    """Every lesson, retired ones too, in the order of play."""
    return tuple(in_order())


def lessons() -> tuple[Lesson, ...]:
    """The campaign, in the order of play."""
    return tuple(lesson for lesson in every_lesson() if lesson.chapter.path != "retired")


def find_lesson(name: str) -> Lesson | None:
    """The lesson with this ID, in any letter case, even if it is retired."""
    return next((lesson for lesson in in_order() if lesson.id == name.strip().casefold()), None)


def path_of(lesson: Lesson) -> list[Lesson]:
    """The lessons that are played in a row with this one: the whole main path, or its chapter."""
    if lesson.chapter.path == "main":
        return list(itertools.takewhile(lambda other: other.chapter.path == "main", in_order()))
    return [other for other in every_lesson() if other.chapter == lesson.chapter]


def words_to_come(lesson: Lesson) -> frozenset[str]:
    """The words that later lessons of its path explain, and which its screen should do without."""
    path = path_of(lesson)
    return frozenset(word for later in path[path.index(lesson) + 1 :] for word in later.teaches)


@cache
def _chapter_files() -> list[Path]:
    return sorted(Path(blindwalk_puzzles.__file__).parent.glob("*.toml"))


@cache
def _lessons_in(file: Path) -> list[Lesson]:
    table = tomllib.loads(file.read_text("utf-8"))
    chapter = convert(table | {"title": table["chapter"]}, Chapter)
    return [Lesson(chapter, fields) for fields in table["lessons"]]
