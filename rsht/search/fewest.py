"""The default strategy when expansions are to be few: find how small, then try short ways there."""

import cython

from rsht.core.arrays import integers
from rsht.core.lattice import Lattice
from rsht.search.auto import Auto

if not cython.compiled:
    from rsht.engine.hasse import INCIDENCES, PLACE, RIDGE, SIZE, WIDTH
    from rsht.search.auto import PATIENCE


class Fewest(Auto):
    """Each attempt starts over, and each of its expansions touches the one before: the paper's
    short deformations all push one wall through one room."""

    def __init__(self, lattice: Lattice, seed: int, max_steps: int | None, hurried: bool) -> None:
        super().__init__(lattice, seed, max_steps, hurried)
        self.fewest = True
        self.ridges = integers(32)
        self.attempts_give_up, self.gives_up = self.gives_up, True

    def prepare(self) -> int:
        self.attempts = self.depth = self.limit = 0
        self.selector.largest = True
        return Auto.prepare(self)

    def move(self) -> int:
        if not self.attempts:
            return Auto.move(self)
        self.selector.largest = self.random.below(2) == 0
        facet = self.draw_near() if self.depth else 0
        if not facet:
            facet = self.selector.draw(self.K.top)
        if not facet:
            self.depth = self.limit
            self.moves += 1
            return 0
        self.touched = self.K.cell[facet + SIZE]
        for i in range(self.touched):
            self.ridges[i] = self.K.cell[facet + INCIDENCES + WIDTH * i + RIDGE]
        self.K.exchange(facet, self.selector.vertex, self.selector.ball)
        self.K.collapse_all(self.random)
        self.vertex = self.selector.vertex
        self.depth += 1
        self.moves += 1
        return 0

    def draw_near(self) -> int:
        for _ in range(8):
            face = self.ridges[self.random.below(self.touched)]
            if self.K.cell[face + PLACE] < 0:
                continue
            if self.random.below(3):
                at = face + INCIDENCES + WIDTH * self.random.below(self.touched - 1)
                face = self.K.find(self.K.cell[at + RIDGE], self.vertex)
            if face:
                facet = self.selector.draw_at(face)
                if facet:
                    return facet
        return 0

    def look_back(self) -> int:
        if not self.attempts:
            Auto.look_back(self)
            if self.over:
                Auto.conclude(self)
                self.best_work = self.K.work
                self.start_attempt()
            return 0
        shorter = self.size() == self.best_size and self.depth < self.expansions
        if shorter or self.size() < self.best_size:
            minimal = self.minimal and shorter
            self.keep()
            self.minimal |= minimal
            self.path.copy(self.K.log, self.K.log.length)
            self.expansions = self.depth
            self.start_attempt()
        elif self.depth >= self.limit or self.K.top == 1:
            self.start_attempt()
        return 0

    def start_attempt(self) -> int:
        self.attempts += 1
        self.K.undo(0)
        self.depth = 0
        self.limit = min(self.expansions - 1, 8 * (self.attempts & -self.attempts))
        tired = self.attempts_give_up and self.K.work - self.best_work > self.patience * PATIENCE
        self.over = self.limit < 1 or tired
        return 0

    def conclude(self) -> int:
        if not self.attempts:
            Auto.conclude(self)
        self.cost = self.expansions
        return 0
