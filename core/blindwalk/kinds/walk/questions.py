"""The questions that a follow puzzle can ask in place of "where are you?"."""

from collections.abc import Callable

from msgspec import structs

from blindwalk.analysis.backtrack import walks_to
from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.errors import InputError
from blindwalk.game.exercise import Exercise
from blindwalk.game.narration import elimination
from blindwalk.kinds.walk import color_counts
from blindwalk.kinds.walk.liar import which_lied
from blindwalk.kinds.walk.puzzle import Ask, Puzzle
from blindwalk.lattice.geometry import Ranks, show_node
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk.schemes.reasoning import show_signs
from blindwalk.schemes.scheme import Scheme, rules_of


def question(puzzle: Puzzle) -> Exercise:
    """The exercise that a puzzle's `ask` sets. Raises InputError if its colors do not allow it."""
    if puzzle.mode == "steer" or puzzle.ask == "node":
        raise InputError("only a follow puzzle can ask for something other than a node")
    exercise = _QUESTIONS[puzzle.ask](puzzle)
    scheme = scheme_of(puzzle.board)
    card = scheme.rule_card() if scheme and puzzle.ask == "signs" else []
    if scheme and card and scheme.locates:
        rows = (_sign_clues(scheme, color) for color in puzzle.colors)
        card = ["\n".join(rows), *rules_of(scheme).signs]
    board = puzzle.board if puzzle.show_map else None
    return structs.replace(exercise, board=board, card=tuple(card), scheme=scheme)


def _sign_clues(scheme: Scheme, color: int) -> str:
    """A color taken apart, without the piece that tells the place."""
    clues = (f"{name} {value}" for name, value in scheme.parts(color).items() if name != "tells")
    return f"{color}: {', '.join(clues)}"


def _labels(puzzle: Puzzle) -> str:
    return " ".join(map(puzzle.board.palette.label, puzzle.colors))


def _signs(puzzle: Puzzle) -> Exercise:
    if puzzle.board.tiles:
        raise InputError("a question about signs needs colors on the links, not on tiles")
    scheme = scheme_of(puzzle.board)
    decoding = scheme.decode(puzzle.colors) if scheme and not scheme.directed else None
    if decoding is None or not decoding.signs:
        raise InputError("these colors do not tell the signs of the walk")
    signs, colors = decoding.signs, puzzle.colors
    lines = [decoding.steps[0].text]
    if not decoder_of(puzzle.board):
        lines = [
            f"Steps {step} and {step + 1}: {a} then {b}, "
            + ("no change, so the sign flips." if a == b else f"so both are {show_signs([sign])}.")
            for step, (a, b, sign) in enumerate(zip(colors, colors[1:], signs, strict=False), 1)
        ]
    prompt = f"A walk shows {_labels(puzzle)}. What is the sign of each step?"
    walks = (puzzle.walk,) if puzzle.walk else ()
    answers = frozenset([signs])
    return Exercise(
        prompt, "signs", answers, show_signs(signs), tuple(lines), colors=colors, walks=walks
    )


def _by_elimination(puzzle: Puzzle, asking: str) -> tuple[Ranks, Exercise]:
    """The candidates' ranks, and an exercise that lacks only its answer.

    Its walks go to two different ends if there are two, the puzzle's own walk first.
    """
    board, colors = puzzle.board, puzzle.colors
    seen = list(map(Observation, colors))
    ends = Tracker(board).after(seen).ranks
    if not len(ends):
        raise InputError("no walk on this board shows these colors")
    examples = list(map(board.node, ends[:2]))
    if puzzle.walk:
        others = [end for end in examples if end != puzzle.walk[-1]]
        walks = (puzzle.walk, *walks_to(board, colors, others[:1]))
    else:
        walks = tuple(walks_to(board, colors, examples))
    prompt = f"A walk shows {_labels(puzzle)}. {asking}"
    solution = tuple(elimination(board, seen))
    return ends, Exercise(prompt, "numbers", frozenset(), "", solution, colors=colors, walks=walks)


def _known(puzzle: Puzzle) -> Exercise:
    ends, exercise = _by_elimination(puzzle, "Can you know where it ends?")
    known = len(ends) == 1
    answers = frozenset([(int(known),)])
    return structs.replace(
        exercise, form="yes or no", answers=answers, answer_text="yes" if known else "no"
    )


def _count(puzzle: Puzzle) -> Exercise:
    ends, exercise = _by_elimination(puzzle, "At how many different nodes could it end?")
    return structs.replace(exercise, answers=frozenset([(len(ends),)]), answer_text=str(len(ends)))


def _twin(puzzle: Puzzle) -> Exercise:
    if not puzzle.walk:
        raise InputError("a question about a twin needs the walk")
    end = show_node(puzzle.walk[-1])
    asking = f"It is drawn, and ends at {end}. Where does a twin with the same colors end?"
    ends, exercise = _by_elimination(puzzle, asking)
    if len(ends) < 2:
        raise InputError("this walk has no twin")
    twins = frozenset(node for node in map(puzzle.board.node, ends) if node != puzzle.walk[-1])
    example = show_node(exercise.walks[1][-1])
    return structs.replace(
        exercise, answers=twins, answer_text=example, walk=puzzle.walk, asks_for_node=True
    )


_QUESTIONS: dict[Ask, Callable[[Puzzle], Exercise]] = {
    "signs": _signs,
    "known": _known,
    "count": _count,
    "twin": _twin,
    "bound": color_counts.by_blocks,
    "turns": color_counts.by_turns,
    "width": color_counts.best_width,
    "directions": color_counts.least_directions,
    "growth": color_counts.growth,
    "misread": which_lied,
}
