"""Simplices glued along their facets, in an order that depends on the gluing alone."""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

Order = tuple[int, ...]
Gluing = tuple[int, Order]
"""The simplex across a facet, and the corner of it that each of our corners goes to."""

_BOUNDARY: Gluing = (-1, ())


class Simplex(NamedTuple):
    gluings: tuple[Gluing | None, ...]
    """For the facet opposite each corner. None is on the boundary."""
    ideal: tuple[bool, ...]


def canonical(simplices: list[Simplex]) -> list[Simplex]:
    """The same triangulation, however its simplices and their corners were numbered.

    A walk from any simplex, with its corners in any order, numbers a component. The walk whose
    table of gluings is least is taken, and the components are sorted by those tables.
    """
    orders = list(permutations(range(len(simplices[0].ideal))))
    components, left = [], set(range(len(simplices)))
    while left:
        visited = [(min(left), orders[0])]
        best = list(_walk(simplices, visited)), visited
        members = [simplex for simplex, _ in visited]
        for visited in ([(simplex, order)] for simplex in members for order in orders):
            walk = _walk(simplices, visited)
            for position, (gluing, least) in enumerate(zip(walk, best[0], strict=False)):
                if gluing != least:
                    if gluing < least:
                        best = [*best[0][:position], gluing, *walk], visited
                    break
        components.append(best)
        left.difference_update(members)
    renumbered: list[Simplex] = []
    for table, visited in sorted(components):
        gluings = iter([(len(renumbered) + other, to) if to else None for other, to in table])
        for simplex, order in visited:
            ideal = tuple(simplices[simplex].ideal[v] for v in order)
            renumbered.append(Simplex(tuple(next(gluings) for _ in order), ideal))
    return renumbered


def _walk(simplices: list[Simplex], visited: list[tuple[int, Order]]) -> Iterator[Gluing]:
    """The gluings, breadth first. A simplex takes the order of corners by which it is reached."""
    number = {visited[0][0]: 0}
    for simplex, order in visited:
        for corner in order:
            if (gluing := simplices[simplex].gluings[corner]) is None:
                yield _BOUNDARY
                continue
            other, images = gluing[0], tuple(gluing[1][v] for v in order)
            if other not in number:
                number[other] = len(visited)
                visited.append((other, images))
            yield number[other], tuple(map(visited[number[other]][1].index, images))
