"""Complexes of combinatorics: matchings, independent sets, partitions, neighbourhoods, cubes."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, product
from math import comb
from typing import TypeVar

from rsht.constructions.arguments import check_size, integer
from rsht.core.complex import Complex

Item = TypeVar("Item")
Partition = frozenset[frozenset[int]]


def matching_complex(n: int) -> Complex:
    """The sets of disjoint edges of the complete graph on n vertices.

    >>> matching_complex(5).f_vector
    (10, 15)
    """
    n = integer("the number of vertices", n, 2)
    check_size("the matching complex", comb(n, 2) * (comb(n - 2, 2) + 2) // 2)
    edges = list(map(set, combinations(range(n), 2)))
    return _compatible_sets("the matching complex", edges, set.isdisjoint)


def chessboard(rows: int, columns: int) -> Complex:
    """The ways to place rooks on a board so that none attacks another."""
    rows, columns = integer("the number of rows", rows, 1), integer("the columns", columns, 1)
    check_size("the chessboard complex", rows * columns * ((rows - 1) * (columns - 1) + 2) // 2)
    squares = list(product(range(rows), range(columns)))
    return _compatible_sets(
        "the chessboard complex", squares, lambda a, b: a[0] != b[0] and a[1] != b[1]
    )


def partition_lattice(n: int) -> Complex:
    """The chains of partitions of n elements, without the finest and the coarsest partition."""
    n = integer("the number of elements", n, 3)
    check_size("the partition lattice", 3 ** min(n - 2, 64))
    partitions: list[Partition] = [frozenset()]
    for element in range(n):
        check_size("the partition lattice", len(partitions) ** 2 // 100)
        partitions = [
            p - {block} | {block | {element}}
            for p in partitions
            for block in (*sorted(p, key=min), frozenset[int]())
        ]
    proper = sorted((p for p in partitions if 1 < len(p) < n), key=len, reverse=True)
    return _compatible_sets(
        "the partition lattice", proper, lambda p, q: all(any(map(b.issubset, q)) for b in p)
    )


def hypercube_rips(d: int, distance: int) -> Complex:
    """The sets of corners of the d-cube that differ pairwise in at most so many coordinates."""
    d, distance = integer("the dimension", d, 0), integer("the distance", distance, 0)
    check_size("the Rips complex", 2 ** min(d, 64))
    check_size("the Rips complex", 2**d * sum(comb(d, k + 1) for k in range(min(distance, d))) // 2)
    return _compatible_sets(
        "the Rips complex", range(2**d), lambda a, b: (a ^ b).bit_count() <= distance
    )


def grid_graph(rows: int, columns: int) -> Complex:
    """The graph on rows times columns points, each joined to those beside, above and below it."""
    rows, columns = integer("the number of rows", rows, 1), integer("the columns", columns, 1)
    check_size("the grid", 3 * rows * columns - rows - columns)
    points = range(1, rows * columns + 1)
    across = [(v, v + 1) for v in points if v % columns]
    return Complex([(1,), *across, *zip(points, points[columns:], strict=False)])


def kneser_graph(n: int, k: int) -> Complex:
    """The graph whose vertices are the k-subsets of n elements, joined when they are disjoint."""
    k = integer("the size of the subsets", k, 1)
    n = integer("the number of elements", n, k)
    check_size("the Kneser graph", n if k < n else 1)
    check_size("the Kneser graph", comb(n, k) * (comb(n - k, k) + 2) // 2)
    number = {subset: v for v, subset in enumerate(combinations(range(n), k), 1)}
    edges = [
        (v, number[other])
        for subset, v in number.items()
        for other in combinations(sorted(set(range(n)).difference(subset)), k)
    ]
    return Complex([*edges, *((v,) for v in number.values())])


def independence_complex(graph: Complex) -> Complex:
    """The sets of vertices of which no two are joined by an edge of `graph`. Labels are kept."""
    neighbours = _neighbours(graph)
    n = len(neighbours)
    check_size("the independence complex", comb(n + 1, 2) - sum(map(len, neighbours)) // 2)
    sets = _compatible_sets(
        "the independence complex", range(n), lambda u, v: v not in neighbours[u]
    )
    return Complex([graph.labels[v] for v in facet] for facet in sets.numbered_facets)


def neighbourhood_complex(graph: Complex) -> Complex:
    """The sets of vertices that have a common neighbour in `graph` (Lovász). Labels are kept."""
    return Complex([graph.labels[v] for v in around] for around in _neighbours(graph))


def _neighbours(graph: Complex) -> list[set[int]]:
    neighbours: list[set[int]] = [set() for _ in graph.labels]
    for facet in graph.numbered_facets:
        for v in facet:
            neighbours[v].update(u for u in facet if u != v)
    return neighbours


def _compatible_sets(
    what: str, items: Sequence[Item], compatible: Callable[[Item, Item], bool]
) -> Complex:
    """The i-th item is vertex i, from 1. `compatible` is asked with the earlier item first."""
    joined = [0] * len(items)
    for (i, a), (j, b) in combinations(enumerate(items), 2):
        if compatible(a, b):
            joined[i] |= 1 << j
            joined[j] |= 1 << i
    faces = 0

    def cliques(chosen: tuple[int, ...], common: int) -> Iterator[tuple[int, ...]]:
        nonlocal faces
        check_size(what, max(faces, 2 ** len(chosen) - 1))
        faces += 1
        if not common:
            yield chosen
        later = common >> chosen[-1] << chosen[-1] if chosen else common
        while later:
            v = (later & -later).bit_length()
            later &= later - 1
            yield from cliques((*chosen, v), common & joined[v - 1])

    return Complex(cliques((), (1 << len(items)) - 1))
