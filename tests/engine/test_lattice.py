from itertools import combinations

import pytest
from hypothesis import given

from certify import homology
from rsht import Complex, InputError
from rsht.constructions import corpus, simplex, stuck_simplex
from rsht.core.faces import f_vector, lattice
from rsht.engine.lattice import core
from rsht.testing import complexes


def faces_of(facets, size):
    return {face for facet in facets for face in combinations(facet, size)}


@given(complexes())
def test_the_f_vector_counts_every_subset_once(K):
    assert K.f_vector == tuple(len(faces_of(K.facets, k + 1)) for k in range(K.dimension + 1))


@given(complexes())
def test_the_core_has_the_homology_and_no_free_face(K):
    facets = core(lattice(K.numbered_facets))
    assert homology(facets) == K.homology
    for facet in facets:
        for ridge in combinations(facet, len(facet) - 1):
            assert not ridge or sum(set(ridge) <= set(other) for other in facets) > 1


@given(complexes())
def test_both_sides_of_the_face_limit(K):
    count = sum(K.f_vector)
    assert f_vector(K.numbered_facets, count) == K.f_vector
    with pytest.raises(InputError, match="--max-faces"):
        f_vector(K.numbered_facets, count - 1)


def test_many_large_facets_are_refused_without_being_counted(monkeypatch):
    monkeypatch.setattr("rsht.engine.lattice.Lattice", None)
    with pytest.raises(InputError, match="more than 50,000,000 faces"):
        f_vector([tuple(range(10 * i, 10 * i + 22)) for i in range(200)])


def test_large_facets_that_overlap_are_not_refused():
    facets = list(combinations(range(14), 11))
    count = sum(f_vector(facets))
    assert count == 2**14 - 1 - 1 - 14 - 91
    assert sum(f_vector(facets, count)) == count


def test_a_dimension_past_thirty_is_refused_whatever_the_limit():
    with pytest.raises(InputError, match="dimension 39"):
        f_vector(simplex(3).numbered_facets + (tuple(range(4, 44)),), 2**60)


def test_a_stuck_simplex_is_acyclic_and_has_no_free_face():
    K = stuck_simplex(15, 1, seed=1373)
    assert len(K.facets) > 1
    assert K.homology == corpus("dunce").homology
    assert Complex(core(lattice(K.numbered_facets))).f_vector == K.f_vector


def test_a_simplex_that_never_sticks_is_reported():
    with pytest.raises(InputError, match="all 50 random collapses of the 7-simplex"):
        stuck_simplex(7, 50)
