"""The careful walk's screen, until the guess."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import ClassVar

from textual import events
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.kinds.careful.rules import CarefulView
from blindwalk.kinds.ghosts.reasons import Reason
from blindwalk.kinds.ghosts.troop import Ghost, Troop, names
from blindwalk.kinds.ghosts.world import GHOST_NAMES
from blindwalk.lattice.board import Board
from blindwalk.lattice.notation import count, spell_node
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import Line, line, wrap
from blindwalk_tui.kinds.ghosts.page import GhostPage
from blindwalk_tui.screens.page import Handlers
from blindwalk_tui.screens.prompt_page import PromptPage, Tool
from blindwalk_tui.screens.widgets import entry

_AIM = (
    "You are one of these ghosts, which move as one. Any that crosses a different color from yours "
    "is ruled out. None may hit a wall or the border, and there is no undo. {steps} can be sure "
    "to leave only you, and you have one to spare."
)
RULES = (
    "You are one of the ghosts, and all of them take each step that you take. Most links are "
    "plain, and a few are marked with a letter. A ghost that crosses another color than you did "
    "is not you, and leaves.",
    "A step that would take any ghost into a wall, or off the board, is refused and costs nothing. "
    "Other steps cannot be undone. Par is what the best steering needs at worst, and you have one "
    "step more. Then say where you are.",
    "★★★ proven (one ghost left), within par, with no hint\n★★☆ proven\n★☆☆ right by luck",
    "Think before you step: look for two ghosts that only one marked link can part, and ask who "
    "keeps them from getting there. Select a ghost to see where it can travel.",
    "With a mouse: click a ghost to select it. To step, drag on the map, click in line with the "
    "selected ghost, or click the compass. To guess, click guess and then the selected ghost.",
)


class CarefulPage(GhostPage, PromptPage):
    """While a guess is being made, the selected ghost is the one that confirm names."""

    place = "careful"
    own_rules = RULES
    tools: ClassVar[Mapping[str, Tool]] = {
        "guess": Tool("I am", {**entry.NODE, " ": " ", **{name: name for name in GHOST_NAMES}})
    }

    @property
    def view(self) -> CarefulView:
        """All that the player may know."""
        assert isinstance(self.scene.view, CarefulView)
        return self.scene.view

    @property
    def troop(self) -> Troop:
        """The ghosts, of which those present could be the player."""
        return self.view.troop

    @property
    def board(self) -> Board:
        """The puzzle's board."""
        return self.view.board

    @property
    def reason(self) -> Reason | None:
        """The hint that was asked for since the last step."""
        return self.view.hint

    @property
    def slots(self) -> int:
        """One for each step of par."""
        return self.view.par.steps

    @property
    def can_step(self) -> bool:
        """True while steps are left, and no guess is being made."""
        return not (self.tool or self.view.is_last_call)

    def introduction(self) -> str:
        """The lesson, or else the rules in brief."""
        return self.view.lesson or _AIM.format(steps=count(self.slots, "step"))

    def parts(self) -> Iterable[Widget]:
        """The map and what stands round it, and the prompt."""
        return *super().parts(), self.prompt

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """An open prompt takes the status row."""
        regions = dict(super().regions(body))
        if self.tool:
            regions[self.prompt] = regions.pop(self.status)
        return regions

    def title_line(self, width: int) -> Line:
        """The title, with the steps taken and allowed, and par."""
        view = self.view
        facts = [f"step {len(view.troop.moves)} of {view.budget}", str(view.par)]
        if not view.rated:
            facts.append("unrated")
        return self.titled(view.title, width, line((" · ".join(facts), "dim")))

    def draw(self) -> None:
        """The ghosts, and in an empty prompt the one that confirm would name."""
        super().draw()
        if ghost := self.selected_ghost:
            where = spell_node(self.troop.world.node(ghost.cell))
            self.prompt.entry.placeholder = f" {ghost.name}, at {where}"

    def word_lines(self, width: int) -> list[Line]:
        """The hint or the introduction, under any refusal that the prompt leaves no room for."""
        refused = self.tool and self.scene.refusal
        complaint = wrap(safe(self.scene.refusal), width, "bad") if refused else []
        return complaint + super().word_lines(width)

    def status_line(self) -> Line:
        """What the last step did, and when to guess."""
        troop, keys = self.troop, self.look.keys
        if len(troop.present) == 1:
            return line(
                (
                    f"You can only be ghost {troop.present[0].name}. {keys['confirm']} says so.",
                    "good",
                )
            )
        if self.view.is_last_call:
            return line((" No steps are left ", "alert"), f" {keys['guess']} to guess.")
        if self.view.hint and not self.view.hint.move:
            return line((keys["hint"], "key"), (" again tells more", "dim"))
        if troop.just_left:
            return line((f"Ruled out: {names(troop.just_left)}.", "good"))
        return ()

    def handlers(self) -> Handlers:
        """Stepping, hints and guessing. During a guess the arrows go from ghost to ghost."""
        found = super().handlers()
        if self.tool and not self.prompt.entry.value:
            found |= dict.fromkeys(("right", "down", "slices"), partial(self._turn, 1))
            found |= dict.fromkeys(("left", "up"), partial(self._turn, -1))
        if not self.tool and len(self.troop.present) == 1:
            found["confirm"] = partial(self.send, f"guess {self.troop.present[0].name}")
        return found

    def footer_labels(self) -> dict[str, str]:
        """During a guess, the arrows are said to choose."""
        labels = super().footer_labels()
        if self.tool:
            labels |= dict.fromkeys(("left", "up", "down", "right"), "choose")
            del labels["slices"]
        return labels

    def pick_up(self, tool: str | None) -> None:
        """Open or close the prompt. A guess starts on the selected ghost, or else on the first."""
        super().pick_up(tool)
        self.selected = (self.selected_ghost or self.troop.present[0]).name if tool else None

    def confirm(self) -> None:
        """Guess what was typed, or else the selected ghost."""
        self.send(f"guess {self.prompt.entry.value.strip() or self.selected}")

    def clicked_ghost(self, ghost: Ghost) -> None:
        """Select a ghost. When it is time to guess, a click on the selected one names it."""
        if self.tool and ghost.name == self.selected:
            self.send(f"guess {ghost.name}")
        elif self.can_step and len(self.troop.present) > 1:
            super().clicked_ghost(ghost)
        else:
            self.selected = ghost.name
            self.start_guess()

    def on_key(self, event: events.Key) -> None:
        """A digit starts a guess."""
        if (event.character or "").isdecimal() and self.check_action("perform", ("guess",)):
            self.type_guess(event.character or "")
            self.redraw()

    def on_input_changed(self) -> None:
        """Select the ghost whose name is typed, and let the arrows edit the text."""
        if any(ghost.name == self.prompt.entry.value for ghost in self.troop.present):
            self.selected = self.prompt.entry.value
        self.redraw()

    def _turn(self, by: int) -> None:
        present = [ghost.name for ghost in self.troop.present]
        self.selected = present[(present.index(self.selected or "") + by) % len(present)]
