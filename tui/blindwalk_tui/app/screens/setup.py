"""Setting up a game: a family and difficulty first, and a custom board behind them."""

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from blindwalk.errors import InputError
from blindwalk.game.puzzle import DIFFICULTIES, FAMILIES, MODES
from blindwalk.generator.recipe import Custom, Preset, Recipe
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.notation import parse_shape
from blindwalk.schemes import SCHEMES, make_scheme
from blindwalk_tui.app.screens.menu import Item, MenuPage, choice, turned
from blindwalk_tui.app.screens.page import Frame, Key
from blindwalk_tui.art.lines import indent, line, paragraphs, safe, wrap

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

_ABOUT = {
    "deduce": "Deduce: two to four colors and a map. Rule places out until one is left.",
    "race": "Race: a scheme's board, chosen so that logic can beat its decoder.",
    "reckon": "Reckon: no map, only the rule card and your own arithmetic.",
    "custom": "Custom: any scheme on any shape, such as 9x9, 1000x1000 or 4x4x4.",
    "steer": "Steer: you pick each move.",
    "follow": "Follow: the walk is fixed, and its directions are hidden.",
}


class SetupPage(MenuPage):
    def __init__(self, host: "BlindwalkApp") -> None:
        super().__init__(host)
        # The app keeps the choices, so they are still there after a game.
        self._form: dict[str, Any] = host.setup
        defaults = {"Family": "deduce", "Difficulty": "easy", "Mode": "steer", "Dimensions": 2}
        defaults |= {"Scheme": "color2", "Shape": "9x9", "t": "largest", "Map": "shown"}
        self._form.update(defaults | self._form)
        self._complaint = ""
        self._fresh = True

    def items(self) -> list[Item]:
        form = self._form
        family, mode = self._choice("Family", (*FAMILIES, "custom")), self._choice("Mode", MODES)
        start = Item("Start", heading="")
        if form["Family"] != "custom":
            return [
                family,
                self._choice("Difficulty", DIFFICULTIES),
                mode,
                self._choice("Dimensions", (2, 3)),
                start,
            ]
        schemes = [name for name, kind in SCHEMES.items() if kind.locates]
        shape = Item("Shape", line((f" {form['Shape']}", "gold"), ("  type to change", "dim")))
        scheme, t = self._choice("Scheme", schemes), self._choice("t", self._t_options())
        return [family, scheme, shape, t, mode, self._choice("Map", ("shown", "hidden")), start]

    def draw(self, width: int, height: int) -> Frame:
        about = paragraphs(
            [_ABOUT[self._form["Family"]], _ABOUT[self._form["Mode"]]], width - 6, "dim"
        )
        complaint = wrap(safe(self._complaint), width - 6, "bad")
        main = [(), *self.menu(12, 1, 1), (), *indent([*about, (), *complaint], 3)]
        choose = self.keys["up"] + self.keys["down"], "choose"
        change = self.keys["left"] + self.keys["right"], "change"
        keys = self.key_bar(
            width, choose, change, ("confirm", "start"), ("back", "home"), ("quit", "quit")
        )
        return Frame(self.title_bar("New game", width), main, [keys])

    def press(self, key: Key) -> None:
        self._complaint = ""
        selected, typing = self.selected, self.item.label == "Shape"
        if typing and key.name == "backspace":
            self._form["Shape"], self._fresh = self._form["Shape"][:-1], False
        elif typing and key.text and key.text in "0123456789xX×,":
            # The first character replaces the old shape, as in a selected field.
            kept = "" if self._fresh else self._form["Shape"]
            self._form["Shape"], self._fresh = (kept + key.text)[:45], False
        else:
            super().press(key)
            self._fresh |= selected != self.selected

    def click(self, panel: str, x: int, y: int) -> None:
        before = self._rows.get(y)
        if before is not None and self.items()[before].label == "Shape":
            self.selected = before
        else:
            super().click(panel, x, y)

    def do_confirm(self) -> None:
        try:
            self.host.start_recipe(self._recipe())
        except InputError as error:
            self._complaint = str(error)

    def _choice(self, name: str, options: Sequence[object]) -> Item:
        form = self._form
        if form[name] not in options:
            form[name] = options[0]

        def turn(by: int) -> None:
            form[name] = turned(options, form[name], by)

        return Item(name, choice(options, form[name]), turn=turn)

    def _t_options(self) -> list[object]:
        options: list[object] = ["largest"]
        with suppress(InputError):
            shape, name = parse_shape(self._form["Shape"]), self._form["Scheme"]
            for t in range(Lattice(shape, SCHEMES[name].directed).headings - 1, 0, -1):
                options.append(make_scheme(name, shape, t).t)
        return options

    def _recipe(self) -> Recipe:
        form = self._form
        if form["Family"] != "custom":
            return Preset(form["Family"], form["Mode"], form["Difficulty"], form["Dimensions"])
        t = None if form["t"] == "largest" else form["t"]
        shape, show_map = parse_shape(form["Shape"]), form["Map"] == "shown"
        return Custom(shape, form["Scheme"], t, mode=form["Mode"], show_map=show_map)
