"""What the player has seen: the newest color, the meter, the list of steps, the table of colors."""

from collections.abc import Collection, Sequence

from blindwalk.analysis.tracker import Observation
from blindwalk.kinds.walk.view import View
from blindwalk.lattice.board import Board
from blindwalk.lattice.notation import count
from blindwalk.pictures.words import safe
from blindwalk.schemes import decoder_of
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.banner import large
from blindwalk_tui.art.lines import (
    Line,
    Run,
    beside,
    centered,
    cropped,
    flowed,
    line,
    padded,
    width_of,
    wrap,
)
from blindwalk_tui.art.maps.portals import portal_chips
from blindwalk_tui.art.swatches import swatches_of
from blindwalk_tui.art.walkthrough import worked_lines

_MOST_TABLE_ROWS = 40
_MOST_PORTAL_ROWS = 2
_METER_WIDTH = 20


def newest_color(view: View, width: int, ascii_only: bool) -> list[Line]:
    """Three rows: the newest color, large, on a link or a tile of its own."""
    if not view.evidence:
        return [(), line(glyphs.NODE, (" no step yet ".center(width - 2), "dim"), glyphs.NODE), ()]
    color, swatches = view.evidence[-1].color, swatches_of(view.board)
    if color is None:
        return [line((text.center(width, "░"), "dim")) for text in ("", " bump ", "")]
    label, ink = view.board.palette.label(color), swatches.ink(color)
    rows = None if ascii_only or view.board.tiles else large(label, width - 4)
    if rows is None:
        texts = "", label[:width], ""
        patch = min(width, len(label) + 6) if view.board.tiles else width
        lit = swatches.ink(color, "lit")
        return [centered(line((text.center(patch), lit)), width) for text in texts]
    link = f" {rows[1]} ".center(width - 2, swatches.stroke(color).lit_across)
    above, below = (line(" ", (row.center(width - 2), ink)) for row in rows[::2])
    return [above, line(glyphs.NODE, (link, ink), glyphs.NODE), below]


def meter(view: View, width: int, rival: bool = True) -> list[Line]:
    """How near last call is: by the decoder if it is a `rival`, and otherwise by the steps left."""
    if view.meter is None or not rival:
        left = 0 if view.last_call else view.budget - len(view.observations)
        title, words = "Steps left", [count(left, "step") if left else "none"]
        cells = min(view.budget, width - len(title) - 1)
        filled = -(-cells * left // view.budget)
    else:
        title, cells = "Decoder", view.meter.needed
        filled = min(view.meter.seen, cells)
        words = ["has its answer" if view.meter.full else f"{filled} of {cells} {view.meter.unit}"]
        if view.meter.second_link is False and filled == cells:
            words.append("needs a second link")
        cells = min(cells, width - len(title) - 1)
        filled = min(filled, cells)
    ink = "bad" if view.last_call else "gold"
    bar = line((f"{title} ", "title"), ("■" * filled, ink), ("□" * (cells - filled), "dim"))
    return [bar, *(line((text, "dim")) for text in words)]


def seen_list(view: View, width: int, height: int, strokes: bool) -> list[Line]:
    """The steps seen so far, in columns once one is full. If they overflow, the oldest give way."""
    swatches, digits = swatches_of(view.board), len(str(len(view.observations)))
    items = [
        line((f"{number:>{digits}} ", "dim"), *swatches.step_chip(seen, strokes))
        for number, seen in _numbered(view.board, view.evidence)[-4 * height :]
    ]
    pitch = max(map(width_of, items), default=0) + 2
    items = items[-height * max(1, (width + 2) // pitch) :]
    rows = []
    for row in range(min(height, len(items))):
        *others, last = items[row::height]
        rows.append(line(*(run for item in others for run in padded(item, pitch)), *last))
    return rows


def side_panel(view: View, width: int, height: int, ascii_only: bool, rival: bool) -> list[Line]:
    """Everything that stands beside the map. A decoder shows only if it is known as a `rival`."""
    legend = [] if ascii_only else flowed(swatches_of(view.board).legend(), width)
    legend += flowed(portal_chips(view.board), width)[:_MOST_PORTAL_ROWS]
    head = [(), *newest_color(view, width, ascii_only), *meter(view, width, rival), ()]
    if legend:
        head += [*legend, ()]
    rows = max(1, height - len(head) - 1)
    return [*head, line(("Seen", "title")), *seen_list(view, width, rows, not ascii_only)]


def brief_side_panel(view: View, width: int, height: int) -> list[Line]:
    """The meter and the latest steps, for when the words need the rest of the side."""
    head = meter(view, width)
    chips = [
        line((f"{number}:", "dim"), *swatches_of(view.board).step_chip(seen))
        for number, seen in _numbered(view.board, view.evidence)[-width:]
    ]
    rows = flowed([line(("Seen", "title")), *chips], width)
    return head + rows[-max(1, height - len(head) - 1) :]


def walkthrough_panel(view: View, width: int, height: int, ascii_only: bool) -> list[Line]:
    """The side panel of a game with no map: the colors taken apart, worked steps and notes."""
    patch_width = min(17, width - _METER_WIDTH - 2)
    patch = [padded(row, patch_width) for row in newest_color(view, patch_width, ascii_only)]
    head = [line(), *beside(patch, meter(view, width - patch_width - 2), 2), line()]
    work = worked_lines(view.worksheet, width)
    work += [row for note in view.notes for row in wrap(f"· {safe(note)}", width, hang=2)]
    titles, *rows = color_table(view.board, view.evidence, width)
    room = max(2, height - len(head) - 1)
    below = work[-max(room - len(rows), room // 3, 1) :]
    return [*head, titles, *rows[-(room - len(below)) :], *below]


def color_table(
    board: Board, evidence: Sequence[Observation], width: int, lit: Collection[int] = ()
) -> list[Line]:
    """A row of titles, then for each step the move made, if steered, and its color's parts.

    The steps in `lit`, counted from 0, stand out.
    """
    decoder, swatches = decoder_of(board), swatches_of(board)
    assert decoder
    steered = any(direction is not None for _, direction in evidence)
    # A steered walker knows the move already.
    parts = [name for name in decoder.parts(0) if not (steered and name in ("move", "axis"))]
    titles = ["", "you", "color", *parts] if steered else ["", "color", *parts]
    table: list[list[Run]] = [[(title, "dim") for title in titles]]
    for number, (color, direction) in _numbered(board, evidence)[-_MOST_TABLE_ROWS:]:
        step = number - 1
        ink = "gold" if step in lit else "dim" if lit else "text"
        row: list[Run] = [(str(number), "alert" if step in lit else "dim")]
        if steered:
            row.append(("" if direction is None else board.arrows[direction], ink))
        if color is None:
            row.append(("bump", "dim"))
        else:
            row.append((str(color), swatches.ink(color, "lit" if step in lit else "label")))
            row += [(decoder.parts(color).get(name, ""), ink) for name in parts]
        table.append(row)
    return _aligned(table, width)


def _numbered(board: Board, evidence: Sequence[Observation]) -> list[tuple[int, Observation]]:
    """Each observation with its number. Steps count from 1, and a starting tile is 0."""
    return list(enumerate(evidence, 1 - board.seen_at_start))


def _aligned(table: list[list[Run]], width: int) -> list[Line]:
    columns = range(len(table[0]))
    widths = [max(len(row[k][0]) for row in table if k < len(row)) for k in columns]
    gap = 2 if sum(widths) + 2 * len(widths) <= width else 1
    lines = []
    for row in table:
        runs = [
            run
            for (text, ink), columns_taken in zip(row, widths, strict=False)
            for run in ((text, ink), (" " * (columns_taken + gap - len(text)), "text"))
        ]
        lines.append(cropped(tuple(runs[:-1]), width))
    return lines
