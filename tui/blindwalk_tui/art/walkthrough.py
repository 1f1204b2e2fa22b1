"""A walkthrough in words: the question to work on, and the results so far."""

import itertools

from blindwalk.game.walkthrough import Walkthrough
from blindwalk_tui.art.lines import Line, shorten, wrap


def walkthrough_words(guide: Walkthrough, width: int) -> list[Line]:
    """The question to work on, and what leads up to it."""
    if guide.question is None:
        return wrap("The walkthrough is done. Put its results together, and guess.", width, "good")
    # What was only read off since the last question leads into this one.
    readings = itertools.takewhile(lambda step: not step.question, reversed(guide.done))
    lead = [row for step in list(readings)[::-1] for row in wrap(step.text, width, "dim")]
    miss = wrap(f"Not {shorten(guide.wrong, 20)}. Try again.", width, "bad") if guide.wrong else []
    if guide.incomplete:
        miss = wrap(f"{guide.incomplete.capitalize()}.", width, "title")
    return miss + lead + wrap(guide.question, width, "gold")


def worked_lines(walkthrough: Walkthrough | None, width: int) -> list[Line]:
    """The result of each question that has been answered, ticked."""
    done = [step for step in walkthrough.done if step.question] if walkthrough else []
    return [row for step in done for row in wrap(f"✓ {step.result}", width, "good", 2)]
