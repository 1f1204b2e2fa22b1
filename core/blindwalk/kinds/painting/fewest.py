"""The Fewest puzzles that ship. The tests prove that none can be painted with fewer colors."""

from functools import cached_property

from msgspec import Struct

from blindwalk.kinds.painting.outline import Outline
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.lattice.subgraph import subgraph


class Fewest(Struct, frozen=True, dict=True):
    """A shipped Fewest puzzle.

    `best` has a digit for each site: a painting with as few colors as can be.
    """

    name: str
    title: str
    lattice: Lattice
    t: int
    best: str
    advice: str
    tiles: bool = False
    walls: tuple[Node, ...] = ()
    cuts: tuple[tuple[Node, Node], ...] = ()

    @property
    def id(self) -> str:
        """The name that `play` takes."""
        return f"fewest-{self.name}"

    @cached_property
    def puzzle(self) -> PaintPuzzle:
        """The blank board, with its par."""
        passable = subgraph(self.lattice, self.walls, self.cuts)
        return PaintPuzzle(
            Outline(self.lattice, self.t, self.tiles, passable),
            "fewest",
            colors=len(set(self.best)),
            best=tuple(int(digit) - 1 for digit in self.best),
            advice=self.advice,
            title=self.title,
            id=self.id,
        )


def _both_ways(*shape: int) -> Lattice:
    return Lattice(shape, directed=False)


# Leaves a one-way ring round the border, and two streets that cross in the middle.
_ONE_WAY = (
    ((1, 0), (0, 0)), ((2, 0), (1, 0)), ((2, 1), (2, 0)), ((2, 2), (2, 1)),
    ((1, 2), (2, 2)), ((0, 2), (1, 2)), ((0, 1), (0, 2)), ((0, 0), (0, 1)),
    ((1, 1), (1, 0)), ((1, 2), (1, 1)), ((1, 1), (2, 1)), ((0, 1), (1, 1)),
)  # fmt: skip

FEWEST = (
    Fewest(
        "four-tiles", "Four tiles", _both_ways(2, 2), 1, "1234",
        "Opposite corners touch the same tiles, so they cannot be alike.", tiles=True,
    ),
    Fewest(
        "corridor", "The corridor", _both_ways(8), 1, "12314251",
        "Seven links need seven pairs, and four colors make only six.", tiles=True,
    ),
    Fewest(
        "courtyard", "The courtyard", _both_ways(3, 3), 1, "12334516",
        "Five colors make ten pairs, but no eight of them close into a ring.",
        tiles=True, walls=((1, 1),),
    ),
    Fewest(
        "nine-tiles", "Nine tiles", _both_ways(3, 3), 1, "123345617",
        "The middle is near every tile, so its color is its own. Alike tiles must be three steps "
        "apart or more.", tiles=True,
    ),
    Fewest(
        "twelve-tiles", "Twelve tiles", _both_ways(4, 3), 1, "123345617256",
        "No more colors than nine tiles need. Give most colors one busy tile and one quiet one.",
        tiles=True,
    ),
    Fewest(
        "honeycomb", "The honeycomb", Lattice((4, 4), False, "hexagonal"), 1, "1233456215",
        "Start with the two tiles that have three neighbors, and watch the table.", tiles=True,
    ),
    Fewest(
        "sixteen-tiles", "Sixteen tiles", _both_ways(4, 4), 1, "1234356271488675",
        "Each color goes twice, and can touch seven tiles in all. So a middle tile shares its "
        "color with one on the border.", tiles=True,
    ),
    Fewest(
        "footpath", "The footpath", _both_ways(7), 1, "123142",
        "Two links in a row make a pair of colors, and no pair may come twice.",
    ),
    Fewest(
        "round-the-block", "Round the block", Lattice((2, 2)), 2, "12313421",
        "Color each arrow by where it leads, or by which way it points.",
    ),
    Fewest(
        "all-four-ways", "All four ways", Lattice((2, 2)), 4, "12131312",
        "The two arrows out of a node must differ. A long walk shows more, so three will do.",
    ),
    Fewest(
        "one-way", "One-way streets", Lattice((3, 3)), 4, "121212121212",
        "Two colors can do, as in the paper's first figure. Start where the streets fork.",
        cuts=_ONE_WAY,
    ),
    Fewest(
        "ring-road", "The ring road", _both_ways(3, 3), 2, "12314423",
        "Each corner needs a pair of colors that meets nowhere else. The straights may repeat.",
        walls=((1, 1),),
    ),
    Fewest(
        "corners", "Round the corner", _both_ways(3, 3), 2, "112345221",
        "Only a walk that turns must tell, and it shows three tiles. Some neighbors can be alike.",
        tiles=True,
    ),
    Fewest(
        "window", "The window", _both_ways(3, 3), 2, "123415678524",
        "The four links at the middle all differ. A pair that meets at a corner meets only there.",
    ),
    Fewest(
        "two-blocks", "Two blocks", Lattice((3, 2)), 4, "12131232142113",
        "Three arrows leave each middle node, and it takes just one color more than that.",
    ),
    Fewest(
        "four-blocks", "Four blocks", Lattice((3, 3)), 2, "123456264556213246134565",
        "Solve Nine tiles, and color each arrow by where it leads: seven. Then save one more.",
    ),
    Fewest(
        "the-paper", "The paper's problem", Lattice((3, 3)), 4, "123144213454214135143145",
        "Four arrows leave the middle, and it takes just one color more than that.",
    ),
)  # fmt: skip


def find_fewest(name: str) -> PaintPuzzle | None:
    """The puzzle with this ID, such as `fewest-corridor`, in any letter case."""
    wanted = name.strip().casefold()
    return next((one.puzzle for one in FEWEST if one.id == wanted), None)


def fewest_after(puzzle: PaintPuzzle) -> PaintPuzzle | None:
    """The next Fewest puzzle, or None after the last or after one that is not shipped."""
    ids = [one.id for one in FEWEST]
    return FEWEST[ids.index(puzzle.id) + 1].puzzle if puzzle.id in ids[:-1] else None
