"""A batch of rounds: the unit of work that goes to a thread, a process or a cluster."""

import time
from collections import Counter
from dataclasses import dataclass, field
from threading import Event, Lock

from rsht.search.outcome import Outcome
from rsht.search.problem import Problem

SLICE = 200_000  # work between looks at the clock: about 4 ms when compiled
REPORT_SECONDS = 0.2


@dataclass
class Line:
    """What one process's threads share: the order to stop, and the best of rounds in play."""

    stop: Event = field(default_factory=Event)
    news: dict[int, Outcome] = field(default_factory=dict)


@dataclass(frozen=True)
class Played:
    best: Outcome | None
    settled: bool  # a round ended where no later one can be worth playing
    tally: Counter[tuple[int, int]]  # the finished rounds, by (reached a point, expansions)
    seconds: float


def play(problem: Problem, rounds: range, deadline: float, line: Line | None = None) -> Played:
    """Play the rounds, or as much of them as fits before `deadline`, which is a `time.time()`."""
    started = time.perf_counter()
    if rounds.start and (time.time() > deadline or (line and line.stop.is_set())):
        return Played(None, False, Counter(), 0.0)
    walk = (problem if line else _remembered(problem)).walk()
    walk.plan(rounds.start, rounds.stop, problem.stop_at_final)
    next_report, reported = started + REPORT_SECONDS, None
    while not walk.advance(SLICE) and time.time() < deadline and not (line and line.stop.is_set()):
        now = time.perf_counter()
        if line and now > next_report and walk.progress() != reported:
            reported = walk.progress()
            if best := walk.best():
                line.news[rounds.start] = best
            # Trimming a long path takes time, which must stay a small share.
            next_report = now + max(REPORT_SECONDS, 20 * (time.perf_counter() - now))
    return Played(walk.best(), walk.settled, walk.finished(), time.perf_counter() - started)


_latest: dict[bytes, Problem] = {}
_lock = Lock()


def _remembered(problem: Problem) -> Problem:
    """A pool's process gets a fresh copy with each batch, but need build the lattice only once."""
    if problem._lattice is not None:
        return problem
    with _lock:
        if problem.token not in _latest:
            _latest.clear()
            _latest[problem.token] = problem
        return _latest[problem.token]
