"""The keeper of a round's smallest complex."""

from rsht.core.arrays import longs, shorn
from rsht.engine.moves import Deformation
from rsht.search import tuning
from rsht.search.minimal import is_plainly_minimal

Size = tuple[int, int]  # vertices and faces, compared in that order


class Smallest:
    """How small K has been in this round, and the `moves`, `work` and log `length` at that time.

    Smaller means fewer vertices and then fewer faces. A complex with more faces than the input is
    never small.
    """

    def __init__(self, K: Deformation, input_faces: int) -> None:
        self.K = K
        self.input_faces = input_faces
        self.counts = longs(32)
        self.examines = True  # else only points and boundaries of simplices count as minimal

    def size(self) -> Size:
        return self.vertices, self.faces

    def f_vector(self) -> tuple[int, ...]:
        return tuple(shorn(self.counts, self.top).tolist())

    def compare(self) -> int:
        """Negative if K is smaller than the complex kept, 0 if they tie, and else positive."""
        return self.compare_with(self.vertices, self.faces)

    def compare_with(self, vertices: int, faces: int) -> int:
        if self.K.face_count > self.input_faces:
            return 1
        if self.K.count(1) != vertices:
            return self.K.count(1) - vertices
        return self.K.face_count - faces

    def keep(self, moves: int) -> None:
        """Take K as the smallest."""
        self.vertices, self.faces, self.top = self.K.count(1), self.K.face_count, self.K.top
        for dimension in range(self.top):
            self.counts[dimension] = self.K.count(dimension + 1)
        self.moves, self.work, self.length = moves, self.K.work, self.K.log.length
        self.minimal = self.top == 1 or self.vertices == self.top + 1
        self.examined = self.minimal or not self.examines

    def update(self, moves: int) -> int:
        """Keep K if it is smaller, or examine it if it has long been as small. Returns whether
        either happened, and so whether `minimal` is news."""
        order = self.compare()
        if order < 0:
            self.keep(moves)
            return 1
        if order > 0 or self.examined:
            return 0
        if (self.K.work - self.work) // tuning.STALL_PER_FACE <= self.faces:
            return 0
        self.examine()
        return 1

    def examine(self) -> int:
        self.examined = True
        self.minimal = is_plainly_minimal(self.K.faces(0))
        return 0
