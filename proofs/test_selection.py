"""The random choices are uniform, also where the selector samples or lets facets sleep."""

from collections import Counter
from random import Random

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from proofs import model
from proofs.observe import faces_of, fewer, handle, loaded, logged, seeds
from rsht import Complex
from rsht.constructions import corpus
from rsht.core.generator import Generator
from rsht.engine.selection import Selector
from rsht.testing import complexes


def check_uniform(draw, outcomes, each=300):
    """Pearson's test, at a bound that chance passes about once in e^20 times (Laurent, Massart)."""
    counts = Counter(draw() for _ in range(each * len(outcomes)))
    assert set(counts) == set(outcomes)
    n = len(outcomes)
    assert sum((count - each) ** 2 / each for count in counts.values()) < n + (80 * n) ** 0.5 + 40


def projective_planes(count):
    """Disjoint ones. They are neighbourly, so none of their 10 triangles admits an expansion."""
    plane = corpus("rp2").numbered_facets
    return model.closure([100 + 6 * i + v for v in facet] for i in range(count) for facet in plane)


@pytest.mark.parametrize("planes", [0, 30])
@fewer(4)
@given(complex=complexes(max_dimension=2), seed=seeds)
def test_facets_are_drawn_uniformly(planes, complex, seed):
    K = faces_of(complex) | model.closure([(50, 51, 52), (51, 52, 53)]) | projective_planes(planes)
    engine = loaded(K)
    selector = Selector(engine, Generator(seed), True)
    admissible = [handle(engine, facet) for facet in model.admissible(K) if len(facet) == 3]
    check_uniform(lambda: selector.draw(3), admissible)


# How a vertex can be joined to the triangle 0 1 2. An edge to the third corner blocks a ridge.
PAGES = [
    [(0, 1)],
    [(0, 1), (2,)],
    [(0, 2)],
    [(1, 2), (0,)],
    [(0, 1), (0, 2), (1, 2)],
    [(0, 1), (0, 2)],
    [(0, 2), (1, 2)],
]


@pytest.mark.parametrize("largest", [True, False])
@given(
    counts=st.tuples(*[st.integers(0, 45)] * 3, *[st.integers(0, 3)] * 2),
    doubles=st.just((0, 0)) | st.tuples(st.integers(0, 3), st.integers(0, 3)),
    seed=seeds,
)
@example(counts=(2, 45, 1, 0, 0), doubles=(0, 0), seed=0)  # sampling often gives up
@example(counts=(0, 45, 0, 2, 1), doubles=(0, 0), seed=0)  # there is nothing to find
@example(counts=(40, 0, 40, 0, 0), doubles=(2, 1), seed=0)  # two crowded ridges
def test_vertices_are_chosen_uniformly_at_a_crowded_ridge(largest, counts, doubles, seed):
    counts = (counts[0], max(counts[1], 33 - counts[0]), *counts[2:], *doubles)
    pages = [page for page, count in zip(PAGES, counts, strict=True) for _ in range(count)]
    facet = frozenset([0, 1, 2])
    K = model.closure([facet, *((*f, v) for v, page in enumerate(pages, 3) for f in page)])
    sizes = {v: k for v in range(3, 3 + len(pages)) if (k := len(model.ball(K, facet | {v})))}
    wanted = [v for v in sizes if not largest or sizes[v] == max(sizes.values())]
    engine = loaded(K)
    selector, face = Selector(engine, Generator(seed), largest), handle(engine, facet)

    def choose():
        return selector.choose(face, True) and (selector.vertex, selector.ball)

    balls = [sum(1 << i for i in facet if facet - {i} | {v} in K) for v in wanted]
    check_uniform(choose, list(zip(wanted, balls, strict=True)) or [0])


@fewer(40)
@given(seeds)
def test_sleeping_facets_wake_all_along_a_long_run(seed):
    """Stir one plane after another and put it back. Its facets wake and fall asleep each time, so
    often that the selector also has to clear out its list of who watches whom."""
    engine, random = loaded(projective_planes(26)), Random(seed)
    selector = Selector(engine, Generator(seed), True)
    for _ in range(600):
        assert not selector.draw(3)
        facet = random.choice(engine.faces(0))
        first = facet[0] - (facet[0] - 100) % 6
        near = {0, *range(first, first + 6)}
        assert engine.flip(engine.lookup(facet), 0, 0)
        for _ in range(2):
            K = model.closure(filter(near.issuperset, engine.faces(0)))
            wanted = {handle(engine, facet) for facet in model.admissible(K)} or {0}
            assert {selector.draw(3) for _ in range(30 * len(wanted))} == wanted
            if face := selector.draw(3):
                assert engine.flip(face, selector.vertex, selector.ball)
        engine.undo(0)


@fewer(4)
@given(complexes(max_vertices=7), seeds)
def test_collapses_start_uniformly_among_the_largest_free_faces(complex, seed):
    K = faces_of(Complex([*complex.numbered_facets, (50, 51)]))
    engine, random, free = loaded(K), Generator(seed), model.free_faces(K)

    def first_collapse():
        engine.collapse_all(random)
        _, _, face = logged(engine.log)[0]
        engine.undo(0)
        return frozenset(face)

    check_uniform(first_collapse, [f for f in free if len(f) == max(map(len, free))], 100)
