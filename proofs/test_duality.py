"""A deformation of the Alexander dual to a point gives one of the complex."""

from hypothesis import example, given

from proofs import model
from proofs.observe import faces_of, loaded, seeds, unframed
from rsht.constructions import corpus
from rsht.core.generator import Generator
from rsht.engine.selection import Selector
from rsht.search.duality import alexander_dual, primal_steps
from rsht.testing import contractible_complexes


def has_a_small_dual(complex):
    return len(complex.labels) <= 10 and len(complex.facets) > 1


def test_the_dual_is_followed_to_a_point():
    followed = set()

    @given(contractible_complexes().filter(has_a_small_dual), seeds)
    @example(corpus("dunce"), 0)
    def check(complex, seed):
        points = frozenset(range(len(complex.labels)))
        dual = {points - face for face in model.closure([points]) - faces_of(complex)}
        names = [3 * v + 1 for v in sorted(points)]  # the search's numbers have gaps
        K = {frozenset(names[v] for v in face) for face in faces_of(complex)}
        assert model.closure(alexander_dual(model.ordered(K), names)) == dual - {model.EMPTY}

        engine, random = loaded(dual - {model.EMPTY}), Generator(seed)
        selector = Selector(engine, random, True)
        for _ in range(1000):
            engine.collapse_all(random)
            if facet := selector.draw(engine.top):
                engine.exchange(facet, selector.vertex, selector.ball)
        if engine.face_count == 1:
            ((last,),) = engine.faces()
            steps = unframed(primal_steps([engine.log.steps()], last, names))
            assert model.replayed(K, steps) == {frozenset([names[last]])}
            followed.add(bool(model.free_faces(K)))

    check()
    assert followed == {False, True}
