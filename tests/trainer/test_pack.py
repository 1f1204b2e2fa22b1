import pytest

from blindwalk import Puzzle
from blindwalk.kinds.walk.generator.grading import grade
from blindwalk.trainer.campaign import find_lesson, lessons
from tests import reference
from tests.trainer.ideas import IDEAS, Ground

PACK = [lesson for lesson in lessons() if lesson.chapter.path == "pack"]
PACK = [lesson for lesson in PACK if isinstance(lesson.puzzle, Puzzle)]


def sure_plays(puzzle):
    board = puzzle.board
    units = reference.units(board.lattice.d, board.lattice.kind)
    ground = Ground(reference.moves(board), reference.openings(board), units)
    return ground, list(ground.sure_plays(puzzle.start, puzzle.par.steps))


@pytest.mark.parametrize("lesson", PACK, ids=lambda lesson: lesson.id)
def test_a_board_needs_its_idea_and_the_whole_of_par(lesson):
    puzzle = lesson.puzzle
    assert (puzzle.par.steps, puzzle.par.exact) == (reference.best_par(puzzle.board), True)
    ground, plays = sure_plays(puzzle)
    assert {len(play) for play in plays} == {puzzle.par.steps}
    assert lesson.fields["ideas"]
    for name in lesson.fields["ideas"]:
        assert all(IDEAS[name](ground, play) for play in plays), name


def test_every_idea_is_used_and_none_comes_for_free():
    assert {name for lesson in PACK for name in lesson.fields["ideas"]} == set(IDEAS)
    plain = [sure_plays(find_lesson(name).puzzle) for name in ("up-and-down", "two-colors", "maze")]
    for name, holds in IDEAS.items():
        assert not all(holds(ground, play) for ground, plays in plain for play in plays), name


def test_the_pack_is_hard_and_has_every_ground():
    boards = [lesson.puzzle.board for lesson in PACK]
    assert sum(grade(lesson.puzzle).difficulty in ("hard", "expert") for lesson in PACK) >= 24
    assert len({(board.lattice.kind, board.tiles) for board in boards}) == 6
    assert any(board.portals for board in boards)
    assert any(board.directed for board in boards)


def test_the_portals_stay_where_they_are():
    """The lessons' pins leave portals out."""
    pins = {
        "worth-a-bump": "d26844d6ccd6",
        "leap-in-the-dark": "233e8189dd96",
        "there-and-elsewhere": "0486d20d5b6f",
        "two-rooms": "18f59cf5e6af",
        "hive": "8c0b512f7767",
    }
    assert {name: find_lesson(name).puzzle.fingerprint[:12] for name in pins} == pins
