"""polymake's three formats, and OSCAR's wrapper."""

import json

import pytest

from rsht import Complex

FACETS = [[0, 1, 2], [2, 3]]
GAPPED = Complex([[3, 5, 8], [8, 9]])
XML = """<?xml version="1.0" encoding="utf-8"?>
<object type="topaz::SimplicialComplex" xmlns="http://www.math.tu-berlin.de/polymake/#3">
  <property name="FACETS"><m cols="4"><v>0 1 2</v><v>2 3</v></m></property>
  <property name="VERTEX_INDICES"><v>3 5 8 9</v></property>
</object>"""
PLAIN = "_application topaz\n_type SimplicialComplex\n\nFACETS\n{0 1 2}\n{2 3}\n\n"


def topaz(**properties):
    return json.dumps({"_type": "topaz::SimplicialComplex", **properties})


@pytest.mark.parametrize(
    "text",
    [
        topaz(FACETS=[*FACETS, {"cols": 4}], VERTEX_INDICES=[3, 5, 8, 9]),
        topaz(FACETS=FACETS, VERTEX_LABELS=["3", "5", "8", "9"]),
        topaz(INPUT_FACES=[[3, 5, 8], [3, 5], [8, 9]]),
        f'{{"_ns": {{"Oscar": []}}, "_type": "SimplicialComplex", '
        f'"data": {topaz(FACETS=FACETS, VERTEX_INDICES=[3, 5, 8, 9])}}}',
        '{"_type": "common::Array<Set<Int>>", "data": [[3, 5, 8], [8, 9]]}',
        '{"FACETS": [[3, 5, 8], [8, 9]], "_id": "unnamed#0", "_ns": {"polymake": []}}',
        XML,
        XML.replace("utf-8", "utf-16").encode("utf-16"),
        PLAIN + "VERTEX_INDICES\n3 5 8 9\n",
        PLAIN.replace("}\n{", "}\n\n{") + "VERTEX_INDICES\n3 5 8 9\n",
        PLAIN.replace("S\n{", "S {") + "VERTEX_INDICES\n3 5 8 9\n",
        topaz(FACETS=FACETS, VERTEX_INDICES=[3, 5, 8, 9], INPUT_FACES=[[9, 8], [3], [3, 5, 8]]),
        "INPUT_FACES\n{3 5 8}\n{8 9}\n",
        "POINTS\n1 0 0\n\nFACETS\n1 2 3\n\nTRIANGULATION\n{3 5 8}\n{8 9}\n",
    ],
)
def test_the_users_numbers_come_back(parsed, text):
    assert parsed(text) == GAPPED


def test_labels_are_used_only_if_they_tell_vertices_apart(parsed):
    assert parsed(topaz(FACETS=FACETS, VERTEX_LABELS=list("abcd"))).labels == tuple("abcd")
    assert parsed(topaz(FACETS=FACETS, VERTEX_LABELS=list("abca"))) == Complex(FACETS)


def test_coordinates(parsed):
    complex = parsed(topaz(FACETS=[[0, 1]], COORDINATES=[["0", "1/2"], ["-3", "1"]]))
    assert complex.coordinates == {0: (0, 0.5), 1: (-3, 1)}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"_type": "polytope::Polytope<Int>", "FACETS": [[0, 1, 2], [1, 2, 3]]}', "inequalities"),
        (XML.replace("topaz::SimplicialComplex", "polytope::Polytope"), "inequalities"),
        ("_application polytope\n_type RationalPolytope\n\nFACETS\n0 1 2\n", "inequalities"),
        ("POINTS\n1 0 2\n1 2 3\n", "inequalities"),
        ('{"_type": "fan::PolyhedralFan", "MAXIMAL_CONES": [[0, 1]]}', "no simplicial complex"),
        (topaz(FACETS=FACETS, VERTEX_INDICES=[3, 5, 8]), "row 2: vertex 3 is past"),
        (topaz(FACETS=FACETS, VERTEX_INDICES=[3, 5, 8, 8]), "not distinct"),
        (topaz(FACETS=[[0, True]]), "row 1: expected a set"),
        (topaz(FACETS=FACETS)[:-4], "line 1: faulty or cut-off"),
        (XML[:-30], "cut-off"),
        (PLAIN[:-4], "line 6: expected a set"),
        (topaz(FACETS=FACETS)[:-1] + ', "FACETS": [[0]]}', "more than once"),
        (topaz(FACETS=FACETS, INPUT_FACES=[[3, 5, 8], [8, 9], [3, 9]]), "different complexes"),
        ('{"_type": "Array<polytope::Polytope>", "data": [{"FACETS": [[0, 1]]}]}', "inequalities"),
        ('{"_type": "Array<SimplicialComplex>", "data": [{"FACETS": [[0]]}, {}]}', "member 2"),
        (XML.replace("VERTEX_INDICES", "FACETS"), "given twice"),
        (XML.replace("</m>", "</m><m><v>0 3</v></m>"), "not one <m>"),
        (XML.replace("</m>", "0 3</m>"), "not one <m>"),
        (PLAIN + "FACETS\n{0 3}\n", "line 8: there is a second section"),
        (PLAIN + "DIM\n2\n\n{0 3}\n", "line 11: this set belongs to no list"),
        (PLAIN + "DIM\n2\nFACETS\n{0 3}\n", "line 10: a blank line"),
        ("<html></html>", "not polymake's"),
    ],
)
def test_faults_are_named(refusal, text, cause):
    assert cause in refusal(text)
