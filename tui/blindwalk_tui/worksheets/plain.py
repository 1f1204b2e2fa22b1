"""Worksheets as plain text and as Markdown."""

import re
from abc import ABC, abstractmethod

from blindwalk.game.kind import Solution
from blindwalk_tui.art.lines import ASCII, Line, flowed, line, text_of, wrap
from blindwalk_tui.worksheets.booklet import Heading
from blindwalk_tui.worksheets.sheet import FOLD, TEXT_WIDTH, Sheet

_WORK_ROWS = 8


def _wrapped(text: str) -> str:
    return "\n".join(map(text_of, wrap(text, TEXT_WIDTH)))


class _Plain(ABC):
    opening = closing = ""
    page_break: str

    def __init__(self, ascii_only: bool) -> None:
        self._ascii = ascii_only

    @abstractmethod
    def titled(self, text: str, level: int) -> str:
        """A heading, of level 1 to 3."""

    @abstractmethod
    def prose(self, text: str) -> str:
        """A paragraph."""

    @abstractmethod
    def block(self, text: str) -> str:
        """Lines to be kept as they are."""

    def puzzle(self, heading: Heading, sheet: Sheet) -> str:
        """A puzzle's page."""
        parts = [self.titled(heading.title, 1)]
        parts += [
            self.prose(text)
            for text in (heading.id and f"ID: {heading.id}", heading.lesson, sheet.task)
            if text
        ]
        if sheet.colors:
            parts.append(self.block(_wrapped("  ".join(label for label, _ in sheet.colors))))
        if sheet.drawing:
            parts.append(self.block(sheet.drawing.text))
        if sheet.card:
            parts.append(self.titled("Rule card", 2))
            parts += [self.block(text) if "\n" in text else self.prose(text) for text in sheet.card]
        answer_line = f"{sheet.blank} {'_' * 14}" if sheet.blank else ""
        parts += [self.titled("Your work", 2), self.block("\n" * _WORK_ROWS + answer_line)]
        if sheet.folded:
            faces = (line(f"card {n}: {color}") for n, color in enumerate(sheet.folded, 1))
            parts += [self.titled(FOLD, 2), self._drawn(flowed(faces, TEXT_WIDTH, gap=4))]
        return self._page(parts, not heading.is_first)

    def answer(self, heading: Heading, sheet: Sheet, solution: Solution) -> str:
        """A puzzle's part of the answer key. The first opens the key."""
        parts = [self.titled("Answer key", 1)] if heading.is_first else []
        parts.append(self.titled(heading.title, 2))
        if sheet.key_drawing and sheet.is_answer_drawn:
            parts.append(self.block(sheet.key_drawing.text))
        for title, texts in solution.sections:
            parts += [self.titled(title, 3), *map(self.prose, texts)]
        return self._page([*parts, self.prose(solution.conclusion)], heading.is_first)

    def _drawn(self, drawing: list[Line]) -> str:
        return self.block("\n".join(text_of(row).rstrip() for row in drawing))

    def _page(self, parts: list[str], new_page: bool) -> str:
        text = "\n\n".join(parts) + "\n\n"
        return self.page_break + text if new_page else text

    def _glyphs(self, text: str) -> str:
        return text.translate(ASCII) if self._ascii else text


class PlainText(_Plain):
    """Worksheets as plain text, wrapped to 78 columns, with a form feed between pages."""

    page_break = "\f\n"

    def titled(self, text: str, level: int) -> str:
        """A heading, underlined with = or -, and at level 3 bare."""
        return self.prose(text) + (
            f"\n{'=-'[level - 1] * min(len(text), TEXT_WIDTH)}" if level < 3 else ""
        )

    def prose(self, text: str) -> str:
        """A paragraph, wrapped to the page."""
        return self.block(_wrapped(text))

    def block(self, text: str) -> str:
        """Lines as they are, with no fence."""
        return self._glyphs(text)


class Markdown(_Plain):
    """Worksheets in Markdown. Users' text is escaped, so that it cannot become markup."""

    page_break = '<div style="break-before: page"></div>\n\n'
    _ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
    # Markup anywhere, what would make a link by itself, and what would start a list or a rule.
    _SPECIAL = re.compile(
        r"[\\`*_\[\]#|~$@]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= |$)(?<=^.{2})"
    )

    def titled(self, text: str, level: int) -> str:
        """A heading, after a # for each level."""
        return f"{'#' * level} {self._escape(text)}"

    def prose(self, text: str) -> str:
        """A paragraph on one line, escaped so that a leading number starts no list."""
        return re.sub(r"^(\d+)([.)])", r"\1\\\2", self._escape(text))

    def block(self, text: str) -> str:
        """Lines in a code fence."""
        return f"```text\n{self._glyphs(text)}\n```"

    def _escape(self, text: str) -> str:
        return self._SPECIAL.sub(r"\\\g<0>", self._glyphs(text).strip()).translate(self._ENTITIES)
