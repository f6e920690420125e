"""What a search gives back."""

import io
import logging
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import certify
from certify.chains import Homology
from rsht.core.complex import Complex, Label
from rsht.core.files import StrPath, atomic_write
from rsht.operations.verification import source_complex, target_complex


@dataclass(frozen=True, kw_only=True)
class Result:
    """A certificate that the checker has accepted, and what it proves."""

    certificate: bytes = field(repr=False)
    report: certify.Report = field(repr=False)
    """The checker's own account."""
    expansions: int
    """The pure elementary expansions that its anticollapses make up."""

    @cached_property
    def source(self) -> Complex:
        """The input, less any removed facet."""
        return source_complex(self.report)

    @cached_property
    def target(self) -> Complex:
        """The complex reached, under the input's labels and new ones for added vertices."""
        return target_complex(self.report)

    @property
    def homology(self) -> Homology:
        return self.report.homology

    @property
    def verdict(self) -> str:
        """ "contractible", "not contractible" or "undecided"."""
        return self.report.verdict

    @property
    def reason(self) -> str:
        return self.report.reason

    def save(self, path: StrPath) -> None:
        with atomic_write(path) as stream:
            stream.write(self.certificate)

    def summary(self) -> str:
        lines = self.report.summary().split("\n")
        return "\n".join(
            f"{line}, with {self.expansions:,} expansion{'s' * (self.expansions != 1)}"
            if line.startswith("steps:")
            else line
            for line in lines
        )

    def as_dict(self) -> dict[str, Any]:
        """Plain data for JSON."""
        return {**self.report.as_dict(), "expansions": self.expansions}

    def __repr__(self) -> str:
        ends = f"{self.report.source_f_vector} to {self.report.target_f_vector}"
        return f"<Result: f = {ends}; {self.verdict}: {self.reason}>"

    def _repr_html_(self) -> str:
        from html import escape

        return f"<pre>{escape(self.summary())}</pre>{self.target._repr_html_()}"


def checked(
    certificate: bytes,
    expansions: int,
    max_faces: int,
    input: Complex | None = None,
    target: Complex | None = None,
    cross_check: bool | None = None,
) -> Result:
    """The only way to a Result: through the checker."""

    def verify(limits: certify.Limits) -> certify.Report:
        try:
            return certify.verify(
                io.BytesIO(certificate),
                input=_labelled(input),
                target=_labelled(target),
                cross_check=cross_check,
                limits=limits,
            )
        except certify.Invalid as error:
            message = f"a bug in rsht: its own certificate is invalid: {error}"
            raise certify.Invalid(message) from error

    try:
        report = verify(certify.Limits())
    except certify.LimitExceeded as error:
        # Those limits guard against hostile files. This input has passed the user's own.
        report = verify(certify.Limits(max_faces=4 * max_faces + 2**20, max_work=2**62))
        logging.getLogger("rsht").warning("note: verify will say of this certificate: %s", error)
    return Result(certificate=certificate, report=report, expansions=expansions)


def _labelled(complex: Complex | None) -> Iterator[Iterator[Label]] | None:
    """The facets, without the copy that `Complex.facets` would keep."""
    if complex is None:
        return None
    return (map(complex.labels.__getitem__, facet) for facet in complex.numbered_facets)
