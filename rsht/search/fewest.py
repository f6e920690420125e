"""The default strategy when expansions are to be few: find how small, then try short ways there."""

from rsht.core.arrays import integers
from rsht.core.lattice import Lattice
from rsht.search import tuning
from rsht.search.auto import Auto


class Fewest(Auto):
    """Each attempt starts over, and each of its expansions touches the one before: the paper's
    short deformations all push one wall through one room."""

    def __init__(self, lattice: Lattice, seed: int, gives_up: bool, hurried: bool) -> None:
        # The search for how small must give up in any case, or the attempts would never start.
        super().__init__(lattice, seed, True, hurried)
        self.attempts_give_up = gives_up
        self.selector = self.annealer.selector
        self.ridges = integers(32)

    def begin(self, number: int) -> int:
        self.attempts = self.depth = self.limit = 0
        self.selector.largest = True
        return Auto.begin(self, number)

    def move(self) -> int:
        if not self.attempts:
            return Auto.move(self)
        self.selector.largest = self.random.below(tuning.LARGEST_BALL_ODDS) == 0
        facet = self.draw_near() if self.depth else 0
        if not facet:
            facet = self.selector.draw(self.K.top)
        if not facet:
            self.depth = self.limit
            self.moves += 1
            return 0
        self.touched = self.K.size(facet)
        for i in range(self.touched):
            self.ridges[i] = self.K.ridge(facet, i)
        self.K.exchange(facet, self.selector.vertex, self.selector.ball)
        self.K.collapse_all(self.random)
        self.vertex = self.selector.vertex
        self.depth += 1
        self.moves += 1
        return 0

    def draw_near(self) -> int:
        for _ in range(tuning.NEAR_TRIES):
            face = self.ridges[self.random.below(self.touched)]
            if self.K.is_removed(face):
                continue
            if self.random.below(tuning.OLD_RIDGE_ODDS):
                ridge = self.K.ridge(face, self.random.below(self.touched - 1))
                face = self.K.find(ridge, self.vertex)
            if face:
                facet = self.selector.draw_at(face)
                if facet:
                    return facet
        return 0

    def review(self) -> int:
        if not self.attempts:
            Auto.review(self)
            if self.over:
                Auto.conclude(self)
                self.smallest.work = self.K.work
                self.start_attempt()
            return 0
        order = self.smallest.compare()
        shorter = order == 0 and self.depth < self.expansions
        if shorter or order < 0:
            minimal = self.smallest.minimal and shorter
            self.smallest.keep(self.moves)
            self.smallest.minimal |= minimal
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
        self.limit = min(
            self.expansions - 1, tuning.ATTEMPT_DEPTH * (self.attempts & -self.attempts)
        )
        idle = self.K.work - self.smallest.work
        tired = self.attempts_give_up and idle > self.patience * tuning.PATIENCE
        self.over = self.limit < 1 or tired
        return 0

    def conclude(self) -> int:
        if not self.attempts:
            Auto.conclude(self)
        self.cost = self.expansions
        return 0
