"""What the screens that have a walkthrough share."""

from typing import Literal

from blindwalk.game.walkthrough import Walkthrough
from blindwalk_tui.screens.page import ActivityPage


class WalkthroughPage(ActivityPage):
    """A hint may open a walkthrough. Its questions are put one by one, and then the guess."""

    # What the keys are doing. It is "work" while they answer the walkthrough.
    tool: str

    @property
    def walkthrough(self) -> Walkthrough | None:
        """None until a hint has opened it."""
        raise NotImplementedError

    def _pick_up(self, tool: Literal["guess", "work"]) -> None:
        """Open the prompt for this tool."""
        raise NotImplementedError

    def _ask_hint(self) -> None:
        guide = self.walkthrough
        if guide is None or (self.tool == "work" and guide.question):
            self.send("hint")
        else:
            # Going back to a walkthrough that is already open gives nothing away.
            self._open_walkthrough()

    def _open_walkthrough(self) -> None:
        guide = self.walkthrough
        self._pick_up("work" if guide and guide.question else "guess")
