"""The default strategy: contract what can be contracted, then anneal.

A round is a series of episodes. Each starts from the round's best complex with a temperature drawn
afresh, and is forgotten unless it finds a smaller one. So only the path to the best is ever held.
"""

import cython

from rsht.engine.hasse import Hasse
from rsht.engine.lattice import Lattice
from rsht.engine.selection import Selector
from rsht.engine.trimming import Trimmer
from rsht.search.walk import Walk

if not cython.compiled:
    from rsht.engine.hasse import COUNT, EMPTY, INCIDENCES, RIDGE, SIZE, START, VERTEX, WIDTH

    # The ingredients, which the ablation leaves out one at a time.
    CONTRACT, STARVE, DAMP, SUBDIVIDE, MELT, FLIP, THICKEN, FOCUS, GREEDY = (
        1,
        2,
        4,
        8,
        16,
        32,
        64,
        128,
        256,
    )

    # In units of the engine's work, about 50 million of which take a second.
    EPISODE = 20_000
    PATIENCE = 8_000_000
    ALLOWANCE = 200_000_000


class Auto(Walk):
    def __init__(
        self, lattice: Lattice, seed: int, max_steps: int | None, hurried: bool, without: int = 0
    ) -> None:
        super().__init__(lattice, seed, 1 << 62 if max_steps is None else max_steps, False)
        self.gives_up = max_steps is None
        self.allowance = (
            ALLOWANCE + 8 * lattice.incidences if hurried and self.gives_up else 1 << 62
        )
        self.uses = ~without
        self.K.log.recording = True
        self.selector = Selector(self.K, self.random, True)
        self.anchor = Hasse()
        self.trimmer = Trimmer()

    def prepare(self) -> int:
        self.patience = PATIENCE
        rounds = 4
        while rounds <= self.number + 1:
            self.patience *= 2
            rounds *= 4
        self.anchor_length = -1
        self.contraction_work = self.failed_contractions = 0
        self.episodes = 0
        self.begin_episode()
        self.subdivision_odds = 0
        return 0

    def begin_episode(self) -> None:
        self.episodes += 1
        self.episode_start = self.K.work
        # Lengths 1, 2, 1, 4, 1, 2, 1, 8, ...: each gets the same share of the work, as with Luby's.
        multiple = min(self.episodes & -self.episodes, 256)
        self.episode_length = multiple * (EPISODE + 16 * self.K.top * self.K.face_count)
        self.growth_odds = 1 + self.random.below(3) * 3 if self.uses & DAMP else 1
        self.feeding_odds = 4 << 2 * self.random.below(3) if self.uses & STARVE else 1
        heat = self.random.below(3) if self.uses & SUBDIVIDE else 0
        self.subdivision_odds = 0 if heat == 0 else 200 if heat == 1 else 20
        self.victim = -1

    def return_to_best(self) -> int:
        if self.anchor_length == self.best_length:
            self.K.copy(self.anchor)
            self.K.log.length = self.best_length
        else:
            self.K.undo(self.best_length)
            self.anchor.copy(self.K)
            self.anchor_length = self.best_length
        return 0

    def move(self) -> int:
        self.K.work += 1
        if self.K.work > self.allowance:
            self.over = True
            return 0
        if self.K.work - max(self.best_work, self.episode_start) > self.episode_length:
            if self.gives_up and self.K.work - self.best_work > self.patience:
                self.over = True
                return 0
            self.return_to_best()
            self.begin_episode()
            return 0
        if self.contract_edge() or self.expand():
            self.K.collapse_all(self.random)
            self.moves += 1
        return 0

    def contract_edge(self) -> int:
        """At first, for as long as any edge gives way; afterwards, for a share of the work."""
        greedy = self.uses & GREEDY and self.failed_contractions < self.K.count(2)
        if not self.uses & CONTRACT or (not greedy and 8 * self.contraction_work > self.K.work):
            return 0
        before = self.K.work
        self.K.work += 4
        edge = self.K.face(2, self.random.below(self.K.count(2)))
        if not greedy and self.uses & FOCUS and self.random.below(2):
            point = self.starved()
            if self.K.cell[point + COUNT]:
                slot = self.random.below(self.K.cell[point + COUNT])
                edge = self.K.find(
                    point, self.K.cell[self.K.cell[self.K.cell[point + START] + slot] + VERTEX]
                )
        # The end with the smaller star moves, or a hub would be dragged across the complex.
        at, other = edge + INCIDENCES, edge + INCIDENCES + WIDTH
        if (
            self.K.cell[self.K.cell[other + RIDGE] + COUNT]
            < self.K.cell[self.K.cell[at + RIDGE] + COUNT]
        ):
            at = other
        done = self.K.contract(self.K.cell[at + RIDGE], self.K.cell[at + VERTEX])
        if not done:
            self.failed_contractions += 1
            self.contraction_work += self.K.work - before
        elif greedy:
            self.failed_contractions = 0
        return done

    def starved(self) -> int:
        """The vertex that is refused new edges, so that it dwindles and can go. One of the poorest."""
        point = self.K.find(EMPTY, self.victim) if self.victim >= 0 else 0
        if not point or not self.random.below(4096):
            point = 0
            for _ in range(16):
                other = self.K.face(1, self.random.below(self.K.count(1)))
                if not point or 0 < self.K.cell[other + COUNT] < self.K.cell[point + COUNT]:
                    point = other
            self.victim = self.K.cell[point + INCIDENCES + VERTEX]
        return point

    def expand(self) -> int:
        if (
            self.uses & GREEDY
            and self.uses & CONTRACT
            and self.failed_contractions < self.K.count(2)
        ):
            return 0
        hot = self.subdivision_odds and not self.random.below(self.subdivision_odds)
        facet = 0 if hot and self.K.count(1) < (self.best_size >> 32) + 2 else self.draw()
        if not facet:
            facet = self.K.face(self.K.top, self.random.below(self.K.count(self.K.top)))
            return self.K.exchange(facet, self.K.new_vertex(), 0)
        vertex, ball = self.selector.vertex, self.selector.ball
        if self.refuses(facet, vertex, ball):
            return 0
        if self.uses & FLIP and self.K.flip(facet, vertex, ball):
            return 1
        return self.K.exchange(facet, vertex, ball)

    def draw(self) -> int:
        """A facet with an expansion: below the top dimension, at the starved vertex, or anywhere."""
        if self.uses & MELT and self.K.top > 2:
            size = 2 + self.random.below(self.K.top - 2)
            face = self.K.face(size, self.random.below(self.K.count(size)))
            if self.selector.choose(face, True):
                return face
        point = self.starved()
        if self.uses & FOCUS and not self.random.below(4):
            face = self.selector.draw_at(point)
            if face:
                return face
        return self.selector.draw(self.K.top)

    def refuses(self, facet: int, vertex: int, ball: int) -> bool:
        """Moves that add faces, and above all edges at the starved vertex, are seldom taken."""
        interior = self.K.subface(facet, ~ball)
        added = self.K.cell[interior + SIZE]
        removed = self.K.cell[facet + SIZE] + 1 - added
        grows = added > removed or (added == removed and self.K.cell[interior + COUNT] > removed)
        if grows and self.random.below(self.growth_odds):
            return True
        if removed != 2:
            return False
        end = self.K.cell[self.K.subface(facet, ball) + INCIDENCES + VERTEX]
        return self.victim in (vertex, end) and self.random.below(self.feeding_odds) > 0

    def conclude(self) -> int:
        self.path.copy(self.K.log, self.best_length)
        self.expansions = self.trimmer.trim(self.path)
        self.cost = self.path.length
        return 0
