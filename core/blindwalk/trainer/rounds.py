"""Drills in rounds: a fixed number of questions, each worth its level."""

from collections import defaultdict
from collections.abc import Iterable

from msgspec import Struct, structs

from blindwalk.game.exercise import Answering, QuestionView
from blindwalk.game.outcome import Outcome
from blindwalk.lattice.notation import count
from blindwalk.trainer.coach import Standing
from blindwalk.trainer.drills import DRILLS, MAX_LEVEL, drill

ROUND_LENGTH = 8
MIXED = "mixed"
CHOICES = (MIXED, *DRILLS)
_LEVELS = {str(level): level for level in range(1, MAX_LEVEL + 1)}


class Answered(Struct, frozen=True):
    """A question of a round: its level, and the skill's level afterward."""

    skill: str
    level: int
    right: bool
    next_level: int

    @property
    def points(self) -> int:
        """What it adds to the score."""
        return self.level if self.right else 0


class Scorecard(Struct, frozen=True):
    """A round so far. `choice` is a skill or MIXED, and `to_beat` its best score before this one.

    The `token` tells this round's stored results from those of any other.
    """

    choice: str
    token: str
    to_beat: int | None = None
    answers: tuple[Answered, ...] = ()

    @property
    def score(self) -> int:
        """The points so far."""
        return sum(answer.points for answer in self.answers)

    @property
    def title(self) -> str:
        """The skill's, or Mixed."""
        return "Mixed" if self.choice == MIXED else DRILLS[self.choice].title

    @property
    def is_over(self) -> bool:
        """Whether every question has been answered."""
        return len(self.answers) >= ROUND_LENGTH

    def result_name(self, level: int) -> str:
        """The name to store a question's result under, which `best_scores` and `recalled` read."""
        return f"{self.choice} {self.token} {level}"

    def recalled(self, results: Iterable[tuple[str, str, bool]]) -> "Scorecard":
        """With its answers, from every stored question's name, skill and verdict, oldest first."""
        table, answers = dict.fromkeys(DRILLS, Standing()), []
        for name, skill, right in results:
            if skill in table:
                table[skill] = table[skill].after(right)
                if name.split()[:2] == [self.choice, self.token] and (level := _level_in(name)):
                    answers.append(Answered(skill, level, right, table[skill].level))
        return structs.replace(self, answers=tuple(answers))


def best_scores(results: Iterable[tuple[str, bool]]) -> dict[str, int]:
    """The best finished round of each choice, from each question's stored name and its verdict."""
    rounds = defaultdict(list)
    for name, right in results:
        if level := _level_in(name):
            choice, token, _ = name.split()
            rounds[choice, token].append(level if right else 0)
    best: dict[str, int] = {}
    for (choice, _), points in rounds.items():
        # A round that went on in two windows has more answers than questions.
        if len(points) >= ROUND_LENGTH:
            best[choice] = max(best.get(choice, 0), sum(points[:ROUND_LENGTH]))
    return best


def _level_in(result_name: str) -> int | None:
    words = result_name.split()
    return _LEVELS.get(words[2]) if len(words) == 3 else None


class DrillView(QuestionView, frozen=True):
    """A question, and the round that it is part of."""

    scorecard: Scorecard


class Drilling(Struct, frozen=True):
    """Answering one question of a round. `earlier` and `standing` are as they were before it."""

    question: Answering
    earlier: Scorecard
    standing: Standing

    @classmethod
    def begin(cls, earlier: Scorecard, skill: str, standing: Standing) -> "Drilling":
        """The round's next question, of this skill."""
        exercise = drill(skill, standing.level, f"{earlier.token} {len(earlier.answers)}")
        title = f"{DRILLS[skill].title}, level {standing.level}"
        return cls(Answering(exercise, skill, title), earlier, standing)

    @property
    def skill(self) -> str:
        """The skill that is asked."""
        return self.question.skill

    @property
    def moves(self) -> tuple[str, ...]:
        """The answer, once it is given."""
        return self.question.moves

    @property
    def outcome(self) -> Outcome | None:
        """The result of this question alone, or None until it is answered."""
        return self.question.outcome

    @property
    def scorecard(self) -> Scorecard:
        """The round, with this question once it is answered."""
        if self.outcome is None:
            return self.earlier
        right = self.outcome.right
        answer = Answered(self.skill, self.standing.level, right, self.standing.after(right).level)
        return structs.replace(self.earlier, answers=(*self.earlier.answers, answer))

    @property
    def view(self) -> DrillView:
        """The question and the round so far. Under an answer it says what that earned."""
        question, card = self.question, self.scorecard
        news = _news(card.answers[-1]) if self.outcome else ""
        return DrillView(
            question.title, news, question.exercise, question.given, self.outcome, card
        )

    def play(self, move: str) -> "Drilling":
        """The state after the answer. Text that is no whole answer raises InputError."""
        return structs.replace(self, question=self.question.play(move))

    def unrated(self) -> "Drilling":
        """The same question, for no stars."""
        return structs.replace(self, question=self.question.unrated())


def _news(answer: Answered) -> str:
    title = DRILLS[answer.skill].title
    earned = f"{count(answer.points, 'point')}."
    if answer.next_level > answer.level:
        return f"{earned} Two right in a row: {title} goes up to level {answer.next_level}."
    if answer.next_level < answer.level:
        return f"No points. {title} goes down to level {answer.next_level}."
    return earned if answer.right else "No points."
