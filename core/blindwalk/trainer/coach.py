"""Which drill comes next, and how hard it is, from the answers so far."""

from collections.abc import Iterable
from dataclasses import dataclass

from blindwalk.trainer.drills import MAX_LEVEL, SKILLS


@dataclass
class Standing:
    """`streak` counts right answers in a row, and `due` is the turn to come back at."""

    level: int = 1
    streak: int = 0
    due: int = 0


def standings(history: Iterable[tuple[str, bool]]) -> dict[str, Standing]:
    """From (skill, right) pairs, oldest first. Two right move a level up, one wrong moves down."""
    table = {skill: Standing(due=place) for place, skill in enumerate(SKILLS)}
    for turn, (skill, right) in enumerate(history):
        if standing := table.get(skill):
            standing.streak = standing.streak + 1 if right else 0
            change = -1 if not right else int(standing.streak % 2 == 0)
            standing.level = min(max(1, standing.level + change), MAX_LEVEL)
            # A miss goes to the head of the queue, and each right answer waits longer.
            standing.due = turn + 4 * min(standing.streak, 6) + 2 if right else -1
    return table


def next_skill(history: list[tuple[str, bool]]) -> str:
    """The most overdue skill, but never the same twice running."""
    table = standings(history)
    last = history[-1][0] if history else None
    return min((skill for skill in SKILLS if skill != last), key=lambda skill: table[skill].due)
