"""Every action, declared once. The bindings, the keymap, the footer and help all come from here.

A place is a screen, or the tool in hand on one that has tools: walk, cards, guess, marks, note or
work.
"""

from collections.abc import Mapping

from msgspec import Struct, field


class Action(Struct, frozen=True):
    """Something that a key can do.

    `name` is what the settings file calls it, and `footer` its label in each place it is shown. One
    that `repeats` may be held down. One that is `optional` may lose its last key to another action,
    as every action must that is newer than a settings file could be. A guest is not offered one
    that is `host_only`.
    """

    name: str
    keys: tuple[str, ...]
    help: str
    footer: Mapping[str, str] = field(default_factory=dict)
    repeats: bool = False
    optional: bool = False
    host_only: bool = False


_ON_THE_MAP = {"walk": "walk", "guess": "move", "marks": "move", "cards": "choose"}
_ON_THE_MAP |= {"plan": "step", "careful": "step"}
_SIDEWAYS = _ON_THE_MAP | {
    "paint": "move",
    "reveal": "retrace",
    "campaign": "chapter",
    "form": "change",
    "gallery": "difficulty",
}
_UPRIGHT = _ON_THE_MAP | {"paint": "move", "reveal": "why", "reading": "scroll"}
_UPRIGHT |= dict.fromkeys(("home", "gallery", "campaign", "form", "help"), "choose")
_CONFIRM = {"guess": "commit", "note": "keep", "work": "check", "question": "check"}
_CONFIRM |= {"home": "open", "campaign": "play", "form": "start", "help": "do it"}
_CONFIRM |= {"paint": "hand in", "gallery": "play"}
_BACK = dict.fromkeys(("walk", "cards", "reveal", "question", "campaign", "form"), "home")
_BACK |= dict.fromkeys(("guess", "note", "work", "reading", "help"), "back")
_BACK |= dict.fromkeys(("plan", "careful", "paint", "gallery"), "home")
_BACK |= {"waiting": "cancel"}
_EVERYWHERE = (*_BACK, "marks", "home")

# In the order of the footer. What does not fit there is left out from the end, help and quit aside.
# Of two actions that share a key and both work, the earlier one has it.
ACTIONS = (
    Action(
        "up_left",
        ("w", "home"),
        "on slants: up and left",
        _ON_THE_MAP,
        repeats=True,
        optional=True,
    ),
    Action(
        "up_right",
        ("e", "pageup"),
        "on slants: up and right",
        _ON_THE_MAP,
        repeats=True,
        optional=True,
    ),
    Action(
        "down_left",
        ("z", "end"),
        "on slants: down and left",
        _ON_THE_MAP,
        repeats=True,
        optional=True,
    ),
    Action(
        "down_right",
        ("x", "pagedown"),
        "on slants: down and right",
        _ON_THE_MAP,
        repeats=True,
        optional=True,
    ),
    Action(
        "next",
        ("n",),
        "next puzzle",
        dict.fromkeys(("reveal", "question", "paint", "plan"), "next"),
    ),
    Action(
        "again",
        ("p",),
        "try again",
        dict.fromkeys(("reveal", "question", "paint", "plan"), "again"),
    ),
    Action("left", ("left", "h", "a"), "left", _SIDEWAYS, repeats=True),
    Action("up", ("up", "k", "w"), "up", _UPRIGHT, repeats=True),
    Action("down", ("down", "j", "s"), "down", _UPRIGHT, repeats=True),
    Action("right", ("right", "l", "d"), "right", _SIDEWAYS, repeats=True),
    Action("z_down", ("[", "pagedown"), "page down; in 3D, down z", _ON_THE_MAP, repeats=True),
    Action("z_up", ("]", "pageup"), "page up; in 3D, up z", _ON_THE_MAP, repeats=True),
    Action("w_down", ("{",), "in 4D, down w", _ON_THE_MAP, repeats=True),
    Action("w_up", ("}",), "in 4D, up w", _ON_THE_MAP, repeats=True),
    Action("v_down", ("<",), "in 5D, down v", repeats=True),
    Action("v_up", (">",), "in 5D, up v", repeats=True),
    Action("u_down", ("-",), "in 6D, down u", repeats=True),
    Action("u_up", ("+",), "in 6D, up u", repeats=True),
    Action("portal", ("p",), "take the portal", {"walk": "portal"}, optional=True),
    Action(
        "step",
        ("space",),
        "step, turn, mark or replay",
        {
            "walk": "step",
            "cards": "turn over",
            "marks": "mark",
            "reveal": "replay",
            "help": "read on",
        },
        repeats=True,
    ),
    Action("confirm", ("enter",), "commit, or choose", _CONFIRM),
    Action(
        "guess",
        ("g",),
        "say where you are",
        dict.fromkeys(("walk", "work", "cards", "careful"), "guess"),
    ),
    Action("walk", ("g",), "walk the painted board", {"paint": "walk it"}, optional=True),
    Action(
        "marks", ("m",), "edit pencil marks", {"walk": "marks", "marks": "done", "paint": "pencil"}
    ),
    Action("fill", ("f",), "mark where you could be", {"walk": "mark all", "marks": "mark all"}),
    Action(
        "slices",
        ("tab",),
        "next ghost, mark or slice",
        {"marks": "next", "guess": "next mark", "plan": "select", "careful": "select"},
    ),
    Action("undo", ("u",), "undo", dict.fromkeys(("marks", "paint", "plan"), "undo")),
    Action("redo", ("r",), "redo a step", {"plan": "redo"}, optional=True),
    Action(
        "clear", ("x", "delete"), "clear all marks; erase", {"marks": "clear", "paint": "erase"}
    ),
    Action(
        "hint",
        ("i",),
        "hint, or the walkthrough",
        {
            "walk": "hint",
            "work": "show me",
            **dict.fromkeys(("paint", "cards", "plan", "careful"), "hint"),
        },
    ),
    Action("view", ("v",), "layers, or one map", {"walk": "view"}, optional=True),
    Action("ghosts", ("o",), "show what fits (a hint)", {"walk": "ghosts"}, optional=True),
    Action("letters", ("b",), "letters on the links", {"walk": "letters"}, optional=True),
    Action("note", ("t",), "write a note", {"walk": "note"}),
    Action("light", ("e", "*"), "light the color seen", {"question": "light a color"}),
    Action("copy", ("c",), "copy the result or ID", {"reveal": "copy", "plan": "copy"}),
    Action(
        "rules",
        ("r",),
        "rule card; all reasoning",
        {"walk": "rules", "cards": "rules", "question": "rules", "reveal": "read"},
    ),
    Action(
        "save",
        ("ctrl+s",),
        "save a painting as a file",
        {"paint": "save"},
        optional=True,
        host_only=True,
    ),
    Action(
        "restart", ("ctrl+r",), "start over", {"paint": "restart", "plan": "restart"}, optional=True
    ),
    Action("scroll_left", ("shift+left", "H"), "scroll left", repeats=True),
    Action("scroll_up", ("shift+up", "K"), "scroll up", repeats=True),
    Action("scroll_down", ("shift+down", "J"), "scroll down", repeats=True),
    Action("scroll_right", ("shift+right", "L"), "scroll right", repeats=True),
    Action("redraw", ("ctrl+l",), "redraw the screen", optional=True),
    Action("suspend", ("ctrl+z",), "suspend to the shell", optional=True, host_only=True),
    Action("back", ("escape",), "back, or home", _BACK),
    Action("help", ("?",), "this page", dict.fromkeys(_EVERYWHERE, "help")),
    Action("quit", ("q",), "quit", dict.fromkeys(_EVERYWHERE, "quit")),
)
BY_NAME = {action.name: action for action in ACTIONS}
# For each axis: the action that goes up it, and the one that goes down.
AXIS_ACTIONS = (("right", "left"), ("up", "down"), *((f"{a}_up", f"{a}_down") for a in "zwvu"))
# The same for the second and third axis of a triangular or hexagonal lattice.
SLANTING_ACTIONS = (("up_right", "down_left"), ("down_right", "up_left"))
