"""Faces, and their names in messages."""

from collections.abc import Callable, Sequence

from certify.errors import brief

Face = tuple[int, ...]
Label = int | str
Namer = Callable[[Face], str]


def labeller(labels: Sequence[Label]) -> Callable[[int], Label]:
    """Each vertex number's label. Added vertices get labels that no other vertex has."""
    count = len(labels)
    integers = [label for label in labels if isinstance(label, int)]
    if len(integers) == count:
        first = max(integers, default=0) + 1
        return lambda v: labels[v] if v < count else first + v - count
    stems = {label.rstrip("0123456789") for label in labels if isinstance(label, str)}
    stem = "new"
    while stem in stems:
        stem += "_"
    return lambda v: labels[v] if v < count else f"{stem}{v - count + 1}"


def namer(labels: Sequence[Label]) -> Namer:
    """Labels are cut short, or a long one could wrap into what looks like a line of our own."""
    label = labeller(labels)
    return lambda face: f"[{', '.join(brief(label(v)) for v in face)}]"
