from itertools import combinations

import pytest
from hypothesis import given

from certify import homology
from rsht import Complex, InputError
from rsht.constructions import corpus, stuck_simplex
from rsht.core.faces import lattice
from rsht.engine.collapser import core
from rsht.testing import complexes


@given(complexes())
def test_the_core_has_the_homology_and_no_free_face(K):
    facets = core(lattice(K.numbered_facets))
    assert homology(facets) == K.homology
    for facet in facets:
        for ridge in combinations(facet, len(facet) - 1):
            assert not ridge or sum(set(ridge) <= set(other) for other in facets) > 1


def test_a_stuck_simplex_is_acyclic_and_has_no_free_face():
    K = stuck_simplex(15, 1, seed=1373)
    assert len(K.facets) > 1
    assert K.homology == corpus("dunce").homology
    assert Complex(core(lattice(K.numbered_facets))).f_vector == K.f_vector


def test_a_simplex_that_never_sticks_is_reported():
    with pytest.raises(InputError, match="all 50 random collapses of the 7-simplex"):
        stuck_simplex(7, 50)
