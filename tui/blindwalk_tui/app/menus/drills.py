"""The drills: choosing one, a question with the round's progress, and the score at the end."""

from collections.abc import Iterable, Mapping, Sequence

from textual.geometry import Region
from textual.widget import Widget

from blindwalk.trainer.drills import DRILLS, MAX_LEVEL
from blindwalk.trainer.rounds import ROUND_LENGTH, Answered, DrillView, Scorecard
from blindwalk_tui.art.lines import Line, Run, line, wrap
from blindwalk_tui.midend.drills import Drill, DrillEntry
from blindwalk_tui.midend.requests import Menu, Request
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import MenuPage, Row
from blindwalk_tui.screens.page import Handlers, title_row
from blindwalk_tui.screens.question import QuestionPage
from blindwalk_tui.screens.widgets.panel import Panel

_LIST_WIDTH = 76
_NOTE_ROWS = 5
_SCORE_WIDTH = 52
_RULES = (
    f"A round is {ROUND_LENGTH} questions, and a right answer scores its level, 1 to {MAX_LEVEL}."
)


class DrillMenuPage(MenuPage):
    """Each drill, with its level and best score."""

    place = "campaign"

    def __init__(self, look: Look, entries: Sequence[DrillEntry]) -> None:
        super().__init__(look)
        self._entries, self._about = entries, Panel(look, "about")

    def parts(self) -> Iterable[Widget]:
        """The list of drills, and a note on one."""
        return self.choices, self._about

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The list over the note, in the middle."""
        left, rows = (body.width - _LIST_WIDTH) // 2, len(self._entries) + 1
        top = body.y + (body.height - rows - 1 - _NOTE_ROWS) // 2
        return {
            self.choices: Region(left, top, _LIST_WIDTH, rows),
            self._about: Region(left + 2, top + rows + 1, _LIST_WIDTH - 2, _NOTE_ROWS),
        }

    def title_line(self, width: int) -> Line:
        """The title row, which names the screen."""
        return title_row("Drills", width)

    def rows(self) -> Sequence[Row]:
        """The columns' headings, and then each drill."""
        heading = line((f"{'level  best':>{_LIST_WIDTH - 3}}", "dim"))
        return [(heading, None), *((_entry_line(entry), entry) for entry in self._entries)]

    def draw(self) -> None:
        """The list, how a round is scored, and the highlighted drill's note."""
        super().draw()
        width = self.width_of(self._about)
        lines = wrap(_RULES, width, "dim")
        if isinstance(entry := self.highlighted, DrillEntry):
            lines += [(), *wrap(entry.note, width)]
        self._about.show(lines)

    def choose(self, value: object) -> None:
        """Start a round of that drill, or go on with one."""
        assert isinstance(value, DrillEntry)
        self.post_message(messages.Open(Drill(value.choice)))


class DrillPage(QuestionPage):
    """A question, under a title that keeps the score."""

    def title_line(self, width: int) -> Line:
        """The title row, with the question's number, a tick for each answer, and the score."""
        view = self.view
        assert isinstance(view, DrillView)
        card = view.scorecard
        number = len(card.answers) if view.outcome else len(card.answers) + 1
        ticks = [_tick(answer) for answer in card.answers]
        ticks += [(". ", "dim") for _ in range(len(ticks), ROUND_LENGTH)]
        best = "" if card.to_beat is None else f"  best {card.to_beat}"
        progress = line(
            f"{number} of {ROUND_LENGTH}  ", *ticks, (f" score {card.score}", "gold"), (best, "dim")
        )
        return self.titled(view.title, width, progress)

    def handlers(self) -> Handlers:
        """The question's keys, with back leading to the list of drills."""
        return super().handlers() | {"back": lambda: self.post_message(messages.Open(Menu.DRILLS))}

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels, in which back names the drills."""
        return super().footer_labels() | {"back": "drills"}


class ScorePage(MenuPage):
    """How a round went, and where to go from it."""

    place = "home"

    def __init__(self, look: Look, card: Scorecard) -> None:
        super().__init__(look)
        self._card, self._summary = card, Panel(look, "summary")

    def parts(self) -> Iterable[Widget]:
        """The round's summary, and the ways on."""
        return self._summary, self.choices

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The summary over the list, in the middle."""
        above, below = len(_summary_lines(self._card)) + 1, len(self.rows())
        left, top = (body.width - _SCORE_WIDTH) // 2, body.y + (body.height - above - below) // 2
        return {
            self._summary: Region(left + 2, top, _SCORE_WIDTH - 2, above),
            self.choices: Region(left, top + above, _SCORE_WIDTH, below),
        }

    def title_line(self, width: int) -> Line:
        """The title row, which names the drill that is over."""
        return title_row(f"{self._card.title}: the round is over", width)

    def rows(self) -> Sequence[Row]:
        """Another round, another drill, or home."""
        return [
            (line("  Another round"), Drill(self._card.choice)),
            (line("  Choose a drill"), Menu.DRILLS),
            (line("  Home"), Menu.HOME),
        ]

    def draw(self) -> None:
        """The list, and the score with a line for each answer."""
        super().draw()
        self._summary.show(_summary_lines(self._card))

    def choose(self, value: object) -> None:
        """Go where the row leads."""
        assert isinstance(value, Menu | Request)
        self.post_message(messages.Open(value))


def _entry_line(entry: DrillEntry) -> Line:
    best = "" if entry.best is None else entry.best
    return line(
        (f"  {entry.title:<16}", "text" if entry.reached else "dim"),
        (f"{entry.about:<36}{'' if entry.reached else 'not met':<8}", "dim"),
        f"{entry.level or '':>5}",
        (f"{best:>6}", "gold"),
    )


def _tick(answer: Answered) -> Run:
    return ("✓ ", "good") if answer.right else ("✗ ", "bad")


def _summary_lines(card: Scorecard) -> list[Line]:
    right = sum(answer.right for answer in card.answers)
    if card.to_beat is None:
        standing = line("Your first round, and the score to beat.")
    elif card.score > card.to_beat:
        standing = line((f"A new best! The old one was {card.to_beat}.", "good"))
    else:
        standing = line(f"Your best is {card.to_beat}.")
    score = line((f"Score {card.score}", "gold"), f", with {right} of {ROUND_LENGTH} right")
    return [score, standing, (), *map(_answer_line, card.answers)]


def _answer_line(answer: Answered) -> Line:
    change: Run = "", "text"
    if answer.next_level > answer.level:
        change = f"up to level {answer.next_level}", "good"
    elif answer.next_level < answer.level:
        change = f"down to level {answer.next_level}", "dim"
    return line(
        _tick(answer),
        f"{DRILLS[answer.skill].title:<16}",
        (f"level {answer.level}  ", "dim"),
        (f"{f'+{answer.points}' if answer.right else '':<5}", "gold"),
        change,
    )
