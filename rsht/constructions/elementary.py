"""Simplices, spheres, paths and sum complexes."""

from collections.abc import Iterable
from itertools import combinations, pairwise
from math import comb

from rsht.constructions.arguments import check_dimension, check_size, integer
from rsht.core.complex import Complex


def simplex(d: int) -> Complex:
    """The d-simplex."""
    d = integer("the dimension", d, 0)
    check_dimension("the simplex", d)
    return Complex([range(1, d + 2)])


def sphere(d: int) -> Complex:
    """The d-sphere, as the boundary of the (d+1)-simplex."""
    d = integer("the dimension", d, 0)
    check_size("the sphere", 2 ** min(d + 2, 64) - 2)
    return Complex(combinations(range(1, d + 3), d + 1))


def interval(edges: int) -> Complex:
    """A path with this many edges."""
    edges = integer("the number of edges", edges, 1)
    check_size("the interval", 2 * edges + 1)
    return Complex(pairwise(range(1, edges + 2)))


def circle(n: int) -> Complex:
    """A cycle on n vertices."""
    n = integer("the number of vertices", n, 3)
    check_size("the circle", 2 * n)
    return Complex((v, v % n + 1) for v in range(1, n + 1))


def sum_complex(n: int, sums: Iterable[int]) -> Complex:
    """The sum complex of Linial, Meshulam and Rosenthal, on the vertices 0 to n-1.

    With k residues in `sums`, it has every set of fewer than k vertices, and the sets of k
    vertices whose sum mod n is one of the residues.

    >>> sum_complex(8, [0, 1, 3]).f_vector
    (8, 28, 21)
    """
    n = integer("the number of vertices", n, 1)
    residues = {integer("a sum", s) % n for s in sums}
    k = integer(f"the number of different sums mod {n}", len(residues), 1)
    if k == 1:
        return Complex([residues])
    check_dimension("the sum complex", k - 2)
    # Translation spreads the k-sets about evenly over the n residues.
    check_size("the sum complex", sum(comb(n, i) for i in range(1, k)) + comb(n, k) * k // n)
    skeleton = list(combinations(range(n), k - 1))
    top = [
        (*face, last)
        for face in skeleton
        for residue in residues
        if (last := (residue - sum(face)) % n) > face[-1]
    ]
    return Complex(top + skeleton)
