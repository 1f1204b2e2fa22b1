"""What the player has seen: the newest color, the decoder's meter, the list, the worksheet."""

from blindwalk.analysis.tracker import Observation
from blindwalk.game.view import View
from blindwalk.lattice.board import Board
from blindwalk.lattice.notation import count
from blindwalk.schemes import decoder_of
from blindwalk_tui.art.letters import large
from blindwalk_tui.art.lines import Line, Run, line, safe, width_of, wrap
from blindwalk_tui.art.themes import hue, hue_of


def chip(board: Board, observation: Observation) -> Line:
    """A step in brief: its arrow, if it was steered, and its color."""
    color, direction = observation
    arrow = "" if direction is None else board.lattice.arrows[direction]
    if color is None:
        return line(arrow, (" bump", "dim"))
    ink = hue(hue_of(board.palette, color), "label")
    return line(arrow, (f" {board.palette.label(color)}", ink))


def swatch(view: View, width: int, ascii_only: bool) -> list[Line]:
    """The newest color, large, on an edge of its own."""
    if not view.observations:
        return [(), line(("●" + " no step yet ".center(width - 2, "─") + "●", "dim")), ()]
    color = view.observations[-1].color
    if color is None:
        return [line((text.center(width, "░"), "dim")) for text in ("", " bump ", "")]
    label, color = view.board.palette.label(color), hue_of(view.board.palette, color)
    rows = None if ascii_only else large(label, width - 4)
    if rows is None:
        return [line((text.center(width), hue(color, "lit"))) for text in ("", label, "")]
    middle = f" {rows[1]} ".center(width - 2, "━")
    above, below = (line(" ", (row.center(width - 2), hue(color))) for row in rows[::2])
    return [above, line(("●", "dim"), (middle, hue(color)), ("●", "dim")), below]


def meter(view: View, width: int) -> list[Line]:
    if view.meter is None:
        left = view.budget - len(view.observations)
        cells = min(view.budget, width - 9)
        filled = cells if view.last_call else cells * len(view.observations) // view.budget
        words = ["last call" if view.last_call else f"speaks in {count(left, 'step')}"]
    else:
        filled, cells = min(view.meter.seen, view.meter.needed), view.meter.needed
        words = ["has its answer" if view.meter.full else f"{filled} of {cells} {view.meter.unit}"]
        if view.meter.second_link is not None:
            words.append(f"second link: {'yes' if view.meter.second_link else 'not yet'}")
    ink = "bad" if view.last_call else "gold"
    bar = line(("Decoder ", "title"), ("●" * filled, ink), ("○" * (cells - filled), "dim"))
    return [bar, *(line((text, "dim")) for text in words)]


def seen_list(view: View, width: int, height: int) -> list[Line]:
    """In columns once one is full. If they overflow, the oldest steps give way."""
    steps = list(enumerate(view.observations, 1))[-3 * height :]
    digits = len(str(len(view.observations)))
    items = [line((f"{n:>{digits}} ", "dim"), *chip(view.board, seen)) for n, seen in steps]
    pitch = max(map(width_of, items), default=0) + 1
    items = items[-height * max(1, (width + 1) // pitch) :]
    padded = [(*item, (" " * (pitch - width_of(item)), "text")) for item in items]
    rows = (tuple(run for item in padded[row::height] for run in item) for row in range(height))
    return [line(("Seen", "title")), *rows]


def sidebar(view: View, width: int, height: int, ascii_only: bool) -> list[Line]:
    head = [(), *swatch(view, width, ascii_only), (), *meter(view, width), ()]
    return head + seen_list(view, width, max(1, height - len(head) - 1))


def worksheet(view: View, width: int, height: int, ascii_only: bool) -> list[Line]:
    """Each color taken apart, then the worked steps and the player's notes."""
    gauge = [*meter(view, width), (), ()]
    patches = [(*row, (" " * (17 - width_of(row)), "text")) for row in swatch(view, 17, ascii_only)]
    head = [(), *(line(*patch, "  ", *row) for patch, row in zip(patches, gauge, strict=False)), ()]
    done = [step for step in view.worksheet.done if step.question] if view.worksheet else []
    work = [row for step in done for row in wrap(f"✓ {step.result}", width, "good", 2)]
    notes = [row for note in view.notes for row in wrap(f"· {safe(note)}", width, hang=2)]
    titles, *rows = _parts_table(view, width)
    room = max(2, height - len(head) - 1)
    below = (work + notes)[-max(room - len(rows), room // 3) :] if work + notes else []
    return [*head, titles, *rows[-(room - len(below)) :], *below]


def _parts_table(view: View, width: int) -> list[Line]:
    decoder = decoder_of(view.board)
    assert decoder
    titles = ["", "color", *decoder.parts(0)]
    table: list[list[Run]] = [[(title, "dim") for title in titles]]
    for number, (color, direction) in list(enumerate(view.observations, 1))[-40:]:
        cells = [("bump", "dim"), (view.board.lattice.arrows[direction or 0], "text")]
        if color is not None:
            parts = decoder.parts(color).values()
            cells = [(str(color), hue(color, "label")), *((part, "text") for part in parts)]
        table.append([(str(number), "dim"), *cells])
    widths = [max(len(row[k][0]) for row in table if k < len(row)) for k in range(len(titles))]
    gap = 2 if sum(widths) + 2 * (len(widths) - 1) <= width else 1
    return [
        tuple((text.ljust(w + gap), ink) for (text, ink), w in zip(row, widths, strict=False))
        for row in table
    ]
