"""Shrinking a complex on its list of facets, however wide they are."""

import time
from collections.abc import Sequence

import numpy as np

from certify.faces import Face
from certify.rows import Rows
from rsht.core.progress import watcher
from rsht.engine.domination.flag import WORK
from rsht.engine.domination.incidence import Incidence
from rsht.engine.domination.thinner import WIDE, Thinner


def of_facets(facets: Sequence[Face], enough: int) -> tuple[Rows, Sequence[Face]]:
    """Dominations of the complex with these maximal faces, and the sorted facets that remain.

    Dominated vertices go first, until none is left. Edges go only from wide facets, and only while
    the sum of 2^size over the facets exceeds `enough`. If nothing goes, `facets` is given back.
    """
    rows = Rows.of(facets)
    if not len(rows.flat):
        return Rows.of(()), facets
    names = np.arange(int(rows.flat.max()) + 1, dtype=np.int32)
    K = Incidence(names.data, rows.lengths.data, rows.flat.data)
    progress = _Progress(K)
    K.wake_vertices()
    progress.settle()
    if rows.lengths.max() >= WIDE:
        # A facet cut down to a tree leaves an edge for each vertex: allow a few times that.
        _thin(K, min(enough, 2**32 - 1), 4 * len(rows.flat), progress)
    if not K.steps:
        return Rows.of(()), facets
    return Rows.of(K.steps), _sorted(K.rest())


class _Progress:
    def __init__(self, K: Incidence) -> None:
        self.K, self.started, self.due = K, time.monotonic(), WORK
        self.facets = K.facets

    def settle(self) -> None:
        K, unsettled = self.K, True
        while unsettled:
            unsettled = K.settle(WORK)
            if K.work >= self.due:
                self.due = K.work + WORK
                share = max(0, 1 - K.facets / self.facets)
                text = f"shrinking the complex: {K.facets:,} facets left"
                watcher().show(time.monotonic() - self.started, share, text)


def _thin(K: Incidence, enough: int, most_facets: int, progress: _Progress) -> None:
    """Remove whole vertices while a good share of them goes, and then edges as well."""
    thinner, allowed = Thinner(K), 0
    while K.weight > enough:
        order, thinned = thinner.breadth_first(), 0
        for v in order:
            if K.weight <= enough:
                return
            thinned += thinner.thin(v, allowed)
            progress.settle()
        if allowed and not thinned:
            return
        if thinned <= len(order) // 256:
            allowed = most_facets


def _sorted(facets: Rows) -> Sequence[Face]:
    if facets.lengths.max() >= WIDE:
        return tuple(sorted(facets))
    # Narrow facets may be millions, so they are sorted as the rows of an array.
    filled = np.arange(facets.lengths.max()) < facets.lengths[:, None]
    table = np.full(filled.shape, -1, np.int32)
    table[filled] = facets.flat
    order = np.lexsort(table.T[::-1])
    return Rows(facets.lengths[order], table[order][filled[order]])
