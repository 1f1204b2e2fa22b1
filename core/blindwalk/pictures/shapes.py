"""The elements that pictures are made of. Points are complex numbers, with y downward."""

import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from html import escape

from blindwalk.pictures.words import safe

_FONT = 14
DIGIT_WIDTH = 9
_LINE_HEIGHT = 22
_CAPTION_WIDTH = 520
_CAPTION_MARGIN = 16
# The ink and the width of the band under each of two twin walks. Both show where they overlap.
TWIN_BANDS = {"X": ("#ffe27a", 26), "Y": ("#a5dcff", 14)}


def opening(size: complex) -> str:
    """The start of a picture of this size, on white."""
    width, height = round(size.real), round(size.imag)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        f'height="{height}" font-family="sans-serif" font-size="{_FONT}" text-anchor="middle" '
        'stroke-linecap="round" stroke-linejoin="round" paint-order="stroke">'
        f'<rect width="{width}" height="{height}" fill="#fff"/>'
    )


def _points(points: Sequence[complex]) -> str:
    return " ".join(f"{point.real:.0f},{point.imag:.0f}" for point in points)


def path(points: Sequence[complex], ink: str, width: float, dashes: str = "") -> str:
    """A line through these points."""
    look = f'fill="none" stroke="{ink}" stroke-width="{width}"'
    if dashes:
        look += f' stroke-dasharray="{dashes}"'
    return f'<polyline points="{_points(points)}" {look}/>'


def curve(controls: Sequence[complex], ink: str, width: float) -> str:
    """A Bézier curve with three or four control points."""
    course = f"M{_points(controls[:1])} {'Q' if len(controls) == 3 else 'C'}{_points(controls[1:])}"
    return f'<path d="{course}" fill="none" stroke="{ink}" stroke-width="{width}"/>'


def plate(middle: complex, size: complex) -> str:
    """A patch of white for several words to stand on."""
    corner = middle - size / 2
    place = f'x="{corner.real:.0f}" y="{corner.imag:.0f}"'
    return f'<rect {place} width="{size.real:.0f}" height="{size.imag:.0f}" rx="6" fill="#fff"/>'


def titled(element: str, words: str) -> str:
    """The element, with words that a browser shows when the pointer rests on it."""
    return f"<g><title>{escape(safe(words))}</title>{element}</g>"


def arrowhead(tip: complex, along: complex, ink: str) -> str:
    """An arrowhead with its tip here, pointing along this vector, whose length scales it."""
    corners = [tip + 2 * along, tip - along * (7 + 3.5j), tip - along * (7 - 3.5j)]
    return f'<polygon points="{_points(corners)}" fill="{ink}"/>'


def dot(at: complex, radius: int, fill: str) -> str:
    """A node."""
    return (
        f'<circle cx="{at.real:.0f}" cy="{at.imag:.0f}" r="{radius}" fill="{fill}" stroke="#000"/>'
    )


def text(
    at: complex, words: str, ink: str = "#000", quiet: bool = False, start: bool = False
) -> str:
    """Words that are centered on a point, or `start` there: bold, or `quiet` as on a ruler."""
    look = 'font-style="italic"' if quiet else 'font-weight="bold" stroke="#fff" stroke-width="5"'
    place = f'x="{at.real:.0f}" y="{at.imag + 5:.0f}"'
    if start:
        place += ' text-anchor="start"'
    return f'<text {place} fill="{ink}" {look}>{escape(safe(words))}</text>'


def polygon(corners: Sequence[complex], ink: str) -> str:
    """A tile: a pale fill, so that its label reads on it in black and white too."""
    look = f'fill="{ink}" fill-opacity="0.3" stroke="{ink}" stroke-width="1.5"'
    return f'<polygon points="{_points(corners)}" {look}/>'


def box(at: complex, half: int, ink: str) -> str:
    """A white square to write in, centered on a point."""
    place = f'x="{at.real - half:.0f}" y="{at.imag - half:.0f}"'
    look = f'fill="#fff" stroke="{ink}" stroke-width="1.5"'
    return f'<rect {place} width="{2 * half}" height="{2 * half}" {look}/>'


def arc(start: complex, bend: complex, end: complex, ink: str) -> str:
    """A thin curve that leans toward `bend`."""
    course = f"M{_points([start])} Q{_points([bend, end])}"
    return (
        f'<path d="{course}" fill="none" stroke="{ink}" stroke-width="1.2" stroke-opacity="0.6"/>'
    )


def text_width(words: str) -> int:
    """About how wide these words are set."""
    wide = sum(unicodedata.east_asian_width(letter) in "WF" for letter in words)
    return DIGIT_WIDTH * (len(words) + wide)


def captioned(size: complex, elements: Iterable[str], caption: Sequence[str]) -> Iterator[str]:
    """A whole picture: `elements` that fill this size, over the paragraphs of a `caption`."""
    width = max(size.real, _CAPTION_WIDTH) if caption else size.real
    room = width - 2 * _CAPTION_MARGIN
    lines = [line for paragraph in caption for line in _wrapped(safe(paragraph), room)]
    height = size.imag + _LINE_HEIGHT * (len(lines) + 0.5) if lines else size.imag
    yield opening(complex(width, height))
    yield from elements
    for row, line in enumerate(lines, 1):
        place = f'x="{_CAPTION_MARGIN}" y="{size.imag + row * _LINE_HEIGHT - 4:.0f}"'
        yield f'<text {place} text-anchor="start">{escape(line)}</text>'
    yield "</svg>"


def _wrapped(paragraph: str, room: float) -> list[str]:
    if not paragraph:
        return []
    return textwrap.wrap(paragraph, int(room * len(paragraph) / text_width(paragraph)))
