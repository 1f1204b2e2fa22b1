"""The rules of painting. A painting is its puzzle and its moves, and a move is a short string:

paint 2,3 5      give a tile color 5      paint 0,0>1,0 2   the same for an edge
erase 2,3        make it blank            mark 2,3 5        toggle a pencil mark
undo, clear      one stroke, or all       hint              the next hint
done             hand in a Fewest that is over par
"""

from functools import cached_property
from typing import NamedTuple

from msgspec import Struct, structs

from blindwalk.errors import InputError, quote
from blindwalk.game.outcome import Outcome, Par
from blindwalk.kinds.painting.hints import PaintHint, hints_for
from blindwalk.kinds.painting.outline import BLANK, Paint, Twins, colors_used, with_color
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.lattice.notation import as_whole

# A slip of the finger should not cost a star, but trying every color should.
FREE_CLASHES = 2
HINTS_FOR_TWO_STARS = 2
# (site, color)
ColorMarks = frozenset[tuple[int, int]]


class Work(NamedTuple):
    """What undo brings back: the paint, the pencil marks, and the site last touched."""

    paint: Paint
    marks: ColorMarks = frozenset()
    site: int | None = None


class PaintView(Struct, frozen=True, eq=False):
    """What a painter is shown. `clashes` counts the strokes of a Fill that made twins."""

    puzzle: PaintPuzzle
    paint: Paint
    marks: ColorMarks
    hint: PaintHint | None
    hints: int
    clashes: int
    # The site that the last move changed, even if that move was undo.
    changed: int | None
    outcome: Outcome | None

    @property
    def twins(self) -> Twins | None:
        """A shortest pair of twins, or None.

        On a large board it can take seconds, or raise InputError.
        """
        return self.puzzle.outline.twins(self.paint)

    @property
    def shown_paint(self) -> Paint:
        """The paint to draw: the player's own, unless a hint is trying colors out."""
        return (self.hint and self.hint.supposed) or self.paint


class Painting(Struct, frozen=True, eq=False, dict=True):
    """The activity of painting. It is immutable: `play` returns the next state."""

    puzzle: PaintPuzzle
    work: Work
    rated: bool = True
    moves: tuple[str, ...] = ()
    hints: int = 0
    clashes: int = 0
    _earlier: tuple[Work, ...] = ()
    _changed: int | None = None
    # The hint on show, and after it the fuller ones.
    _hinted: tuple[PaintHint, ...] = ()
    _finished: bool = False

    @classmethod
    def begin(cls, puzzle: PaintPuzzle) -> "Painting":
        """The painting before any move.

        Raises InputError for a Fill that deduction cannot finish.
        """
        if puzzle.goal == "fill" and puzzle.answer is None:
            raise InputError("deduction finds no single way to fill this board")
        return cls(puzzle, Work(puzzle.start))

    @property
    def skill(self) -> str:
        """The row of the stats that it counts toward."""
        return self.puzzle.goal

    @cached_property
    def view(self) -> PaintView:
        """What the player may be shown now."""
        return PaintView(
            puzzle=self.puzzle,
            paint=self.work.paint,
            marks=self.work.marks,
            hint=self._hinted[0] if self._hinted else None,
            hints=self.hints,
            clashes=self.clashes,
            changed=self._changed,
            outcome=self.outcome,
        )

    @property
    def outcome(self) -> Outcome | None:
        """The result, or None until it is over.

        Its `steps` are the colors used, which par is measured in.
        """
        if not self._finished:
            return None
        used, par = colors_used(self.work.paint), None
        if self.puzzle.goal == "fewest" and self.puzzle.colors:
            par = Par(self.puzzle.colors)
            stars = max(1, 3 - max(0, used - par.steps))
        elif self.hints > HINTS_FOR_TWO_STARS:
            stars = 1
        else:
            stars = 3 if self.clashes <= FREE_CLASHES else 2
        if self.hints:
            stars = min(stars, 2)
        return Outcome(True, stars if self.rated else None, used, par, self.hints, None, None)

    def unrated(self) -> "Painting":
        """The same painting for no stars, for a player who has seen the answer.

        A Fewest can always be bettered.
        """
        return structs.replace(self, rated=self.puzzle.goal == "fewest")

    def play(self, move: str) -> "Painting":
        """The state after this move. Raises InputError if the rules forbid it."""
        if self._finished:
            raise InputError("the painting is finished")
        match move.split():
            case ["paint", site, color]:
                after = self._paint(self._site(site), self._color(color))
            case ["erase", site]:
                after = self._erase(self._site(site))
            case ["mark", site, color]:
                after = self._mark(self._site(site), self._color(color))
            case ["undo"]:
                after = self._undo()
            case ["clear"]:
                after = self._with(Work(self.puzzle.start))
            case ["hint"]:
                after = self._hint()
            case ["done"]:
                after = self._hand_in()
            case _:
                raise InputError(f"{quote(move)} is not a move here")
        return structs.replace(after, moves=(*self.moves, move))

    def _site(self, text: str) -> int:
        outline = self.puzzle.outline
        site = outline.parse(text)
        if self.puzzle.is_given(site):
            raise InputError(f"that {outline.noun} is given, and keeps its color")
        return site

    def _color(self, text: str) -> int:
        number, most = as_whole(text), self.puzzle.palette_size
        if number is None or not 1 <= number <= most:
            raise InputError(f"the colors here are 1 to {most}")
        return number - 1

    def _with(self, work: Work) -> "Painting":
        if (work.paint, work.marks) == (self.work.paint, self.work.marks):
            return self
        return structs.replace(
            self,
            work=work,
            _earlier=(*self._earlier, self.work),
            _changed=work.site,
            _hinted=self._hinted if work.paint == self.work.paint else (),
        )

    def _paint(self, site: int, color: int) -> "Painting":
        puzzle, paint = self.puzzle, with_color(self.work.paint, site, color)
        after = self._with(Work(paint, self.work.marks, site))
        if after is self or puzzle.goal == "free":
            return after
        if puzzle.goal == "fewest":
            at_par = BLANK not in paint and colors_used(paint) <= (puzzle.colors or 0)
            return structs.replace(after, _finished=at_par and not puzzle.outline.twins(paint))
        # Only the stroke that brings twins counts, and not those made while they stay.
        if puzzle.outline.twins(paint) and not self._has_twins_apart_from(site):
            return structs.replace(after, clashes=self.clashes + 1)
        return structs.replace(after, _finished=paint == puzzle.answer)

    def _has_twins_apart_from(self, site: int) -> bool:
        return self.puzzle.outline.twins(with_color(self.work.paint, site, BLANK)) is not None

    def _erase(self, site: int) -> "Painting":
        """Erase a site's color if it has one, and otherwise the marks that lay under it."""
        paint, marks, _ = self.work
        if paint[site] == BLANK:
            marks = frozenset(mark for mark in marks if mark[0] != site)
        return self._with(Work(with_color(paint, site, BLANK), marks, site))

    def _mark(self, site: int, color: int) -> "Painting":
        paint, marks, _ = self.work
        if paint[site] != BLANK:
            raise InputError(f"pencil marks go on a blank {self.puzzle.outline.noun}")
        return self._with(Work(paint, marks ^ {(site, color)}, site))

    def _undo(self) -> "Painting":
        if not self._earlier:
            raise InputError("there is nothing to undo")
        *earlier, work = self._earlier
        return structs.replace(
            self, work=work, _earlier=tuple(earlier), _changed=self.work.site, _hinted=()
        )

    def _hint(self) -> "Painting":
        if self._hinted:
            return structs.replace(self, _hinted=self._hinted[1:] or self._hinted)
        hinted = tuple(hints_for(self.puzzle, self.work.paint))
        return structs.replace(self, hints=self.hints + 1, _hinted=hinted)

    def _hand_in(self) -> "Painting":
        if self.puzzle.goal != "fewest":
            raise InputError("only a Fewest puzzle is handed in")
        if BLANK in self.work.paint or self.view.twins:
            raise InputError(f"first paint every {self.puzzle.outline.noun}, with no twins")
        return structs.replace(self, _finished=True)
