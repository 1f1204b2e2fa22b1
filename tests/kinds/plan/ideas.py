"""What each Plan of the pack is about, as a test on its one shortest plan."""

import itertools

from tests.kinds.ghosts import reference


class Story:
    """A plan, step by step: who crossed which marked link, and who was left."""

    def __init__(self, board, starts, moves):
        self.board, self.starts, self.moves = board, starts, moves
        self.marks = {frozenset(edge[:2]) for edge in board.edges() if edge[2]}
        self.crossed, self.groups, self.offsets = [], [frozenset([frozenset(starts)])], [(0, 0)]
        for move in moves:
            tails = (node for group in self.groups[-1] for node in group)
            links = {frozenset([tail, board.step(tail, move)]) for tail in tails}
            self.crossed.append(links & self.marks)
            self.groups.append(reference.advance(board, self.groups[-1], move))
            self.offsets.append(board.step(self.offsets[-1], move))
        left = [sum(map(len, groups)) for groups in self.groups]
        self.found = [before - after for before, after in itertools.pairwise(left)]
        self.turns = [(after - before) % 4 for before, after in itertools.pairwise(moves)]

    @property
    def is_trap(self):
        return reference.nearest_first(self.board, self.starts) > len(self.moves)

    @property
    def blockers(self):
        return reference.blockers(self.board, self.starts)

    def is_safe_for(self, start):
        """Whether this ghost could have made the whole plan, had it never left."""
        nodes = itertools.accumulate(self.moves, self.board.step, initial=start)
        return all(
            self.board.color(*step) is not None for step in zip(nodes, self.moves, strict=False)
        )

    def best_first_step(self):
        """The most ghosts that any first step finds."""
        after = (reference.advance(self.board, self.groups[0], move) for move in range(4))
        return max(
            len(self.starts) - sum(map(len, groups)) for groups in after if groups is not None
        )

    def is_in_step(self):
        """Whether some first step takes every ghost over a marked link."""
        return any(
            all(self.board.color(start, move) == 1 for start in self.starts) for move in range(4)
        )

    def has_chain(self):
        """Whether some blocker can itself be found only once another ghost has left."""
        return any(
            not reference.crossings(self.board, *pair, [other])
            for pair in reference.hard_pairs(self.board, self.starts)
            for other in set(self.starts) - set(pair)
            if set(pair) & self.blockers
        )


IDEAS = {
    "one step": lambda story: len(story.moves) == 1,
    "travel": lambda story: not any(story.crossed[:-1]) and any(story.turns),
    "in step": Story.is_in_step,
    "detour": lambda story: not any(story.crossed[:-1]) and {0, 2} <= set(story.moves),
    "one each": lambda story: story.found.count(1) == len(story.starts) - 2,
    "two at once": lambda story: 2 in story.found[:-1],
    "three colors": lambda story: story.found[-1] == 3,
    "one mark": lambda story: len(story.marks) == 1 and len(story.starts) > 2,
    "going back": lambda story: 2 in story.turns,
    "freed": lambda story: 2 not in story.turns and not all(map(story.is_safe_for, story.starts)),
    "trap": lambda story: story.is_trap,
    "bait": lambda story: story.is_trap and story.best_first_step() >= 2 and not story.found[0],
    "split": lambda story: any(len(groups) == 2 for groups in story.groups),
    "last step finds all": lambda story: story.found[-1] == len(story.starts),
    "blocker": lambda story: len(story.blockers) == 1,
    "two blockers": lambda story: len(story.blockers) >= 2,
    "chain": Story.has_chain,
    "home again": lambda story: story.offsets[-1] == (0, 0),
    "patience": lambda story: not any(story.crossed[:4]) and story.best_first_step() >= 1,
    "second thoughts": lambda story: story.turns.count(2) >= 2,
    "spiral": lambda story: set(story.turns) <= {0, 1} and story.turns.count(1) >= 3,
    "stairs": lambda story: len(set(story.moves)) == 2 and set(story.turns) == {1, 3},
    "two pairs and one": lambda story: any(
        found == 1 and (len(before), len(after)) == (1, 2)
        for found, (before, after) in zip(
            story.found, itertools.pairwise(story.groups), strict=True
        )
    ),
    "early split": lambda story: any(len(groups) == 2 for groups in story.groups[:3]),
    "corridors": lambda story: len(story.moves) >= 9,
    "in line": lambda story: any(
        len({node[axis] for node in story.starts}) == 1 for axis in (0, 1)
    ),
    "square": lambda story: (
        len({x for x, _ in story.starts}) == len({y for _, y in story.starts}) == 2
    ),
    "diagonal": lambda story: len({x - y for x, y in story.starts}) == 1,
}
