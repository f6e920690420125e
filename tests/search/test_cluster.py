"""Dask's scheduler and workers as real processes on loopback. The scheduler cannot import rsht."""

import os
import pickle
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

import rsht
from rsht.constructions import corpus, lens_space, remove_facet
from rsht.search.cluster import connected
from rsht.search.options import SearchOptions
from rsht.search.problem import Problem
from rsht.search.rounds import Rounds
from rsht.writers import facet_list
from tests.report.certificates import rsht as command

distributed = pytest.importorskip("distributed")

PACKAGE = Path(rsht.__file__).parent
LENS = remove_facet(lens_space(7, 1))
BUDGET = {"rounds": 12, "max_steps": 3000}
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard"]


class Site:
    """Starts processes that have the same rsht as this one, another, or none."""

    def __init__(self, folder):
        self.folder = folder
        self.paths = {"same": [], "none": [folder / "none"], "other": [folder / "other"]}
        (folder / "none").mkdir()
        (folder / "none/rsht.py").write_text("raise ModuleNotFoundError('absent', name='rsht')")
        shutil.copytree(PACKAGE, folder / "other/rsht")
        with open(folder / "other/rsht/search/walk.py", "a") as source:
            source.write("# A change that keeps the version's number.\n")

    @contextmanager
    def process(self, kind, program, *arguments):
        path = os.pathsep.join(map(str, [*self.paths[kind], PACKAGE.parent]))
        process = subprocess.Popen(
            [sys.executable, "-m", f"distributed.cli.{program}", *arguments, *LOOPBACK],
            cwd=self.folder,
            env={**os.environ, "PYTHONPATH": path},
            stderr=subprocess.DEVNULL,
        )
        try:
            yield process
        finally:
            process.kill()
            process.wait()

    @contextmanager
    def scheduler(self, kind):
        file = str(self.folder / f"{time.monotonic_ns()}.json")
        with (
            self.process(kind, "dask_scheduler", "--port=0", "--scheduler-file", file) as process,
            distributed.Client(scheduler_file=file, set_as_default=False, timeout=60) as client,
        ):
            client.process = process
            yield client

    def worker(self, kind, client):
        address = client.scheduler.address
        return self.process(kind, "dask_worker", address, "--nthreads=1", "--no-nanny")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return Site(tmp_path_factory.mktemp("cluster"))


@pytest.fixture(scope="module")
def shared_client(site):
    with site.scheduler("none") as client:
        yield client


@pytest.fixture
def client(shared_client):
    while shared_client.nthreads():
        time.sleep(0.02)
    return shared_client


@pytest.fixture(scope="module")
def alone():
    return rsht.certify(LENS, jobs=1, **BUDGET).certificate


def search(count, executor=None):
    problem = Problem(LENS.numbered_facets, SearchOptions(max_steps=3000), False)
    return Rounds(problem, count, executor)


def test_workers_with_no_rsht_or_another_get_no_rounds(site, client, alone, caplog, tmp_path):
    (tmp_path / "lens.txt").write_text(facet_list(LENS))
    options = ["--rounds", 12, "--max-steps", 3000, "--scheduler", client.scheduler.address]
    with site.worker("none", client), site.worker("other", client):
        client.wait_for_workers(2, timeout=120)
        assert rsht.certify(LENS, executor=client.get_executor(), **BUDGET).certificate == alone
        assert caplog.text.count("gets no rounds: rsht is not installed there") == 1
        assert caplog.text.count("gets no rounds: it has another version of rsht") == 1
        assert caplog.text.count("in this process") == 1
        caplog.clear()
        with site.worker("same", client):
            client.wait_for_workers(3, timeout=120)
            result = command("certify", tmp_path / "lens.txt", "-o", tmp_path / "c", *options)
    assert (tmp_path / "c").read_bytes() == alone
    assert "in this process" not in caplog.text + result.stderr
    assert "scheduler" not in caplog.text + result.stderr


def test_workers_join_and_die_and_get_the_complex_once(site, client, caplog, monkeypatch):
    """The search starts with no worker, and ends after the first of two has been killed."""
    sent, submit = [], client.submit

    def recording(function, *arguments, **keywords):
        future = submit(function, *arguments, **keywords)
        size = sum(len(pickle.dumps(a)) for a in arguments if not isinstance(a, type(future)))
        sent.append((function.__name__, size, *keywords.get("workers", [None])))
        return future

    def watch(rounds):
        busy = {address for name, _, address in sent if name == "call"}
        if len(busy) == 2 and rounds.count == float("inf") and rounds.tally:
            first.kill()
            rounds.count = rounds._next + 10
        elif busy and not late:
            late.append(stack.enter_context(site.worker("same", client)))

    monkeypatch.setattr(client, "submit", recording)
    rounds, late = search(float("inf"), client.get_executor()), []
    with ExitStack() as stack:
        first = stack.enter_context(site.worker("same", client))
        best = rounds.run(watch)
    local = search(rounds.count)
    assert (best, rounds.tally) == (local.run(), local.tally)
    assert rounds.tally.total() == rounds.count
    assert "no workers yet" in caplog.text
    assert "in this process" not in caplog.text
    complex_size = len(pickle.dumps(LENS.numbered_facets))
    assert [name for name, size, _ in sent if size > complex_size / 4] == ["bytes"]
    assert [name for name, *_ in sent].count("loads") == 2


def test_a_late_worker_takes_a_round_that_waits_behind_a_long_one(site, client):
    def watch(rounds):
        loads = sorted(map(len, client.processing().values()))
        if loads == [2] and not late:
            late.append(stack.enter_context(site.worker("same", client)))
        elif loads == [1, 1]:
            rounds.stop.set()

    endless = SearchOptions(strategy="paper", max_steps=10**12, time_limit=120)
    problem, late = Problem(corpus("poincare").numbered_facets, endless, False), []
    rounds = Rounds(problem, 2, client.get_executor())
    with ExitStack() as stack:
        stack.enter_context(site.worker("same", client))
        rounds.run(watch)
    assert late and rounds.stop.is_set()


def test_another_rsht_on_the_scheduler_is_noted_and_its_loss_survived(site, caplog):
    def watch(rounds):
        if rounds.tally:
            client.process.kill()

    with site.scheduler("other") as client, site.worker("same", client):
        client._timeout = 1  # How long it tries to connect again.
        rounds, local = search(30, client.get_executor()), search(30)
        assert (rounds.run(watch), rounds.tally) == (local.run(), local.tally)
    assert "the scheduler needs no rsht, but it has another version of rsht" in caplog.text
    assert caplog.text.count("the executor failed") == 1


def test_no_address_and_a_bad_one():
    with connected(None) as executor:
        assert executor is None
    with pytest.raises(rsht.InputError, match="cannot connect"), connected("no-protocol://"):
        pass
