"""What screens ask of the app. They post these, and never call it."""

from collections.abc import Callable
from dataclasses import dataclass

from textual.message import Message

from blindwalk_tui.art.lines import Line
from blindwalk_tui.midend.requests import Menu, Request


@dataclass
class Move(Message):
    """Play this move."""

    move: str


@dataclass
class Open(Message):
    """Go to a menu, or start playing something."""

    target: Menu | Request


@dataclass
class GoOn(Message):
    """Go on to what follows, or `retry` the same lesson."""

    retry: bool = False


@dataclass
class Read(Message):
    """Lay a page of text over the screen. `text` wraps it to a width."""

    title: str
    text: Callable[[int], list[Line]]


@dataclass
class Help(Message):
    """Show the help, for a screen on which these actions work, with any `rules` of its own.

    It does without the words that are `untaught`.
    """

    actions: tuple[str, ...]
    rules: tuple[str, ...] = ()
    untaught: frozenset[str] = frozenset()


@dataclass
class Close(Message):
    """Take away the page that lies on top, and perform an `action` on the one beneath."""

    action: str | None = None


@dataclass
class ChangeSetting(Message):
    """Change a setting, and save it."""

    name: str
    value: str | bool


@dataclass
class Save(Message):
    """Have `write` save a file. It returns what to tell the player, or raises InputError."""

    write: Callable[[], str]


@dataclass
class Copy(Message):
    """Offer this text to the terminal's clipboard."""

    text: str
