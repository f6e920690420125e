"""A certificate's steps, for Python callers."""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from certify import Limits, Report, decode
from certify.faces import labeller
from rsht.core.vertices import Label


class Step(NamedTuple):
    kind: str
    """ "collapse" removes the two faces, and "anticollapse" adds them."""
    face: tuple[Label, ...]
    coface: tuple[Label, ...]


@dataclass(frozen=True)
class Steps:
    """They are decoded as they are taken, since there can be many millions."""

    certificate: bytes = field(repr=False)
    report: Report

    def __len__(self) -> int:
        return self.report.steps

    def __iter__(self) -> Iterator[Step]:
        label = labeller(self.report.labels)
        _, steps = decode.read(io.BytesIO(self.certificate), Limits(max_faces=2**62))
        for kind, apex, face in steps:
            yield Step(
                "collapse" if kind == decode.COLLAPSE else "anticollapse",
                tuple(map(label, face)),
                tuple(map(label, sorted((*face, apex)))),
            )
