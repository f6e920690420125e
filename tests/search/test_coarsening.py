"""What is done to a large input before the rounds."""

import pickle
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rsht
from rsht import constructions as make
from rsht.core.faces import lattice
from rsht.engine.steps import packed
from rsht.search import tuning
from rsht.search.coarsening import Coarsening
from rsht.search.options import SearchOptions
from rsht.search.problem import Problem
from rsht.testing import complexes


def grid_torus(n):
    names = random.Random(0).sample(range(n * n), n * n)
    corners = [[(0, 0), (1, 0), (1, 1)], [(0, 0), (0, 1), (1, 1)]]
    return rsht.Complex(
        [names[(i + a) % n * n + (j + b) % n] for a, b in triangle]
        for i in range(n)
        for j in range(n)
        for triangle in corners
    )


def count_as_large(patcher, patch):
    for name in "LARGE_FACES", "LARGE_VERTICES", "COARSE_FACES":
        patcher.setattr(tuning, name, 0)
    patcher.setattr(tuning, "PATCH", patch)
    patcher.setattr(tuning, "BURST", 4)


@settings(max_examples=40)
@given(complexes(), st.integers(1, 200), st.integers(1, 40))
def test_any_complex_in_any_patches_gives_a_valid_certificate(K, patch, max_steps):
    if K.dimension <= 3:
        K = make.barycentric_subdivision(K)
    with pytest.MonkeyPatch.context() as patcher:
        count_as_large(patcher, patch)
        result = rsht.certify(K, rounds=1, max_steps=max_steps)
    assert result.target.homology == K.homology


def test_a_surface_loses_its_vertices_in_about_ten_steps_each():
    faces = lattice(grid_torus(60).numbered_facets)
    coarsening = Coarsening(faces, 10**9, lambda: False)
    assert lattice(coarsening.facets).face_count <= tuning.COARSE_FACES
    assert sum(packed(steps)[0] for steps in coarsening.steps()) < 10 * coarsening.past.moves


def test_a_large_torus_reaches_seven_vertices_with_any_number_of_jobs():
    K = grid_torus(130)
    one, two = (rsht.certify(K, jobs=jobs) for jobs in (1, 2))
    assert one.target.f_vector == (7, 21, 14)
    assert one.certificate == two.certificate


def test_its_contractions_count_as_moves(monkeypatch):
    count_as_large(monkeypatch, 200)
    assert rsht.certify(grid_torus(20), max_steps=150).target.f_vector[0] == 400 - 150


def test_a_stop_leaves_the_other_patches_as_they_are():
    faces, calls = lattice(grid_torus(60).numbered_facets), iter([False, False])
    coarsening = Coarsening(faces, 10**9, lambda: next(calls, True))
    left = 3600 - coarsening.past.moves
    assert 2000 < left < 3600
    assert lattice(coarsening.facets).f_vector() == (left, 3 * left, 2 * left)


def test_a_worker_gets_the_coarse_complex_and_plays_the_same_round(monkeypatch):
    count_as_large(monkeypatch, 200)
    K = make.barycentric_subdivision(make.corpus("poincare"))
    problem = Problem(K.numbered_facets, SearchOptions(max_steps=2000), True)
    problem.coarsen(lambda: False)
    assert len(problem.facets) < len(K.facets) / 2
    outcomes = []
    for each in problem, pickle.loads(pickle.dumps(problem)):
        walk = each.walk()
        walk.plan(0, 1, True)
        walk.advance(10**9)
        outcomes.append(walk.best())
    assert outcomes[0].expansions == outcomes[1].expansions
    assert np.array_equal(outcomes[0].path, outcomes[1].path)
