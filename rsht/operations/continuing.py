"""Going on from where a certificate ends."""

import io
from collections.abc import Iterable
from itertools import groupby

import msgpack

import certify
from certify import decode
from rsht.core.complex import Complex
from rsht.core.faces import Face
from rsht.operations.draft import Draft, numbers_of


def continued(certificate: bytes, limits: certify.Limits, format_version: int) -> Draft:
    """Raises certify.Invalid unless the certificate is valid. Nothing is taken from `meta`."""
    report = certify.verify(certificate, limits=limits)
    claims, steps = decode.read(io.BytesIO(certificate), limits)
    unpacker = msgpack.Unpacker(io.BytesIO(certificate), max_buffer_size=0)
    for _ in range(2 * unpacker.read_map_header() - 1):
        unpacker.skip()
    findings: dict[str, object] = {"representation": claims.representation}
    if format_version > 1:
        findings |= {"derivation": claims.derivation, "spheres": claims.spheres}
    target = Complex(report.target)
    return Draft(
        labels=report.labels,
        source=report.source,
        removed=report.removed,
        step_count=unpacker.read_array_header(),
        packed_steps=certificate[unpacker.tell() :],
        expansions=count_expansions(steps),
        findings={key: claim for key, claim in findings.items() if claim is not None},
        facets=target.numbered_facets,
        numbers=numbers_of(target, report.labels),
    )


def count_expansions(steps: Iterable[decode.Step]) -> int:
    """One expansion adds, with one apex, all the faces between a least one and a greatest one."""
    count = 0
    for (kind, _), run in groupby(steps, lambda step: step[:2]):
        faces = [face for _, _, face in run] if kind == decode.ANTICOLLAPSE else []
        while faces:
            del faces[-_last_interval(faces) :]
            count += 1
    return count


def _last_interval(faces: list[Face]) -> int:
    greatest, missing, longest = set(faces[-1]), set[int](), 1
    for length, face in enumerate(reversed(faces), 1):
        if not greatest.issuperset(face):
            break
        missing |= greatest.difference(face)
        if length == 1 << len(missing):
            longest = length
    return longest
