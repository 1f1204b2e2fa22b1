"""The manual's measured tables, other than speed: python -m tests.tables"""

from statistics import median

from blindwalk import Preset, generate
from blindwalk.game.puzzle import DIFFICULTIES
from blindwalk.generator.grading import grade
from blindwalk.generator.presets import PRESETS
from blindwalk_tui.art.themes import THEMES
from tests.art import vision


def difficulty_rows():
    for family, mode, d in PRESETS:
        if d != 2:
            continue
        measures = ["steps", "arithmetic" if family == "reckon" else "load"]
        measures += ["traps"] * (family != "reckon" and mode == "steer")
        grades = [
            [grade(generate(Preset(family, mode, level), str(n))) for n in range(41)]
            for level in DIFFICULTIES
        ]
        cells = [
            " / ".join(str(median(getattr(g, measure) for g in level)) for measure in measures)
            + f" (**{median(g.score for g in level)}**)"
            for level in grades
        ]
        yield f"| {family}, {mode} | {' / '.join(measures)} | {' | '.join(cells)} |"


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
    print(*difficulty_rows(), "", *palette_rows(), sep="\n")
