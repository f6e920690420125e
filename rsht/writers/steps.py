"""A deformation's steps as text for people."""

from collections.abc import Iterable, Iterator
from functools import cache

from certify.decode import COLLAPSE
from rsht.core.checked import CheckedCertificate
from rsht.core.text import label_text


def step_lines(checked: CheckedCertificate) -> Iterator[str]:
    """The summary as comments, then each step with its pair of faces and the f-vector after it."""
    report = checked.report
    name = cache(lambda v: label_text(checked.label(v)))

    def shown(face: Iterable[int]) -> str:
        return f"[{' '.join(map(name, sorted(face)))}]"

    yield from (f"# {line}\n" for line in report.summary().split("\n"))
    yield "# step, move, free face, its one coface, f-vector after the move\n"
    f, width = list(report.source_f_vector), len(str(report.steps))
    for number, (kind, apex, face) in enumerate(checked.steps(), 1):
        move, change = ("collapse", -1) if kind == COLLAPSE else ("anticollapse", 1)
        f += [0] * (len(face) + 1 - len(f))
        f[len(face) - 1] += change
        f[len(face)] += change
        counts = ", ".join(str(count) for count in f if count)
        yield f"{number:>{width}}  {move:<12}  {shown(face)} < {shown((*face, apex))}  ({counts})\n"
