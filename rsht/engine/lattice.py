"""All faces of the input, and the first run of collapses on them.

Most of a large input goes in those first collapses. They need no hash table and no lists of
cofaces, so this diagram takes a quarter of the memory of a `Hasse`, and all rounds share it.
"""

from collections.abc import Sequence
from itertools import chain

import cython
import numpy as np

from rsht.core.arrays import Integers, integers, longs, shorn
from rsht.core.errors import InputError
from rsht.core.generator import Generator
from rsht.engine.hasse import Hasse
from rsht.engine.log import Log

if not cython.compiled:
    from rsht.engine.hasse import EMPTY, key
    from rsht.engine.log import COLLAPSE, FRAME

    def check_signals() -> None:
        """Compiled loops must ask whether Ctrl-C was pressed."""


class Lattice:
    """The n-th face of size k has its vertices and ridges at `row[k] + n * k` in those arrays,
    and its degree and the XOR of its cofaces at `first[k] + n`."""

    def __init__(self, facets: Sequence[tuple[int, ...]], max_faces: int) -> None:
        by_size: dict[int, list[tuple[int, ...]]] = {}
        for facet in facets:
            by_size.setdefault(len(facet), []).append(facet)
        self.top = max(by_size)
        self.vertex_bound = 1 + max([facet[len(facet) - 1] for facet in facets])
        self.count, self.first, self.row = longs(33), longs(33), longs(33)
        keys = np.array([key(v) for v in range(self.vertex_bound)], np.int32).data
        vertices = [shorn(integers(0), 0)]
        ridges = []
        room = max_faces
        for size in range(self.top, 0, -1):
            given = np.fromiter(chain.from_iterable(by_size.get(size, ())), np.int32)
            above = vertices[len(vertices) - 1]
            most = min(len(above), room + 1)
            if size == 1:
                most = min(most, self.vertex_bound)
            level = integers(most * size + len(given) + size)
            ridges.append(shorn(integers(len(above)), len(above)))
            found = _ridges(above.data, size, keys, most, level, ridges[len(ridges) - 1].data)
            shorn(level, found * size + len(given))[found * size :] = given
            self.count[size] = found + len(given) // size
            room -= self.count[size]
            if room < 0:
                raise InputError(too_many_faces(max_faces))
            vertices.append(shorn(level, self.count[size] * size))
        ridges.append(shorn(integers(self.count[1]), self.count[1]))
        for size in range(1, self.top + 1):
            self.first[size + 1] = self.first[size] + self.count[size]
            self.row[size + 1] = self.row[size] + self.count[size] * size
        self.face_count = self.first[self.top + 1]
        self.incidences = self.row[self.top + 1]
        self.vertex = _stack(vertices, self.incidences)
        self.ridge = _stack(ridges, self.incidences)

    def f_vector(self) -> tuple[int, ...]:
        return tuple([self.count[size] for size in range(1, self.top + 1)])


def too_many_faces(max_faces: int) -> str:
    return f"the complex has more than {max_faces:,} faces; --max-faces raises this limit"


def _ridges(
    above: Integers, size: int, keys: Integers, most: int, level: Integers, ridge: Integers
) -> int:
    """Fill `level` with the distinct ridges of `above`, and `ridge` with their numbers."""
    last_slot = 15
    while last_slot < most + most // 4:
        last_slot = 2 * last_slot + 1
    table = integers(last_slot + 1)
    found = 0
    start = 0
    with cython.nogil:
        while start < above.shape[0]:  # type: ignore[index]
            whole = 0
            for i in range(size + 1):
                whole ^= keys[above[start + i]]
            for i in range(size + 1):
                for j in range(size):
                    level[found * size + j] = above[start + j + (j >= i)]
                slot = (whole ^ keys[above[start + i]]) & last_slot
                while table[slot]:
                    known = table[slot] - 1
                    j = 0
                    while j < size and level[known * size + j] == level[found * size + j]:
                        j += 1
                    if j == size:
                        break
                    slot = (slot + 1) & last_slot
                if not table[slot]:
                    if found == most:
                        return found
                    found += 1
                    table[slot] = found
                ridge[start + i] = table[slot] - 1
            start += size + 1
    return found


def _stack(levels: list[np.ndarray], length: int) -> Integers:
    """The levels end to end from the last, each freed as it is copied."""
    whole = shorn(integers(length), length)
    at = 0
    while levels:
        level = levels.pop()
        whole[at : at + len(level)] = level
        at += len(level)
    return whole.data


class Collapser:
    """One worker's state for collapsing a lattice."""

    def __init__(self, lattice: Lattice) -> None:
        self.lattice = lattice
        self.whole = Hasse()  # the input, if it has no free face: copying beats building again
        self.degree = integers(lattice.face_count)  # -1 once removed
        self.coface = integers(
            lattice.face_count
        )  # their XOR, which is the coface when one is left
        self.queue = integers(max(lattice.f_vector()))

    def run(self, random: Generator, log: Log, core: Hasse) -> int:
        """Collapse from the top dimension down, each step uniform among that dimension's free
        faces, and leave what remains in `core`."""
        if self.whole.face_count:
            core.work += self.whole.work
            return core.copy(self.whole)
        before = core.work
        top = self.lattice.top
        left = self.lattice.face_count
        if log.recording:
            log.reserve((self.lattice.incidences + FRAME * self.lattice.face_count) // 2)
        for n in range(self.lattice.count[top]):
            self.degree[self.lattice.first[top] + n] = 0
        for size in range(top - 1, 0, -1):
            left -= 2 * self.collapse_level(size, random, log)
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

    def collapse_level(self, size: int, random: Generator, log: Log) -> int:
        """Returns the number of collapses."""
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
        queued = collapses = 0
        for n in range(self.lattice.count[size]):
            self.queue[queued] = n
            queued += self.degree[first + n] == 1
        while queued:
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
            collapses += 1
            if log.recording:
                i = 0
                while self.lattice.ridge[at + i] != free:
                    i += 1
                entry = log.open_step(COLLAPSE, self.lattice.vertex[at + i], size)
                for j in range(size):
                    log.entry[entry + j] = self.lattice.vertex[at + j + (j >= i)]
        return collapses


def core(lattice: Lattice) -> list[tuple[int, ...]]:
    """The facets that one run of random collapses leaves."""
    return first_stuck(lattice, 0, 1) or [(0,)]


def first_stuck(lattice: Lattice, seed: int, tries: int) -> list[tuple[int, ...]]:
    """The facets left by the first run of random collapses that does not reach a point, if any."""
    collapser, random, log, left = Collapser(lattice), Generator(seed), Log(), Hasse()
    for number in range(tries):
        random.start(number)
        collapser.run(random, log, left)
        if left.face_count > 1:
            return left.faces(0)
        check_signals()
    return []
