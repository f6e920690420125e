"""The default strategy: annealing by expansions, flips and edge contractions.

A round is a series of episodes. Each starts from the round's best complex, with odds drawn afresh,
and is forgotten unless it finds a smaller one. So only the path to the best is ever held.
"""

import cython

from rsht.core.arrays import Steps
from rsht.core.lattice import Lattice
from rsht.engine.hasse import Hasse
from rsht.engine.selection import Selector
from rsht.engine.trimming import Trimmer
from rsht.search.crushing import Crusher
from rsht.search.duality import alexander_dual, primal_steps
from rsht.search.walk import Walk

if not cython.compiled:
    from rsht.engine.hasse import COUNT, EMPTY, INCIDENCES, RIDGE, SIZE, VERTEX, WIDTH

    CONTRACT, STARVE, DAMP, SUBDIVIDE, MELT, FLIP, FOCUS, DUALISE = (1 << i for i in range(8))
    CRUSH, ADD_VERTICES = 256, 512
    DUAL_VERTICES = 13
    CRUSH_FACES = 4000
    CRUSHES = 6  # in a row: the complex may not shrink until several generators have gone

    # In the engine's units of work, about 50 million to the second.
    EPISODE = 20_000
    PATIENCE = 6_000_000
    ALLOWANCE = 200_000_000

    # Entries of the log, about 8 a step. A complex that keeps improving by a hair would otherwise
    # fill the memory, and its certificate would take far longer to check than to find.
    PATH = 12_000_000

# What the ablation leaves out, one at a time.
INGREDIENTS = {
    "contractions": CONTRACT,
    "starving": STARVE,
    "damping": DAMP,
    "subdivisions": SUBDIVIDE,
    "lower facets": MELT,
    "true flips": FLIP,
    "focus": FOCUS,
    "the dual": DUALISE,
    "crushing": CRUSH,
}


class Auto(Walk):
    """Without `max_steps` a round ends when it stalls, or, if `hurried`, after some seconds."""

    def __init__(
        self, lattice: Lattice, seed: int, max_steps: int | None, hurried: bool, without: int = 0
    ) -> None:
        super().__init__(lattice, seed, 1 << 62 if max_steps is None else max_steps, False)
        self.gives_up = max_steps is None
        hurried = hurried and self.gives_up
        self.allowance = ALLOWANCE + 4 * lattice.incidences if hurried else 1 << 62
        self.longest = PATH * (1 if hurried else 8) + 4 * lattice.incidences
        self.uses = ~without
        self.K.log.recording = True
        self.selector = Selector(self.K, self.random, True)
        self.anchor = Hasse()
        self.trimmer = Trimmer()

    def prepare(self) -> int:
        # Later rounds are fewer and longer: patience grows as the square root of the number.
        self.patience = 1
        while 4 * self.patience * self.patience <= self.number + 1:
            self.patience *= 2
        self.anchor_length = self.victim = -1
        self.episodes = self.episode_start = self.contraction_work = self.dual_work = 0
        self.crushes = self.crush_work = self.next_crush = 0
        # The first episode is cold and starves no vertex. In a complex squeezed onto few vertices
        # too early, the singular parts have no room to unravel.
        self.length = 4
        self.growth_odds = 8 if self.uses & DAMP else 1
        self.feeding_odds = 1
        self.subdivision_odds = 0
        return 0

    def next_episode(self) -> int:
        if self.anchor_length != self.best_length:
            self.K.undo(self.best_length)
            self.anchor.rebuild(self.K)
        self.K.copy(self.anchor)
        self.K.log.length = self.anchor_length = self.best_length
        self.episodes += 1
        self.episode_start = self.K.work
        # Lengths 1, 2, 1, 4, 1, 2, 1, 8, ...: each gets the same share of the work, as with Luby's.
        self.length = min(self.episodes & -self.episodes, 256)
        self.victim = -1
        if self.uses & DAMP:
            self.growth_odds = 1 << 2 * self.random.below(3)
        if self.uses & STARVE:
            self.feeding_odds = 4 << 2 * self.random.below(3)
        if self.uses & SUBDIVIDE:
            heat = self.random.below(3)
            self.subdivision_odds = 0 if heat == 0 else 200 if heat == 1 else 20
        return 0

    def move(self) -> int:
        self.K.work += 1
        bulk = self.best_top * (self.best_size & 0x7FFFFFFF)
        idle = self.K.work - self.best_work
        if self.K.work > self.allowance or self.K.log.length > self.longest:
            self.over = True
        elif self.crushes:
            self.moves += self.crush()
        elif min(idle, self.K.work - self.episode_start) <= self.length * (EPISODE + 16 * bulk):
            if self.anneal():
                self.K.collapse_all(self.random)
                self.moves += 1
        elif self.gives_up and idle > self.patience * (PATIENCE + 64 * bulk) + self.best_work // 2:
            self.over = True
        elif self.uses & DUALISE and self.is_worth_dualising():
            self.moves += self.dualise()
        else:
            self.next_episode()
            due = self.uses & CRUSH and idle > PATIENCE // 3 and self.K.work > self.next_crush
            if due and self.K.face_count <= CRUSH_FACES and self.euler_characteristic() == 1:
                self.crushes = CRUSHES
        return 0

    def anneal(self) -> int:
        """Try one move. Contractions that fail may take an eighth of the work."""
        if self.uses & CONTRACT and 8 * self.contraction_work < self.K.work:
            point = self.starved()
            if self.uses & FOCUS and self.K.cell[point + COUNT] and self.random.below(2):
                return self.contract_edge(self.selector.random_coface(point))
            return self.contract_edge(self.random_face(2))
        hot = self.subdivision_odds and not self.random.below(self.subdivision_odds)
        facet = 0 if hot and self.K.count(1) < (self.best_size >> 32) + 2 else self.draw()
        if not facet:
            if not self.uses & ADD_VERTICES:
                return 0
            facet = self.random_face(self.K.top)
            return self.K.exchange(facet, self.K.new_vertex(), 0)
        vertex, ball = self.selector.vertex, self.selector.ball
        if self.refuses(facet, vertex, ball):
            return 0
        if self.uses & FLIP and self.K.flip(facet, vertex, ball):
            return 1
        return self.K.exchange(facet, vertex, ball)

    def contract_edge(self, edge: int) -> int:
        """The end with fewer edges moves, or a hub would be dragged across the complex."""
        before = self.K.work
        self.K.work += 4
        at = edge + INCIDENCES
        point, other = self.K.cell[at + RIDGE], self.K.cell[at + WIDTH + RIDGE]
        if self.K.cell[other + COUNT] < self.K.cell[point + COUNT]:
            point = other
            at += WIDTH
        if self.K.contract(point, self.K.cell[at + VERTEX]):
            return 1
        self.contraction_work += self.K.work - before
        return 0

    def is_worth_dualising(self) -> bool:
        """The dual has nearly 2^n faces, and helps only towards a point. In dimension 2 what holds
        a complex up is its fundamental group, and the dual has not been seen to help with that."""
        if self.K.count(1) > DUAL_VERTICES or self.K.top < 4 or 2 * self.dual_work > self.K.work:
            return False
        return self.euler_characteristic() == 1

    def euler_characteristic(self) -> int:
        euler = 0
        for size in range(self.K.top, 0, -1):
            euler = self.K.count(size) - euler
        return euler

    def dualise(self) -> int:
        """Search the Alexander dual for a while, and follow it if it reaches a point."""
        faces = self.K.faces()
        vertices = [face[0] for face in faces if len(face) == 1]
        dual = Lattice(alexander_dual(faces, vertices), 1 << DUAL_VERTICES)
        # A new vertex in the dual would suspend the complex.
        without = ADD_VERTICES | SUBDIVIDE | STARVE | DUALISE | CRUSH
        work = 512 << len(vertices)
        walk = self.side_walk(dual, without, work)
        self.dual_work += work
        self.K.work += work
        outcome = walk.best()
        if outcome is None or outcome.faces > 1:
            return 0
        paths = walk.replay(outcome)
        self.follow(primal_steps(paths, walk.K.faces()[0][0], vertices))
        return 1

    def crush(self) -> int:
        """Crush a generator of the fundamental group, and shrink what that leaves.

        Attempts that come to nothing may take a quarter of the work.
        """
        before = self.K.work
        if not self.crush_work:
            self.crusher = Crusher(self.random)
        crushed = self.K.face_count <= CRUSH_FACES and self.crusher.crush_a_generator(self.K)
        if crushed:
            start = Lattice(self.K.faces(0), self.K.face_count)
            walk = self.side_walk(start, DUALISE | CRUSH, PATIENCE // 3 + 128 * self.K.face_count)
            self.K.work += walk.K.work
            outcome = walk.best()
            for steps in walk.replay(outcome) if outcome else ():
                self.follow(steps)
        self.crushes = self.crushes - 1 if crushed and self.size() >= self.best_size else 0
        self.crush_work += self.K.work - before
        self.next_crush = 1 << 62 if self.crusher.hopeless else 4 * self.crush_work
        return crushed

    def side_walk(self, start: Lattice, without: int, work: int) -> Walk:
        """One round on another complex, played for so much work."""
        walk = Auto(start, self.random.below(1 << 30), None, False, without)
        walk.plan(0, 1, True)
        walk.advance(work)
        return walk

    def follow(self, steps: Steps) -> None:
        self.K.redo(steps.data)
        self.K.log.extend(steps.data)

    def draw(self) -> int:
        """A facet with an expansion: below the top dimension, at the starved vertex, or any."""
        if self.uses & MELT and self.K.top > 2:
            face = self.random_face(2 + self.random.below(self.K.top - 2))
            if self.selector.choose(face, True):
                return face
        if self.uses & FOCUS and not self.random.below(4):
            face = self.selector.draw_at(self.starved())
            if face:
                return face
        return self.selector.draw(self.K.top)

    def starved(self) -> int:
        """One of the poorest vertices. It is refused new edges, so that it dwindles and can go."""
        point = self.K.find(EMPTY, self.victim) if self.victim >= 0 else 0
        if not point or not self.K.cell[point + COUNT] or not self.random.below(2048):
            point = self.random_face(1)
            for _ in range(16):
                other = self.random_face(1)
                if 0 < self.K.cell[other + COUNT] < self.K.cell[point + COUNT]:
                    point = other
            self.victim = self.K.cell[point + INCIDENCES + VERTEX]
        return point

    def refuses(self, facet: int, vertex: int, ball: int) -> bool:
        """Moves that add facets, or an edge at the starved vertex, are made rare."""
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

    def random_face(self, size: int) -> int:
        return self.K.face(size, self.random.below(self.K.count(size)))

    def conclude(self) -> int:
        self.path.copy(self.K.log, self.best_length)
        self.expansions = self.trimmer.trim(self.path)
        self.cost = self.path.length
        return 0
