"""The homology that the reference files state for themselves."""

import re

import pytest

from certify import homology


def facets_in(text):
    return [[int(v) for v in face.split(",")] for face in re.findall(r"\[([\d,\s]+)\]", text)]


def group(text):
    """Z^2, Z_5^3, (Z_2)^2 * Z_4, or a Betti number as in 1 + Z_2."""
    betti, torsion = 0, []
    for term in re.split(r"[*+]", re.sub(r"[()\s]", "", text)):
        base, _, power = term.partition("^")
        if base.startswith("Z_"):
            torsion += [int(base[2:])] * int(power or 1)
        else:
            betti += int(power or 1) if base == "Z" else int(base)
    return betti, tuple(torsion)


def stated(text):
    groups = [group(part) for part in text.split(",")]
    while groups[-1] == (0, ()):
        groups.pop()
    return tuple(groups)


@pytest.mark.parametrize(("folder", "count"), [("formats/hadamard", 2), ("library", 22)])
def test_files_with_a_header(data, folder, count):
    paths = sorted((data / folder).iterdir())
    assert len(paths) == count
    for path in paths:
        text = path.read_text("latin-1")
        facets = facets_in(re.sub("#.*", "", text))
        assert homology(facets) == stated(re.search(r"H_\*=\((.*)\)", text)[1].split("),  ")[0]), (
            path
        )


def test_all_surfaces_with_up_to_nine_vertices(data):
    folder = data / "formats" / "lutz"
    groups = dict(re.findall(r"(\w+): \((.*)\)", (folder / "2_manifolds_all_hom.txt").read_text()))
    surfaces = re.findall(r"(\w+)=([^m]*)", (folder / "2_manifolds_all.txt").read_text())
    assert len(surfaces) == 712
    for name, text in surfaces:
        assert homology(facets_in(text)) == stated(groups[name]), name
