"""The gallery of puzzles, and the list of all the rest that lies behind it."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from msgspec import Struct
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import AnyRecipe
from blindwalk_tui.art.lines import Line, beside, line, wrap
from blindwalk_tui.kinds.catalog import showcases
from blindwalk_tui.kinds.painting.setup import PaintSetup
from blindwalk_tui.kinds.presentation import Showcase
from blindwalk_tui.midend.form import Form
from blindwalk_tui.midend.requests import Menu, NewPuzzle
from blindwalk_tui.midend.setup import Setup
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import MenuPage, Row
from blindwalk_tui.screens.page import Handlers, title_row

_WIDTH = 76
_PICTURE_WIDTH = 17
_NAME_WIDTH = 22
_GAP: Row = line(" "), None


class Grades(Form):
    """The difficulty that was last chosen for each puzzle of the gallery, and the `latest` one."""

    latest: Showcase[AnyRecipe] | None = None

    def fields(self) -> list[str]:
        """The puzzles' names."""
        return [showcase.name for showcase in showcases()]

    def options(self, field: str) -> tuple[object, ...]:
        """Every puzzle has all the difficulties."""
        return DIFFICULTIES


class GalleryPage(MenuPage):
    """A picture and a sentence for each of the best puzzles. Left and right set how hard it is."""

    place = "gallery"

    def __init__(self, look: Look, grades: Grades) -> None:
        super().__init__(look)
        self._grades = grades
        self.choices.picture_width = _PICTURE_WIDTH

    def first_choice(self) -> Showcase[AnyRecipe] | None:
        """The puzzle that was last played from here."""
        return self._grades.latest

    def parts(self) -> Iterable[Widget]:
        """Only the list."""
        return [self.choices]

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """In the middle."""
        height = 4 * len(showcases()) + 1
        corner = (body.width - _WIDTH) // 2, body.y + (body.height - height + 1) // 2
        return {self.choices: Region(*corner, _WIDTH, height)}

    def title_line(self, width: int) -> Line:
        """Just the screen's name."""
        return title_row("Puzzles", width)

    def rows(self) -> Sequence[Row]:
        """Three lines for each puzzle, and one that leads to the rest."""
        rows = [row for showcase in showcases() for row in (self._row(showcase), _GAP)]
        more = line(
            " " * (_PICTURE_WIDTH + 1),
            (f"{'More':<7}", "title"),
            ("other puzzles, other boards, and practice", "dim"),
        )
        return [*rows, (more, Menu.MORE)]

    def handlers(self) -> Handlers:
        """The list's keys, and on a puzzle left and right."""
        found = super().handlers()
        if isinstance(showcase := self.highlighted, Showcase):
            found["left"] = partial(self._turn, showcase.name, -1)
            found["right"] = partial(self._turn, showcase.name, 1)
        return found

    def choose(self, value: object) -> None:
        """Start that puzzle at its difficulty, or go on to the rest."""
        if isinstance(value, Showcase):
            self._grades.latest = value
            self.post_message(
                messages.Open(NewPuzzle(value.recipe(self._grades.value(value.name))))
            )
        else:
            self.post_message(messages.Open(Menu.MORE))

    def _turn(self, name: str, by: int) -> None:
        level = DIFFICULTIES.index(self._grades.value(name))
        self._grades.choose(name, DIFFICULTIES[(level + by) % len(DIFFICULTIES)])

    def _row(self, showcase: Showcase[AnyRecipe]) -> Row:
        heading = line(
            (f"{showcase.name:<{_NAME_WIDTH}}", "title"),
            (f"‹{self._grades.value(showcase.name)}›", "gold"),
        )
        words = [heading, *wrap(showcase.sentence, _WIDTH - 20)]
        lines = beside(showcase.picture, words, gap=3)
        runs = [run for row in lines for run in line("\n  ", *row)]
        return line("  ", *runs[1:]), showcase


class _Door(Struct, frozen=True, eq=False):
    """A way to a `menu`, which opens with these `choices` made on its form."""

    name: str
    about: str
    menu: Menu
    choices: Mapping[str, str] = {}


_DOORS = (
    _Door(
        "Deduce",
        "a walk with no ghosts: you could be anywhere on the map",
        Menu.SETUP,
        {"Family": "deduce"},
    ),
    _Door(
        "Other races",
        "race the decoder under other rules, or in a maze",
        Menu.SETUP,
        {"Family": "race"},
    ),
    _Door(
        "Reckon",
        "no map: work out where you are by arithmetic alone",
        Menu.SETUP,
        {"Family": "reckon", "Mode": "steer"},
    ),
    _Door(
        "Your own board",
        "choose the rule and the size, up to 10^18 nodes",
        Menu.SETUP,
        {"Family": "custom"},
    ),
    _Door(
        "Streets",
        "paint one-way streets so that no walker gets lost",
        Menu.PAINT,
        {"Game": "fill", "Board": "streets"},
    ),
    _Door(
        "Fewest",
        "paint a blank board with as few colors as can work",
        Menu.PAINT,
        {"Game": "fewest"},
    ),
    _Door(
        "Free painting",
        "paint what you like, and see if it has twins",
        Menu.PAINT,
        {"Game": "free"},
    ),
    _Door("Drills", "short rounds of practice that follow your level", Menu.DRILLS),
)


class MorePage(MenuPage):
    """The puzzles that are not in the gallery."""

    place = "gallery"

    def __init__(self, look: Look, setup: Setup, paint_setup: PaintSetup) -> None:
        super().__init__(look)
        self._forms: dict[Menu, Form] = {Menu.SETUP: setup, Menu.PAINT: paint_setup}

    def parts(self) -> Iterable[Widget]:
        """Only the list."""
        return [self.choices]

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """In the middle."""
        corner = (body.width - _WIDTH) // 2, body.y + (body.height - len(_DOORS)) // 2
        return {self.choices: Region(*corner, _WIDTH, len(_DOORS))}

    def title_line(self, width: int) -> Line:
        """Just the screen's name."""
        return title_row("More puzzles", width)

    def rows(self) -> Sequence[Row]:
        """Each way on, with a few words."""
        return [(line(f"  {door.name:<16}", (door.about, "dim")), door) for door in _DOORS]

    def handlers(self) -> Handlers:
        """The list's keys. Back leads to the gallery."""
        return super().handlers() | {"back": lambda: self.post_message(messages.Open(Menu.GALLERY))}

    def footer_labels(self) -> dict[str, str]:
        """The gallery's, with its words for a list that plays nothing yet."""
        return super().footer_labels() | {"confirm": "open", "back": "back"}

    def choose(self, value: object) -> None:
        """Open that menu, with its choices made."""
        assert isinstance(value, _Door)
        for field, choice in value.choices.items():
            self._forms[value.menu].choose(field, choice)
        self.post_message(messages.Open(value.menu))
