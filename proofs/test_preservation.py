"""Every run of every strategy is a formal deformation, and the paper's follow its algorithm."""

import io
from itertools import groupby, islice

import msgpack
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
import rsht
from proofs import model
from proofs.observe import faces_of, fewer, moves, opened, seeds
from rsht.constructions import corpus
from rsht.testing import closed_manifolds, complexes, contractible_complexes

starts = st.one_of(
    complexes(),
    contractible_complexes(),
    closed_manifolds(max_dimension=4, max_facets=60),
    # Most random complexes collapse at once, and leave a strategy nothing to do.
    st.sampled_from(["dunce", "abalone", "bing_house", "klein_bottle", "rp3"]).map(corpus),
)
every_strategy = pytest.mark.parametrize(
    "strategy, minimize",
    [(s, m) for s in ("paper", "uniform", "auto") for m in ("size", "expansions")],
)


def invariants(K):
    return certify.homology(model.ordered(model.facets(K))), model.euler_characteristic(K)


def reversed_certificate(certificate):
    fields = msgpack.unpackb(certificate)
    for key in "representation", "derivation", "spheres":
        fields.pop(key, None)  # a claim about the target, which is about to change
    fields["source"], fields["target"] = fields["target"], fields["source"]
    fields["labels"] = list(range(1 + max(map(max, fields["source"]))))
    fields["steps"] = [[1 - kind, *rest] for kind, *rest in reversed(fields["steps"])]
    return msgpack.packb(fields)


@every_strategy
@fewer(3)
@given(complex=starts, seed=seeds, max_steps=st.integers(0, 200), rounds=st.integers(1, 3))
def test_every_run_replays_both_ways(strategy, minimize, complex, seed, max_steps, rounds):
    result = rsht.certify(
        complex, strategy=strategy, minimize=minimize, seed=seed, max_steps=max_steps, rounds=rounds
    )
    there = certify.verify(io.BytesIO(result.certificate), input=complex.facets)
    back = certify.verify(io.BytesIO(reversed_certificate(result.certificate)))
    assert back.target_f_vector == there.source_f_vector

    source, steps, target = opened(result.certificate)
    assert source == faces_of(complex)
    assert model.replayed(source, steps) == target
    assert invariants(source) == invariants(target)
    assert result.expansions == len(model.expansions(source, steps))


@every_strategy
@fewer(2)
@given(complex=starts, seed=seeds)
def test_every_move_keeps_homology_and_euler_characteristic(strategy, minimize, complex, seed):
    expected = invariants(faces_of(complex))
    options = {"strategy": strategy, "minimize": minimize, "seed": seed, "max_steps": 30}
    for before, steps, after in moves(complex, **options):
        assert model.replayed(before, steps) == after
        assert invariants(after) == expected


@pytest.mark.parametrize("minimize", ["size", "expansions"])
@pytest.mark.parametrize("name", ["klein_bottle", "bing_house", "rp3"])
@fewer(20)
@given(seed=seeds)
def test_restarts_and_annealing_are_deformations_too(minimize, name, seed):
    """Long enough for `auto` to go back to its best complex and to heat up."""
    run = moves(corpus(name), work=10_000, minimize=minimize, seed=seed)
    for before, steps, after in islice(run, 25):
        assert model.replayed(before, steps) == after


@pytest.mark.parametrize("strategy", ["paper", "uniform"])
@given(complex=starts, seed=seeds)
def test_the_papers_moves_follow_its_algorithm(strategy, complex, seed):
    for before, steps, after in moves(complex, strategy=strategy, seed=seed, max_steps=8):
        d = model.dimension(before)
        assert not model.free_faces(before)

        # (E) or (S): one pure expansion one dimension up, on a new vertex only if it must be.
        gluing, (first, *_) = (list(run) for _, run in groupby(steps, lambda step: step[0]))
        (simplex,) = model.expansions(before, gluing)
        ball = model.ball(before, simplex)
        assert len(simplex) == d + 2
        options = {f: sizes for f, sizes in model.admissible(before).items() if len(f) == d + 1}
        assert (len(ball) == 1) == (not options)

        # (CC): the simplex goes with a face that was there before, so the dimension is back.
        facet = frozenset(first[2])
        assert model.pair(first) == {facet, simplex}
        assert facet in ball
        assert model.dimension(model.replayed(before, [*gluing, first])) <= d
        assert model.dimension(after) <= d
        if strategy == "paper" and options:
            assert len(ball) == max(options[facet].values())
