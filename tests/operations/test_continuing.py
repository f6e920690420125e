import msgpack
import pytest
from hypothesis import given
from hypothesis import strategies as st

import rsht
from rsht.constructions import corpus
from rsht.testing import complexes
from tests.certify.cases import PLANE
from tests.certify.examples import double_cover, pack


@given(st.sampled_from(["auto", "paper"]), st.integers(0, 99))
def test_an_action_is_carried_to_the_new_target(strategy, seed):
    """The projective plane, subdivided in a triangle so that the search has work to do."""
    plane = PLANE["source"]
    steps = [[1, 0, 6], [1, 0, 1, 6], [1, 0, 2, 6], [1, 0, 1, 2, 6], [0, 6, 0, 1, 2]]
    action = double_cover()
    action["tree"].append([0, 6])
    action["edges"] += [[v, 6, [0, 1]] for v in range(3)]
    target = [*plane[1:], [0, 1, 6], [0, 2, 6], [1, 2, 6]]
    first = pack(**PLANE | {"steps": steps, "target": target}, representation=action)
    later = rsht.certify(first, strategy=strategy, seed=seed, rounds=1, max_steps=30)
    assert later.report.representation_degree == 2


def test_an_action_that_no_new_search_would_find_is_kept(monkeypatch):
    first = rsht.certify(corpus("poincare"), remove_facet=True, rounds=1, max_steps=0)
    monkeypatch.setattr("rsht.operations.findings.Inquiry.claims", lambda *_: {})
    later = rsht.certify(first, rounds=1, max_steps=3000)
    assert later.target.f_vector < first.target.f_vector
    assert later.reason == "the fundamental group acts non-trivially on 5 points"


@given(complexes(), st.sampled_from(["auto", "paper", "uniform"]))
def test_expansions_are_counted_from_the_steps(K, strategy):
    first = rsht.certify(K, strategy=strategy, rounds=1, max_steps=50)
    fields = msgpack.unpackb(first.certificate)
    fields["meta"]["expansions"] = 10**6
    assert rsht.certify(msgpack.packb(fields), max_steps=0, rounds=1).expansions == first.expansions


@pytest.mark.parametrize("name", ["abalone", "bing_house"])
def test_the_count_agrees_with_the_search_on_long_paths(name):
    first = rsht.certify(corpus(name), rounds=1)
    assert rsht.certify(first).expansions == first.expansions > 2
