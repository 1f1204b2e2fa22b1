"""The flags that choose a new puzzle. Their words are the core's own lists."""

from typing import Annotated

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import ALL_FAMILIES
from blindwalk.kinds.walk.puzzle import MODES
from blindwalk.trainer.campaign import lessons
from blindwalk_tui.commands.flags import flag, option


def lesson_ids(incomplete: str) -> list[str]:
    """The lessons' IDs that the shell can complete this with."""
    return [lesson.id for lesson in lessons() if lesson.id.startswith(incomplete)]


Family = Annotated[
    str | None,
    option("F", "The kind of puzzle.", "--family", words=ALL_FAMILIES),
]
Mode = Annotated[str | None, option("M", "Who picks the moves.", "--mode", words=MODES)]
Difficulty = Annotated[
    str | None, option("D", "Graded by the solver.", "--difficulty", words=DIFFICULTIES)
]
Dimensions = Annotated[int | None, option("N", "2 or 3, for a family.", "--dimensions")]
Colors = Annotated[int | None, option("N", "Colors to deal, 2 to 4, with no scheme.", "--colors")]
Seed = Annotated[str | None, option("TEXT", "The same text gives the same puzzle.", "--seed")]
NoMap = Annotated[bool, flag("--no-map", "Hide the map: only the rule card is shown.")]
FaceDown = Annotated[bool, flag("--face-down", "Reckon by turning over as few colors as will do.")]
