"""Checking a whole certificate: every claim in it, in turn."""

import io
import os
from collections.abc import Iterable, Iterator
from itertools import chain, zip_longest
from typing import BinaryIO, Literal, get_args

from certify import decode, kernel
from certify.chains import Group, homology
from certify.claims import Claims
from certify.comparing import LabelledFaces, check_given, check_removed, outside
from certify.decode import Batch
from certify.derivation import check_derivation
from certify.errors import Invalid, LimitExceeded, brief
from certify.faces import Face, Namer, namer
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
    input: LabelledFaces | None = None,
    target: LabelledFaces | None = None,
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
    input: LabelledFaces | None,
    target: LabelledFaces | None,
    replay: Replay,
    cross_check: bool | None,
    limits: Limits,
) -> Report:
    claims, batches = decode.read_batches(stream, limits)
    name, max_work = namer(claims.labels), limits.work(claims.file_size)
    check_removed(claims.removed, claims.source, name, max_work)
    matched = []
    for end, given, faces in [
        ("input", input, claims.source + claims.removed),
        ("target", target, claims.target),
    ]:
        if given is not None:
            check_given(end, given, faces, claims.labels, max_work)
            matched.append(end)

    outcome = _replay(claims, batches, replay, limits.faces(claims.file_size), name)
    for face in outside(claims.target, outcome.last_facets, max_work):
        raise Invalid(f"the target has {name(face)}, which is not there after the last step")
    for face in outside(outcome.last_facets, claims.target, max_work):
        raise Invalid(f"the last step leaves {name(face)}, which is not in the target")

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
    known = _check_optional_claims(claims, outcome.last_facets, name, max_work)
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
        homotopy_type=known.type,
        simply_connected=known.simply_connected,
        greatest_dimension=max(len(outcome.source_f_vector) - 1, outcome.greatest_added),
        collapsible=outcome.last_f_vector == (1,) and not outcome.greatest_added,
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
    return knowledge(target, claims.homology, checked, max_work)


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
