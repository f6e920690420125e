"""No search passes `max_dimension`."""

import pytest

import rsht
from rsht.constructions import (
    akbulut_kirby,
    circle,
    corpus,
    presentation_complex,
    product,
    sphere,
    suspension,
)
from rsht.search import tuning
from rsht.search.options import SearchOptions

TETRAHEDRON = [[1, 2, 3], [1, 2, 4], [1, 3, 4], [2, 3, 4]]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"max_steps": 500},
        {"strategy": "paper"},
        {"strategy": "uniform"},
        {"minimize": "expansions"},
    ],
    ids=str,
)
def test_the_dunce_hat_needs_dimension_3(options):
    stuck = rsht.certify(corpus("dunce"), max_dimension=2, rounds=1, **options)
    assert (stuck.greatest_dimension, stuck.verdict) == (2, "undecided")
    assert "within dimension 2, but its target is not a point" in stuck.summary()
    assert rsht.stats(corpus("dunce"), max_dimension=2, rounds=1, **options).solved == 0
    done = rsht.certify(corpus("dunce"), max_dimension=3, rounds=1, **options)
    assert (done.greatest_dimension, done.target.f_vector) == (3, (1,))


def test_lower_parts_shrink_beside_faces_at_the_bound():
    loop = [[v, v + 1] for v in range(4, 20)] + [[4, 20]]
    result = rsht.certify(TETRAHEDRON + loop, max_dimension=2, rounds=1)
    assert result.greatest_dimension == 2
    assert result.target.f_vector[0] == 5


def test_coarsening_keeps_to_the_bound(monkeypatch):
    for name in "LARGE_FACES", "LARGE_VERTICES", "COARSE_FACES":
        monkeypatch.setattr(tuning, name, 0)
    torus = product(circle(6), circle(6))
    assert rsht.certify(torus, max_dimension=2, max_steps=5, rounds=1).greatest_dimension == 2


def test_crushing_waits_for_dimension_4():
    K = akbulut_kirby(3)
    stuck = rsht.certify(K, max_dimension=3, rounds=1)
    assert (stuck.greatest_dimension, stuck.verdict) == (3, "undecided")
    assert rsht.certify(K, max_dimension=4).target.f_vector == (1,)


def test_the_dual_keeps_to_the_bound():
    K = suspension(rsht.certify(corpus("poincare"), remove_facet=True, rounds=1).target)
    assert rsht.certify(K, rounds=1).greatest_dimension > 4
    assert rsht.certify(K, rounds=1, max_dimension=4).greatest_dimension == 4


def test_a_derivation_is_not_carried_over():
    proved = rsht.certify(presentation_complex("<x | x x X>"), max_steps=0)
    assert (proved.verdict, proved.greatest_dimension) == ("contractible", 2)
    assert rsht.certify(proved, max_dimension=3, max_steps=0).verdict == "undecided"


def test_what_starts_above_the_bound_is_refused():
    for call in rsht.certify, rsht.stats, lambda K, **options: rsht.equiv([[1]], K, **options):
        with pytest.raises(rsht.InputError, match="input has dimension 3, and max_dimension is 2"):
            call(sphere(3), max_dimension=2)
    with pytest.raises(rsht.InputError, match="expansion 1 has dimension 3"):
        rsht.certify(corpus("dunce"), expand=[[1, 3, 6, 7]], max_dimension=2)
    with pytest.raises(rsht.InputError, match="earlier deformation has dimension 3"):
        rsht.certify(rsht.certify(corpus("dunce")), max_dimension=2)


def test_the_checker_has_the_last_word(monkeypatch):
    monkeypatch.setattr(SearchOptions, "ceiling", 99)
    with pytest.raises(Exception, match="a bug in rsht: expected dimension 2 at most"):
        rsht.certify(corpus("dunce"), max_dimension=2)


def test_relabelling_keeps_to_the_bound():
    assert (
        rsht.equiv([[1, 2, 3]], [["a", "b", "c"]], max_dimension=2).result.greatest_dimension == 2
    )
    other = [[v + 1 for v in facet] for facet in TETRAHEDRON]
    assert "only a higher dimension" in rsht.equiv(TETRAHEDRON, other, max_dimension=2).reason
    assert rsht.equiv(TETRAHEDRON, other, max_dimension=3).result.greatest_dimension == 3
    for vertex in 1, 2, 3, 4:
        loops = [[[v, "a"], ["a", "b"], ["b", v]] for v in (1, vertex)]
        found = rsht.equiv(*(TETRAHEDRON + loop for loop in loops), max_dimension=2)
        assert found.result.greatest_dimension == 2
