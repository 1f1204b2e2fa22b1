"""Text that may be longer than its room."""

from blindwalk_tui.art.lines import Line, line


class Pager:
    def __init__(self) -> None:
        self.top = 0

    def window(self, lines: list[Line], height: int, more: str = "more") -> list[Line]:
        if len(lines) <= height:
            self.top = 0
            return lines
        self.top = max(0, min(self.top, len(lines) - height))
        shown = lines[self.top : self.top + height]
        if self.top + height < len(lines):
            shown[-1] = line((f"▾ {more}", "key"))
        return shown

    def keep_in_sight(self, row: int, height: int) -> None:
        self.top = max(min(self.top, row - 1), row + 3 - height)
