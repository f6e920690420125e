"""VTK writes meshes under many settings, and rsht reads the cells that went in."""

from itertools import product

import pytest

from rsht import Complex, InputError, read
from rsht.readers.meshes.vtk import TYPES
from tests.readers.meshes.vtk_files import HEAD, POINTS, SURFACE, dataset, every_way, marked, write

Z, ZERO = (1, ()), (0, ())


@pytest.mark.parametrize("kind", ["UnstructuredGrid", "PolyData"])
def test_every_encoding(vtk, tmp_path, kind):
    cells = [(1, [0]), (2, [1, 2]), (3, [2, 3]), (4, [3, 4, 5]), (5, [5, 6, 7])]
    cells += [(9, [7, 8, 9, 10]), (7, range(10, 15)), (6, range(14, 19))]
    data = dataset(vtk, cells, kind)
    for name in ("lines", "POINTS", "cells", "CELL_TYPES", "dimensions"):
        marked(vtk, data.GetCellData(), range(8), name)
    expected = [[0], [1], [2, 3], [3, 4], [4, 5], [5, 6, 7], [7, 8, 9], [7, 9, 10], [10, 11, 12]]
    expected += [[10, 12, 13], [10, 13, 14], [14, 15, 16], [15, 16, 17], [16, 17, 18]]
    for path in every_way(vtk, data, tmp_path):
        complex = read(path)
        assert complex == Complex(expected)
        assert complex.coordinates[18] == POINTS[18]


@pytest.mark.parametrize(
    ("type", "nodes"), [pair for types in TYPES.values() for pair in types.items() if pair[1]]
)
def test_a_cell_has_the_corners_and_edges_that_vtk_gives_it(vtk, tmp_path, type, nodes):
    cell = vtk.GenericCell()
    cell.SetCellType(type)
    assert cell.GetNumberOfPoints() == nodes
    data = dataset(vtk, [(type, range(nodes))])
    complex, cell = read(write(vtk.DataSetWriter(), data, tmp_path / "mesh")), data.GetCell(0)
    assert (complex.dimension, complex.homology) == (cell.GetCellDimension(), (Z,))
    edges = [
        {cell.GetEdge(i).GetPointId(end) for end in (0, 1)} for i in range(cell.GetNumberOfEdges())
    ]
    assert all(any(edge <= set(facet) for facet in complex.facets) for edge in edges)
    assert not edges or set().union(*edges) == set(complex.labels) - {len(POINTS)}


@pytest.mark.parametrize(
    ("type", "dimension"),
    [*zip([*range(68, 74), *range(75, 81)], [1, 2, 2, 3, 3, 3] * 2, strict=True)],
)
def test_cells_of_any_order(vtk, tmp_path, type, dimension):
    source = vtk.CellTypeSource()
    source.SetCellType(type)
    source.SetCellOrder(3)
    source.SetBlocksDimensions(2, 2, 1)
    complex = read(write(vtk.XMLUnstructuredGridWriter(), source.GetOutputPort(), tmp_path / "a"))
    assert (complex.dimension, complex.homology) == (dimension, (Z,))


@pytest.mark.parametrize("kind", ["ImageData", "RectilinearGrid", "StructuredGrid"])
def test_a_grid_without_its_hidden_cell(vtk, tmp_path, caplog, kind):
    data = getattr(vtk, kind)()
    data.SetDimensions(4, 4, 2)
    if kind == "StructuredGrid":
        data.SetPoints(vtk.Points())
        for z, y, x in product(range(2), range(4), range(4)):
            data.GetPoints().InsertNextPoint(x, y, z)
    for axis, size in zip("XYZ", (4, 4, 2) if kind == "RectilinearGrid" else (), strict=False):
        getattr(data, f"Set{axis}Coordinates")(values := vtk.DoubleArray())
        for value in range(size):
            values.InsertNextValue(value)
    marked(vtk, data.GetCellData(), [0, 0, 0, 0, 32, 0, 0, 0, 0])
    (complex,) = set(map(read, every_way(vtk, data, tmp_path)))
    assert (len(complex.facets), complex.homology) == (8 * 12, (Z, Z))
    assert "hidden are left out" in caplog.text


def test_polyhedra_are_cut_like_the_solids_beside_them(vtk, tmp_path):
    cube = [[0, 1, 2, 3], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]

    def with_sides(sides):
        data, stream = dataset(vtk, [(12, range(4, 12)), (3, [0, 11])]), vtk.IdList()
        for number in [len(sides), *(n for side in sides for n in (len(side), *side))]:
            stream.InsertNextId(number)
        data.InsertNextCell(42, stream)
        return data

    cubes = dataset(vtk, [(12, range(4, 12)), (3, [0, 11]), (12, range(8))])
    expected = read(write(vtk.DataSetWriter(), cubes, tmp_path / "cubes"))
    assert set(map(read, every_way(vtk, with_sides(cube), tmp_path))) == {expected}
    # The last has the right Euler characteristic: it is a sphere beside a torus.
    torus = [[8 + (v + k) % 7 for k in (0, j, 3)] for v in range(7) for j in (1, 2)]
    for sides in (cube[1:], torus, cube + torus):
        with pytest.raises(InputError, match="cell 3: the sides .* do not make a sphere"):
            read(write(vtk.XMLDataSetWriter(), with_sides(sides), tmp_path / "mesh"))


def test_the_pieces_of_a_grid_are_joined_and_must_fill_it(vtk, parsed, refusal):
    def grid(whole, *extents):
        pieces = "".join(f'<Piece Extent="{extent} 0 0"/>' for extent in extents)
        return (
            f'<VTKFile type="ImageData"><ImageData WholeExtent="{whole} 0 0" Origin="0 0 0" '
            f'Spacing="1 1 1">{pieces}</ImageData></VTKFile>'
        )

    assert parsed(grid("0 2 0 1", "0 1 0 1", "1 2 0 1")).f_vector == (6, 9, 4)
    assert "WholeExtent" in refusal(grid("0 1 0 1", "0 1 0 1", "1 2 0 1"))
    assert "WholeExtent" in refusal(grid("0 4 0 1", "0 1 0 1", "3 4 0 1"))


def test_each_cell_has_one_type(vtk, refusal):
    text = SURFACE.replace("POLYDATA", "UNSTRUCTURED_GRID").partition("LINES")[0]
    text += "CELLS 2 3\nOFFSETS vtktypeint64\n0 3\nCONNECTIVITY vtktypeint64\n0 1 2\n"
    assert "CELL_TYPES does not list" in refusal(text.replace("3.0", "5.1") + "CELL_TYPES 2\n2 5\n")


def test_a_vast_grid_is_refused_before_it_is_built(vtk, refusal):
    text = HEAD.partition("POLYDATA")[0] + "STRUCTURED_POINTS\nDIMENSIONS 900 900 900\n"
    assert "--max-faces" in refusal(text + "ORIGIN 0 0 0\nSPACING 1 1 1\n")


@pytest.mark.parametrize("mode", [0, 2])
def test_pieces_in_one_file(vtk, tmp_path, caplog, mode):
    sphere = vtk.SphereSource()
    settings = {"NumberOfPieces": 2, "DataMode": mode}
    path = write(vtk.XMLPolyDataWriter(), sphere.GetOutputPort(), tmp_path / "a", **settings)
    assert read(path, weld=True).homology == (Z, ZERO, Z)
    assert read(path).homology == ((2, ()),)
    assert "2 pieces, which share no vertex unless you give --weld" in caplog.text


def test_a_parallel_file_with_ghost_cells(vtk, tmp_path, caplog):
    for name, marks in [("a", [0, 1]), ("b", [1, 0])]:
        data = dataset(vtk, [(5, [0, 1, 2]), (5, [1, 2, 3])])
        marked(vtk, data.GetCellData(), marks)
        write(vtk.XMLUnstructuredGridWriter(), data, tmp_path / f"{name}.vtu")
    whole = tmp_path / "whole.pvtu"
    whole.write_text(
        '<VTKFile type="PUnstructuredGrid"><PUnstructuredGrid GhostLevel="1"><PPoints/>'
        '<Piece Source="a.vtu"/><Piece Source="b.vtu"/></PUnstructuredGrid></VTKFile>'
    )
    assert read(whole) == Complex([[0, 1, 2], [31, 32, 33]])
    assert read(whole, weld=True) == Complex([[0, 1, 2], [1, 2, 33]])
    assert read(tmp_path / "a.vtu") == Complex([[0, 1, 2], [1, 2, 3]])
    assert "ghost cells are kept" in caplog.text
    (tmp_path / "b.vtu").write_text(whole.read_text())
    with pytest.raises(InputError, match="the piece 'b.vtu': it names other files"):
        read(whole)
    (tmp_path / "b.vtu").unlink()
    with pytest.raises(InputError, match="the piece 'b.vtu': there is no such file"):
        read(whole)
