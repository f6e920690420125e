"""What the two searches share: how often they report, and the order of their visits."""

import numpy as np

from certify.rows import Array

WORK = 2**22
"""Between reports of progress, at which Ctrl-C is heard too: some hundredths of a second."""


def scattered(count: int) -> Array:
    """The numbers below `count` in a fixed order that looks random, so that a complex thins evenly
    however its vertices are numbered."""
    keys = np.arange(count, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    return np.argsort(keys).astype(np.int32)
