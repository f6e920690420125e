"""Merging two vertices of a dense complex, where hardly any edge meets the link condition.

An obstacle to merging v and w is a face that lies in both their links but not in the link of vw.
The empty face is one if vw is no edge. Once none is left, the edge can be contracted.
"""

from rsht.core.arrays import grown, integers
from rsht.core.generator import Generator
from rsht.engine.moves import Deformation
from rsht.engine.selection import Selector
from rsht.search import tuning


class Merger:
    """`common` lists the faces in both links, smallest first. Each has three entries: its joins
    with v and with w, and its greatest vertex. K must be recording, to undo a failure."""

    def __init__(self, K: Deformation, random: Generator, selector: Selector) -> None:
        self.K, self.random, self.selector = K, random, selector
        self.common = integers(192)

    def merge(self) -> int:
        """Try the pair with the fewest obstacles among a few. A failure leaves K as it was."""
        point = other = fewest = 0
        for _ in range(tuning.MERGE_RIVALS):
            one = self.selector.random_face(1)
            two = self.neighbour(self.neighbour(one))
            if one != two:
                obstacles = self.list_common(one, two)
                if not point or obstacles < fewest:
                    point, other, fewest = one, two, obstacles
        if not point:
            return 0
        if self.K.degree(point) > self.K.degree(other):
            point, other = other, point
        length = self.K.log.length
        for _ in range(tuning.MERGE_PASSES):
            if not self.list_common(point, other):
                if self.K.contract(point, self.K.vertex(other, 0)):
                    return 1
                break
            if not self.fill_obstacles(self.K.vertex(other, 0)) and not self.move_obstacles():
                break
        self.K.undo(length)
        return 0

    def neighbour(self, point: int) -> int:
        if not self.K.degree(point):
            return point
        edge = self.selector.random_coface(point)
        return self.K.ridge(edge, self.K.ridge(edge, 0) == point)

    def list_common(self, point: int, other: int) -> int:
        """Returns the number of obstacles."""
        apex = self.K.vertex(other, 0)
        self.common[0], self.common[1], self.common[2] = point, other, -1
        self.used = 3
        at = obstacles = 0
        while at < self.used:
            face = self.common[at]
            obstacles += not self.K.find(face, apex)
            self.K.work += self.K.degree(face) // 2 + 1
            for slot in range(self.K.degree(face)):
                added = self.K.apex(face, slot)
                if added > self.common[at + 2] and added != apex:
                    twin = self.K.find(self.common[at + 1], added)
                    if twin:
                        if self.used == self.common.shape[0]:  # type: ignore[index]
                            self.grow()
                        self.common[self.used] = self.K.coface(face, slot)
                        self.common[self.used + 1] = twin
                        self.common[self.used + 2] = added
                        self.used += 3
            at += 3
        return obstacles

    def fill_obstacles(self, apex: int) -> int:
        """Join obstacles to vw, two at a time, by anticollapses. Returns how many were made."""
        filled = 0
        for at in range(0, self.used, 3):
            face = self.common[at]
            if not self.K.find(face, apex):
                filled += self.fill(face, self.common[at + 1], apex)
        return filled

    def fill(self, face: int, twin: int, apex: int) -> int:
        degree = self.K.degree(face)
        first = self.random.below(degree + 1)
        self.K.work += degree
        for n in range(degree):
            slot = (first + n) % degree
            added, coface = self.K.apex(face, slot), self.K.coface(face, slot)
            if self.K.find(twin, added):
                self.K.work += self.K.size(coface)
                others = (1 << self.K.size(coface)) - 1 - (1 << self.K.position(coface, added))
                if self.K.ball(coface, apex) == others:
                    return self.K.expand(coface, apex) > 0
        return 0

    def move_obstacles(self) -> int:
        """Where an obstacle's join with v or w is a facet, push that elsewhere by an expansion."""
        moved = 0
        for at in range(0, self.used, 3):
            if self.K.degree(self.common[at]) and self.K.degree(self.common[at + 1]):
                continue
            for side in range(2):
                facet = self.common[at + side]
                if self.selector.choose(facet, True):
                    moved += self.K.exchange(facet, self.selector.vertex, self.selector.ball)
                    break
        return moved

    def grow(self) -> int:
        self.common = grown(self.common, self.used, 2 * self.used)
        return 0
