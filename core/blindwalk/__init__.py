"""Colorings and decoders from "Observability of Lattice Graphs" (Han, Suri and Yan), and a game.

The names below are the public interface. The modules behind them may be rearranged.
"""

from blindwalk.analysis.checker import check_board
from blindwalk.analysis.digraph_checker import check_graph
from blindwalk.analysis.pairs import Verdict
from blindwalk.analysis.solver import Strategy, solve
from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.designer.design import design
from blindwalk.designer.result import Design
from blindwalk.errors import InputError, InputWarning
from blindwalk.formats.graphs.networks import from_networkx, to_networkx
from blindwalk.formats.graphs.read import read_graph
from blindwalk.game.locate import Location, locate
from blindwalk.game.outcome import Outcome, Par
from blindwalk.kinds.public import from_id, generate, read_puzzles
from blindwalk.kinds.walk.file import puzzle_json
from blindwalk.kinds.walk.generator.recipe import Preset
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.rules import Game
from blindwalk.kinds.walk.view import View
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.subgraph import subgraph
from blindwalk.schemes import make_scheme
from blindwalk.schemes.decoding import Decoding, Meter, Step
from blindwalk.schemes.orthogonal_array import OrthogonalArray
from blindwalk.schemes.scheme import Scheme

__all__ = [
    "Board",
    "Decoding",
    "Design",
    "Game",
    "Graph",
    "InputError",
    "InputWarning",
    "Lattice",
    "Location",
    "Meter",
    "Observation",
    "OrthogonalArray",
    "Outcome",
    "Palette",
    "Par",
    "Preset",
    "Puzzle",
    "Scheme",
    "Step",
    "Strategy",
    "Tracker",
    "Verdict",
    "View",
    "check_board",
    "check_graph",
    "design",
    "from_id",
    "from_networkx",
    "generate",
    "locate",
    "make_scheme",
    "puzzle_json",
    "read_graph",
    "read_puzzles",
    "solve",
    "subgraph",
    "to_networkx",
]
