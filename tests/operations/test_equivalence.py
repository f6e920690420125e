import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
import rsht
from rsht import Complex
from rsht import constructions as make
from rsht.constructions import corpus
from rsht.search.meeting import canonical_form
from rsht.testing import complexes


def scrambled(K, seed):
    return make.random_flips(make.random_subdivisions(K, 10, seed=seed), 2000, seed=seed)


def relabelled(K, seed=0, names=None):
    names = list(names or K.labels)
    random.Random(seed).shuffle(names)
    name = dict(zip(K.labels, names, strict=False))
    return Complex([name[v] for v in facet] for facet in K.facets)


def assert_connects(a, b, **options):
    found = rsht.equiv(a, b, rounds=200, **options)
    assert found.verdict == "equivalent"
    assert found.result.target == b
    assert rsht.verify(found.result.certificate, input=a, target=b).matched == ("input", "target")


def test_spaces_of_one_type_are_connected():
    assert_connects(corpus("moebius"), corpus("annulus"))
    assert_connects(corpus("rp3"), corpus("rp2"), remove_facet=True)
    assert_connects(scrambled(make.surface(3), 1), scrambled(make.surface(3), 2))
    assert_connects(scrambled(make.lens_space(5, 2), 1), scrambled(make.lens_space(5, 2), 2))
    product = make.product(make.sphere(2), make.circle(3))
    assert_connects(product, make.wedge(make.sphere(2), make.circle(5)), remove_facet=True)


@pytest.mark.parametrize("name", make.corpus_names())
def test_a_complex_and_its_relabelled_subdivision(name):
    assert_connects(corpus(name), relabelled(make.barycentric_subdivision(corpus(name))))


@given(complexes(), st.integers(), st.integers(0, 4))
def test_any_relabelling_is_written_as_moves(K, seed, extra):
    assert_connects(K, relabelled(K, seed, [*K.labels, *"abcd"[:extra]]))


@given(complexes(), st.integers())
def test_the_canonical_order_is_an_isomorphism(K, seed):
    def renamed(L):
        digest, order = canonical_form(L.numbered_facets, {})
        return digest, Complex([order.index(v) for v in f] for f in L.numbered_facets)

    assert renamed(K) == renamed(relabelled(K, seed))


def test_homotopy_equivalent_lens_spaces_stay_undecided():
    found = rsht.equiv(make.lens_space(7, 1), make.lens_space(7, 2), rounds=1, max_steps=50_000)
    assert (found.verdict, found.result) == ("undecided", None)


def test_homology_tells_at_once():
    found = rsht.equiv(corpus("torus"), corpus("klein_bottle"), time_limit=10**6)
    assert (found.verdict, found.result) == ("not equivalent", None)
    assert "Z/2" in found.reason


def test_the_certificate_is_about_these_two_alone():
    a, b = corpus("moebius"), corpus("annulus")
    with pytest.raises(certify.Invalid, match="another target"):
        rsht.verify(rsht.equiv(a, b).result.certificate, target=make.circle(6))
