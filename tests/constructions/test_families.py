import cmath
from itertools import combinations

import numpy as np
import pytest

from rsht import InputError, constructions
from rsht.constructions import (
    circle,
    corpus,
    interval,
    lens_space,
    projective_space,
    simplex,
    sphere,
    sum_complex,
    surface,
)
from tests.constructions.topology import (
    POINT,
    ZERO,
    Z,
    collapsed,
    edge_colourings,
    faces,
    has_manifold_links,
    sphere_homology,
)


@pytest.mark.parametrize("d", range(6))
def test_simplex_and_sphere(d):
    assert simplex(d).facets == (tuple(range(1, d + 2)),)
    assert faces(sphere(d)) == faces(simplex(d + 1)) - set(simplex(d + 1).facets)
    assert sphere(d).homology == sphere_homology(d)


def test_interval_and_circle():
    assert (interval(10).f_vector, interval(10).homology) == ((11, 10), POINT)
    assert circle(4).facets == ((1, 2), (1, 4), (2, 3), (3, 4))


@pytest.mark.parametrize("genus", [1, 2, 3, 10, 50])
def test_surfaces(genus):
    orientable, other = surface(genus), surface(genus, orientable=False)
    assert has_manifold_links(orientable) and has_manifold_links(other)
    assert orientable.labels == tuple(range(1, 4 * genus + 4))
    assert other.labels == tuple(range(1, 3 * genus + 4))
    assert orientable.homology == (Z, (2 * genus, ()), Z)
    assert other.homology == (Z, (genus - 1, (2,)))


def test_smallest_surfaces():
    assert (surface(0), surface(1)) == (sphere(2), corpus("torus"))


@pytest.mark.parametrize("d", range(1, 5))
def test_projective_space(d):
    space = projective_space(d)
    assert has_manifold_links(space)
    groups = [Z] + [(0, (2,)) if i % 2 else ZERO for i in range(1, d)] + [Z] * (d % 2)
    assert space.homology == tuple(groups)


@pytest.mark.parametrize(("p", "q"), [(1, 0), (2, 1), (3, -1), (5, 2), (8, 3), (15, 19)])
def test_lens_space(p, q):
    space = lens_space(p, q)
    assert has_manifold_links(space)
    assert space.f_vector == (9 * p + 6, 63 * p + 6, 108 * p, 54 * p)
    assert space.homology == (Z, (0, (p,) if p > 1 else ()), ZERO, Z)


def reidemeister_torsion(space, p):
    """The absolute torsion at one non-trivial character of the fundamental group Z/p."""
    rotations = [tuple((i + k) % p for i in range(p)) for k in range(p)]
    _trivial, colour, *_ = edge_colourings(space, rotations)
    cells = [sorted(face for face in faces(space) if len(face) == d + 1) for d in range(4)]
    laplacians = [np.zeros((len(cell), len(cell)), complex) for cell in cells]
    for d in (1, 2, 3):
        row = {face: i for i, face in enumerate(cells[d - 1])}
        boundary = np.zeros((len(row), len(cells[d])), complex)
        for j, face in enumerate(cells[d]):
            for i in range(d + 1):
                twist = cmath.exp(2j * cmath.pi * colour[face[:2]][0] / p) if i == 0 else 1
                boundary[row[face[:i] + face[i + 1 :]], j] = (-1) ** i * twist
        laplacians[d - 1] += boundary @ boundary.conj().T
        laplacians[d] += boundary.conj().T @ boundary
    logarithms = [np.linalg.slogdet(laplacian).logabsdet for laplacian in laplacians]
    return np.exp(-sum((-1) ** d * d / 2 * value for d, value in enumerate(logarithms)))


@pytest.mark.parametrize(("p", "q"), [(5, 1), (5, 2), (7, 1), (7, 2)])
def test_lens_space_has_its_own_reidemeister_torsion(p, q):
    """This tells even L(7,1) from L(7,2), which are homotopy equivalent."""
    torsion = pytest.approx(reidemeister_torsion(lens_space(p, q), p))
    roots = [cmath.exp(2j * cmath.pi * k / p) for k in range(1, p)]
    fits = {r for r in (1, 2) for root in roots if abs((root - 1) * (root**r - 1)) == torsion}
    assert fits == {q}


def test_the_papers_sum_complex():
    complex = sum_complex(8, [0, 1, 3])
    assert complex.f_vector == (8, 28, 21)
    assert complex.homology == (Z, (0, (3,)))
    assert len(collapsed(complex)) == 8 + 25 + 18


@pytest.mark.parametrize(("n", "sums"), [(7, [0, 1, 3]), (6, [1, 4]), (7, [0, 1, 2, 4]), (5, [2])])
def test_sum_complex_follows_its_definition(n, sums):
    k = len(sums)
    expected = {face for size in range(1, k) for face in combinations(range(n), size)}
    expected |= {face for face in combinations(range(n), k) if sum(face) % n in sums}
    assert faces(sum_complex(n, sums)) == expected


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("simplex", [-1], "at least 0, not -1"),
        ("sphere", [2.5], "must be an integer"),
        ("interval", [0], "at least 1"),
        ("circle", [2], "at least 3"),
        ("surface", ["2"], "must be an integer"),
        ("bing_house", [2], "at least 3"),
        ("lens_space", [6, 2], "coprime"),
        ("lens_space", [0, 1], "at least 1"),
        ("sum_complex", [8, []], "at least 1"),
        ("akbulut_kirby", [0], "at least 1"),
    ],
)
def test_bad_arguments(name, arguments, message):
    with pytest.raises(InputError, match=message):
        getattr(constructions, name)(*arguments)
