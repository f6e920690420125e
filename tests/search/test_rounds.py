"""With a budget in steps, the certificate does not depend on who plays the rounds."""

import multiprocessing
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import rsht
from rsht.constructions import corpus, lens_space, remove_facet

LENS = remove_facet(lens_space(7, 1))
SEARCHES = [
    (LENS, {"rounds": 9, "max_steps": 3000}),
    (LENS, {"rounds": 9, "max_steps": 3000, "strategy": "paper"}),
    (corpus("abalone"), {"rounds": 500, "max_steps": 8, "strategy": "paper"}),
    (corpus("bing_house"), {"rounds": 3000, "strategy": "paper", "minimize": "expansions"}),
    (corpus("bing_house"), {"rounds": 5, "max_steps": 2000, "minimize": "expansions"}),
]


@pytest.fixture(scope="module")
def processes():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        yield pool


@pytest.mark.parametrize(("K", "options"), SEARCHES)
def test_threads_and_processes_agree(K, options, processes):
    alone = rsht.certify(K, jobs=1, **options).certificate
    assert rsht.certify(K, jobs=2, **options).certificate == alone
    assert rsht.certify(K, jobs=5, **options).certificate == alone
    assert rsht.certify(K, executor=processes, **options).certificate == alone
    assert rsht.certify(K, seed=1, **options).certificate != alone


def test_statistics_agree_too(processes):
    options = {"strategy": "paper", "rounds": 2001}
    alone = rsht.stats(corpus("abalone"), jobs=1, **options)
    assert alone.rounds == alone.solved == sum(alone.histogram.values()) == 2001
    assert rsht.stats(corpus("abalone"), jobs=3, **options).histogram == alone.histogram
    assert rsht.stats(corpus("abalone"), executor=processes, **options).histogram == alone.histogram


def test_slices_and_interim_reports_do_not_change_a_round(monkeypatch):
    whole = [rsht.certify(K, **options).certificate for K, options in SEARCHES]
    monkeypatch.setattr("rsht.search.batch.SLICE", 777)
    monkeypatch.setattr("rsht.search.batch.REPORT_SECONDS", 0)
    assert [rsht.certify(K, **options).certificate for K, options in SEARCHES] == whole


def test_the_search_outlives_its_executor(caplog):
    class Failing(ThreadPoolExecutor):
        calls = 0

        def submit(self, *arguments):
            self.calls += 1
            if self.calls < 3:
                return super().submit(*arguments)
            future = Future()
            future.set_exception(ConnectionError("lost"))
            return future

    K, options = SEARCHES[0]
    with Failing(1) as executor:
        result = rsht.certify(K, executor=executor, **options)
    assert result.certificate == rsht.certify(K, **options).certificate
    assert caplog.text.count("goes on in this process") == 1
