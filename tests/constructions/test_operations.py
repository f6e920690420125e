from collections import Counter

import pytest
from hypothesis import given

from rsht import Complex, InputError
from rsht.constructions import (
    barycentric_subdivision,
    circle,
    cone,
    connected_sum,
    corpus,
    disjoint_union,
    interval,
    join,
    product,
    remove_facet,
    remove_star,
    simplex,
    sphere,
    surface,
    suspension,
    wedge,
)
from rsht.testing import complexes
from tests.constructions.topology import (
    POINT,
    ZERO,
    Z,
    euler_characteristic,
    faces,
    has_manifold_links,
    isomorphic,
    link,
    sphere_homology,
)

small = complexes(max_dimension=2, max_vertices=6)
TORUS, RP2 = corpus("torus"), corpus("rp2")


def betti(complex):
    return Counter({d: rank for d, (rank, _) in enumerate(complex.homology)})


@pytest.mark.parametrize(
    ("a", "b", "f_vector"),
    [
        (sphere(2), sphere(1), (12, 48, 72, 36)),
        (sphere(3), sphere(1), (15, 75, 150, 150, 60)),
        (sphere(2), sphere(2), (16, 84, 216, 240, 96)),
        (sphere(3), sphere(2), (20, 130, 420, 710, 600, 200)),
        (surface(1), interval(10), (77, 511, 854, 420)),
        (surface(2), interval(10), (121, 929, 1586, 780)),
        (surface(50), interval(10), (2233, 20993, 36722, 18060)),
    ],
)
def test_the_papers_products(a, b, f_vector):
    assert product(a, b).f_vector == f_vector


def test_product_of_manifolds():
    space = product(RP2, circle(3))
    assert has_manifold_links(space)
    assert space.homology == (Z, (1, (2,)), (0, (2,)))


@given(small, small)
def test_product_obeys_kuenneth(a, b):
    expected = Counter()
    for i, m in betti(a).items():
        expected += Counter({i + j: m * n for j, n in betti(b).items()})
    assert +betti(product(a, b)) == expected
    assert isomorphic(product(a, b), product(b, a))


@given(complexes())
def test_cone_and_suspension(complex):
    apex = max(complex.labels) + 1
    assert link(cone(complex), apex) == complex
    assert cone(complex).homology == POINT
    (components, _), *higher = complex.homology
    shifted = (Z, (components - 1, ()), *higher)
    assert suspension(complex).homology == (POINT if complex.homology == POINT else shifted)


def test_join_of_spheres():
    assert join(circle(4), sphere(2)).homology == sphere_homology(4)
    assert has_manifold_links(join(circle(4), sphere(2)))


@given(complexes())
def test_barycentric_subdivision(complex):
    subdivided = barycentric_subdivision(complex)
    assert len(subdivided.labels) == len(faces(complex))
    assert subdivided.homology == complex.homology
    assert all(len(set(facet) & set(complex.labels)) == 1 for facet in subdivided.facets)


@given(small, small)
def test_wedge_and_disjoint_union(a, b):
    assert +betti(disjoint_union(a, b)) == betti(a) + betti(b)
    assert +betti(wedge(a, b)) == betti(a) + betti(b) - Counter([0])
    assert faces(a) <= faces(wedge(a, b)) & faces(disjoint_union(a, b))


@pytest.mark.parametrize(
    ("a", "b", "homology"),
    [
        (circle(3), circle(3), (Z, Z)),
        (sphere(2), sphere(2), (Z, ZERO, Z)),
        (TORUS, RP2, (Z, (2, (2,)))),
        (corpus("rp3"), corpus("rp3"), (Z, (0, (2, 2)), ZERO, Z)),
        (corpus("cp2"), product(sphere(2), sphere(2)), (Z, ZERO, (3, ()), ZERO, Z)),
    ],
)
def test_connected_sum(a, b, homology):
    assert has_manifold_links(connected_sum(a, b))
    assert connected_sum(a, b).homology == homology


def test_connected_sum_keeps_away_from_the_boundary():
    annulus = connected_sum(simplex(2), simplex(2))
    assert annulus.homology == (Z, Z)
    assert {link(annulus, v).homology for v in annulus.labels} == {POINT, (Z, Z)}
    assert euler_characteristic(connected_sum(corpus("moebius"), TORUS)) == -2


@pytest.mark.parametrize(("a", "b"), [(TORUS, circle(3)), (sphere(0), sphere(0))])
def test_connected_sum_needs_one_positive_dimension(a, b):
    with pytest.raises(InputError, match="one positive dimension"):
        connected_sum(a, b)


@given(complexes().filter(lambda complex: len(complex.labels) > 1))
def test_removals(complex):
    (removed,) = faces(complex) - faces(remove_facet(complex))
    assert len(removed) == complex.dimension + 1
    last, vertex = complex.facets[-1], complex.labels[-1]
    assert faces(remove_facet(complex, last[::-1])) == faces(complex) - {last}
    assert faces(remove_star(complex, vertex)) == {f for f in faces(complex) if vertex not in f}


@pytest.mark.parametrize(
    ("remove", "arguments", "message"),
    [
        (remove_facet, [TORUS, [1, 2]], "not a facet"),
        (remove_facet, [TORUS, [1, 2, 4, 4]], "not a facet"),
        (remove_facet, [simplex(0)], "nothing would remain"),
        (remove_star, [TORUS, 0], "not a vertex"),
        (remove_star, [simplex(0)], "nothing would remain"),
    ],
)
def test_impossible_removals(remove, arguments, message):
    with pytest.raises(InputError, match=message):
        remove(*arguments)


def test_labels_are_kept_and_new_ones_do_not_collide():
    mixed = Complex([["a", 7], ["a", "8"]])
    assert cone(mixed).labels == (7, 8, "8", "a")
    assert wedge(mixed, mixed).f_vector == (5, 4)
    assert barycentric_subdivision(mixed).labels == (7, 8, 9, "8", "a")
    assert remove_star(mixed, "a").facets == ((7,), ("8",))
