"""Figures: pictures of a scheme's idea, which a lesson shows in place of a map or a rule card."""

from blindwalk_tui.art.figures.array import ArrayTable
from blindwalk_tui.art.figures.bounds import Blocks, Pairs
from blindwalk_tui.art.figures.curve import Curve
from blindwalk_tui.art.figures.figure import Figure
from blindwalk_tui.art.figures.fold import Fold, Refold
from blindwalk_tui.art.figures.odometer import Odometer
from blindwalk_tui.art.figures.route import Route
from blindwalk_tui.art.figures.signs import Dial
from blindwalk_tui.art.figures.stripes import Stripes
from blindwalk_tui.art.figures.theorem import Growth, Theorem
from blindwalk_tui.art.figures.turn import Turn

# By the name that a lesson gives as its `figure`.
FIGURES: dict[str, type[Figure]] = {
    "fold": Fold,
    "refold": Refold,
    "route": Route,
    "theorem": Theorem,
    "growth": Growth,
    "stripes": Stripes,
    "array": ArrayTable,
    "curve": Curve,
    "odometer": Odometer,
    "dial": Dial,
    "turn": Turn,
    "blocks": Blocks,
    "pairs": Pairs,
}
