"""The choices for a new game: a family and difficulty first, and a custom board behind them."""

from contextlib import suppress
from typing import Any

from blindwalk.errors import InputError
from blindwalk.game.puzzle import DIFFICULTIES, FAMILIES, MODES
from blindwalk.generator.recipe import Custom, Preset, Recipe
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.notation import parse_shape
from blindwalk.schemes import SCHEMES, make_scheme

_ABOUT = {
    "deduce": "Deduce: two to four colors and a map. Rule places out until one is left.",
    "race": "Race: a scheme's board, chosen so that logic can beat its decoder.",
    "reckon": "Reckon: no map, only the rule card and your own arithmetic.",
    "custom": "Custom: any scheme on any shape, such as 9x9, 1000x1000 or 4x4x4.",
    "steer": "Steer: you pick each move.",
    "follow": "Follow: the walk is fixed, and its directions are hidden.",
}
# The one field that is typed, not chosen.
SHAPE = "Shape"


class Setup:
    """A form that keeps its choices from game to game. A field starts at its first option."""

    def __init__(self) -> None:
        self._chosen: dict[str, Any] = {SHAPE: "9x9"}

    def fields(self) -> list[str]:
        """The fields that apply, given what has been chosen."""
        if self.value("Family") == "custom":
            return ["Family", "Scheme", SHAPE, "t", "Mode", "Map"]
        return ["Family", "Difficulty", "Mode", "Dimensions"]

    def options(self, field: str) -> tuple[object, ...]:
        """What a field can be now. Empty for the shape."""
        if field == "t":
            return self._t_options()
        fixed: dict[str, tuple[object, ...]] = {
            "Family": (*FAMILIES, "custom"),
            "Difficulty": DIFFICULTIES,
            "Mode": MODES,
            "Dimensions": (2, 3),
            "Scheme": tuple(name for name, kind in SCHEMES.items() if kind.locates),
            "Map": ("shown", "hidden"),
            SHAPE: (),
        }
        return fixed[field]

    def value(self, field: str) -> Any:
        """What was chosen, if that is still an option."""
        options, chosen = self.options(field), self._chosen.get(field)
        return options[0] if options and chosen not in options else chosen

    def choose(self, field: str, value: object) -> None:
        """Set a field."""
        self._chosen[field] = value

    def about(self) -> list[str]:
        """What the choices mean."""
        return [_ABOUT[self.value("Family")], _ABOUT[self.value("Mode")]]

    def recipe(self) -> Recipe:
        """What to generate. Raises InputError if the shape will not do."""
        value = self.value
        if value("Family") != "custom":
            return Preset(value("Family"), value("Mode"), value("Difficulty"), value("Dimensions"))
        t = None if value("t") == "largest" else value("t")
        shape, show_map = parse_shape(value(SHAPE)), value("Map") == "shown"
        return Custom(shape, value("Scheme"), t, mode=value("Mode"), show_map=show_map)

    def _t_options(self) -> tuple[object, ...]:
        options: list[object] = ["largest"]
        with suppress(InputError):
            shape, name = parse_shape(self.value(SHAPE)), self.value("Scheme")
            for t in range(Lattice(shape, SCHEMES[name].directed).headings - 1, 0, -1):
                options.append(make_scheme(name, shape, t).t)
        return tuple(options)
