"""A cursor on tiles or edges, which moves as one does in text: along a row, or to the next row."""

from collections import defaultdict

from blindwalk.kinds.painting.outline import BLANK, Outline, Paint
from blindwalk.pictures.plane import Slices, slant_of

# How far from a link's middle each of its two edges is counted to lie.
_LANE = 0.1


class SiteCursor:
    """A cursor at one `site` of an outline. Further slices continue the rows to the right."""

    def __init__(self, outline: Outline, site: int) -> None:
        self._columns: list[float] = []
        rows = defaultdict(list)
        for number in range(len(outline.sites)):
            x, y = _position(outline, number)
            self._columns.append(x)
            rows[y].append(number)
        self._rows = [
            sorted(rows[y], key=self._columns.__getitem__) for y in sorted(rows, reverse=True)
        ]
        self.go_to(site)

    def go_to(self, site: int) -> None:
        """Move to this site."""
        self.site = site
        # Kept while going up and down, so that the cursor does not drift sideways.
        self._column = self._columns[site]

    def across(self, by: int) -> None:
        """Move right by so many sites, or left, as far as the row goes."""
        row = self._rows[self._row_number]
        self.go_to(row[max(0, min(row.index(self.site) + by, len(row) - 1))])

    def downward(self, by: int) -> None:
        """Move down by so many rows, or up."""
        row = self._rows[max(0, min(self._row_number + by, len(self._rows) - 1))]
        self.site = min(row, key=lambda site: abs(self._columns[site] - self._column))

    def next_blank(self, paint: Paint) -> None:
        """Move to the next blank in reading order, if there is one."""
        order = [site for row in self._rows for site in row]
        after = order.index(self.site) + 1
        self.go_to(next((s for s in order[after:] + order[:after] if paint[s] == BLANK), self.site))

    def first_blank(self, paint: Paint) -> None:
        """Move to the first blank in reading order, if there is one."""
        self.go_to(self._rows[-1][-1])
        self.next_blank(paint)

    @property
    def _row_number(self) -> int:
        return next(number for number, row in enumerate(self._rows) if self.site in row)


def _position(outline: Outline, site: int) -> tuple[float, float]:
    """Where a site is drawn, in links to the right and upward."""
    ends, slices = outline.sites[site], Slices(outline.lattice)
    tail, head, root = (*ends[0], 0), (*ends[-1], 0), min(ends)
    x, y = (tail[0] + head[0]) / 2, (tail[1] + head[1]) / 2
    if tail[2:] != head[2:]:
        # A link to another slice slants up and to the right.
        x, y = x + 1 / 3, y + 1 / 2
    x += slant_of(outline.lattice) * y + slices.index(root) * (slices.plane[0] + 1)
    if outline.lattice.directed:
        # Along a row each edge's label is near its head, and the upward one is on the left.
        on_the_right = head[0] > tail[0] if head[1:] == tail[1:] else head < tail
        x += _LANE if on_the_right else -_LANE
    return x, y
