"""Complexes of any kind."""

from functools import cache

from hypothesis import strategies as st

from rsht.complex import Complex, Label
from rsht.constructions import corpus, presentation_complex, sphere, sum_complex, suspension
from rsht.constructions.arguments import integer
from rsht.testing.choices import relabelled


def complexes(*, max_dimension: int = 3, max_vertices: int = 12) -> st.SearchStrategy[Complex]:
    """Any complexes: pure or not, connected or not, with or without torsion.

    Random faces seldom close up, so some examples are built around a sphere, a surface or a
    complex with torsion Z/2 to Z/6, as far as the bounds allow. Shrinks to a point.
    """
    max_dimension = integer("max_dimension", max_dimension, 0)
    max_vertices = integer("max_vertices", max_vertices, 1)
    cores = [
        core
        for core in _cores()
        if core.dimension <= max_dimension and len(core.labels) <= max_vertices
    ]
    face = st.lists(st.integers(0, max_vertices - 1), min_size=1, max_size=max_dimension + 1)

    @st.composite
    def complexes(draw: st.DrawFn) -> Complex:
        # The same draws follow either way, so that shrinking can drop or change the core alone.
        cored, core = draw(st.booleans()), draw(st.sampled_from(cores or [Complex([[0]])]))
        faces: list[set[Label]] = [set(f) for f in core.numbered_facets] if cored else []
        for vertices in draw(st.lists(face, min_size=1, max_size=3 * max_vertices)):
            faces.append(set(vertices))
        return relabelled(draw, Complex(faces))

    return complexes()


@cache
def _cores() -> list[Complex]:
    cores = [
        *(sphere(d) for d in range(1, 7)),
        *(corpus(name) for name in ("rp2", "torus", "klein_bottle", "dunce")),
        suspension(corpus("rp2")),
        sum_complex(8, [0, 1, 3]),
        *(presentation_complex(f"<x | x^{p}>") for p in (4, 5, 6)),
    ]
    return sorted(cores, key=lambda core: sum(core.f_vector))
