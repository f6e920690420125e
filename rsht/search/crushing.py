"""Crushing a loop that algebra shows to be trivial.

Random moves do not solve word problems, so a hard presentation of the trivial group holds them up.
A diagram for a generator gives a 3-ball to glue on, by anticollapses, whose free side is a cone on
the loop. Once that cone is contracted, the ball stays and the generator is gone.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations, count, pairwise

from rsht.core.faces import Face
from rsht.core.generator import Generator
from rsht.engine.moves import Deformation
from rsht.groups.diagrams import Diagram
from rsht.groups.edge_paths import TooLarge, face_of, short_presentation
from rsht.groups.words import is_perfect, kill_a_generator
from rsht.search import tuning


class Crusher:
    """One round's attempts. Each search for a proof that fails doubles the next one's effort."""

    def __init__(self, random: Generator) -> None:
        self.random = random
        self.effort = tuning.FIRST_EFFORT
        self.hopeless = False

    def crush_a_generator(self, K: Deformation) -> bool:
        """Leaves K alone, but for its count of work, if it returns False."""
        try:
            diagram = self._diagram(K)
        except TooLarge:
            return False
        if diagram:
            K.work += tuning.TRIANGLE_WORK * len(diagram.triangles)
            shrink(diagram)
            crush(K, diagram)
        return diagram is not None

    def _diagram(self, K: Deformation) -> Diagram | None:
        K.work += tuning.FACE_WORK * tuning.PRESENTATIONS * K.face_count
        group = short_presentation(K.faces(), self.random, tuning.PRESENTATIONS)
        if not is_perfect(group.generators, group.relators):
            self.hopeless = True
            return None
        K.work += tuning.GLUING_WORK * self.effort
        proof = kill_a_generator(group.relators, self.effort)
        if not proof:
            self.effort = min(2 * self.effort, tuning.GREATEST_EFFORT)
            return None
        relator, gluings = proof
        diagram = Diagram(group, relator)
        for gluing in gluings:
            diagram.glue(gluing)
        return diagram


def shrink(diagram: Diagram) -> None:
    """Contract inner vertices while the map stays simplicial. About five in six go."""
    cap = len(diagram.image)  # on a sphere, the link condition keeps the disc a disc
    ring = pairwise([*diagram.rim, diagram.rim[0]])
    sphere = Deformation([*diagram.triangles, *((u, v, cap) for u, v in ring)])
    inner = sorted({v for face in diagram.triangles for v in face} - set(diagram.rim))
    while (left := [v for v in inner if not _contract(diagram, sphere, v)]) != inner:
        inner = left
    diagram.triangles = [face for face in sphere.faces(0) if cap not in face]


def _contract(diagram: Diagram, sphere: Deformation, vertex: int) -> bool:
    point = sphere.lookup((vertex,))
    star = [face for face in sphere.open_star(point) if len(face) == 3]
    link = [[diagram.image[v] for v in face if v != vertex] for face in star]
    return any(
        all(face_of(diagram.image[apex], *edge) in diagram.group.skeleton.faces for edge in link)
        and sphere.contract(point, apex)
        for apex in sorted({v for face in star for v in face} - {vertex})
    )


def crush(K: Deformation, diagram: Diagram) -> None:
    """Deform K so that the image of the rim, which must be a simple cycle, becomes one vertex."""
    fresh = (v for v in count(K.first_new) if not K.lookup((v,)))
    disc = _lift(K, diagram, fresh)
    centre = next(fresh)
    while disc:  # a partial shelling of a disc can always be continued
        disc = [face for face in reversed(disc) if not K.expand(K.lookup(face), centre)]
    for vertex in (diagram.image[v] for v in diagram.rim):
        point = K.lookup((vertex,))
        for face in K.open_star(point):
            if _spoils_link_condition(K, face, vertex, centre):
                _subdivide(K, face, next(fresh))
        K.contract(point, centre)


def _lift(K: Deformation, diagram: Diagram, fresh: Iterator[int]) -> list[Face]:
    """Add the mapping cylinder, pinched along the rim. Returns the embedded disc at its top."""
    stars: dict[int, list[Face]] = {}
    for triangle in diagram.triangles:
        for vertex in triangle:
            stars.setdefault(vertex, []).append(triangle)
    image = list(diagram.image)
    for vertex in sorted(stars.keys() - set(diagram.rim)):
        below = [face_of(*(image[v] for v in triangle)) for triangle in stars[vertex]]
        new = next(fresh)
        _cone(K, new, below, image[vertex])
        image[vertex] = new
    return [face_of(*(image[v] for v in triangle)) for triangle in diagram.triangles]


def _spoils_link_condition(K: Deformation, face: Face, vertex: int, other: int) -> bool:
    if other in face or not K.lookup(face) or K.lookup((*face, other)):
        return False
    return bool(K.lookup((other, *(v for v in face if v != vertex))))


def _subdivide(K: Deformation, face: Face, new: int) -> None:
    star = K.open_star(K.lookup(face))
    _cone(K, new, star, face[0])
    for coface in reversed(star):
        K.collapse(K.lookup(coface))


def _cone(K: Deformation, new: int, faces: Iterable[Face], shared: int) -> None:
    """Join a new vertex to faces that share a vertex."""
    base = {
        face_of(shared, *part)
        for face in faces
        for size in range(len(face))
        for part in combinations(face, size)
    }
    for face in sorted(base, key=lambda face: (len(face), face)):
        K.expand(K.lookup(face), new)
