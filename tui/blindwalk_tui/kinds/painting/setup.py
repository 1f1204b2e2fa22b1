"""The choices on the painting menu, and the request to walk a painted board."""

from msgspec import Struct, structs

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError
from blindwalk.generator.ids import token_of
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import wander
from blindwalk.kinds.painting.fewest import FEWEST
from blindwalk.kinds.painting.generator import FILL_FAMILIES, Fill
from blindwalk.kinds.painting.outline import Outline
from blindwalk.kinds.painting.puzzle import GOALS, PaintPuzzle
from blindwalk.kinds.walk.generator.recipe import Custom
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import LATTICE_KINDS, Lattice
from blindwalk.lattice.notation import parse_shape
from blindwalk.trainer.campaign import every_lesson
from blindwalk_tui.midend.form import Form
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import GivenPuzzles, NewPuzzle, Playing, Request

_FREE_RULE = "Walks that go in t directions must tell where they end."
_ABOUT = {
    "fill": "Fill: some colors are given, and just one way of painting the rest lets a walker "
    "tell where they are. You never need to guess.",
    "dominoes": "Dominoes: color tiles so that every two colors touch exactly once. Start here.",
    "streets": "Streets: color one-way arrows with two or three colors, as in the paper's first "
    "figure.",
    "fewest": "Fewest: a blank board. Par is the least number of colors that can work.",
    "free": f"Free: paint what you like, then save it or walk it. {_FREE_RULE} "
    "`blindwalk paint --shape` and `--map` take other boards.",
}
_ABOUT_FOR_GUESTS = _ABOUT | {"free": f"Free: paint what you like, then walk it. {_FREE_RULE}"}
_WANDERED_STEPS = 6
_SHAPES = "3x3", "4x3", "4x4", "5x5", "6x6", "8x8", "2x2"


class FewestEntry(Struct, frozen=True):
    """A Fewest puzzle, with the fewest colors that the player has used and their most stars."""

    puzzle: PaintPuzzle
    best: int | None
    stars: int


class PaintSetup(Form):
    """The form for a new painting."""

    def fields(self) -> list[str]:
        """The game, and then what a Fill or a blank board needs."""
        further = {"fill": ["Board", "Difficulty"], "free": ["Colors on", "Lattice", "Shape", "t"]}
        return ["Game", *further.get(self.value("Game"), [])]

    def options(self, field: str) -> tuple[object, ...]:
        """What a field can be. Only the options of t depend on another field, the lattice."""
        if field == "t":
            return tuple(range(1, self._lattice().headings + 1))
        fixed: dict[str, tuple[object, ...]] = {
            "Game": GOALS,
            "Board": FILL_FAMILIES,
            "Difficulty": DIFFICULTIES,
            "Colors on": ("tiles", "links", "arrows"),
            "Lattice": LATTICE_KINDS,
            "Shape": _SHAPES,
        }
        return fixed[field]

    def about(self, guest: bool) -> list[str]:
        """What the choices mean. A `guest` hears of no file or command."""
        game, texts = self.value("Game"), _ABOUT_FOR_GUESTS if guest else _ABOUT
        return [texts[game], texts[self.value("Board")]] if game == "fill" else [texts[game]]

    def request(self) -> Request:
        """What to play: a Fill, or else a blank board, as chosen."""
        if self.value("Game") == "fill":
            return NewPuzzle(Fill(self.value("Board"), self.value("Difficulty")))
        outline = Outline(self._lattice(), self.value("t"), self.value("Colors on") == "tiles")
        return GivenPuzzles((PaintPuzzle(outline),))

    def _lattice(self) -> Lattice:
        directed = self.value("Colors on") == "arrows"
        return Lattice(parse_shape(self.value("Shape")), directed, self.value("Lattice"))


class FollowPainting(Request, frozen=True):
    """A walk on a painted `board`. It is followed, since the paint is for one who cannot steer."""

    board: Board

    def open(self, profile: Profile) -> Playing:
        """Open a walk whose colors tell where it ends, or if the board has none, any walk."""
        try:
            return NewPuzzle(Custom(board=self.board, mode="follow")).open(profile)
        except InputError:
            # Either the first tile tells it all, or nothing ever does.
            walk = wander(self.board, _WANDERED_STEPS, Stream(token_of(None)))
            playing = GivenPuzzles((Puzzle(self.board, walk=walk),)).open(profile)
            return structs.replace(playing, following=self)


def fewest_entries(profile: Profile) -> list[FewestEntry]:
    """The Fewest puzzles, in order, with what was won on each here or as a lesson."""
    results, entries = profile.store.results(), []
    for puzzle in (fewest.puzzle for fewest in FEWEST):
        lessons = (one.id for one in every_lesson() if one.fields.get("generated") == puzzle.id)
        names = {puzzle.fingerprint, *lessons}
        own = [result for result in results if result.name in names]
        over_par = min((r.over_par for r in own if r.over_par is not None), default=None)
        best = None if over_par is None else over_par + (puzzle.colors or 0)
        entries.append(FewestEntry(puzzle, best, max((r.stars or 0 for r in own), default=0)))
    return entries
