"""The checker's levels, which are merged a chunk at a time."""

import numpy as np
import pytest

from blindwalk.analysis import pairs


@pytest.mark.parametrize("size", [0, 1, 50])
def test_a_level_loses_its_repeats_across_chunks(size, monkeypatch):
    monkeypatch.setattr(pairs, "CHUNK", 3)
    states = np.random.default_rng(size).integers(12, size=size)
    level = pairs.union(np.array_split(states, 4), size, states.dtype)
    assert level.tolist() == sorted(set(states.tolist()))
