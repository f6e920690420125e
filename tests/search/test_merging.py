"""Merging vertices that fail the link condition."""

from hypothesis import given, settings

import rsht
from certify import homology
from rsht import constructions as make
from rsht.core.generator import Generator
from rsht.engine.moves import Deformation
from rsht.engine.selection import Selector
from rsht.search.merging import Merger
from rsht.testing import complexes


@settings(max_examples=60)
@given(complexes())
def test_a_merge_removes_one_vertex_and_a_failure_changes_nothing(given):
    K, random = Deformation(given.numbered_facets), Generator(0)
    K.log.recording = True
    merger = Merger(K, random, Selector(K, random, True))
    for _ in range(6):
        before, length = K.faces(), K.log.length
        if merger.merge():
            assert sum(len(f) == 1 for f in K.faces()) == sum(len(f) == 1 for f in before) - 1
        else:
            assert (K.faces(), K.log.length) == (before, length)
    assert homology(K.faces(0)) == given.homology


def test_the_matching_complex_loses_vertices():
    result = rsht.certify(make.matching_complex(10), rounds=1, max_steps=20_000)
    assert result.target.f_vector[0] <= 40
