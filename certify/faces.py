"""Faces, and their names in messages."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence

Face = tuple[int, ...]
Label = int | str
Namer = Callable[[Face], str]


def outside(faces: Iterable[Face], spanning: Collection[Face]) -> list[Face]:
    """Those of `faces` that lie in no face of `spanning`, sorted."""
    unlisted = set(faces).difference(spanning)
    vertices = {v for face in unlisted for v in face}
    star: dict[int, list[Face]] = defaultdict(list)
    for face in spanning:
        for v in vertices.intersection(face):
            star[v].append(face)

    def spanned(face: Face) -> bool:
        smallest_star = min((star[v] for v in face), key=len)
        return any(map(set(face).issubset, smallest_star))

    return sorted(face for face in unlisted if not spanned(face))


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
    label = labeller(labels)
    return lambda face: str([label(v) for v in face])
