from itertools import combinations

import pytest

from rsht.constructions import circle, corpus, disjoint_union, simplex, sphere, wedge
from rsht.search.minimal import is_plainly_minimal

K5 = list(combinations(range(5), 2))


@pytest.mark.parametrize(
    ("facets", "minimal"),
    [
        (sphere(3).facets, True),
        (disjoint_union(simplex(0), sphere(2)).facets, True),
        (disjoint_union(sphere(1), circle(4)).facets, False),
        (corpus("rp2").facets, True),
        (corpus("torus").facets, True),
        (corpus("octahedron").facets, False),
        (corpus("dunce").facets, False),
        (wedge(sphere(2), sphere(2)).facets, False),
        (K5[:8], True),  # four loops do not fit on four vertices
        (K5[:7], False),  # three do
    ],
)
def test_what_is_plainly_minimal(facets, minimal):
    assert is_plainly_minimal(facets) == minimal
