"""What the default search reaches, under budgets in steps."""

import pytest

import rsht
from rsht import constructions as make
from rsht.constructions import corpus


def test_thick_surfaces_come_down_to_their_fewest_vertices():
    for genus, vertices in (1, 7), (3, 10), (6, 12), (10, 15):
        result = rsht.certify(make.product(make.surface(genus), make.interval(10)))
        edges = 3 * (vertices + 2 * genus - 2)
        assert result.target.f_vector == (vertices, edges, 2 * edges // 3)


@pytest.mark.parametrize(("p", "q"), [(2, 1), (3, 1), (2, 2), (3, 2)])
def test_a_punctured_product_of_spheres_becomes_a_small_wedge(p, q):
    K = make.product(make.sphere(p), make.sphere(q))
    assert rsht.certify(K, remove_facet=True, rounds=1).target.f_vector[0] <= p + q + 3


def test_torsion_fits_on_fewer_faces_than_in_the_paper():
    result = rsht.certify(make.lens_space(5, 1), remove_facet=True, rounds=4)
    assert result.target.f_vector == (9, 30, 22)


@pytest.mark.parametrize("seed", range(5))
def test_the_second_akbulut_kirby_presentation_reaches_a_point(seed):
    assert rsht.certify(make.akbulut_kirby(2), seed=seed).verdict == "contractible"


@pytest.mark.parametrize(
    "text",
    [
        "<x,y | xyx = yxy, x^3 = y^4>",
        "<x,y | xyx = yxy, x^4 = y^5>",
        "<a,b | a^-1 b^2 a = b^3, b^-1 a^2 b = a^3>",
    ],
)
def test_hard_presentations_of_the_trivial_group_reach_a_point_on_any_number_of_cores(text):
    one, two = (rsht.certify(make.presentation_complex(text), jobs=jobs) for jobs in (1, 2))
    assert (one.verdict, one.certificate) == ("contractible", two.certificate)


def test_the_suspended_poincare_ball_reaches_a_point():
    ball = make.remove_facet(corpus("poincare"))
    assert rsht.certify(make.suspension(ball), rounds=20).verdict == "contractible"


@pytest.mark.parametrize(("name", "fewest"), [("dunce", 1), ("abalone", 3), ("bing_house", 5)])
def test_expansions_can_be_minimised(name, fewest):
    result = rsht.certify(corpus(name), minimize="expansions", rounds=4)
    assert (result.verdict, result.expansions) == ("contractible", fewest)


def test_a_long_search_leaves_a_short_certificate():
    result = rsht.certify(corpus("poincare"), remove_facet=True, rounds=1, max_steps=1_000_000)
    assert result.target.f_vector == (10, 39, 30)
    assert result.report.steps < 5_000


@pytest.mark.parametrize("strategy", ["auto", "paper", "uniform"])
def test_the_result_is_the_smallest_seen_and_not_the_last(strategy):
    """The 9-vertex CP2 admits subdivisions only, so every move makes it larger."""
    K = corpus("cp2")
    result = rsht.certify(K, strategy=strategy, rounds=1, max_steps=7)
    assert (result.target, result.report.steps) == (K, 0)


def test_rounds_end_at_a_plainly_minimal_complex():
    K = make.disjoint_union(make.random_subdivisions(corpus("torus"), 5), make.circle(9))
    for strategy in "auto", "paper":
        # Only the torus is of top dimension, which is all that the paper's rule touches.
        given = K if strategy == "auto" else make.random_subdivisions(corpus("torus"), 5)
        result = rsht.certify(given, strategy=strategy, rounds=10**9, max_steps=10**7)
        assert result.target.f_vector == ((10, 24, 14) if strategy == "auto" else (7, 21, 14))
