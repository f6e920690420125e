"""The checker, for Python callers who hold complexes."""

import io
from collections.abc import Callable, Iterable
from typing import BinaryIO

import certify
from certify.check import Replay
from certify.faces import labeller
from certify.limits import DEFAULT_LIMITS
from rsht.core.complex import Complex, Label
from rsht.core.faces import Face
from rsht.core.files import StrPath

Facets = Iterable[Iterable[Label]]


def verify(
    certificate: StrPath | bytes | BinaryIO,
    *,
    input: Complex | Facets | None = None,
    target: Complex | Facets | None = None,
    replay: Replay = "auto",
    cross_check: bool | None = None,
    limits: certify.Limits = DEFAULT_LIMITS,
) -> certify.Report:
    """Check a certificate, given as a path, bytes or a binary stream, and say what it proves.

    `input` must be the source together with the removed facets, and `target` the target.
    `cross_check` computes the source's homology too; by default only for a small source.
    Raises `certify.Invalid`, or `certify.LimitExceeded` if the check would pass `limits`.
    """
    if isinstance(certificate, bytes | bytearray | memoryview):
        certificate = io.BytesIO(certificate)
    return certify.verify(
        certificate,
        input=_facets(input),
        target=_facets(target),
        replay=replay,
        cross_check=cross_check,
        limits=limits,
    )


def vertex_label(report: certify.Report) -> Callable[[int], Label]:
    """The label of each vertex number. Added vertices get labels that no other vertex has."""
    return labeller(report.labels)


def source_complex(report: certify.Report) -> Complex:
    """The source, without the removed facets, under the user's labels."""
    return _labelled(report, report.source)


def target_complex(report: certify.Report) -> Complex:
    return _labelled(report, report.target)


def _labelled(report: certify.Report, faces: Iterable[Face]) -> Complex:
    label = vertex_label(report)
    return Complex([label(v) for v in face] for face in faces)


def _facets(given: Complex | Facets | None) -> Facets | None:
    if given is None:
        return None
    return (given if isinstance(given, Complex) else Complex(given)).facets
