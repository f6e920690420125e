"""Complexes of any kind."""

from collections.abc import Iterable
from functools import cache
from itertools import combinations

from hypothesis import strategies as st

from rsht.constructions import (
    corpus,
    presentation_complex,
    simplex,
    sphere,
    sum_complex,
    suspension,
)
from rsht.constructions.arguments import integer
from rsht.core.complex import Complex
from rsht.core.faces import Face
from rsht.testing.choices import picks, relabelled


def complexes(*, max_dimension: int = 3, max_vertices: int = 12) -> st.SearchStrategy[Complex]:
    """Any complexes: pure or not, connected or not, with or without torsion.

    Random faces seldom close up, so some examples are built around a sphere, a surface or a
    complex with torsion Z/2 to Z/6, as far as the bounds allow. Shrinks to a point.
    """
    max_dimension = integer("max_dimension", max_dimension, 0)
    max_vertices = integer("max_vertices", max_vertices, 1)
    # Shrinking moves up this list, to a simplex whose initial segments are the smaller simplices.
    largest = simplex(min(max_dimension, max_vertices - 1, 7))
    cores = [
        _faces_in_order(core)
        for core in (largest, *_cores())
        if core.dimension <= max_dimension and len(core.labels) <= max_vertices
    ]
    face = st.lists(st.integers(0, max_vertices - 1), min_size=1, max_size=max_dimension + 1)

    @st.composite
    def complexes(draw: st.DrawFn) -> Complex:
        # The same draws follow for every kind, so that shrinking can drop or change the core alone,
        # or take it apart face by face.
        kind = draw(st.sampled_from(["random", "both", "core"]))
        core = draw(st.sampled_from(cores))[: 1 + draw(picks)]
        faces = draw(st.lists(face.map(set), min_size=1, max_size=3 * max_vertices))
        parts: dict[str, list[Iterable[int]]] = {
            "random": [*faces],
            "both": [*faces, *core],
            "core": [*core],
        }
        return relabelled(draw, Complex(parts[kind]))

    return complexes()


@cache
def _faces_in_order(complex: Complex) -> list[Face]:
    """Colexicographic order, in which every initial segment is a complex."""
    facets = complex.numbered_facets
    faces = {f for facet in facets for k in range(len(facet)) for f in combinations(facet, k + 1)}
    return sorted(faces, key=lambda face: face[::-1])


@cache
def _cores() -> list[Complex]:
    rp2 = corpus("rp2")
    with_torsion = [rp2, corpus("klein_bottle"), suspension(rp2), sum_complex(8, [0, 1, 3])]
    with_torsion += [presentation_complex(f"<x | x^{p}>") for p in (4, 5, 6)]
    others = [*map(sphere, range(1, 6)), corpus("torus"), corpus("dunce")]
    return sorted(with_torsion + others, key=lambda core: sum(core.f_vector))
