"""The engine beside the model: each move is accepted exactly when its definition allows it."""

from collections import Counter
from itertools import combinations, product

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

import certify
from proofs import model
from proofs.observe import faces_of, handle, held, loaded, logged, seeds
from proofs.trimming import check_trimming
from rsht import Complex
from rsht.core.generator import Generator
from rsht.engine.selection import Selector
from rsht.engine.trimming import Trimmer
from rsht.testing import closed_manifolds, complexes, contractible_complexes

picks = st.integers(0, 999)

# Each move takes a face and a vertex outside it. The first function gives the complex that its
# definition asks for, or None; the second makes the engine try it.


def collapsed(K, face, vertex):
    return K - {face, face | {vertex}} if len(model.link(K, face)) == 2 else None


def expanded(K, face, vertex):
    return K | model.closure([face | {vertex}]) if model.ball(K, face | {vertex}) else None


def exchanged(K, face, vertex):
    glued = expanded(K, face, vertex)
    return collapsed(glued, face, vertex) if glued else None


MOVES = {
    "collapse": (
        lambda K, face, _: collapsed(K, face, min(model.vertices(model.link(K, face)), default=0)),
        lambda engine, face, _: engine.collapse(face),
    ),
    "expand": (expanded, lambda engine, face, vertex: engine.expand(face, vertex)),
    "exchange": (
        exchanged,
        lambda engine, face, vertex: engine.exchange(face, vertex, engine.ball(face, vertex)),
    ),
    "flip": (
        lambda K, face, vertex: model.flipped_in(K, face | {vertex}),
        lambda engine, face, vertex: engine.flip(face, vertex, engine.ball(face, vertex)),
    ),
    "contract": (
        lambda K, face, vertex: model.contracted(K, *face, vertex),
        lambda engine, face, vertex: engine.contract(face, vertex),
    ),
}


def sites(K, move):
    """Every face and vertex that the move can be asked about, a new vertex included."""
    points = model.vertices(K)
    points.add(min(set(range(len(points) + 1)) - points))
    faces = [face for face in model.ordered(K) if move != "contract" or len(face) == 1]
    return [(frozenset(f), v) for f, v in product(faces, sorted(points)) if v not in f]


def tried(engine, K, move, face, vertex):
    """Try the move on both sides. Returns the steps, and the model's complex after them."""
    define, attempt = MOVES[move]
    expected, mark = define(K, face, vertex), engine.log.length
    accepted = attempt(engine, handle(engine, face), vertex)
    steps = logged(engine.log, mark)
    assert bool(accepted) == bool(steps) == (expected is not None)
    if accepted:
        assert model.replayed(K, steps) == expected
    return steps, expected or K


def kind(K, move, face, vertex):
    """What is special about an accepted move."""
    star = model.facets({other for other in K if face <= other})
    if move == "contract":
        return "dominated" if all(vertex in facet for facet in star) else "not dominated"
    if star != {face}:
        return "no facet"
    return "top facet" if len(face) > model.dimension(K) else "lower facet"


def test_every_move_on_every_face():
    seen = set()

    @given(complexes(max_vertices=8) | closed_manifolds(max_dimension=4, max_facets=16))
    @example(Complex([(0, 1, 2, 3), (2, 3, 4), (3, 4, 5), (5, 6), (6, 7), (7, 8), (5, 8), (9,)]))
    def check(complex):
        K = faces_of(complex)
        engine, listed = loaded(K), model.ordered(K)
        for move in MOVES:
            for face, vertex in sites(K, move):
                steps, after = tried(engine, K, move, face, vertex)
                if not steps:
                    seen.add((move, "refused"))
                else:
                    assert held(engine) == after
                    special = kind(K, move, face, vertex)
                    seen.add((move, special))
                    if special == "dominated":
                        assert after == {other for other in K if not face <= other}
                        assert {step[0] for step in steps} == {model.COLLAPSE}
                    if move == "exchange":
                        assert model.dimension(after) == model.dimension(K)
                    if move in ("expand", "exchange", "flip"):
                        assert model.expansions(K, steps) == [face | {vertex}]
                    engine.undo(0)
                assert engine.faces() == listed

    check()
    assert seen == {
        *product(MOVES, ["refused"]),
        *product(["expand", "exchange", "flip"], ["top facet", "lower facet"]),
        *product(["collapse", "expand"], ["no facet"]),
        *product(["contract"], ["dominated", "not dominated"]),
    }


class SideBySide(RuleBasedStateMachine):
    """Any sequence of moves. The engine also holds `ballast`, which no move ever touches."""

    def __init__(self, ballast, seen):
        super().__init__()
        self.ballast, self.seen = ballast, seen

    @initialize(
        complex=complexes(max_vertices=9)
        | contractible_complexes(max_dimension=2)
        | closed_manifolds(max_dimension=3, max_facets=30),
        seed=seeds,
    )
    def load(self, complex, seed):
        self.K = self.start = faces_of(complex)
        self.engine = loaded(self.K | self.ballast)
        self.random = Generator(seed)
        self.selector = Selector(self.engine, self.random, True)
        self.trimmer = Trimmer()
        self.homology = certify.homology(complex.numbered_facets)
        self.history = [(0, self.K)]

    @rule(move=st.sampled_from(list(MOVES)), where=picks)
    def any_move(self, move, where):
        options = sites(self.K, move)
        self.play(move, *options[where * 7919 % len(options)])

    @rule(move=st.sampled_from(list(MOVES)), where=picks)
    def allowed_move(self, move, where):
        options = sites(self.K, move)
        first = where * 7919 % len(options)
        for site in options[first:] + options[:first]:
            if MOVES[move][0](self.K, *site):
                return self.play(move, *site)

    @rule(size=st.integers(2, 4), move=st.sampled_from(["expand", "exchange", "flip"]))
    def drawn_move(self, size, move):
        if facet := self.selector.draw(size):
            self.play(move, frozenset(self.engine.vertices(facet)), self.selector.vertex)

    def play(self, move, face, vertex):
        if len(face) < 6:  # the model is too slow to keep climbing
            steps, self.K = tried(self.engine, self.K, move, face, vertex)
            self.history.append((self.engine.log.length, self.K))
            self.seen[move, bool(steps)] += 1

    @rule()
    def collapse_all(self):
        mark = self.engine.log.length
        self.engine.collapse_all(self.random)
        steps = logged(self.engine.log, mark)
        order = [(kind, -len(face)) for kind, _, face in steps]
        assert order == sorted(order) and all(kind == model.COLLAPSE for kind, _ in order)
        self.K = model.replayed(self.K, steps)
        assert not model.free_faces(self.K)
        self.history.append((self.engine.log.length, self.K))

    @rule(back=st.integers(1, 5))
    def undo(self, back):
        self.history = self.history[:-back] or self.history[:1]
        mark, self.K = self.history[-1]
        self.engine.undo(mark)
        assert self.engine.log.length == mark

    @rule()
    def trim(self):
        check_trimming(self.trimmer, self.start, self.engine.log)
        self.history = [(0, self.start), (self.engine.log.length, self.K)]

    @invariant()
    def the_faces_agree(self):
        assert held(self.engine) == self.K | self.ballast
        assert self.engine.faces(1) == model.ordered(model.free_faces(self.K))
        assert self.engine.face_count == len(self.K) + len(self.ballast)
        assert self.engine.top == max(map(len, self.K | self.ballast))

    @invariant()
    def the_log_leads_here_and_the_invariants_hold(self):
        assert model.replayed(self.start, logged(self.engine.log)) == self.K
        assert certify.homology(model.ordered(model.facets(self.K))) == self.homology
        assert model.euler_characteristic(self.K) == model.euler_characteristic(self.start)

    @invariant()
    def exactly_the_admissible_facets_are_drawn(self):
        admissible = model.admissible(self.K)
        for size in range(1, self.engine.top + 1):
            wanted = {facet for facet in admissible if len(facet) == size}
            # By chance alone, a facet is missed once in e^30 times.
            drawn = {
                (self.selector.draw(size), self.selector.vertex)
                for _ in range(30 * len(wanted) or 1)
            }
            found = {(frozenset(self.engine.vertices(f)), v) for f, v in drawn if f}
            assert {facet for facet, _ in found} == wanted
            assert all(facet for facet, _ in drawn) == bool(wanted)
            for facet, vertex in found:
                assert admissible[facet].get(vertex) == max(admissible[facet].values())


# 52 boundaries of 4-simplices have 260 tetrahedra and admit nothing. Among so many faces that admit
# nothing the selector puts them to sleep, and must wake those that a later move makes admissible.
BALLAST = model.closure(
    facet for v in range(1000, 1260, 5) for facet in combinations(range(v, v + 5), 4)
)


@pytest.mark.parametrize("ballast", [set(), BALLAST], ids=["alone", "among sleeping facets"])
def test_any_sequence_of_moves(ballast):
    seen = Counter()
    run_state_machine_as_test(
        lambda: SideBySide(ballast, seen), settings=settings(stateful_step_count=25)
    )
    assert set(seen) == set(product(MOVES, [False, True]))
