import statistics
import time
from dataclasses import dataclass


@dataclass
class Row:
    """`at_most` bounds ours / theirs. Below 1, a time is shown as so many times faster."""

    what: str
    ours: float
    theirs: float
    at_most: float
    unit: str = "ms"

    @property
    def met(self):
        return self.ours <= self.at_most * self.theirs

    def __str__(self):
        scale = 1000 if self.unit == "ms" else 1
        ratio, target = f"{self.ours / self.theirs:.2f}×", f"at most {self.at_most:g}×"
        if self.at_most < 1 and self.unit == "ms":
            ratio, target = (
                f"{self.theirs / self.ours:.1f}× faster",
                f"at least {1 / self.at_most:g}×",
            )
        ours, theirs = (
            f"{float(f'{x * scale:.3g}'):g} {self.unit}" for x in (self.ours, self.theirs)
        )
        cells = self.what, ours, theirs, ratio, target, "met" if self.met else "MISSED"
        return f"| {' | '.join(cells)} |"


@dataclass
class Share:
    """A row for how often something happens, which is to be `under` a share of the time."""

    what: str
    ours: float
    theirs: float
    under: float

    @property
    def met(self):
        return self.ours < self.under

    def __str__(self):
        shares = f"{self.ours:.1%} | {self.theirs:.1%} | | under {self.under:.0%}"
        return f"| {self.what} | {shares} | {'met' if self.met else 'MISSED'} |"


def seconds(work):
    def timed():
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return timed


def medians(*measures, rounds):
    """The measures take turns, so that a busy spell on the machine falls on all alike."""
    samples = [[measure() for measure in measures] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*samples, strict=True)]
