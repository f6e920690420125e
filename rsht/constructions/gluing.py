"""Two complexes glued along nothing, a vertex or the boundary of a facet."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import combinations

from rsht.constructions.arguments import check_size, fresh_labels
from rsht.core.complex import Complex, Label
from rsht.core.errors import InputError

Facet = tuple[Label, ...]


def disjoint_union(a: Complex, b: Complex) -> Complex:
    """The union of a with a new copy of b."""
    check_size("the union", sum(a.f_vector) + sum(b.f_vector))
    return Complex([*a.facets, *_copy(b, fresh_labels(a), {}).values()])


def wedge(a: Complex, b: Complex) -> Complex:
    """The union of a and b with their first vertices identified."""
    check_size("the wedge", sum(a.f_vector) + sum(b.f_vector) - 1)
    return Complex([*a.facets, *_copy(b, fresh_labels(a), {b.labels[0]: a.labels[0]}).values()])


def connected_sum(a: Complex, b: Complex) -> Complex:
    """Remove a top facet from each and identify the two boundaries, in the order of the labels.

    The facets lie away from any boundary; subdivisions make such a facet where there is none.
    Orientations are not tracked, so for two chiral manifolds the labels decide which sum it is.
    """
    if a.dimension != b.dimension or a.dimension == 0:
        raise InputError(
            "a connected sum needs two complexes of one positive dimension, "
            f"not {a.dimension} and {b.dimension}"
        )
    check_size("the connected sum", sum(a.f_vector) + sum(b.f_vector) - 2 ** (a.dimension + 1))
    (a, hole), (b, other_hole) = _with_inner_facet(a), _with_inner_facet(b)
    copy = _copy(b, fresh_labels(a), dict(zip(other_hole, hole, strict=True)))
    del copy[other_hole]
    return Complex([*(facet for facet in a.facets if facet != hole), *copy.values()])


def _copy(
    complex: Complex, fresh: Iterator[int], glued: Mapping[Label, Label]
) -> dict[Facet, Facet]:
    """Each facet's image when the glued vertices go where they are told and the rest are new."""
    label = {v: glued[v] if v in glued else next(fresh) for v in complex.labels}
    return {facet: tuple(label[v] for v in facet) for facet in complex.facets}


def _with_inner_facet(complex: Complex) -> tuple[Complex, Facet]:
    d = complex.dimension
    top = [facet for facet in complex.facets if len(facet) == d + 1]
    degrees = Counter(ridge for facet in top for ridge in combinations(facet, d))
    boundary = {v for ridge, degree in degrees.items() if degree == 1 for v in ridge}
    for facet in top:
        if boundary.isdisjoint(facet):
            return complex, facet
    inner, fresh = top[0], fresh_labels(complex)
    facets = [facet for facet in complex.facets if facet != inner]
    for _ in range(d + 1):
        apex = next(fresh)
        *outer, inner = ((*ridge, apex) for ridge in combinations(inner, d))
        facets += outer
    return Complex([*facets, inner]), inner
