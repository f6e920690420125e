"""Comparing complexes that are given as lists of faces, without listing their subsets."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, combinations

from certify.errors import Invalid, brief
from certify.faces import Face, Label, Namer, labeller, namer
from certify.limits import Budget

LabelledFaces = Iterable[Iterable[Label]]


def outside(faces: Iterable[Face], spanning: Collection[Face], max_work: int) -> Iterator[Face]:
    """Those of `faces` that lie in no face of `spanning`, in sorted order."""
    unlisted = set(faces).difference(spanning)
    vertices = set(chain.from_iterable(unlisted))
    star: dict[int, set[int]] = defaultdict(set)
    for number, face in enumerate(spanning if unlisted else ()):
        for v in vertices.intersection(face):
            star[v].add(number)
    budget = Budget("comparing lists of faces", max_work)
    for face in sorted(unlisted):
        around, *others = sorted((star[v] for v in face), key=len)
        for other in others:
            budget.spend(len(around))
            around = around & other
        if not around:
            yield face


def check_removed(
    removed: Collection[Face], source: Collection[Face], name: Namer, max_work: int
) -> None:
    absent = list(outside(removed, source, max_work))
    for face in sorted(set(removed).difference(absent)):
        raise Invalid(f"removed: {name(face)} is still in the source")
    sides = {side: face for face in absent for side in combinations(face, len(face) - 1) if side}
    for side in outside(sides, source, max_work):
        raise Invalid(f"removed: {name(sides[side])} has {name(side)}, which is not in the source")


def check_given(
    end: str,
    given: LabelledFaces,
    faces: Collection[Face],
    labels: tuple[Label, ...],
    max_work: int,
) -> None:
    """The user's complex must be the one that `faces` span, label for label."""

    def refusal(difference: str) -> Invalid:
        return Invalid(f"the certificate is about another {end}: {difference}")

    label, name = labeller(labels), namer(labels)
    number = {label(v): v for v in set(chain.from_iterable(faces))}
    try:
        given_faces = {tuple(sorted({number[v] for v in face})) for face in given} - {()}
    except KeyError as error:
        raise refusal(f"it lacks the vertex {brief(error.args[0])}") from None
    # The user's list may name every face, and its length is not the certificate's choice.
    for face in outside(given_faces, faces, max_work + 1000 * len(given_faces)):
        raise refusal(f"it lacks the face {name(face)}")
    for face in outside(faces, given_faces, max_work):
        raise refusal(f"it has the face {name(face)}, which the given {end} lacks")
