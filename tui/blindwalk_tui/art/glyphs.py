"""What can stand on a node of the map. Each glyph has one meaning, on every screen."""

from blindwalk_tui.art.lines import Line, Run, line

NODE: Run = "•", "dim"
WALL: Run = "░", "faint"
MARK: Run = "?", "mark"
FADED_MARK: Run = "◇", "text"
RENEWED_MARK: Run = "◈", "mark"
ODD_MARK: Run = "≠", "dim"
CANDIDATE: Run = "◆", "good"
START: Run = "○", "title"
TRAIL: Run = "●", "title"
YOU: Run = "@", "cursor"
TWIN: Run = "&", "alert"
WRONG: Run = "✗", "wrong"
BUMP: Run = "#", "bump"
BLANK: Run = "□", "title"
CLASH: Run = "!", "wrong"

MEANINGS = {
    NODE: "a node",
    WALL: "a wall",
    BLANK: "a place that has no color yet",
    MARK: "your mark",
    FADED_MARK: "a mark from before the last step",
    RENEWED_MARK: "a mark from before the last step, made again",
    ODD_MARK: "a struck mark: it saw something else",
    CANDIDATE: "a node that fits what was seen",
    START: "where a walk started",
    TRAIL: "a node that the walk passed",
    YOU: "you, or where you say you are",
    TWIN: "where a twin walk ends",
    WRONG: "a wrong guess or mark",
    BUMP: "a walker who would bump",
}


def legend(*entries: tuple[Run, str]) -> Line:
    """Glyphs side by side, each with a word or two."""
    runs = [run for glyph, words in entries for run in (glyph, (f" {words}  ", "dim"))]
    return line(*runs)
