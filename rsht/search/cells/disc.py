r"""A disc that is attached to the rest of a complex along a closed walk, and its own triangles.

A ring of at least three vertices lines the walk, and a centre is joined to the ring. No other disc
has these inner vertices. Each vertex of the ring is joined to a stretch of the walk that has no
vertex twice, so the disc is simplicial whatever the walk is.

        walk     u ----- v ----- w
                / \     / \     /          the fan of v is [c, d]
        ring   b --- c ------- d
                 \   |     /
        centre       z
"""

from collections.abc import Iterator
from itertools import groupby, pairwise

from rsht.search.cells.surgeon import Surgeon


class Disc:
    """`fans[i]` lists the ring's vertices at corner i of the walk. Its last is the next one's
    first, and *owns* the edge between the two corners. A walk with one corner gives a sphere.

    A triangle of the complex is a disc too, which has no fans until it is opened.
    """

    def __init__(self, surgeon: Surgeon, walk: list[int]) -> None:
        self.surgeon, self.walk = surgeon, walk
        self.fans: list[list[int]] = []
        self.centre = -1

    # Coming and going.

    def open(self) -> None:
        """Give a triangle its ring and centre."""
        if self.fans:
            return
        S, (u, v, w) = self.surgeon, self.walk
        self.centre = S.new_vertex()
        S.exchange((u, v, w), self.centre)
        a, b, c = S.new_vertex(), S.new_vertex(), S.new_vertex()
        for edge, owner in ((u, v), a), ((v, w), b), ((w, u), c):
            S.exchange((*edge, self.centre), owner)
        self.fans = [[c, a], [a, b], [b, c]]
        for corner, fan in zip(self.walk, self.fans, strict=True):
            S.flip(corner, self.centre, *fan)

    def grow(self) -> None:
        """Add the disc and the first edge of its walk, which the walk passes once."""
        S, walk = self.surgeon, self.walk
        owners: list[int] = []
        stretch: set[int] = set()
        for u, v in pairwise([*walk, walk[0]]):
            if not stretch or v in stretch or len(stretch) > len(walk) // 3:
                owner, stretch = S.new_vertex(), {u}
            owners.append(owner)
            stretch.add(v)
        self.fans = [list(dict.fromkeys(pair)) for pair in pairwise([owners[-1], *owners])]
        self.centre, ring, spokes = S.new_vertex(), list(dict.fromkeys(owners)), self.spokes(0)
        S.expand((walk[0],), ring[0])
        S.expand((ring[0],), self.centre)
        for c in ring[1:]:
            S.expand((self.centre,), c)
        for c, d in pairwise([*ring, ring[0]]):
            S.expand((self.centre, c), d)
        for spoke, (w, c) in pairwise(spokes[::-1]):
            S.expand(spoke, c if w == spoke[0] else w)
        S.expand(spokes[0], walk[0])

    def collapse(self, i: int) -> None:
        """Remove the disc through the edge after corner i, which must be free."""
        S = self.surgeon
        S.collapse(self.walk[i], self.walk[(i + 1) % len(self.walk)])
        if not self.fans:
            return
        spokes = self.spokes(i)
        ring = list(dict.fromkeys(c for _, c in spokes))
        for spoke in spokes[:-1]:
            S.collapse(*spoke)
        for edge in pairwise([*ring, ring[0]]):
            S.collapse(*edge)
        for vertex in *ring[1:], self.centre, ring[0]:
            S.collapse(vertex)

    # Looking at it.

    def edges(self) -> Iterator[tuple[int, int]]:
        return pairwise([*self.walk, self.walk[0]])

    def spokes(self, i: int) -> list[tuple[int, int]]:
        """The edges from the walk to the ring, in order from corner i + 1 round to corner i."""
        corners = range(i + 1 - len(self.walk), i + 1)
        return [(self.walk[k], c) for k in corners for c in self.fans[k]]

    def turn(self, i: int) -> None:
        """Count the corners from i."""
        self.walk, self.fans = self.walk[i:] + self.walk[:i], self.fans[i:] + self.fans[:i]

    # Other triangles for the same walk.

    def pass_forward(self, i: int) -> None:
        """The edge before corner i goes to the next vertex of that corner's fan."""
        fan = self.fans[i]
        self.surgeon.flip(self.walk[i], fan.pop(0), self.walk[i - 1], fan[0])
        self.fans[i - 1].append(fan[0])

    def pass_back(self, i: int) -> None:
        """The edge after corner i goes to the vertex before its owner in that corner's fan."""
        fan, after = self.fans[i], (i + 1) % len(self.walk)
        self.surgeon.flip(self.walk[i], fan.pop(), self.walk[after], fan[-1])
        self.fans[after].insert(0, fan[-1])

    def widen(self, i: int, k: int) -> None:
        """A new vertex of the ring takes place k in corner i's fan, between two others."""
        fan, new = self.fans[i], self.surgeon.new_vertex()
        self.surgeon.exchange((self.walk[i], fan[k - 1], fan[k]), new)
        self.surgeon.flip(fan[k - 1], fan[k], new, self.centre)
        fan.insert(k, new)

    def split_after(self, i: int) -> None:
        """The edges of a stretch from corner i on get a new owner."""
        n, last = len(self.walk), i + 1
        while len(self.fans[last % n]) == 1:
            last += 1
        self.widen(last % n, 1)
        for k in range(last, i, -1):
            self.pass_forward(k % n)

    def avoid(self, i: int, vertex: int) -> None:
        """Give the edge after corner i an owner that is not joined to the vertex."""
        if not self.surgeon.joined(self.fans[i][-1], vertex):
            return
        first = i
        while len(self.fans[first]) == 1:
            first -= 1
        corners = [k % len(self.walk) for k in range(first, i + 1)]
        if any(self.walk[k] == vertex for k in corners):
            return self.split_after(i)
        self.widen(first, len(self.fans[first]) - 1)
        for k in corners:
            self.pass_back(k)

    def tidy(self) -> None:
        """Merge neighbours in the ring wherever that keeps the disc simplicial."""
        for fan in self.fans:
            k = 1
            while k < len(fan):
                k += not self._merge(fan[k - 1], fan[k])

    def standardise(self) -> None:
        """Give each edge an owner of its own. The triangles then depend on the walk alone."""
        self.open()
        self.tidy()
        for i, fan in enumerate(self.fans):
            if len(fan) == 1:
                self.split_after(i)
        for fan in self.fans if len(self.walk) > 1 else ():
            for c in fan[1:-1]:
                self._merge(c, fan[0])

    def _merge(self, c: int, d: int) -> bool:
        if not self.surgeon.contract(c, d):
            return False
        for fan in self.fans:
            if c in fan:
                fan[:] = [v for v, _ in groupby(d if v == c else v for v in fan)]
        return True
