"""The words around the map: what is going on, and what to do next."""

from collections.abc import Collection, Mapping

from blindwalk.kinds.walk.hints import Hint
from blindwalk.kinds.walk.view import View
from blindwalk.lattice.notation import count
from blindwalk.pictures.words import safe
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, cropped, line, paragraphs, shorten, wrap
from blindwalk_tui.art.maps.portals import portal_ends
from blindwalk_tui.art.maps.rule_card import layers_key, map_key, rule_card
from blindwalk_tui.art.walkthrough import walkthrough_words
from blindwalk_tui.screens.look import Look, sharing_texts

_LAST_CALL = {
    "decoder": "The decoder now has all that it needs.",
    "budget": "No steps are left.",
    "end of walk": "The walk is over.",
}


def tally(view: View, untaught: Collection[str]) -> Line:
    """The right end of the title row, less any word that the player has yet to meet."""
    facts = [f"step {len(view.observations)} of {view.budget}"]
    if view.mode not in untaught:
        facts.insert(0, f"you {view.mode}" if view.lesson else view.mode)
    if view.par and "par" not in untaught:
        facts.append(str(view.par))
    if view.unrated:
        facts.append("unrated")
    return line((" · ".join(facts), "dim"))


def words(view: View, hint: Hint | None, width: int) -> list[Line]:
    """The walkthrough's question, or the hint, or else the introduction."""
    if view.worksheet:
        return walkthrough_words(view.worksheet, width)
    if hint:
        return wrap(f"Hint {min(view.hint_level, 3)} of 3. {hint.text}", width, "gold")
    unrated = wrap(f"Unrated: {view.unrated}.", width, "dim") if view.unrated else []
    return unrated + introduction(view, width)


def introduction(view: View, width: int) -> list[Line]:
    """The lesson, or else the aim of the game."""
    if view.lesson:
        return wrap(safe(view.lesson), width)
    if view.by_decoder:
        aim = "Fill the decoder's meter, then work out where you are from the rule card."
    elif view.mode == "steer" and view.board.portals:
        aim = "Tell the possible places apart. A portal is a move too, or else a bump."
    elif view.mode == "steer" and view.board.tiles:
        aim = "You see the tile underfoot. Pick moves that tell the possible places apart."
    elif view.mode == "steer":
        aim = "Pick moves that tell the possible places apart, then say where you are now."
    elif view.meter and not view.board.tiles:
        aim = "A color's layer tells which way you went. Guess before the decoder finds you."
    else:
        aim = "The walk's directions are hidden. Guess as soon as only one place fits its colors."
    return wrap(aim, width, "dim")


def status(
    view: View,
    keys: Mapping[str, str],
    coach: tuple[str, ...],
    untaught: Collection[str],
    layered: bool,
    width: int,
) -> Line:
    """The row above the footer, while the player is walking."""
    if view.last_call:
        cause = _LAST_CALL[view.last_call]
        if view.last_call in untaught:
            cause = "You have seen enough."
        advice = f" {cause} {keys['guess']} to guess."
        if len(view.observations) == len(coach) - 1:
            advice = " " + coach[-1].format_map(keys)
        badge = " Guess now " if "last call" in untaught else " Last call "
        return cropped(line((badge, "alert"), advice), width)
    if coach:
        advice = coach[min(len(view.observations), len(coach) - 1)].format_map(keys)
        return line((shorten(f"▸ {advice}", width), "gold"))
    if view.ghosts:
        cost = "" if view.free_ghosts else ", which count as a hint"
        return line((f"Ghosts{cost}: {count(view.ghosts.count, 'node')} left.", "good"))
    if view.ghosts_on and not view.free_ghosts:
        return line(("Ghosts are on, and will count as a hint once you step.", "dim"))
    if odd := len(view.odd_marks):
        erasing = f"{keys['fill']} keeps just those that fit."
        if view.meter:
            erasing = (
                f"Drag to erase, or {keys['marks']}, then {keys['slices']} and {keys['step']}."
            )
        advice = f"{count(odd, 'struck mark')} saw something else. {erasing}"
        return cropped(line((advice, "dim")), width)
    if view.faded_marks:
        both = glyphs.RENEWED_MARK
        entries = (glyphs.FADED_MARK, "before the step"), (glyphs.MARK, "now"), (both, "both")
        return line(("Your marks:  ", "dim"), *glyphs.legend(*entries))
    if view.board.portals and not view.observations:
        portal = next(iter(portal_ends(view.board).entrances.values()))
        # On a tile, the exit is in the tile's own ink.
        way_out = (portal.name, "text") if view.board.tiles else portal.exit
        return glyphs.legend((portal.entrance, "enter a portal here"), (way_out, "come out here"))
    if layered and not view.board.tiles:
        return line(
            ("Each layer is the whole board. A link shows at its left or lower end.", "dim")
        )
    return ()


def card_lines(view: View, scheme: Scheme, width: int, height: int) -> list[Line]:
    """The rule card that stands in place of the map: set closer if it would not fit."""
    texts = rule_card(view.board)
    lines = paragraphs(texts, width)
    name = f"{scheme.name} {scheme.lattice}"
    title = [] if view.title.startswith(name) else wrap(name, width, "key")
    if len(title + lines) < height:
        return [(), *title, *lines]
    return title + [row for text in texts for row in wrap(text, width, hang=1)]


def rules_texts(view: View, look: Look) -> list[str]:
    """The rule card, how to read the map, and the ID to share."""
    texts = rule_card(view.board)
    if view.show_map:
        if view.meter:
            texts.append(layers_key(view.board))
        texts += map_key(view.board)
    return list(dict.fromkeys(texts + sharing_texts(view.id, look)))
