"""VTK writes meshes under many settings, and rsht reads the cells that went in."""

import sys
from itertools import combinations, product

import pytest

from rsht import Complex, InputError, read
from rsht.readers.meshes import vtk_process
from rsht.readers.meshes.vtk import TYPES

Z, ZERO = (1, ()), (0, ())
POINTS = [(v, v * v, v**3) for v in range(30)]
LEGACY = [{"FileType": type, "FileVersion": version} for type in (1, 2) for version in (42, 51)]
XML = [
    {"DataMode": 0},
    *(
        {"DataMode": mode, "EncodeAppendedData": encode, "CompressorType": packer} | rest
        for (mode, encode), packer, rest in product(
            [(1, 1), (2, 1), (2, 0)],
            range(4),
            [{}, {"HeaderType": 64, "ByteOrder": 0, "IdType": 32, "BlockSize": 24}],
        )
    ),
]
HEAD = "# vtk DataFile Version 3.0\n\nASCII\nDATASET POLYDATA\nPOINTS 4 float\n"
SURFACE = HEAD + "0 0 0 1 0 0\n0 1e-1 0 0 0 1\nLINES 1 4\n3 2 3 0\nPOLYGONS 1 4\n3 0 1 2\n"


def dataset(vtk, cells, kind="UnstructuredGrid"):
    data, points = getattr(vtk, kind)(), vtk.Points()
    for point in POINTS:
        points.InsertNextPoint(point)
    data.SetPoints(points)
    data.Allocate(len(cells))
    for type, nodes in cells:
        data.InsertNextCell(type, len(nodes), list(nodes))
    return data


def write(writer, data, path, **settings):
    for name, value in settings.items():
        getattr(writer, f"Set{name}")(value)
    connect = writer.SetInputConnection if data.IsA("vtkAlgorithmOutput") else writer.SetInputData
    connect(data)
    writer.SetFileName(str(path))
    assert writer.Write()
    return path


def every_way(vtk, data, folder):
    for settings in LEGACY:
        yield write(vtk.DataSetWriter(), data, folder / "mesh", **settings)
    for settings in XML:
        yield write(vtk.XMLDataSetWriter(), data, folder / "mesh", **settings)


def marked(vtk, attributes, marks, name="vtkGhostType"):
    array = vtk.UnsignedCharArray()
    array.SetName(name)
    for mark in marks:
        array.InsertNextValue(mark)
    attributes.AddArray(array)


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


@pytest.mark.parametrize(
    ("writer", "settings"),
    [
        *product(["STLWriter", "PLYWriter"], [{"FileType": 1}, {"FileType": 2}]),
        ("OBJWriter", {}),
        *product(["DataSetWriter"], LEGACY),
        *product(["XMLPolyDataWriter"], [XML[0], XML[3], XML[-1], XML[-8]]),
    ],
    ids=str,
)
def test_a_cut_off_file_is_refused_or_whole(vtk, tmp_path, parsed, capfd, writer, settings):
    data = dataset(vtk, [(5, face) for face in combinations(range(4), 3)], "PolyData")
    data.GetPoints().SetNumberOfPoints(4)
    path = tmp_path / "mesh.ply"  # The writer of PLY insists on its extension.
    content = write(getattr(vtk, writer)(), data, path, **settings).read_bytes()
    assert parsed(content).f_vector == (4, 6, 4)
    for end in range(len(content) - 1, 90, -7) if writer != "OBJWriter" else ():  # It has no count.
        try:
            assert parsed(content[:end]).f_vector == (4, 6, 4), end
        except InputError:
            continue
    assert capfd.readouterr().err == ""


def test_spelled_out_coordinates_keep_their_digits(vtk, parsed):
    assert parsed(SURFACE).coordinates[2] == (0, 0.1, 0)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("3 0 1 2", "3 0 1", "faulty or cut off"),
        ("3 0 1 2", "4 0 1 2", "faulty or cut off"),
        ("3 0 1 2", "3 0 1 4", "cell 2: it has a vertex that the file does not list"),
        ("LINES", "polygons", "POLYGONS is given twice"),
        ("LINES", "TETRAS", "tetras"),
        ("POLYGONS 1 4", "POLYGONS 1 4000000000", "POLYGONS is faulty"),
        ("POLYGONS", "POINT_DATA 4\nPOLYGONS", "polygons"),
        ("POLYGONS 1 4\n3 0 1 2", "TRIANGLE_STRIPS 1 6\n5 0 1 2 2 3", "a strip jumps"),
    ],
)
def test_faults_of_legacy_files(vtk, refusal, old, new, cause):
    assert cause in refusal(SURFACE.replace(old, new))


@pytest.mark.parametrize("mode", [0, 1, 2])
@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('NumberOfPolys="2"', 'NumberOfPolys="1"', "do not fit NumberOfPolys"),
        ('NumberOfLines="1"', "", "do not fit NumberOfLines"),
        ("<Polys>", "<Polys/><Polys>", "<Polys> is given twice"),
        ("<Polys>", "<Cells/><Polys>", "<Cells> in <Piece> is unknown"),
        ('"PolyData"', '"vtkMultiBlockDataSet"', "'vtkMultiBlockDataSet' are not read"),
    ],
)
def test_what_vtk_would_pass_over(vtk, tmp_path, refusal, mode, old, new, cause):
    data = dataset(vtk, [(3, [0, 3]), (5, [0, 1, 2]), (5, [1, 2, 3])], "PolyData")
    text = write(vtk.XMLPolyDataWriter(), data, tmp_path / "mesh", DataMode=mode).read_text()
    assert cause in refusal(text.replace(old, new))


def test_a_cell_without_a_triangulation_is_named(vtk, tmp_path, refusal):
    path = write(vtk.DataSetWriter(), dataset(vtk, [(41, range(6))]), tmp_path / "mesh")
    assert "cell 1: a convex point set (type 41)" in refusal(path.read_bytes())


def test_a_crash_of_vtk_is_an_error_and_the_next_file_is_read(vtk, parsed, refusal, monkeypatch):
    parsed(SURFACE)
    (process,) = vtk_process._PROCESSES.values()
    process.kill()
    process.wait()
    monkeypatch.setattr(process, "poll", lambda: None)
    assert "VTK crashed" in refusal(SURFACE)
    assert parsed(SURFACE) == Complex([[0, 1, 2], [2, 3], [0, 3]])


def test_without_the_extra(refusal, monkeypatch):
    monkeypatch.setitem(sys.modules, "vtkmodules", None)
    assert 'pip install ".[mesh]"' in refusal(SURFACE)
