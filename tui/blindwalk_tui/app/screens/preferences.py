"""The settings that can be changed from inside the game."""

from functools import partial

from blindwalk_tui.app.screens.menu import Item, MenuPage, choice, turned
from blindwalk_tui.app.screens.page import Frame
from blindwalk_tui.art.lines import indent, line, safe, wrap
from blindwalk_tui.art.themes import THEMES, hue
from blindwalk_tui.places import settings_path


class PreferencesPage(MenuPage):
    def items(self) -> list[Item]:
        settings, themes = self.host.settings, list(THEMES)

        def switch(label: str, name: str, on: bool) -> Item:
            flip = partial(self.host.change_setting, name, not on)
            return Item(label, choice(("on", "off"), "on" if on else "off"), turn=lambda _: flip())

        def turn_theme(by: int) -> None:
            self.host.change_setting("theme", turned(themes, settings.theme, by))

        return [
            Item("Theme", choice(themes, settings.theme), turn=turn_theme),
            switch("ASCII only", "ascii", settings.ascii),
            switch("Animation", "animation", settings.animation),
        ]

    def draw(self, width: int, height: int) -> Frame:
        sample = [
            ("●", "dim"),
            *((run for n, c in enumerate("ABCD") for run in ((f"──{c}──", hue(n)), ("●", "dim")))),
        ]
        where = (
            f"Keys are changed in {safe(str(settings_path()))}; `blindwalk settings` lists them."
        )
        main = [
            (),
            *self.menu(8, 1, 1),
            (),
            *indent([line(*sample), (), *wrap(where, width - 6, "dim")], 3),
        ]
        change = self.keys["left"] + self.keys["right"], "change"
        choose = self.keys["up"] + self.keys["down"], "choose"
        keys = self.key_bar(width, choose, change, ("back", "home"), ("quit", "quit"))
        return Frame(self.title_bar("Settings", width), main, [keys])
