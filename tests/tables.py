"""The table of themes in docs/settings.md: python -m tests.tables"""

from blindwalk_tui.art.themes import THEMES
from tests.art import vision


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
    print(*palette_rows(), sep="\n")
