"""Families of closed manifolds."""

from itertools import accumulate, count, permutations, product
from math import gcd

from rsht.constructions.arguments import check_dimension, check_size, integer
from rsht.constructions.catalogue import corpus
from rsht.constructions.elementary import sphere
from rsht.constructions.operations import chains_ending_at
from rsht.core.complex import Complex
from rsht.core.errors import InputError


def surface(genus: int, *, orientable: bool = True) -> Complex:
    """The closed surface of this genus.

    It is a connected sum of 7-vertex tori, on 4g+3 vertices, or of 6-vertex projective planes,
    on 3g+3 vertices. Genus 0 is the 4-vertex sphere.
    """
    genus = integer("the genus", genus, 0 if orientable else 1)
    check_size("the surface", (34 if orientable else 23) * genus + 8)
    if genus == 0:
        return sphere(2)
    summand = corpus("torus" if orientable else "rp2")
    triangles, fresh = list(summand.facets), count(len(summand.labels) + 1)
    inlet, *others = summand.facets
    for _ in range(genus - 1):
        label = dict(zip(inlet, triangles.pop(), strict=True))
        label |= {v: next(fresh) for v in summand.labels if v not in inlet}
        triangles += [tuple(label[v] for v in triangle) for triangle in others]
    return Complex(triangles)


def lens_space(p: int, q: int) -> Complex:
    """The lens space L(p,q), on 9p+6 vertices and 54p tetrahedra.

    The 3-sphere is two solid tori glued along a 3p x 3p grid, whose rows bound discs in one and
    whose columns in the other. L(p,q) is its quotient by the translation (3, 3q).
    """
    p, q = integer("p", p, 1), integer("q", q)
    if gcd(p, q) != 1:
        raise InputError(f"a lens space needs coprime p and q, not {p} and {q}")
    check_size("the lens space", 234 * p + 12)

    def grid(i: int, j: int) -> int:
        return 7 + i % 3 + 3 * ((j - i // 3 * 3 * q) % (3 * p))

    tetrahedra = []
    for i, j in product(range(3), range(3 * p)):
        low, right, up, high = grid(i, j), grid(i + 1, j), grid(i, j + 1), grid(i + 1, j + 1)
        # Over each square lies a prism in either solid torus, reaching to an edge of its core.
        for core, next_core, side in (
            (1 + i, 1 + (i + 1) % 3, right),
            (4 + j % 3, 4 + (j + 1) % 3, up),
        ):
            tetrahedra += [
                (core, low, right, high),
                (core, low, up, high),
                (core, next_core, side, high),
            ]
    return Complex(tetrahedra)


def projective_space(d: int) -> Complex:
    """Real projective d-space, on 2^(d+1) - 1 vertices.

    This is Kühnel's triangulation: the barycentric subdivision of the boundary of the
    (d+1)-simplex, with each face identified with its complement.
    """
    d = integer("the dimension", d, 0)
    check_dimension("the projective space", d)
    check_size("the projective space", (chains_ending_at(d + 1) - 1) // 2)
    everything = 2 ** (d + 2) - 1
    return Complex(
        [min(face, everything - face) for face in accumulate(order[:-1])]
        for order in permutations(2**v for v in range(d + 2))
        if order[0] < order[-1]
    )
