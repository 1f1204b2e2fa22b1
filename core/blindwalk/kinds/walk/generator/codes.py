"""How a walk's ID spells its recipe.

bw1-dsm2-k3x9q7ab            family, mode, difficulty and dimensions, then the seed's token
bw1-color2-9x9-t4-fan-…      a scheme's board: mode, difficulty (a: any), n for no map
bw1-c3-7x7-sh-…              three colors dealt on an open board
bw1-dsm2-hex-tiles-p4-…      any of these on another ground: tri or hex, tiles, four portals
"""

import re

from blindwalk.difficulty import DIFFICULTY_BY_LETTER, LETTER_OF_DIFFICULTY
from blindwalk.generator.ground import CODE_PATTERN, Ground
from blindwalk.kinds.walk.generator.recipe import Custom, Preset, Recipe, ground_of
from blindwalk.kinds.walk.puzzle import FAMILIES, MODES
from blindwalk.lattice.notation import parse_shape

_FAMILY_BY_LETTER = dict(zip("drk", FAMILIES, strict=True))
_LETTER_OF_FAMILY = dict(zip(FAMILIES, "drk", strict=True))
_MODE_BY_LETTER = dict(zip("sf", MODES, strict=True))
_PRESET = re.compile(rf"(?P<family>[drk])(?P<mode>[sf])(?P<grade>[emhx])(?P<d>[23]){CODE_PATTERN}")
_CUSTOM = re.compile(
    r"(?:c(?P<colors>[2-4])|(?P<scheme>[a-z0-9]+))-(?P<shape>[0-9x]+)-(?:t(?P<t>[0-9]{1,2})-)?"
    rf"(?P<mode>[sf])(?P<grade>[emhxa])(?P<blind>n)?{CODE_PATTERN}"
)


def spell_code(recipe: Recipe) -> str | None:
    """The recipe's code. None for a player's own board, which no short text could bring back."""
    mode, ground = recipe.mode[0], f"-{ground_of(recipe).code}".rstrip("-")
    grade = LETTER_OF_DIFFICULTY[recipe.difficulty] if recipe.difficulty else "a"
    if isinstance(recipe, Preset):
        return f"{_LETTER_OF_FAMILY[recipe.family]}{mode}{grade}{recipe.dimensions}{ground}"
    if any(own is not None for own in (recipe.board, recipe.floor, recipe.links)):
        return None
    parts = [recipe.scheme or f"c{recipe.colors}", "x".join(map(str, recipe.shape))]
    if recipe.t:
        parts.append(f"t{recipe.t}")
    no_map = "" if recipe.show_map else "n"
    return "-".join([*parts, mode + grade + no_map]) + ground


def read_code(code: str) -> Recipe | None:
    """The recipe that a code spells, if it is a walk's. Raises InputError if none can be so."""
    match = _PRESET.fullmatch(code) or _CUSTOM.fullmatch(code)
    if match is None:
        return None
    mode = _MODE_BY_LETTER[match["mode"]]
    ground = Ground.from_code(*match.group("lattice", "tiles", "portals"))
    if match.re is _PRESET:
        family, grade = _FAMILY_BY_LETTER[match["family"]], DIFFICULTY_BY_LETTER[match["grade"]]
        return Preset(family, mode, grade, int(match["d"]), *ground)
    t, colors = (int(match[name]) if match[name] else None for name in ("t", "colors"))
    return Custom(
        parse_shape(match["shape"]),
        match["scheme"],
        t,
        colors,
        mode=mode,
        difficulty=DIFFICULTY_BY_LETTER.get(match["grade"]),
        show_map=not match["blind"],
        **ground._asdict(),
    )
