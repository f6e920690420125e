"""From a mesh's cells to a simplicial complex of the same topology."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import combinations, product

from rsht.core.complex import Point, barycentre
from rsht.core.errors import InputError
from rsht.core.faces import Face
from rsht.readers.reading import Reading

Cycle = tuple[int, ...]
Kind = str | tuple[Cycle, ...]
"""A key of CORNERS, "polygon", or a polyhedron's sides as positions among its corners."""

Cell = tuple[Kind, Cycle]

WELDING_TOLERANCE = 1e-6
"""Of a model's extent: some ten times the rounding of STL's single-precision numbers."""

SIMPLICES = {"vertex": 1, "line": 2, "triangle": 3, "tetra": 4}
# The sides of each solid, with its corners in VTK's order.
SOLIDS = {
    "pyramid": ("0123", "014", "124", "234", "304"),
    "wedge": ("012", "345", "0143", "1254", "2035"),
    "hexahedron": ("0123", "4567", "0154", "1265", "2376", "3047"),
    "pentagonal prism": ("01234", "56789", "0165", "1276", "2387", "3498", "4059"),
    "hexagonal prism": ("012345", "6789ab", "0176", "1287", "2398", "34a9", "45ba", "506b"),
}
CORNERS = SIMPLICES | {"quad": 4} | {kind: len({*"".join(SOLIDS[kind])}) for kind in SOLIDS}


@dataclass
class Mesh:
    format: str
    points: dict[int, Point] = field(default_factory=dict)
    """Under the file's own numbers. Empty where only the connectivity is known."""
    cells: list[Cell] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    _curved: dict[Cycle, Cycle] = field(default_factory=dict)

    def add(self, kind: str, nodes: Cycle) -> None:
        """Add a cell by its corners, which come before the other nodes if it has any."""
        corners = nodes[: CORNERS[kind]]
        if len(nodes) > len(corners):
            others = tuple(sorted(nodes[len(corners) :]))
            twin = self._curved.setdefault((len(nodes), *sorted(corners)), others)
            if twin != others or (kind == "line" and corners[0] == corners[1] != nodes[2]):
                raise InputError(
                    f"the corners {' '.join(map(str, corners))} do not determine one curved "
                    f"{kind}: refine the mesh"
                )
        self.cells.append((kind, corners))


def strip(nodes: Cycle) -> list[Cell]:
    """The triangles of a strip, which may repeat a vertex in order to turn."""
    runs = [nodes[i : i + 3] for i in range(max(len(nodes) - 2, bool(nodes)))]
    sides = {frozenset(side) for run in runs if len({*run}) == 3 for side in around(run)}
    if sides and any(len({*run}) == 2 and frozenset(run) not in sides for run in runs):
        raise InputError("a strip jumps by flat triangles, which may be an edge or nothing")
    return [("polygon", run) for run in runs]


def triangulated(mesh: Mesh, weld: bool) -> Reading:
    used = {v for _, corners in mesh.cells for v in corners}
    if mesh.points and (missing := used - mesh.points.keys()):
        raise InputError(f"a cell has the vertex {min(missing)}, which the file does not list")
    notes, first_free = mesh.notes, max(used | mesh.points.keys(), default=0) + 1
    if weld and mesh.points:
        used -= _weld(mesh, used)
    if used and (unused := len(mesh.points) - len(used)) > 0:
        notes.append(f"points in no cell are left out: {unused:,}")
    if mesh.points and (doubled := len(used) - len({mesh.points[v] for v in used})):
        notes.append(f"vertices that lie on others are kept apart (--weld joins them): {doubled:,}")
    cutter = _Cutter(mesh, first_free)
    faces = list(cutter.faces())
    if others := sum(kind not in SIMPLICES and len(cell) > 3 for kind, cell in mesh.cells):
        added = f", round {cutter.centres:,} new vertices" if cutter.centres else ""
        notes.append(f"cells that are no simplices are triangulated{added}: {others:,}")
    if alone := {face[0] for face in faces if len(face) == 1}:
        alone.difference_update(v for face in faces if len(face) > 1 for v in face)
    if alone:
        notes.append(
            f"isolated vertices, such as {min(alone)}, are components of their own: {len(alone):,}"
        )
    return Reading(f"{mesh.format} mesh", faces, notes=notes, coordinates=mesh.points or None)


def _weld(mesh: Mesh, used: set[int]) -> set[int]:
    """Join equal points, then close the cracks that rounding left. Gives the vertices that go."""
    points = mesh.points
    axes = list(zip(*points.values(), strict=True))
    if not all(abs(x) < 1e300 for axis in axes for x in axis):
        raise InputError("a coordinate is not a finite number")
    first: dict[Point, int] = {}
    joined = {v: first.setdefault(points[v], v) for v in sorted(used)}
    sides = Counter(
        frozenset((joined[a], joined[b])) for cell in mesh.cells for a, b in _edges(*cell)
    )
    reach = max(WELDING_TOLERANCE * max(max(axis) - min(axis) for axis in axes), 1e-300)
    boxes: dict[Point, list[int]] = defaultdict(list)
    # Only along the boundary, so that the short edges of a sound mesh stay.
    for v in sorted({v for edge, count in sides.items() if count == 1 for v in edge}):
        box = tuple(x // reach for x in points[v][:3])
        near = (w for key in product(*((k - 1, k, k + 1) for k in box)) for w in boxes.get(key, ()))
        joined[v] = next((w for w in near if math.dist(points[v], points[w]) <= reach), v)
        if joined[v] == v:
            boxes[box].append(v)
    mesh.cells = [(kind, tuple(joined[joined[v]] for v in cell)) for kind, cell in mesh.cells]
    if gone := {v for v in used if joined[v] != v}:
        mesh.points = {v: point for v, point in points.items() if v not in gone}
        mesh.notes.append(f"corners within {reach:.1g} of another are welded: {len(gone):,}")
    return gone


class _Cutter:
    """Cuts each polygon as a fan whose diagonals are new edges, or else round a new centre.

    A diagonal that is already an edge would glue the polygon to another cell.
    """

    def __init__(self, mesh: Mesh, first_free: int) -> None:
        self.mesh, self.first_free, self.centres = mesh, first_free, 0
        self.edges: set[frozenset[int]] = set()
        self.triangles: dict[Cycle, list[Face]] = {}

    def faces(self) -> Iterator[Face]:
        cells = [_plain(kind, corners, i) for i, (kind, corners) in enumerate(self.mesh.cells, 1)]
        if any(kind not in SIMPLICES for kind, _ in cells):
            for kind, corners in cells:
                self.edges.update(map(frozenset, _edges(kind, corners)))
        solids: set[frozenset[Cycle]] = set()
        for kind, corners in cells:
            if kind in SIMPLICES:
                yield corners
            elif _has_sides(kind):
                sides = list(map(_least_turn, _sides(kind, corners)))
                if frozenset(sides) in solids:  # A second centre would make it a 3-sphere.
                    continue
                solids.add(frozenset(sides))
                centre = self._centre(corners)
                for side in sides:
                    yield from ((*triangle, centre) for triangle in self._cut(side))
            else:
                yield from self._cut(_least_turn(corners))

    def _cut(self, cycle: Cycle) -> list[Face]:
        if cycle not in self.triangles:
            self.triangles[cycle] = self._fan(cycle)
        return self.triangles[cycle]

    def _fan(self, cycle: Cycle) -> list[Face]:
        for start in range(min(len(cycle), 4)):
            apex, *rim = cycle[start:] + cycle[:start]
            diagonals = {frozenset((apex, v)) for v in rim[1:-1]}
            if self.edges.isdisjoint(diagonals):
                self.edges |= diagonals
                return [(apex, a, b) for a, b in zip(rim, rim[1:], strict=False)]
        centre = self._centre(cycle)
        return [(centre, a, b) for a, b in around(cycle)]

    def _centre(self, corners: Cycle) -> int:
        centre, points = self.first_free + self.centres, self.mesh.points
        self.centres += 1
        if points:
            points[centre] = barycentre([points[v] for v in corners])
        return centre


def _least_turn(cycle: Cycle) -> Cycle:
    """One spelling for each polygon, since two solids must cut their side alike."""
    start = cycle.index(min(cycle))
    cycle = cycle[start:] + cycle[:start]
    return min(cycle, (cycle[0], *cycle[:0:-1]))


def _plain(kind: Kind, corners: Cycle, position: int) -> Cell:
    """The cell without its edges of length zero, by which writers pad a triangle to a quad."""
    if not _has_sides(kind) and kind != "tetra":
        corners = tuple(a for a, b in around(corners) if a != b) or corners[:1]
        kind = "polygon" if len(corners) > 3 else list(SIMPLICES)[len(corners) - 1]
    if len(set(corners)) < len(corners):
        raise InputError(
            f"cell {position} is a {kind if isinstance(kind, str) else 'polyhedron'} "
            "that meets itself at a vertex, "
            f"so it has no safe triangulation: {' '.join(map(str, corners[:20]))}"
        )
    return kind, corners


def _has_sides(kind: Kind) -> bool:
    return not isinstance(kind, str) or kind in SOLIDS


def _sides(kind: Kind, corners: Cycle) -> list[Cycle]:
    if not isinstance(kind, str):
        return [tuple(corners[i] for i in side) for side in kind]
    return [tuple(corners[int(i, 16)] for i in side) for side in SOLIDS[kind]]


def _edges(kind: Kind, corners: Cycle) -> Iterable[tuple[int, int]]:
    if _has_sides(kind):
        return (edge for side in _sides(kind, corners) for edge in around(side))
    return combinations(corners, 2) if kind in SIMPLICES else around(corners)


def around(cycle: Cycle) -> Iterator[tuple[int, int]]:
    return zip(cycle, cycle[1:] + cycle[:1], strict=True)
