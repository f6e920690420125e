"""When a complex is plainly as small as it gets. This ends searches early; it proves nothing."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from math import comb

from rsht.core.faces import Face


def is_plainly_minimal(facets: Sequence[Face]) -> bool:
    """For a complex without free faces: each component is a point, the boundary of a simplex, or a
    graph or closed surface that could not hold its edges on one vertex fewer."""
    return all(map(_is_minimal_component, _components(facets)))


def has_minimal_counts(f_vector: Sequence[int]) -> bool:
    """Whether this is the f-vector of a connected graph or surface that is plainly minimal."""
    match f_vector:
        case (vertices, edges):
            return edges - 1 > comb(vertices - 1, 2)
        case (vertices, edges, triangles):
            return 2 * edges == 3 * triangles and edges - 3 > comb(vertices - 1, 2)
    return False


def _is_minimal_component(facets: list[Face]) -> bool:
    vertices = len({v for facet in facets for v in facet})
    sizes = set(map(len, facets))
    if vertices <= max(sizes) + 1:
        return True
    if sizes == {2}:
        return len(facets) - 1 > comb(vertices - 1, 2)
    if sizes == {3}:
        edges = Counter(edge for facet in facets for edge in combinations(facet, 2))
        heawood = len(edges) - 3 > comb(vertices - 1, 2)
        return heawood and set(edges.values()) == {2} and _links_are_connected(facets)
    return False


def _links_are_connected(facets: list[Face]) -> bool:
    links: dict[int, list[Face]] = {}
    for facet in facets:
        for i, vertex in enumerate(facet):
            links.setdefault(vertex, []).append(facet[:i] + facet[i + 1 :])
    return all(len(_components(link)) == 1 for link in links.values())


def _components(facets: Sequence[Face]) -> list[list[Face]]:
    parent = {v: v for facet in facets for v in facet}

    def root(v: int) -> int:
        while parent[v] != v:
            parent[v] = parent[parent[v]]
            v = parent[v]
        return v

    for facet in facets:
        for v in facet:
            parent[root(v)] = root(facet[0])
    components: dict[int, list[Face]] = {}
    for facet in facets:
        components.setdefault(root(facet[0]), []).append(facet)
    return list(components.values())
