"""Expansions on manifolds are bistellar flips up to dimension 6, and need not be above it."""

from pathlib import Path
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from proofs import model, sharpness
from proofs.links import is_closed_manifold
from proofs.observe import faces_of, fewer, handle, held, loaded, logged, opened, seeds
from rsht.constructions import join, product, random_subdivisions, sphere
from rsht.core.generator import Generator
from rsht.testing import closed_manifolds

SHARPNESS = Path(__file__).parent / "certificates" / "sharpness.msgpack"


def with_ball(manifold, k, random):
    """A triangulation of the manifold, and a simplex that meets it in a ball of k facets.

    Starring a face with k vertices leaves its boundary as a link, in each facet that it lay in.
    """
    K, facet, new = (
        faces_of(manifold),
        random.choice(manifold.numbered_facets),
        len(manifold.labels),
    )
    if k > 1:
        K = model.starred(K, frozenset(random.sample(facet, k)), new)
    return K, frozenset([*facet, new])


def check_lemma(K, simplex, choose):
    """Steps (E) and (CC), then (C) until no face is free, with `choose` picking each free face."""
    ball = model.ball(K, simplex)
    facet = choose(model.ordered(ball))
    (vertex,) = simplex - set(facet)
    engine = loaded(K)
    assert engine.expand(engine.lookup(facet), vertex)
    assert engine.collapse(engine.lookup(facet))
    while free := engine.faces(1):
        assert engine.collapse(engine.lookup(choose(free)))
    end = model.replayed(K, logged(engine.log))
    assert end == held(engine)

    other_ball = set(model.ridges(simplex)) - ball
    # Not ==, whose failure pytest may explain by a text diff: hours, for sets of this size.
    difference = end ^ model.closure(model.facets(K) - ball | other_ball)
    assert not difference, "not K - B + B'"
    assert end == model.flipped_in(K, simplex)
    return len(ball)


@pytest.mark.parametrize("d", range(1, 7))
def test_expansion_and_any_collapses_make_a_flip(d):
    exercised = set()

    @fewer(max(1, 3 * d - 9))
    @given(closed_manifolds(min_dimension=d, max_dimension=d, max_facets=140), seeds)
    def check(manifold, seed):
        random = Random(seed)
        for k in range(1, d + 2):
            exercised.add(check_lemma(*with_ball(manifold, k, random), random.choice))

    check()
    assert exercised == set(range(1, d + 2))


@given(closed_manifolds(max_facets=60), seeds)
def test_any_expansion_that_a_manifold_admits_is_a_flip(manifold, seed):
    """Also as the strategies make it, with (E) and (CC) in one move."""
    K, random = faces_of(manifold), Random(seed)
    facet = frozenset(random.choice(manifold.numbered_facets))
    for vertex in set(range(len(manifold.labels) + 1)) - facet:
        if model.ball(K, facet | {vertex}):
            engine = loaded(K)
            face = handle(engine, facet)
            assert engine.exchange(face, vertex, engine.ball(face, vertex))
            engine.collapse_all(Generator(seed))
            assert held(engine) == model.flipped_in(K, facet | {vertex})


def test_the_stored_deformation_ends_in_the_flip_plus_a_cone_over_a_dunce_hat():
    certify.verify(SHARPNESS, input=sharpness.SPHERE)
    source, steps, target = opened(SHARPNESS.read_bytes())
    (simplex,) = model.expansions(source, steps)
    assert is_closed_manifold(source)
    assert (model.dimension(source), len(model.ball(source, simplex))) == (7, 8)
    cone = model.closure(face | {0} for face in sharpness.DUNCE_HAT)
    assert target == model.flipped_in(source, simplex) | cone
    assert not model.free_faces(target)
    assert not is_closed_manifold(target)


@pytest.mark.parametrize("make", [SHARPNESS.read_bytes, sharpness.certificate])
def test_the_lemma_fails_in_that_order_of_collapses(make):
    source, steps, _ = opened(make())
    (simplex,) = model.expansions(source, steps)
    order = (face for kind, _, face in steps if kind == model.COLLAPSE)
    with pytest.raises(AssertionError, match="not K - B"):
        check_lemma(source, simplex, lambda free: free[free.index(next(order))])
    assert check_lemma(source, simplex, min) == 8  # the order is to blame, not the sphere


@pytest.mark.parametrize(
    "start",
    [sphere(7), join(sphere(3), sphere(3)), product(sphere(6), sphere(1)), sphere(8), sphere(9)],
    ids=["S7", "S3 * S3", "S6 x S1", "S8", "S9"],
)
@fewer(40)
@given(subdivisions=st.integers(0, 2), seed=seeds)
def test_the_engines_flip_is_a_true_flip_in_high_dimensions(start, subdivisions, seed):
    manifold, random = random_subdivisions(start, subdivisions, seed=seed), Random(seed)
    for k in range(1, manifold.dimension + 2):
        K, simplex = with_ball(manifold, k, random)
        facet = random.choice(model.ordered(model.ball(K, simplex)))
        (vertex,) = simplex - set(facet)
        engine = loaded(K)
        face = engine.lookup(facet)
        assert engine.flip(face, vertex, engine.ball(face, vertex))
        assert held(engine) == model.flipped_in(K, simplex) == model.replayed(K, logged(engine.log))
