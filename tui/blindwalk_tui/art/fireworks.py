"""Fireworks made of links, around a million counting down to one."""

from blindwalk_tui.art.banner import large
from blindwalk_tui.art.lines import Line, Run
from blindwalk_tui.art.themes import hue

FRAMES = 48
_COUNTDOWN = "1000000", "32000", "1000", "32", "1"
_FRAMES_A_COUNT = 6
# For each burst: where it is, as shares of the width and the height, and the frame it starts at.
_BURSTS = (
    (0.1, 0.5, 0),
    (0.88, 0.35, 5),
    (0.3, 0.2, 10),
    (0.7, 0.75, 14),
    (0.28, 0.8, 3),
    (0.72, 0.2, 9),
)
_RAYS = {(0, 2): "━", (0, -2): "━", (1, 0): "┃", (-1, 0): "┃"}
_RAYS |= {(1, 2): "╲", (-1, -2): "╲", (1, -2): "╱", (-1, 2): "╱"}
_BURST_FRAMES = 16
_MOST_RADIUS = 3


def fireworks(frame: int, width: int, height: int, ascii_only: bool) -> list[Line]:
    """One frame of the fireworks. At the last, every burst stands open."""
    sky: dict[tuple[int, int], Run] = {}
    for number, (across, down, first) in enumerate(_BURSTS):
        radius = (frame - first) % _BURST_FRAMES // 2 if frame >= first else 0
        if frame >= FRAMES:
            radius = _MOST_RADIUS - number // 2 % 2 - number // 4
        if 0 < radius <= _MOST_RADIUS:
            row, column = round(down * (height - 1)), round(across * width)
            sky[row, column] = "★", "gold"
            for (rows, columns), glyph in _RAYS.items():
                for n in range(max(1, radius - 1), radius + 1):
                    tip = "•" if n == radius > 1 else glyph
                    sky[row + n * rows, column + n * columns] = tip, hue(number + n, "bright")
    count = _COUNTDOWN[min(frame // _FRAMES_A_COUNT, len(_COUNTDOWN) - 1)]
    big = None if ascii_only else large(count, width // 2)
    texts = [
        *(big or ["", f"{int(count):,}", ""]),
        "",
        "in a million" if count == "1" else "nodes left",
    ]
    for row, text in enumerate(texts, (height - len(texts)) // 2):
        for column, character in enumerate(text, (width - len(text)) // 2):
            sky[row, column] = character, "good" if count == "1" else "title"
    return [tuple(sky.get((y, x), (" ", "text")) for x in range(width)) for y in range(height)]
