"""The Library of Triangulations, whose headers state each f-vector and homology."""

import re

import pytest

import rsht

CONTRACTIBLE = ["dunce_hat", "knot", "bing", "two_optima", "triple_trefoil_arc", "rudin"]


def stated(path):
    header = path.read_text("latin-1")
    f_vector = tuple(map(int, re.search(r"f=\(([\d,]+)\)", header)[1].split(",")))
    groups = []
    for group in re.search(r"H_\*=\((.*)\)", header)[1].split(","):
        order, power = re.fullmatch(r"(?:0|Z(?:_(\d+))?(?:\^(\d+))?)", group).groups()
        copies = 0 if group == "0" else int(power or 1)
        groups.append((0, (int(order),) * copies) if order else (copies, ()))
    while groups[-1] == (0, ()):
        groups.pop()
    return f_vector, tuple(groups)


def test_every_file_gives_a_certificate_with_its_stated_homology(data):
    paths = sorted((data / "library").iterdir())
    assert len(paths) >= 22
    for path in paths:
        report = rsht.certify(rsht.read(path), rounds=1, max_steps=500).report
        assert (report.source_f_vector, report.homology) == stated(path), path.name


@pytest.mark.parametrize("name", CONTRACTIBLE)
def test_the_contractible_ones_reach_a_point(data, name):
    assert rsht.certify(rsht.read(data / "library" / name)).verdict == "contractible"


@pytest.mark.parametrize(
    ("name", "vertices"),
    [("nc_sphere", 1), ("double_trefoil", 1), ("non_PL", 1), ("Hom_C5_K4", 6), ("RP5_24", 16)],
)
def test_what_a_manifold_less_a_facet_comes_to(data, name, vertices):
    result = rsht.certify(rsht.read(data / "library" / name), remove_facet=True)
    assert result.target.f_vector[0] == vertices
