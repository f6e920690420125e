"""The first run of collapses, made on the lattice, in which most of a large input goes."""

import cython

from rsht.core.arrays import integers
from rsht.core.generator import Generator
from rsht.core.lattice import Lattice
from rsht.engine.hasse import Hasse
from rsht.engine.log import Log

if not cython.compiled:
    from rsht.engine.log import CHUNK
    from rsht.engine.records import EMPTY

    def check_signals() -> None:
        """Compiled loops must ask whether Ctrl-C was pressed."""


class Collapser:
    """One worker's state for collapsing a lattice."""

    def __init__(self, lattice: Lattice) -> None:
        self.lattice = lattice
        self.unrecorded = Log()
        self.whole = Hasse()  # the input, if it has no free face: copying beats building again
        self.degree = integers(lattice.face_count)  # -1 once removed
        # The XOR of a face's cofaces, which is the coface when only one is left.
        self.coface = integers(lattice.face_count)
        self.queue = integers(max(lattice.f_vector()))

    def run(self, random: Generator, core: Hasse) -> int:
        """Collapse from the top dimension down, each step uniform among that dimension's free
        faces, and leave what remains in `core`."""
        if self.whole.face_count:
            core.work += self.whole.work
            return core.copy(self.whole)
        self.begin()
        while self.proceed(random, self.unrecorded):
            pass
        return self.leave(core)

    def begin(self) -> None:
        self.size = self.lattice.top  # of the free faces in the queue
        self.left = self.lattice.face_count
        self.queued = 0
        for n in range(self.lattice.count[self.size]):
            self.degree[self.lattice.first[self.size] + n] = 0

    def proceed(self, random: Generator, log: Log) -> int:
        """Collapse until the log is full or a dimension is done. Returns whether there is more."""
        if not self.queued and self.size > 1:
            self.size -= 1
            self.queue_level(self.size)
        self.collapse_level(self.size, random, log)
        return self.queued > 0 or self.size > 1

    def leave(self, core: Hasse) -> int:
        before = core.work
        top, left = self.lattice.top, self.left
        core.first_new = max(core.first_new, self.lattice.vertex_bound)
        core.clear(left)
        for size in range(1, top + 1):
            for n in range(self.lattice.count[size]):
                if self.degree[self.lattice.first[size] + n] >= 0:
                    at = self.lattice.row[size] + n * size
                    base = EMPTY
                    if size > 1:
                        base = self.coface[self.lattice.first[size - 1] + self.lattice.ridge[at]]
                    # The cofaces are spent, so their array now maps faces to the core's.
                    face = core.join(base, self.lattice.vertex[at])
                    self.coface[self.lattice.first[size] + n] = face
        core.work += self.lattice.incidences // 4
        if left == self.lattice.face_count < 1 << 20:
            self.whole.copy(core)
            self.whole.work = core.work - before
        return 0

    def queue_level(self, size: int) -> None:
        first, above = self.lattice.first[size], self.lattice.first[size + 1]
        for n in range(self.lattice.count[size]):
            self.degree[first + n] = 0
            self.coface[first + n] = 0
        for n in range(self.lattice.count[size + 1]):
            if self.degree[above + n] >= 0:
                at = self.lattice.row[size + 1] + n * (size + 1)
                for i in range(size + 1):
                    self.degree[first + self.lattice.ridge[at + i]] += 1
                    self.coface[first + self.lattice.ridge[at + i]] ^= n
        queued = 0
        for n in range(self.lattice.count[size]):
            self.queue[queued] = n
            queued += self.degree[first + n] == 1
        self.queued = queued

    def collapse_level(self, size: int, random: Generator, log: Log) -> int:
        first, above = self.lattice.first[size], self.lattice.first[size + 1]
        queued = self.queued
        while queued and log.length < CHUNK:
            pick = random.below(queued)
            free = self.queue[pick]
            queued -= 1
            self.queue[pick] = self.queue[queued]
            if self.degree[first + free] != 1:
                continue
            n = self.coface[first + free]
            at = self.lattice.row[size + 1] + n * (size + 1)
            for i in range(size + 1):
                ridge = self.lattice.ridge[at + i]
                self.degree[first + ridge] -= 1
                self.coface[first + ridge] ^= n
                self.queue[queued] = ridge
                queued += self.degree[first + ridge] == 1
            self.degree[first + free] = -1
            self.degree[above + n] = -1
            self.left -= 2
            if log.recording:
                log.record_collapse(self.lattice, size, free, n)
        self.queued = queued
        return 0


def core(lattice: Lattice) -> list[tuple[int, ...]]:
    """The facets that one run of random collapses leaves."""
    return first_stuck(lattice, 0, 1) or [(0,)]


def first_stuck(lattice: Lattice, seed: int, tries: int) -> list[tuple[int, ...]]:
    """The facets left by the first run of random collapses that does not reach a point, if any."""
    collapser, random, left = Collapser(lattice), Generator(seed), Hasse()
    for number in range(tries):
        random.start(number)
        collapser.run(random, left)
        if left.face_count > 1:
            return left.faces(0)
        check_signals()
    return []
