"""The driver, apart from any one strategy."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from rsht import constructions as make
from rsht.core.faces import lattice
from rsht.engine.log import chunks
from rsht.engine.moves import Deformation
from rsht.search.paper import Paper
from rsht.search.strategy import Strategy
from rsht.search.walk import Walk


def paper_walk(K, max_steps):
    faces = lattice(K.numbered_facets)
    return Walk(faces, Paper(faces, 0, largest=True), max_steps)


def played(walk, first, last):
    walk.plan(first, last, False)
    while not walk.advance(1000):
        pass
    return walk.best()


@pytest.mark.parametrize("max_steps", [0, 1], ids=["conclude", "move"])
def test_a_strategy_that_lacks_a_method_fails_at_once(max_steps):
    faces = lattice(make.corpus("dunce").numbered_facets)
    walk = Walk(faces, Strategy(faces, 0), max_steps)
    with pytest.raises(NotImplementedError):
        played(walk, 0, 1)


def test_a_range_of_rounds_comes_to_what_its_rounds_do_alone():
    walk = paper_walk(make.corpus("abalone"), 25)
    alone = [played(walk, number, number + 1) for number in range(40)]
    assert {outcome.vertices == 1 for outcome in alone} == {False, True}
    assert played(walk, 0, 40) == min(alone)
    assert walk.finished() == Counter((o.vertices == 1, o.expansions) for o in alone)


def test_wandering_stops_at_the_goal():
    walk = paper_walk(make.random_subdivisions(make.corpus("torus"), 20), None)
    walk.start(0)
    assert walk.wander(10**9, (12, 72))
    assert walk.size() == walk.smallest.size() == (12, 72)


def test_a_complex_with_more_faces_than_the_input_is_not_small():
    K = make.corpus("cp2")  # it admits subdivisions only
    walk = paper_walk(K, 1)
    walk.start(0)
    assert not walk.wander(10**9)
    assert (walk.size(), walk.smallest.f_vector()) == (None, K.f_vector)


@pytest.mark.parametrize(
    ("K", "moves"),
    [(make.simplex(17), 0), (make.corpus("torus"), 80_000)],
    ids=["opening", "moves"],
)
def test_a_long_replay_comes_in_chunks_that_lead_to_its_complex(K, moves):
    walk = paper_walk(K, 0)
    outcome = replace(played(walk, 0, 1), expansions=moves)
    parts = [steps.copy() for steps in walk.replay(outcome)]
    whole = np.concatenate(parts)
    assert max(map(len, parts)) < 1.01 * 2**20 < len(whole)
    follower = Deformation(K.numbered_facets)
    for steps in chunks(whole):
        assert len(steps) < 1.01 * 2**20
        follower.redo(steps.data)
    assert follower.faces() == walk.K.faces()
