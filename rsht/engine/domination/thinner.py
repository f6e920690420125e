"""Dominations of edges and larger faces, found in the link of one vertex at a time.

The edge vw is dominated exactly when w is a dominated vertex of v's link. Removing one such edge
splits each facet that holds it in two. Removing all of them at v at once adds only the facets of
what is left of the link, and none if that is a cone, for then v goes too.
"""

import cython
import numpy as np

from rsht.core.arrays import integers, shorn

if not cython.compiled:
    from rsht.engine.domination.incidence import Incidence

WIDE = 6
"""A facet with fewer vertices has too few faces to be worth thinning."""

MOST_ENTRIES = 2**28
"""Facets are added only while the lists of incidences take less than a gigabyte."""

SET_UP = 2**11
"""The work of making a link's arrays, however short."""

GRADES = 8
UNLIMITED = 2**60


class Thinner:
    def __init__(self, K: "Incidence", wide: int) -> None:
        self.K, self.wide = K, wide
        self.place = integers(self.K.vertices)

    def thin(self, v: int, most_facets: int, depth: int, work: int) -> bool:
        """Remove v if dominations of its cofaces make it dominated. Failing that, remove just those
        cofaces if at most `most_facets` result. The complex must be settled.

        At depth 0 the cofaces are edges. Each further level thins the link in the same way, so that
        they have one more vertex, until about `work` is spent.
        """
        K = self.K
        if not self._in_a_wide_facet(v):
            return False
        link = self._link(v)
        apex = _apex(link)
        if apex < 0 and depth:
            inner = Thinner(link, self.wide - 1)
            for w in inner.breadth_first():
                if apex >= 0 or link.work > work:
                    break
                if inner.thin(w, most_facets - K.facets, depth - 1, work - link.work):
                    link.settle(UNLIMITED)
                    apex = _cone(link)
        K.work += link.work + link.used + SET_UP
        fits = K.facets + link.facets <= most_facets and K.used + link.used <= MOST_ENTRIES
        if apex < 0 and not (link.steps and fits):
            return False
        for a, *face in link.steps:
            K.steps.append((K.names[a], *[K.names[w] for w in sorted([v, *face])]))
        if apex >= 0:
            K.steps.append((K.names[link.names[apex]], K.names[v]))
            K.remove(v)
        else:
            K.detach(v)
            for facet in link.rest():
                K.add(tuple(sorted((v, *facet))))
        return True

    def breadth_first(self) -> list[int]:
        """The vertices that are left, in an order that keeps neighbours near each other."""
        K = self.K
        order, seen = integers(K.nodes), integers(K.nodes)
        count = done = 0
        for root in range(K.vertices):
            if K.degree[root] and not seen[root]:
                order[count], seen[root] = root, 1
                count += 1
            while done < count:
                x = order[done]
                done += 1
                for e in range(K.start[x], K.start[x] + K.length[x]):
                    y = K.entry[e]
                    if K.degree[y] and not seen[y]:
                        order[count], seen[y] = y, 1
                        count += 1
        return [order[e] for e in range(count) if order[e] < K.vertices]

    def _in_a_wide_facet(self, v: int) -> bool:
        K = self.K
        if K.degree[v]:
            for e in range(K.start[v], K.start[v] + K.length[v]):
                if K.degree[K.entry[e]] >= self.wide:
                    return True
        return False

    def _link(self, v: int) -> "Incidence":
        K = self.K
        K.tidy(v)
        lengths, used = integers(K.length[v]), 0
        for i in range(K.length[v]):
            lengths[i] = K.degree[K.entry[K.start[v] + i]] - 1
            used += lengths[i]
        flat, names = integers(used), integers(used)
        used = count = 0
        for i in range(K.length[v]):
            x = K.entry[K.start[v] + i]
            for e in range(K.start[x], K.start[x] + K.length[x]):
                w = K.entry[e]
                if w != v and K.degree[w]:
                    flat[used] = w
                    used += 1
                    if not self.place[w]:
                        self.place[w], names[count] = 1, w
                        count += 1
        names = np.sort(shorn(names, count)).data
        for i in range(count):
            self.place[names[i]] = i
        for e in range(used):
            flat[e] = self.place[flat[e]]
        for i in range(count):
            self.place[names[i]] = 0
        return Incidence(names, lengths, flat)


def _apex(link: "Incidence") -> int:
    """Remove dominated vertices until the link is a cone, and give its apex, or else -1.

    The vertex in most facets is nearest to being an apex. So that the steps are few, those go first
    that share the least part of their facets with it.
    """
    centre = 0
    for w in range(link.vertices):
        if link.degree[w] > link.degree[centre]:
            centre = w
    link.centre = centre
    graded = -1
    for force in range(GRADES + 2):
        if graded != link.facets:
            graded = link.facets
            _shield(link, centre)
        link.force = force
        link.wake_vertices()
        link.settle(UNLIMITED)
        apex = _cone(link)
        if apex >= 0:
            return apex
    link.centre = -1
    return -1


def _cone(link: "Incidence") -> int:
    for w in range(link.vertices):
        if link.degree[w] == link.facets:
            return w
    return -1


def _shield(link: "Incidence", centre: int) -> None:
    """Grade each vertex by the part of its facets that hold the centre, rounded up."""
    grades = GRADES
    for w in range(link.vertices):
        link.shield[w] = 0
    for i in range(link.start[centre], link.start[centre] + link.length[centre]):
        x = link.entry[i]
        if link.degree[x]:
            for e in range(link.start[x], link.start[x] + link.length[x]):
                link.shield[link.entry[e]] += grades
    for w in range(link.vertices):
        if link.degree[w]:
            link.shield[w] = (link.shield[w] + link.degree[w] - 1) // link.degree[w]
    link.shield[centre] = grades + 1
