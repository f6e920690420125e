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
    steps = []
    for _ in range(rng.randint(0, length)):
        valid = moves(complex_, range(vertices + 1))
        kind = rng.randint(0, 1)
        if choices := [step for step in valid if step[0] == kind] or valid:
            steps.append(rng.choice(choices))
            complex_ = oracle.after(complex_, steps[-1])
    return fields(
        labels=[rng.choice([v + 10, f"v{v}"]) for v in range(count)],
        source=listed,
        removed=removed or ABSENT,
        target=oracle.facets(complex_),
        homology=oracle.homology(listed),
        steps=steps,
    )


def double_cover():
    """The sphere over the projective plane: the edges off the tree and its triangles swap."""
    swapping = {(1, 4), (1, 5), (2, 3), (2, 5), (3, 4)}
    return {
        "degree": 2,
        "tree": [[0, v] for v in range(1, 6)],
        "edges": [[*e, [1, 0] if e in swapping else [0, 1]] for e in combinations(range(6), 2)],
    }
