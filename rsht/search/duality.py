"""Deforming a complex by deforming its Alexander dual.

The dual of K on the vertex set V consists of the complements of K's non-faces. A collapse of the
dual is an anticollapse of K and the other way round, so a dual that shrinks to a point fills K up
to a cone. Expansions of the dual's top faces work on the bottom of K, which no expansion of K's
facets reaches.
"""

from collections.abc import Sequence
from itertools import combinations

from rsht.core.arrays import Steps
from rsht.core.faces import Face
from rsht.engine.steps import framed, unframed


def alexander_dual(faces: Sequence[Face], vertices: Sequence[int]) -> list[Face]:
    """The dual's facets, on the indices of `vertices`. `faces` lists every face."""
    bits = [1 << i for i in range(len(vertices))]
    bit = dict(zip(vertices, bits, strict=True))
    present = {sum(bit[v] for v in face) for face in faces}
    absent = {face | b for face in present for b in bits} - present
    least = [s for s in absent if all(s ^ b in present for b in bits if s & b)]
    return sorted(tuple(i for i, b in enumerate(bits) if not s & b) for s in least)


def primal_steps(dual_paths: Sequence[Steps], last: int, vertices: Sequence[int]) -> Steps:
    """The steps that take K to a point, from those that take its dual to the point `last`."""
    steps = [
        (
            1 - kind,
            vertices[apex],
            tuple(v for i, v in enumerate(vertices) if i not in (apex, *face)),
        )
        for path in dual_paths
        for kind, apex, face in unframed(path)
    ]
    base = [v for v in vertices if v != vertices[last]]
    for size in range(len(base) - 1, 0, -1):
        steps += [(0, vertices[last], face) for face in combinations(base, size)]
    return framed(steps)
