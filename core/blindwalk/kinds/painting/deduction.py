"""The solver of Fill puzzles, which reasons as a player does. Hints and grades both come from it.

Each deduction paints one site and needs only the paint so far, so it can be told on its own.
Generated puzzles depend on every choice made here, and their IDs are pinned.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache

from msgspec import Struct

from blindwalk.kinds.painting.dominoes import ColorPair, pairs_free, sides_left, uses_every_pair
from blindwalk.kinds.painting.lookahead import Lookahead
from blindwalk.kinds.painting.outline import BLANK, Outline, Paint, blanks, with_color

# The colors that each blank site may still take.
Options = dict[int, list[int]]
# How many forced strokes a player is asked to follow in their head.
_LONGEST_CHAIN = 3


class Level(IntEnum):
    """How hard a deduction is. The first three are each solver's own, and the last supposes."""

    EASY = 0
    MEDIUM = 1
    HARD = 2
    EXPERT = 3


class DeadEnd(Struct, frozen=True):
    """Where a supposition fails: no color fits a `site`, or a `pair` has nowhere left to touch."""

    site: int | None = None
    pair: ColorPair | None = None


class Deduction(Struct, frozen=True):
    """The finding that a `site` must have this `color`.

    With a `pair`, this site and the one `beside` it are the last place for that pair. With a
    `dead_end`, the only other color, `supposed`, would force the `chain` and end there. With
    neither, no other color fits.
    """

    site: int
    color: int
    level: Level
    pair: ColorPair | None = None
    supposed: int | None = None
    chain: tuple["Deduction", ...] = ()
    dead_end: DeadEnd | None = None
    beside: int | None = None


class Solver(ABC):
    """Fills an `outline` with so many `colors`, starting from paint that has no twins."""

    def __init__(self, outline: Outline, colors: int) -> None:
        self.outline, self.colors = outline, colors

    @abstractmethod
    def options(self, paint: Paint, level: Level) -> Options:
        """What reasoning of this level leaves for each blank site."""

    def findings(self, paint: Paint, level: Level) -> Iterator[Deduction | DeadEnd]:
        """All that follows at this level without supposing anything."""
        for site, colors in self.options(paint, level).items():
            if not colors:
                yield DeadEnd(site=site)
            elif len(colors) == 1:
                yield Deduction(site, colors[0], level)

    def next_deduction(self, paint: Paint, hardest: Level = Level.EXPERT) -> Deduction | None:
        """One of the easiest deductions that there are, or None if none is within reach."""
        for level in Level.EASY, Level.MEDIUM, Level.HARD:
            if level > hardest:
                return None
            for finding in self.findings(paint, level):
                return finding if isinstance(finding, Deduction) else None
        return self._suppose(paint) if hardest is Level.EXPERT else None

    def deductions(self, paint: Paint, hardest: Level = Level.EXPERT) -> Iterator[Deduction]:
        """Deductions one after another, until the board is full or none is within reach."""
        while BLANK in paint and (deduction := self.next_deduction(paint, hardest)):
            yield deduction
            paint = with_color(paint, deduction.site, deduction.color)

    def _suppose(self, paint: Paint) -> Deduction | None:
        found = []
        for site, colors in self.options(paint, Level.HARD).items():
            if len(colors) != 2:
                continue
            for supposed, color in colors, colors[::-1]:
                if refuted := self._follow(with_color(paint, site, supposed)):
                    found.append(Deduction(site, color, Level.EXPERT, None, supposed, *refuted))
        return min(found, key=lambda deduction: len(deduction.chain), default=None)

    def _follow(self, paint: Paint) -> tuple[tuple[Deduction, ...], DeadEnd] | None:
        """The forced strokes that lead from this paint to a dead end, if a few do."""
        chain: list[Deduction] = []
        while len(chain) <= _LONGEST_CHAIN:
            findings = list(self.findings(paint, Level.HARD))
            forced = [finding for finding in findings if isinstance(finding, Deduction)]
            for finding in findings:
                if isinstance(finding, DeadEnd):
                    return tuple(chain), finding
            if not forced:
                break
            chain.append(forced[0])
            paint = with_color(paint, forced[0].site, forced[0].color)
        return None


class PairSolver(Solver):
    """The solver for tiles with t = 1, which reasons about pairs of colors.

    Easy: only one color fits a tile. Medium: the same, once a color is ruled out wherever it would
    touch more tiles than it has partners left. Hard: a pair has only one place left.
    """

    def options(self, paint: Paint, level: Level) -> Options:
        """The colors left for each blank.

        Barred are those two tiles off, in a used pair, or from medium on short of sides.
        """
        neighbors = self.outline.neighbors
        partners: list[set[int]] = [{color} for color in range(self.colors)]
        for site, color in enumerate(paint):
            if color != BLANK:
                partners[color].update(paint[other] for other in neighbors[site])
        left = sides_left(self.outline, paint, self.colors)
        options = {}
        for site in blanks(paint):
            barred = {paint[far] for near in neighbors[site] for far in neighbors[near]}
            for near in neighbors[site]:
                if paint[near] != BLANK:
                    barred |= partners[paint[near]]
            if level >= Level.MEDIUM:
                barred.update(c for c in range(self.colors) if left[c] < len(neighbors[site]))
            options[site] = [color for color in range(self.colors) if color not in barred]
        return options

    def findings(self, paint: Paint, level: Level) -> Iterator[Deduction | DeadEnd]:
        """All that follows at this level.

        At hard, if every pair must touch, that includes pairs with one place left or none.
        """
        yield from super().findings(paint, level)
        if level < Level.HARD or not uses_every_pair(self.outline, self.colors):
            return
        options = self.options(paint, level)
        may_be = [options.get(site, [color]) for site, color in enumerate(paint)]
        between_blanks = []
        for pair in pairs_free(self.outline, paint, self.colors):
            places = [
                (site, other)
                for site in range(len(paint))
                if pair[0] in may_be[site]
                for other in self.outline.neighbors[site]
                if pair[1] in may_be[other]
            ]
            if not places:
                yield DeadEnd(pair=pair)
            elif len(places) == 1:
                site, other = places[0]
                if site not in options:
                    yield Deduction(other, pair[1], level, pair, beside=site)
                elif other not in options:
                    yield Deduction(site, pair[0], level, pair, beside=other)
                else:
                    between_blanks.append(Deduction(site, pair[0], level, pair, beside=other))
        # Last, since they are the hardest to spot.
        yield from between_blanks


class TwinSolver(Solver):
    """The solver for any board: a color is ruled out if it makes twins.

    Longer twins are harder to see.
    """

    _STEPS_APART = (2, 3, 5)

    def __init__(self, outline: Outline, colors: int) -> None:
        super().__init__(outline, colors)
        self._search = lru_cache(4096)(self._search_on)
        self._clashes = lru_cache(4096)(self._clashes_on)

    def options(self, paint: Paint, level: Level) -> Options:
        """The colors left for each blank.

        Barred are those whose twins part for no longer than this level can see.
        """
        seen_within = self._STEPS_APART[level]
        return {
            site: [c for c, steps in enumerate(clashes) if steps is None or steps > seen_within]
            for site, clashes in self._clashes(paint).items()
        }

    def _clashes_on(self, paint: Paint) -> dict[int, list[int | None]]:
        search = self._search(paint)
        return {s: [search.clash(s, color) for color in range(self.colors)] for s in blanks(paint)}

    def _search_on(self, paint: Paint) -> Lookahead:
        painted = [site for site, color in enumerate(paint) if color != BLANK]
        if not painted:
            return Lookahead(self.outline)
        last = painted[-1]
        return self._search(with_color(paint, last, BLANK)).after(last, paint[last])


def solver_for(outline: Outline, colors: int) -> Solver:
    """The solver that reasons as a player of this board would."""
    return PairSolver(outline, colors) if outline.by_pairs else TwinSolver(outline, colors)
