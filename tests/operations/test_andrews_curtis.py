"""certify, equiv and stats within dimension 3, where words are searched."""

import msgpack
import pytest

import rsht
from rsht.constructions import (
    akbulut_kirby,
    barycentric_subdivision,
    interval,
    miller_schupp,
    presentation_complex,
    product,
)
from rsht.core.progress import Watcher, watched_by
from rsht.writers import certificate

HARD = miller_schupp(4, "Y x y X")  # the walk alone does not take this to a point


@pytest.mark.parametrize(
    "K",
    [HARD, barycentric_subdivision(HARD), product(HARD, interval(1))],
    ids=["plain", "subdivided", "thickened"],
)
def test_any_triangulation_reaches_a_point(K):
    result = rsht.certify(K, max_dimension=3, jobs=1)
    assert (result.target.f_vector, result.greatest_dimension) == ((1,), 3)


def test_a_long_path_stays_in_version_1_and_does_not_depend_on_jobs(monkeypatch):
    monkeypatch.setattr(certificate, "LARGE", 1000)
    one, two = (rsht.certify(HARD, max_dimension=3, jobs=jobs).certificate for jobs in (1, 2))
    assert msgpack.unpackb(one)["version"] == 1
    assert one == two


def test_stats_searches_words_too():
    assert rsht.stats(HARD, max_dimension=3, rounds=1).solved == 1


def test_max_steps_bounds_the_turns():
    K = miller_schupp(6, "Y x y X")  # its path has hundreds of moves on words
    assert rsht.stats(K, max_dimension=3, rounds=1, max_steps=10_000).solved == 0
    assert rsht.stats(K, max_dimension=3, rounds=1, max_steps=10**6).solved == 1


def test_an_interrupted_search_gives_its_best(tmp_path):
    class Impatient(Watcher):
        def show(self, seconds, share, text):
            if "best" in text:
                self.stop.set()

    K, path = akbulut_kirby(3), tmp_path / "best"
    with watched_by(Impatient()):
        rsht.certify(K, max_dimension=3, time_limit=1, jobs=1, output=path)
    report = rsht.verify(path, input=K)
    assert report.greatest_dimension == 3
    assert 1 < report.target_f_vector[0] < K.f_vector[0]


@pytest.mark.parametrize("more", ["", ", x X"], ids=["balanced", "with a sphere"])
def test_equiv_connects_presentations_that_it_cannot_trivialise(more):
    a = presentation_complex(f"<x,y | xyx = yxy, x^4 = y^5{more}>")
    # The same after x -> xy, with the first relator multiplied into the second.
    b = presentation_complex(f"<x,y | xyyxy = yxyy, (xy)^4 Y^5 xyyxYXY{more}>")
    assert rsht.equiv(a, b, max_dimension=3, rounds=8).result.greatest_dimension == 3
