"""Where the map, the side panel and the words go, so that they stay together on any terminal."""

from msgspec import Struct
from textual.geometry import Region

from blindwalk_tui.art.maps.viewport import Viewport

_READABLE_WIDTH = 78
_LEAST_SIDE = 22
# The side panel wants this many rows, even beside a small map.
_SIDE_ROWS = 18
_ROOMY = 100, 28


class Stage(Struct, frozen=True):
    """Where a screen's parts go.

    `status` is one row under the words. When `tight`, the words are in the side column.
    """

    map: Region
    side: Region
    words: Region
    status: Region
    tight: bool = False


def side_width(body: Region) -> int:
    """The columns of the side panel."""
    return 28 if body.width >= _ROOMY[0] else _LEAST_SIDE


def words_width(body: Region) -> int:
    """The fewest columns that the words get, when they are below the map."""
    return min(body.width - 2, _READABLE_WIDTH) - 1


def map_room(body: Region, side: int, word_rows: int) -> tuple[int, int]:
    """The most columns and rows that a map can take, with the words below it."""
    columns, rows = _air(body)
    return body.width - side - 2 - 2 * columns, body.height - word_rows - 1 - 2 * rows


def stage_for(body: Region, extent: tuple[int, int], side: int, word_rows: int) -> Stage:
    """The stage around a map of this extent, in the middle of the body."""
    (room_width, room_height), (air_columns, air_rows) = map_room(body, side, word_rows), _air(body)
    map_width = min(room_width, max(extent[0], _READABLE_WIDTH - side - 1))
    upper = min(room_height, max(extent[1], _SIDE_ROWS if side else 0))
    width = map_width + 1 + air_columns + side
    # A spare row goes to the words, in case of a long hint.
    word_rows += min(1, room_height - upper)
    left = max(1, (body.width - width) // 2)
    top = body.y + (body.height - upper - air_rows - word_rows - 1) // 2
    words = Region(left, top + upper + air_rows, width, word_rows)
    return Stage(
        map=Region(left, top + (upper - extent[1]) // 2, map_width, extent[1]),
        side=Region(left + width - side, top, side, upper),
        words=words,
        status=Region(left, words.bottom, width, 1),
    )


def fit_map(
    body: Region, viewport: Viewport, word_rows: int, side: int | None = None, side_rows: int = 0
) -> Stage:
    """Fit the viewport in, and set the stage around it. `side` is the side panel's width.

    If `side_rows` is given, the words may move into the side column, below that many rows, where
    that lets the whole board show.
    """
    side = side_width(body) if side is None else side
    room = map_room(body, side, word_rows)
    # A blank row under the title is worth a smaller map, but not one that scrolls.
    viewport.fit(room[0], room[1] - 1)
    if not viewport.whole:
        viewport.fit(*room)
    if side_rows and not viewport.whole:
        tall = body.width - _LEAST_SIDE - 1, body.height - 1
        viewport.fit(*tall)
        if viewport.whole:
            return _tight_stage(body, viewport.extent, side_rows)
        viewport.fit(*room)
    width, height = viewport.extent
    return stage_for(body, (width, height if viewport.whole else height + 1), side, word_rows)


def _tight_stage(body: Region, extent: tuple[int, int], side_rows: int) -> Stage:
    side = min(40, body.width - extent[0] - 1)
    left, rows = (body.width - extent[0] - 1 - side) // 2, body.height - 1
    return Stage(
        map=Region(left, body.y + (rows - extent[1]) // 2, *extent),
        side=Region(left + extent[0] + 1, body.y, side, side_rows),
        words=Region(left + extent[0] + 1, body.y + side_rows, side, rows - side_rows),
        status=Region(left + 1, body.y + rows, extent[0] + side - 1, 1),
        tight=True,
    )


def _air(body: Region) -> tuple[int, int]:
    """The columns and rows left empty between the parts."""
    return 3 if body.width >= _ROOMY[0] else 0, 1 if body.height >= _ROOMY[1] else 0
