"""What a Plan asks of its player, and the difficulty that this makes."""

import itertools
from functools import cached_property, partial

from msgspec import Struct

from blindwalk.difficulty import Difficulty
from blindwalk.kinds.ghosts.pairs import Pair, blockers, pairs_among
from blindwalk.kinds.ghosts.world import World
from blindwalk.kinds.plan.search import (
    Groups,
    Shortest,
    after,
    first_groups,
    pairs_left,
    steps_to_a_split,
)


class Ideas(Struct, frozen=True, dict=True):
    """The ideas in a `world` whose shortest plans are `best`. Each is worked out when asked for."""

    world: World
    best: Shortest

    @cached_property
    def states(self) -> list[Groups]:
        """The groups before the plan, and after each of its steps."""
        step, start = partial(after, self.world), first_groups(self.world)
        return list(itertools.accumulate(self.best.moves, step, initial=start))

    @cached_property
    def has_trap(self) -> bool:
        """Whether the plan passes up a split that is nearer than the one it goes for."""
        left = list(map(pairs_left, self.states))
        splits = [step for step in range(1, len(left)) if left[step] < left[step - 1]]
        return any(
            steps_to_a_split(self.world, self.states[start]) != end - start
            for start, end in itertools.pairwise([0, *splits])
        )

    @property
    def has_split(self) -> bool:
        """Whether some step leaves two groups of two or more."""
        return any(len(groups) > 1 for groups in self.states)

    @cached_property
    def hard_pairs(self) -> list[Pair]:
        """The pairs that only one or two crossings can ever part."""
        return [pair for pair in pairs_among(self.world, self.world.starts) if pair.is_hard]

    @cached_property
    def blockers(self) -> set[int]:
        """The ghosts that must be found before some hard pair can get to its crossing."""
        starts = self.world.starts
        return {cell for pair in self.hard_pairs for cell in blockers(self.world, pair, starts)}

    @property
    def difficulty(self) -> Difficulty:
        """Medium has one shortest plan and a trap. Hard adds a split and a blocked hard pair.

        Expert has a second blocker, so that the order of finding ghosts must be worked out too.
        """
        if self.best.count > 1 or not self.has_trap:
            return "easy"
        if not (self.has_split and self.blockers):
            return "medium"
        return "hard" if len(self.blockers) == 1 else "expert"
