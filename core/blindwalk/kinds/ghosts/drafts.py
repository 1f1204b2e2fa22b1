"""Random boards are dull, so good ones are searched for: change one thing, and keep what helps."""

from collections.abc import Callable, Iterator
from functools import cache, cached_property

from msgspec import Struct, structs

from blindwalk.errors import InputError
from blindwalk.generator.stream import Stream
from blindwalk.kinds.ghosts.world import RIGHT, UP, Cells, World, cells_of, union

# A marked link: its left or lower cell, the move from there, and its color.
Mark = tuple[int, int, int]
# The score of a draft that is all that was asked for. Others score less.
PERFECT = 0
# That of a draft which cannot be solved in anything like the steps wanted.
HOPELESS = -100
# A world's score. If that is below the number given, any score below it will do.
Score = Callable[[World, int], int]
# One change in so many is kept though it costs a point, to get out of dead ends.
_WORSE_KEPT = 50
_CHANGES_PER_DRAFT = 1000
_DRAFTS = 200


class Plot(Struct, frozen=True):
    """What a search starts from: a `shape`, and how many there are of each thing on it."""

    shape: tuple[int, int]
    ghosts: int
    marks: int
    walls: int
    marked_colors: int = 1


class Draft(Struct, frozen=True, dict=True):
    """A board in the making. Its links have color 0, but for the `marks`."""

    shape: tuple[int, int]
    walls: tuple[int, ...]
    marks: tuple[Mark, ...]
    starts: tuple[int, ...]

    @cached_property
    def world(self) -> World:
        """The board, with its ghosts named in reading order."""
        height, walls = self.shape[1], cells_of(set(self.walls))
        right, up = _all_links(self.shape)
        links = [[right & ~(walls | walls >> height), up & ~(walls | walls >> 1)]]
        for cell, move, color in self.marks:
            while len(links) <= color:
                links.append([0, 0])
            link = links[0][move] & 1 << cell
            links[0][move] -= link
            links[color][move] += link
        starts = sorted(self.starts, key=lambda cell: (-(cell % height), cell))
        return World(self.shape, tuple((right, up) for right, up in links), tuple(starts))

    @property
    def is_sound(self) -> bool:
        """Whether the floor is in one piece, with each ghost on a cell of its own."""
        size = self.shape[0] * self.shape[1]
        floor = cells_of(set(range(size)) - set(self.walls))
        if len(set(self.starts) - set(self.walls)) < len(self.starts):
            return False
        return union(self.world.travel(self.starts[0])) == floor


def search(plot: Plot, score: Score, stream: Stream) -> World:
    """A world whose score is PERFECT, with no mark or wall that it could do without."""
    for _ in range(_DRAFTS):
        draft = _drawn(plot, stream)
        points = score(draft.world, HOPELESS)
        for _ in range(_CHANGES_PER_DRAFT):
            if points == PERFECT:
                return _pruned(draft, score).world
            changed = _changed(draft, stream)
            if not changed.is_sound:
                continue
            least = points - 1 if stream.below(_WORSE_KEPT) == 0 else points
            if (scored := score(changed.world, least)) >= least:
                draft, points = changed, scored
    raise InputError("no puzzle was found; try another seed")


@cache
def _all_links(shape: tuple[int, int]) -> tuple[Cells, Cells]:
    width, height = shape
    cells = range(width * height)
    return cells_of(cells[:-height]), cells_of(c for c in cells if c % height < height - 1)


def _drawn(plot: Plot, stream: Stream) -> Draft:
    while True:
        cells = stream.shuffled(range(plot.shape[0] * plot.shape[1]))
        colors = (1 + number % plot.marked_colors for number in range(plot.marks))
        marks = tuple(_any_mark(plot.shape, color, stream) for color in colors)
        draft = Draft(plot.shape, tuple(cells[: plot.walls]), marks, tuple(cells[-plot.ghosts :]))
        if draft.is_sound:
            return draft


def _any_mark(shape: tuple[int, int], color: int, stream: Stream) -> Mark:
    return stream.below(shape[0] * shape[1]), stream.choice((RIGHT, UP)), color


def _changed(draft: Draft, stream: Stream) -> Draft:
    """The draft with one mark, wall or start somewhere else."""
    marks, walls, starts = list(draft.marks), list(draft.walls), list(draft.starts)
    which = stream.below(len(marks) + len(walls) + len(starts))
    if which < len(marks):
        marks[which] = _any_mark(draft.shape, marks[which][2], stream)
    else:
        cells = walls if which < len(marks) + len(walls) else starts
        cells[stream.below(len(cells))] = stream.below(draft.shape[0] * draft.shape[1])
    return Draft(draft.shape, tuple(walls), tuple(marks), tuple(starts))


def _pruned(draft: Draft, score: Score) -> Draft:
    for simpler in _with_one_less(draft):
        if simpler.is_sound and score(simpler.world, PERFECT) == PERFECT:
            return _pruned(simpler, score)
    return draft


def _with_one_less(draft: Draft) -> Iterator[Draft]:
    marks, walls = draft.marks, draft.walls
    for number in range(len(marks)):
        yield structs.replace(draft, marks=marks[:number] + marks[number + 1 :])
    for number in range(len(walls)):
        yield structs.replace(draft, walls=walls[:number] + walls[number + 1 :])
