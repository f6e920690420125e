"""Dominations in a flag complex, replayed on its graph.

The link of a face F is the flag complex of F's common neighbours. It is a cone with apex a if a is
one of them and is adjacent to all the others. Without the star of a vertex or an edge, the complex
is the flag complex of the graph without that vertex or edge.
"""

from collections.abc import Callable, Iterable, Sequence
from operator import le
from typing import Any, NamedTuple

import numpy as np

from certify.domination import Domination, refusal
from certify.faces import Face, Namer
from certify.limits import Budget
from certify.rows import Array, Rows

DENSE = 32  # Bits are the faster if a vertex is adjacent to one in so many of all.


class VertexSets(NamedTuple):
    """A way to hold sets of vertices. Both ways intersect by & and toggle by ^."""

    of: Callable[[Array], Any]
    one: Callable[[int], Any]
    members: Callable[[Any], Iterable[int]]
    within: Callable[[Any, Any], bool]
    cost: Callable[[Any], int]


def as_sets(bound: int) -> VertexSets:
    shared = np.arange(bound).astype(object)  # one Python integer for each vertex saves memory
    return VertexSets(lambda vs: set(shared[vs].tolist()), lambda v: {v}, list, le, len)


def as_bits(bound: int) -> VertexSets:
    def of(vertices: Array) -> int:
        flags = np.bincount(vertices, minlength=bound) > 0
        return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")

    def members(bits: int) -> Any:
        octets = np.frombuffer(bits.to_bytes(bound // 8 + 1, "little"), np.uint8)
        return np.flatnonzero(np.unpackbits(octets, bitorder="little")).tolist()

    return VertexSets(
        of, (1).__lshift__, members, lambda a, b: a & b == a, lambda _: 1 + bound // 256
    )


def dominate_graph(
    graph: Sequence[Face], dominations: Iterable[Domination], name: Namer, budget: Budget
) -> dict[int, set[int]]:
    """The neighbours of each vertex that is left."""
    rows = Rows.of(graph)
    bound = int(rows.flat.max()) + 1
    sets = (as_bits if bound * bound <= DENSE * len(rows.flat) else as_sets)(bound)
    near, one = _closed_neighbourhoods(rows, sets), sets.one
    for count, step in enumerate(dominations, 1):
        apex, u, v = step[0], step[1], step[-1]
        if len(step) > 3:
            raise refusal(count, step, name, "on a graph, the face must be a vertex or an edge")
        if u not in near or v not in near or not near[u] & one(v):
            raise refusal(count, step, name, "the face is not in the complex")
        budget.spend(min(sets.cost(near[u]), sets.cost(near[v])))
        # These hold the face itself, so an apex adjacent to all of them is a common neighbour.
        if apex not in near or not sets.within(near[u] & near[v], near[apex]):
            raise refusal(count, step, name, "the apex is not adjacent to the whole star")
        if u != v:
            near[u] ^= one(v)
            near[v] ^= one(u)
        else:
            for w in sets.members(near[u]):
                near[w] ^= one(u)
            del near[u]
    return {v: set(sets.members(around)) - {v} for v, around in near.items()}


def _closed_neighbourhoods(graph: Rows, sets: VertexSets) -> dict[int, Any]:
    """Each vertex with its neighbours."""
    starts = graph.starts()
    low, high = graph.flat[starts], graph.flat[starts + graph.lengths - 1]
    vertices = np.flatnonzero(np.bincount(graph.flat))
    tails, heads = (np.concatenate([*ends, vertices]) for ends in ((low, high), (high, low)))
    tails <<= 32
    tails |= heads
    del heads
    tails.sort()
    stars = np.split(tails, np.searchsorted(tails, vertices[1:] << 32))
    return {v: sets.of(star & 0xFFFFFFFF) for v, star in zip(vertices.tolist(), stars, strict=True)}
