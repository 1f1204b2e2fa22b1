"""Each figure leads to the truth and to nothing else, whatever the secret and the moves."""

import itertools
import operator
import re

import pytest

from blindwalk import Game
from blindwalk.analysis.tracker import Observation
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import draw_node
from blindwalk.kinds.catalog import redraw
from blindwalk.kinds.walk.questions import question
from blindwalk.schemes import scheme_of
from blindwalk.trainer.campaign import find_lesson, lessons
from blindwalk_tui.art.figures import FIGURES
from blindwalk_tui.art.figures.figure import ACROSS, HEIGHT, UPRIGHT, WIDTH, Clues
from blindwalk_tui.art.lines import ASCII, text_of, width_of


def having(*names):
    chosen = [lesson for lesson in lessons() if lesson.figure in names]
    return pytest.mark.parametrize("lesson", chosen, ids=lambda lesson: lesson.id)


def text(figure):
    """What it shows, once it is seen to fit its room and to have an ASCII form."""
    lines = figure.lines()
    assert len(lines) <= HEIGHT
    assert max(map(width_of, lines)) <= WIDTH
    shown = "\n".join(map(text_of, lines))
    assert shown.translate(ASCII).isascii()
    return shown


def figure_of(lesson, puzzle, evidence, typed=""):
    figure = FIGURES[lesson.figure](Clues(scheme_of(puzzle.board), tuple(evidence), typed))
    text(figure)
    return figure


def retries(lesson):
    return [lesson.puzzle, *(redraw(lesson.puzzle, seed) for seed in "abcdef")]


def walks(lesson):
    """(the figure, the true path) once the decoder has its answer. Steering is at random."""
    puzzle, stream = lesson.puzzle, Stream(lesson.id)
    puzzles = retries(lesson)
    if puzzle.mode == "steer":
        starts = (draw_node(puzzle.board, stream) for _ in range(25))
        puzzles = [type(puzzle)(puzzle.board, start, show_map=False, budget=6) for start in starts]
    names = list(map(puzzle.board.move_name, puzzle.board.moves))
    for game in map(Game, puzzles):
        figure = figure_of(lesson, puzzle, game.evidence)
        while not game.last_call:
            game = game.play(stream.choice(names) if puzzle.mode == "steer" else "next")
            figure = figure_of(lesson, puzzle, game.evidence)
        if game.last_call == "decoder":
            yield figure, game.path


def first_lower_end(path):
    return next(min(link) for link in itertools.pairwise(path) if link[0] != link[1])


def settings(figure):
    """The figure after up to four pushes of each control."""
    found = [figure]
    for control in figure.controls:
        for moved in list(found):
            for _ in range(4):
                moved = moved.nudged(control, 1)
                found.append(moved)
    return found


def test_every_figure_is_used_and_stands_in_for_nothing_that_is_needed():
    assert {lesson.figure for lesson in lessons()} == {None, *FIGURES}
    for lesson in lessons():
        if lesson.figure and lesson.puzzle.ask == "node":
            assert not lesson.puzzle.show_map, lesson.id


@having("stripes")
def test_stripes_slid_to_the_walker_cross_there_alone(lesson):
    scheme = lesson.puzzle.decoder
    weights = scheme.weights if scheme.tiles else scheme.lattice.strides
    for figure, path in walks(lesson):
        numbers = [sum(map(operator.mul, node, weights)) for node in path]
        for stripe in figure.stripes:
            told = numbers[stripe.step]
            if not scheme.tiles:
                told = min(told, numbers[stripe.step - 1])
            for _ in range(abs(numbers[-1] - told)):
                figure = figure.nudged(ACROSS, 1 if numbers[-1] > told else -1)
            figure = figure.nudged(UPRIGHT, -1)
        assert figure.crossings == numbers[-1:]
        text(figure)


@having("array")
def test_the_array_leaves_the_row_of_the_first_lower_end(lesson):
    for figure, path in walks(lesson):
        assert "lower end is {},{}.".format(*first_lower_end(path)) in text(figure)
        assert text(figure).count("▸") == 1


@having("curve", "odometer")
def test_just_one_setting_fits_and_it_names_the_first_lower_end(lesson):
    for figure, path in itertools.islice(walks(lesson), 7):
        (fitting,) = (moved for moved in settings(figure) if moved.fits)
        assert f"lower end is {','.join(map(str, first_lower_end(path)))}." in text(fitting)


def test_the_values_alone_do_not_settle_the_wrap():
    figure, _ = next(walks(find_lesson("wrap")))
    assert sum(text(moved).count("✓ P") == 2 for moved in settings(figure)) == 2


@having("turn")
def test_the_ladders_touch_only_where_the_walk_turned(lesson):
    for figure, path in walks(lesson):
        rows = text(figure).split("\n")[:-2]
        touching = [
            (int(rows[-1][column:].split()[0]), int(row[:2]))
            for y, row in enumerate(rows[:-1])
            for column, glyph in enumerate(row)
            if glyph == "•"
            and "━" in row[column - 1 : column + 2]
            and "┃" in rows[y - 1][column : column + 1] + rows[y + 1][column : column + 1]
        ]
        assert touching == [path[-2]]


@having("dial", "levels")
def test_only_the_true_signs_are_all_ticked(lesson):
    for puzzle in retries(lesson)[:4]:
        seen = list(map(Observation, puzzle.colors))
        tried = map("".join, itertools.product("+-", repeat=len(seen)))
        ticked = [
            signs for signs in tried if "✗" not in text(figure_of(lesson, puzzle, seen, signs))
        ]
        assert ticked == [
            "".join("+" if b > a else "-" for a, b in itertools.pairwise(puzzle.walk))
        ]


@having("blocks", "pairs")
def test_the_colors_first_go_round_at_the_answer(lesson):
    for puzzle in retries(lesson):
        figure = figure_of(lesson, puzzle, ()).nudged(UPRIGHT, -1)
        turns = sum(map(int, re.findall(r"(?<!\w)[248](?=─)|(?<=─)[248]", text(figure))))
        while "must copy" in text(figure) or text(figure).count("■") < turns:
            figure = figure.nudged(UPRIGHT, 1)
        assert {(figure.colors,)} == question(puzzle).answers
