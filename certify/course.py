"""The sizes of the complexes along a checked deformation. No verdict rests on them."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from certify.cliques import cliques, neighbours_of
from certify.ends import End
from certify.errors import LimitExceeded
from certify.faces import Face, entries, sizes, subsets, vertices_of
from certify.limits import MOST_FACES, Budget

# Each takes a few tenths of a second.
QUICK_WORK = 5_000_000  # for counting cliques
QUICK_SUBSETS = 2**25  # for counting what a list spans

FVector = tuple[int, ...]


class Course(NamedTuple):
    """The source shrinks to `first`, the steps lead to `last`, and the target shrinks to that."""

    source: End
    first: Sequence[Face]
    first_f_vector: FVector
    last: Sequence[Face]
    last_f_vector: FVector
    target: End


def ends_in_a_point(course: Course) -> bool:
    return course.last_f_vector == (1,) and not len(course.target.dominations)


def f_vector_of(
    end: End, remaining: FVector, max_faces: int | None
) -> FVector | Callable[[], FVector | None]:
    """Where dominations spared the replay from listing the faces, a function that counts them."""
    return partial(counted, end, max_faces) if len(end.dominations) else remaining


def counted(end: End, max_faces: int | None) -> FVector | None:
    max_faces = max(max_faces or 0, MOST_FACES)
    if not end.is_graph:
        from certify.counting import f_vector
        from certify.rows import Rows

        return f_vector(Rows.of(end.faces), max_faces)
    if len(end.faces) > QUICK_WORK // 20:
        return None
    try:
        return cliques(neighbours_of(end.faces), max_faces, Budget("counting", QUICK_WORK))[1]
    except LimitExceeded:
        return None


def dimension_of(end: End) -> int | None:
    """None for a flag complex with too many faces to tell."""
    if not end.is_graph:
        return max(sizes(end.faces)) - 1
    f_vector = counted(end, None)
    return None if f_vector is None else len(f_vector) - 1


def greatest_dimension(course: Course, greatest_added: int) -> int | None:
    """None if an end is a flag complex with too many faces to tell its dimension."""
    dimensions = [greatest_added, len(course.first_f_vector) - 1]
    for end in course.source, course.target:
        if len(end.dominations):
            if (dimension := dimension_of(end)) is None:
                return None
            dimensions.append(dimension)
    return max(dimensions)


def size_of(end: End, f_vector: Callable[[], FVector | None]) -> FVector | str:
    """The f-vector if that is quick to tell, and else what can be said without it."""
    is_quick = end.is_graph or not len(end.dominations) or subsets(end.faces) <= QUICK_SUBSETS
    if is_quick and (counts := f_vector()):
        return counts
    vertices, listed = len(vertices_of(end.faces)), len(end.faces)
    if end.is_graph:
        return (
            f"the flag complex of {vertices:,} vertices and {entries(end.faces) - listed:,} edges"
        )
    return f"{listed:,} facet{'s' * (listed != 1)} on {vertices:,} vertices"
