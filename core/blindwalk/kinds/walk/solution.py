"""A worked solution that a person can follow."""

from blindwalk.analysis.solver import Pilot
from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.game.kind import Solution
from blindwalk.game.locate import locate
from blindwalk.game.narration import elimination, show_candidates, step_name
from blindwalk.kinds.walk.puzzle import Puzzle, decoder_step, knowable_step, seen_colors
from blindwalk.kinds.walk.questions import question
from blindwalk.kinds.walk.rules import Game
from blindwalk.lattice.geometry import show_node
from blindwalk.lattice.notation import count


def play_out(puzzle: Puzzle, pilot: Pilot | None = None) -> Game:
    """Steer by the solver's strategy until the position is known, or no step is left."""
    game = Game(puzzle)
    if pilot is None and puzzle.strategy:
        pilot = Pilot(puzzle.board, puzzle.strategy)
    tracker = None if puzzle.by_decoder else Tracker(puzzle.board).after(game.evidence)
    while pilot and not game.last_call and not (tracker and tracker.count == 1):
        game = game.play(puzzle.board.move_name(pilot.move(game.evidence)))
        tracker = tracker and tracker.see(*game.observations[-1])
    return game


def worked_solution(puzzle: Puzzle) -> Solution:
    """The reasoning that answers a puzzle, from what its player gets to see."""
    if puzzle.ask != "node":
        exercise = question(puzzle)
        text = exercise.answer_text
        return Solution([(exercise.prompt, list(exercise.solution))], text, f"Answer: {text}")
    if puzzle.mode == "steer":
        return _steered(puzzle)
    return _followed(puzzle)


def _followed(puzzle: Puzzle) -> Solution:
    board, colors = puzzle.board, puzzle.colors
    location = locate(board, colors)
    # Colors that no walk has are a fault in the puzzle, even if they come after last call.
    cut_short = location.status != "impossible" and puzzle.colors_shown != colors
    if cut_short:
        colors = puzzle.colors_shown
        location = locate(board, colors)
    seen = tuple(map(Observation, colors))
    sections = _reasoning(puzzle, seen, location.position is not None)
    if cut_short:
        sections.append(("Last call", [_walk_goes_on(puzzle)]))
    if location.position is not None:
        answer = show_node(location.position)
        claim = "at last call you are at" if cut_short else "the walk ends at"
        return Solution(sections, answer, f"Answer: {claim} {answer}.")
    if location.count:
        nodes = show_candidates(Tracker(board).after(seen))
        claim = "at last call you could be at" if cut_short else "the walk could end at"
        return Solution(sections, None, f"No single answer: {claim} {nodes}.")
    return Solution(sections, None, f"No answer: {location.reason}.")


def _walk_goes_on(puzzle: Puzzle) -> str:
    shown = puzzle.colors_shown
    if puzzle.decoder and puzzle.decoder.meter(shown).full:
        cause = "the decoder has its answer"
    else:
        cause = "the budget is spent"
    rest = count(len(puzzle.colors) - len(shown), "more step")
    if puzzle.walk:
        rest += f", to {show_node(puzzle.walk[-1])}"
    return (
        f"Last call comes after step {len(shown) - puzzle.board.seen_at_start}, when {cause}. "
        f"The walk goes on for {rest}, but a player does not see that."
    )


def _steered(puzzle: Puzzle) -> Solution:
    game = play_out(puzzle)
    seen, board = game.evidence, puzzle.board
    if game.last_call != "decoder" and knowable_step(board, seen) is None:
        why = "within the budget" if puzzle.strategy else "that is sure to resolve this board"
        return Solution([], None, f"No answer: no strategy was found {why}.")
    aim = "fill the decoder's meter" if puzzle.by_decoder else "tell the candidates apart"
    moves = " ".join(board.arrows[k] for _, k in seen if k is not None)
    colors = " ".join("bump" if c is None else board.palette.label(c) for c, _ in game.observations)
    plan = [
        f"Each move is chosen to {aim} soonest: {moves}",
        f"From this start they show: {colors}",
    ]
    if not game.observations:
        plan = ["No move is needed."]
    if puzzle.first_tile is not None:
        plan.insert(0, f"The starting tile is {board.palette.label(puzzle.first_tile)}.")
    answer = show_node(game.path[-1])
    conclusion = f"Answer: after {count(len(game.observations), 'step')} you are at {answer}."
    return Solution([("The moves", plan), *_reasoning(puzzle, seen, True)], answer, conclusion)


def _reasoning(
    puzzle: Puzzle, seen: tuple[Observation, ...], resolves: bool
) -> list[tuple[str, list[str]]]:
    board, sections = puzzle.board, []
    decoded = decoder_step(board, seen)
    if board.lattice.trackable and not (puzzle.by_decoder and decoded):
        lines = elimination(board, seen, 12)
        known = knowable_step(board, seen) if resolves else None
        if known is not None:
            lines.append(f"The position is first known at {step_name(known).lower()}.")
        sections.append(("By elimination", lines))
    if puzzle.decoder and decoded:
        steps = puzzle.decoder.decode(seen_colors(seen)).steps
        sections.append(("By the decoder's arithmetic", [step.text for step in steps]))
    return sections
