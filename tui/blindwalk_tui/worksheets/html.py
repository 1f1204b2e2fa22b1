"""Worksheets as one self-contained HTML file, made to be printed."""

from html import escape
from importlib import resources

from blindwalk.game.kind import Solution
from blindwalk_tui.worksheets.booklet import Heading
from blindwalk_tui.worksheets.sheet import FOLD, Drawing, Sheet


class Html:
    """Worksheets in HTML: a page for each puzzle, then the answer key."""

    closing = "</body>\n</html>\n"

    def __init__(self) -> None:
        style = resources.files("blindwalk_tui.worksheets").joinpath("print.css").read_text("utf-8")
        self.opening = (
            '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>Blindwalk worksheets</title>\n<style>\n{style}</style>\n</head>\n<body>\n"
        )

    def puzzle(self, heading: Heading, sheet: Sheet) -> str:
        """A puzzle's page."""
        colors = "".join(f"<li>{escape(label)}{stroke}</li>" for label, stroke in sheet.colors)
        faces = "".join(_tag("li", color) for color in sheet.folded)
        card = "".join(_tag("pre" if "\n" in text else "p", text) for text in sheet.card)
        parts = [
            '<section class="puzzle">',
            _header(heading),
            _tag("p", heading.lesson),
            _tag("p", sheet.task),
            colors and f'<ol class="colors">{colors}</ol>',
            _figure(sheet.drawing),
            card and f"<aside><h2>Rule card</h2>{card}</aside>",
            '<div class="work"><h2>Your work</h2></div>',
            sheet.blank and f'<p class="blank">{escape(sheet.blank)} <span></span></p>',
            faces and f'<footer>{_tag("h2", FOLD)}<ol class="colors">{faces}</ol></footer>',
            "</section>",
        ]
        return "\n".join(filter(None, parts)) + "\n"

    def answer(self, heading: Heading, sheet: Sheet, solution: Solution) -> str:
        """A puzzle's part of the answer key. The first opens the key."""
        parts = ['<h1 class="key">Answer key</h1>'] if heading.is_first else []
        parts += [
            '<section class="answer">',
            _header(heading),
        ]
        parts += [_figure(sheet.key_drawing), f"<p>{_tag('strong', solution.conclusion)}</p>"]
        for title, texts in solution.sections:
            parts += [
                _tag("h2", title),
                f"<ul>{''.join(_tag('li', text) for text in texts)}</ul>",
            ]
        return "\n".join(filter(None, [*parts, "</section>"])) + "\n"


def _header(heading: Heading) -> str:
    return f"<header>{_tag('h1', heading.title)}{_tag('code', heading.id)}</header>"


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>" if text else ""


def _figure(drawing: Drawing | None) -> str:
    if drawing is None:
        return ""
    size = ' class="large"' if drawing.is_large else ""
    picture = "".join(drawing.svg()) if drawing.svg else _tag("pre", drawing.text)
    return f"<figure{size}>{picture}</figure>"
