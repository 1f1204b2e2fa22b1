"""The distinct values of an integer array, by sorting."""

import numpy as np

from blindwalk.lattice.geometry import Colors


def distinct(values: Colors) -> Colors:
    """The sorted distinct values. `np.unique` hashes, which is several times slower here."""
    return without_repeats(np.sort(values))


def without_repeats(ordered: Colors) -> Colors:
    """`distinct` for values that are sorted already."""
    fresh = np.ones(len(ordered), bool)
    np.not_equal(ordered[1:], ordered[:-1], out=fresh[1:])
    return ordered.compress(fresh)
