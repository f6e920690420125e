"""`rsht show` and `rsht export`, and the input options that they share with the other commands."""

import pytest

from rsht import Complex, read
from tests.report.certificates import STEPS, certificate, rsht

TARGET = Complex([[1, 2, 5], [1, 3, 5], [2, 3, 5]])
OBJ = "v 0 0 0\nv 3 0 0\nv 0 3 0\nv 0 4 0\nf 1 2 3\nl 3 4\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "kite.rsht").write_bytes(certificate())
    (tmp_path / "kite.obj").write_text(OBJ)
    return tmp_path


def test_export_writes_the_target_under_the_users_labels():
    assert rsht("export", "-", input=certificate()).stdout.endswith("1 2 5\n1 3 5\n2 3 5\n")


@pytest.mark.parametrize(
    ("name", "start"), [("t.g", "facets := ["), ("t.json", '{"_ns"'), ("t.txt", "1 2 5")]
)
def test_the_extension_picks_the_format(folder, name, start):
    assert rsht("export", "kite.rsht", "-o", name).exit_code == 0
    assert start in (folder / name).read_text()
    assert read(name) == TARGET


def test_steps_as_text():
    lines = rsht("export", "kite.rsht", "--format", "steps").stdout.splitlines()
    assert any(line.startswith("# verdict:  contractible") for line in lines)
    assert lines[-6] == "1  collapse      [4] < [3 4]  (3, 3, 1)"
    assert lines[-2] == "5  anticollapse  [2 3 5] < [1 2 3 5]  (4, 6, 4, 1)"


@pytest.mark.parametrize("suffix", ["off", "obj", "stl", "ply", "vtk", "vtu", "msh", "mesh"])
def test_a_mesh_has_the_inputs_coordinates_and_a_centred_new_vertex(suffix):
    if suffix in ("vtk", "vtu"):
        pytest.importorskip("vtkmodules")
    result = rsht("export", "kite.rsht", "--input", "kite.obj", "-o", f"t.{suffix}")
    assert "read kite.obj: OBJ mesh, 4 vertices, 2 facets, dimension 2" in result.stderr
    assert "added on the way" in result.stderr
    mesh = read(f"t.{suffix}")
    a, b, c, centre = (0, 0, 0), (3, 0, 0), (0, 3, 0), (1, 1, 0)
    assert {frozenset(map(mesh.coordinates.get, facet)) for facet in mesh.facets} == {
        frozenset({centre, *side}) for side in [(a, b), (a, c), (b, c)]
    }


def test_a_mesh_needs_coordinates_and_a_format_that_holds_it(folder):
    assert "needs coordinates" in rsht("export", "kite.rsht", "-o", "t.off").stderr
    (folder / "solid.rsht").write_bytes(certificate(steps=STEPS[:-1], target=[[0, 1, 2, 4]]))
    result = rsht("export", "solid.rsht", "--input", "kite.obj", "-o", "t.off")
    assert (result.exit_code, "give --format vtk" in result.stderr) == (2, True)
    assert not (folder / "t.off").exists()


def test_show_names_the_page_after_the_certificate(folder):
    assert rsht("show", "kite.rsht", "--input", "kite.obj").stderr.endswith("wrote kite.html\n")
    assert "Contractible" in (folder / "kite.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("command", ["show", "export"])
class TestBoth:
    def test_nothing_is_written_for_an_invalid_certificate(self, folder, command):
        (folder / "forged.rsht").write_bytes(certificate(target=[[0]]))
        result = rsht(command, "forged.rsht", "-o", "out")
        assert (result.exit_code, result.stdout) == (1, "")
        assert "forged.rsht: " in result.stderr
        assert not (folder / "out").exists()

    def test_another_input_is_refused(self, command):
        result = rsht(command, "kite.rsht", "--input", "-", "-o", "-", input="1 2 3\n")
        assert (result.exit_code, result.stdout) == (1, "")

    @pytest.mark.parametrize("output", ["kite.rsht", "./kite.obj"])
    def test_no_input_is_overwritten(self, folder, command, output):
        before = (folder / output).read_bytes()
        assert rsht(command, "kite.rsht", "--input", "kite.obj", "-o", output).exit_code == 2
        assert (folder / output).read_bytes() == before

    def test_a_missing_certificate(self, command):
        result = rsht(command, "absent.rsht")
        assert (result.exit_code, "absent.rsht" in result.stderr) == (2, True)


def test_input_options_reach_the_reader(folder):
    (folder / "sized").write_text("Kite 1\n3 1 2 3\n2 3 4\n")
    options = ["--input-format", "facets", "--skip-lines", 1, "--skip-columns", 1]
    assert rsht("export", "kite.rsht", "--input", "sized", *options).exit_code == 0


def test_a_certificate_is_no_input():
    assert "this is a certificate" in rsht("show", "kite.rsht", "--input", "kite.rsht").stderr


def test_a_batch_is_announced_once(folder):
    (folder / "two").write_text("a=[[1,2]]\nb=[[3]]")
    assert rsht("info", "two", "--all").stderr == "read two: catalogue of 2 complexes\n"
    assert "\nkite.obj," in rsht("info", "kite.obj", "--all").stdout
