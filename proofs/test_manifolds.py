"""Whole runs of the paper's algorithm on manifolds."""

from random import Random

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import rsht
from proofs import model
from proofs.links import is_closed_manifold
from proofs.observe import faces_of, fewer, moves, opened, seeds
from rsht import Complex
from rsht.constructions import (
    barycentric_subdivision,
    circle,
    corpus,
    interval,
    product,
    random_flips,
    random_subdivisions,
    simplex,
    sphere,
    suspension,
    wedge,
)
from rsht.testing import closed_manifolds

rules = st.sampled_from(["paper", "uniform"])


def with_fins(manifold, random):
    """Cones over a facet and some smaller faces, which collapse away again."""
    facets = list(manifold.numbered_facets)
    for apex in range(len(manifold.labels), len(manifold.labels) + 4):
        facet = random.choice(manifold.numbered_facets)
        size = random.randint(1, len(facet)) if apex > len(manifold.labels) else len(facet)
        facets.append([*random.sample(facet, size), apex])
    return Complex(facets)


@pytest.mark.parametrize("d", range(1, 7))
def test_a_manifold_stays_one_and_changes_by_flips(d):
    flips_from = set()

    @fewer(max(3, 3 * d - 5))
    @given(closed_manifolds(min_dimension=d, max_dimension=d, max_facets=130), rules, seeds)
    @example(random_subdivisions(sphere(d), 8 // d + 2), "paper", 0)
    def check(manifold, strategy, seed):
        starts = {"manifold": manifold, "fins": with_fins(manifold, Random(seed))}
        if d <= 3:
            starts["thickened"] = product(manifold, interval(1))
        for name, start in starts.items():
            assert is_closed_manifold(faces_of(start)) == (name == "manifold")
            reached = False
            for before, _, after in moves(start, strategy=strategy, seed=seed, max_steps=30 // d):
                # Collapses may leave a thickened manifold singular for a while.
                reached = reached or is_closed_manifold(before)
                assert reached or name == "thickened"
                if reached:
                    assert model.is_one_flip(before, after)
                    assert is_closed_manifold(after)
                    flips_from.add(name)

    check()
    assert flips_from == {"manifold", "fins"} | ({"thickened"} if d <= 3 else set())


@pytest.mark.parametrize(
    "complex",
    [
        corpus("dunce"),
        simplex(3),
        wedge(circle(3), circle(3)),
        wedge(sphere(2), sphere(2)),
        wedge(sphere(2), sphere(1)),
        suspension(corpus("rp2")),
        suspension(corpus("poincare")),  # every link has the homology of a sphere
        suspension(suspension(corpus("poincare"))),  # a 5-sphere, but not a combinatorial one
        suspension(product(sphere(3), sphere(2))),
    ],
    ids=lambda complex: str(complex.f_vector),
)
def test_the_link_check_refuses(complex):
    assert not is_closed_manifold(faces_of(complex))


@given(st.integers(3, 120).flatmap(lambda n: st.permutations(range(n))), rules, seeds)
def test_a_circle_takes_three_expansions_fewer_than_it_has_vertices(cycle, strategy, seed):
    n, edges = len(cycle), list(zip(cycle, cycle[1:] + cycle[:1], strict=True))
    options = {"strategy": strategy, "seed": seed, "max_steps": n}
    result = rsht.certify(edges, **options, rounds=1)
    source, steps, target = opened(result.certificate)
    assert sorted(map(len, target)) == [1, 1, 1, 2, 2, 2]
    assert len(model.expansions(source, steps)) == n - 3
    each = [model.ANTICOLLAPSE, model.COLLAPSE, model.COLLAPSE]  # (E), (CC), (C)
    assert [kind for kind, _, _ in steps] == each * (n - 3)
    assert rsht.stats(edges, **options, rounds=20).histogram == {n - 3: 20}


@st.composite
def two_spheres(draw):
    """Flips connect all 2-spheres on n vertices (Wagner). Two starts have no vertex of degree 3."""
    starts = [sphere(2), corpus("octahedron"), barycentric_subdivision(sphere(2))]
    start = random_subdivisions(draw(st.sampled_from(starts)), draw(st.integers(0, 12)))
    return random_flips(start, draw(st.integers(0, 60)), seed=draw(seeds))


def subdivisions(complex, **options):
    """For each move, the number of vertices before it and whether it added one."""
    run = [(model.vertices(K), model.vertices(L)) for K, _, L in moves(complex, **options)]
    return [(len(before), not after <= before) for before, after in run]


@given(two_spheres(), rules, seeds)
def test_a_two_sphere_is_never_subdivided(complex, strategy, seed):
    run = subdivisions(complex, strategy=strategy, seed=seed, max_steps=150)
    assert bool(run) == (len(complex.labels) > 4)
    assert not any(subdivided for n, subdivided in run if n > 4)


@given(st.sampled_from(["torus", "rp2"]), rules, seeds)
def test_a_neighbourly_surface_must_be_subdivided(name, strategy, seed):
    ((_, subdivided),) = subdivisions(corpus(name), strategy=strategy, seed=seed, max_steps=1)
    assert subdivided
