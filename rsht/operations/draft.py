"""A certificate in the making."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count, islice
from reprlib import repr as brief
from typing import Any

import msgpack

import certify
from certify.decode import Step
from rsht.constructions.operations import remove_facet
from rsht.core.arrays import Steps
from rsht.core.complex import Complex, Label
from rsht.core.errors import InputError, about
from rsht.core.faces import Face
from rsht.core.version import VERSION
from rsht.engine.steps import packed, renumbered
from rsht.groups.transport import carried
from rsht.operations.findings import Inquiry
from rsht.writers.certificate import packed_certificate

Removal = bool | Iterable[Label]
"""A facet to take out of the input first, or whether to take the first of the top dimension."""


@dataclass(frozen=True, kw_only=True)
class Draft:
    """A certificate whose steps so far lead from `source` to the complex to be searched."""

    labels: tuple[Label, ...]
    source: tuple[Face, ...]
    removed: tuple[Face, ...] = ()
    step_count: int = 0
    packed_steps: bytes = field(default=b"", repr=False)
    expansions: int = 0
    findings: Mapping[str, Any] = field(default_factory=dict)
    """An earlier certificate's optional claims about the complex to be searched."""

    facets: tuple[Face, ...]
    """The complex to be searched, on the vertices 0, 1, 2, ..."""

    numbers: tuple[int, ...] | None = None
    """The certificate's number for each of those vertices, if it is another."""

    @classmethod
    def of_complex(cls, complex: Complex, without: Removal = False) -> "Draft":
        facets = complex.numbered_facets
        if (removed := _chosen_facet(complex, without)) is None:
            return cls(labels=complex.labels, source=facets, facets=facets)
        rest = remove_facet(Complex(facets), removed)
        source: Any = rest.facets
        return cls(
            labels=complex.labels,
            source=source,
            removed=(removed,),
            facets=rest.numbered_facets,
            numbers=numbers_of(rest, complex.labels),
        )

    def numbering(self, paths: list[Steps], target: Sequence[Face]) -> list[int]:
        """The certificate's number for each vertex of a search, the added ones too."""
        bound = 1 + max([max(map(max, target)), *(int(path.max(initial=0)) for path in paths)])
        if self.numbers is None:
            return list(range(bound))
        taken = set(self.numbers)
        unused = (v for v in count(len(self.labels)) if v not in taken)
        return [*self.numbers, *islice(unused, max(0, bound - len(taken)))]

    def finished(
        self,
        paths: list[Steps],
        target: Sequence[Face],
        meta: dict[str, object],
        inquiry: Inquiry | None = None,
    ) -> bytes:
        """The certificate that goes on by `paths` to `target`, both in the search's numbers.

        Empties `paths` as it goes, since they can be large. `inquiry` looks for optional claims,
        unless those of an earlier certificate still serve.
        """
        numbers = self.numbering(paths, target)
        step_count, chunks = 0, []
        while paths:
            path = paths.pop(0)
            steps, more = packed(path if self.numbers is None else renumbered(path, numbers))
            step_count += steps
            chunks += more
        target = sorted(tuple(sorted(numbers[v] for v in facet)) for facet in target)
        homology = certify.homology(target)
        findings = {} if step_count else self.findings
        if action := self.findings.get("representation"):
            findings = {**findings, "representation": carried(action, _unpacked(chunks))}
        if inquiry and not findings:
            findings = inquiry.claims(target, homology)
        claims = {
            "labels": self.labels,
            "source": self.source,
            "removed": self.removed or None,
            "target": target,
            "homology": homology,
            **findings,
            "meta": {"program": f"rsht {VERSION}", **meta},
        }
        return packed_certificate(
            claims, self.step_count + step_count, [self.packed_steps, *chunks]
        )


def _chosen_facet(complex: Complex, choice: Any) -> Face | None:
    if not isinstance(choice, Iterable) and choice in (None, False, True):
        return max(complex.numbered_facets, key=len) if choice else None
    if isinstance(choice, str | bytes) or not isinstance(choice, Iterable):
        raise InputError(f"remove_facet is {brief(choice)}, not True, False or a list of vertices")
    if not (vertices := list(choice)):
        return None
    with about("remove_facet"):
        labels = Complex([vertices]).labels
        if labels not in complex.facets:
            raise InputError(f"{brief(list(labels))} is not a facet of the complex")
    return complex.numbered_facets[complex.facets.index(labels)]


def _unpacked(chunks: Iterable[bytes]) -> Iterator[Step]:
    for chunk in chunks:
        for step in msgpack.Unpacker(io.BytesIO(chunk), use_list=False):
            yield step[0], step[1], step[2:]


def numbers_of(part: Complex, labels: tuple[Label, ...]) -> tuple[int, ...] | None:
    """The vertices of a complex whose labels are a certificate's numbers, unless they are all."""
    numbers: Any = part.labels
    return None if numbers == tuple(range(len(labels))) else tuple(numbers)
