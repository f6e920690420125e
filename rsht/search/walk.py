"""The driver: it plays a strategy's rounds, each from the input, and knows which one leads."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import cython
import numpy as np

from rsht.core.arrays import Steps, longs, shorn
from rsht.core.lattice import Lattice
from rsht.engine.collapser import Collapser
from rsht.engine.log import Log
from rsht.search.outcome import Outcome
from rsht.search.smallest import Size
from rsht.search.strategy import Strategy

if not cython.compiled:
    from rsht.search.endings import MINIMAL, OUT_OF_MOVES, UNFINISHED

UNLIMITED = 1 << 62


class Walk:
    """Plays a range of rounds, a slice of work at a time. Slicing changes no result.

    A round ends when the strategy says so, or after `max_steps` moves. With `fewest`, expansions
    count, so that a round which reaches a minimal complex may still be bettered.
    """

    def __init__(
        self, lattice: Lattice, strategy: Strategy, max_steps: int | None, fewest: bool = False
    ) -> None:
        self.collapser = Collapser(lattice)
        self.strategy, self.K, self.smallest = strategy, strategy.K, strategy.smallest
        self.max_steps = UNLIMITED if max_steps is None else max_steps
        self.fewest = fewest
        # The steps that led from the input to the lattice, and their number of expansions.
        self.prelude: Callable[[], Iterable[Steps]] = tuple
        self.prelude_expansions = 0

    # A range of rounds.

    def plan(self, first: int, last: int, stop_at_final: bool) -> None:
        self.first = self.number = first
        self.last = last
        self.stop_at_final = stop_at_final
        self.reached_point, self.expansions = longs(last - first), longs(last - first)
        self.playing = False
        self.settled = False  # a round has ended where no later one can be worth playing
        self.leader: Outcome | None = None
        self.leading_round = -1
        self.leading_vertices = self.leading_faces = self.leading_cost = UNLIMITED

    def advance(self, work: int) -> bool:
        """Play on for about so much work. Returns whether the plan is done."""
        with cython.nogil:
            while work > 0 and self.number < self.last:
                if not self.playing:
                    self.start(self.number)
                    work -= self.K.work
                until = self.K.work + work
                self.play(until, 0, 0)
                work = until - self.K.work
                if not self.goes_on():
                    self.end_round()
        return self.number == self.last

    def best(self) -> Outcome | None:
        """The best outcome so far, the round in play included."""
        if self.playing:
            self.compete()
        return self.leader

    def progress(self) -> tuple[int, int]:
        """Changes whenever `best` may have."""
        return self.number, self.smallest.work

    def finished(self) -> Counter[tuple[int, int]]:
        """The finished rounds, counted by whether they reached a point and by their expansions."""
        rounds = self.number - self.first
        reached_point, expansions = (
            shorn(self.reached_point, rounds),
            shorn(self.expansions, rounds),
        )
        tally: Counter[tuple[int, int]] = Counter()
        for reached in 0, 1:
            values, counts = np.unique(expansions[reached_point == reached], return_counts=True)
            for value, count in zip(values.tolist(), counts.tolist(), strict=True):
                tally[reached, value] = count
        return tally

    def replay(self, outcome: Outcome) -> Iterator[Steps]:
        """All steps from the input to the outcome's complex, which is in `K` after the last.

        They come in chunks, each of which the next may overwrite.
        """
        yield from self.prelude()
        yield from self.start_recorded(outcome.round)
        yield from self.strategy.retrace(outcome)

    # One round.

    def start(self, number: int) -> int:
        """Begin a round with its first collapses."""
        self.reset(number)
        self.collapser.run(self.strategy.random, self.K)
        return self.begin()

    def reset(self, number: int) -> None:
        self.number = number
        self.strategy.random.start(number)
        self.K.work = self.K.log.length = 0

    def begin(self) -> int:
        self.collapsed = self.K.face_count < self.smallest.input_faces
        self.playing = True
        return self.strategy.begin(self.number)

    def start_recorded(self, number: int) -> Iterator[Steps]:
        """The same as `start`, giving the collapses in chunks."""
        log = Log()
        log.recording = more = True
        self.reset(number)
        self.collapser.begin()
        while more:
            more = self.collapser.proceed(self.strategy.random, log) > 0
            if log.length:
                yield log.drain()
        self.collapser.leave(self.K)
        self.begin()

    def wander(self, work: int, goal: Size = (0, 0)) -> bool:
        """Play until the work is done or K is down to the goal. Returns whether it can go on."""
        vertices, faces = goal
        with cython.nogil:
            self.play(self.K.work + work, vertices, faces)
        return self.goes_on()

    def size(self) -> Size | None:
        """The size of K, unless it has more faces than the input and so cannot count as small."""
        if self.K.face_count > self.smallest.input_faces:
            return None
        return self.K.count(1), self.K.face_count

    def revisit(self, number: int, work: int) -> list[Steps]:
        """All recorded steps to where that round stood after that much work."""
        opening = [steps.copy() for steps in self.start_recorded(number)]
        self.wander(work - self.K.work)
        return [*opening, self.K.log.steps().copy()]

    def play(self, until: int, vertices: int, faces: int) -> int:
        while self.goes_on() and self.K.work < until:
            self.strategy.move()
            self.strategy.review()
            if vertices and self.smallest.compare_with(vertices, faces) <= 0:
                break
        return 0

    def goes_on(self) -> bool:
        return not self.strategy.over and self.strategy.moves < self.max_steps

    # The leading round.

    def end_round(self) -> int:
        self.compete()
        if self.leading_round == self.number:
            self.note_ending()
        self.reached_point[self.number - self.first] = self.smallest.vertices == 1
        self.expansions[self.number - self.first] = self.total_expansions()
        self.playing = False
        self.number += 1
        if self.stop_at_final and self.is_final():
            self.last = self.number
            self.settled = True
        return 0

    def is_final(self) -> bool:
        """An input without a free face needs one expansion at least."""
        unbeatable = self.strategy.expansions <= (not self.collapsed)
        return self.smallest.minimal and (unbeatable or not self.fewest)

    def compete(self) -> int:
        self.strategy.conclude()
        if self.leads():
            self.crown()
        return 0

    def leads(self) -> bool:
        """The order of outcomes, without making one: most rounds never need the GIL."""
        if self.smallest.vertices != self.leading_vertices:
            return self.smallest.vertices < self.leading_vertices
        if self.smallest.faces != self.leading_faces:
            return self.smallest.faces < self.leading_faces
        return self.strategy.cost < self.leading_cost

    def crown(self) -> int:
        self.leading_vertices, self.leading_faces = self.smallest.size()
        self.leading_cost, self.leading_round = self.strategy.cost, self.number
        self.leader = Outcome(
            self.leading_vertices,
            self.leading_faces,
            self.leading_cost,
            self.number,
            self.total_expansions(),
            self.smallest.f_vector(),
            self.strategy.path.steps().copy(),
            MINIMAL if self.smallest.minimal else UNFINISHED,
        )
        return 0

    def note_ending(self) -> int:
        ending = self.strategy.ending if self.strategy.over else OUT_OF_MOVES
        if self.leader:
            self.leader = replace(self.leader, ending=MINIMAL if self.smallest.minimal else ending)
        return 0

    def total_expansions(self) -> int:
        return self.prelude_expansions + self.strategy.expansions
