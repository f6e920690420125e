"""Proving that a complex is a closed combinatorial manifold.

A link is a PL sphere if it is a closed combinatorial manifold itself and collapses once a facet is
taken out, since a collapsible combinatorial manifold is a ball (Whitehead). So True is a proof in
every dimension. Up to dimension 3 False is a proof too, since on circles and 2-spheres every run of
collapses succeeds. From dimension 4 on, False may also mean that the collapses stuck on a link that
is a sphere: a test could then fail wrongly, but never pass wrongly.
"""

from collections import defaultdict
from functools import lru_cache
from random import Random

from proofs import model


def is_closed_manifold(K):
    facets = frozenset(model.facets(K))
    return len(set(map(len, facets))) == 1 and _has_spherical_links(facets)


def _has_spherical_links(facets):
    return all(
        _is_sphere(frozenset(facet - {v} for facet in facets if v in facet))
        for v in model.vertices(facets)
    )


@lru_cache(maxsize=100_000)
def _is_sphere(facets):
    size = len(next(iter(facets)))
    if size == 0 or len(facets) == len(model.vertices(facets)) == size + 1:
        return True  # the boundary of a simplex
    if size == 1 or not _has_spherical_links(facets):
        return False
    punctured = model.closure(facets) - {next(iter(facets))}
    return any(_collapses(punctured, Random(seed)) for seed in range(20))


def _collapses(K, random):
    above = defaultdict(set)
    for face in K:
        for ridge in model.ridges(face):
            above[ridge].add(face)
    left = len(K)
    for size in range(model.dimension(K), 0, -1):
        free = [face for face in K if len(face) == size and len(above[face]) == 1]
        while free:
            face = free.pop(random.randrange(len(free)))
            if len(above[face]) == 1:
                left -= 2
                for gone in *above[face], face:
                    for ridge in model.ridges(gone):
                        above[ridge].remove(gone)
                        if len(ridge) == size and len(above[ridge]) == 1:
                            free.append(ridge)
    return left == 1
