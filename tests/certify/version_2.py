"""The cases of cases.py for what version 2 adds."""

from itertools import combinations

from tests.certify.examples import CIRCLE, POINT, PROJECTIVE_PLANE, pack, still

STAR = [[0, v] for v in range(1, 6)]
HOLLOW_TETRAHEDRON = [list(face) for face in combinations(range(4), 3)]

# A 2-sphere on 0 1 2 3 and a circle on 0 4 5.
WEDGE = still([*HOLLOW_TETRAHEDRON, [0, 4], [0, 5], [4, 5]], POINT * 3, version=2)
SPHERES = {"facets": [[1, 2, 3], [4, 5]], "derivation": {"tree": STAR, "lines": []}}

# Three triangles round the vertex 0. The letters 1 to 6 are 01, 02, 03, 12, 13, 23.
DISC = still(HOLLOW_TETRAHEDRON[:3], POINT, version=2)
DERIVATION = {"tree": [[0, 1], [1, 2], [2, 3]], "lines": [[[1, 3, -5], [-2]], [[4], [3, 2]]]}

PLANE = still(PROJECTIVE_PLANE, [[1, []], [0, [2]]], version=2)


def spheres(base=WEDGE, **changes):
    return pack(**base, spheres=SPHERES | changes)


def derivation(base=DISC, **changes):
    return pack(**base, derivation=DERIVATION | changes)


def torsion(factor, version=2):
    return pack(**PLANE | {"homology": [[1, []], [0, [factor]]], "version": version})


NOT_A_FACET = "is not a facet of the target above dimension 0"
NOT_ACYCLIC = "lacks the homology of a point"

MUST_FAIL = {
    "spheres in version 1": (spheres(WEDGE | {"version": 1}), "key 'spheres' in version 1"),
    "derivation in version 1": (derivation(DISC | {"version": 1}), "key 'derivation' in version 1"),
    "an unknown key": (pack(version=2, homotopy_type="S^2"), "key 'homotopy_type' in version 2"),
    "spheres as null": (pack(**WEDGE, spheres=None), "exactly the keys"),
    "spheres with no proof": (pack(**WEDGE, spheres={"facets": []}), "exactly the keys"),
    "spheres with a spare key": (spheres(name="S^2"), "exactly the keys facets and derivation"),
    "spheres with a null proof": (spheres(derivation=None), "exactly the keys"),
    "spheres not in an array": (spheres(facets=7), "not an array"),
    "a sphere out of order": (spheres(facets=[[1, 2, 3], [5, 4]]), "is not a face"),
    "an empty sphere": (spheres(facets=[[1, 2, 3], [4, 5], []]), "is not a face"),
    "no spheres": (spheres(facets=[]), NOT_ACYCLIC),
    "a sphere too few": (spheres(facets=[[4, 5]]), NOT_ACYCLIC),
    "a sphere too many": (spheres(facets=[[0, 1, 2], [1, 2, 3], [4, 5]]), NOT_ACYCLIC),
    "spheres that disconnect": (spheres(facets=[[1, 2, 3], [0, 4], [0, 5]]), NOT_ACYCLIC),
    "a sphere twice": (spheres(facets=[[1, 2, 3], [4, 5], [4, 5]]), "is listed 2 times"),
    "a sphere that is absent": (spheres(facets=[[1, 2, 3], [4, 5], [0, 1, 2, 3]]), NOT_A_FACET),
    "a sphere that is not maximal": (spheres(facets=[[1, 2, 3], [4, 5], [1, 2]]), NOT_A_FACET),
    "a sphere that is listed in the target but not maximal": (
        spheres(WEDGE | {"target": [*WEDGE["target"], [1, 2]]}, facets=[[1, 2, 3], [4, 5], [1, 2]]),
        NOT_A_FACET,
    ),
    "a vertex as a sphere": (
        spheres(
            still([[0], [1]], [[2, []]], version=2),
            facets=[[1]],
            derivation={"tree": [], "lines": []},
        ),
        NOT_A_FACET,
    ),
    "a tree through a sphere": (
        spheres(derivation={"tree": [*STAR[:4], [4, 5]], "lines": []}),
        "is not an edge of the complex",
    ),
    "the projective plane as a sphere": (spheres(PLANE, facets=[[0, 1, 2]]), NOT_ACYCLIC),
    "derivation as null": (pack(**DISC, derivation=None), "exactly the keys"),
    "derivation with no lines": (pack(**DISC, derivation={"tree": STAR[:3]}), "exactly the keys"),
    "derivation with a spare key": (derivation(words=[]), "exactly the keys"),
    "lines not in an array": (derivation(lines=0), "not an array"),
    "a line that is no array": (derivation(lines=[1]), "not an array"),
    "a factor that is no array": (derivation(lines=[[1]]), "not an array"),
    "true as a word": (derivation(lines=[[[True]]]), "not an integer"),
    "a float as a letter": (derivation(lines=[[[1, 2.0]]]), "not an integer"),
    "an empty factor": (derivation(lines=[[[]]]), "empty factor"),
    "a line that uses itself": (derivation(lines=[[[4]]]), "uses word 4"),
    "a letter past the last": (derivation(lines=[[[1, 7]]]), "has letter 7"),
    "a tree edge out of order": (derivation(tree=[[1, 0], [1, 2], [2, 3]]), "is not a face"),
    "a cycle as the tree": (derivation(tree=CIRCLE), "not a spanning tree"),
    "the projective plane as simply connected": (
        derivation(PLANE, tree=STAR, lines=[[[1], [2]]]),
        "is not shown to be trivial",
    ),
    "a short factor as bytes": (torsion(b"\2"), "not an integer"),
    "a factor of eight bytes": (torsion((2**63).to_bytes(8)), "not an integer"),
    "a factor padded to nine bytes": (torsion((2).to_bytes(9)), "not an integer"),
    "a long factor that is wrong": (torsion((2**64 + 2).to_bytes(9)), "2^64 or more"),
    "a long factor in version 1": (torsion((2**64).to_bytes(9), version=1), "not an integer"),
}

MUST_PASS = {
    "version 2 with nothing new": pack(version=2),
    "a short factor in version 2": torsion(2),
    "spheres": spheres(),
    "spheres in any order": spheres(facets=[[4, 5], [0, 1, 2]]),
    "no spheres in a disc": spheres(DISC, facets=[], derivation=DERIVATION),
    "a derivation": derivation(),
    "an empty line": derivation(lines=[[]]),
    "a derivation for a point": pack(version=2, derivation={"tree": [], "lines": []}),
}
