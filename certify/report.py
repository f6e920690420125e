"""What a valid certificate has proved."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from certify.chains import ACYCLIC, TRIVIAL, Homology, describe, describe_group
from certify.course import Course, FVector, ends_in_a_point, size_of
from certify.ends import End
from certify.faces import Face, Label, labeller, namer
from certify.homotopy_type import HomotopyType
from certify.lazy import Lazy

FACETS_SHOWN = 3
EXPECTATIONS = ("contractible", "point")


@dataclass(frozen=True, kw_only=True, repr=False)
class Report:
    """Faces are sorted and in vertex numbers; `labels[v]` is the user's name for vertex `v`."""

    labels: tuple[Label, ...]
    source: Lazy[tuple[Face, ...]] = Lazy()
    """As the certificate lists it: for a flag complex, the edges and vertices of its graph."""
    removed: tuple[Face, ...]
    target: Lazy[tuple[Face, ...]] = Lazy()
    """The facets, or as the certificate lists it if it comes with dominations or as a graph."""
    source_f_vector: Lazy[tuple[int, ...] | None] = Lazy()
    """None if there are too many faces to count."""
    target_f_vector: Lazy[tuple[int, ...] | None] = Lazy()
    homology: Homology
    homology_checked: tuple[str, ...]
    """The ends whose homology was computed: always "target", and maybe "source"."""
    steps: int
    representation_degree: int | None
    matched: tuple[str, ...]
    """The ends that were compared with complexes given by the user: "input", "target"."""
    meta: dict[str, Any]
    """Never checked."""
    homotopy_type: HomotopyType | None = None
    """Of the source, if the checker can name it."""
    simply_connected: bool | None = None
    """None if that is not known."""
    greatest_dimension: Lazy[int | None] = Lazy(None)
    """The highest that the deformation reaches. None for a flag complex too large to count."""
    collapsible: bool = False
    """Whether the deformation reaches a point by collapses alone."""
    dominations: int = 0
    """They come on top of `steps`, which counts the elementary ones."""
    _course: Course | None = field(default=None, compare=False)

    @property
    def verdict(self) -> str:
        """About the source: "contractible", "not contractible" or "undecided"."""
        return self._finding()[0]

    @property
    def reason(self) -> str:
        return self._finding()[1]

    def _finding(self) -> tuple[str, str]:
        if reaches_a_point(self):
            return "contractible", "the target is a point"
        if self.homotopy_type and self.homotopy_type.spheres == []:
            return "contractible", self.homotopy_type.because
        # The action is the reason unless homology sees what the group does not.
        if (n := self.representation_degree) and (
            self.homology == ACYCLIC or self.homology[1] != TRIVIAL
        ):
            return "not contractible", f"the fundamental group acts non-trivially on {n} points"
        if (components := self.homology[0][0]) > 1:
            return "not contractible", f"it has {components} connected components"
        for degree, group in enumerate(self.homology[1:], 1):
            if group != TRIVIAL:
                return "not contractible", f"H_{degree} = {describe_group(group)}"
        return "undecided", "the homology is that of a point, but the target is not a point"

    def summary(self, max_dimension: int | None = None) -> str:
        return aligned(summary_fields(self, max_dimension))

    def __repr__(self) -> str:
        return f"<Report: {headline(self)}>"

    def as_dict(self) -> dict[str, Any]:
        """The same as plain data for JSON, with the removed facets under the user's labels."""
        label = labeller(self.labels)
        return {
            "valid": True,
            "verdict": self.verdict,
            "reason": self.reason,
            "source_f_vector": self.source_f_vector and list(self.source_f_vector),
            "target_f_vector": self.target_f_vector and list(self.target_f_vector),
            "homology": [[betti, list(torsion)] for betti, torsion in self.homology],
            "homology_checked": list(self.homology_checked),
            "steps": self.steps,
            "removed": [[label(v) for v in face] for face in self.removed],
            "representation_degree": self.representation_degree,
            "matched": list(self.matched),
            "homotopy_type": self.homotopy_type and asdict(self.homotopy_type),
            "simply_connected": self.simply_connected,
            "greatest_dimension": self.greatest_dimension,
            "collapsible": self.collapsible,
            "dominations": self.dominations,
        }


def course_of(report: Report) -> Course:
    """A report that was not made by the checker has no dominations."""
    if report._course:
        return report._course
    source, target = report.source, report.target
    first, last = report.source_f_vector or (), report.target_f_vector or ()
    return Course(End(source), source, first, target, last, End(target))


def reaches_a_point(report: Report) -> bool:
    return ends_in_a_point(course_of(report))


def stays_within(report: Report, dimension: int) -> bool:
    return report.greatest_dimension is not None and report.greatest_dimension <= dimension


def end_sizes(report: Report) -> tuple[FVector | str, FVector | str]:
    course = course_of(report)
    return (
        size_of(course.source, lambda: report.source_f_vector),
        size_of(course.target, lambda: report.target_f_vector),
    )


def summary_fields(report: Report, max_dimension: int | None = None) -> dict[str, str]:
    """The lines of the summary, each under its heading."""
    source, target = (
        size if isinstance(size, str) else f"f = {vector(size)}" for size in end_sizes(report)
    )
    dominations = f"{report.dominations:,} domination{'s' * (report.dominations != 1)} and "
    fields = {
        "source": source,
        "target": target,
        "homology": f"{describe(report.homology)}, computed for {ends_computed(report)}",
        "steps": f"{dominations}{report.steps:,} elementary"
        if report.dominations
        else f"{report.steps:,}",
    }
    if report.removed:
        shown = ", ".join(map(namer(report.labels), report.removed[:FACETS_SHOWN]))
        shown += ", ..." if len(report.removed) > FACETS_SHOWN else ""
        fields["removed"] = f"{_facets(report)} of the input: {shown}"
        fields["note"] = f"removal is no deformation: the verdict is about {subject(report)}"
    if "target" in report.matched:
        first = subject(report) if "input" in report.matched else "the source"
        fields["proved"] = f"{first} and the given target are simple-homotopy equivalent"
    if max_dimension is not None and stays_within(report, max_dimension):
        end = (
            " and reaches a point" if reaches_a_point(report) else ", but its target is not a point"
        )
        fields["within"] = f"the deformation stays within dimension {max_dimension}{end}"
    fields["verdict"] = f"{statement(report, report.verdict)}: {report.reason}"
    return fields if report.verdict == "contractible" else fields | type_fields(report)


def type_fields(report: Report) -> dict[str, str]:
    about = f", for {subject(report)}" if report.removed else ""
    if known := report.homotopy_type:
        return {"type": known.name + about, "because": known.because}
    if report.homology[0][0] > 1:
        return {"type": "unknown"}
    group = {
        True: "it is simply connected, but its homology does not decide the type",
        False: "it is not simply connected",
        None: "it is not known to be simply connected",
    }
    return {"type": f"unknown{about}: {group[report.simply_connected]}"}


def aligned(fields: dict[str, str]) -> str:
    return "\n".join(f"{heading + ':':<10}{text}" for heading, text in fields.items())


def subject(report: Report) -> str:
    """What the verdict is about."""
    return f"the input minus {_facets(report)}" if report.removed else "the input"


def statement(report: Report, verdict: str) -> str:
    """A verdict that cannot be mistaken for one about the whole input."""
    return f"{subject(report)} is {verdict}" if report.removed else verdict


def headline(report: Report) -> str:
    source, target = end_sizes(report)
    ends = f"{source} to {target}" if isinstance(source, str) else f"f = {source} to {target}"
    return f"{ends}; {statement(report, report.verdict)}: {report.reason}"


def unmet(report: Report, expected: str | None, max_dimension: int | None = None) -> str | None:
    """Why the certificate falls short of one of EXPECTATIONS or passes the dimension, if so."""
    if max_dimension is not None:
        if not stays_within(report, max_dimension):
            reached = report.greatest_dimension
            found = "cannot be told" if reached is None else f"is {reached}"
            return f"expected dimension {max_dimension} at most, but the greatest {found}"
        # A proof that the target is contractible says nothing about dimensions.
        if expected and not reaches_a_point(report):
            return f"expected a point within dimension {max_dimension}, but the target is not one"
    if expected == "point" and not reaches_a_point(report):
        return "expected a point, but the target is not one"
    if expected == "contractible" and report.removed:
        return f"expected a contractible input, but the verdict is about {subject(report)}"
    if expected == "contractible" and report.verdict != "contractible":
        return f"expected a contractible input, but the verdict is: {report.verdict}"
    return None


def ends_computed(report: Report) -> str:
    return "both ends" if "source" in report.homology_checked else "the target only"


def vector(numbers: Iterable[int]) -> str:
    return f"({', '.join(map(str, numbers))})"


def _facets(report: Report) -> str:
    return "1 facet" if len(report.removed) == 1 else f"{len(report.removed):,} facets"
