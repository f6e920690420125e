"""A certificate that has been checked, opened for display and export."""

import io
from collections.abc import Iterable, Iterator

import certify
from certify import decode
from certify.faces import labeller
from certify.limits import DEFAULT_LIMITS
from rsht.core.complex import Complex, Point, barycentre
from rsht.core.faces import Face


class CheckedCertificate:
    """There is none without a valid certificate, so nothing shown from one is unchecked."""

    def __init__(
        self, data: bytes, *, input: Complex | None = None, limits: certify.Limits = DEFAULT_LIMITS
    ) -> None:
        self.report = certify.verify(
            io.BytesIO(data), input=input.facets if input else None, limits=limits
        )
        self.label = labeller(self.report.labels)
        self._data, self._input, self._limits = data, input, limits

    def steps(self) -> Iterator[decode.Step]:
        return decode.read(io.BytesIO(self._data), self._limits)[1]

    def positions(self) -> dict[int, Point] | None:
        """The input's coordinates by vertex number, if it has any.

        A vertex added on the way lies at the mean of the vertices to which its expansion joins it.
        """
        given = self._input and self._input.coordinates
        if not given:
            return None
        points = {v: given[name] for v, name in enumerate(self.report.labels) if name in given}
        fixed, newest, around = set(points), -1, list[Point]()
        for kind, apex, face in self.steps():
            if kind == decode.COLLAPSE:
                newest = -1
            elif len(face) == 1 and face[0] not in fixed:
                newest, around = face[0], [points[apex]]
                points[newest] = points[apex]
            elif len(face) == 2 and newest in face:
                around.append(points[sum(face) - newest])
                points[newest] = barycentre(around)
        return points


def labelled(report: certify.Report, faces: Iterable[Face]) -> Complex:
    """The report's source or target, under the user's labels."""
    label = labeller(report.labels)
    return Complex([label(v) for v in face] for face in faces)
