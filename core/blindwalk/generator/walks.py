"""Random walks. Those for follow mode make the position known at the right step."""

from collections import Counter

from msgspec import Struct

from blindwalk.analysis.tracker import Tracker
from blindwalk.generator.ground import distance
from blindwalk.generator.stream import Stream
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.span import Span
from blindwalk.schemes import decoder_of

_TRIES_PER_STEP = 3
_CROWD = 4000
# Among more than these, a walk meets a portal without looking for one.
_FEW_PORTALS = 12


class Aim(Struct, frozen=True):
    """What a followed walk must achieve.

    The position is first known at a step in `par`, and stays known to the end. `tracked` says that
    it is known by elimination, not only by the decoder, and `lead` that this comes before the
    decoder. The walk ends when the decoder answers or, on a board with none or if `unfed` is
    allowed, at the `budget`. A `patient` search is for a long walk: it goes on after a slow start,
    and always prefers the step that leaves the fewest candidates.
    """

    par: range
    budget: int
    tracked: bool = True
    lead: bool = False
    unfed: bool = False
    patient: bool = False


def draw_node(board: Board, stream: Stream, near_edge: bool = False) -> Node:
    """A random node of the board. On an open one, `near_edge` favors the border."""
    if board.passable is not None:
        ranks = board.ranks()
        return board.node(ranks[stream.below(len(ranks))])
    lattice = board.lattice
    while True:
        spots = [(stream.below(side), 0, side - 1, max(0, side - 2)) for side in lattice.shape]
        node = tuple(stream.choice(spot) if near_edge else spot[0] for spot in spots)
        # A honeycomb has holes.
        if node in lattice:
            return node


def wander(board: Board, steps: int, stream: Stream) -> tuple[Node, ...]:
    """A random walk that seldom turns straight back. It stops short at a dead end."""
    walk = [draw_node(board, stream)]
    for _ in range(steps):
        here = walk[-1]
        exits = [
            board.step(here, move) for move in board.moves if board.color(here, move) is not None
        ]
        if not exits:
            break
        onward = [node for node in exits if [node] != walk[-2:-1]]
        walk.append(stream.choice(onward if onward and stream.below(5) else exits))
    return tuple(walk)


def draw_walk(board: Board, start: Node, aim: Aim, stream: Stream) -> tuple[Node, ...] | None:
    """A walk from `start` that meets the aim, by a short depth-first search.

    None if that finds none.
    """
    lattice, decoder = board.lattice, decoder_of(board)
    search = _WalkSearch(board, aim, stream, start)
    span = Span.start(board, decoder.t if decoder else lattice.headings)
    tracker = Tracker(board)
    if board.tiles and aim.tracked:
        tracker = tracker.see(board.tile(start))
        if tracker.count == 1 and aim.par.start > 0:
            return None
    known = board.tiles and aim.tracked and tracker.count == 1
    return tuple(search.walk) if search.extend(tracker, span, known) else None


class _WalkSearch:
    def __init__(self, board: Board, aim: Aim, stream: Stream, start: Node) -> None:
        self.board, self.aim, self.stream, self.walk = board, aim, stream, [start]
        self.racing = decoder_of(board) is not None
        self.crossed: Counter[tuple[Node, int]] = Counter()
        self.tries = _TRIES_PER_STEP * aim.budget

    def extend(self, tracker: Tracker, span: Span, known: bool) -> bool:
        aim, here, step = self.aim, self.walk[-1], len(self.walk)
        self.tries -= 1
        # A walk that still leaves a quarter of a large board will not resolve in time, and is slow.
        grace = aim.budget // 3 if aim.patient else 3
        crowd = max(_CROWD, self.board.lattice.size // 4)
        if aim.tracked and step > grace and tracker.count > crowd:
            self.tries = -1
            return False
        for direction, seen in self._moves(tracker, span, known):
            spanned = span.after(direction)
            decoded = self.racing and (spanned.complete or direction == self.board.portal_move)
            sure = seen.count == 1 if aim.tracked else decoded
            if known:
                fits = sure
            elif sure:
                fits = step in aim.par and not (aim.lead and decoded)
            else:
                fits = step + 1 < aim.par.stop
            if not fits or self.tries < 0:
                continue
            self.walk.append(self.board.step(here, direction))
            self.crossed[here, direction] += 1
            if decoded or (step == aim.budget and sure and (aim.unfed or not self.racing)):
                return True
            if step < aim.budget and self.extend(seen, spanned, sure):
                return True
            self.crossed[here, direction] -= 1
            self.walk.pop()
        return False

    def _moves(self, tracker: Tracker, span: Span, known: bool) -> list[tuple[int, Tracker]]:
        """The moves from the end of the walk, the most promising first."""
        board, here = self.board, self.walk[-1]
        moves = []
        for move in self.stream.shuffled(board.moves):
            color = board.color(here, move)
            # Until the position is known, a repeated edge would only pad the walk.
            if color is None or (self.crossed[here, move] and not known):
                continue
            seen = tracker.see(color) if self.aim.tracked else tracker
            moves.append((self._cost(move, seen, span, known), move, seen))
        moves.sort(key=lambda move: move[0])
        return [move[1:] for move in moves]

    def _cost(self, move: int, seen: Tracker, span: Span, known: bool) -> tuple[int, int]:
        """What speaks against a move, the weightier part first."""
        board, aim, here = self.board, self.aim, self.walk[-1]
        lattice, again = board.lattice, self.crossed[here, move]
        if move == board.portal_move:
            # A portal is worth showing, but in a race not before logic has its lead.
            too_soon = self.racing and aim.tracked and not known
            return (2, 0) if again or too_soon else (-1, 0)
        there, left = lattice.step(here, move), aim.par.stop - len(self.walk)
        back = self.crossed[there, lattice.opposite(move)]
        dull = 2 * again + (0 if self.racing and lattice.directed else back)
        # A walk may keep a candidate for each step left, unless it is a long one already.
        affordable = 1 if aim.patient else left
        behind = max(0, seen.count - affordable) if aim.tracked and not known else 0
        if self._seeks_portal():
            detour = min(distance(lattice, there, tail) for tail in board.portals)
            return 0, behind + 3 * dull + 2 * detour
        # Once logic has it, or when time is short, a step should feed the decoder.
        hurry = self.racing and (known or (not aim.tracked and left <= span.t - len(span.seen)))
        idle = hurry and move % lattice.headings in span.seen
        return int(idle), behind + 3 * dull

    def _seeks_portal(self) -> bool:
        """Whether to make for a portal: the walk has crossed none, and one of a few is near."""
        portals, move = self.board.portals, self.board.portal_move
        if move is None or not self.aim.tracked or len(portals) > _FEW_PORTALS:
            return False
        near = any(
            distance(self.board.lattice, self.walk[0], tail) < self.aim.budget for tail in portals
        )
        return near and not any(self.crossed[tail, move] for tail in portals)
