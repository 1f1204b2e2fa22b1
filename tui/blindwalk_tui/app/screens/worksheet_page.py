"""What the screens that have a worksheet share."""

from typing import Literal

from blindwalk.game.worksheet import Worksheet
from blindwalk_tui.app.screens.page import ActivityPage


class WorksheetPage(ActivityPage):
    """A hint may open a worksheet. Its questions are put one by one, and then the guess."""

    # What the keys are doing. It is "work" while they answer the worksheet.
    tool: str

    @property
    def worksheet(self) -> Worksheet | None:
        """None until a hint has opened it."""
        raise NotImplementedError

    def _pick_up(self, tool: Literal["guess", "work"]) -> None:
        """Open the prompt for this tool."""
        raise NotImplementedError

    def _ask_hint(self) -> None:
        sheet = self.worksheet
        if sheet is None or (self.tool == "work" and sheet.question):
            self.send("hint")
        else:
            # Going back to a worksheet that is already open gives nothing away.
            self._open_worksheet()

    def _open_worksheet(self) -> None:
        sheet = self.worksheet
        self._pick_up("work" if sheet and sheet.question else "guess")
