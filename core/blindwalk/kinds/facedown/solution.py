"""The words that follow a face-down puzzle: the verdict, the review and the worked solution."""

from collections.abc import Sequence

from blindwalk.game.kind import Solution
from blindwalk.kinds.facedown.ends import Turned
from blindwalk.kinds.facedown.puzzle import Deck, FaceDownPuzzle
from blindwalk.kinds.facedown.rules import FaceDownReveal, FaceDownView
from blindwalk.lattice.geometry import show_node
from blindwalk.lattice.notation import count
from blindwalk.schemes.scheme import rules_of


def coloring_rule(deck: Deck) -> list[str]:
    """The scheme's rule card, less the decoder's way, which may take more cards than par."""
    return list(rules_of(deck.scheme).coloring)


def headline(reveal: FaceDownReveal) -> str:
    """The reveal's first line, which starts with Found or Lost."""
    outcome, end = reveal.outcome, show_node(reveal.puzzle.end)
    if not outcome.right:
        return f"Lost: the walk ends at {end}, not {show_node(reveal.guess)}."
    if not outcome.proven:
        return f"Found at {end}, but by luck: {outcome.candidates:,} ends still fitted."
    hints = f" and {count(outcome.hints, 'hint')}" if outcome.hints else ""
    return f"Found at {end}, with {count(outcome.steps, 'card')}{hints}; {outcome.par}."


def review(view: FaceDownView) -> str:
    """The first card that gave up par, and a better one. Nothing if par was kept."""
    par = view.deck.par.steps
    if len(view.turned) <= par:
        return ""
    for before, ((card, _), ends) in enumerate(zip(view.turned, view.history, strict=False)):
        if before + 1 + ends.needed_after(card) > par:
            better = ends.best_card(view.turned[:before])
            told_nothing = view.history[before + 1].count == ends.count
            fault = "told nothing new" if told_nothing else "gave up par"
            return f"Card {card.number} {fault}. Card {better.number} would have kept par."
    return ""


def card_lines(deck: Deck, turned: Sequence[Turned]) -> list[str]:
    """Each card in turn, with what it told and how many ends that left."""
    lines, ends = [], deck.ends
    for card, color in turned:
        ends = ends.after(card, color)
        lines.append(
            f"Card {card.number} ({deck.scheme.lattice.arrows[card.direction]}) is color {color}: "
            f"{ends.tells(card)} = {ends.told(card, color)}. "
            f"That leaves {count(ends.count, 'end')}."
        )
    return lines


def worked_face_down(puzzle: FaceDownPuzzle) -> Solution:
    """Which cards to turn and why, and the arithmetic from them to the end."""
    deck, turned, answer = puzzle.deck, puzzle.best_play, show_node(puzzle.end)
    arrows = " ".join(deck.scheme.lattice.arrows[k] for k in deck.directions)
    opening = f"The walk goes {arrows}, which leaves room for {count(deck.ends.count, 'end')}."
    working = deck.ends_after(turned).working(turned)
    sections = [
        (f"Which cards: {deck.par}", [opening, *deck.ends.advice()]),
        ("The cards", card_lines(deck, turned) or ["None is needed."]),
        ("The arithmetic", [step.text for step in working]),
    ]
    return Solution(sections, answer, f"Answer: the walk ends at {answer}.")
