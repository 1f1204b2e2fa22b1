"""What a Plan asks of its player, and the difficulty that this makes."""

import itertools
from functools import cache, cached_property, partial

from msgspec import Struct

from blindwalk.difficulty import Difficulty
from blindwalk.kinds.ghosts.pairs import Pair, blockers, pairs_among
from blindwalk.kinds.ghosts.world import Cells, World, cells_of, each_cell
from blindwalk.kinds.plan.search import (
    Groups,
    Shortest,
    after,
    first_groups,
    pairs_left,
    shortest,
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

    def has_goal(self, least_steps: int) -> bool:
        """Whether some hard pair's crossings are at least so far off: a goal to work back from."""
        pairs = (cells_of([pair.first, pair.second]) for pair in self.hard_pairs)
        return any(shortest(self.world, (pair,), least_steps - 1) is None for pair in pairs)

    def false_leads(self) -> int:
        """How many splits off the plan a player must follow up, since no glance refutes them.

        A glance refutes a position if some two ghosts, even on their own, could not be parted in
        the steps that par has left. With few false leads a Plan is reasoned out, not searched.
        """
        world, par = self.world, len(self.best.moves)

        @cache
        def steps_to_part(pair: Cells) -> int:
            best = shortest(world, (pair,), par)
            return len(best.moves) if best else par + 1

        def is_in_reach(groups: Groups, steps: int) -> bool:
            pairs = (two for group in groups for two in itertools.combinations(each_cell(group), 2))
            return all(steps_to_part(cells_of(two)) <= steps for two in pairs)

        level, met, leads = {self.states[0]}, {self.states[0]}, set()
        for steps_left in reversed(range(par)):
            following = set()
            for state in level:
                for move in world.safe_moves(sum(state)):
                    reached = after(world, state, move)
                    if reached not in met and is_in_reach(reached, steps_left):
                        following.add(reached)
                        if pairs_left(reached) < pairs_left(state):
                            leads.add(reached)
            level = following
            met |= level
        return len(leads - set(self.states))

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
