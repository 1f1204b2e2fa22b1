"""The record that the interface has for each kind of puzzle."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic

from msgspec import Struct

from blindwalk.difficulty import Difficulty
from blindwalk.game.kind import Kind, PuzzleT, RecipeT, ViewT
from blindwalk_tui.art.lines import Line
from blindwalk_tui.options import BoardOptions, GameOptions
from blindwalk_tui.worksheets.sheet import Sheet

if TYPE_CHECKING:
    from blindwalk_tui.screens.page import ActivityPage


class Showcase(Struct, Generic[RecipeT], frozen=True, eq=False):
    """A kind's place in the gallery: a `picture` of 13 columns by 3 rows, and a `sentence`."""

    name: str
    picture: tuple[Line, ...]
    sentence: str
    recipe: Callable[[Difficulty], RecipeT]


@dataclass(frozen=True, eq=False, kw_only=True)
class Presentation(Generic[PuzzleT, RecipeT, ViewT]):
    """How a `kind` of puzzle is asked for, shown and printed."""

    kind: Kind[PuzzleT, RecipeT, ViewT]
    # Whether the flags ask for this kind. Flags that ask for no other kind are a walk's.
    is_asked_for: Callable[[GameOptions], bool]
    # Raises InputError for flags that the kind does not take.
    recipe: Callable[[BoardOptions, GameOptions], RecipeT]
    # It imports the screen when called, so that a command with no screen does not load Textual.
    page: Callable[[ViewT], "type[ActivityPage]"]
    sheet: Callable[[PuzzleT], Sheet]
    showcase: Showcase[RecipeT]
