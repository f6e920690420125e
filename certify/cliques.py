"""Listing the flag complex of a graph: its faces are the sets of pairwise adjacent vertices."""

from collections import Counter
from collections.abc import Iterable, Mapping, Set

from certify.faces import Face
from certify.limits import Budget, too_many_faces


def neighbours_of(graph: Iterable[Face]) -> dict[int, set[int]]:
    """`graph` lists edges and vertices."""
    neighbours: dict[int, set[int]] = {}
    for face in graph:
        for v in face:
            neighbours.setdefault(v, set()).update(face)
    for v, around in neighbours.items():
        around.remove(v)
    return neighbours


def cliques(
    neighbours: Mapping[int, Set[int]], max_faces: int, budget: Budget
) -> tuple[list[Face], tuple[int, ...]]:
    """The sorted facets, and the f-vector. Each face is met once, by its vertices in order."""
    facets: list[Face] = []
    count: Counter[int] = Counter()
    total = 0

    def extend(face: Face, common: Set[int]) -> None:
        nonlocal total
        total += 1
        count[len(face)] += 1
        if total > max_faces or 2 ** len(face) - 1 > max_faces:
            raise too_many_faces("the flag complex", max_faces)
        if not common:
            facets.append(face)
        for v in sorted(v for v in common if v > face[-1]):
            budget.spend(min(len(common), len(neighbours[v])))
            extend((*face, v), common & neighbours[v])

    for v in sorted(neighbours):
        extend((v,), neighbours[v])
    return facets, tuple(count[size] for size in sorted(count))
