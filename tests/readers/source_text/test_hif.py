"""The Hypergraph Interchange Format."""

import json

import pytest

from rsht import Complex


def hif(*pairs, **parts):
    return json.dumps({"incidences": [{"edge": e, "node": n} for e, n in pairs], **parts})


def test_edges_are_faces_and_listed_nodes_are_vertices(parsed):
    nodes = [{"node": "a", "attrs": {"at": [[0, 1]]}}, {"node": "z", "weight": 2.5}]
    text = hif((0, "a"), ("0", "b"), (0.0, "c"), nodes=nodes, edges=[{"edge": 9}], metadata={})
    assert parsed(text) == Complex([["a", "c"], ["b"], ["z"]])


def test_a_directed_edge_joins_its_heads_and_tails(parsed):
    ends = [(1, "tail"), (2, "head"), (1, "head")]
    rows = [{"edge": 0, "node": node, "direction": end} for node, end in ends]
    assert parsed(json.dumps({"network-type": "directed", "incidences": rows})) == Complex([[1, 2]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (hif((0, 1), faces=[[1, 2]]), "'faces' is not one of HIF's"),
        (hif((0, 1), nodes=[{"id": 2}]), "lacks the key 'node'"),
        (hif((0, None)), "no integer or string"),
        (hif((0, 1), **{"network-type": "dual"}), "'dual'"),
        (hif(), "no faces"),
    ],
)
def test_faults_are_named(refusal, text, cause):
    assert cause in refusal(text)
