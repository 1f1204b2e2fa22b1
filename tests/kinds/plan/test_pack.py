import pytest

from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.trainer.campaign import lessons
from tests.kinds.ghosts import reference
from tests.kinds.plan.ideas import IDEAS, Story

PLANS = [lesson for lesson in lessons() if isinstance(lesson.puzzle, PlanPuzzle)]
PACK = [lesson for lesson in PLANS if lesson.chapter.path == "pack"]


def story_of(puzzle):
    return Story(puzzle.board, puzzle.starts, puzzle.best.moves)


@pytest.mark.parametrize("lesson", PLANS, ids=lambda lesson: lesson.id)
def test_a_board_has_one_shortest_plan_which_shows_its_idea(lesson):
    puzzle = lesson.puzzle
    assert reference.plans(puzzle.board, puzzle.starts, 10) == [puzzle.best.moves]
    reference.assert_one_floor(puzzle.board)
    story = story_of(puzzle)
    assert [name for name in lesson.fields.get("ideas", ()) if not IDEAS[name](story)] == []


def test_the_pack_starts_with_one_move_and_no_idea_comes_for_free():
    assert (len(PACK) >= 30, PACK[0].puzzle.par.steps) == (True, 1)
    assert len({tuple(lesson.fields["ideas"]) for lesson in PACK}) == len(PACK)
    assert {name for lesson in PACK for name in lesson.fields["ideas"]} == set(IDEAS)
    stories = [story_of(lesson.puzzle) for lesson in PACK]
    assert [name for name, holds in IDEAS.items() if all(map(holds, stories))] == []
