"""Files that other programs wrote: the right complex, or the right refusal."""

import re

import pytest

from rsht import InputError, read, read_all

Z, ZERO = (1, ()), (0, ())
POINT, SPHERE, TORUS = (Z,), (Z, ZERO, Z), (Z, (2, ()), Z)
RP2, KLEIN = (Z, (0, (2,))), (Z, (1, (2,)))

# The numbers of vertices and facets, and the homology.
COMPLEXES = {
    "benson/hyperedges-benson_sample_dataset-2.txt": (7, 3, POINT),
    "chomp/torus.simp": (9, 18, TORUS),
    "gmsh/box.msh": (358, 1105, POINT),
    "gmsh/quadratic_tri.msh": (72, 119, POINT),
    "gudhi/Klein_bottle_complex.fsc": (10, 19, ((2, ()), (1, (2,)))),  # Vertex 0 is isolated.
    "hachimori/bjorner.dat": (6, 11, SPHERE),
    "hachimori/dunce_hat.dat": (8, 17, POINT),
    "hadamard/HMT_4.txt": (19, 60, (Z, (0, (2, 2, 4)))),
    "hadamard/HMT_32.txt": (159, 3196, None),
    "medit/mfem_klein-bottle.mesh": (128, 256, KLEIN),
    "medit/mmg3d_cube.mesh": (12, 12, POINT),
    "obj/negative_indices.obj": (8, 12, SPHERE),
    "obj/polygonfaces.obj": (5, 3, POINT),
    "off/comments.off": (8, 12, SPHERE),
    "oscar/complex_z3.mrdi": (8, 18, (Z, (0, (3,)))),
    "oscar/cp2_0.mrdi": (9, 36, (Z, ZERO, Z, ZERO, Z)),
    "perseus/rp2_simplices.txt": (6, 10, RP2),
    "plain/c66": (36, 720, None),
    "ply/tet.ply": (4, 4, SPHERE),
    "polymake/pplane.poly": (6, 10, RP2),
    "polymake/simplicial.complex": (4, 3, (Z, Z)),
    "polymake/subdivided_polytope_3.poly": (24, 64, POINT),
    "stl/angle_block.STL": (352, 704, TORUS),
    "stl/unit_cube.STL": (8, 12, SPHERE),
    "tetgen/armadillo_4k.ele": (1180, 3717, POINT),
    "tetgen/armadillo_4k.node": (1180, 3717, POINT),
    "vtk/beam-tet.vtk": (36, 48, POINT),
}
REFUSALS = {
    "lutz/2_manifolds_all.txt": "catalogue of 712",
    "lutz/2_manifolds_all_hom.txt": "line 1: ",
    "macaulay2/hachimoriLibrary.txt": "catalogue of 8",
    "macaulay2/small2ManifoldsLibrary.txt": "catalogue of 712",
    "off/alphacomplexdoc.off": "points and no faces: give --rips",
    "polymake/rand_sphere0.poly": "FACETS are inequalities",
}


def test_no_sample_is_left_out(data):
    samples = {f"{path.parent.name}/{path.name}" for path in data.glob("formats/*/*")}
    assert samples == COMPLEXES.keys() | REFUSALS.keys()


@pytest.mark.parametrize("name", COMPLEXES)
def test_complex(data, name):
    if name.startswith("vtk"):
        pytest.importorskip("vtkmodules")
    vertices, facets, homology = COMPLEXES[name]
    complex = read(data / "formats" / name)
    assert (len(complex.labels), len(complex.facets)) == (vertices, facets)
    assert homology is None or complex.homology == homology


@pytest.mark.parametrize("name", REFUSALS)
def test_refusal(data, name):
    with pytest.raises(InputError, match=REFUSALS[name]):
        read(data / "formats" / name)


def test_vertex_indices_are_honoured(data):
    complex = read(data / "formats/polymake/simplicial.complex")
    assert complex.facets == ((1, 2, 3), (1, 2, 4), (3, 4))


def test_two_catalogues_of_the_same_surfaces_agree(data):
    lutz = dict(read_all(data / "formats/lutz/2_manifolds_all.txt"))
    macaulay2 = read_all(data / "formats/macaulay2/small2ManifoldsLibrary.txt")
    assert lutz == {"manifold_2_" + name.replace(",", "_"): each for name, each in macaulay2}


def test_a_negative_key_picks_from_a_catalogue(data):
    barnette = read(data / "formats/macaulay2/hachimoriLibrary.txt", name="-1")
    assert barnette.f_vector == (8, 27, 38, 19)


def test_an_off_file_of_points_gives_an_alpha_complex(data):
    pytest.importorskip("gudhi")
    assert read(data / "formats/off/alphacomplexdoc.off", alpha=8).f_vector == (7, 12, 6)


def test_the_library_has_the_vertices_in_its_headers(data):
    for path in (data / "library").iterdir():
        stated = re.search(rb"f=\((\d+),", path.read_bytes())
        assert len(read(path).labels) == int(stated[1]), path.name
