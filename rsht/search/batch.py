"""A batch of rounds: the unit of work that goes to a thread, a process or a cluster."""

import os
import time
from collections import Counter
from dataclasses import dataclass, field
from threading import Event, Lock

from rsht.engine.lattice import Lattice
from rsht.faces import Face, lattice
from rsht.search.auto import Auto
from rsht.search.fewest import Fewest
from rsht.search.options import Options
from rsht.search.outcome import Outcome
from rsht.search.paper import Paper
from rsht.search.walk import Walk

SLICE = 200_000  # work between looks at the clock: about 4 ms when compiled
REPORT_SECONDS = 0.2


class Problem:
    """A complex and how to search it. It travels without its lattice."""

    def __init__(self, facets: tuple[Face, ...], options: Options, stop_at_final: bool) -> None:
        self.facets, self.options, self.stop_at_final = facets, options, stop_at_final
        self.token = os.urandom(16)
        self._lattice: Lattice | None = None

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "_lattice": None}

    @property
    def lattice(self) -> Lattice:
        if self._lattice is None:
            self._lattice = lattice(self.facets, self.options.max_faces)
        return self._lattice

    def release(self) -> None:
        """Free the lattice, which is most of a large run's memory."""
        self._lattice = None

    def walk(self) -> Walk:
        options, faces = self.options, self.lattice
        fewest = options.minimize == "expansions"
        if options.strategy == "auto":
            strategy = Fewest if fewest else Auto
            return strategy(faces, options.seed, options.max_steps, options.time_limit is None)
        steps = 100_000 + faces.face_count if options.max_steps is None else options.max_steps
        return Paper(faces, options.seed, steps, fewest, options.strategy == "paper")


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
    """A worker gets a fresh copy with each batch, but need build the lattice only once."""
    if problem._lattice is not None:
        return problem
    with _lock:
        if problem.token not in _latest:
            _latest.clear()
            _latest[problem.token] = problem
        return _latest[problem.token]
