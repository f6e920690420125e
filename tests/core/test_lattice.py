from itertools import combinations

import pytest
from hypothesis import given

from rsht import InputError
from rsht.constructions import simplex
from rsht.core.faces import f_vector
from rsht.testing import complexes


def faces_of(facets, size):
    return {face for facet in facets for face in combinations(facet, size)}


@given(complexes())
def test_the_f_vector_counts_every_subset_once(K):
    assert K.f_vector == tuple(len(faces_of(K.facets, k + 1)) for k in range(K.dimension + 1))


@given(complexes())
def test_both_sides_of_the_face_limit(K):
    count = sum(K.f_vector)
    assert f_vector(K.numbered_facets, count) == K.f_vector
    with pytest.raises(InputError, match="--max-faces"):
        f_vector(K.numbered_facets, count - 1)


def test_many_large_facets_are_refused_without_being_counted(monkeypatch):
    monkeypatch.setattr("rsht.core.lattice.Lattice", None)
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
