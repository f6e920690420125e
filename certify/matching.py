"""Setting aside, in numpy, the faces that two long lists have in common."""

from collections.abc import Collection, Iterable, Mapping

import numpy as np

from certify.faces import Face
from certify.numbering import Numbering
from certify.rows import Rows


def differing(faces: Iterable[Face], spanning: Iterable[Face]) -> tuple[set[Face], list[Face]]:
    """Those of `faces` that `spanning` does not list, and those of `spanning` that meet them."""
    some, others = Rows.of(faces), Rows.of(spanning)
    if some == others:
        return set(), []
    if len(some) < len(others) // 100:
        others = _meeting(others, np.unique(some.flat).tolist())
    unlisted: set[Face] = set()
    listed = others.listing()
    for size, rows in some.listing().items():
        # The table takes a face column by column, which does not pay for a few wide ones.
        if len(alike := listed.get(size, rows[:0])) < size:
            unlisted.update(set(Rows.of(rows)).difference(Rows.of(alike)))
            continue
        numbering = Numbering(size, int(max(rows.max(), alike.max())) + 1, len(alike))
        numbering.number(alike)
        known = len(numbering)
        unlisted.update(Rows.of(rows[numbering.number(rows) >= known]))
    return unlisted, list(_meeting(others, {v for face in unlisted for v in face}))


def renumbered(faces: Rows, number: Mapping[int, int]) -> Rows:
    """With `number[v]` for each vertex v. Distinct vertices must get distinct numbers."""
    table = np.zeros(max(number) + 1, np.int32)
    table[list(number)] = list(number.values())
    mapped = Rows(faces.lengths, table[faces.flat])
    if mapped.increasing():
        return mapped
    return Rows.joined(Rows.of(np.sort(rows, axis=1)) for rows in mapped.listing().values())


def _meeting(faces: Rows, vertices: Collection[int]) -> Rows:
    if not len(faces):
        return faces
    return faces.chosen(np.logical_or.reduceat(np.isin(faces.flat, list(vertices)), faces.starts()))
