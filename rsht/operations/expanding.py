"""Pure elementary expansions that the user names."""

from collections.abc import Iterable
from dataclasses import replace

from rsht.core.complex import Complex, Label
from rsht.core.errors import InputError
from rsht.core.faces import Face, f_vector
from rsht.engine.moves import Deformation
from rsht.operations.dimensions import check_dimension
from rsht.operations.draft import Draft, Reached
from rsht.search.options import SearchOptions


def expanded(draft: Draft, simplices: Iterable[Iterable[Label]], options: SearchOptions) -> Draft:
    """Glue each simplex in turn onto the listed source. A label that it lacks is a new vertex."""
    named = [Complex([simplex]).labels for simplex in simplices]
    if options.max_dimension is not None:
        for position, simplex in enumerate(named, 1):
            check_dimension(f"expansion {position}", len(simplex) - 1, options.max_dimension)
    labels = tuple(dict.fromkeys([*draft.labels, *(v for simplex in named for v in simplex)]))
    number = {label: i for i, label in enumerate(labels)}
    faces = [tuple(sorted(number[v] for v in simplex)) for simplex in named]
    f_vector(Complex([*draft.source.faces, *faces]).numbered_facets, options.max_faces)
    K = Deformation(draft.source.faces)
    K.log.recording = True
    for position, (simplex, face) in enumerate(zip(named, faces, strict=True), 1):
        if refusal := _glue(K, face, labels):
            raise InputError(f"expansion {position}, {list(simplex)}, is not pure: {refusal}")
    reached = Reached.of(K.faces(0))
    return replace(
        draft, labels=labels, steps=K.log.steps(), expansions=len(named), reached=reached
    )


def _glue(K: Deformation, simplex: Face, labels: tuple[Label, ...]) -> str | None:
    """Returns the reason if it cannot be done."""
    if K.lookup(simplex):
        return "it is in the complex already"
    opposite = [v for v in simplex if len(simplex) > 1 and K.lookup(_without(simplex, v))]
    if not opposite:
        return "none of its facets is in the complex"
    if len(opposite) == len(simplex):
        return "its whole boundary is in the complex"
    if not K.expand(K.lookup(_without(simplex, opposite[0])), opposite[0]):
        return f"it also meets the complex in {[labels[v] for v in opposite]}"
    return None


def _without(face: Face, vertex: int) -> Face:
    return tuple(v for v in face if v != vertex)
