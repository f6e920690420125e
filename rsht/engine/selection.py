"""Drawing a pure expansion: a facet, uniformly among those that admit one, and then its vertex."""

import cython

from rsht.core.arrays import integers
from rsht.core.generator import Generator
from rsht.engine.moves import Deformation

if not cython.compiled:
    CROWD = 32  # a ridge with more cofaces is sampled, not scanned
    MISSES = 8  # after so many, facets that admit nothing are put to sleep
    FEW = 256  # unless there are so few that trying them again is cheaper


class Selector:
    """After a draw, `vertex` and `ball` describe the expansion on the facet returned."""

    def __init__(self, complex: Deformation, random: Generator, largest: bool) -> None:
        self.K = complex
        self.random = random
        self.largest = largest  # take a largest ball, as the authors' program does; else any
        self.vertex = self.ball = 0
        self.reserve(0)

    def reserve(self, vertex: int) -> int:
        """Make room for vertex numbers up to this one, keeping nothing."""
        self.vertex_room = 2 * vertex + 16
        self.ball_at = integers(self.vertex_room)
        self.neighbour = integers(self.vertex_room)
        self.tied = integers(self.vertex_room)
        return 0

    def draw(self, size: int) -> int:
        """A facet of this size that admits an expansion, or 0 if there is none."""
        if self.K.sleeps > 4 * self.K.face_count:
            self.K.wake_all()
        missed = 0
        watching = False
        while True:
            first = self.K.asleep(size) + missed
            if first == self.K.count(size):
                return 0
            place = first + self.random.below(self.K.count(size) - first)
            facet = self.K.face(size, place)
            if self.choose(facet, not watching):
                return facet
            if watching:
                self.put_to_sleep(facet)
            elif missed < MISSES or self.K.count(size) < FEW:
                self.K.move_to(facet, first)
                missed += 1
            else:
                watching = True
                missed = 0

    def draw_at(self, face: int) -> int:
        """Climb at random from this face to a facet. Returns that, if it admits an expansion."""
        while self.K.degree(face):
            face = self.random_coface(face)
        return face if self.choose(face, True) else 0

    def random_coface(self, face: int) -> int:
        return self.K.coface(face, self.random.below(self.K.degree(face)))

    def random_face(self, size: int) -> int:
        return self.K.face(size, self.random.below(self.K.count(size)))

    def choose(self, facet: int, sample: bool) -> int:
        """Choose a vertex for this face. Returns 0 if it is no facet or admits no expansion."""
        self.K.work += 1
        if self.K.degree(facet):
            return 0
        crowded = -1
        crowd = CROWD
        if sample:
            for i in range(self.K.size(facet)):
                degree = self.K.degree(self.K.ridge(facet, i))
                if degree > crowd:
                    crowded = i
                    crowd = degree
        neighbours = self.gather(facet, crowded)

        ties = 0
        most = 1
        for n in range(neighbours):
            vertex = self.neighbour[n]
            facets = 1
            if self.largest:
                others = self.ball_at[vertex] & (self.ball_at[vertex] - 1)
                while others:
                    others &= others - 1
                    facets += 1
            if facets >= most and not self.K.obstacle(facet, vertex, self.ball_at[vertex]):
                if facets > most:
                    most = facets
                    ties = 0
                self.tied[ties] = vertex
                ties += 1

        unsure = False
        if crowded >= 0 and most == 1:
            unsure = not self.sample_crowd(facet, crowded, ties)
            ties = 1
        elif ties:
            self.vertex = self.tied[self.random.below(ties)]
            self.ball = self.ball_at[self.vertex]
        for n in range(neighbours):
            self.ball_at[self.neighbour[n]] = 0
        return self.choose(facet, False) if unsure else ties

    def gather(self, facet: int, crowded: int) -> int:
        """List the vertices across each ridge but the crowded one, each with its ball."""
        if self.K.vertex_bound > self.vertex_room:
            self.reserve(self.K.vertex_bound)
        neighbours = 0
        for i in range(self.K.size(facet)):
            if i != crowded:
                own, ridge = self.K.vertex(facet, i), self.K.ridge(facet, i)
                for slot in range(self.K.degree(ridge)):
                    vertex = self.K.apex(ridge, slot)
                    self.neighbour[neighbours] = vertex
                    neighbours += (vertex != own) & (self.ball_at[vertex] == 0)
                    self.ball_at[vertex] |= (vertex != own) << i
        if crowded >= 0:
            ridge = self.K.ridge(facet, crowded)
            for n in range(neighbours):
                if self.K.find(ridge, self.neighbour[n]):
                    self.ball_at[self.neighbour[n]] |= 1 << crowded
        self.K.work += neighbours
        return neighbours

    def sample_crowd(self, facet: int, crowded: int, ties: int) -> int:
        """Choose, by rejection, among the ties and the vertices across the crowded ridge alone."""
        own, ridge = self.K.vertex(facet, crowded), self.K.ridge(facet, crowded)
        for _ in range(CROWD):
            pick = self.random.below(ties + self.K.degree(ridge))
            if pick < ties:
                self.vertex = self.tied[pick]
                self.ball = self.ball_at[self.vertex]
                return 1
            self.vertex = self.K.apex(ridge, pick - ties)
            self.ball = 1 << crowded
            if self.vertex == own or self.ball_at[self.vertex]:
                continue
            if not self.K.obstacle(facet, self.vertex, self.ball):
                return 1
        return 0

    def put_to_sleep(self, facet: int) -> int:
        """Only a change in its cofaces, its neighbours or their obstacles can give it a move."""
        self.K.sleep(facet)
        self.K.watch(facet, facet)
        if self.K.degree(facet):
            return 0
        for i in range(self.K.size(facet)):
            self.K.watch(facet, self.K.ridge(facet, i))
        for n in range(self.gather(facet, -1)):
            vertex = self.neighbour[n]
            self.K.watch(facet, self.K.obstacle(facet, vertex, self.ball_at[vertex]))
            self.ball_at[vertex] = 0
        return 0
