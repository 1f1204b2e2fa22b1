"""FOUND or LOST in large letters, over the stars."""

from blindwalk.game.outcome import Outcome
from blindwalk_tui.art.lines import Line, centered, line

_WORDS = {
    "FOUND": ("█▀▀ █▀█ █ █ █▄ █ █▀▄", "█▀  █ █ █ █ █ ▀█ █ █", "▀   ▀▀▀ ▀▀▀ ▀  ▀ ▀▀ "),
    "LOST": ("█   █▀█ █▀▀ ▀█▀", "█   █ █ ▀▀█  █ ", "▀▀▀ ▀▀▀ ▀▀▀  ▀ "),
}


def banner(outcome: Outcome, width: int, ascii_only: bool) -> list[Line]:
    """Four rows: FOUND or LOST, and the stars."""
    word, ink = ("FOUND", "good") if outcome.right else ("LOST", "bad")
    rows = list(_WORDS[word])
    if ascii_only:
        ink = "won" if outcome.right else "wrong"
        rows = [text.center(width - 3) for text in ("", " ".join(word), "")]
    stars = line(("unrated", "dim"))
    if outcome.stars is not None:
        stars = line((" ★ " * outcome.stars, "gold"), (" ☆ " * (3 - outcome.stars), "dim"))
    return [*(centered(line((row, ink)), width) for row in rows), centered(stars, width)]
