"""Worksheets as one self-contained HTML file, made to be printed."""

from html import escape
from importlib import resources

from blindwalk.game.solution import Solution
from blindwalk.lattice.geometry import Node
from blindwalk.pictures.board import board_svg, stroke_svg
from blindwalk.pictures.layout import extent
from blindwalk_tui.paper.sheet import FOLD, Sheet
from blindwalk_tui.paper.svg_painting import painting_svg

_HALF_PAGE = 750


class Html:
    """A page for each puzzle, then the answer key."""

    closing = "</body>\n</html>\n"

    def __init__(self) -> None:
        style = resources.files("blindwalk_tui.paper").joinpath("print.css").read_text("utf-8")
        self.opening = (
            '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>Blindwalk worksheets</title>\n<style>\n{style}</style>\n</head>\n<body>\n"
        )

    def puzzle(self, sheet: Sheet, first: bool) -> str:
        """A puzzle's page."""
        colors = "".join(_color_box(sheet, label) for label in sheet.colors)
        faces = "".join(_tag("li", color) for color in sheet.faces)
        card = "".join(_tag("pre" if "\n" in text else "p", text) for text in sheet.card)
        parts = [
            '<section class="puzzle">',
            _header(sheet),
            _tag("p", sheet.lesson),
            _tag("p", sheet.task),
            colors and f'<ol class="colors">{colors}</ol>',
            _figure(sheet, sheet.walk),
            card and f"<aside><h2>Rule card</h2>{card}</aside>",
            '<div class="work"><h2>Your work</h2></div>',
            sheet.blank and f'<p class="blank">{escape(sheet.blank)} <span></span></p>',
            faces and f'<footer>{_tag("h2", FOLD)}<ol class="colors">{faces}</ol></footer>',
            "</section>",
        ]
        return "\n".join(filter(None, parts)) + "\n"

    def answer(self, sheet: Sheet, solution: Solution, walk: tuple[Node, ...], first: bool) -> str:
        """A puzzle's part of the answer key. The first opens the key."""
        parts = ['<h1 class="key">Answer key</h1>'] if first else []
        parts += [
            '<section class="answer">',
            _header(sheet),
        ]
        parts += [_figure(sheet, walk), f"<p>{_tag('strong', solution.conclusion)}</p>"]
        for title, texts in solution.sections:
            parts += [
                _tag("h2", title),
                f"<ul>{''.join(_tag('li', text) for text in texts)}</ul>",
            ]
        return "\n".join(filter(None, [*parts, "</section>"])) + "\n"


def _header(sheet: Sheet) -> str:
    return f"<header>{_tag('h1', sheet.title)}{_tag('code', sheet.id)}</header>"


def _color_box(sheet: Sheet, label: str) -> str:
    board = sheet.board
    stroke = stroke_svg(board, board.palette.parse(label)) if board else ""
    return f"<li>{escape(label)}{stroke}</li>"


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>" if text else ""


def _figure(sheet: Sheet, walk: tuple[Node, ...]) -> str:
    if sheet.painting:
        return f"<figure>{''.join(painting_svg(*sheet.painting))}</figure>"
    if sheet.drawing:
        return f"<figure>{_tag('pre', sheet.drawing)}</figure>"
    if sheet.board is None:
        return ""
    size = ' class="large"' if extent(sheet.board) > _HALF_PAGE else ""
    return f"<figure{size}>{''.join(board_svg(sheet.board, walk))}</figure>"
