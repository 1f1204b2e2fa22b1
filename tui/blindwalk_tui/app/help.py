"""The help page, with the player's own keys."""

from blindwalk_tui.art.lines import Line, line, paragraphs
from blindwalk_tui.keys import AXIS_ACTIONS, Keymap, shown

_FAMILIAR = {"hkjl": "hjkl", "awsd": "wasd"}
_RULES = (
    "You are somewhere on the map, and each step shows only the color of the edge you crossed. "
    "Say where you are now. You get one guess, at any time up to last call, which comes when the "
    "decoder has its answer or the steps run out.",
)
_DETAILS = (
    "★★★ right, proven (no other node fitted), within par, with no hint.\n"
    "★★☆ right and proven.   ★☆☆ right by luck.",
    "Steer: you pick each move, and a wall costs a step and shows a bump. Par is what the best "
    "strategy needs from the worst start. Follow: the walk is fixed and its directions are hidden. "
    "Par is the first step at which one node fits, and is told afterwards.",
    "On the map, ●◂4─1▸● is a link with two edges: 4 going left and 1 going right. 6▴▾9 is 6 going "
    "up and 9 going down. A slanted label (╱A, or ↗2↙5) is the link to the same place on the next "
    "slice. ░ is a wall. x grows to the right and y upward.",
    "Pencil marks travel with you when you steer, and drop off at a wall. When you follow, a step "
    "fades them, so that you can mark where each one leads.",
    "Every move is saved. `blindwalk settings` shows how to change the keys.",
)


def help_lines(keymap: Keymap, width: int) -> list[Line]:
    label = keymap.labels
    walking = zip(
        *(keymap.keys[action] for action in ("left", "up", "down", "right")), strict=False
    )
    rows = ["".join(map(shown, row)) for row in walking]
    keys = [
        (" ".join(_FAMILIAR.get(row, row) for row in rows), "walk, or move the cursor"),
        (label["step"], "next color, in follow mode"),
        (
            " ".join(label[down] + label[up] for up, down in AXIS_ACTIONS[2:]),
            "down and up z, w, v and u",
        ),
        (label["guess"], f"guess: move, click or type 4,2, then {label['confirm']}"),
        (label["marks"], f"pencil marks: {label['step']} or a click marks a node"),
        (
            f"{label['fill']} {label['clear']} {label['undo']}",
            "mark where the newest color leads; clear marks; undo",
        ),
        (label["light"], "light the edges of the newest color, or not"),
        (label["hint"], "hint, in three steps; with no map, the worksheet"),
        (f"{label['rules']} {label['note']}", "rule card; write a note, with no map"),
        (
            f"{label['scroll_right']} etc. {label['slices']}",
            "scroll a large map; more slices, or the next mark",
        ),
        (f"{label['back']} {label['quit']}", "back, or the home screen; quit"),
    ]
    pitch = max(len(names) for names, _ in keys) + 2
    table = [line((names.ljust(pitch), "key"), meaning) for names, meaning in keys]
    return [*paragraphs(_RULES, width), (), *table, (), *paragraphs(_DETAILS, width)]
