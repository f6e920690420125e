"""STL, PLY, Gmsh, medit and VTK meshes, through meshio."""

import io
import math
import re
import tempfile
import warnings
from collections import Counter, defaultdict
from contextlib import redirect_stderr, redirect_stdout
from itertools import combinations, product
from pathlib import Path
from typing import Any

from rsht.errors import InputError, optional_module
from rsht.readers.cells import CORNERS, Mesh, triangulated
from rsht.readers.reading import Options, Reading
from rsht.readers.source import Source

WELDING_TOLERANCE = 1e-6
"""Of an STL model's extent: some ten times the rounding of its single-precision numbers."""

# The name, the number of the first vertex, and what a whole file has in it. meshio returns part of
# a file that is cut off, or waits for the rest for ever.
_FORMATS = {
    "stl": ("STL", 0, rb"(?i)endsolid[^\n]*\s*$|\0"),
    "ply": ("PLY", 0, rb"\nend_header"),
    "gmsh": ("Gmsh", 1, rb"\$EndElements"),
    "medit": ("medit", 1, rb"\sEnd\b"),
    "vtk": ("VTK", 0, rb"(?i)CELL_TYPES|DIMENSIONS|POLYDATA"),
    "vtu": ("VTK", 0, rb"</VTKFile>"),
}


def parse(source: Source, options: Options) -> list[Reading]:
    format = options.format or ""
    name, first, ending = _FORMATS[format]
    if not re.search(ending, source.cleaned):
        raise InputError(f"this is not a whole {name} file: it may be cut off")
    loaded = _load(source, format, name)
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
    if format == "stl":
        _weld(mesh)
    if format == "gmsh" and any(kind != "vertex" for kind, _ in mesh.cells):
        # Gmsh saves the points of the geometry too, such as the centre of a round hole.
        mesh.cells = [cell for cell in mesh.cells if cell[0] != "vertex"]
    if mesh.cells and not mesh.points:
        raise InputError("the file has cells and no points")
    return [triangulated(mesh)]


def _load(source: Source, format: str, name: str) -> Any:
    """meshio.read prints and exits on a faulty file; each format's own reader raises."""
    module = optional_module(f"meshio.{format}", "mesh")
    said = io.StringIO()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(folder, "mesh")
        path.write_bytes(source.cleaned)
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


def _weld(mesh: Mesh) -> None:
    """STL repeats each corner's coordinates. meshio joins equal ones; rounding leaves cracks."""
    sides = Counter(edge for _, cell in mesh.cells for edge in combinations(sorted(cell), 2))
    loose = {v for edge, count in sides.items() if count == 1 for v in edge}
    axes = list(zip(*mesh.points.values(), strict=True))
    if not all(math.isfinite(x) for axis in axes for x in axis):
        raise InputError("a coordinate is not a finite number")
    reach = WELDING_TOLERANCE * max((max(axis) - min(axis) for axis in axes), default=0) or 1e-300
    boxes: dict[tuple[float, ...], list[int]] = defaultdict(list)
    joined = {}
    for v in sorted(loose):
        point = mesh.points[v]
        box = tuple(x // reach for x in point)
        near = (w for key in product(*((k - 1, k, k + 1) for k in box)) for w in boxes.get(key, ()))
        twin = next((w for w in near if math.dist(point, mesh.points[w]) <= reach), None)
        if twin is None:
            boxes[box].append(v)
        else:
            joined[v] = twin
            del mesh.points[v]
    if joined:
        mesh.cells = [(kind, tuple(joined.get(v, v) for v in cell)) for kind, cell in mesh.cells]
        mesh.notes.append(f"corners within {reach:.1g} of another are welded: {len(joined):,}")
