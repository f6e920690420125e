"""Contracting the inner edges of a patch, cheapest first.

A contraction takes steps in proportion to the star of the vertex that moves. So the vertex with the
fewest edges goes first, towards the neighbour with the most. That lowers the degrees around it: on
a surface most vertices leave with four edges, in nine steps.
"""

import cython

from rsht.core.arrays import grown, integers
from rsht.engine.moves import Deformation
from rsht.engine.patches import Patches
from rsht.search import tuning

if not cython.compiled:
    from rsht.engine.log import ANTICOLLAPSE, CHUNK, FRAME
    from rsht.engine.records import EMPTY


class Sweep:
    """Vertices wait in a stack for each degree, so that the next is beside the last if it can be.

    An entry of `waiting` is a vertex and the index of the entry below it.
    """

    def __init__(self) -> None:
        self.K = Deformation()
        self.K.log.recording = True
        self.top = integers(tuning.SWEEP_DEGREE + 1)
        self.neighbour = integers(tuning.SWEEP_DEGREE)
        self.waiting = integers(256)
        self.moves = self.expansions = 0

    def contract(self, patches: Patches, max_moves: int, floor: int) -> int:
        """Shrink the patch in K until `moves` reaches its limit, or the faces their floor."""
        self.patches = patches
        return self.run(max_moves, floor)

    def has_a_chunk(self) -> bool:
        return self.K.log.length >= CHUNK

    def run(self, max_moves: int, floor: int) -> int:
        start = self.K.log.length
        for degree in range(tuning.SWEEP_DEGREE + 1):
            self.top[degree] = 0
        self.used, self.least = 2, 0
        mean = 2 * self.K.count(2) // self.K.count(1) + 1
        self.most = min(tuning.SWEEP_DEGREE, tuning.SWEEP_EXCESS * mean)
        for n in range(self.patches.size - 1, -1, -1):
            self.enqueue(self.K.find(EMPTY, self.patches.near[n]))
        while self.least <= self.most and self.moves < max_moves and self.K.face_count > floor:
            at = self.top[self.least]
            if not at:
                self.least += 1
                continue
            self.top[self.least] = self.waiting[at + 1]
            point = self.waiting[at]
            if not self.K.is_removed(point) and self.K.degree(point) == self.least:
                self.moves += self.remove(point)
        while start < self.K.log.length:
            self.expansions += self.K.log.entry[start + 1] == ANTICOLLAPSE
            start += self.K.log.entry[start] + FRAME
        return 0

    def enqueue(self, point: int) -> int:
        degree = self.K.degree(point)
        if degree <= self.most and self.patches.is_inner(self.K.vertex(point, 0)):
            if self.used == self.waiting.shape[0]:  # type: ignore[index]
                self.grow()
            self.waiting[self.used] = point
            self.waiting[self.used + 1] = self.top[degree]
            self.top[degree] = self.used
            self.used += 2
            self.least = min(self.least, degree)
        return 0

    def remove(self, point: int) -> int:
        """Contract one of its edges, or return 0. It is tried again when a neighbour has gone."""
        degree = self.K.degree(point)
        for n in range(degree):
            edge = self.K.coface(point, n)
            other = self.K.ridge(edge, self.K.ridge(edge, 0) == point)
            place = n
            while place and self.K.degree(self.neighbour[place - 1]) < self.K.degree(other):
                self.neighbour[place] = self.neighbour[place - 1]
                place -= 1
            self.neighbour[place] = other
        for n in range(degree):
            apex = self.K.vertex(self.neighbour[n], 0)
            if self.patches.is_inner(apex) and self.K.contract(point, apex):
                for place in range(degree):
                    self.enqueue(self.neighbour[place])
                return 1
        return 0

    def grow(self) -> int:
        self.waiting = grown(self.waiting, self.used, 2 * self.used)
        return 0
