"""The manual's measured tables, other than speed: python -m tests.tables"""

import itertools
from functools import cache
from statistics import mean, median

from blindwalk import Preset, generate, solve
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.generator.ground import PLAIN, Ground
from blindwalk.kinds.walk.generator.character import decisions, uses_portal
from blindwalk.kinds.walk.generator.grading import grade
from blindwalk.kinds.walk.generator.recipe import has_preset
from blindwalk.kinds.walk.puzzle import FAMILIES, MODES
from blindwalk.kinds.walk.solution import play_out
from blindwalk_tui.art.themes import THEMES
from tests.art import vision

GROUNDS = {
    "square": PLAIN,
    "tiles": Ground(tiles=True),
    "triangular": Ground("triangular"),
    "hexagonal": Ground("hexagonal"),
    "4 portals": Ground(portals=4),
    "triangular tiles": Ground("triangular", tiles=True),
    "hexagonal tiles": Ground("hexagonal", tiles=True),
}


@cache
def sample(family, mode, level, ground):
    return [generate(Preset(family, mode, level, 2, *ground), str(n)) for n in range(41)]


def difficulty_rows():
    for (name, ground), family, mode in itertools.product(GROUNDS.items(), FAMILIES, MODES):
        if not has_preset(family, mode, 2, *ground):
            continue
        measures = ["steps", "arithmetic" if family == "reckon" else "load"]
        if family != "reckon" and mode == "steer":
            measures.append("traps")
        grades = [list(map(grade, sample(family, mode, level, ground))) for level in DIFFICULTIES]
        cells = [
            " / ".join(str(median(getattr(g, measure) for g in level)) for measure in measures)
            + f" (**{median(g.score for g in level)}**)"
            for level in grades
        ]
        yield f"| {name} | {family}, {mode} | {' | '.join(cells)} |"


def every_level(family, mode, ground):
    return [puzzle for level in DIFFICULTIES for puzzle in sample(family, mode, level, ground)]


def character_rows():
    for name, ground in GROUNDS.items():
        puzzles = every_level("deduce", "steer", ground)
        games = list(map(decisions, puzzles))
        later = [turn for game in games for turn in game[1:]]
        cells = [
            f"{mean(game[0].good < game[0].moves for game in games):.0%}",
            f"{mean(play_out(puzzle).observations[0].color is None for puzzle in puzzles):.0%}",
            f"{mean(turn.moves for turn in later):.1f}",
            f"{mean(turn.good for turn in later):.1f}",
        ]
        yield f"| {name} | {' | '.join(cells)} |"


def portal_rows():
    for portals in 1, 4:
        steered = every_level("deduce", "steer", Ground(portals=portals))
        followed = every_level("deduce", "follow", Ground(portals=portals))
        shares = [
            mean(map(uses_portal, steered)),
            mean(solve(p.board.with_portals(())).par > p.par.steps for p in steered),
            mean(map(uses_portal, followed)),
            mean(map(uses_portal, every_level("race", "steer", Ground(portals=portals)))),
        ]
        yield f"| {portals} | {' | '.join(f'{share:.0%}' for share in shares)} |"


def palette_rows():
    for name in "dark", "light", "colorblind", "colorblind-light":
        theme = THEMES[name]
        least = min(vision.contrast(hue, theme.background) for hue in theme.hues)
        apart = (
            " / ".join(
                f"{vision.separation(hues, seen):.0f}" for hues in (theme.hues[:4], theme.hues)
            )
            for seen in vision.VISIONS
        )
        yield f"| {name} | {len(theme.hues)} | {least:.1f} | {' | '.join(apart)} |"


if __name__ == "__main__":
    for rows in difficulty_rows, character_rows, portal_rows, palette_rows:
        print(*rows(), "", sep="\n")
