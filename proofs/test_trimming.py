"""Trimming keeps the ends and the validity of a path, and leaves no detour."""

from hypothesis import given
from hypothesis import strategies as st

from proofs import model
from proofs.observe import faces_of, handle, loaded, logged, seeds
from proofs.trimming import check_trimming
from rsht.constructions import circle, disjoint_union
from rsht.engine.generator import Generator
from rsht.engine.selection import Selector
from rsht.engine.trimming import Trimmer
from rsht.testing import closed_manifolds, complexes

small = complexes(max_vertices=8) | closed_manifolds(max_dimension=3, max_facets=20)


@given(small, seeds, st.lists(st.integers(0, 60), min_size=1, max_size=3))
def test_wandering_paths(complex, seed, lengths):
    """A small complex has few neighbours, so these are full of loops. One trimmer serves again."""
    K = faces_of(complex)
    engine, random, trimmer = loaded(K), Generator(seed), Trimmer()
    selector = Selector(engine, random, False)
    for length in lengths:
        for _ in range(length):
            if facet := selector.draw(engine.top):
                engine.flip(facet, selector.vertex, selector.ball) or engine.exchange(
                    facet, selector.vertex, selector.ball
                )
            else:
                facet = max(engine.faces(0), key=len)
                engine.exchange(engine.lookup(facet), 1 + engine.faces()[-1][0], 0)
            engine.collapse_all(random)
        kept = check_trimming(trimmer, K, engine.log)
        assert check_trimming(trimmer, K, engine.log) == kept


@given(closed_manifolds(max_dimension=4, max_facets=40), st.integers(0, 99))
def test_a_detour_goes_although_no_complex_on_it_repeats(manifold, pick):
    """Subdivide a facet, move elsewhere, and undo the subdivision: only the move is left."""
    K = faces_of(disjoint_union(manifold, circle(4)))
    new = len(model.vertices(K))
    facet = manifold.numbered_facets[pick % len(manifold.facets)]
    engine = loaded(K)
    assert engine.flip(handle(engine, facet), new, 0)
    mark = engine.log.length
    assert engine.contract(handle(engine, [new - 1]), new - 2)
    elsewhere = logged(engine.log, mark)
    inner = handle(engine, [*facet[1:], new])
    assert engine.flip(inner, facet[0], engine.ball(inner, facet[0]))
    assert check_trimming(Trimmer(), K, engine.log) == elsewhere
