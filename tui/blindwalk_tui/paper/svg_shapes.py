"""The elements that pictures are made of. Points are complex numbers, with y downward."""

from collections.abc import Sequence
from html import escape

from blindwalk_tui.art.lines import safe

_FONT = 14
DIGIT_WIDTH = 9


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


def arrowhead(tip: complex, along: complex, ink: str) -> str:
    """With its tip here, pointing along this vector, whose length scales it."""
    corners = [tip + 2 * along, tip - along * (7 + 3.5j), tip - along * (7 - 3.5j)]
    return f'<polygon points="{_points(corners)}" fill="{ink}"/>'


def dot(at: complex, radius: int, fill: str) -> str:
    """A node."""
    return (
        f'<circle cx="{at.real:.0f}" cy="{at.imag:.0f}" r="{radius}" fill="{fill}" stroke="#000"/>'
    )


def text(at: complex, words: str, ink: str = "#000", quiet: bool = False) -> str:
    """Centered on a point: bold with a halo, or `quiet` as on a ruler."""
    look = 'font-style="italic"' if quiet else 'font-weight="bold" stroke="#fff" stroke-width="5"'
    place = f'x="{at.real:.0f}" y="{at.imag + 5:.0f}"'
    return f'<text {place} fill="{ink}" {look}>{escape(safe(words))}</text>'


def polygon(corners: Sequence[complex], ink: str) -> str:
    """A tile: a pale fill, so that its label reads on it in black and white too."""
    look = f'fill="{ink}" fill-opacity="0.3" stroke="{ink}" stroke-width="1.5"'
    return f'<polygon points="{_points(corners)}" {look}/>'


def arc(start: complex, bend: complex, end: complex, ink: str) -> str:
    """A thin curve that leans toward `bend`."""
    course = f"M{_points([start])} Q{_points([bend, end])}"
    return (
        f'<path d="{course}" fill="none" stroke="{ink}" stroke-width="1.2" stroke-opacity="0.6"/>'
    )
