"""Writing certificates (docs/format.md), and picking up where an earlier one ends."""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import count, islice
from typing import Any

import msgpack

import certify
from rsht import __version__
from rsht.constructions.operations import remove_facet
from rsht.core.arrays import Steps
from rsht.core.complex import Complex, Label
from rsht.core.errors import InputError
from rsht.core.faces import Face
from rsht.engine.steps import packed, renumbered


@dataclass(frozen=True, kw_only=True)
class Draft:
    """A certificate whose steps so far lead from `source` to the complex to be searched."""

    labels: tuple[Label, ...]
    source: tuple[Face, ...]
    removed: tuple[Face, ...] = ()
    step_count: int = 0
    packed_steps: bytes = field(default=b"", repr=False)
    expansions: int = 0

    facets: tuple[Face, ...]
    """The complex to be searched, on the vertices 0, 1, 2, ..."""

    numbers: tuple[int, ...] | None = None
    """The certificate's number for each of those vertices, if it is another."""

    @classmethod
    def of_complex(cls, complex: Complex, without_facet: bool = False) -> "Draft":
        facets = complex.numbered_facets
        if not without_facet:
            return cls(labels=complex.labels, source=facets, facets=facets)
        removed = max(facets, key=len)
        rest = remove_facet(Complex(facets), removed)
        source: Any = rest.facets
        return cls(
            labels=complex.labels,
            source=source,
            removed=(removed,),
            facets=rest.numbered_facets,
            numbers=numbers_of(rest, complex.labels),
        )

    @classmethod
    def of_certificate(cls, certificate: bytes, limits: certify.Limits) -> "Draft":
        """Raises certify.Invalid unless the certificate is valid."""
        report = certify.verify(io.BytesIO(certificate), limits=limits)
        unpacker = msgpack.Unpacker(io.BytesIO(certificate), max_buffer_size=0)
        for _ in range(2 * unpacker.read_map_header() - 1):
            unpacker.skip()
        step_count = unpacker.read_array_header()
        target = Complex(report.target)
        expansions = report.meta.get("expansions")
        return cls(
            labels=report.labels,
            source=report.source,
            removed=report.removed,
            step_count=step_count,
            packed_steps=certificate[unpacker.tell() :],
            expansions=expansions if type(expansions) is int and 0 <= expansions < 2**62 else 0,
            facets=target.numbered_facets,
            numbers=numbers_of(target, report.labels),
        )

    def numbering(self, paths: list[Steps], target: Sequence[Face]) -> list[int]:
        """The certificate's number for each vertex of a search, the added ones too."""
        bound = 1 + max(max(map(max, target)), *(int(path.max(initial=0)) for path in paths))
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
        represent: Callable[[Sequence[Face]], object] | None = None,
    ) -> bytes:
        """The certificate that goes on by `paths` to `target`, both in the search's numbers.

        Empties `paths` as it goes, since they can be large. `represent` is asked for the optional
        claim if homology leaves the target undecided.
        """
        numbers = self.numbering(paths, target)
        step_count, chunks = self.step_count, [self.packed_steps]
        while paths:
            path = paths.pop(0)
            steps, more = packed(path if self.numbers is None else renumbered(path, numbers))
            step_count += steps
            chunks += more
        target = sorted(tuple(sorted(numbers[v] for v in facet)) for facet in target)
        homology = certify.homology(target)
        if any(order >= 2**64 for _, torsion in homology for order in torsion):
            raise InputError(
                "the homology has torsion of order 2^64 or more, which a certificate cannot hold; "
                "rsht info prints it"
            )
        undecided = homology == ((1, ()),) and len(target[0]) > 1
        claims = {
            "format": "rsht-certificate",
            "version": 1,
            "labels": self.labels,
            "source": self.source,
            "removed": self.removed or None,
            "target": target,
            "homology": homology,
            "representation": represent(target) if represent and undecided else None,
            "meta": {"program": f"rsht {__version__}", **meta},
        }
        packer = msgpack.Packer()
        head = [packer.pack(k) + packer.pack(v) for k, v in claims.items() if v is not None]
        steps_head = packer.pack("steps") + packer.pack_array_header(step_count)
        return b"".join([packer.pack_map_header(len(head) + 1), *head, steps_head, *chunks])


def numbers_of(part: Complex, labels: tuple[Label, ...]) -> tuple[int, ...] | None:
    """The vertices of a complex whose labels are a certificate's numbers, unless they are all."""
    numbers: Any = part.labels
    return None if numbers == tuple(range(len(labels))) else tuple(numbers)
