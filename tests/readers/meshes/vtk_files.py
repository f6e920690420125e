"""Meshes for VTK to write, and the ways in which it writes them."""

from itertools import product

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
