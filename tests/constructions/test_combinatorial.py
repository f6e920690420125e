"""Each family against its definition, tried on every set of vertices."""

from itertools import combinations, product

import pytest
from hypothesis import given

from rsht import Complex, InputError
from rsht import constructions as make
from rsht.testing import complexes


def by_definition(items, is_face):
    numbered = list(enumerate(items, 1))
    subsets = (s for size in range(len(numbered)) for s in combinations(numbered, size + 1))
    return Complex([v for v, _ in s] for s in subsets if is_face([item for _, item in s]))


def pairwise(compatible):
    return lambda items: all(compatible(a, b) for a, b in combinations(items, 2))


def disjoint(a, b):
    return not set(a) & set(b)


@pytest.mark.parametrize("n", [2, 3, 4, 5])
def test_matching_complexes(n):
    assert make.matching_complex(n) == by_definition(combinations(range(n), 2), pairwise(disjoint))


@pytest.mark.parametrize(("rows", "columns"), [(1, 1), (1, 4), (4, 1), (3, 4), (4, 3)])
def test_chessboards(rows, columns):
    squares = product(range(rows), range(rows, rows + columns))
    assert make.chessboard(rows, columns) == by_definition(squares, pairwise(disjoint))


@pytest.mark.parametrize(("d", "distance"), list(product(range(4), range(5))))
def test_rips_complexes_of_cubes(d, distance):
    close = pairwise(lambda a, b: sum(x != y for x, y in zip(a, b, strict=True)) <= distance)
    assert make.hypercube_rips(d, distance) == by_definition(product("01", repeat=d), close)


@pytest.mark.parametrize(("n", "k"), [(1, 1), (4, 1), (3, 2), (4, 2), (5, 2), (5, 4)])
def test_kneser_graphs(n, k):
    expected = by_definition(
        combinations(range(n), k), lambda s: len(s) < 3 and pairwise(disjoint)(s)
    )
    assert make.kneser_graph(n, k) == expected


@pytest.mark.parametrize(("rows", "columns"), [(1, 1), (1, 4), (4, 1), (3, 4)])
def test_grids(rows, columns):
    beside = pairwise(lambda a, b: abs(a[0] - b[0]) + abs(a[1] - b[1]) == 1)
    expected = by_definition(product(range(rows), range(columns)), beside)
    assert make.grid_graph(rows, columns) == expected


@given(complexes(max_vertices=8))
def test_independence_and_neighbourhood_complexes(K):
    def joined(u, v):
        return u != v and any(u in facet and v in facet for facet in K.facets)

    independent = pairwise(lambda u, v: not joined(u, v))
    assert make.independence_complex(K) == by_definition(K.labels, independent)
    if len(K.f_vector) == 1:
        with pytest.raises(InputError, match="no edge"):
            make.neighbourhood_complex(K)
    else:
        assert make.neighbourhood_complex(K) == by_definition(
            K.labels, lambda s: any(all(joined(u, v) for v in s) for u in K.labels)
        )


@pytest.mark.parametrize(
    ("n", "bell", "chains", "spheres"), [(4, 15, 18, 6), (5, 52, 180, 24), (6, 203, 2700, 120)]
)
def test_partition_lattices(n, bell, chains, spheres):
    """There are n! (n-1)! / 2^(n-1) longest chains, and the homology is that of (n-1)! spheres."""
    K = make.partition_lattice(n)
    assert (K.f_vector[0], len(K.facets), K.f_vector[-1]) == (bell - 2, chains, chains)
    assert K.homology == ((1, ()), *[(0, ())] * (n - 4), (spheres, ()))


def test_labels_are_kept():
    path = Complex([["a", "b"], ["b", "c"]])
    assert make.independence_complex(path) == Complex([["a", "c"], ["b"]])
    assert make.neighbourhood_complex(path) == Complex([["a", "c"], ["b"]])


def test_a_large_member_that_is_sparse_is_built():
    assert make.chessboard(20_000, 1).f_vector == (20_000,)
    assert make.hypercube_rips(14, 0).f_vector == (2**14,)
    assert make.kneser_graph(10**30, 10**30).f_vector == (1,)


def test_miller_schupp():
    expected = make.presentation_complex("<x,y | X yy x YYY, X x y X Y>")
    assert make.miller_schupp(2, "x y x^-1 y^-1") == expected
    assert expected.homology == ((1, ()),)
    for word in "xy", "y, y":
        with pytest.raises(InputError, match="exponents of x sum to 0"):
            make.miller_schupp(2, word)
