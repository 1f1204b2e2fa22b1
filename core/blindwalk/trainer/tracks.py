"""The three puzzles that the daily and the ladder serve."""

from typing import Literal, get_args

from blindwalk.difficulty import Difficulty
from blindwalk.kinds.careful.generator import CarefulRecipe
from blindwalk.kinds.catalog import AnyRecipe
from blindwalk.kinds.painting.generator import Fill
from blindwalk.kinds.plan.generator import PlanRecipe

Track = Literal["walk", "plan", "dominoes"]
TRACKS: tuple[Track, ...] = get_args(Track)


def track_recipe(track: Track, difficulty: Difficulty) -> AnyRecipe:
    """The recipe for a track's puzzles. Its walk is the careful one."""
    match track:
        case "walk":
            return CarefulRecipe(difficulty)
        case "plan":
            return PlanRecipe(difficulty)
        case "dominoes":
            return Fill("dominoes", difficulty)
