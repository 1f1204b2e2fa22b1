"""The twins in a painting: finding them without holding up the keys, and walking them."""

from collections.abc import Callable
from functools import partial

from textual.timer import Timer
from textual.widget import Widget
from textual.worker import Worker, WorkerState, get_current_worker

from blindwalk.errors import InputError
from blindwalk.kinds.painting.outline import Outline, Paint, Twins
from blindwalk.kinds.painting.puzzle import MAX_QUICK_SITES
from blindwalk.kinds.painting.rules import PaintView

_PACE = 0.6
# The twins wait at their ends for so many beats before they start again.
_REST = 2


class TwinWatch:
    """The `twins` in the paint that it last judged. On a large board a worker finds them.

    The `owner` runs the worker and the timer, and `redraw` is called when either has news.
    `too_large` says why the search gave up, if it did.
    """

    def __init__(self, owner: Widget, redraw: Callable[[], None], animated: bool) -> None:
        self.twins: Twins | None = None
        self.too_large = ""
        self._owner, self._redraw, self._animated = owner, redraw, animated
        self._worker: Worker[Twins | InputError | None] | None = None
        self._timer: Timer | None = None
        self._beat = 0

    @property
    def checking(self) -> bool:
        """Whether the verdict is still to come."""
        return self._worker is not None

    @property
    def found_none(self) -> bool:
        """Whether the search has run to its end, and there are no twins."""
        return not (self.twins or self.checking or self.too_large)

    @property
    def step(self) -> int:
        """How far the twins have come. They are first shown at their ends."""
        assert self.twins
        steps = len(self.twins.walks[0]) - 1
        return min(steps, (steps + self._beat) % (steps + _REST))

    def judge(self, view: PaintView) -> None:
        """Look for twins in the paint on show, and drop any search of an earlier one."""
        outline = view.puzzle.outline
        if len(outline.sites) <= MAX_QUICK_SITES:
            self._show(outline.twins(view.shown_paint))
            return
        self._show(None)
        self._worker = self._owner.run_worker(
            partial(_search, outline, view.shown_paint),
            "checking",
            "verdict",
            exclusive=True,
            thread=True,
        )

    def hear_of(self, event: Worker.StateChanged) -> None:
        """Take the verdict, if this is the latest search ending. The owner passes these on."""
        if event.worker is self._worker and event.state is WorkerState.SUCCESS:
            self._worker, result = None, event.worker.result
            self.too_large = str(result) if isinstance(result, InputError) else ""
            self._show(result if isinstance(result, Twins) else None)
            self._redraw()

    def _show(self, twins: Twins | None) -> None:
        if twins == self.twins:
            return
        self.twins, self._beat = twins, 0
        if self._timer:
            self._timer.stop()
        if twins and self._animated:
            self._timer = self._owner.set_interval(_PACE, self._next_beat)

    def _next_beat(self) -> None:
        self._beat += 1
        self._redraw()


def _search(outline: Outline, paint: Paint) -> Twins | InputError | None:
    worker = get_current_worker()

    def stop_if_outdated(searched: int, known: int) -> None:
        if worker.is_cancelled:
            raise InputError("the paint has changed")

    try:
        return outline.search(paint, stop_if_outdated)
    except InputError as error:
        return error
