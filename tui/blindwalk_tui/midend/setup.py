"""The choices for a new game: a family and difficulty first, and a custom board behind them."""

from contextlib import suppress
from functools import partial

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError
from blindwalk.kinds.facedown.generator import FaceDown
from blindwalk.kinds.facedown.puzzle import SCHEME_NAMES
from blindwalk.kinds.walk.generator.recipe import Custom, Preset, Recipe, has_preset
from blindwalk.kinds.walk.puzzle import FAMILIES, MODES
from blindwalk.lattice.geometry import LATTICE_KINDS, Lattice
from blindwalk.lattice.notation import parse_shape
from blindwalk.schemes import SCHEMES, make_scheme
from blindwalk_tui.midend.form import Form

_FACE_DOWN, _EITHER = "face down", "either"
_ABOUT = {
    "deduce": "Deduce: two to four colors and a map. Rule places out until one is left.",
    "race": "Race: a scheme's board, chosen so that logic can beat its decoder.",
    "reckon": "Reckon: no map, only the rule card and your own arithmetic.",
    "custom": "Custom: any scheme on any shape, such as 9x9, 1000x1000 or 4x4x4.",
    "steer": "Steer: you pick each move.",
    "follow": "Follow: the walk is fixed, and its directions are hidden.",
    _FACE_DOWN: "Face down: you see the walk's shape. Turn over as few colors as will place it.",
    "triangular": "Triangular: six ways to go, and few of them good.",
    "hexagonal": "Hexagonal: a honeycomb, where half of the six ways are walls.",
    "tiles": "Tiles: colors are on the nodes, and you see the one you start on.",
}
_ABOUT_PORTALS = "Portals: one-way jumps across the board. Trying for one is a move."
_PORTALS = (0, 2, 4, 6)
# The one field that is typed, not chosen.
SHAPE = "Shape"


class Setup(Form):
    """The form for a new walk."""

    def __init__(self) -> None:
        super().__init__()
        self.choose(SHAPE, "9x9")

    def fields(self) -> list[str]:
        """The fields that apply.

        A custom board, a face-down walk and a preset each have their own.
        """
        if self.value("Family") == "custom":
            return ["Family", "Scheme", SHAPE, "t", "Mode", "Map", "Lattice", "Portals"]
        if self.value("Mode") == _FACE_DOWN:
            return ["Family", "Difficulty", "Mode", "Scheme"]
        return ["Family", "Difficulty", "Mode", "Lattice", "Colors on", "Portals", "Dimensions"]

    def options(self, field: str) -> tuple[object, ...]:
        """The options of a field with which there is a puzzle to make.

        The shape is typed, and has none.
        """
        fixed: dict[str, tuple[object, ...]] = {
            "Family": (*FAMILIES, "custom"),
            "Difficulty": DIFFICULTIES,
            "Mode": MODES,
            "Scheme": tuple(name for name, kind in SCHEMES.items() if kind.locates),
            "Map": ("shown", "hidden"),
            SHAPE: (),
        }
        if field in ("Mode", "Scheme") and self.value("Family") == "reckon":
            fixed |= {"Mode": (_FACE_DOWN, *MODES), "Scheme": (_EITHER, *SCHEME_NAMES)}
        if field in fixed:
            return fixed[field]
        if self.value("Family") == "custom":
            return self._custom_options(field)
        return self._preset_options(field)

    def about(self) -> list[str]:
        """What the choices mean."""
        chosen = [self.value(field) for field in self.fields() if field != SHAPE]
        texts = [_ABOUT[value] for value in chosen if value in _ABOUT]
        return [*texts, _ABOUT_PORTALS] if self.value("Portals") else texts

    def recipe(self) -> Recipe | FaceDown:
        """What to generate. Raises InputError if the shape will not do."""
        value = self.value
        if value("Mode") == _FACE_DOWN:
            scheme = None if value("Scheme") == _EITHER else value("Scheme")
            return FaceDown(value("Difficulty"), scheme)
        if value("Family") != "custom":
            return Preset(
                value("Family"),
                value("Mode"),
                value("Difficulty"),
                value("Dimensions"),
                lattice=value("Lattice"),
                tiles=value("Colors on") == "tiles",
                portals=value("Portals"),
            )
        return Custom(
            parse_shape(value(SHAPE)),
            value("Scheme"),
            None if value("t") == "largest" else value("t"),
            mode=value("Mode"),
            show_map=value("Map") == "shown",
            lattice=value("Lattice"),
            portals=value("Portals"),
        )

    def _preset_options(self, field: str) -> tuple[object, ...]:
        if field == "Lattice":
            return LATTICE_KINDS
        exists = partial(has_preset, self.value("Family"), lattice=self.value("Lattice"))
        if field == "Colors on":
            return ("links", "tiles") if exists(tiles=True) else ("links",)
        exists = partial(exists, tiles=self.value("Colors on") == "tiles")
        if field == "Portals":
            return tuple(n for n in _PORTALS if exists(portals=n))
        return tuple(d for d in (2, 3) if exists(portals=self.value("Portals"), dimensions=d))

    def _custom_options(self, field: str) -> tuple[object, ...]:
        scheme = SCHEMES[self.value("Scheme")]
        if field == "Lattice":
            return scheme.lattices
        if field == "Portals":
            return (0,) if scheme.tiles else _PORTALS
        options: list[object] = ["largest"]
        with suppress(InputError):
            shape, kind = parse_shape(self.value(SHAPE)), self.value("Lattice")
            for t in range(Lattice(shape, scheme.directed, kind).headings - 1, 0, -1):
                options.append(make_scheme(scheme.name, shape, t, kind).t)
        return tuple(options)
