"""The record that each kind of puzzle fills in, so that shared code need not ask which it has."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from types import UnionType
from typing import Any, Generic, Protocol, TypeVar

from msgspec import Struct

from blindwalk.difficulty import Difficulty
from blindwalk.formats.documents import Document
from blindwalk.formats.schema_rules import Schema
from blindwalk.game.activity import Activity
from blindwalk.game.outcome import Outcome
from blindwalk.generator.stream import Stream

# How the slot begins of a game that can never be finished.
ENDLESS = "endless "


class Posed(Protocol):
    """What a puzzle of any kind has. It is a dataclass, and also has a `title` and a `lesson`."""

    @property
    def id(self) -> str | None:
        """The text that `play` opens it by, if any does."""

    @property
    def difficulty(self) -> Difficulty | None:
        """Its solver's grade, if it has been graded."""

    @property
    def display_title(self) -> str:
        """The title, or else a description of the board."""

    @property
    def fingerprint(self) -> str:
        """A text that two puzzles share if seeing one solved would give the other away."""

    @property
    def slot(self) -> str:
        """Where its unfinished game is saved."""


class Solution(Struct, frozen=True):
    """A puzzle's worked solution.

    `sections` are (heading, lines). `answer` is None if the puzzle does not resolve.
    """

    sections: list[tuple[str, list[str]]]
    answer: str | None
    conclusion: str


PuzzleT = TypeVar("PuzzleT", bound=Posed)
RecipeT = TypeVar("RecipeT")
ViewT = TypeVar("ViewT")


@dataclass(frozen=True, eq=False, kw_only=True)
class Kind(Generic[PuzzleT, RecipeT, ViewT]):
    """A kind of puzzle. A recipe says what to generate, and an activity shows its player views.

    Any of the functions may raise InputError.
    """

    # For messages: such as "a painting", and the command that plays it.
    noun: str
    command: str
    puzzle_type: type[PuzzleT]
    recipe_type: type[RecipeT] | UnionType
    # What --family calls its recipes.
    families: tuple[str, ...]
    # The rows of the stats that its games count toward, each with the name that a player sees.
    skills: Mapping[str, str]

    # The code is the middle of an ID. Each gives None for what it cannot spell or read.
    spell_code: Callable[[RecipeT], str | None]
    read_code: Callable[[str], RecipeT | None]
    example_id: str
    generate: Callable[[RecipeT, Stream], PuzzleT]
    # Whether the next puzzle is worth making while one is being played.
    is_slow_to_generate: bool = False
    # Notes on how a generated puzzle falls short of its recipe.
    shortfalls: Callable[[RecipeT, PuzzleT], Iterable[str]] = lambda recipe, puzzle: ()
    # A puzzle that ships under a name, outside the campaign.
    find: Callable[[str], PuzzleT | None] = lambda name: None
    # The next of its series, or else a recipe, for a puzzle whose ID spells none.
    follow: Callable[[PuzzleT], PuzzleT | RecipeT]
    # The same idea for another try, if it can be with no fingerprint among those given.
    redraw: Callable[[PuzzleT, Stream, Collection[str]], PuzzleT]
    # The puzzle as --no-map poses it. None for a kind that cannot do without.
    without_map: Callable[[PuzzleT], PuzzleT] | None

    # Whether an object in a puzzle file is of this kind. One that no kind claims is a walk.
    claims: Callable[[Document], bool]
    read: Callable[[Document], PuzzleT]
    # The flag says whether to write the answers. A kind that CSV cannot hold has no row.
    write: Callable[[PuzzleT, bool], dict[str, Any]]
    csv_row: Callable[[PuzzleT, bool], dict[str, Any]] | None
    # Notes for whoever exports the puzzle.
    caveats: Callable[[PuzzleT], Iterable[str]] = lambda puzzle: ()
    # The keys of its files, and what adds the reader's rules to their definitions in the schema.
    file_type: type[Struct]
    narrow_schema: Callable[[Schema], None]

    # The flag makes ghosts free, where they would count as a hint.
    begin: Callable[[PuzzleT, bool], Activity[ViewT]]
    # Whether a game that ended so has shown its answer, after which the puzzle plays unrated.
    gives_away: Callable[[Outcome], bool] = lambda outcome: True
    solve: Callable[[PuzzleT], Solution]
    # What `list --json` gives as its "mode" and its "ask".
    mode_and_ask: Callable[[PuzzleT], tuple[str, str]]


def first_unseen(puzzle: PuzzleT, others: Iterable[PuzzleT], seen: Collection[str]) -> PuzzleT:
    """The first of the `others` whose fingerprint is not `seen`.

    Failing that it is any that differs from `puzzle`, and failing that `puzzle` itself.
    """
    fallback = puzzle
    for other in others:
        if other.fingerprint != puzzle.fingerprint:
            if other.fingerprint not in seen:
                return other
            fallback = other
    return fallback
