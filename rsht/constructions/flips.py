"""Scrambling by bistellar flips, computed from their definition."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations, islice
from random import Random

from rsht.constructions.arguments import check_size, fresh_labels, integer
from rsht.core.complex import Complex
from rsht.core.errors import InputError

Vertices = frozenset[int]


class Triangulation:
    """A complex that changes by flips. The flip (A, B) replaces A * ∂B by ∂A * B.

    A flip needs the link of A to be ∂B, and B not to be a face. It then keeps the PL
    homeomorphism type of any complex, manifold or not.
    """

    def __init__(self, complex: Complex) -> None:
        self._labels = list(complex.labels)
        self._fresh = fresh_labels(complex)
        self._position: dict[Vertices, int] = {}
        self._star: dict[int, set[Vertices]] = defaultdict(set)
        self.facets: list[Vertices] = []
        for facet in complex.numbered_facets:
            self._add(frozenset(facet))

    def to_complex(self) -> Complex:
        return Complex([self._labels[v] for v in facet] for facet in self.facets)

    def flip_across(self, facet: Vertices, vertex: int) -> tuple[Vertices, Vertices] | None:
        """The flip, if any, that removes the facet and its neighbour opposite the vertex."""
        ridge = facet - {vertex}
        pair = self._facets_at(ridge) if ridge else set()
        if len(pair) != 2:
            return None
        first, second = pair
        if len(first) != len(second):
            return None
        simplex = first | second
        a = frozenset([v for v in ridge if simplex - {v} not in self._position])
        b = simplex - a
        if not a or self._facets_at(b) or (a != ridge and len(self._facets_at(a)) != len(b)):
            return None
        return a, b

    def flip(self, a: Vertices, b: Vertices) -> None:
        simplex = a | b
        for v in sorted(b):
            self._remove(simplex - {v})
        for v in sorted(a):
            self._add(simplex - {v})

    def subdivide(self, facet: Vertices) -> None:
        self._labels.append(next(self._fresh))
        self.flip(facet, frozenset([len(self._labels) - 1]))

    def _facets_at(self, face: Iterable[int]) -> set[Vertices]:
        return set.intersection(*[self._star[v] for v in face])

    def _add(self, facet: Vertices) -> None:
        self._position[facet] = len(self.facets)
        self.facets.append(facet)
        for v in facet:
            self._star[v].add(facet)

    def _remove(self, facet: Vertices) -> None:
        position, last = self._position.pop(facet), self.facets.pop()
        if position < len(self.facets):
            self.facets[position], self._position[last] = last, position
        for v in facet:
            self._star[v].remove(facet)


def random_flips(complex: Complex, count: int, *, seed: int = 0) -> Complex:
    """Make `count` random bistellar flips that neither add nor remove a vertex.

    On a surface these are edge flips, which keep the f-vector. A complex that admits no such
    flip, like a circle or the 7-vertex torus, comes back unchanged: subdivide it first.
    """
    count = integer("the number of flips", count, 0)
    random = Random(integer("the seed", seed)).random
    triangulation = Triangulation(complex)
    facets = triangulation.facets

    def flip_across(facet: Vertices, vertex: int) -> tuple[Vertices, Vertices] | None:
        flip = triangulation.flip_across(facet, vertex)
        return flip if flip and len(flip[0]) > 1 else None

    # Every flip can be undone, so only the start can be stuck.
    if not any(flip_across(facet, v) for facet in facets for v in facet):
        return complex
    while count:
        facet = facets[int(random() * len(facets))]
        if flip := flip_across(facet, sorted(facet)[int(random() * len(facet))]):
            triangulation.flip(*flip)
            count -= 1
    return triangulation.to_complex()


def random_subdivisions(complex: Complex, count: int, *, seed: int = 0) -> Complex:
    """Add `count` vertices, each in the middle of a random facet of the top dimension."""
    count = integer("the number of subdivisions", count, 0)
    random = Random(integer("the seed", seed)).random
    d = complex.dimension
    if count and d == 0:
        raise InputError("a complex of dimension 0 has no facet to subdivide")
    check_size("the subdivision", sum(complex.f_vector) + count * (2 ** (d + 1) - 2))
    top = [facet for facet in complex.facets if len(facet) == d + 1]
    for apex in islice(fresh_labels(complex), count):
        i = int(random() * len(top))
        top[i], *others = ((*ridge, apex) for ridge in combinations(top[i], d))
        top += others
    return Complex(top + [facet for facet in complex.facets if len(facet) <= d])
