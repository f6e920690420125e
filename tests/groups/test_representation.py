import pytest
from hypothesis import given

import rsht
from rsht.constructions import akbulut_kirby, corpus, presentation_complex, wedge
from rsht.groups.representation import find_representation
from rsht.testing import contractible_complexes

BRIESKORN = presentation_complex("<s,t | (st)^2 = s^3 = t^7>")


@pytest.mark.parametrize("max_steps", [0, 5000])
def test_the_poincare_ball_has_a_five_sheeted_cover(max_steps):
    result = rsht.certify(corpus("poincare"), remove_facet=True, rounds=1, max_steps=max_steps)
    assert result.verdict == "not contractible"
    assert result.reason == "the fundamental group acts non-trivially on 5 points"


@pytest.mark.parametrize("K", [BRIESKORN, wedge(corpus("dunce"), BRIESKORN)])
def test_the_brieskorn_group_acts_on_seven_points(K):
    assert rsht.certify(K, rounds=1).report.representation_degree == 7


def test_too_little_effort_finds_nothing():
    assert find_representation(BRIESKORN.numbered_facets, 200) is None
    assert find_representation(BRIESKORN.numbered_facets, 10**9, lambda: True) is None


@given(contractible_complexes())
def test_it_never_fires_on_a_contractible_complex(K):
    assert K.dimension == 0 or find_representation(K.numbered_facets, 20_000) is None


@pytest.mark.parametrize("n", [3, 4])
def test_it_does_not_fire_on_a_stuck_akbulut_kirby_complex(n):
    result = rsht.certify(akbulut_kirby(n), rounds=1, max_steps=2000)
    assert (result.verdict, result.report.representation_degree) == ("undecided", None)
