"""What the face-down screens say."""

from collections.abc import Mapping

from blindwalk.kinds.facedown.ends import Card
from blindwalk.kinds.facedown.rules import FaceDownView
from blindwalk.kinds.facedown.solution import coloring_rule
from blindwalk.lattice.geometry import AXES
from blindwalk.lattice.notation import count
from blindwalk.pictures.words import safe
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, cropped, line, wrap
from blindwalk_tui.art.themes import hue
from blindwalk_tui.art.walkthrough import walkthrough_words
from blindwalk_tui.kinds.facedown.deck import card_name, room_text
from blindwalk_tui.screens.look import Look, sharing_texts

HELP = (
    f"Someone walked this shape on the board, from {glyphs.START[0]} to {glyphs.YOU[0]}. Each step "
    "is a card, with the color that it crossed hidden underneath. Turn over as few as you can, "
    "work out where the walk ends, and say so. You get one guess.",
    "★★★ proven (one end fitted), within par, with no hint\n★★☆ proven\n★☆☆ right by luck",
    "Par is the fewest cards that are sure to leave one end, whatever comes up. You may choose "
    "each card after seeing the last.",
    "The rulers measure from the end, which is (x, y). A color tells of its link's left or lower "
    "node: the rulers light it for the card that you point at.",
    "Div is the quotient of a division, and mod the remainder: 17 div 5 = 3, and 17 mod 5 = 2.",
    "Hints give the idea first, and in the end a card. Once one end fits, a hint opens the "
    "walkthrough, which checks each of your sums.",
    "With a mouse: click a card to point at it, and again to turn it. Every move is saved.",
)


def tally(view: FaceDownView) -> Line:
    """The right end of the title row."""
    facts = [f"{count(len(view.turned), 'card')} turned", str(view.deck.par)]
    if not view.rated:
        facts.append("unrated")
    return line((" · ".join(facts), "dim"))


def introduction(view: FaceDownView, width: int) -> list[Line]:
    """The lesson, or else the aim of the game."""
    if view.lesson:
        return wrap(safe(view.lesson), width)
    aim = (
        f"This walk went from {glyphs.START[0]} to {glyphs.YOU[0]}, somewhere on the "
        f"{view.deck.scheme.lattice} board. Each step's color is face down. Turn over as few cards "
        f"as will tell you where {glyphs.YOU[0]} is. Chosen well, {view.deck.par.steps} will do."
    )
    return wrap(aim, width, "dim")


def words(view: FaceDownView, width: int) -> list[Line]:
    """The walkthrough's question, or the hint, or else the introduction."""
    if view.walkthrough:
        return walkthrough_words(view.walkthrough, width)
    if view.hint_level:
        hint = view.hints[view.hint_level - 1]
        return wrap(f"Hint {view.hint_level} of {len(view.hints)}. {hint}", width, "gold")
    return introduction(view, width)


def status(view: FaceDownView, cursor: Card, keys: Mapping[str, str], width: int) -> Line:
    """What the card under the cursor would tell, or that no more are needed."""
    deck = view.deck
    if view.ends.count == 1:
        end = ",".join(AXES[: deck.scheme.lattice.d])
        advice = f" One end fits. Work it out from the table, then type {end}."
        return line((" Enough ", "won"), advice)
    name, tells = card_name(deck, cursor), deck.ends.tells(cursor)
    for card, color in view.turned:
        if card == cursor:
            told = f" told {tells} = {deck.ends.told(card, color)}."
            return cropped(line((name, hue(card.direction, "lit")), told), width)
    offer = line((name, "card"), " would tell ", (tells, "title"), ". ")
    return cropped(offer + line((keys["step"], "key"), (" turns it over.", "dim")), width)


def rules_texts(view: FaceDownView, look: Look) -> list[str]:
    """How the board is colored, and the ID to share."""
    texts = [*coloring_rule(view.deck), room_text(view.deck)]
    texts.append("The table takes each color apart for you, and measures from the walk's end.")
    return texts + sharing_texts(view.id, look)
