"""What the strategies share: rounds that start from the input, and the best that they have seen."""

from collections import Counter

import cython
import numpy as np

from rsht.core.arrays import Steps, longs, shorn
from rsht.core.generator import Generator
from rsht.core.lattice import Lattice
from rsht.engine.collapser import Collapser
from rsht.engine.log import Log
from rsht.engine.moves import Deformation
from rsht.search.minimal import is_plainly_minimal
from rsht.search.outcome import Outcome


class Walk:
    """Plays a range of rounds, a slice of work at a time. A strategy fills in the last methods.

    Smaller means fewer vertices and then fewer faces. A round depends on the seed and its number
    alone, however it is sliced.
    """

    def __init__(self, lattice: Lattice, seed: int, max_steps: int, fewest: bool) -> None:
        self.collapser = Collapser(lattice)
        self.random = Generator(seed)
        self.K = Deformation()
        self.opening = Log()
        self.path = Log()
        self.best_counts = longs(32)
        self.max_steps = max_steps
        self.input_faces = lattice.face_count
        self.stops_when_minimal = True
        self.fewest = fewest  # expansions count, so reaching a minimal complex is not the end

    def plan(self, first: int, last: int, stop_at_final: bool) -> None:
        self.first = self.number = first
        self.last = last
        self.stop_at_final = stop_at_final
        self.tally = longs(last - first)
        self.playing = False
        self.settled = False  # a round has ended where no later one can be worth playing
        self.leader: Outcome | None = None
        self.leading_size = self.leading_cost = -1

    def advance(self, work: int) -> bool:
        """Play on for about so much work. Returns whether the plan is done."""
        with cython.nogil:
            while work > 0 and self.number < self.last:
                if not self.playing:
                    self.begin(self.number)
                    work -= self.K.work
                until = self.K.work + work
                self.play(0, until)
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
        return self.number, self.best_work

    def finished(self) -> Counter[tuple[int, int]]:
        """The finished rounds, counted by whether they reached a point and by their expansions."""
        rows = shorn(self.tally, self.number - self.first)
        values, counts = np.unique(rows, return_counts=True)
        pairs = zip(values.tolist(), counts.tolist(), strict=True)
        return Counter({(value & 1, value >> 1): count for value, count in pairs})

    def replay(self, outcome: Outcome) -> list[Steps]:
        """All steps from the input to the outcome's complex, which is left in `K`."""
        return [self.begin_recorded(outcome.round), self.retrace(outcome)]

    def start(self, number: int) -> None:
        """Begin one round, to be played by `wander`."""
        self.begin(number)

    def wander(self, size: int, work: int) -> bool:
        """Play until the complex is that small or the work done. Returns whether it can go on."""
        with cython.nogil:
            self.play(size, self.K.work + work)
        return self.goes_on()

    def current_size(self) -> int:
        return self.size()

    def revisit(self, number: int, work: int) -> list[Steps]:
        """All recorded steps to where that round stood after that much work."""
        opening = self.begin_recorded(number)
        self.wander(0, work - self.K.work)
        return [opening, self.K.log.steps().copy()]

    def begin_recorded(self, number: int) -> Steps:
        self.opening.recording = True
        self.begin(number)
        opening, self.opening = self.opening.steps(), Log()
        return opening

    def begin(self, number: int) -> int:
        self.number = number
        self.random.start(number)
        self.K.work = self.K.log.length = self.moves = self.expansions = self.cost = 0
        self.collapser.run(self.random, self.opening, self.K)
        self.collapsed = self.K.face_count < self.input_faces
        self.playing = True
        self.keep()
        return self.prepare()

    def play(self, size: int, until: int) -> int:
        while self.goes_on() and self.K.work < until:
            self.move()
            self.look_back()
            if self.size() <= size:
                break
        return 0

    def goes_on(self) -> bool:
        return not self.over and self.moves < self.max_steps

    def size(self) -> int:
        """The vertices, then the faces, in one number. More faces than the input is never small."""
        size = self.K.count(1) if self.K.face_count <= self.input_faces else 1 << 30
        return size << 32 | self.K.face_count

    def keep(self) -> None:
        self.best_size = self.size()
        self.best_top = self.K.top
        for size in range(self.K.top):
            self.best_counts[size] = self.K.count(size + 1)
        self.best_moves = self.moves
        self.best_work = self.K.work
        self.best_length = self.K.log.length
        self.minimal = self.over = self.K.top == 1 or self.K.count(1) == self.K.top + 1
        self.examined = self.minimal or not self.stops_when_minimal

    def look_back(self) -> int:
        if self.size() < self.best_size:
            self.keep()
            return 0
        # Examining is slow, so wait until the search has spent as long without progress.
        stalled = (self.K.work - self.best_work) >> 9 > self.K.face_count
        if stalled and not self.examined and self.size() == self.best_size:
            self.examine()
        return 0

    def examine(self) -> int:
        self.examined = True
        self.minimal = self.over = is_plainly_minimal(self.K.faces(0))
        return 0

    def end_round(self) -> int:
        self.compete()
        self.tally[self.number - self.first] = 2 * self.expansions + (self.best_size >> 32 == 1)
        self.playing = False
        self.number += 1
        if self.stop_at_final and self.is_final():
            self.last = self.number
            self.settled = True
        return 0

    def is_final(self) -> bool:
        return self.minimal and (not self.fewest or self.expansions <= (not self.collapsed))

    def compete(self) -> int:
        self.conclude()
        ahead = self.leading_size < 0 or self.best_size < self.leading_size
        if ahead or (self.best_size == self.leading_size and self.cost < self.leading_cost):
            self.leading_size, self.leading_cost = self.best_size, self.cost
            self.crown()
        return 0

    def crown(self) -> int:
        f = tuple(shorn(self.best_counts, self.best_top).tolist())
        path = self.path.steps().copy()
        self.leader = Outcome(f[0], sum(f), self.cost, self.number, self.expansions, f, path)
        return 0

    def prepare(self) -> int:
        """Set up a round after its first collapses."""
        return 0

    def move(self) -> int:
        """Try one move and collapse what it frees, counting it in `moves`."""
        return 0

    def conclude(self) -> int:
        """Set `expansions`, `cost` and `path` for the round's best, leaving the round as it is."""
        return 0

    def retrace(self, outcome: Outcome) -> Steps:
        """Go from the round's first collapses to the outcome, and return the steps."""
        self.K.redo(outcome.path.data)
        return outcome.path
