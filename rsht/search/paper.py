"""The paper's algorithm, under the rule of the authors' program or that of their text."""

import cython

from rsht.core.arrays import Steps
from rsht.core.lattice import Lattice
from rsht.engine.selection import Selector
from rsht.search.outcome import Outcome
from rsht.search.walk import Walk

if not cython.compiled:
    from rsht.engine.hasse import INCIDENCES, RIDGE, VERTEX, WIDTH


class Paper(Walk):
    """Searches unrecorded, and replays the winning round to get its steps."""

    def __init__(
        self, lattice: Lattice, seed: int, max_steps: int, fewest: bool, largest: bool
    ) -> None:
        super().__init__(lattice, seed, max_steps, fewest)
        self.selector = Selector(self.K, self.random, largest)

    def move(self) -> int:
        size = self.K.top
        facet = self.selector.draw(size)
        vertex, ball = self.selector.vertex, self.selector.ball
        if not facet:
            facet = self.K.face(size, self.random.below(self.K.count(size)))
            vertex, ball = self.K.new_vertex(), 0
        elif not self.selector.largest:
            # The text lets step (CC) take any facet of the ball.
            i = self.random.below(size + 1)
            while i < size and not ball >> i & 1:
                i = self.random.below(size + 1)
            if i < size:
                at = facet + INCIDENCES + WIDTH * i
                facet = self.K.find(self.K.cell[at + RIDGE], vertex)
                vertex = self.K.cell[at + VERTEX]
                ball = self.K.ball(facet, vertex)
        self.K.exchange(facet, vertex, ball)
        self.K.collapse_all(self.random)
        self.moves += 1
        return 0

    def conclude(self) -> int:
        self.cost = self.expansions = self.best_moves
        return 0

    def retrace(self, outcome: Outcome) -> Steps:
        self.K.log.recording = True
        for _ in range(outcome.expansions):
            self.move()
        self.K.log.recording = False
        return self.K.log.steps().copy()
