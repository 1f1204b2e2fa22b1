import itertools
import re
from datetime import date, timedelta

import pytest

from blindwalk import InputError
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.game.exercise import Answering
from blindwalk.game.walkthrough import Walkthrough
from blindwalk.schemes.decoding import Step
from blindwalk.trainer.coach import next_skill, standings
from blindwalk.trainer.daily import Finish, best_streak, daily_puzzle, share_text, streak
from blindwalk.trainer.drills import SKILLS, drill
from tests import reference
from tests.player import play_by_reasoning

LEVELS = range(1, 6)


def numbers(text):
    return list(map(int, re.findall(r"\d+", text)))


def sights(ways, node, moves):
    for move in moves:
        node, seen = ways.get((node, move), (node, "bump"))
        yield seen


def best_moves(exercise):
    ways = reference.moves(exercise.board)
    seen = [[tuple(sights(ways, node, [m])) for node in exercise.candidates] for m in range(4)]
    worst = [max(map(some.count, some)) for some in seen]
    return {(move,) for move in range(4) if worst[move] == min(worst)}


def telling_plans(exercise):
    ways, (size, steps) = reference.moves(exercise.board), numbers(exercise.prompt)
    plans = itertools.product(range(4), repeat=steps)
    nodes = exercise.candidates
    return {p for p in plans if len({tuple(sights(ways, node, p)) for node in nodes}) == size}


def ends_of_the_walk(exercise):
    board, ways = exercise.board, reference.moves(exercise.board)
    first = re.search(r"start on (\w)", exercise.prompt)
    nodes = reference.openings(board)[first and "ABCD".index(first[1])]
    for arrow, letter in re.findall(r"(\S) shows (\w)", exercise.prompt):
        steps = [ways.get((node, board.arrows.index(arrow)), (node, None)) for node in nodes]
        nodes = {head for head, color in steps if color == "ABCD".index(letter)}
    return nodes


def touching(exercise, blank_as=None):
    """The pair of colors on each link."""
    board = exercise.board
    shape = board.lattice.shape
    name = lambda n: blank_as if n == exercise.blank else board.palette.name(board.tile(n))  # noqa: E731
    links = [walk for walk in reference.walks(shape, 1) if walk[0] < walk[1]]
    return [frozenset(map(name, link)) for link in links]


def colors_that_fit(exercise):
    tried = {
        color: touching(exercise, color) for color in range(1, numbers(exercise.prompt)[1] + 1)
    }
    return {
        (color,)
        for color, pairs in tried.items()
        if len(set(pairs)) == len(pairs) and min(map(len, pairs)) == 2
    }


def pairs_that_repeat(exercise):
    pairs, (walk, twin) = touching(exercise), exercise.walks
    assert exercise.board.read(walk) == exercise.board.read(twin)
    assert walk[-1] != twin[-1]
    return {both for p in pairs if pairs.count(p) > 1 for both in itertools.permutations(p)}


ON_THE_MAP = {
    "split": best_moves,
    "plan": telling_plans,
    "locate": ends_of_the_walk,
    "blank": colors_that_fit,
    "clash": pairs_that_repeat,
}


def solve_from_the_prompt(skill, level, exercise):
    """Every answer that fits what the player is told, by trying them all."""
    if skill in ON_THE_MAP:
        return ON_THE_MAP[skill](exercise)
    told, side = numbers(exercise.prompt), [9, 16, 25, 100, 1000][level - 1]
    s = next(s for s in itertools.count() if s * s >= side)
    if skill == "trace":
        return {tuple([0, 2, 1, 3][color // s] for color in told)}
    if skill == "pair":
        place = (lambda x: (x, 0)) if "is x now" in exercise.prompt else (lambda y: (0, y))
        hops = [(place(a), place(b)) for x in range(side - 1) for a, b in ((x, x + 1), (x + 1, x))]
        reads = {
            a + b: [reference.paper_color("color2", (side, side), 4, *e) for e in ((a, b), (b, a))]
            for a, b in hops
        }
        return {(sum(hop[:2]),) for hop, colors in reads.items() if colors == told}
    if skill == "remainders":
        facts = list(zip(told[1::2], told[2::2], strict=True))
        return {(n,) for n in range(told[0]) if all(n % m == r for m, r in facts)}
    if skill == "polynomial":
        sigma = numbers(exercise.prompt.split("mod")[1])[0]
        points = [
            tuple(map(int, pair)) for pair in re.findall(r"P\((\d)\) = (\d+)", exercise.prompt)
        ]
        rows = itertools.product(range(sigma), repeat=len(points))
        value = lambda row, j: sum(a * j**k for k, a in enumerate(row[::-1])) % sigma  # noqa: E731
        return {row for row in rows if all(value(row, j) == v for j, v in points)}
    if skill == "signs":
        found = set()
        for start, signs in itertools.product(
            range(3), itertools.product((1, -1), repeat=len(told))
        ):
            heights = list(itertools.accumulate(signs, initial=start))
            found |= {signs} if [min(p) % 3 for p in itertools.pairwise(heights)] == told else set()
        return found
    return {(len(reference.ends(reference.arcs(exercise.board), exercise.colors)) == 1,)}


@pytest.mark.parametrize(("skill", "level"), list(itertools.product(SKILLS, LEVELS)))
def test_a_drill_has_exactly_the_answer_that_its_prompt_allows(skill, level):
    for seed in "abc":
        exercise = drill(skill, level, seed)
        assert exercise.answers == solve_from_the_prompt(skill, level, exercise)
        assert exercise.is_right(exercise.answer_text)
        assert exercise.solution
    with pytest.raises(InputError, match="cannot read"):
        exercise.is_right("what?")


@pytest.mark.parametrize(
    ("skill", "typed", "wanted"),
    [
        ("polynomial", "1", "2 numbers"),
        ("remainders", "1,2", "1 number"),
        ("locate", "1", "2 numbers"),
        ("signs", "++", "3 signs"),
        ("trace", "r", "3 moves"),
    ],
)
def test_an_incomplete_answer_is_asked_again(skill, typed, wanted):
    with pytest.raises(InputError, match=f"the answer is {wanted}, "):
        Answering(drill(skill, 1, "a"), skill, "").play(f"answer {typed}")


def test_the_walkthrough_asks_again_and_still_takes_the_move():
    guide = Walkthrough.of((Step("unrank", "", "Which node?", "", (4, 2), {}),))
    short, wrong = guide.enter("4"), guide.enter("4").enter("4,3")
    assert (short.wrong, short.question) == ("", guide.question)
    assert "2 numbers" in short.incomplete
    assert (wrong.wrong, wrong.incomplete) == ("4,3", "")
    assert short.enter("4,2").question is None


def test_known_is_yes_and_no_alike():
    assert 12 <= sum(drill("known", 2, str(seed)).answer_text == "yes" for seed in range(40)) <= 28


def test_the_level_follows_the_player():
    assert standings([("pair", True)] * 4)["pair"].level == 3
    assert standings([("pair", True)] * 4 + [("pair", False)])["pair"].level == 2
    assert standings([("pair", True)] * 40)["pair"].level == 5
    assert standings([("pair", False)] * 3)["pair"].level == 1


def test_a_weak_skill_comes_back_sooner_but_not_alone():
    history = []
    for _ in range(120):
        skill = next_skill(history)
        history.append((skill, skill != "signs"))
    turns = {skill: [s for s, _ in history].count(skill) for skill in SKILLS}
    assert turns.pop("signs") > 2 * max(turns.values())
    assert min(turns.values()) >= 4


def test_the_daily_is_fair_and_harder_through_the_week():
    week = [daily_puzzle(date(2026, 12, 14) + timedelta(n)) for n in range(7)]
    levels = [DIFFICULTIES.index(puzzle.difficulty) for puzzle in week]
    assert (levels, levels[0], levels[-1]) == (sorted(levels), 0, 3)
    assert all(play_by_reasoning(puzzle).outcome.stars == 3 for puzzle in week)
    assert daily_puzzle(date(2026, 12, 21)).id != week[0].id


def test_streaks():
    won = {date(2026, 12, day) for day in (1, 2, 3, 9, 10)}
    assert [streak(won, date(2026, 12, day)) for day in (10, 11, 12)] == [2, 2, 0]
    assert best_streak(won) == 3


def test_the_shared_result():
    text = share_text(date(2026, 12, 20), {"walk": Finish(2, 1, 0)}, 4)
    assert text == "Blindwalk 2026-12-20 (expert): ★★☆, 1 over par, streak 4"
