"""Van Kampen diagrams: a proof that a loop is trivial, as a triangulated disc that it bounds."""

from collections import deque
from itertools import pairwise

from rsht.core.faces import Face
from rsht.groups.edge_paths import EdgePaths, TooLarge, face_of
from rsht.groups.words import Gluing, Word

MOST_TRIANGLES = 10_000


class Diagram:
    """A disc and a simplicial map from it, which takes its vertex v to `image[v]`.

    The rim's image runs along the tree and the generators, never turning back, and spells a word.
    """

    def __init__(self, group: EdgePaths, relator: Word) -> None:
        self.group = group
        self.image = list(group.relators[relator])
        self.rim = deque([0, 1, 2])
        self.triangles: list[Face] = [(0, 1, 2)]
        self._tighten()

    def glue(self, gluing: Gluing) -> None:
        other = Diagram(self.group, gluing.relator)
        self._open_at(gluing.word, gluing.place)
        other._open_at(gluing.relator, gluing.relator_place)
        if other.image[other.rim[0]] == self.image[self.rim[0]]:
            other.rim.reverse()
        name = [len(self.image) + v for v in range(len(other.image))]
        name[other.rim.popleft()], name[other.rim.pop()] = self.rim[-1], self.rim[0]
        self.image += other.image
        self.rim += [name[v] for v in other.rim]
        self.triangles += [face_of(*(name[v] for v in face)) for face in other.triangles]
        self._tighten()

    def _open_at(self, word: Word, place: int) -> None:
        """Turn the rim so that the edge from its end to its start is that letter of its word."""
        loop = [self.image[v] for v in (*self.rim, self.rim[0])]
        letters = [self.group.word[edge] for edge in pairwise(loop)]
        places = [i for i, letter in enumerate(letters) if letter]
        start = (2 * "".join(letters)).index(word)
        self.rim.rotate(-1 - places[(start + place) % len(word)])

    def _tighten(self) -> None:
        """Push the rim across defining triangles, and fold away its spurs."""
        settled = 0
        while settled < len(self.rim):
            a, b, _, d = (self.image[self.rim[i % len(self.rim)]] for i in range(4))
            if b == d:
                self._cover(4, b)
                settled = 0
            elif (a, b) in self.group.via:
                self._cover(1, self.group.via[a, b])
                settled = 0
            else:
                self.rim.rotate(-1)
                settled += 1

    def _cover(self, edges: int, image: int) -> None:
        """Cone the rim's first edges to a new vertex, and step back to where a spur could start."""
        if len(self.triangles) > MOST_TRIANGLES:
            raise TooLarge
        new = len(self.image)
        self.image.append(image)
        arc = [self.rim.popleft() for _ in range(edges + 1)]
        self.triangles += [face_of(u, v, new) for u, v in pairwise(arc)]
        self.rim.extendleft([arc[-1], new, arc[0]])
        self.rim.rotate(2)
