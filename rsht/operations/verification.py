"""The checker, for Python callers who hold complexes."""

import io
from typing import BinaryIO

import certify
from certify.check import NOT_BINARY, Replay
from certify.limits import DEFAULT_LIMITS
from rsht.core.checked import for_checker
from rsht.core.complex import Complex, Facets, as_complex
from rsht.core.errors import InputError
from rsht.core.files import StrPath
from rsht.operations.result import Result


def verify(
    certificate: StrPath | bytes | BinaryIO | Result,
    *,
    input: Complex | Facets | None = None,
    target: Complex | Facets | None = None,
    replay: Replay = "auto",
    cross_check: bool | None = None,
    limits: certify.Limits = DEFAULT_LIMITS,
) -> certify.Report:
    """Check a certificate (a path, bytes, a binary stream or a Result), and say what it proves.

    `input` must be the source together with the removed facets, and `target` the target.
    `cross_check` computes the source's homology too; by default only for a small source.
    Raises `certify.Invalid`, or `certify.LimitExceeded` if the check would pass `limits`.
    """
    if isinstance(certificate, io.TextIOBase):
        raise InputError(NOT_BINARY)
    return certify.verify(
        certificate.certificate if isinstance(certificate, Result) else certificate,
        input=None if input is None else for_checker(as_complex(input)),
        target=None if target is None else for_checker(as_complex(target)),
        replay=replay,
        cross_check=cross_check,
        limits=limits,
    )
