"""Meshes keep their topology, whatever their cells and however they list their corners."""

import struct
import sys
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rsht import Complex, InputError, read

Z, ZERO = (1, ()), (0, ())
CORNERS = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)]
SPHERE = list(combinations(range(4), 3))


@pytest.fixture
def meshio():
    return pytest.importorskip("meshio")


def off(polygons):
    count = 1 + max(map(max, polygons))
    lines = ["OFF", f"{count} {len(polygons)} 0", *(f"{v} {v * v} 0" for v in range(count))]
    return "\n".join(lines + [" ".join(map(str, [len(p), *p])) for p in polygons])


def stl(triangles):
    packed = (struct.pack("<12fH", 0, 0, 0, *np.ravel(corners), 0) for corners in triangles)
    return b"solid".ljust(80) + struct.pack("<I", len(triangles)) + b"".join(packed)


def barycentric(polygons):
    """The order complex of the cells, which has their topology by definition."""
    for polygon in polygons:
        sides = [sorted(pair) for pair in zip(polygon, polygon[1:] + polygon[:1], strict=True)]
        yield from ([v, str(side), str(sorted(sides))] for side in sides for v in side)


@given(st.lists(st.lists(st.integers(0, 6), min_size=3, max_size=6, unique=True), min_size=1))
def test_polygons_are_triangulated_without_a_change_of_homology(parsed, polygons):
    assert parsed(off(polygons)).homology == Complex(barycentric(polygons)).homology


def test_a_quad_whose_diagonals_are_both_edges_gets_a_centre(parsed):
    complex = parsed(off([[0, 1, 2, 3], [0, 2], [1, 3]]))
    assert complex.homology == (Z, (2, ()))
    assert complex.coordinates[4] == (1.5, 3.5, 0)


def test_a_padded_triangle_is_a_triangle(parsed):
    assert parsed(off([[0, 1, 2, 2]])) == Complex([[0, 1, 2]])


@pytest.mark.parametrize(
    "header", ["OFF\n3 1 0", "OFF 3 1 0", "OFF3 1 0", "# a\nCOFF\n\n3 1", "nOFF\n2\n3 1 0"]
)
def test_off_headers(parsed, header):
    assert parsed(header + "\n0 0 0\n1 0 0\n0 1 0 # c\n3 0 1 2 255 0 0") == Complex([[0, 1, 2]])


def test_obj_never_splits_a_vertex(parsed, caplog):
    vertices = "".join(f"v {x} {y} {z}\n" for x, y, z in [*CORNERS, (0, 0, 0), (7, 7, 7)])
    complex = parsed(vertices + "vn 0 0 1\nf 1/1/1 2/2/1 \\\n3//1\nf -6/5/2 2 4\nl 4 5 3\n")
    assert complex == Complex([[1, 2, 3], [1, 2, 4], [4, 5], [3, 5]])
    assert "in no cell are left out: 1" in caplog.text
    assert "kept apart (--weld joins them): 1" in caplog.text


def test_vertices_that_the_file_splits_are_welded_on_request(parsed):
    text = "OFF 6 2 0\n0 0 0\n1 0 0\n0 1 0\n1 0 0\n0 1 0\n1 1 0\n3 0 1 2\n3 3 4 5"
    assert parsed(text) == Complex([[0, 1, 2], [3, 4, 5]])
    assert parsed(text, weld=True) == Complex([[0, 1, 2], [1, 2, 5]])


def test_tetgen_takes_corners_and_needs_no_nodes(parsed):
    text = "2 10 1\n1  1 2 3 4  6 7 8 9 10 11  -1\n2  2 3 4 5  9 10 11 12 13 14  -1\n"
    assert parsed(text) == Complex([[1, 2, 3, 4], [2, 3, 4, 5]])


def test_stl_is_welded_across_rounding_and_signed_zeros(parsed, meshio):
    triangles = np.array(CORNERS, dtype=float)[SPHERE]
    triangles[0, 0] = (-0.0, 1e-17, -1e-9)
    triangles[1, 1, 0] += 2e-7
    assert parsed(stl(triangles)).f_vector == (4, 6, 4)
    triangles[1, 1, 0] += 1e-3
    assert len(parsed(stl(triangles)).labels) == 5


def test_solids_that_share_sides_stay_glued(tmp_path, meshio):
    """Eight cubes round a missing one, with a pyramid and a prism on top, make a solid torus."""
    points = list(product(range(4), range(4), range(3)))

    def square(x, y, z):
        return [points.index((x + a, y + b, z)) for a, b in [(0, 0), (1, 0), (1, 1), (0, 1)]]

    cubes = [square(x, y, 0) + square(x, y, 1) for x in range(3) for y in range(3)]
    low, high = square(2, 2, 1), square(2, 2, 2)
    cells = {
        "hexahedron": cubes[:4] + cubes[5:],
        "pyramid": [[*square(0, 0, 1), square(0, 0, 2)[0]]],
        "wedge": [[low[0], low[1], high[0], low[3], low[2], high[3]]],
    }
    meshio.write(tmp_path / "mesh", meshio.Mesh(points, cells), file_format="vtu")
    complex = read(tmp_path / "mesh")
    assert (complex.dimension, complex.homology) == (3, (Z, Z))


@pytest.mark.parametrize("order", "<>")
def test_binary_ply_with_colours_and_textures(parsed, order):
    header = (
        f"ply\nformat binary_{'little' if order == '<' else 'big'}_endian 1.0\nelement vertex 4\n"
        "property short x\nproperty short y\nproperty short z\nelement face 4\n"
        "property uchar red\nproperty list uchar int vertex_index\n"
        "property list uchar float texcoord\nend_header\n"
    )
    vertices = [struct.pack(order + "3h", *corner) for corner in CORNERS]
    faces = [struct.pack(order + "BB3iB6f", 9, 3, *face, 6, *range(6)) for face in SPHERE]
    assert parsed(b"".join([header.encode(), *vertices, *faces])) == Complex(SPHERE)


@pytest.mark.parametrize(
    "cells",
    [
        "LINES 1 4\n3 2 3 0\nPOLYGONS 1 4\n3 0 1 2\nPOINT_DATA 4",
        "LINES 2 3\nOFFSETS vtktypeint64\n0 3\nCONNECTIVITY vtktypeint64\n2 3 0\n"
        "TRIANGLE_STRIPS 1 4\n3 0 1 2",
    ],
)
def test_vtk_polydata(parsed, refusal, cells):
    head = "# vtk DataFile Version 3.0\n\nASCII\nDATASET POLYDATA\nPOINTS 4 float\n"
    text = head + "0 0 0 1 0 0\n0 1e-1 0 0 0 1\n" + cells
    assert parsed(text) == Complex([[0, 1, 2], [2, 3], [0, 3]])
    assert "faulty or cut off" in refusal(text.replace("3 0 1 2", "3 0 1"))


def test_a_point_of_gmshs_geometry_is_no_component(parsed, meshio):
    text = (
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 0 1 0\n$EndNodes\n"
        "$Elements\n2\n1 15 2 0 1 1\n2 1 2 0 1 2 3\n$EndElements\n"
    )
    assert parsed(text) == parsed(text.replace("\n", "\r\n").encode("utf-16")) == Complex([[2, 3]])


@pytest.mark.parametrize(
    ("format", "binary"),
    [*product(["stl", "ply", "gmsh22", "vtk42", "vtk51", "vtu"], [False, True])],
)
def test_a_cut_off_mesh_is_refused_or_whole(tmp_path, parsed, meshio, format, binary):
    mesh = meshio.Mesh(np.array(CORNERS, dtype=float), {"triangle": np.array(SPHERE, "int32")})
    meshio.write(tmp_path / "mesh", mesh, file_format=format, binary=binary)
    content = (tmp_path / "mesh").read_bytes()
    assert parsed(content).f_vector == (4, 6, 4)
    for end in range(len(content) - 1, 90, -5):
        try:
            assert parsed(content[:end]).f_vector == (4, 6, 4), end
        except InputError:
            continue


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (off([[0, 1, 2, 0, 3, 4]]), "cell 1 is a polygon that meets itself"),
        (off([[0, 1, 2]])[:-2], "line 6: expected 3 whole numbers"),
        (off([[0, 1, 2]])[:-8], "cut off before face 1 of 1"),
        (off([[0, 1, 2]]) + "\n3 0 1 2", "line 7: there is more"),
        (off([[0, 1, 2]])[:-1] + "3", "line 6: the vertices are numbered from 0 to 2"),
        ("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 0 1 2", "line 4: vertices count from 1"),
        ("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4", "the vertex 4, which the file does not list"),
        ("v 0.5 0.5 0.5\ncurv 0 1 1", "line 2: 'curv'"),
        ("solid a\nendsolid a", "no faces"),
        ("MFEM NC mesh v1.0\n", "not a conforming"),
        ("MeshVersionFormatted 2\nDimension 3\n", "may be cut off"),
    ],
)
def test_faults_are_named(refusal, text, cause):
    assert cause in refusal(text)


def test_without_the_extra(refusal, monkeypatch):
    monkeypatch.setitem(sys.modules, "meshio.stl", None)
    assert 'pip install ".[mesh]"' in refusal(stl([CORNERS[:3]]))
