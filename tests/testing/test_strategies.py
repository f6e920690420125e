from ast import literal_eval
from random import Random

import pytest
from hypothesis import Phase, find, given, settings

from rsht import Complex, InputError
from rsht.constructions import corpus, simplex, sphere
from rsht.testing import closed_manifolds, complexes, contractible_complexes
from tests.constructions.topology import (
    POINT,
    ZERO,
    Z,
    collapsed,
    has_manifold_links,
    is_orientable,
    is_pure,
    isomorphic,
    sphere_homology,
)


def smallest(strategy, condition, phases=(Phase.generate, Phase.shrink)):
    search = settings(max_examples=2000, deadline=None, database=None, phases=phases)
    return find(strategy, condition, settings=search, random=Random(0))


def appears(strategy, condition):
    return condition(smallest(strategy, condition, [Phase.generate]))


def torsion(complex):
    return {t for _, coefficients in complex.homology for t in coefficients}


def of_dimension(d):
    return closed_manifolds(min_dimension=d, max_dimension=d)


@given(complexes(max_dimension=2, max_vertices=7))
def test_complexes_keep_their_bounds(complex):
    assert complex.dimension <= 2 and set(complex.labels) <= set(range(1, 8))


@given(complexes(max_dimension=0, max_vertices=1), contractible_complexes(max_dimension=0))
def test_the_tightest_bounds_leave_a_point(complex, contractible):
    assert complex == contractible == simplex(0)


@given(contractible_complexes())
def test_contractible_complexes_are_acyclic(complex):
    assert complex.homology == POINT and complex.dimension <= 3


@given(closed_manifolds(max_facets=150))
def test_manifolds_are_closed_and_connected(manifold):
    assert 1 <= manifold.dimension <= 6 and len(manifold.facets) <= 150
    assert has_manifold_links(manifold) and manifold.homology[0] == Z


@pytest.mark.parametrize(
    ("strategy", "condition", "expected"),
    [
        (complexes(), lambda k: True, simplex(0)),
        (complexes(), lambda k: k.homology[0] != Z, sphere(0)),
        (complexes(), lambda k: not is_pure(k), Complex([[1], [2, 3]])),
        (complexes(), lambda k: k.dimension == 3, simplex(3)),
        (complexes(), torsion, corpus("rp2")),
        (contractible_complexes(), lambda k: True, simplex(0)),
        (contractible_complexes(), lambda k: len(k.facets) > 1, Complex([[1, 2], [2, 3]])),
        (contractible_complexes(), lambda k: len(collapsed(k)) > 1, corpus("dunce")),
        (closed_manifolds(), lambda k: True, sphere(1)),
        (closed_manifolds(), lambda k: k.dimension > 3, sphere(4)),
        (closed_manifolds(), lambda k: not is_orientable(k), corpus("rp2")),
        (of_dimension(2), lambda k: k.homology[1][0] and is_orientable(k), corpus("torus")),
    ],
)
def test_shrinking(strategy, condition, expected):
    assert isomorphic(smallest(strategy, condition), expected)


def test_a_loop_shrinks_to_a_few_vertices():
    # A triangle with a handle on four vertices is a local minimum.
    assert len(smallest(complexes(), lambda k: len(k.homology) == 2).labels) <= 4


def test_a_failure_shows_the_facets():
    @given(of_dimension(2))
    def all_are_orientable(surface):
        assert is_orientable(surface)

    with pytest.raises(AssertionError) as failure:
        all_are_orientable()
    (line,) = (note for note in failure.value.__notes__ if note.startswith("Drew Complex"))
    assert isomorphic(Complex(literal_eval(line.removeprefix("Drew Complex"))), corpus("rp2"))


@pytest.mark.parametrize("order", [2, 3, 4, 5, 6])
def test_torsion_appears(order):
    assert appears(complexes(), lambda k: order in torsion(k))


@pytest.mark.parametrize("d", range(1, 7))
def test_scrambled_spheres_appear(d):
    assert appears(
        of_dimension(d), lambda k: len(k.labels) > d + 4 and k.homology == sphere_homology(d)
    )


@pytest.mark.parametrize("d", range(2, 7))
def test_products_sums_and_non_orientable_manifolds_appear(d):
    assert appears(of_dimension(d), lambda k: is_orientable(k) and k.homology[1] != ZERO)
    assert appears(of_dimension(d), lambda k: k.homology[1][0] >= (3 if d == 2 else 2))
    assert appears(of_dimension(d), lambda k: not is_orientable(k))


@pytest.mark.parametrize(
    ("strategy", "bounds"),
    [
        (complexes, {"max_vertices": 0}),
        (contractible_complexes, {"max_dimension": -1}),
        (closed_manifolds, {"min_dimension": 0}),
        (closed_manifolds, {"max_dimension": 7}),
        (closed_manifolds, {"min_dimension": 3, "max_dimension": 2}),
        (closed_manifolds, {"max_facets": 7}),
    ],
)
def test_impossible_bounds(strategy, bounds):
    with pytest.raises(InputError, match="must be at"):
        strategy(**bounds)
