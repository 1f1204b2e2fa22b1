"""Help: the player's own keys, any of which can be clicked, beside the rules."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence

from textual.geometry import Region
from textual.widget import Widget

from blindwalk_tui.actions import ACTIONS, AXIS_ACTIONS, SLANTING_ACTIONS, Action
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, cropped, line, paragraphs, shorten, wrap
from blindwalk_tui.keys import shown
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.menu import MenuPage, Row
from blindwalk_tui.screens.page import Handlers, title_row
from blindwalk_tui.screens.widgets.panel import TextPane

_KEYS_WIDTH = 38
_KEY_COLUMN = 10
_MOST_WIDTH = 110
# Listed only on the boards that have them.
_RARE_MOVES = {name for pair in (*AXIS_ACTIONS[2:], *SLANTING_ACTIONS) for name in pair}
_RULES = (
    "You are somewhere on the map, and each step shows only the color of the link you crossed. "
    "Say where you are now. You get one guess, at any time.",
    "★★★ proven (no other node fitted), in few enough steps, with no hint\n★★☆ proven\n"
    "★☆☆ right by luck",
)
_MODES = (
    "Steer: you pick each move, and a wall costs a step and shows a bump.",
    "Follow: the walk is fixed, and its directions are hidden.",
    "Par is the most steps for three stars. When you steer, it is what the best strategy needs "
    "from the worst start. When you follow, it is the first step at which one node fits, and is "
    "told afterwards.",
    "Last call comes when the steps run out or a decoder has its answer. With no map, par counts "
    "the steps that the decoder needs, though a map might have told sooner.",
)
_DETAILS = (
    "Each color has a hue and a stroke of its own. The links of the newest color are lit. "
    "x grows to the right, and y upward.",
    "A scheme's board opens as layers, one for each direction, with a link's color written at its "
    "left or lower end. On its one map, •◂4─1▸• is 4 going left and 1 going right, and 6▴▾9 is 6 "
    "going up and 9 going down. A slanted label (╱A, or ↗2↙5) is the link to the next slice.",
    "When you steer, marks travel with you, and those that see something else are struck. When you "
    "follow, a step fades them.",
    "Against a decoder, marking all marks only where the newest color leads.",
    "A number may be typed as arithmetic, with + - * and brackets: 23*32+6.",
    "With a mouse: click a node to point, and again to guess. The right button marks, and dragging "
    "erases. The keys on this page, in the footer and beside the map can all be clicked.",
)
_SAVED = "Every move is saved."
_CHANGING_KEYS = "`blindwalk settings` shows how to change the keys."


class HelpPage(MenuPage):
    """The rules and the keys.

    `working` are the actions of the screen beneath. Choosing one goes back and does it. A screen's
    `own_rules` stand in place of those for walking, which leave out what is `untaught`.
    """

    place = "help"

    def __init__(
        self,
        look: Look,
        working: Collection[str],
        own_rules: Sequence[str],
        untaught: Collection[str],
    ) -> None:
        super().__init__(look)
        self._own_rules, self._untaught = own_rules, untaught
        self._working, self._rules = working, TextPane(look, "rules")

    def parts(self) -> Iterable[Widget]:
        """The rules, and the list of keys."""
        return self._rules, self.choices

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The keys on the right, and the rules in what remains of a readable width."""
        width = min(body.width - 1, _MOST_WIDTH)
        left, top, height = (body.width - width + 1) // 2, body.y + 1, body.height - 2
        return {
            self._rules: Region(left, top, width - _KEYS_WIDTH - 1, height),
            self.choices: Region(left + width - _KEYS_WIDTH, top, _KEYS_WIDTH, height),
        }

    def title_line(self, width: int) -> Line:
        """The title row, which is the same on whichever screen help was asked for."""
        return title_row("How to play", width)

    def rows(self) -> Sequence[Row]:
        """The actions that work on the screen beneath, and then the rest, dimmed."""
        offered = [action for action in ACTIONS if not (action.host_only and self.look.guest)]
        here = [action for action in offered if action.name in self._working]
        others = [
            action
            for action in offered
            if action not in here
            and action.name not in _RARE_MOVES
            and self._is_taught(action.help)
        ]
        return [
            (line(("Keys that work here", "title")), None),
            *(self._row(action, "text") for action in here),
            (line(" "), None),
            (line(("Elsewhere", "title")), None),
            *(self._row(action, "dim") for action in others),
        ]

    def draw(self) -> None:
        """The keys, beside the screen's own rules or else walking's with the glyphs' meanings."""
        super().draw()
        width = self.width_of(self._rules) - 2
        changing_keys = [] if self.look.guest else [_CHANGING_KEYS]
        if self._own_rules:
            self._rules.show(paragraphs([*self._own_rules, *changing_keys], width))
            return
        lines = [*paragraphs([*_RULES, *filter(self._is_taught, _MODES)], width), line()]
        for glyph, meaning in glyphs.MEANINGS.items():
            if not self._is_taught(meaning):
                continue
            first, *rest = wrap(meaning, width - 2, "dim")
            lines += [line(glyph, " ", *first), *(line("  ", *row) for row in rest)]
        last = " ".join([_SAVED, *changing_keys])
        self._rules.show(
            [*lines, (), *paragraphs([*filter(self._is_taught, _DETAILS), last], width)]
        )

    def handlers(self) -> Handlers:
        """What each action does.

        Back and help close it, and the step key pages through the rules.
        """

        def close() -> None:
            self.post_message(messages.Close())

        return super().handlers() | {"back": close, "help": close, "step": self._read_on}

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels, without help, which is already open."""
        return {name: label for name, label in super().footer_labels().items() if name != "help"}

    def choose(self, value: object) -> None:
        """Close, and do that action if it works on the screen beneath."""
        if value in self._working:
            self.post_message(messages.Close(None if value == "help" else str(value)))

    def _is_taught(self, text: str) -> bool:
        return not any(re.search(rf"\b{word}s?\b", text, re.I) for word in self._untaught)

    def _read_on(self) -> None:
        """Scroll the rules a page down, and from the end back to the top."""
        rules = self._rules
        at_end = rules.scroll_y >= rules.max_scroll_y
        rules.scroll_rows(-rules.max_scroll_y if at_end else rules.size.height - 2)

    def _row(self, action: Action, ink: str) -> Row:
        keys = " ".join(map(shown, self.look.settings.keymap.keys[action.name]))
        keys = shorten(keys.replace("Shift+", "Sh+"), _KEY_COLUMN).ljust(_KEY_COLUMN + 1)
        row = line((keys, "key" if ink == "text" else "dim"), (action.help, ink))
        return cropped(row, _KEYS_WIDTH - 1), action.name
