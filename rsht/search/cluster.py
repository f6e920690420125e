"""Playing rounds on a Dask cluster.

A task names only functions of the standard library, so the scheduler never imports rsht. Each
worker loads the problem once, which also shows whether it has this rsht, and batches are then
addressed to the workers that do.
"""

import logging
import operator
import pickle
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, InvalidStateError
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache, partial
from hashlib import sha256
from pathlib import Path
from typing import Any

from rsht.core.errors import InputError, optional_module
from rsht.search.batch import Played, play
from rsht.search.problem import Problem

ROLL_CALL_SECONDS = 0.25

_note = logging.getLogger("rsht").warning


@contextmanager
def connected(address: str | None) -> Iterator[Executor | None]:
    """The executor of the Dask scheduler at this address, if there is an address."""
    if address is None:
        yield None
        return
    distributed = optional_module("distributed", "cluster")
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"--scheduler {address}: cannot connect: {error}") from error
    with client:
        yield client.get_executor(pure=False)


def is_dask(executor: Any) -> bool:
    """Whether this is a Dask executor that leaves the choice of workers to us."""
    module = sys.modules.get("distributed.cfexecutor")
    return bool(
        module and isinstance(executor, module.ClientExecutor) and "workers" not in executor._kwargs
    )


@dataclass
class _Worker:
    threads: int
    player: Any
    """The Dask future of the function that plays batches there."""
    ready: bool = False
    unfit: bool = False
    batches: list[Future[Played]] = field(default_factory=list)


class Cluster:
    """The workers of one search. A batch that gets cancelled must be submitted again."""

    def __init__(self, executor: Any, problem: Problem) -> None:
        self._client, self._problem = executor._client, problem
        self._keywords = {**executor._kwargs, "pure": False, "allow_other_workers": False}
        self._workers: dict[str, _Worker] = {}
        self._parcel: Any = None
        self._next_roll_call = 0.0
        self._waiting = False

    @property
    def threads(self) -> int:
        return sum(worker.threads for worker in self._workers.values() if worker.ready)

    @property
    def unfit(self) -> bool:
        """Whether there are workers, and none of them can play."""
        return bool(self._workers) and all(worker.unfit for worker in self._workers.values())

    def tend(self) -> None:
        """Take on new workers, and take batches from those that are lost or have too many."""
        if self._parcel is None:
            self._check_scheduler()
            # Unlike scattered data, a task's result can be made again when its worker is lost.
            parcel = _deferred(_player, _release(), pickle.dumps(self._problem))
            self._parcel = self._client.submit(bytes, parcel, pure=False)
        if time.monotonic() >= self._next_roll_call:
            self._call_roll()
            self._next_roll_call = time.monotonic() + ROLL_CALL_SECONDS
        for address, worker in self._workers.items():
            worker.batches = [batch for batch in worker.batches if not batch.done()]
            if not worker.ready and not worker.unfit and worker.player.done():
                self._admit(address, worker)
        ready = [worker for worker in self._workers.values() if worker.ready]
        idle = sum(max(0, worker.threads - len(worker.batches)) for worker in ready)
        for batch in [batch for w in ready for batch in w.batches[w.threads :]][:idle]:
            batch.cancel()

    def submit(self, rounds: range, deadline: float) -> Future[Played]:
        def load(address: str) -> float:
            worker = self._workers[address]
            return sum(not batch.done() for batch in worker.batches) / worker.threads

        address = min((address for address, w in self._workers.items() if w.ready), key=load)
        worker = self._workers[address]
        task = self._client.submit(
            operator.call, worker.player, rounds, deadline, workers=[address], **self._keywords
        )
        batch: Future[Played] = Future()
        self._client.loop.add_callback(_relay, task, batch)
        batch.add_done_callback(lambda _: task.release())
        worker.batches.append(batch)
        return batch

    def close(self) -> None:
        """Cancel every batch. Dask frees the problem as its futures are dropped."""
        for address in list(self._workers):
            self._dismiss(address)
        self._parcel = None

    def _call_roll(self) -> None:
        present = self._client.nthreads()
        for address in self._workers.keys() - present.keys():
            self._dismiss(address)
        for address in present.keys() - self._workers.keys():
            player = self._client.submit(
                pickle.loads, self._parcel, workers=[address], **self._keywords
            )
            self._workers[address] = _Worker(present[address], player)
        if not present and not self._waiting:
            address = self._client.scheduler.address
            _note("note: the scheduler at %s has no workers yet; waiting for them", address)
        self._waiting = not present

    def _admit(self, address: str, worker: _Worker) -> None:
        if (error := worker.player.exception()) is None:
            worker.ready = True
        else:
            worker.unfit = True
            _note("note: the worker at %s gets no rounds: %s", address, _fault(error))

    def _dismiss(self, address: str) -> None:
        for batch in self._workers.pop(address).batches:
            batch.cancel()

    def _check_scheduler(self) -> None:
        """It does no harm there, but workers started beside it will have the same."""
        try:
            self._client.run_on_scheduler(pickle.loads, _deferred(_require, _release()))
        except (ImportError, AttributeError) as error:
            if not _is_missing(error):
                _note("note: the scheduler needs no rsht, but %s", _fault(error))


async def _relay(task: Any, batch: Future[Played]) -> None:
    """As Dask's executor does, but with no traceback if the batch is cancelled just as it ends."""
    try:
        played = await task
    except Exception as error:
        with suppress(InvalidStateError):
            batch.set_exception(error)
    else:
        with suppress(InvalidStateError):
            batch.set_result(played)


def _deferred(function: Callable[..., object], *arguments: object) -> bytes:
    """A pickle that makes this call where it is loaded."""

    class Call:
        def __reduce__(self) -> tuple[Any, ...]:
            return function, arguments

    return pickle.dumps(Call())


@cache
def _release() -> str:
    """The version and a digest of the source, since two checkouts can share a version."""
    package = Path(__file__).parents[1]
    sources = sorted(path.read_text("utf-8") for path in package.rglob("*.py"))
    digest = sha256("".join(sources).encode()).hexdigest()[:8]
    return f"{sys.modules['rsht'].__version__} (source {digest})"


def _require(release: str) -> None:
    if release != _release():
        raise ImportError(f"it has another version of rsht, {_release()} and not {release}")


def _player(release: str, pickled: bytes) -> Callable[[range, float], Played]:
    _require(release)
    problem = pickle.loads(pickled)
    problem.lattice  # noqa: B018  (built once here, not by each thread)
    return partial(play, problem)


def _is_missing(error: BaseException) -> bool:
    return isinstance(error, ModuleNotFoundError) and error.name == "rsht"


def _fault(error: BaseException) -> str:
    if _is_missing(error):
        return "rsht is not installed there"
    if isinstance(error, ModuleNotFoundError | AttributeError) and "rsht." in str(error):
        return f"it has another version of rsht, not {_release()}"
    return str(error) or repr(error)
