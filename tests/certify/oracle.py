"""The format read as literally as possible, sharing no code with the checker. Slow on purpose."""

from functools import cache
from itertools import combinations

from tests.certify.oracle_form import array_of, is_face, read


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


def flag_complex(graph):
    skeleton = closure(graph)
    vertices = {v for face in graph for v in face}
    complex_, level = set(), {frozenset()}
    while level := {
        face | {v}
        for face in level
        for v in vertices - face
        if all(frozenset({u, v}) in skeleton for u in face)
    }:
        complex_ |= level
    return complex_


def dominated(complex_, domination):
    """The complex after the domination, or None if that is not valid."""
    apex, *vertices = domination
    star = {g for g in complex_ if g >= set(vertices)}
    return complex_ - star if star and all(g | {apex} in complex_ for g in star) else None


def f_vector(complex_):
    return [len(_of_size(size + 1, complex_)) for size in range(max(map(len, complex_)))]


def accepts(content):
    return facts(content) is not None


@cache
def facts(content):
    """Some of what the checker must report, or None if the certificate is not valid."""
    if (fields := read(content)) is None:
        return None
    source, complex_ = _end(fields, "source", "")
    target, last = _end(fields, "target", "target_")
    for face in fields.get("removed", []):
        if "graph" in fields or closure([face]) - source != {frozenset(face)}:
            return None
    if complex_ is None:
        return None
    for step in fields["steps"]:
        if (complex_ := after(complex_, step)) is None:
            return None
    if not (
        complex_ == last
        and repr(fields["homology"]) == repr(_written(homology(last), fields["version"]))
        and ("representation" not in fields or _acts(fields["representation"], last))
        and ("derivation" not in fields or _derives(fields["derivation"], last))
        and ("spheres" not in fields or _are_spheres(fields["spheres"], last))
    ):
        return None
    added = [step[1:] for step in fields["steps"] if step[0] == 1]
    return {
        "source_f_vector": f_vector(source),
        "target_f_vector": f_vector(target),
        "steps": len(fields["steps"]),
        "dominations": len(fields.get("dominations", []) + fields.get("target_dominations", [])),
        "greatest_dimension": max(map(len, [*source, *target, *added])) - 1,
        "collapsible": len(target) == 1 and not added,
    }


def _end(fields, key, prefix):
    """The source or the target, and what its dominations leave, or None."""
    graph, dominations = fields.get(prefix + "graph"), fields.get(prefix + "dominations", [])
    left = whole = flag_complex(graph) if graph else closure(fields[key])
    needs_labels = key == "source" or graph or dominations
    if needs_labels and max(map(max, whole)) >= len(fields["labels"]):
        return whole, None
    for domination in dominations:
        if (graph and len(domination) > 3) or (left := dominated(left, domination)) is None:
            return whole, None
    return whole, left


def _written(groups, version):
    def factor(t):
        return t if t < 2**64 or version == 1 else t.to_bytes(t.bit_length()).lstrip(b"\0")

    return [[betti, list(map(factor, torsion))] for betti, torsion in groups]


def _acts(claim, complex_):
    if type(claim) is not dict or set(claim) != {"degree", "tree", "edges"}:
        return False
    n, tree, entries = claim["degree"], claim["tree"], claim["edges"]
    edges = _of_size(2, complex_)
    if not (
        type(n) is int
        and _spans(tree, complex_)
        and array_of(entries, list)
        and all(len(e) == 3 and is_face(e[:2]) and array_of(e[2], int) for e in entries)
        and sorted(e[:2] for e in entries) == edges
        and all(len(p) == n and set(p) == set(range(n)) for _, _, p in entries)
    ):
        return False
    along = {(u, v): p for u, v, p in entries}
    return (
        all(along[u, v] == sorted(along[u, v]) for u, v in tree)
        and any(p != sorted(p) for p in along.values())
        and all(
            along[b, c][along[a, b][i]] == along[a, c][i]
            for a, b, c in _of_size(3, complex_)
            for i in range(n)
        )
    )


def _of_size(size, complex_):
    return sorted(sorted(f) for f in complex_ if len(f) == size)


def _spans(tree, complex_):
    vertices, edges = _of_size(1, complex_), _of_size(2, complex_)
    return (
        array_of(tree, list)
        and all(is_face(edge) and edge in edges for edge in tree)
        and len(tree) == len(vertices) - 1
        and homology(tree + vertices) == [[1, []]]
    )


def _derives(claim, complex_):
    if type(claim) is not dict or set(claim) != {"tree", "lines"}:
        return False
    if not (_spans(claim["tree"], complex_) and array_of(claim["lines"], list)):
        return False
    edges = _of_size(2, complex_)
    tree = {edges.index(edge) + 1 for edge in claim["tree"]}
    boundaries = [
        [edges.index([a, b]) + 1, edges.index([b, c]) + 1, -edges.index([a, c]) - 1]
        for a, b, c in _of_size(3, complex_)
    ]
    words = [_reduced(boundary, tree) for boundary in boundaries]
    for line in claim["lines"]:
        product = []
        for factor in line:
            if not (array_of(factor, int) and factor and 0 not in factor):
                return False
            r, *c = factor
            if abs(r) > len(words) or any(abs(k) > len(edges) for k in c):
                return False
            word = words[r - 1] if r > 0 else [-k for k in words[-r - 1][::-1]]
            product += c + word + [-k for k in c[::-1]]
        words.append(_reduced(product, tree))
    trivial = tree | {abs(word[0]) for word in words if len(word) == 1}
    for _ in edges:
        for boundary in boundaries:
            if sum(abs(k) in trivial for k in boundary) == 2:
                trivial |= set(map(abs, boundary))
    return len(trivial) == len(edges)


def _reduced(word, tree):
    word = [k for k in word if abs(k) not in tree]
    while places := [i for i in range(len(word) - 1) if word[i] == -word[i + 1]]:
        del word[places[0] : places[0] + 2]
    return word


def _are_spheres(claim, complex_):
    if type(claim) is not dict or set(claim) != {"facets", "derivation"}:
        return False
    listed, maximal = claim["facets"], facets(complex_)
    if not (type(listed) is list and all(map(is_face, listed))):
        return False
    rest = complex_ - set(map(frozenset, listed))
    return (
        all(face in maximal and len(face) > 1 and listed.count(face) == 1 for face in listed)
        and homology(rest) == [[1, []]]
        and _derives(claim["derivation"], rest)
    )
