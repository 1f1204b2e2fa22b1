"""What the flags said, in the groups that commands take."""

from typing import NamedTuple

# The keys of `art.themes.THEMES`, which `blindwalk --help` could not import without NumPy.
THEME_NAMES = "dark", "light", "colorblind", "colorblind-light", "mono"


class BoardOptions(NamedTuple):
    """The flags that name a board."""

    scheme: str | None = None
    shape: str | None = None
    t: int | None = None
    map: str | None = None
    graph: str | None = None
    undirected: bool = False
    walls: str | None = None
    lattice: str | None = None
    tiles: bool = False
    portals: int | None = None
    tile_grid: str | None = None
    columns: str | None = None
    color_by: str | None = None
    literal: bool = False
    as_listed: bool = False


class GameOptions(NamedTuple):
    """The flags that choose a new puzzle."""

    family: str | None = None
    mode: str | None = None
    difficulty: str | None = None
    dimensions: int | None = None
    colors: int | None = None
    seed: str | None = None
    no_map: bool = False
    face_down: bool = False
    # Set by a command whose output cannot be steered, and so is in follow mode by default.
    prefers_follow: bool = False

    @property
    def shapes_a_walk(self) -> bool:
        """Whether it has any flag but --family, --difficulty and --seed, which all kinds take."""
        return given((self.mode, self.dimensions, self.colors, self.no_map, self.face_down))


class LookOptions(NamedTuple):
    """The flags that overrule the settings."""

    ascii: bool = False
    theme: str | None = None
    no_animation: bool = False


class Output(NamedTuple):
    """Where a command writes its result, and in what form."""

    format: str | None
    path: str | None
    force: bool
    look: LookOptions


def given(options: tuple[object, ...]) -> bool:
    """Whether any of these options was on the command line."""
    return any(value is not None and value is not False for value in options)
