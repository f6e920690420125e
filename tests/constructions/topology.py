"""Oracles for the constructions, written from the definitions."""

from collections import Counter, defaultdict
from itertools import combinations

import igraph

from rsht import Complex

Z, ZERO = (1, ()), (0, ())
POINT = (Z,)


def sphere_homology(d):
    return ((2, ()),) if d == 0 else (Z, *[ZERO] * (d - 1), Z)


def subfaces(face):
    return [s for size in range(1, len(face) + 1) for s in combinations(face, size)]


def faces(complex):
    return {face for facet in complex.facets for face in subfaces(facet)}


def euler_characteristic(complex):
    return sum((-1) ** d * f for d, f in enumerate(complex.f_vector))


def ridge_degrees(complex):
    return Counter(r for facet in complex.facets for r in combinations(facet, len(facet) - 1))


def is_pure(complex):
    return len(set(map(len, complex.facets))) == 1


def link(complex, vertex):
    return Complex([v for v in facet if v != vertex] for facet in complex.facets if vertex in facet)


def has_manifold_links(complex):
    """Vertex links have a sphere's homology, and all links a sphere's Euler characteristic.

    Up to dimension 3 this proves a closed manifold; above, it is a necessary condition.
    """
    reduced = Counter()
    for face in faces(complex):
        for subface in subfaces(face):
            reduced[subface] += (-1) ** (len(face) - 1)
    d = complex.dimension
    return (
        is_pure(complex)
        and set(reduced.values()) == {(-1) ** d}
        and all(link(complex, v).homology == sphere_homology(d - 1) for v in complex.labels)
    )


def is_orientable(manifold):
    return len(manifold.homology) == manifold.dimension + 1 and manifold.homology[-1] == Z


def isomorphic(a, b):
    def incidence(complex):
        n, facets = len(complex.labels), complex.numbered_facets
        edges = [(v, n + i) for i, facet in enumerate(facets) for v in facet]
        return igraph.Graph(edges), [0] * n + [1] * len(facets)

    (first, colours), (second, other_colours) = incidence(a), incidence(b)
    return first.isomorphic_bliss(second, color1=colours, color2=other_colours)


def collapsed(complex):
    """The faces that remain after collapsing greedily, from the top dimension down."""
    cofaces = {face: set() for face in faces(complex)}
    for face in cofaces:
        for ridge in combinations(face, len(face) - 1):
            cofaces.get(ridge, set()).add(face)
    while free := [face for face, above in cofaces.items() if len(above) == 1]:
        size = max(map(len, free))
        for face in sorted(face for face in free if len(face) == size):
            for gone in (*cofaces[face], face) if cofaces[face] else ():
                del cofaces[gone]
                for ridge in combinations(gone, len(gone) - 1):
                    cofaces.get(ridge, set()).discard(gone)
    return set(cofaces)


def edge_colourings(complex, group):
    """Every homomorphism from the fundamental group to a group of permutation tuples.

    Each is a map from directed edges to the group, trivial on a spanning tree.
    """
    edges = sorted(face for face in faces(complex) if len(face) == 2)
    apexes = defaultdict(list)
    for triangle in (face for face in faces(complex) if len(face) == 3):
        for w in triangle:
            apexes[tuple(v for v in triangle if v != w)].append(w)

    def assign(colour, edge, value):
        pending = [(edge, value)]
        while pending:
            (u, v), g = pending.pop()
            if (u, v) in colour:
                if colour[u, v] != g:
                    return False
                continue
            colour[u, v], colour[v, u] = g, tuple(sorted(range(len(g)), key=g.__getitem__))
            for w in apexes[min(u, v), max(u, v)]:
                for a, b in ((u, v), (v, u)):
                    if (b, w) in colour:
                        pending.append(((a, w), tuple(colour[b, w][i] for i in colour[a, b])))
        return True

    def extend(colour):
        edge = next((edge for edge in edges if edge not in colour), None)
        if edge is None:
            yield colour
            return
        for value in group:
            if assign(trial := dict(colour), edge, value):
                yield from extend(trial)

    tree = {}
    for i in igraph.Graph(edges).spanning_tree(return_tree=False):
        assign(tree, edges[i], min(group))
    return extend(tree)
