"""The oracle: a complex is the set of all its non-empty faces, and each notion is its definition.

It shares no code with the engine or the checker. A step is (kind, apex, face).
"""

from collections import Counter
from itertools import combinations

COLLAPSE, ANTICOLLAPSE = 0, 1
EMPTY = frozenset()


def closure(faces):
    return {
        frozenset(part)
        for face in faces
        for size in range(1, len(face) + 1)
        for part in combinations(face, size)
    }


def ridges(face):
    return [face - {v} for v in face]


def vertices(K):
    return set().union(*K)


def dimension(K):
    return max(map(len, K)) - 1


def euler_characteristic(K):
    return sum(1 if len(face) % 2 else -1 for face in K)


def ordered(faces):
    return sorted(tuple(sorted(face)) for face in faces)


def facets(K):
    return K - {ridge for face in K for ridge in ridges(face)}


def free_faces(K):
    """A face inside one two dimensions up has two cofaces, so counting cofaces is enough."""
    degree = Counter(ridge for face in K for ridge in ridges(face))
    return {face for face in K if degree[face] == 1}


def link(K, face):
    """With the empty face."""
    return {other - face for other in K if face <= other}


# Formal deformations.


def pair(step):
    _, apex, face = step
    return {frozenset(face), frozenset([*face, apex])}


def inverse(steps):
    return [(1 - kind, apex, face) for kind, apex, face in reversed(steps)]


def replayed(K, steps):
    """The complex after the steps. Raises ValueError at the first that is not valid."""
    K, seen = set(K), vertices(K)
    for step in steps:
        kind, apex, face = step[0], step[1], frozenset(step[2])
        seen |= face
        if kind == COLLAPSE:
            valid = [v for v in seen - face if face | {v} in K] == [apex]
        else:
            valid = face not in K and all(face - {v} | {apex} in K for v in face)
        if not valid or not face or apex in face:
            raise ValueError(f"the step {step} is not valid")
        K ^= pair(step)
    return K


# Pure elementary expansions.


def ball(K, simplex):
    """The facets of the simplex along which it can be glued on; none if it cannot.

    The simplex must meet K in a pure ball, that is, in some but not all of its own facets.
    """
    present = {ridge for ridge in ridges(simplex) if ridge in K}
    pure = closure([simplex]) & K == closure(present)
    return present if pure and len(present) < len(simplex) else set()


def admissible(K):
    """For each facet that has any, the vertices of K that expand it, with their balls' sizes."""
    found, points = {}, vertices(K)
    for facet in facets(K):
        # A vertex that is joined to none of its ridges would stick out of the ball.
        near = [v for v in points - facet if any(r | {v} in K for r in ridges(facet))]
        if sizes := {v: k for v in near if (k := len(ball(K, facet | {v})))}:
            found[facet] = sizes
    return found


def expansions(K, steps):
    """The shortest list of pure elementary expansions that the anticollapses make up."""
    K, shortest, run = set(K), [[]], []
    for step in steps:
        K ^= pair(step)
        if step[0] == COLLAPSE:
            shortest, run = shortest[-1:], []
            continue
        run.append(step)
        simplex = max(pair(step), key=len)
        before, options = closure([simplex]) & K, []
        for start in reversed(range(len(run))):
            if not pair(run[start]) <= before:
                break
            before -= pair(run[start])
            if ball(before, simplex):
                options.append([*shortest[start], simplex])
        shortest.append(min(options, key=len))
    return shortest[-1]


# Flips, subdivisions and contractions. Each gives None where it is not defined.


def flipped(K, a, b):
    """The bistellar flip that replaces a * ∂b by ∂a * b."""
    if not a or a & b or b in K or link(K, a) != closure(ridges(b)) | {EMPTY}:
        return None
    return {face for face in K if not a <= face} | closure(ridge | b for ridge in ridges(a))


def flipped_in(K, simplex):
    """The flip that replaces the simplex's facets in K by its others."""
    b = frozenset(v for v in simplex if simplex - {v} in K)
    return flipped(K, simplex - b, b)


def is_one_flip(K, L):
    return K != L and flipped(K, min(K - L, key=len), min(L - K, key=len)) == L


def starred(K, face, centre):
    """The stellar subdivision of the face at a new vertex."""
    star = {other for other in K if face <= other}
    return K - star | closure(other - {v} | {centre} for other in facets(star) for v in face)


def contracted(K, u, v):
    """The image of K when u is sent to v, if uv is an edge that meets the link condition."""
    edge = frozenset([u, v])
    if u == v or edge not in K or link(K, {u}) & link(K, {v}) != link(K, edge):
        return None
    return {face - {u} | {v} if u in face else face for face in K}
