"""Complexes with coordinates as mesh files: text, in the versions that every program reads."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby

from rsht.core.complex import Complex, Point
from rsht.core.errors import InputError
from rsht.core.faces import Face
from rsht.readers.meshes.gmsh import KEEP_POINTS

# The dimensions of the facets that each format holds.
_DIMENSIONS = {
    "off": (0, 1, 2),
    "obj": (0, 1, 2),
    "stl": (2,),
    "ply": (0, 1, 2),
    "medit": (1, 2, 3),
    **dict.fromkeys(["gmsh", "vtk", "vtu"], (0, 1, 2, 3)),
}
# What each format calls a simplex, by its number of vertices.
_VTK_TYPES = {1: 1, 2: 3, 3: 5, 4: 10}
_GMSH_TYPES = {1: 15, 2: 1, 3: 2, 4: 4}
_MEDIT_SECTIONS = {2: "Edges", 3: "Triangles", 4: "Tetrahedra"}


def mesh(complex: Complex, format: str) -> bytes:
    """The vertices come in the order of `labels`, with their first three coordinates."""
    if complex.coordinates is None:
        raise InputError("a mesh needs coordinates: give --input with the mesh or point cloud")
    points = [(*complex.coordinates[v], 0.0, 0.0, 0.0)[:3] for v in complex.labels]
    for dimension in {len(facet) - 1 for facet in complex.numbered_facets}:
        if dimension not in _DIMENSIONS[format]:
            better = "vtk" if dimension <= 3 else "facets"
            raise InputError(
                f"{format} cannot hold a facet of dimension {dimension}: give --format {better}"
            )
    if format == "stl" and len(set(points)) < len(points):
        raise InputError(
            "two vertices lie at one point, and stl would join them: give --format off"
        )
    facets = complex.numbered_facets
    lines = _WRITERS[format](
        points, facets if format in ("off", "obj") else sorted(facets, key=len)
    )
    return "\n".join([*lines, ""]).encode()


def _row(numbers: Iterable[float]) -> str:
    return " ".join(map(repr, numbers))


def _from_one(facet: Face) -> str:
    return _row(v + 1 for v in facet)


def _with_sizes(facets: Sequence[Face]) -> Iterator[str]:
    return (_row((len(facet), *facet)) for facet in facets)


def _off(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    yield from ("OFF", f"{len(points)} {len(facets)} 0", *map(_row, points), *_with_sizes(facets))


def _obj(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    yield from (f"v {_row(point)}" for point in points)
    yield from (f"{'plf'[len(facet) - 1]} {_from_one(facet)}" for facet in facets)


def _ply(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    yield from ("ply", "format ascii 1.0", f"element vertex {len(points)}")
    yield from (f"property double {axis}" for axis in "xyz")
    yield from (f"element face {len(facets)}", "property list uchar int vertex_indices")
    yield from ("end_header", *map(_row, points), *_with_sizes(facets))


def _stl(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    yield "solid complex"
    for facet in facets:
        a, b, c = corners = [points[v] for v in facet]
        normal = [
            (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i])
            for i, j in ((1, 2), (2, 0), (0, 1))
        ]
        length = math.hypot(*normal) or 1
        yield from (f"facet normal {_row(x / length for x in normal)}", " outer loop")
        yield from (f"  vertex {_row(corner)}" for corner in corners)
        yield from (" endloop", "endfacet")
    yield "endsolid complex"


def _medit(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    yield from ("MeshVersionFormatted 2", "Dimension", "3", "Vertices", str(len(points)))
    yield from (f"{_row(point)} 1" for point in points)
    for size, group in groupby(facets, len):
        rows = [f"{_from_one(facet)} 1" for facet in group]
        yield from (_MEDIT_SECTIONS[size], str(len(rows)), *rows)
    yield "End"


def _gmsh(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    yield from ("$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", str(len(points)))
    yield from (f"{v} {_row(point)}" for v, point in enumerate(points, 1))
    yield from ("$EndNodes", "$Elements", str(len(facets)))
    for number, facet in enumerate(facets, 1):
        entity = number if len(facet) == 1 else 1  # A point of the geometry has one node.
        yield f"{number} {_GMSH_TYPES[len(facet)]} 2 0 {entity} {_from_one(facet)}"
    yield "$EndElements"
    if len(facets[0]) == 1:
        yield KEEP_POINTS


def _vtk(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    yield from ("# vtk DataFile Version 2.0", "complex", "ASCII", "DATASET UNSTRUCTURED_GRID")
    yield from (f"POINTS {len(points)} double", *map(_row, points))
    yield from (f"CELLS {len(facets)} {len(facets) + sum(map(len, facets))}", *_with_sizes(facets))
    yield from (f"CELL_TYPES {len(facets)}", *(str(_VTK_TYPES[len(facet)]) for facet in facets))


def _vtu(points: Sequence[Point], facets: Sequence[Face]) -> Iterator[str]:
    def array(attributes: str, rows: Iterable[str]) -> list[str]:
        return [f'<DataArray {attributes} format="ascii">', *rows, "</DataArray>"]

    yield '<?xml version="1.0"?>'
    yield '<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">'
    yield "<UnstructuredGrid>"
    yield from (f'<Piece NumberOfPoints="{len(points)}" NumberOfCells="{len(facets)}">', "<Points>")
    yield from array('type="Float64" Name="Points" NumberOfComponents="3"', map(_row, points))
    yield from ("</Points>", "<Cells>")
    yield from array('type="Int64" Name="connectivity"', map(_row, facets))
    yield from array('type="Int64" Name="offsets"', map(str, accumulate(map(len, facets))))
    yield from array('type="UInt8" Name="types"', (str(_VTK_TYPES[len(f)]) for f in facets))
    yield from ("</Cells>", "</Piece>", "</UnstructuredGrid>", "</VTKFile>")


_WRITERS = {
    "off": _off,
    "obj": _obj,
    "ply": _ply,
    "stl": _stl,
    "medit": _medit,
    "gmsh": _gmsh,
    "vtk": _vtk,
    "vtu": _vtu,
}
