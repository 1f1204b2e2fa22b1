import itertools
import math
import re
from collections import Counter

import pytest

from blindwalk import Board, Game, InputError, Puzzle, make_scheme
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.catalog import begin_any, redraw
from blindwalk.kinds.facedown.puzzle import FaceDownPuzzle
from blindwalk.kinds.painting.outline import blanks
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.kinds.plan.puzzle import PlanPuzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.schemes.bounds import counting_bound, lower_bound
from blindwalk.trainer.campaign import every_lesson, find_lesson, lessons, path_of
from tests import reference
from tests.kinds.careful.player import play_carefully
from tests.kinds.facedown.player import play_face_down
from tests.player import guess, play_by_reasoning


def true_answers(puzzle):
    """What a question's answer is, from the walk and from plain search."""
    if puzzle.ask == "signs":
        return {tuple(1 if b > a else -1 for a, b in itertools.pairwise(puzzle.walk))}
    if puzzle.ask == "bound":
        (width, height), t = puzzle.board.lattice.shape, puzzle.decoder.t
        return {(next(k for k in itertools.count() if k**t >= (width // 2) * (height // 2)),)}
    if puzzle.ask == "width":
        (n,) = puzzle.board.lattice.shape
        rule = (len({x // w for x in range(n - 1)}) + w for w in range(1, min(n, 200)))
        return {(min(rule),)}
    if puzzle.ask == "directions":
        allowed = int(re.search(r"[\d,]+", question(puzzle).prompt)[0].replace(",", ""))
        lattice, ts = puzzle.board.lattice, range(1, 5)
        possible = min(t for t in ts if counting_bound(lattice, t) <= allowed)
        done = min(
            t for t in ts if make_scheme("residue", lattice.shape, t).palette.size <= allowed
        )
        return {(possible,)} & {(done,)}
    if puzzle.ask == "growth":
        (width, height), t = puzzle.board.lattice.shape, puzzle.decoder.t
        times = (1, 10, 100, 1000, 10_000)
        colors = {k: make_scheme("residue", (width * k, height), t).palette.size for k in times}
        return {(k,) for k in times if round(colors[k] / colors[1]) == 10}
    if puzzle.ask == "misread":
        # The steps that differ, for each node whose own four colors are just one off.
        seen, (x, y) = question(puzzle).colors, puzzle.walk[0]
        moved = (
            [(u + a - x, v + b - y) for u, v in puzzle.walk] for a, b in reference.nodes((5, 3))
        )
        pairs = (zip(puzzle.board.read(walk), seen, strict=True) for walk in moved)
        wrong = (tuple(n for n, (a, b) in enumerate(pair, 1) if a != b) for pair in pairs)
        return {steps for steps in wrong if len(steps) <= 1}
    if puzzle.ask == "turns":
        links = [(tail, head) for tail, head, _ in puzzle.board.edges()]
        links = set(links) | {link[::-1] for link in links}
        turns = sum(b == c and a[0] != d[0] and a[1] != d[1] for a, b in links for c, d in links)
        return {(next(k for k in itertools.count() if k * (k - 1) >= turns),)}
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
            seen = puzzle.colors[: step + puzzle.board.seen_at_start]
            assert len(reference.ends(edges, seen)) == 1


def lessons_of(kind):
    found = [lesson for lesson in every_lesson() if isinstance(lesson.puzzle, kind)]
    return pytest.mark.parametrize("lesson", found, ids=lambda lesson: lesson.id)


@lessons_of(PaintPuzzle)
def test_every_painting_lesson_can_be_won_and_so_can_its_retry(lesson):
    for puzzle in lesson.puzzle, redraw(lesson.puzzle, "again"):
        painting = begin_any(puzzle)
        # A Fill has an answer only if deduction alone finds it.
        for site in blanks(puzzle.start):
            painting = painting.play(
                f"paint {puzzle.outline.spell(site)} {puzzle.answer[site] + 1}"
            )
        assert painting.outcome.stars == 3


@lessons_of(FaceDownPuzzle)
def test_every_face_down_lesson_is_fair_and_so_is_its_retry(lesson):
    retry = redraw(lesson.puzzle, "again")
    assert retry.end != lesson.puzzle.end
    for puzzle in lesson.puzzle, retry:
        assert play_face_down(begin_any(puzzle)).outcome.stars == 3


@lessons_of(CarefulPuzzle)
def test_every_careful_lesson_is_fair_and_so_is_its_retry(lesson):
    for puzzle in lesson.puzzle, redraw(lesson.puzzle, "again"):
        outcome = play_carefully(begin_any(puzzle)).outcome
        assert (outcome.stars, outcome.steps) == (3, lesson.puzzle.par.steps)


def test_the_main_path_is_short_and_teaches_the_ghosts_early():
    main = [type(lesson.puzzle) for lesson in path_of(lessons()[0])]
    assert len(main) <= 30
    assert {PlanPuzzle, CarefulPuzzle} <= set(main[:12])


@lessons_of(Puzzle)
def test_every_lesson_is_fair_and_so_is_its_retry(lesson):
    assert_fair(lesson.puzzle)
    retry = redraw(lesson.puzzle, "again")
    assert retry.fingerprint != lesson.puzzle.fingerprint
    assert retry.id is None
    if retry.ask in ("bound", "turns", "width", "directions", "growth"):
        assert true_answers(retry) != true_answers(lesson.puzzle)
    else:
        assert retry.board is lesson.puzzle.board
    assert_fair(retry)


def test_the_campaigns_shape():
    assert len({lesson.id for lesson in every_lesson()}) == len(every_lesson())
    for lesson in lessons():
        assert 1 <= len(re.findall(r"[.?](?: |$)", lesson.text)) <= 4, lesson.id
    main = path_of(lessons()[0])
    assert (main[0].id, main[-1].id) == ("first-steps", "lost-in-a-million")
    for lesson in lessons()[len(main) :]:
        earlier = {other.id for other in lessons()[: lessons().index(lesson)]}
        assert set() < set(lesson.chapter.needs) <= earlier, lesson.id


def lessons_before(lesson):
    """Those of its own path, and all that the path needs."""
    path = path_of(lesson)
    found = set(path[: path.index(lesson)])
    for needed in map(find_lesson, lesson.chapter.needs):
        found |= {needed, *lessons_before(needed)}
    return found


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.id)
def test_each_word_is_taught_before_it_is_used_and_a_thing_has_one_name(lesson):
    text = " ".join([lesson.title, lesson.text, *lesson.coach])
    text = re.sub(r"{\w+}", "", text)
    taught = {word for other in (lesson, *lessons_before(lesson)) for word in other.teaches}
    untaught = {word for other in lessons() for word in other.teaches} - taught
    banned = ["edge", "lower side", "dots? fits"]
    assert [w for w in [*untaught, *banned] if re.search(rf"\b{w}(s|ed)?\b", text, re.I)] == []


def test_no_node_is_the_answer_to_more_than_two_lessons_of_the_side_paths():
    # The grounds' lessons were released on the main path, and keep their secrets.
    sides = [lesson for lesson in lessons() if lesson.chapter.path == "side"]
    puzzles = [lesson.puzzle for lesson in sides if lesson.chapter.title != "Open ground"]
    answers = Counter(puzzle.end for puzzle in puzzles if isinstance(puzzle, FaceDownPuzzle))
    walks = [puzzle for puzzle in puzzles if isinstance(puzzle, Puzzle) and puzzle.ask == "node"]
    answers.update(play_by_reasoning(puzzle).guess for puzzle in walks)
    assert [node for node, uses in answers.items() if uses > 2] == []


def test_the_start_that_all_four_ways_suggests_can_be_finished():
    outline = find_lesson("all-four-ways").puzzle.outline
    suggested = {"+x": [0], "+y": [1]}
    moves = [outline.lattice.move_name(outline.lattice.direction(*site)) for site in outline.sites]
    paints = itertools.product(*(suggested.get(move, range(3)) for move in moves))
    assert any(outline.twins(paint) is None for paint in paints)


def test_the_first_grid_takes_no_star_for_a_skill_not_yet_taught():
    puzzle = find_lesson("grid").puzzle
    for first, second in itertools.product(range(4), repeat=2):
        game = Game(puzzle).replay(map(puzzle.board.move_name, (first, second)))
        if game.path[-1] != puzzle.start:
            assert game.play(guess(game.path[-1])).outcome.stars == 3


@pytest.mark.parametrize("name", ["any-two-columns", "digit-gaps", "wrap", "slide", "pacing"])
def test_a_retry_keeps_the_moves_that_its_lesson_speaks_of(name):
    def moves(puzzle):
        return [puzzle.board.lattice.direction(*edge) for edge in itertools.pairwise(puzzle.walk)]

    puzzle = find_lesson(name).puzzle
    assert all(moves(redraw(puzzle, seed)) == moves(puzzle) for seed in "abcdef")


def test_a_side_path_says_what_it_bought_in_the_librarys_figures():
    for chapter in {lesson.chapter for lesson in lessons()}:
        if chapter.path != "side":
            continue
        true = set()
        for rule in chapter.compare:
            scheme = rule.make()
            true.add(scheme.palette.size)
            if scheme.locates:
                true.add(counting_bound(scheme.lattice, scheme.t, scheme.tiles))
                true.add(math.ceil(lower_bound(rule.shape, scheme.t)))
        figures = re.findall(r"\b\d[\d,]*\d\b", chapter.bought)
        assert set() < {int(figure.replace(",", "")) for figure in figures} <= true, chapter.title


def test_the_finale_is_lost_by_pairing_the_first_steps_of_each_direction():
    puzzle = find_lesson("lost-in-a-million").puzzle
    first = {}
    for color, link in zip(puzzle.colors, itertools.pairwise(puzzle.walk), strict=True):
        first.setdefault(color // 32, (color % 32, min(link)))
    for axis in range(2):
        (quotient, out), (remainder, back) = first[2 * axis], first[2 * axis + 1]
        assert 32 * quotient + remainder not in (out[axis], back[axis])


@pytest.mark.parametrize(
    ("ask", "scheme", "t", "cause"),
    [
        ("width", "color2", 4, "needs a corridor"),
        ("growth", "corner", 2, "needs a directed scheme"),
        ("misread", "residue", 2, "needs the scheme colord"),
        ("misread", "colord", 1, "needs 3 or more steps"),
        ("directions", "residue", 1, "does not show"),
        ("directions", "residue", 4, "does not show"),
    ],
)
def test_a_question_about_colors_is_refused_where_it_has_no_answer(ask, scheme, t, cause):
    board = Board(make_scheme(scheme, (1000, 1000), t))
    with pytest.raises(InputError, match=cause):
        question(Puzzle(board, walk=[(0, 0), (1, 0)], ask=ask))


def test_one_number_may_be_typed_as_the_lessons_write_it():
    exercise = question(find_lesson("the-theorem").puzzle)
    assert exercise.is_right("1,000")
    with pytest.raises(InputError, match="you gave 2"):
        exercise.is_right("10,00")
