"""The reveal's strip of steps: what each showed, and how many candidates it left."""

from blindwalk.game.reveal import Reveal
from blindwalk_tui.app.widgets.evidence import chip
from blindwalk_tui.art.lines import Line, line, text_of, width_of

_LEFT = 12


class Timeline:
    def __init__(self, reveal: Reveal) -> None:
        self._reveal = reveal
        self._chips = [
            line(("start", "dim")),
            *(chip(reveal.board, o) for o in reveal.observations),
        ]
        self._counts = [f"{tracker.count:,}" for tracker in reveal.trackers or ()]
        self._pitch = 2 + max(*map(width_of, self._chips), *(len(c) + 1 for c in self._counts), 0)
        self._steps = range(0)

    def draw(self, current: int, width: int) -> list[Line]:
        reveal, total = self._reveal, len(self._chips)
        shown = min(total, max(1, (width - _LEFT) // self._pitch))
        first = max(0, min(current - shown // 2, total - shown))
        self._steps = range(first, first + shown)
        seen = list(line((f" seen{' …' * bool(first)}".ljust(_LEFT), "dim")))
        left = list(line(((" candidates" if self._counts else "").ljust(_LEFT), "dim")))
        for step in self._steps:
            runs = self._chips[step]
            if step == current:
                runs = line((text_of(runs), "cursor"))
            seen += line(" " * (self._pitch - 2 - width_of(runs)), *runs, "  ")
            number = self._counts[step] if self._counts else ""
            flags = (
                ("◆" * (step == reveal.knowable), "good"),
                ("▲" * (step == reveal.decoded), "gold"),
            )
            ink = "text" if step <= current else "dim"
            left += line((number.rjust(self._pitch - 2), ink), *flags, " " * (2 - width_of(flags)))
        return [tuple(seen), tuple(left), self._legend()]

    def step_at(self, x: int) -> int | None:
        column = (x - _LEFT) // self._pitch
        return self._steps[column] if 0 <= column < len(self._steps) else None

    def _legend(self) -> Line:
        reveal = self._reveal
        legend = line(f" You guessed at step {reveal.outcome.steps}.  ")
        if reveal.knowable:
            legend += line(("◆", "good"), f" Knowable at step {reveal.knowable}.  ")
        elif reveal.trackers:
            legend += line("Not yet knowable.  ")
        if reveal.decoded:
            legend += line(("▲", "gold"), f" Decoded at step {reveal.decoded}.")
        return legend
