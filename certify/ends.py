"""An end of the deformation as the certificate gives it, and what its dominations leave."""

from collections.abc import Sequence
from typing import NamedTuple

from certify.cliques import cliques
from certify.domination import Domination, dominate
from certify.faces import Face, Namer, entries
from certify.limits import Budget, refuse_if_plainly_large, too_many_faces

BULK_ENTRIES = 50  # listed vertices for each domination, from which on numpy is the faster


class End(NamedTuple):
    faces: Sequence[Face]
    is_graph: bool = False
    """If so, `faces` are edges and vertices, and the complex is their flag complex."""
    dominations: Sequence[Domination] = ()

    @property
    def is_listed(self) -> bool:
        """Whether the replay lists this very complex."""
        return not self.is_graph and not len(self.dominations)


def remainder(
    end: End, name: Namer, max_faces: int, max_work: int, plain: bool = False
) -> Sequence[Face]:
    """Faces that span what the dominations leave.

    With `plain`, nothing rests on the faster way. That still runs, so the limits fall the same.
    """
    faces, steps, done = end.faces, end.dominations, 0
    if end.is_listed:
        return faces
    budget = Budget("replaying the dominations", max_work)
    if end.is_graph:
        from certify.flag import dominate_graph

        neighbours = dominate_graph(faces, steps, name, budget)
        return cliques(neighbours, max_faces, Budget("listing the cliques", max_work))[0]
    if entries(faces) > BULK_ENTRIES * len(steps):
        from certify.rows import Rows
        from certify.strong import strong_collapses

        faces, done = strong_collapses(Rows.of(faces), steps, budget)
    left = dominate(set(faces), steps[done:], name, budget, done + 1)
    if plain and done:
        left = dominate(set(end.faces), steps, name, Budget(budget.task, None))
    refuse_if_plainly_large("what the dominations leave", left, max_faces)
    return left


def listed(end: End, max_faces: int, max_work: int) -> Sequence[Face]:
    """Faces that span the end itself, if it is within the limit."""
    if end.is_graph:
        return remainder(End(end.faces, True), str, max_faces, max_work)
    if not end.is_listed:
        from certify.counting import f_vector
        from certify.rows import Rows

        if f_vector(Rows.of(end.faces), max_faces) is None:
            raise too_many_faces("the source", max_faces)
    return end.faces
