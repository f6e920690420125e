from ast import literal_eval
from itertools import combinations, permutations

import pytest

from rsht import Complex, InputError, read
from rsht.constructions import bing_house, corpus, corpus_names
from rsht.constructions.catalogue import corpus_header
from tests.constructions.topology import (
    ZERO,
    collapsed,
    edge_colourings,
    faces,
    has_manifold_links,
    isomorphic,
    ridge_degrees,
)


def group_text(betti, torsion):
    free = [] if betti == 0 else ["Z" if betti == 1 else f"Z^{betti}"]
    return " + ".join(free + [f"Z/{t}" for t in torsion]) or "0"


@pytest.mark.parametrize("name", corpus_names())
def test_header_is_true(name):
    complex, header = corpus(name), corpus_header(name)
    assert list(header) == ["title", "origin", "f-vector", "homology"]
    assert all(header.values())
    assert literal_eval(header["f-vector"]) == complex.f_vector
    groups = [*complex.homology, *[ZERO] * complex.dimension][: complex.dimension + 1]
    assert header["homology"] == ", ".join(group_text(*group) for group in groups)


@pytest.mark.parametrize("name", corpus_names())
def test_the_file_reads_as_the_same_complex(name, pytestconfig):
    assert read(pytestconfig.rootpath / "corpus" / f"{name}.txt") == corpus(name)


@pytest.mark.parametrize("name", ["../README", "dunce.txt", "", "Dunce"])
def test_unknown_name(name):
    with pytest.raises(InputError, match="the corpus has no .*dunce"):
        corpus(name)


def test_which_are_closed_manifolds():
    closed = {name for name in corpus_names() if has_manifold_links(corpus(name))}
    surfaces = {"octahedron", "torus", "rp2", "klein_bottle"}
    assert closed == surfaces | {"rp3", "poincare", "klein_bottle_3d", "cp2"}


@pytest.mark.parametrize("name", ["dunce", "abalone", "bing_house", "bing_house_3"])
def test_no_free_face(name):
    assert collapsed(corpus(name)) == faces(corpus(name))


@pytest.mark.parametrize(("name", "circles"), [("moebius", 1), ("annulus", 2)])
def test_boundary_of_a_strip(name, circles):
    boundary = Complex(e for e, degree in ridge_degrees(corpus(name)).items() if degree == 1)
    assert boundary.homology == ((circles, ()), (circles, ()))


def test_dunce_hat_has_the_papers_anticollapses_and_needs_one():
    dunce = corpus("dunce")
    anticollapses = [
        simplex
        for simplex in combinations(dunce.labels, 4)
        if sum(triangle in dunce.facets for triangle in combinations(simplex, 3)) == 3
    ]
    assert anticollapses == [(1, 2, 4, 5), (1, 3, 6, 7)]
    triangles = {*dunce.facets, (3, 6, 7)} - {(1, 3, 6)}
    for edge, triangle in [((1, 6), (1, 6, 7)), ((1, 7), (1, 3, 7)), ((1, 3), (1, 3, 8))]:
        assert [t for t in triangles if set(edge) < set(t)] == [triangle]
        triangles.remove(triangle)
    assert len(collapsed(Complex(triangles))) == 1


def test_poincare_sphere_has_the_representations_of_the_binary_icosahedral_group():
    even = [p for p in permutations(range(5)) if sum(a > b for a, b in combinations(p, 2)) % 2 == 0]
    # The trivial one, and the quotient map onto A5 followed by each of its 120 automorphisms.
    assert sum(1 for _ in edge_colourings(corpus("poincare"), even)) == 121


@pytest.mark.parametrize(("name", "published"), [("cp2", "CP2"), ("poincare", "poincare")])
def test_isomorphic_to_the_published_triangulation(name, published, data):
    assert isomorphic(corpus(name), read(data / "library" / published))


def test_bing_house_3_is_the_printed_one():
    assert bing_house(3) == corpus("bing_house_3")


@pytest.mark.parametrize("k", [3, 4, 5, 7, 20])
def test_bing_house(k):
    house = bing_house(k)
    assert house.f_vector == (14 * k + 1, 50 * k, 36 * k)
    assert house.labels == tuple(range(1, 14 * k + 2))
    assert min(ridge_degrees(house).values()) == 2
    six = [(2, 3, 5, 18), (3, 5, 18, 19), (5, 18, 19, 21), (3, 5, 6, 19), (5, 6, 19, 21)]
    six.append((6, 19, 21, 22))
    assert house.homology == Complex([*house.facets, *six]).homology == ((1, ()),)
    # The six tetrahedra are a prism, which the paper collapses from the square 2 3 19 18.
    prism = ridge_degrees(Complex(six))
    walls = {triangle for triangle, degree in prism.items() if degree == 1}
    assert len(collapsed(Complex({*house.facets, *walls} - {(2, 3, 18)}))) == 1
