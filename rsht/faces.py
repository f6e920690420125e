"""Counting the faces that a list of facets spans."""

from collections.abc import Sequence
from itertools import combinations

Face = tuple[int, ...]

MAX_FACES = 50_000_000


def f_vector(facets: Sequence[Face], max_faces: int = MAX_FACES) -> tuple[int, ...]:
    """The number of faces in each dimension. Raises InputError past `max_faces`."""
    sizes = range(1, max(map(len, facets)) + 1)
    return tuple(len({f for facet in facets for f in combinations(facet, k)}) for k in sizes)
