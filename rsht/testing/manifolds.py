"""Closed combinatorial manifolds."""

from functools import cache
from itertools import chain

from hypothesis import strategies as st

from rsht.constructions import connected_sum, corpus, interval, lens_space, product, sphere
from rsht.constructions.arguments import integer
from rsht.constructions.flips import Triangulation
from rsht.core.complex import Complex
from rsht.core.errors import InputError
from rsht.testing.choices import picked, picks, relabelled

_MAX_DIMENSION = 6


def closed_manifolds(
    *, min_dimension: int = 1, max_dimension: int = _MAX_DIMENSION, max_facets: int = 300
) -> st.SearchStrategy[Complex]:
    """Connected closed combinatorial manifolds of dimension 1 to 6, orientable or not.

    Each is a sphere or a connected sum of up to three pieces, scrambled by bistellar flips of
    every kind. The pieces are products of spheres, twisted sphere bundles over the circle,
    projective spaces, RP^2 times a sphere, L(3,1) and the Poincaré sphere, as far as `max_facets`
    allows. Shrinks to the boundary of a simplex.
    """
    min_dimension = integer("min_dimension", min_dimension, 1)
    max_dimension = integer("max_dimension", max_dimension, min_dimension)
    if max_dimension > _MAX_DIMENSION:
        raise InputError(f"max_dimension must be at most {_MAX_DIMENSION}, not {max_dimension}")
    max_facets = integer("max_facets", max_facets, max_dimension + 2)
    # Lists of lists are some tens of moves long, and still shrink one move at a time.
    scrambles = st.lists(st.lists(st.tuples(picks, picks), min_size=1, max_size=10), max_size=10)

    @st.composite
    def closed_manifolds(draw: st.DrawFn) -> Complex:
        d = draw(st.sampled_from(range(min_dimension, max_dimension + 1)))
        manifold = start = sphere(d)
        pieces = [piece for piece in _pieces(d) if len(piece.facets) <= max_facets]
        for pick in draw(st.lists(picks, max_size=3)):
            if pieces:
                piece = picked(pieces, pick)
                if manifold is start:
                    manifold = piece
                elif len(manifold.facets) + len(piece.facets) - 2 <= max_facets:
                    manifold = connected_sum(manifold, piece)
        triangulation = Triangulation(manifold)
        for where, how in chain.from_iterable(draw(scrambles)):
            _move(triangulation, where, how % (d + 2), max_facets)
        return relabelled(draw, triangulation.to_complex())

    return closed_manifolds()


def _move(triangulation: Triangulation, where: int, corner: int, max_facets: int) -> None:
    """Flip opposite a corner of a facet, if possible. Corner 0 stands for subdividing it."""
    facet = picked(triangulation.facets, where)
    room = max_facets - len(triangulation.facets)
    if corner == 0:
        if len(facet) - 1 <= room:
            triangulation.subdivide(facet)
    elif flip := triangulation.flip_across(facet, sorted(facet)[corner - 1]):
        a, b = flip
        if len(a) - len(b) <= room:
            triangulation.flip(a, b)


@cache
def _pieces(d: int) -> list[Complex]:
    """Manifolds other than the sphere, smallest first."""
    if d == 1:
        return []
    named = {2: ["rp2", "torus"], 3: ["rp3", "poincare"], 4: ["cp2"]}
    pieces = [*map(corpus, named.get(d, [])), _twisted_bundle(d)]
    pieces += [product(sphere(i), sphere(d - i)) for i in range(1, d // 2 + 1)]
    if d >= 3:
        pieces.append(product(corpus("rp2"), sphere(d - 2)))
    if d == 3:
        pieces.append(lens_space(3, 1))
    return sorted(pieces, key=lambda piece: len(piece.facets))


def _twisted_bundle(d: int) -> Complex:
    """A cylinder over the (d-1)-sphere, with its ends identified by a reflection."""
    cylinder, layer = product(interval(3), sphere(d - 1)), d + 1
    glued = {3 * layer + v: w for v, w in enumerate([1, 0, *range(2, layer)])}
    return Complex([glued.get(v, v) for v in facet] for facet in cylinder.numbered_facets)
