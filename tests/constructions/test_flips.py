import pytest
from hypothesis import given
from hypothesis import strategies as st

from rsht import Complex, InputError
from rsht.constructions import (
    circle,
    corpus,
    random_flips,
    random_subdivisions,
    simplex,
    sphere,
    surface,
)
from rsht.testing import complexes
from tests.constructions.topology import has_manifold_links, isomorphic, ridge_degrees


def test_edge_flips_scramble_a_surface_and_keep_its_f_vector():
    start = surface(5)
    scrambled = random_flips(start, 2000)
    assert (scrambled.f_vector, scrambled.homology) == (start.f_vector, start.homology)
    assert has_manifold_links(scrambled)
    assert not isomorphic(scrambled, start)


@pytest.mark.parametrize("seed", range(5))
def test_only_flips_that_happen_are_counted(seed):
    assert len(set(random_flips(surface(2), 1, seed=seed).facets) - set(surface(2).facets)) == 2


@pytest.mark.parametrize("d", range(2, 8))
def test_flips_in_any_dimension(d):
    start = random_subdivisions(sphere(d), 2)
    scrambled = random_flips(start, 51)
    assert scrambled != start
    assert (scrambled.labels, scrambled.homology) == (start.labels, start.homology)
    assert has_manifold_links(scrambled)


def test_flips_keep_the_boundary():
    start = random_subdivisions(simplex(3), 6)
    degrees = ridge_degrees(random_flips(start, 100))
    assert {ridge for ridge, degree in degrees.items() if degree != 2} == set(sphere(2).facets)


@pytest.mark.parametrize("stuck", [corpus("torus"), sphere(4), circle(9), simplex(0), simplex(3)])
def test_a_complex_without_flips_is_unchanged(stuck):
    assert random_flips(stuck, 10**9) == stuck


@given(complexes(), st.integers(0, 30), st.integers())
def test_any_complex_keeps_its_homology(complex, count, seed):
    assert random_flips(complex, count, seed=seed).homology == complex.homology
    if complex.dimension:
        subdivided = random_subdivisions(complex, count, seed=seed)
        assert len(subdivided.labels) == len(complex.labels) + count
        assert random_flips(subdivided, count, seed=seed).homology == complex.homology


@pytest.mark.parametrize("scramble", [random_flips, random_subdivisions])
def test_the_seed_decides(scramble):
    named = Complex([f"v{v}" for v in facet] for facet in surface(3).facets)
    assert scramble(named, 20, seed=1) == scramble(named, 20, seed=1) != scramble(named, 20, seed=2)


def test_points_cannot_be_subdivided():
    with pytest.raises(InputError, match="dimension 0"):
        random_subdivisions(sphere(0), 1)
