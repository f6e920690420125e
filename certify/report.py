"""What a valid certificate has proved."""

from dataclasses import dataclass, field
from typing import Any

from certify.chains import Homology, describe, describe_group
from certify.faces import Face, Label, labeller, namer

FACETS_SHOWN = 3


@dataclass(frozen=True, kw_only=True)
class Report:
    """Faces are sorted and in vertex numbers; `labels[v]` is the user's name for vertex `v`."""

    labels: tuple[Label, ...] = field(repr=False)
    source: tuple[Face, ...] = field(repr=False)
    """As the certificate lists it."""
    removed: tuple[Face, ...]
    target: tuple[Face, ...] = field(repr=False)
    """The facets."""
    source_f_vector: tuple[int, ...]
    target_f_vector: tuple[int, ...]
    homology: Homology
    homology_checked: tuple[str, ...]
    """The ends whose homology was computed: always "target", and maybe "source"."""
    steps: int
    representation_degree: int | None
    matched: tuple[str, ...]
    """The ends that were compared with complexes given by the user: "input", "target"."""
    meta: dict[str, Any] = field(repr=False)
    """Never checked."""

    @property
    def verdict(self) -> str:
        """About the source: "contractible", "not contractible" or "undecided"."""
        return self._finding()[0]

    @property
    def reason(self) -> str:
        return self._finding()[1]

    def _finding(self) -> tuple[str, str]:
        if self.target_f_vector == (1,):
            return "contractible", "the target is a point"
        if n := self.representation_degree:
            return "not contractible", f"the fundamental group acts non-trivially on {n} points"
        if (components := self.homology[0][0]) > 1:
            return "not contractible", f"it has {components} connected components"
        for degree, group in enumerate(self.homology[1:], 1):
            if group != (0, ()):
                return "not contractible", f"H_{degree} = {describe_group(group)}"
        return "undecided", "the homology is that of a point, but the target is not a point"

    def summary(self) -> str:
        ends = "both ends" if "source" in self.homology_checked else "the target only"
        lines = [
            ("source", f"f = {_vector(self.source_f_vector)}"),
            ("target", f"f = {_vector(self.target_f_vector)}"),
            ("homology", f"{describe(self.homology)}, computed for {ends}"),
            ("steps", f"{self.steps:,}"),
        ]
        if self.removed:
            facets = "1 facet" if len(self.removed) == 1 else f"{len(self.removed):,} facets"
            shown = ", ".join(map(namer(self.labels), self.removed[:FACETS_SHOWN]))
            shown += ", ..." if len(self.removed) > FACETS_SHOWN else ""
            lines += [
                ("removed", f"{facets} of the input: {shown}"),
                (
                    "note",
                    f"removal is no deformation: the verdict is about the input minus {facets}",
                ),
            ]
        lines.append(("verdict", f"{self.verdict}: {self.reason}"))
        return "\n".join(f"{key + ':':<10}{text}" for key, text in lines)

    def as_dict(self) -> dict[str, Any]:
        """The same as plain data for JSON, with the removed facets under the user's labels."""
        label = labeller(self.labels)
        return {
            "valid": True,
            "verdict": self.verdict,
            "reason": self.reason,
            "source_f_vector": list(self.source_f_vector),
            "target_f_vector": list(self.target_f_vector),
            "homology": [[betti, list(torsion)] for betti, torsion in self.homology],
            "homology_checked": list(self.homology_checked),
            "steps": self.steps,
            "removed": [[label(v) for v in face] for face in self.removed],
            "representation_degree": self.representation_degree,
            "matched": list(self.matched),
        }


def _vector(numbers: tuple[int, ...]) -> str:
    return f"({', '.join(map(str, numbers))})"
