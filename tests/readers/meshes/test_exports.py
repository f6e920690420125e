"""Gmsh and VTK open what rsht writes, and find the same simplices."""

import pytest

from rsht import Complex, read
from rsht.writers.meshes import mesh

POINTS = [(v / 4, v * v, -(v**3)) for v in range(9)]
TRIANGLES = [[0, 1, 2], [1, 2, 3]]
MIXED = [[0, 1, 2, 3], [2, 3, 4], [4, 5], [5, 6]]
ISOLATED = [*MIXED, [7], [8]]


def exported(folder, facets, suffix):
    format = {"msh": "gmsh", "mesh": "medit"}.get(suffix, suffix)
    (path := folder / f"a.{suffix}").write_bytes(mesh(Complex(facets, coordinates=POINTS), format))
    return str(path)


def cells(lists_of_points):
    return sorted(sorted(POINTS.index(tuple(p)) for p in points) for points in lists_of_points)


@pytest.mark.parametrize(
    ("suffix", "facets"),
    {"msh": ISOLATED, "vtk": ISOLATED, "mesh": MIXED, "stl": TRIANGLES, "off": TRIANGLES}.items(),
)
def test_gmsh_opens(gmsh, tmp_path, suffix, facets):
    gmsh.open(exported(tmp_path, facets, suffix))
    found = gmsh.model.mesh
    rows = (found.getElement(tag)[1] for tags in found.getElements()[1] for tag in tags)
    assert cells([found.getNode(v)[0] for v in row] for row in rows) == facets


@pytest.mark.parametrize(
    ("suffix", "reader", "facets"),
    [
        ("vtk", "DataSetReader", ISOLATED),
        ("vtu", "XMLUnstructuredGridReader", ISOLATED),
        ("obj", "OBJReader", [*TRIANGLES, [3, 4], [5]]),
        ("ply", "PLYReader", TRIANGLES),
        ("stl", "STLReader", TRIANGLES),
    ],
)
def test_vtk_opens(vtk, tmp_path, capfd, suffix, reader, facets):
    reader = getattr(vtk, reader)()
    reader.SetFileName(exported(tmp_path, facets, suffix))
    reader.Update()
    data, found = reader.GetOutput(), []
    for cell in map(data.GetCell, range(data.GetNumberOfCells())):
        assert cell.GetCellDimension() == cell.GetNumberOfPoints() - 1
        found.append([data.GetPoint(cell.GetPointId(i)) for i in range(cell.GetNumberOfPoints())])
    assert (cells(found), capfd.readouterr().err) == (facets, "")


def test_isolated_vertices_come_back_from_gmshs_format(tmp_path):
    assert read(exported(tmp_path, ISOLATED, "msh")).homology == ((3, ()),)
