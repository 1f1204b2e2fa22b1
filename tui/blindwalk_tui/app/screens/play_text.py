"""The words around the map: what is going on, and what the keys do now."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass

from blindwalk.game.hints import Hint
from blindwalk.game.view import View
from blindwalk.lattice.geometry import AXES, Node
from blindwalk_tui.art.lines import Line, line, safe, shorten, wrap
from blindwalk_tui.keys import AXIS_ACTIONS, Keymap

_MESSAGE_ROWS = 7
_LAST_CALL = {
    "decoder": "The decoder has its answer.",
    "budget": "No steps are left before the decoder speaks.",
    "end of walk": "The walk is over.",
}


@dataclass
class Hand:
    """The player's side of the screen, which is no part of the game.

    `tool` is walk, guess, marks, note or work. `complaint` is why the last move was refused.
    """

    tool: str = "walk"
    cursor: Node | None = None
    typed: str = ""
    complaint: str = ""


def tally(view: View) -> Line:
    facts = [view.mode, f"step {len(view.observations)} of {view.budget}"]
    facts += [str(view.par)] * bool(view.par) + ["unrated"] * bool(view.unrated)
    return line((" · ".join(facts), "dim"))


def message(view: View, hint: Hint | None, width: int) -> list[Line]:
    if sheet := view.worksheet:
        if sheet.question is None:
            return wrap(
                "The worksheet is done. Put its results together, and guess.", width, "good"
            )
        # What was only read off since the last question leads into this one.
        readings = itertools.takewhile(lambda step: not step.question, reversed(sheet.done))
        lead = [row for step in list(readings)[::-1] for row in wrap(step.text, width, "dim")]
        return lead + wrap(sheet.question, width, "gold")
    if hint:
        return wrap(f"Hint {min(view.hint_level, 3)} of 3. {hint.text}", width, "gold")
    unrated = f"Unrated: {view.unrated}." if view.unrated else ""
    text = " ".join(filter(None, (unrated, safe(view.lesson)))) or _goal(view)
    return wrap(
        shorten(text, (width - 10) * _MESSAGE_ROWS),
        width,
        "text" if view.lesson or unrated else "dim",
    )


def _goal(view: View) -> str:
    if view.by_decoder:
        return "Fill the decoder's meter, then work out where you are from the rule card."
    if view.mode == "steer":
        return "Pick moves that tell the possible places apart, then say where you are now."
    return "The walk's directions are hidden. Guess as soon as only one place fits its colors."


def status(
    view: View, hand: Hand, keys: Mapping[str, str], coach: tuple[str, ...], width: int
) -> Line:
    caret = (" ", "cursor")
    typed = safe(hand.typed)[-(width // 2) :]
    if hand.complaint:
        entry = line(f" {typed}", caret) if typed else ()
        room = width - 3 - len(typed)
        return line(*entry, (f" {shorten(safe(hand.complaint), room)}", "bad"))
    if hand.tool in ("guess", "marks"):
        label = " I am at " if hand.tool == "guess" else " Mark "
        if typed or hand.cursor is None:
            form = ",".join(AXES[: view.board.lattice.d])
            return line((label, "key"), typed, caret, (f"  type {form}", "dim"))
        return line((label, "key"), (",".join(map(str, hand.cursor)), "title"))
    if hand.tool == "note":
        return line((" Note ", "key"), typed, caret)
    if hand.tool == "work":
        wrong = view.worksheet.wrong if view.worksheet and not typed else ""
        miss = line((f"  Not {shorten(wrong, 20)}. Try again.", "bad")) if wrong else ()
        return line((" Answer ", "key"), typed, caret, *miss)
    if view.last_call:
        advice = f" {_LAST_CALL[view.last_call]} {keys['guess']} to guess."
        return line(" ", (" Last call ", "alert"), advice)
    if coach:
        return line(
            (" ▸ " + coach[min(len(view.observations), len(coach) - 1)].format_map(keys), "gold")
        )
    return ()


def key_entries(view: View, hand: Hand, keymap: Keymap) -> list[tuple[str, str]]:
    label = keymap.labels
    deep = "".join(
        f" {label[down]}{label[up]}" for up, down in AXIS_ACTIONS[2 : view.board.lattice.d]
    )
    arrows, last = keymap.arrows + deep, [("help", "help"), ("quit", "quit")]
    if hand.tool == "guess":
        pointing = [(arrows, "move, click or type")] * view.show_map
        return [*pointing, ("confirm", "commit"), ("back", "back out"), *last]
    if hand.tool == "marks":
        erasing = [
            ("slices", "next mark") if view.marks else ("fill", "mark lit"),
            ("undo", "undo"),
            ("clear", "clear"),
        ]
        return [
            (arrows, "move"),
            ("step", "erase" if hand.cursor in view.marks else "mark"),
            *erasing,
            ("guess", "guess"),
            ("marks", "done"),
        ]
    if hand.tool == "note":
        return [("confirm", "keep (if empty, drop the last)"), ("back", "back out")]
    if hand.tool == "work":
        return [
            ("confirm", "check"),
            ("hint", "show me"),
            ("guess", "guess"),
            ("back", "back out"),
            *last,
        ]
    walk = (
        [] if view.last_call else [(arrows, "walk") if view.mode == "steer" else ("step", "step")]
    )
    if view.by_decoder:
        helper = "worksheet" if view.last_call == "decoder" else "hint"
        return [
            *walk,
            ("guess", "guess"),
            ("hint", helper),
            ("note", "note"),
            ("back", "home"),
            *last,
        ]
    aids = [("marks", "marks"), ("hint", "hint"), ("rules", "rules"), ("back", "home")]
    return [*walk, ("guess", "guess"), *aids, *last]
