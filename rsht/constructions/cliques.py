"""The complex of the cliques of a graph, counted before it is built."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import TypeVar

from rsht.constructions.arguments import check_size
from rsht.core.complex import Complex

Item = TypeVar("Item")
Neighbours = Sequence[set[int]]


def compatibility(items: Sequence[Item], compatible: Callable[[Item, Item], bool]) -> Neighbours:
    """The graph on the places of the items. `compatible` is asked with the earlier item first."""
    neighbours: list[set[int]] = [set() for _ in items]
    for (i, a), (j, b) in combinations(enumerate(items), 2):
        if compatible(a, b):
            neighbours[i].add(j)
            neighbours[j].add(i)
    return neighbours


def clique_complex(neighbours: Neighbours) -> Complex:
    """Its vertices count from 1."""
    import igraph

    edges = [(u, v) for u, around in enumerate(neighbours) for v in around if u < v]
    cliques = igraph.Graph(len(neighbours), edges).maximal_cliques()
    return Complex([v + 1 for v in clique] for clique in cliques)


def check_cliques(what: str, neighbours: Neighbours) -> None:
    """Count the cliques in bundles, so that far too many are refused at once."""

    def bundles(candidates: set[int], free: int) -> Iterator[int]:
        """A clique that has only the pivot's neighbours can have the pivot or not."""
        if not candidates:
            yield 2**free
            return
        check_size(what, 2**free)
        pivot = max(candidates, key=lambda v: len(candidates & neighbours[v]))
        yield from bundles(candidates & neighbours[pivot], free + 1)
        for v in candidates - neighbours[pivot] - {pivot}:
            yield from bundles(candidates & neighbours[v], free)
            candidates.remove(v)

    faces = 0
    for u, around in enumerate(neighbours):
        for size in bundles({v for v in around if v > u}, 0):
            faces += size
            check_size(what, faces)
