"""Certificates for the tests, written without the engine."""

import io
from itertools import combinations

import msgpack

import certify
from tests.certify import oracle

POINT = [[1, []]]
CIRCLE = [[0, 1], [0, 2], [1, 2]]
PROJECTIVE_PLANE = [
    [0, 1, 2], [0, 1, 3], [0, 2, 4], [0, 3, 5], [0, 4, 5],
    [1, 2, 5], [1, 3, 4], [1, 4, 5], [2, 3, 4], [2, 3, 5],
]  # fmt: skip
ABSENT = object()


def fields(**changes):
    r"""A triangle collapsed to a point, with some keys changed.

      c            c
     /#\    ->    /      ->          ->
    a---b        a---b       a---b       a
    """
    result = {
        "format": "rsht-certificate",
        "version": 1,
        "labels": ["a", "b", "c"],
        "source": [[0, 1, 2]],
        "target": [[0]],
        "homology": POINT,
        "steps": [[0, 0, 1, 2], [0, 0, 2], [0, 0, 1]],
    } | changes
    result["steps"] = result.pop("steps")
    return {key: value for key, value in result.items() if value is not ABSENT}


def pack(**changes):
    return msgpack.packb(fields(**changes))


def still(faces, homology, **changes):
    """The changes that make a certificate with no steps."""
    labels = list(range(1 + max(map(max, faces))))
    same = {"labels": labels, "source": faces, "target": faces, "homology": homology, "steps": []}
    return same | changes


def check(content, **options):
    return certify.verify(io.BytesIO(content), **options)


def answer(content, **options):
    """The report, or the exception's type and message."""
    try:
        return check(content, **options)
    except (certify.Invalid, certify.LimitExceeded) as error:
        return type(error), str(error)


def moves(complex_, vertices):
    """Every valid step on the given vertices."""
    pairs = {(apex, face - {apex}) for face in complex_ for apex in face if len(face) > 1}
    steps = [[0, apex, *sorted(face)] for apex, face in pairs]
    for face in complex_:
        for new in set(vertices) - face:
            steps += [[1, apex, *sorted(face - {apex} | {new})] for apex in face]
    return sorted(step for step in steps if oracle.after(complex_, step) is not None)


def random_walk(rng, vertices=5, length=8):
    """The fields of a valid certificate: random faces, some removed, then random valid steps."""
    count = rng.randint(1, vertices)
    listed = [
        sorted(rng.sample(range(count), rng.randint(1, min(count, 4))))
        for _ in range(rng.randint(1, 6))
    ]
    complex_ = oracle.closure(listed)
    holes = [
        list(face)
        for size in range(1, 5)
        for face in combinations(range(count), size)
        if oracle.closure([face]) - complex_ == {frozenset(face)}
    ]
    removed = rng.sample(holes, min(len(holes), rng.randint(0, 2)))
    steps, complex_ = _random_steps(rng, complex_, range(vertices + 1), length)
    return fields(
        labels=[rng.choice([v + 10, f"v{v}"]) for v in range(count)],
        source=listed,
        removed=removed or ABSENT,
        target=oracle.facets(complex_),
        homology=oracle.homology(listed),
        steps=steps,
    )


def walk_with_dominations(rng):
    """As `random_walk`, but either end may be a graph, and may have dominations."""
    listed = [sorted(rng.sample(range(5), rng.randint(1, 4))) for _ in range(rng.randint(1, 6))]
    if rng.random() < 0.5:
        graph = _graph(oracle.closure(listed))
        claims, complex_ = {"source": ABSENT, "graph": graph}, oracle.flag_complex(graph)
    else:
        claims, complex_ = {"source": listed}, oracle.closure(listed)
        if rng.random() < 0.3 and len(facet := rng.choice(oracle.facets(complex_))) > 1:
            complex_ -= {frozenset(facet)}
            claims = {"source": oracle.facets(complex_), "removed": [facet]}
    dominations = []
    for _ in range(rng.randint(0, 4)):
        most = rng.randint(1, 2 if "graph" in claims else 3)
        tried = [[a, *sorted(f)] for f in complex_ if len(f) <= most for a in set(range(5)) - f]
        if valid := sorted(step for step in tried if oracle.dominated(complex_, step)):
            dominations.append(rng.choice(valid))
            complex_ = oracle.dominated(complex_, dominations[-1])
    steps, complex_ = _random_steps(rng, complex_, range(6), 3)
    homology, backwards = oracle.homology(complex_), []
    for new in range(6, 6 + rng.randint(0, 2)):
        face = rng.choice(oracle.facets(complex_))[: rng.randint(1, 3)]
        complex_ |= oracle.closure([[*face, new]])
        backwards.insert(0, [rng.choice(face), new])
    claims["target"] = oracle.facets(complex_)
    if rng.random() < 0.5 and oracle.flag_complex(_graph(complex_)) == complex_:
        claims |= {"target": ABSENT, "target_graph": _graph(complex_)}
    claims |= {"dominations": dominations, "target_dominations": backwards or ABSENT}
    return fields(version=2, labels=list(range(8)), homology=homology, steps=steps, **claims)


def _graph(complex_):
    return oracle.facets({face for face in complex_ if len(face) <= 2})


def _random_steps(rng, complex_, vertices, length):
    steps = []
    for _ in range(rng.randint(0, length)):
        valid = moves(complex_, vertices)
        kind = rng.randint(0, 1)
        if choices := [step for step in valid if step[0] == kind] or valid:
            steps.append(rng.choice(choices))
            complex_ = oracle.after(complex_, steps[-1])
    return steps, complex_


def double_cover():
    """The sphere over the projective plane: the edges off the tree and its triangles swap."""
    swapping = {(1, 4), (1, 5), (2, 3), (2, 5), (3, 4)}
    return {
        "degree": 2,
        "tree": [[0, v] for v in range(1, 6)],
        "edges": [[*e, [1, 0] if e in swapping else [0, 1]] for e in combinations(range(6), 2)],
    }
