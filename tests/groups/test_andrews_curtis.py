"""The search on words, against moves and canonical forms worked out by brute force."""

from itertools import permutations, product

from hypothesis import given
from hypothesis import strategies as st

from rsht.constructions import akbulut_kirby, barycentric_subdivision, corpus, sphere
from rsht.groups.andrews_curtis.best_first import BestFirst, Taste
from rsht.groups.andrews_curtis.moves import (
    Change,
    Presentation,
    Substitution,
    cyclically_reduced,
)
from rsht.groups.andrews_curtis.neighbours import Neighbours
from rsht.groups.andrews_curtis.reading import read_off
from rsht.groups.andrews_curtis.relators import Relators
from rsht.groups.consequences import inverse

words = st.lists(st.sampled_from([1, -1, 2, -2]), max_size=9).map(cyclically_reduced)
pairs = st.tuples(words, words).map(lambda relators: Presentation(2, relators))


def akbulut_kirby_words(n):
    return Presentation(2, ((1, 2, 1, -2, -1, -2), (1,) * n + (-2,) * (n + 1)))


def rotations(word):
    return [w[k:] + w[:k] for w in (word, inverse(word)) for k in range(len(word) or 1)]


def cyclic(relators):
    return sorted(min(rotations(word)) for word in relators)


def renamings(presentation):
    for (x, y), s, t in product(permutations((1, 2)), (1, -1), (1, -1)):
        name = {1: s * x, -1: -s * x, 2: t * y, -2: -t * y}
        yield [tuple(name[k] for k in word) for word in presentation.relators]


def fingerprint(relators):
    loaded = Relators()
    loaded.load(Presentation(2, tuple(relators)))
    return loaded.fingerprint()


def neighbours_of(presentation):
    neighbours, result = Neighbours(most_generators=2), Relators()
    neighbours.here.load(presentation)
    for n in range(neighbours.list_moves()):
        assert neighbours.make(neighbours.move[n], result)
        yield neighbours.named(neighbours.move[n]), neighbours.growth[n], result.presentation()


def length(presentation):
    return sum(map(len, presentation.relators))


@given(pairs)
def test_every_product_that_cancels_is_a_neighbour(presentation):
    r, s = presentation.relators
    products = [a + b for a in rotations(r) for b in rotations(s) if a and b and a[-1] == -b[0]]
    expected = {tuple(cyclic([cyclically_reduced(w), kept])) for w in products for kept in (r, s)}
    found = set()
    for move, growth, result in neighbours_of(presentation):
        if isinstance(move, Substitution):
            found.add(tuple(cyclic(result.relators)))
        if isinstance(move, Change):
            assert length(result) == length(presentation) + growth
    assert found == expected


@given(pairs)
def test_a_fingerprint_is_shared_only_up_to_symmetry(presentation):
    forms = {}
    for _, _, result in neighbours_of(presentation):
        if result.rank == 2:
            form = min(map(cyclic, renamings(result)))
            assert forms.setdefault(fingerprint(result.relators), form) == form


def test_a_fingerprint_ignores_names_and_rotations():
    presentation = Presentation(2, ((-1, 2, 2, 1, -2, -2, -2), (-1, -1, 2, 1, -2)))
    variants = [
        order
        for r, s in renamings(presentation)
        for a, b in product(rotations(r), rotations(s))
        for order in ((a, b), (b, a))
    ]
    assert len(set(map(fingerprint, variants))) == 1


def searched(presentation, slices, room=1 << 14):
    search = BestFirst(Taste(), room)
    search.add_start(presentation)
    for work in slices:
        search.advance(work - search.work)
    return search


def test_the_path_leads_to_the_empty_presentation():
    search = searched(akbulut_kirby_words(2), [10**6])
    assert search.over
    assert search.presentation(search.best) == Presentation(0, ())
    assert search.path(search.best)[1][0][0] == akbulut_kirby_words(2)


def test_slices_change_nothing():
    one, many = (searched(akbulut_kirby_words(3), s) for s in ([10**5], range(0, 10**5 + 1, 500)))
    assert not one.over
    assert one.presentation(one.table.size) == many.presentation(many.table.size)


def test_the_search_ends_when_its_room_is_full():
    search = searched(akbulut_kirby_words(3), [10**9], room=256)
    assert (search.over, search.table.size) == (True, 256)
    long = searched(Presentation(2, ((1, 2) * 120 + (1, 1), (1, -2) * 120 + (1,))), [10**9], 256)
    assert long.over
    assert long.table.size < 30


def test_subdivision_does_not_hide_a_presentation():
    K = barycentric_subdivision(akbulut_kirby(3))
    search = searched(read_off(K.numbered_facets).presentation, [10**4])
    assert length(search.presentation(search.best)) == 13


def test_what_has_no_presentation_here():
    assert read_off(sphere(3).numbered_facets) is None
    assert read_off([(0, 1), (2, 3)]) is None
    assert read_off([(u, v) for v in range(12) for u in range(v)]) is None
    assert read_off(corpus("torus").numbered_facets).presentation.rank == 2
