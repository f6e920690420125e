"""The checker, for Python callers who hold complexes."""

import io
from typing import Any, BinaryIO

import certify
from certify.check import NOT_BINARY, Replay
from certify.limits import DEFAULT_LIMITS
from rsht.core.checked import for_checker
from rsht.core.complex import Complex, Facets
from rsht.core.errors import InputError
from rsht.core.files import StrPath
from rsht.operations.reading import build
from rsht.operations.result import Result


def verify(
    certificate: StrPath | bytes | BinaryIO | Result,
    *,
    input: Complex | Facets | None = None,
    target: Complex | Facets | None = None,
    replay: Replay = "auto",
    cross_check: bool | None = None,
    limits: certify.Limits = DEFAULT_LIMITS,
    **building: Any,
) -> certify.Report:
    """Check a certificate (a path, bytes, a binary stream or a Result), and say what it proves.

    `input` must be the source together with the removed facets, and `target` the target. The
    options of `build` apply to both.
    `cross_check` computes the source's homology too; by default only for a small source.
    Raises `certify.Invalid`, or `certify.LimitExceeded` if the check would pass `limits`.
    """
    if isinstance(certificate, io.TextIOBase):
        raise InputError(NOT_BINARY)
    if building and input is None and target is None:
        raise TypeError(f"{', '.join(building)} needs an input or a target to apply to")
    ends = [None if K is None else for_checker(build(K, **building)) for K in (input, target)]
    return certify.verify(
        certificate.certificate if isinstance(certificate, Result) else certificate,
        input=ends[0],
        target=ends[1],
        replay=replay,
        cross_check=cross_check,
        limits=limits,
    )
