import itertools
import re

import pytest

from blindwalk.game.questions import question
from blindwalk.trainer.campaign import find_lesson, lessons
from blindwalk.trainer.redraw import redraw
from tests import reference
from tests.player import play_by_reasoning


def true_answers(puzzle):
    """What a question's answer is, from the walk and from plain search."""
    if puzzle.ask == "signs":
        return {tuple(1 if b > a else -1 for a, b in itertools.pairwise(puzzle.walk))}
    if puzzle.ask == "bound":
        (width, height), t = puzzle.board.lattice.shape, puzzle.decoder.t
        return {(next(k for k in itertools.count() if k**t >= (width // 2) * (height // 2)),)}
    ends = reference.ends(reference.arcs(puzzle.board), puzzle.colors)
    return {
        "known": {(len(ends) == 1,)},
        "count": {(len(ends),)},
        "twin": ends - {puzzle.walk[-1]},
    }[puzzle.ask]


def assert_fair(puzzle):
    if puzzle.ask != "node":
        exercise = question(puzzle)
        assert exercise.answers == true_answers(puzzle)
        assert exercise.is_right(exercise.answer_text)
        assert all(puzzle.board.read(walk) == puzzle.colors for walk in exercise.walks)
        return
    assert play_by_reasoning(puzzle).outcome.stars == 3
    if puzzle.mode == "follow" and puzzle.show_map:
        edges = reference.arcs(puzzle.board)
        for step in range(puzzle.par.steps, len(puzzle.walk)):
            assert len(reference.ends(edges, puzzle.colors[:step])) == 1


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.id)
def test_every_lesson_is_fair_and_so_is_its_retry(lesson):
    assert_fair(lesson.puzzle)
    retry = redraw(lesson.puzzle, "again")
    assert retry.fingerprint != lesson.puzzle.fingerprint
    assert retry.id is None
    if retry.ask == "bound":
        assert true_answers(retry) != true_answers(lesson.puzzle)
    else:
        assert retry.board is lesson.puzzle.board
    assert_fair(retry)


def test_the_campaigns_shape():
    assert len({lesson.id for lesson in lessons()}) == len(lessons()) >= 40
    for lesson in lessons():
        assert 2 <= len(re.findall(r"[.?](?: |$)", lesson.text)) <= 3, lesson.id
    asks = {lesson.chapter: set() for lesson in lessons()}
    for lesson in lessons():
        asks[lesson.chapter].add(lesson.puzzle.ask)
    assert "node" not in asks["Signs"] | asks["Twin walks"]


@pytest.mark.parametrize("name", ["any-two-columns", "digit-gaps", "borrow", "pacing"])
def test_a_retry_keeps_the_moves_that_its_lesson_speaks_of(name):
    def moves(puzzle):
        return [puzzle.board.lattice.direction(*edge) for edge in itertools.pairwise(puzzle.walk)]

    puzzle = find_lesson(name).puzzle
    assert all(moves(redraw(puzzle, seed)) == moves(puzzle) for seed in "abcdef")
