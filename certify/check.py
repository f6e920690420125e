"""Checking a whole certificate: every claim in it, in turn."""

import io
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, zip_longest
from typing import BinaryIO, Literal, get_args

from certify import decode, kernel
from certify.chains import Group, homology
from certify.claims import Claims
from certify.comparing import check_removed, outside
from certify.course import Course, ends_in_a_point, f_vector_of, greatest_dimension
from certify.decode import Batch
from certify.derivation import check_derivation
from certify.ends import End, listed, remainder
from certify.errors import Invalid, LimitExceeded, brief
from certify.faces import Face, Namer, in_arrays, namer, subsets
from certify.given import Given, check_given
from certify.limits import DEFAULT_LIMITS, Limits
from certify.naming import Checked, Knowledge, knowledge
from certify.report import Report
from certify.representation import check_representation
from certify.spheres import check_spheres

Replay = Literal["auto", "kernel", "bulk"]

CROSS_CHECK_FACES = 400_000
KERNEL_SIZE = 100_000
NOT_BINARY = "a certificate is a path, bytes, or a file opened with mode 'rb'"


def verify(
    file: str | os.PathLike[str] | bytes | BinaryIO,
    *,
    input: Given | None = None,
    target: Given | None = None,
    replay: Replay = "auto",
    cross_check: bool | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Report:
    """Return what the certificate proves, or raise Invalid or LimitExceeded.

    `file` is a path, the bytes, or a binary stream. `input` must span the source together with the
    removed facets, and `target` the target, both under the user's labels. `cross_check` computes
    the source's homology as well; by default that is done up to 400,000 faces.
    """
    if replay not in get_args(Replay):
        raise ValueError(f"replay is {replay!r}, not one of {get_args(Replay)}")
    if isinstance(file, bytes | bytearray | memoryview):
        file = io.BytesIO(file)
    if not isinstance(file, str | os.PathLike):
        if not hasattr(file, "read") or isinstance(file.read(0), str):
            raise TypeError(NOT_BINARY)
        return _verify(file, input, target, replay, cross_check, limits)
    with open(file, "rb") as stream:
        try:
            return _verify(stream, input, target, replay, cross_check, limits)
        except (Invalid, LimitExceeded) as error:
            raise type(error)(f"{os.fspath(file)}: {error}") from None


def _verify(
    stream: BinaryIO,
    input: Given | None,
    target: Given | None,
    replay: Replay,
    cross_check: bool | None,
    limits: Limits,
) -> Report:
    claims, batches = decode.read_batches(stream, limits)
    name, source = namer(claims.labels), claims.source
    max_faces, max_work = limits.faces(claims.file_size), limits.work(claims.file_size)
    check_removed(claims.removed, source.faces, name, max_work)
    matched = []
    for side, given in ("input", input), ("target", target):
        if given is not None:
            end = _input(claims) if side == "input" else claims.target
            check_given(side, given, end, claims.labels, max_faces, max_work)
            matched.append(side)

    first = remainder(source, name, max_faces, max_work, plain=replay == "kernel")
    outcome = _replay(first, claims, batches, replay, max_faces, name)
    last = remainder(claims.target, name, max_faces, max_work, plain=replay == "kernel")
    for face in outside(last, outcome.last_facets, max_work):
        raise Invalid(f"the target has {name(face)}, which is not there after the last step")
    for face in outside(outcome.last_facets, last, max_work):
        raise Invalid(f"the last step leaves {name(face)}, which is not in the target")

    _check_homology("target", outcome.last_facets, claims, max_work)
    homology_checked = ["target"]
    is_small = source.is_listed and sum(outcome.source_f_vector) <= CROSS_CHECK_FACES
    if cross_check or (cross_check is None and is_small):
        try:
            _check_homology("source", listed(source, max_faces, max_work), claims, max_work)
            homology_checked.insert(0, "source")
        except LimitExceeded:
            # The steps have proved it already, so a cross-check nobody asked for may give up.
            if cross_check:
                raise
    known = _check_optional_claims(claims, outcome.last_facets, name, max_work)
    return _report(claims, first, outcome, known, limits, homology_checked, matched)


def _input(claims: Claims) -> End:
    """The source with the removed facets."""
    faces = claims.source.faces
    if in_arrays(faces):
        return claims.source._replace(faces=faces.joined([faces, faces.of(claims.removed)]))
    return claims.source._replace(faces=(*faces, *claims.removed))


def _replay(
    first: Sequence[Face],
    claims: Claims,
    batches: Iterator[Batch],
    replay: Replay,
    max_faces: int,
    name: Namer,
) -> kernel.Outcome:
    size = (claims.steps if claims.version == 1 else claims.file_size) + subsets(first)
    if replay == "bulk" or (replay == "auto" and size > KERNEL_SIZE):
        from certify import bulk

        return bulk.replay(first, batches, name, max_faces)
    steps = chain.from_iterable(decode.checked_steps(batch, max_faces) for batch in batches)
    return kernel.replay(first, steps, name, max_faces)


def _report(
    claims: Claims,
    first: Sequence[Face],
    outcome: kernel.Outcome,
    known: Knowledge,
    limits: Limits,
    homology_checked: list[str],
    matched: list[str],
) -> Report:
    source, target, last = claims.source, claims.target, tuple(sorted(outcome.last_facets))
    course = Course(source, first, outcome.source_f_vector, last, outcome.last_f_vector, target)
    return Report(
        labels=claims.labels,
        source=partial(tuple, source.faces),
        removed=tuple(sorted(set(claims.removed))),
        target=last if target.is_listed else partial(tuple, target.faces),
        source_f_vector=f_vector_of(source, outcome.source_f_vector, limits.max_faces),
        target_f_vector=f_vector_of(target, outcome.last_f_vector, limits.max_faces),
        homology=claims.homology,
        homology_checked=tuple(homology_checked),
        steps=outcome.steps,
        representation_degree=claims.representation.degree if claims.representation else None,
        matched=tuple(matched),
        meta=claims.meta,
        homotopy_type=known.type,
        simply_connected=known.simply_connected,
        greatest_dimension=partial(greatest_dimension, course, outcome.greatest_added),
        collapsible=ends_in_a_point(course) and not outcome.greatest_added,
        dominations=len(source.dominations) + len(target.dominations),
        _course=course,
    )


def _check_optional_claims(
    claims: Claims, target: set[Face], name: Namer, max_work: int
) -> Knowledge:
    if claims.representation is not None:
        check_representation(claims.representation, target, name, max_work)
    if claims.derivation is not None:
        check_derivation(claims.derivation, target, name, max_work)
    if claims.spheres is not None:
        check_spheres(claims.spheres, target, name, max_work)
    made = claims.representation, claims.derivation, claims.spheres
    checked = Checked(*(claim is not None for claim in made))
    known = knowledge(target, claims.homology, checked, max_work)
    if known.type and len(claims.target.dominations):
        because = known.type.because.replace("the target", "what the target shrinks to")
        return known._replace(type=replace(known.type, because=because))
    return known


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
