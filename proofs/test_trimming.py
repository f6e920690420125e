"""Trimming keeps the ends and the validity of a path, and leaves no detour."""

from hypothesis import given
from hypothesis import strategies as st

from proofs import model
from proofs.observe import faces_of, fewer, handle, loaded, logged, seeds
from proofs.trimming import check_trimming
from rsht.constructions import circle, corpus, disjoint_union
from rsht.core.generator import Generator
from rsht.engine.selection import Selector
from rsht.engine.trimming import Trimmer
from rsht.testing import closed_manifolds, complexes

small = complexes(max_vertices=8) | closed_manifolds(max_dimension=3, max_facets=20)


def wander(engine, random, moves):
    """A small complex has few neighbours, so a random path is full of loops."""
    selector = Selector(engine, random, False)
    for _ in range(moves):
        if not (facet := selector.draw(engine.top)):
            facet = engine.lookup(max(engine.faces(0), key=len))
            assert engine.exchange(facet, 1 + engine.faces()[-1][0], 0)
        elif not engine.flip(facet, selector.vertex, selector.ball):
            assert engine.exchange(facet, selector.vertex, selector.ball)
        engine.collapse_all(random)


@given(small, seeds, st.lists(st.integers(0, 60), min_size=1, max_size=3))
def test_wandering_paths(complex, seed, lengths):
    K = faces_of(complex)
    engine, random, trimmer = loaded(K), Generator(seed), Trimmer()
    for length in lengths:
        wander(engine, random, length)
        check_trimming(trimmer, K, engine.log)


@fewer(40)
@given(seeds)
def test_a_path_too_long_to_be_trimmed_in_one_piece(seed):
    K = faces_of(corpus("klein_bottle"))
    engine, random = loaded(K), Generator(seed)
    while engine.log.length < 700_000:
        wander(engine, random, 1000)
    check_trimming(Trimmer(), K, engine.log)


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
