"""The replay kernel: the two moves of the format, on a table of all faces."""

from collections import Counter
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

from certify.decode import COLLAPSE, Step
from certify.errors import Invalid
from certify.faces import Face, Namer
from certify.limits import too_many_faces


class Outcome(NamedTuple):
    source_f_vector: tuple[int, ...]
    last_f_vector: tuple[int, ...]
    last_facets: set[Face]


def replay(source: Iterable[Face], steps: Iterable[Step], name: Namer, max_faces: int) -> Outcome:
    complex_ = Complex(source, name, max_faces)
    source_f_vector = complex_.f_vector()
    for number, (kind, apex, face) in enumerate(steps, 1):
        complex_.step(number, kind, apex, face)
    return Outcome(source_f_vector, complex_.f_vector(), complex_.facets())


class Complex:
    """`degree` maps each face to the number of faces that contain it and one vertex more.

    The empty face is kept too, so that a vertex has a boundary like any other face.
    """

    def __init__(self, faces: Iterable[Face], name: Namer, max_faces: int) -> None:
        self.degree: dict[Face, int] = {(): 0}
        self.name, self.max_faces = name, max_faces
        for face in faces:
            self._add_with_subsets(face)

    def step(self, number: int, kind: int, apex: int, face: Face) -> None:
        degree, name = self.degree, self.name
        coface = tuple(sorted((*face, apex)))
        if kind == COLLAPSE:
            if coface not in degree:
                raise self._refusal(
                    number, kind, face, coface, f"{name(coface)} is not in the complex"
                )
            # A face above `coface` would give `face` a second face one vertex larger.
            if degree[face] != 1:
                other = min(g for g in degree if g != coface and face in boundary(g))
                rule = f"{name(face)} is not free: it also lies in {name(other)}"
                raise self._refusal(number, kind, face, coface, rule)
            self._remove(coface)
            self._remove(face)
        else:
            if face in degree:
                rule = f"{name(face)} is already in the complex"
                raise self._refusal(number, kind, face, coface, rule)
            for side in boundary(coface):
                if side not in degree and side != face:
                    rule = f"{name(side)} is not in the complex"
                    raise self._refusal(number, kind, face, coface, rule)
            self._add(face)
            self._add(coface)

    def facets(self) -> set[Face]:
        return {face for face, degree in self.degree.items() if degree == 0}

    def f_vector(self) -> tuple[int, ...]:
        count = Counter(map(len, self.degree))
        return tuple(count[size] for size in range(1, len(count)))

    def _add(self, face: Face) -> None:
        degree = self.degree
        if len(degree) > self.max_faces:
            raise too_many_faces("the complex", self.max_faces)
        degree[face] = 0
        for side in combinations(face, len(face) - 1):
            degree[side] += 1

    def _remove(self, face: Face) -> None:
        degree = self.degree
        del degree[face]
        for side in combinations(face, len(face) - 1):
            degree[side] -= 1

    def _add_with_subsets(self, face: Face) -> None:
        if face not in self.degree:
            for side in boundary(face):
                if side not in self.degree:
                    self._add_with_subsets(side)
            self._add(face)

    def _refusal(self, number: int, kind: int, face: Face, coface: Face, rule: str) -> Invalid:
        move = "collapse" if kind == COLLAPSE else "anticollapse"
        return Invalid(
            f"step {number}, the {move} of {self.name(face)} with {self.name(coface)}: {rule}"
        )


def boundary(face: Face) -> Iterable[Face]:
    return combinations(face, len(face) - 1) if face else ()
