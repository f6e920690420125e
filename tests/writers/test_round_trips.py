"""What is written reads back as the same complex, with no options."""

import json
import shutil
import subprocess
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rsht import Complex, InputError, read, writers
from rsht.writers.meshes import mesh

INTEGERS = st.integers(-3, 12) | st.integers(-(2**63), 2**64 - 1)
AWKWARD = st.sampled_from(
    ["", " ", "1", "1.0", "#", "a b", "NA", "inf", "OFF", "ply", '"', "\\", "[", "# x"]
)
PRINTABLE = AWKWARD | st.text(max_size=4).filter(str.isprintable)


def complexes(labels, size=5):
    faces = st.lists(labels, min_size=1, max_size=size, unique=True)
    return st.lists(faces, min_size=1, max_size=8).map(Complex)


@pytest.fixture(scope="module")
def reread(tmp_path_factory):
    file = tmp_path_factory.mktemp("writers") / "written"

    def back(content):
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read(file)

    return back


@given(complexes(INTEGERS) | complexes(INTEGERS | AWKWARD | st.text(max_size=4)))
def test_facet_list(reread, complex):
    assert reread(writers.facet_list(complex)) == complex
    assert reread("# birth times: f = [[1]]\n" + writers.facet_list(complex)) == complex


def test_every_list_of_three_small_faces(reread):
    faces = [face for size in range(1, 5) for face in combinations(range(5), size)]
    for complex in {Complex(chosen) for chosen in combinations(faces, 3)}:
        assert reread(writers.facet_list(complex)) == complex


def test_the_marker_is_written_only_where_it_is_needed():
    assert writers.facet_list(Complex([[0, 1], [1, 2], [2, 3]])) == "0 1\n1 2\n2 3\n"
    assert writers.facet_list(Complex([[2], [3, 4], [4, 5]])).startswith("# format: facets\n")


@given(complexes(INTEGERS) | complexes(INTEGERS | PRINTABLE))
def test_gap(reread, complex):
    assert reread(writers.gap(complex)) == complex


@given(complexes(INTEGERS) | complexes(INTEGERS | st.text().map("v{}".format)))
def test_polymake(reread, complex):
    assert reread(writers.polymake(complex)) == complex


def test_labels_that_a_format_cannot_hold_are_refused():
    with pytest.raises(InputError, match="polymake cannot tell"):
        writers.polymake(Complex([[1, "1"]]))
    with pytest.raises(InputError, match="cannot hold the label"):
        writers.gap(Complex([["\x1b"]]))


@pytest.mark.parametrize(
    ("format", "size"), [("off", 3), ("obj", 3), ("ply", 3), ("vtk", 4), ("vtu", 4)]
)
@given(data=st.data())
def test_meshes(reread, format, size, data):
    if format in ("vtk", "vtu"):
        pytest.importorskip("vtkmodules")
    facets = data.draw(complexes(st.integers(0, 7), size)).facets
    complex = Complex(facets, coordinates=[(v / 3, v * v, -1e-9) for v in range(8)])
    back = reread(mesh(complex, format))
    assert back.numbered_facets == complex.numbered_facets
    assert list(back.coordinates.values()) == list(complex.coordinates.values())


def test_polymake_itself_loads_what_we_write_and_we_what_it_saves(tmp_path):
    if not shutil.which("polymake"):
        pytest.skip("polymake is not on PATH")
    cases = [
        Complex([[3, 5, 8], [8, 9], [3, 9]]),
        Complex([["a", "b c", "d"], [-1, "a"], [-1, "d"]]),
    ]
    for i, complex in enumerate(cases):
        (tmp_path / f"{i}.json").write_text(writers.polymake(complex))
    (tmp_path / "script").write_text(
        'use application "topaz"; for my $i (0, 1) { my $k = load("$i.json");'
        'print "[", join(",", @{$k->F_VECTOR}, $k->HOMOLOGY->[1]->betti_number), "]\\n";'
        'save($k, "saved$i.top"); }'
    )
    command = ["polymake", "--no-config", "--script", "script"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert list(map(json.loads, done.stdout.splitlines())) == [[4, 5, 1, 1]] * 2, done.stderr
    assert [read(tmp_path / f"saved{i}.top") for i in (0, 1)] == cases
