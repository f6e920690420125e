"""The format read as literally as possible, sharing no code with the checker. Slow on purpose."""

from functools import cache
from itertools import combinations

import msgpack

KEYS = {"format", "version", "labels", "source", "target", "homology", "steps"}


def closure(faces):
    return {
        frozenset(part)
        for face in faces
        for size in range(1, len(face) + 1)
        for part in combinations(face, size)
    }


def facets(complex_):
    return sorted(sorted(f) for f in complex_ if not any(f < g for g in complex_))


def after(complex_, step):
    """The complex after the step, or None if the step is not valid."""
    kind, apex, *vertices = step
    face = frozenset(vertices)
    coface = face | {apex}
    if kind == 0 and [g for g in complex_ if face < g] == [coface]:
        return complex_ - {face, coface}
    if kind == 1 and face not in complex_ and all(coface - {v} in complex_ for v in face):
        return complex_ | {face, coface}
    return None


def homology(faces):
    """From sympy's Smith normal form of the whole boundary matrices."""
    return [[betti, list(torsion)] for betti, torsion in _homology(frozenset(closure(faces)))]


def smith_diagonal(rows):
    from sympy import ZZ, Matrix
    from sympy.matrices.normalforms import smith_normal_form

    return [abs(int(d)) for d in smith_normal_form(Matrix(rows), domain=ZZ).diagonal() if d]


@cache
def _homology(complex_):
    top = max(map(len, complex_))
    levels = [[sorted(f) for f in complex_ if len(f) == size] for size in range(1, top + 1)]
    diagonals = [[]]
    for low, high in zip(levels, levels[1:], strict=False):
        matrix = [[0] * len(high) for _ in low]
        for c, face in enumerate(high):
            for i in range(len(face)):
                matrix[low.index(face[:i] + face[i + 1 :])][c] = (-1) ** i
        diagonals.append(smith_diagonal(matrix))
    diagonals.append([])
    groups = [
        (
            len(level) - len(diagonals[d]) - len(diagonals[d + 1]),
            [t for t in diagonals[d + 1] if t > 1],
        )
        for d, level in enumerate(levels)
    ]
    while groups[-1] == (0, []):
        groups.pop()
    return groups


@cache
def accepts(content):
    try:
        fields = msgpack.unpackb(content, strict_map_key=False, object_pairs_hook=_without_repeats)
    except (ValueError, msgpack.UnpackException):
        return False
    if not _well_formed(fields):
        return False
    complex_ = closure(fields["source"])
    if not all(v < len(fields["labels"]) for face in complex_ for v in face):
        return False
    for face in fields.get("removed", []):
        if closure([face]) - complex_ != {frozenset(face)}:
            return False
    for step in fields["steps"]:
        if (complex_ := after(complex_, step)) is None:
            return False
    return (
        complex_ == closure(fields["target"])
        and repr(fields["homology"]) == repr(homology(fields["target"]))
        and ("representation" not in fields or _acts(fields["representation"], complex_))
    )


def _without_repeats(pairs):
    named = [(key if type(key) is str else msgpack.packb(key), value) for key, value in pairs]
    if len(dict(named)) < len(named):
        raise ValueError("repeated key")
    return dict(named)


def _array_of(value, *types):
    return type(value) is list and all(type(entry) in types for entry in value)


def _is_face(face):
    return (
        _array_of(face, int)
        and face != []
        and face == sorted(set(face))
        and all(0 <= v < 2**31 for v in face)
    )


def _is_step(step):
    return (
        _array_of(step, int)
        and _is_face(step[2:])
        and _is_face(sorted(step[1:]))
        and step[0] in (0, 1)
    )


def _well_formed(fields):
    return (
        type(fields) is dict
        and KEYS <= set(fields) <= KEYS | {"removed", "meta", "representation"}
        and set(list(fields)[:2]) == {"format", "version"}
        and list(fields)[-1] == "steps"
        and repr((fields["format"], fields["version"])) == "('rsht-certificate', 1)"
        and _array_of(fields["labels"], int, str)
        and len(set(fields["labels"])) == len(fields["labels"])
        and all(
            type(faces) is list and all(map(_is_face, faces))
            for faces in (fields["source"], fields["target"], fields.get("removed", []))
        )
        and [] not in (fields["source"], fields["target"])
        and type(fields.get("meta", {})) is dict
        and type(fields["steps"]) is list
        and all(map(_is_step, fields["steps"]))
    )


def _acts(claim, complex_):
    if type(claim) is not dict or set(claim) != {"degree", "tree", "edges"}:
        return False
    n, tree, entries = claim["degree"], claim["tree"], claim["edges"]
    edges = sorted(sorted(f) for f in complex_ if len(f) == 2)
    if not (
        type(n) is int
        and _array_of(tree, list)
        and all(_is_face(edge) and edge in edges for edge in tree)
        and _array_of(entries, list)
        and all(len(e) == 3 and _is_face(e[:2]) and _array_of(e[2], int) for e in entries)
        and sorted(e[:2] for e in entries) == edges
        and all(len(p) == n and set(p) == set(range(n)) for _, _, p in entries)
    ):
        return False
    along = {(u, v): p for u, v, p in entries}
    vertices = [list(f) for f in complex_ if len(f) == 1]
    return (
        len(tree) == len(vertices) - 1
        and homology(tree + vertices) == [[1, []]]
        and all(along[u, v] == sorted(along[u, v]) for u, v in tree)
        and any(p != sorted(p) for p in along.values())
        and all(
            along[b, c][along[a, b][i]] == along[a, c][i]
            for a, b, c in (sorted(f) for f in complex_ if len(f) == 3)
            for i in range(n)
        )
    )
