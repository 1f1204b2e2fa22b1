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


def having(*names, ask=None):
    chosen = [lesson for lesson in lessons() if lesson.figure in names]
    chosen = [lesson for lesson in chosen if ask in (None, lesson.puzzle.ask)]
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
def test_the_lit_row_that_the_array_asks_for_is_that_of_the_first_lower_end(lesson):
    for figure, path in walks(lesson):
        value, column = map(int, re.search(r"has (\d) in column (\d)", text(figure)).groups())
        lit = (run for row in figure.lines()[1:13] for run in row if run[1] != "faint")
        rows = re.findall(r"(\d),(\d)((?: +\d\b(?!,))+)", "".join(shown for shown, _ in lit))
        found = [
            (int(x), int(y)) for x, y, values in rows if int(values.split()[column - 1]) == value
        ]
        assert len(rows) > 1
        assert found == [first_lower_end(path)]


@having("curve", "odometer", ask="node")
def test_just_one_setting_fits_and_it_names_the_first_lower_end(lesson):
    for figure, path in itertools.islice(walks(lesson), 7):
        (fitting,) = (moved for moved in settings(figure) if moved.fits)
        assert f"lower end is {','.join(map(str, first_lower_end(path)))}." in text(fitting)


@having("curve", ask="misread")
def test_just_one_line_meets_three_points_and_it_leaves_out_the_liar(lesson):
    liars = set()
    for puzzle in retries(lesson):
        exercise = question(puzzle)
        figure = figure_of(lesson, puzzle, map(Observation, exercise.colors))
        (fitting,) = (moved for moved in settings(figure) if text(moved).count("[■]") >= 3)
        assert [moved for moved in settings(figure) if moved.fits] == [fitting]
        assert re.findall(r"#(\d)", text(fitting)) == [exercise.answer_text]
        assert "lower end is {},{}.".format(*puzzle.walk[0]) in text(fitting)
        liars.add(exercise.answer_text)
    assert len(liars) > 2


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


@having("dial")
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
        while "no sequence left" in text(figure) or text(figure).count("■") < turns:
            figure = figure.nudged(UPRIGHT, 1)
        assert {(figure.colors,)} == question(puzzle).answers


@having("fold")
def test_the_lit_row_and_column_cross_at_the_lower_end(lesson):
    for figure, path in walks(lesson):
        cells = [ink for row in figure.lines()[3:13] for shown, ink in row for _ in shown.split()]
        assert [(x,) for x, ink in enumerate(cells) if ink == "alert"] == [min(path[-2:])]


@having("refold")
def test_the_square_is_the_one_best_fold(lesson):
    figure, colors = figure_of(lesson, lesson.puzzle, ()), {}
    for _ in range(12):
        shown = text(figure)
        assert f"= {shown.count('→') + shown.count('←')} colors" in shown
        colors[shown.count("←")] = shown.count("→") + shown.count("←")
        figure = figure.nudged(ACROSS, -1)
    assert [width for width in colors if colors[width] <= 12] == [6]


@having("route")
def test_the_route_shows_every_step_and_ends_where_the_walk_does(lesson):
    for figure, path in walks(lesson):
        rows = text(figure).split("\n")
        numbers = re.findall(r"(\d+)[→↑←↓]", text(figure))
        assert sorted(map(int, numbers)) == list(range(1, len(path)))
        start, end = (
            next((row.index(glyph), -y) for y, row in enumerate(rows) if glyph in row)
            for glyph in "○@"
        )
        drawn = (end[0] - start[0]) / 9, (end[1] - start[1]) / 3
        assert drawn == tuple(map(operator.sub, path[-1], path[0]))


def charted(figure):
    """(needed, enough) for each t on show."""
    rows = re.findall(r"t = \d \S+ +(\d+) +(\d+)", text(figure).replace(",", ""))
    return [tuple(map(int, row)) for row in rows]


def test_raising_t_brings_down_the_colors_for_a_million_nodes():
    lesson = find_lesson("raise-t")
    charts = list(map(charted, settings(figure_of(lesson, lesson.puzzle, ()))))
    assert list(map(len, charts)) == [1, 2, 3, 4, 4]
    assert charts[-1] == [(250_000, 4_000_000), (500, 4011), (63, 405), (23, 127)]


@having("growth")
def test_what_is_enough_stays_a_fixed_multiple_of_what_is_needed(lesson):
    for puzzle in retries(lesson)[:3]:
        charts = list(map(charted, settings(figure_of(lesson, puzzle, ()))))
        for rows in zip(*charts, strict=True):
            ratios = [enough / needed for needed, enough in rows]
            assert max(ratios) < 1.05 * min(ratios)
            assert rows[-1][0] > 9 * rows[0][0]
