"""A finite simplicial complex as a value: what readers give and searches take."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from operator import index

from rsht.errors import InputError
from rsht.faces import Face, f_vector

Label = int | str


class Complex:
    """The given faces and all their non-empty subsets. Vertices are integers or strings.

    >>> Complex([[1, 2, 3], [2, 3], [3, 4]]).facets
    ((1, 2, 3), (3, 4))
    """

    labels: tuple[Label, ...]
    """The vertices in order: integers, then strings."""

    numbered_facets: tuple[Face, ...]
    """The sorted facets, each vertex given by its index in `labels`."""

    def __init__(self, faces: Iterable[Iterable[Label]]) -> None:
        given = [tuple(v if isinstance(v, str) else index(v) for v in face) for face in faces]
        if not given:
            raise InputError("the complex has no faces")
        for position, face in enumerate(given, 1):
            if not face or len(set(face)) < len(face):
                raise InputError(f"face {position} is empty or has a vertex twice: {list(face)}")
        vertices = {v for face in given for v in face}
        self.labels = tuple(sorted(vertices, key=lambda v: (isinstance(v, str), v)))
        number = {label: i for i, label in enumerate(self.labels)}.__getitem__
        self.numbered_facets = _maximal({tuple(sorted(map(number, face))) for face in given})

    @cached_property
    def facets(self) -> tuple[tuple[Label, ...], ...]:
        """The maximal faces, sorted."""
        return tuple(tuple(self.labels[v] for v in facet) for facet in self.numbered_facets)

    @cached_property
    def dimension(self) -> int:
        return max(map(len, self.numbered_facets)) - 1

    @cached_property
    def f_vector(self) -> tuple[int, ...]:
        """The number of faces in each dimension."""
        return f_vector(self.numbered_facets)

    @cached_property
    def homology(self) -> tuple[tuple[int, tuple[int, ...]], ...]:
        """Unreduced integer homology: (Betti number, torsion) up to the last non-trivial group."""
        from certify import homology

        return homology(self.numbered_facets)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Complex):
            return NotImplemented
        return (self.labels, self.numbered_facets) == (other.labels, other.numbered_facets)

    def __hash__(self) -> int:
        return hash((self.labels, self.numbered_facets))


def _maximal(faces: set[Face]) -> tuple[Face, ...]:
    if len(set(map(len, faces))) == 1:
        return tuple(sorted(faces))
    facets: list[Face] = []
    facets_at: dict[int, set[int]] = defaultdict(set)
    for face in sorted(faces, key=len, reverse=True):
        if not set.intersection(*sorted((facets_at[v] for v in face), key=len)):
            for v in face:
                facets_at[v].add(len(facets))
            facets.append(face)
    return tuple(sorted(facets))
