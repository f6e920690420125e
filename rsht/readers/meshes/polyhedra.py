"""Solids that are given by their sides."""

from collections import defaultdict
from collections.abc import Sequence

from rsht.core.errors import InputError
from rsht.readers.meshes.cells import Cell, Cycle, around


def polyhedron(sides: Sequence[Cycle]) -> Cell:
    """The cell, which is a ball, and so a cone over its sides, only if they make a sphere.

    Polygons that are joined in pairs along their edges, all in one piece, make a closed surface,
    perhaps with some vertices identified. Only the sphere itself has Euler characteristic 2.
    """
    position = {v: i for i, v in enumerate(sorted({v for side in sides for v in side}))}
    sides_at: dict[frozenset[int], list[Cycle]] = defaultdict(list)
    for side in sides:
        for edge in around(side):
            sides_at[frozenset(edge)].append(side)
    reached = list(sides[:1])
    unreached = set(sides[1:])
    for side in reached:
        near = {other for edge in around(side) for other in sides_at[frozenset(edge)]} & unreached
        reached += near
        unreached -= near
    if (
        unreached
        or any(not 3 <= len(side) == len(set(side)) for side in sides)
        or any(len(pair) != 2 for pair in sides_at.values())
        or len(position) - len(sides_at) + len(sides) != 2
        or len(sides) < 3
    ):
        raise InputError("the sides of this polyhedron do not make a sphere")
    return tuple(tuple(position[v] for v in side) for side in sides), tuple(position)
