"""Choices that shrink well.

A move is drawn as plain numbers that mean something on every complex. Hypothesis can then delete
one move, or simplify the start, and the later moves still apply.
"""

from collections.abc import Sequence
from typing import TypeVar

from hypothesis import note
from hypothesis import strategies as st

from rsht.core.complex import Complex

T = TypeVar("T")

picks = st.integers(0, 255)


def picked(options: Sequence[T], pick: int) -> T:
    return options[pick % len(options)]


def relabelled(draw: st.DrawFn, complex: Complex) -> Complex:
    """The complex on the vertices 1 to n, shuffled so that no test can lean on their order."""
    labels = list(range(1, len(complex.labels) + 1))
    if draw(st.booleans()):
        for i, pick in enumerate(draw(st.lists(picks, min_size=1, max_size=len(labels)))):
            j = pick % len(labels)
            labels[i], labels[j] = labels[j], labels[i]
    drawn = Complex([labels[v] for v in facet] for facet in complex.numbered_facets)
    # A failure report must let the user rebuild the example, and a long repr is abridged.
    if (source := f"Complex({[list(facet) for facet in drawn.facets]})") != repr(drawn):
        note(f"Drew {source}")
    return drawn
