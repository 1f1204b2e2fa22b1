"""What the screens that end in a typed guess share: the prompt, and a walkthrough's questions."""

from collections.abc import Mapping
from functools import partial
from typing import ClassVar, NamedTuple

from blindwalk.game.walkthrough import Walkthrough
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import ActivityPage, Handlers
from blindwalk_tui.screens.widgets.entry import Alphabet
from blindwalk_tui.screens.widgets.prompt import Prompt


class Tool(NamedTuple):
    """A use of the prompt: its `label`, what may be typed, and the `keys` drawn for the mouse."""

    label: str
    alphabet: Alphabet
    keys: str = ""


class PromptPage(ActivityPage):
    """A screen with a prompt, which is open while one of its `tools` is in hand.

    A tool's name is the verb of the move that it sends. Every such screen has `guess`, and one
    with a walkthrough has `work`. `tool` is None while the prompt is closed. `complaint` says
    why the last move or key was refused.
    """

    tools: ClassVar[Mapping[str, Tool]]

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self.prompt = Prompt(look)
        self.tool: str | None = None
        self.complaint = ""

    @property
    def walkthrough(self) -> Walkthrough | None:
        """The decoder's steps as questions, once a hint has opened them."""
        return None

    def handlers(self) -> Handlers:
        """Guessing and hints, and while the prompt is open, sending its text or closing it."""
        found = super().handlers() | {"guess": self.start_guess, "hint": self._ask_hint}
        if self.tool:
            found |= {"confirm": self.confirm, "back": partial(self.pick_up, None)}
        return found

    def action_perform(self, name: str) -> None:
        """Clear the complaint, and do what this action does here."""
        self.complaint = ""
        super().action_perform(name)

    def show(self, scene: Scene) -> None:
        """Draw the scene that followed a move. What was typed stays if the move was refused."""
        before, self.scene, self.complaint = self.scene, scene, scene.refusal
        if not scene.refusal:
            self.prompt.entry.value = ""
            self.follow_move(before)
        self.redraw()

    def follow_move(self, before: Scene) -> None:
        """Move the cursor or change the tool, as the move that was just played calls for."""

    def pick_up(self, tool: str | None) -> None:
        """Open the prompt for this tool, or close it for None. The footer follows."""
        self.tool, self.place = tool, tool or type(self).place
        if tool:
            self.prompt.open(*self.tools[tool])
        else:
            self.prompt.close()

    def start_guess(self) -> None:
        """Open the prompt for a guess, unless it is open for one already."""
        if self.tool != "guess":
            self.pick_up("guess")

    def type_guess(self, text: str) -> None:
        """Open the prompt for a guess that begins with this text."""
        self.pick_up("guess")
        self.prompt.entry.insert_text_at_cursor(text)

    def confirm(self) -> None:
        """Send what was typed, if anything, as the move of the tool in hand."""
        if typed := self.prompt.entry.value.strip():
            self.send(f"{self.tool} {typed}")

    def open_walkthrough(self) -> None:
        """Open the prompt for the walkthrough's next question, or after its last for the guess."""
        guide = self.walkthrough
        self.pick_up("work" if guide and guide.question else "guess")

    def _ask_hint(self) -> None:
        guide = self.walkthrough
        if guide is None or (self.tool == "work" and guide.question):
            self.send("hint")
        else:
            # Going back to a walkthrough that is already open gives nothing away.
            self.open_walkthrough()
