"""Which drill comes next, and how hard it is, from the answers so far."""

from collections.abc import Collection, Iterable, Sequence

from msgspec import Struct, structs

from blindwalk.trainer.drills import DRILLS, MAX_LEVEL, SKILLS


class Standing(Struct, frozen=True):
    """How a player stands in one skill.

    `streak` counts right answers in a row, and `due` is the turn to come back at.
    """

    level: int = 1
    streak: int = 0
    due: int = 0

    def after(self, right: bool) -> "Standing":
        """The standing after an answer.

        Every second right one in a row is a level up, and a wrong one is a level down.
        """
        if not right:
            return structs.replace(self, level=max(1, self.level - 1), streak=0)
        level = self.level + 1 if self.streak % 2 else self.level
        return structs.replace(self, level=min(level, MAX_LEVEL), streak=self.streak + 1)


def standings(history: Iterable[tuple[str, bool]]) -> dict[str, Standing]:
    """Each skill's standing, from (skill, right) pairs, oldest first."""
    table = {skill: Standing() for skill in SKILLS}
    for turn, (skill, right) in enumerate(history):
        if skill in table:
            standing = table[skill].after(right)
            # A miss goes to the head of the queue, and each right answer waits longer.
            due = turn + 4 * min(standing.streak, 6) + 2 if right else -1
            table[skill] = structs.replace(standing, due=due)
    return table


def skills_reached(played: Collection[str]) -> list[str]:
    """The skills for a mixed round, given the lessons and the kinds of game that were played."""
    return [
        skill
        for skill, about in DRILLS.items()
        if not about.taught_by or any(name in played for name in about.taught_by)
    ]


def next_skill(history: Sequence[tuple[str, bool]], skills: Sequence[str] = SKILLS) -> str:
    """The most overdue of two or more skills, but never the same twice running."""
    table = standings(history)
    last = history[-1][0] if history else None
    return min((skill for skill in skills if skill != last), key=lambda skill: table[skill].due)
