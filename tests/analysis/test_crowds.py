"""The tracker's three ways to hold candidates, against plain sets."""

import random
from collections import defaultdict

import pytest

from blindwalk import Tracker, locate
from tests.boards import GROUNDS, random_ground, scheme_board


@pytest.mark.parametrize("ground", GROUNDS, ids=str)
def test_a_crowd_thins_out_as_a_plain_set_does(ground, monkeypatch):
    monkeypatch.setattr("blindwalk.analysis.crowds._FEWEST", 3)
    rng = random.Random(2)
    board = random_ground(rng, ground, (12, 11), 2, False)
    nodes, heads = set(map(board.node, board.ranks())), defaultdict(set)
    for node in nodes:
        for move in board.moves:
            heads[node, board.color(node, move)].add(board.step(node, move))
    tracker, was_crowd = Tracker(board), False
    for _ in range(40):
        color = rng.randrange(2)
        tracker = tracker.see(color)
        nodes = {head for node in nodes for head in heads[node, color]}
        was_crowd |= tracker._crowd is not None
        assert (tracker.count, tracker.candidates()) == (len(nodes), sorted(nodes))
        held = [rank for rank in range(-1, 133) if tracker.holds(rank)]
        assert held == tracker.ranks.tolist()
        assert tracker.see(-1).count == tracker.see(10**30).count == 0
        assert tracker.see(None, 0).candidates() == sorted(
            n for n in nodes if board.color(n, 0) is None
        )
    assert was_crowd


def test_locate_tells_its_progress():
    told = []
    locate(scheme_board("mod3", (9, 9)), [0, 1, 2], lambda *both: told.append(both))
    assert told == [(1, 3), (2, 3), (3, 3)]
