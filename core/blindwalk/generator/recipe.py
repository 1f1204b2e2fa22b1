"""What to generate, and the puzzle IDs that spell it out.

bw1-dsm2-k3x9q7ab            family, mode, difficulty and dimensions, then the seed's token
bw1-color2-9x9-t4-fan-…      a scheme's board: mode, difficulty (a: any), n for no map
bw1-c3-7x7-sh-…              three colors dealt on an open board
"""

import re
import secrets
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

from blindwalk.errors import InputError, choose, quote
from blindwalk.game.puzzle import DIFFICULTIES, FAMILIES, MODES, Difficulty, Family, Mode, Puzzle
from blindwalk.generator.stream import Stream
from blindwalk.lattice.board import Board
from blindwalk.lattice.convert import as_int, as_ints
from blindwalk.lattice.geometry import Mask
from blindwalk.lattice.notation import parse_shape, plain
from blindwalk.schemes import make_scheme

VERSION = 1
_ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz"
_FAMILY = dict(zip("drk", FAMILIES, strict=True))
_MODE = dict(zip("sf", MODES, strict=True))
_DIFFICULTY: dict[str, Difficulty | None] = {
    **dict(zip("emhx", DIFFICULTIES, strict=True)),
    "a": None,
}
_ID = re.compile(
    rf"bw{VERSION}-(?:(?P<family>[drk])|"
    r"(?:c(?P<colors>[2-4])|(?P<scheme>[a-z0-9]+))-(?P<shape>[0-9x]+)-(?:t(?P<t>[0-9]{1,2})-)?)"
    rf"(?P<mode>[sf])(?P<difficulty>[emhxa])(?(family)(?P<d>[23])|(?P<blind>n)?)-(?P<token>[{_ALPHABET}]{{8}})"
)


@dataclass(frozen=True)
class Preset:
    """A kind of puzzle for `generate`, which picks the board.

    `family` is deduce, race or reckon; `mode` is steer or follow; `difficulty` is easy, medium,
    hard or expert; and `dimensions` is 2 or 3. Raises InputError for anything else.

    >>> Preset("Race", difficulty="hard")
    Preset(family='race', mode='steer', difficulty='hard', dimensions=2)
    """

    family: Family = "deduce"
    mode: Mode = "steer"
    difficulty: Difficulty = "medium"
    dimensions: int = 2

    def __post_init__(self) -> None:
        for name, options in ("family", FAMILIES), ("mode", MODES), ("difficulty", DIFFICULTIES):
            object.__setattr__(self, name, choose(name, getattr(self, name), options))
        object.__setattr__(self, "dimensions", as_int(self.dimensions, "the dimensions"))
        if self.dimensions not in (2, 3):
            raise InputError("the families come in 2 or 3 dimensions; give a shape for others")


@dataclass(frozen=True, eq=False)
class Custom:
    """The player picks the board: a `scheme` on a `shape`, or `colors` to deal over it, on the
    nodes of `floor` if given; or else a whole `board`. A `difficulty` is the least to accept.

    `links`, a subgraph of the floor, is for a maze with walls between its cells.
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

    def __post_init__(self) -> None:
        object.__setattr__(self, "shape", as_ints(self.shape, "a shape", "a side"))
        if self.colors is not None:
            object.__setattr__(self, "colors", as_int(self.colors, "the number of colors"))
        object.__setattr__(self, "mode", choose("mode", self.mode, MODES))
        if self.difficulty is not None:
            object.__setattr__(
                self, "difficulty", choose("difficulty", self.difficulty, DIFFICULTIES)
            )
        if self.scheme is not None:
            scheme = make_scheme(self.scheme, self.shape, self.t)
            object.__setattr__(self, "scheme", scheme.name)
            object.__setattr__(self, "t", scheme.t if scheme.locates else None)
        elif self.t is not None:
            raise InputError("t belongs to a scheme, and none was given")
        if self.scheme or self.board:
            if self.colors is not None:
                raise InputError("this board brings its own colors, so none can be dealt")
        elif self.colors is None:
            object.__setattr__(self, "colors", 3 if self.mode == "steer" else 4)
        elif not 2 <= self.colors <= 4:
            raise InputError(f"the generator deals 2 to 4 colors, not {self.colors}")


Recipe = Preset | Custom


def token_of(seed: str | int | None) -> str:
    """Eight characters that stand for any text, or a number's digits; random ones for None."""
    if seed is not None and not isinstance(seed, str):
        seed = str(as_int(seed, "a seed that is not text"))
    stream = Stream(secrets.token_hex() if seed is None else unicodedata.normalize("NFC", seed))
    return "".join(stream.choice(_ALPHABET) for _ in range(8))


def puzzle_id(recipe: Recipe, token: str) -> str | None:
    """None for a board of the player's own, which no short text could bring back."""
    mode, difficulty = recipe.mode[0], _letter(_DIFFICULTY, recipe.difficulty)
    if isinstance(recipe, Preset):
        family = _letter(_FAMILY, recipe.family)
        return f"bw{VERSION}-{family}{mode}{difficulty}{recipe.dimensions}-{token}"
    if any(own is not None for own in (recipe.board, recipe.floor, recipe.links)):
        return None
    parts = [recipe.scheme or f"c{recipe.colors}", "x".join(map(str, recipe.shape))]
    if recipe.t:
        parts.append(f"t{recipe.t}")
    no_map = "" if recipe.show_map else "n"
    return "-".join([f"bw{VERSION}", *parts, mode + difficulty + no_map, token])


def recipe_like(puzzle: Puzzle) -> Recipe:
    """What to generate for another round: the recipe in its ID, or else the same board."""
    try:
        return parse_id(puzzle.id or "")[0]
    except InputError:
        return Custom(board=puzzle.board, mode=puzzle.mode, show_map=puzzle.show_map)


def looks_like_id(text: str) -> bool:
    """Whether the text is meant as an ID, of any version, whole or not."""
    return bool(re.fullmatch(r"bw[0-9]+-[^./\\]*", _tidy(text)))


def parse_id(text: str) -> tuple[Recipe, str]:
    """The recipe and the token that an ID spells. Raises InputError if it is not one."""
    match = _ID.fullmatch(_tidy(text))
    if match is None or (match["family"] and match["difficulty"] == "a"):
        if looks_like_id(text) and not _tidy(text).startswith(f"bw{VERSION}-"):
            raise InputError(f"{quote(text)} comes from a newer Blindwalk; upgrade to play it")
        raise InputError(f"{quote(text)} is not a whole puzzle ID, like bw1-dsm2-k3x9q7ab")
    mode, difficulty = _MODE[match["mode"]], _DIFFICULTY[match["difficulty"]]
    if match["family"] and difficulty:
        return Preset(_FAMILY[match["family"]], mode, difficulty, int(match["d"])), match["token"]
    t, colors = (int(match[name]) if match[name] else None for name in ("t", "colors"))
    shape, show_map = parse_shape(match["shape"]), not match["blind"]
    custom = Custom(
        shape, match["scheme"], t, colors, mode=mode, difficulty=difficulty, show_map=show_map
    )
    return custom, match["token"]


def _tidy(text: str) -> str:
    """Chat programs turn hyphens into dashes."""
    return re.sub("[\u2010-\u2015]", "-", plain(str(text))).casefold()


def _letter(letters: Mapping[str, object], value: object) -> str:
    return next(letter for letter, meaning in letters.items() if meaning == value)
