"""STL, Gmsh, medit and VTK meshes, through meshio."""

import io
import re
import tempfile
import warnings
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

from rsht.core.errors import InputError, optional_module
from rsht.readers.content import Content
from rsht.readers.meshes.cells import CORNERS, Mesh, triangulated
from rsht.readers.meshes.polydata import polydata
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading

# The name, the number of the first vertex, and what a whole file has in it. meshio returns part of
# a file that is cut off, or waits for the rest for ever.
_FORMATS = {
    "stl": ("STL", 0, rb"(?i)endsolid[^\n]*\s*$|\0"),
    "gmsh": ("Gmsh", 1, rb"\$EndElements"),
    "medit": ("medit", 1, rb"\sEnd\b"),
    "vtk": ("VTK", 0, rb"(?i)CELL_TYPES|DIMENSIONS|POLYDATA"),
    "vtu": ("VTK", 0, rb"</VTKFile>"),
}


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    format = options.format or ""
    name, first, ending = _FORMATS[format]
    content = source.cleaned
    if not re.search(ending, content):
        raise InputError(f"this is not a whole {name} file: it may be cut off")
    if format == "vtk" and re.search(rb"DATASET\s+POLYDATA", content[:1024]):
        return [triangulated(polydata(content), options.weld)]
    if format == "stl" and b"\0" not in content:
        content = re.sub(rb"\n\s+", b"\n", content.lower())  # meshio trips on blank lines.
    loaded = _load(content, format, name)
    mesh = Mesh(name, dict(enumerate(map(tuple, loaded.points.tolist()), first)))
    for block in loaded.cells:
        # Cells of higher order, such as tetra10, list their corners first.
        kind = re.sub(
            r"^vtk_lagrange_|hedron(?<=tetrahedron)|rilateral|\d+$", "", block.type.lower()
        )
        if kind not in CORNERS and kind != "polygon":
            raise InputError(f"cells of the kind {block.type!r} have no triangulation here")
        for row in block.data.tolist():
            corners = tuple(int(v) + first for v in row[: CORNERS.get(kind)])
            if len(corners) < CORNERS.get(kind, 1):
                raise InputError(f"a {kind} has only {len(corners)} corners")
            mesh.cells.append((kind, corners))
    stated = re.search(rb"\nCELL_TYPES\s+(\d{1,12})", content) if format == "vtk" else None
    if stated and int(stated[1]) != len(mesh.cells):
        raise InputError(f"{len(mesh.cells)} of {int(stated[1])} cells are there: it is cut off")
    if format == "gmsh" and any(kind != "vertex" for kind, _ in mesh.cells):
        # Gmsh saves the points of the geometry too, such as the centre of a round hole.
        mesh.cells = [cell for cell in mesh.cells if cell[0] != "vertex"]
    if mesh.cells and not mesh.points:
        raise InputError("the file has cells and no points")
    return [triangulated(mesh, options.weld or format == "stl")]


def _load(content: bytes, format: str, name: str) -> Any:
    """meshio.read prints and exits on a faulty file; each format's own reader raises."""
    module = optional_module(f"meshio.{format}", "mesh")
    said = io.StringIO()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(folder, "mesh")
        path.write_bytes(content)
        try:
            with redirect_stdout(said), redirect_stderr(said):
                loaded = module.read(str(path))
        except (Exception, SystemExit) as error:
            cause = str(error)[:200] or type(error).__name__
            raise InputError(f"meshio cannot read this {name} file: {cause}") from error
    # It only warns of cells that it leaves out.
    if re.search(r"not closed|cannot handle|[Ss]kipping", said.getvalue()):
        cause = " ".join(said.getvalue().split())
        raise InputError(f"meshio reads only part of this {name} file: {cause}")
    return loaded
