"""Complexes with coordinates as mesh files."""

import io
import tempfile
from contextlib import redirect_stderr
from pathlib import Path

from rsht.core.complex import Complex, Point
from rsht.core.errors import InputError, optional_module
from rsht.readers.meshes.cells import SIMPLICES

# The dimensions of the facets that each format holds.
_DIMENSIONS = {
    "off": (0, 1, 2),
    "obj": (0, 1, 2),
    "stl": (2,),
    "ply": (0, 1, 2),
    "medit": (1, 2, 3),
    **dict.fromkeys(["gmsh", "vtk", "vtu"], (0, 1, 2, 3)),
}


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
    if format == "off":
        lines = ["OFF", f"{len(points)} {len(complex.numbered_facets)} 0"]
        lines += [" ".join(map(repr, point)) for point in points]
        lines += [" ".join(map(str, (len(f), *f))) for f in complex.numbered_facets]
    elif format == "obj":
        lines = [" ".join(["v", *map(repr, point)]) for point in points]
        for facet in complex.numbered_facets:
            lines.append(" ".join(["plf"[len(facet) - 1], *(str(v + 1) for v in facet)]))
    else:
        return _through_meshio(complex, points, format)
    return "\n".join([*lines, ""]).encode()


def _through_meshio(complex: Complex, points: list[Point], format: str) -> bytes:
    import numpy as np

    meshio = optional_module("meshio", "mesh")
    cells = [
        (kind, np.array(rows, dtype=np.int32))
        for kind, size in SIMPLICES.items()
        if (rows := [facet for facet in complex.numbered_facets if len(facet) == size])
    ]
    # The older versions are those that every program reads.
    version = {"gmsh": "gmsh22", "vtk": "vtk42"}.get(format, format)
    with tempfile.TemporaryDirectory() as folder, redirect_stderr(io.StringIO()):
        path = Path(folder, "mesh")
        meshio.write(path, meshio.Mesh(points, cells), file_format=version)
        return path.read_bytes()
