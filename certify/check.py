"""Checking a whole certificate: every claim in it, in turn."""

import os
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, combinations, zip_longest
from typing import BinaryIO, Literal, get_args

from certify import decode, kernel
from certify.chains import Group, homology
from certify.decode import Batch, Claims
from certify.errors import Invalid, LimitExceeded, brief
from certify.faces import Face, Label, Namer, labeller, namer, outside
from certify.limits import DEFAULT_LIMITS, Limits
from certify.report import Report
from certify.representation import check_representation

Replay = Literal["auto", "kernel", "bulk"]
LabelledFaces = Iterable[Iterable[Label]]

CROSS_CHECK_FACES = 400_000
KERNEL_SIZE = 100_000


def verify(
    file: str | os.PathLike[str] | BinaryIO,
    *,
    input: LabelledFaces | None = None,
    target: LabelledFaces | None = None,
    replay: Replay = "auto",
    cross_check: bool | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Report:
    """Return what the certificate proves, or raise Invalid or LimitExceeded.

    `input` must span the source together with the removed facets, and `target` the target, both
    under the user's labels. `cross_check` computes the source's homology as well; by default
    that is done up to 400,000 faces.
    """
    if replay not in get_args(Replay):
        raise ValueError(f"replay is {replay!r}, not one of {get_args(Replay)}")
    if not isinstance(file, str | os.PathLike):
        return _verify(file, input, target, replay, cross_check, limits)
    with open(file, "rb") as stream:
        try:
            return _verify(stream, input, target, replay, cross_check, limits)
        except (Invalid, LimitExceeded) as error:
            raise type(error)(f"{os.fspath(file)}: {error}") from None


def _verify(
    stream: BinaryIO,
    input: LabelledFaces | None,
    target: LabelledFaces | None,
    replay: Replay,
    cross_check: bool | None,
    limits: Limits,
) -> Report:
    claims, batches = decode.read_batches(stream, limits)
    name = namer(claims.labels)
    _check_removed(claims, name)
    matched = []
    for end, given, faces in [
        ("input", input, claims.source + claims.removed),
        ("target", target, claims.target),
    ]:
        if given is not None:
            _check_given(end, given, faces, claims.labels)
            matched.append(end)

    outcome = _replay(claims, batches, replay, limits.faces(claims.file_size), name)
    for face in outside(claims.target, outcome.last_facets):
        raise Invalid(f"the target has {name(face)}, which is not there after the last step")
    for face in outside(outcome.last_facets, claims.target):
        raise Invalid(f"the last step leaves {name(face)}, which is not in the target")

    max_work = limits.work(claims.file_size)
    _check_homology("target", outcome.last_facets, claims, max_work)
    homology_checked = ["target"]
    if cross_check or (cross_check is None and sum(outcome.source_f_vector) <= CROSS_CHECK_FACES):
        try:
            _check_homology("source", claims.source, claims, max_work)
            homology_checked.insert(0, "source")
        except LimitExceeded:
            # The steps have proved it already, so a cross-check nobody asked for may give up.
            if cross_check:
                raise
    if claims.representation:
        check_representation(claims.representation, outcome.last_facets, name)
    return Report(
        labels=claims.labels,
        source=claims.source,
        removed=tuple(sorted(set(claims.removed))),
        target=tuple(sorted(outcome.last_facets)),
        source_f_vector=outcome.source_f_vector,
        target_f_vector=outcome.last_f_vector,
        homology=claims.homology,
        homology_checked=tuple(homology_checked),
        steps=claims.steps,
        representation_degree=claims.representation.degree if claims.representation else None,
        matched=tuple(matched),
        meta=claims.meta,
    )


def _replay(
    claims: Claims, batches: Iterator[Batch], replay: Replay, max_faces: int, name: Namer
) -> kernel.Outcome:
    size = claims.steps + sum(2 ** len(face) for face in claims.source)
    if replay == "bulk" or (replay == "auto" and size > KERNEL_SIZE):
        from certify import bulk

        return bulk.replay(claims, batches, name, max_faces)
    steps = chain.from_iterable(decode.checked_steps(batch, max_faces) for batch in batches)
    return kernel.replay(claims.source, steps, name, max_faces)


def _check_removed(claims: Claims, name: Namer) -> None:
    absent = outside(claims.removed, claims.source)
    for face in sorted(set(claims.removed).difference(absent)):
        raise Invalid(f"removed: {name(face)} is still in the source")
    sides = {side: face for face in absent for side in combinations(face, len(face) - 1) if side}
    for side in outside(sides, claims.source):
        raise Invalid(f"removed: {name(sides[side])} has {name(side)}, which is not in the source")


def _check_given(
    end: str, given: LabelledFaces, faces: Collection[Face], labels: tuple[Label, ...]
) -> None:
    def refusal(difference: str) -> Invalid:
        return Invalid(f"the certificate is about another {end}: {difference}")

    label, name = labeller(labels), namer(labels)
    number = {label(v): v for v in set(chain.from_iterable(faces))}
    try:
        given_faces = {tuple(sorted({number[v] for v in face})) for face in given} - {()}
    except KeyError as error:
        raise refusal(f"it lacks the vertex {error.args[0]!r}") from None
    for face in outside(given_faces, faces):
        raise refusal(f"it lacks the face {name(face)}")
    for face in outside(faces, given_faces):
        raise refusal(f"it has the face {name(face)}, which the given {end} lacks")


def _check_homology(end: str, faces: Iterable[Face], claims: Claims, max_work: int) -> None:
    found = homology(faces, max_work=max_work)
    for degree, (group, claimed) in enumerate(zip_longest(found, claims.homology)):
        if group != claimed:
            raise Invalid(
                f"homology: in degree {degree} the {end} has {_entry(group)}, "
                f"but the certificate has {_entry(claimed)}"
            )


def _entry(group: Group | None) -> str:
    if group is None:
        return "no entry"
    betti, torsion = group
    return brief([betti, [order if order < 2**64 else "2^64 or more" for order in torsion]])
