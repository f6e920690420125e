"""The paper's algorithm, under the rule of the authors' program or that of their text."""

from collections.abc import Iterator

import cython

from rsht.core.arrays import Steps
from rsht.core.lattice import Lattice
from rsht.engine.selection import Selector
from rsht.search.outcome import Outcome
from rsht.search.strategy import Strategy

if not cython.compiled:
    from rsht.engine.log import CHUNK


class Paper(Strategy):
    def __init__(self, lattice: Lattice, seed: int, largest: bool) -> None:
        super().__init__(lattice, seed)
        self.selector = Selector(self.K, self.random, largest)

    def move(self) -> int:
        """The body of the paper's loop. The walk makes the first collapses, so (C) comes last."""
        if self.K.top >= self.K.ceiling:
            self.over = True
            return 0
        facet = self.selector.draw(self.K.top)
        if facet:  # there is an induced pure d-ball on d + 2 vertices
            self.expand(facet, self.selector.vertex, self.selector.ball)  # (E) and (CC)
        else:
            self.K.subdivide(self.selector.random_face(self.K.top))  # (S)
        self.K.collapse_all(self.random)  # (C)
        self.moves += 1  # the paper counts only (S), and so would never end on a 2-sphere
        return 0

    def expand(self, facet: int, vertex: int, ball: int) -> int:
        """The program's (CC) removes the facet that was drawn, and the text's any of the ball."""
        if not self.selector.largest:
            size = self.K.size(facet)
            i = self.random.below(size + 1)
            while i < size and not ball >> i & 1:
                i = self.random.below(size + 1)
            if i < size:
                other = self.K.find(self.K.ridge(facet, i), vertex)
                facet, vertex = other, self.K.vertex(facet, i)
                ball = self.K.ball(facet, vertex)
        return self.K.exchange(facet, vertex, ball)

    def conclude(self) -> int:
        self.cost = self.expansions = self.smallest.moves
        return 0

    def retrace(self, outcome: Outcome) -> Iterator[Steps]:
        """The search records nothing, so the winning round is played again."""
        self.K.log.recording = True
        for _ in range(outcome.expansions):
            self.move()
            if self.K.log.length >= CHUNK:
                yield self.K.log.drain()
        self.K.log.recording = False
        if self.K.log.length:
            yield self.K.log.drain()
