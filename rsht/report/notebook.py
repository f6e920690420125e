"""How a complex looks in a notebook."""

from rsht.core.complex import Complex, describe
from rsht.report.drawing import picture
from rsht.report.markup import face_list, vector

_FACETS_SHOWN = 24
_MOST_FACES_COUNTED = 200_000


def card(complex: Complex) -> str:
    """Only what is quick to tell: a display must not hold up a notebook."""
    facets, labels, given = complex.numbered_facets, complex.labels, complex.coordinates
    quick = len(facets) << (complex.dimension + 1) <= _MOST_FACES_COUNTED
    counts = f", <i>f</i> = {vector(complex.f_vector)}" if quick else ""
    positions = {v: given[label] for v, label in enumerate(labels)} if given else None
    listed = face_list(([labels[v] for v in f] for f in facets[:_FACETS_SHOWN]), len(facets))
    return (
        f"<div><p><b>Complex</b>: {describe(complex)}{counts}</p>"
        f'<div style="max-width:420px">{picture(facets, labels.__getitem__, positions)}</div>'
        f"<p>{listed}</p></div>"
    )
