"""A diagram is a disc over the complex, and crushing its rim is a formal deformation."""

from collections import Counter
from itertools import pairwise

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from proofs import model
from proofs.observe import faces_of, held, loaded, logged, seeds
from rsht import Complex
from rsht import constructions as make
from rsht.core.generator import Generator
from rsht.groups import diagrams, edge_paths
from rsht.groups.diagrams import Diagram
from rsht.groups.edge_paths import EdgePaths, Skeleton, TooLarge
from rsht.groups.words import is_perfect, kill_a_generator
from rsht.search.crushing import Crusher, crush, shrink
from rsht.testing import complexes

words = st.lists(st.sampled_from(["x", "y", "x^-1", "y^-1"]), min_size=1, max_size=6).map(" ".join)
presentations = st.lists(words, min_size=2, max_size=3).map(
    lambda relators: make.presentation_complex(f"<x, y | {', '.join(relators)}>")
)


def presented(K, seed):
    try:
        return EdgePaths(Skeleton(model.ordered(K)), Generator(seed))
    except TooLarge:
        return None


def check_disc(diagram, K):
    """A connected surface with one rim and Euler characteristic 1, mapped simplicially to K."""
    disc = model.closure(diagram.triangles)
    rim = {frozenset(edge) for edge in pairwise([*diagram.rim, diagram.rim[0]])}
    degree = Counter(edge for face in diagram.triangles for edge in model.ridges(frozenset(face)))
    assert degree == {edge: 1 if edge in rim else 2 for edge in disc if len(edge) == 2}
    assert Complex(diagram.triangles).homology == ((1, ()),)
    assert all(frozenset(diagram.image[v] for v in face) in K for face in disc)
    assert len({diagram.image[v] for v in diagram.rim}) == len(diagram.rim)


def test_crushing_is_a_deformation_that_removes_the_loop():
    gluings_seen, dimensions_seen = set(), set()

    @given(presentations | complexes(), seeds)
    @example(make.akbulut_kirby(2), 0)
    @example(make.wedge(make.presentation_complex("<x | x^2, x^3>"), make.sphere(3)), 1)
    def check(complex, seed):
        K = faces_of(complex)
        group = presented(K, seed) if complex.dimension else None
        if not (proof := group and kill_a_generator(group.relators, 3000)):
            return
        diagram = Diagram(group, proof[0])
        for gluing in proof[1]:
            diagram.glue(gluing)
        check_disc(diagram, K)
        shrink(diagram)
        check_disc(diagram, K)

        engine = loaded(K)
        crush(engine, diagram)
        assert model.replayed(K, logged(engine.log)) == held(engine)
        assert not {diagram.image[v] for v in diagram.rim} & model.vertices(held(engine))
        gluings_seen.add(bool(proof[1]))
        dimensions_seen.add(complex.dimension)

    check()
    assert True in gluings_seen
    assert {2, 3} <= dimensions_seen


@given(presentations | complexes(), seeds)
@example(make.corpus("poincare"), 0)
@example(make.corpus("rp2"), 0)
def test_the_presentation_is_perfect_when_the_first_homology_vanishes(complex, seed):
    components, *higher = complex.homology
    if (
        complex.dimension
        and components == (1, ())
        and (group := presented(faces_of(complex), seed))
    ):
        assert is_perfect(group.generators, group.relators) == (higher[:1] in ([], [(0, ())]))


def test_no_generator_of_the_binary_icosahedral_group_is_trivial():
    assert kill_a_generator(["ababAAA", "aaaBBBBB"], 20_000) is None
    assert kill_a_generator(["ababAAA", "aaaBBBBB", "aa", "bbb"], 20_000) is not None


@pytest.mark.parametrize(
    ("module", "limit", "value"),
    [
        (edge_paths, "LETTERS", "a"),
        (edge_paths, "LONGEST_WORD", 0),
        (diagrams, "MOST_TRIANGLES", 99),
    ],
)
def test_past_a_limit_the_complex_is_left_alone(monkeypatch, module, limit, value):
    K = faces_of(make.akbulut_kirby(3))
    assert Crusher(Generator(0)).crush_a_generator(loaded(K))
    monkeypatch.setattr(module, limit, value)
    engine = loaded(K)
    assert not Crusher(Generator(0)).crush_a_generator(engine)
    assert (held(engine), logged(engine.log)) == (K, [])
