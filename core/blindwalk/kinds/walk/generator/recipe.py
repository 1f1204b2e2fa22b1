"""Recipes for walks: a preset, or a board of the player's choosing."""

from dataclasses import dataclass

from blindwalk.difficulty import DIFFICULTIES, Difficulty
from blindwalk.errors import InputError, choose
from blindwalk.generator.ground import PLAIN, Ground
from blindwalk.kinds.walk.puzzle import FAMILIES, MODES, Family, Mode
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_int, as_ints
from blindwalk.lattice.geometry import Lattice, LatticeKind, Mask
from blindwalk.schemes import make_scheme

# More would crowd a preset's map.
MAX_PRESET_PORTALS = 6


@dataclass(frozen=True)
class Preset:
    """A kind of puzzle for `generate`, which picks the board.

    `family` is deduce, race or reckon; `mode` is steer or follow; `difficulty` is easy, medium,
    hard or expert; and `dimensions` is 2 or 3. In two dimensions the `lattice` is square,
    triangular or hexagonal, the colors may be on `tiles`, and there may be up to six `portals`.
    Race and reckon have tiles only on a square lattice with no portals. Raises InputError for
    anything else.

    >>> preset = Preset("Race", difficulty="hard", lattice="hexagonal")
    >>> preset.family, preset.mode, preset.dimensions, preset.lattice
    ('race', 'steer', 2, 'hexagonal')
    """

    family: Family = "deduce"
    mode: Mode = "steer"
    difficulty: Difficulty = "medium"
    dimensions: int = 2
    lattice: LatticeKind = "square"
    tiles: bool = False
    portals: int = 0

    def __post_init__(self) -> None:
        for name, options in ("family", FAMILIES), ("mode", MODES), ("difficulty", DIFFICULTIES):
            object.__setattr__(self, name, choose(name, getattr(self, name), options))
        object.__setattr__(self, "dimensions", as_int(self.dimensions, "the dimensions"))
        _set_ground(self, Ground.checked(self.lattice, self.tiles, self.portals))
        if reason := why_no_preset(self.family, self.dimensions, ground_of(self)):
            raise InputError(reason)


def why_no_preset(family: Family, dimensions: int, ground: Ground) -> str | None:
    """Why no preset is like this, in a line. None if there is one, in each mode and difficulty."""
    if dimensions not in (2, 3):
        return "the families come in 2 or 3 dimensions; give a shape for others"
    if dimensions == 3 and ground.lattice != "square":
        return f"a {ground.lattice} lattice has 2 dimensions, not 3"
    if dimensions == 3 and ground != PLAIN:
        return "the families have tiles and portals in 2 dimensions; give a shape for 3"
    if ground.portals > MAX_PRESET_PORTALS:
        return f"a family has at most {MAX_PRESET_PORTALS} portals; give a shape for more"
    if family != "deduce" and ground.tiles and ground.lattice != "square":
        return f"{family} needs a scheme, and none colors {ground.lattice} tiles; try deduce"
    if family != "deduce" and ground.tiles and ground.portals:
        return f"{family} on tiles uses mosaic, which takes no portals; try deduce"
    return None


def has_preset(
    family: Family,
    mode: Mode = "steer",
    dimensions: int = 2,
    lattice: LatticeKind = "square",
    tiles: bool = False,
    portals: int = 0,
) -> bool:
    """Whether `Preset` takes these, at every difficulty.

    >>> has_preset("deduce", tiles=True, portals=4), has_preset("race", tiles=True, portals=4)
    (True, False)
    """
    try:
        Preset(family, mode, "medium", dimensions, lattice, tiles, portals)
    except InputError:
        return False
    return True


@dataclass(frozen=True, eq=False)
class Custom:
    """The player picks the board: a `scheme` on a `shape`, or `colors` to deal over it, on the
    nodes of `floor` if given; or else a whole `board`. A `difficulty` is the least to accept.

    `links`, a subgraph of the floor, is for a maze with walls between its cells. `lattice`
    is the shape's kind, `tiles` puts the colors on the nodes, as mosaic does in any case, and
    `portals` is how many to place. Raises InputError for choices that do not go together.
    """

    shape: tuple[int, ...] = ()
    scheme: str | None = None
    t: int | None = None
    colors: int | None = None
    floor: Mask | None = None
    board: Board | None = None
    mode: Mode = "steer"
    difficulty: Difficulty | None = None
    show_map: bool = True
    links: Mask | None = None
    lattice: LatticeKind = "square"
    tiles: bool = False
    portals: int = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "shape", as_ints(self.shape, "a shape", "a side"))
        if self.colors is not None:
            object.__setattr__(self, "colors", as_int(self.colors, "the number of colors"))
        object.__setattr__(self, "mode", choose("mode", self.mode, MODES))
        if self.difficulty is not None:
            object.__setattr__(
                self, "difficulty", choose("difficulty", self.difficulty, DIFFICULTIES)
            )
        _set_ground(self, Ground.checked(self.lattice, self.tiles, self.portals))
        if self.board is not None:
            self._check_own_board(self.board)
        elif self.lattice != "square":
            self._check_slanted_shape()
        if self.scheme is not None:
            self._settle_scheme(self.scheme)
        elif self.t is not None:
            raise InputError("t belongs to a scheme, and none was given")
        if self.scheme or self.board:
            if self.colors is not None:
                raise InputError("this board brings its own colors, so none can be dealt")
        elif self.colors is None:
            object.__setattr__(self, "colors", 3 if self.mode == "steer" else 4)
        elif not 2 <= self.colors <= 4:
            raise InputError(f"the generator deals 2 to 4 colors, not {self.colors}")

    def _check_own_board(self, board: Board) -> None:
        if self.lattice not in ("square", board.lattice.kind):
            raise InputError(f"this board is {board.lattice.kind}, not {self.lattice}")
        if self.tiles and not board.tiles:
            raise InputError("this board has its colors on its links, so it cannot have tiles")
        if self.portals and board.portals:
            raise InputError("this board has portals of its own, so none can be placed")

    def _check_slanted_shape(self) -> None:
        lattice = Lattice(self.shape, kind=self.lattice)
        if self.links is not None and len(self.links) != len(lattice.directions):
            raise InputError(f"a map with walls between its cells is square, not {self.lattice}")

    def _settle_scheme(self, name: str) -> None:
        scheme = make_scheme(name, self.shape, self.t, self.lattice)
        if self.tiles and not scheme.tiles:
            raise InputError(f"{scheme.name} colors links; the scheme for tiles is mosaic")
        if self.portals and not scheme.takes_portals:
            raise InputError(f"{scheme.name} takes no portals")
        object.__setattr__(self, "scheme", scheme.name)
        object.__setattr__(self, "t", scheme.t if scheme.locates else None)
        object.__setattr__(self, "tiles", scheme.tiles)


Recipe = Preset | Custom


def ground_of(recipe: Recipe) -> Ground:
    """The lattice, tiles and portals that a recipe asks for."""
    return Ground(recipe.lattice, recipe.tiles, recipe.portals)


def _set_ground(recipe: Recipe, ground: Ground) -> None:
    for name, value in ground._asdict().items():
        object.__setattr__(recipe, name, value)
