"""Complexes that are contractible by construction."""

from functools import cache

from hypothesis import strategies as st

from rsht.constructions import (
    akbulut_kirby,
    cone,
    corpus,
    interval,
    simplex,
    sphere,
    suspension,
    wedge,
)
from rsht.constructions.arguments import integer
from rsht.constructions.flips import Triangulation
from rsht.core.complex import Complex
from rsht.testing.choices import picked, picks, relabelled


def contractible_complexes(*, max_dimension: int = 3) -> st.SearchStrategy[Complex]:
    """Contractible complexes, collapsible or not.

    Each starts as a simplex or another small cone, a dunce hat or its suspension, the Abalone,
    Bing's house or the presentation complex of AK(1), and changes by moves that keep the homotopy
    type. Shrinks to a point or, if the failure needs a complex that is not collapsible,
    towards the dunce hat.
    """
    max_dimension = integer("max_dimension", max_dimension, 0)
    starts = [start for start in _starts() if start.dimension <= max_dimension]
    moves = st.tuples(st.sampled_from([_attach_simplex, _attach_cone, _flip]), picks, picks)

    @st.composite
    def contractible_complexes(draw: st.DrawFn) -> Complex:
        complex = draw(st.sampled_from(starts))
        for move, where, how in draw(st.lists(moves, max_size=20)):
            moved = move(complex, where, how)
            if moved.dimension <= max_dimension:
                complex = moved
        return relabelled(draw, complex)

    return contractible_complexes()


@cache
def _starts() -> list[Complex]:
    """Shrinking moves up this list, so small collapsible complexes of several shapes come first."""
    edge, triangle, dunce = simplex(1), simplex(2), corpus("dunce")
    collapsible = [*map(simplex, range(4)), interval(2), wedge(triangle, edge), cone(sphere(1))]
    stuck = [dunce, corpus("abalone"), corpus("bing_house"), akbulut_kirby(1), suspension(dunce)]
    return sorted(collapsible, key=lambda k: sum(k.f_vector)) + stuck + [*map(simplex, (4, 5, 6))]


def _attach_simplex(complex: Complex, where: int, how: int) -> Complex:
    """Join a new vertex to one face."""
    first, *rest = picked(complex.numbered_facets, where)
    face = [first, *(v for i, v in enumerate(rest) if not how >> i & 1)]
    return Complex([*complex.numbered_facets, [*face, len(complex.labels)]])


def _attach_cone(complex: Complex, where: int, how: int) -> Complex:
    """Join a new vertex to some facets around one vertex, whose union is itself a cone."""
    centre = where % len(complex.labels)
    star = [facet for facet in complex.numbered_facets if centre in facet]
    base = [(centre,), *(facet for i, facet in enumerate(star[:8]) if how >> i & 1)]
    return Complex([*complex.numbered_facets, *((*face, len(complex.labels)) for face in base)])


def _flip(complex: Complex, where: int, how: int) -> Complex:
    triangulation = Triangulation(complex)
    facet = picked(triangulation.facets, where)
    if flip := triangulation.flip_across(facet, picked(sorted(facet), how)):
        triangulation.flip(*flip)
    elif len(facet) > 1:
        triangulation.subdivide(facet)
    return triangulation.to_complex()
