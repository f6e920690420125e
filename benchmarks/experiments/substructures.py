"""What is left of manifolds without a facet, and of thickened surfaces."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations
from math import comb

import numpy as np

import rsht
from benchmarks.experiments.sampling import FVector, Sample, Unavailable, library
from benchmarks.experiments.tables import Rows, mean
from rsht.constructions import (
    circle,
    corpus,
    interval,
    lens_space,
    product,
    random_flips,
    sphere,
    sum_complex,
    surface,
)

FLIPS = 200_000

# Each manifold with our rounds, and the paper's f-vector and mean number of expansions.
TABLE_3: dict[str, tuple[Callable[[], rsht.Complex], int, FVector, float]] = {
    "RP³": (partial(corpus, "rp3"), 10_000, (6, 15, 10), 25.2510),
    "RP⁴": (partial(library, "RP4"), 1000, (11, 51, 80, 40), 885.5957),
    "CP²": (partial(corpus, "cp2"), 10_000, (4, 6, 4), 2.3543),
    "HP²": (partial(library, "_HP2"), 2000, (6, 15, 20, 15, 6), 30.0784),
    "Poincaré sphere": (partial(library, "poincare"), 1000, (10, 40, 31), 2031.732),
}

TORSION = {
    3: (8, 24, 17),
    4: (8, 26, 19),
    5: (9, 32, 24),
    6: (9, 33, 25),
    7: (9, 34, 26),
    8: (9, 35, 27),
    9: (9, 36, 28),
    10: (9, 36, 28),
    11: (10, 42, 33),
    12: (10, 42, 33),
    13: (10, 43, 34),
    14: (11, 50, 40),
    15: (11, 50, 40),
}

SURFACES = {
    1: (7, 21, 14),
    2: (9, 32, 24),
    5: (12, 60, 40),
    6: (13, 69, 46),
    10: (18, 108, 72),
    50: (51, 683, 534),
}


def manifolds(sample: Sample) -> Rows:
    """Table 3: manifolds without a facet."""
    for name, (make, rounds, goal, average) in TABLE_3.items():
        try:
            manifold = make()
        except Unavailable as reason:
            yield f"{name} is skipped: {reason}."
            continue
        outcomes = list(sample.punctured(manifold, rounds, goal.__ge__))
        counts = [outcome.expansions for outcome in outcomes if outcome.f_vector <= goal]
        yield {
            "Manifold": name,
            "Paper's f-vector": goal,
            "Rounds": len(outcomes),
            "Reached it": len(counts),
            "With no expansion": counts.count(0),
            "Mean": mean(counts),
            "Paper's mean": f"{average:,.2f}",
        }


def torsion(sample: Sample) -> Rows:
    """Small complexes with torsion, from lens spaces and from a sum complex."""
    starts = [(f"L({p},1)", lens_space(p, 1), f) for p, f in TORSION.items()]
    for name, start, f in [*starts, ("Sum complex", sum_complex(8, [0, 1, 3]), TORSION[3])]:
        result = rsht.certify(
            start,
            remove_facet=start.dimension == 3,
            strategy="paper",
            rounds=sample.size(20),
            max_steps=100_000,
            seed=sample.seed,
            jobs=1,
        )
        yield {
            "Start": name,
            "f-vector": start.f_vector,
            "Rounds": sample.size(20),
            "Certified": result.reason,
            "Smallest": result.target.f_vector,
            "Paper's": f,
        }


def sphere_products(sample: Sample) -> Rows:
    """Table 4, and S² × S¹ on 1,000 vertices."""
    for name, a, b, rounds, facets, expansions in _products(sample):
        manifold = product(a, b)
        goal = partial(_is_wedge, a.dimension, b.dimension)
        outcomes = list(sample.punctured(manifold, rounds, goal))
        wedges = [outcome for outcome in outcomes if goal(outcome.f_vector)]
        in_sphere = comb(a.dimension + 2, b.dimension + 1)  # the faces of ∂Δ in K's dimension
        yield {
            "Product": name,
            "f-vector": manifold.f_vector,
            "Rounds": len(outcomes),
            "Reached ∂Δ ∪ K": len(wedges),
            "Size of K": mean(wedge.f_vector[b.dimension] - in_sphere for wedge in wedges),
            "Paper's": facets,
            "Expansions": mean(wedge.expansions for wedge in wedges),
            "Paper's expansions": expansions,
        }


def _products(sample: Sample) -> Iterator[tuple[str, rsht.Complex, rsht.Complex, int, str, str]]:
    """The factors, with the paper's rounds, mean facets of K and mean expansions."""
    yield "S² × S¹", sphere(2), sphere(1), 10_000, "3.54 or 4.54", ""
    yield "S³ × S¹", sphere(3), sphere(1), 10_000, "7.76", ""
    yield "S² × S²", sphere(2), sphere(2), 10_000, "4", ""
    yield "S³ × S²", sphere(3), sphere(2), 10_000, "11.55", ""
    polytope = _random_polytope(100, sample.seed)
    yield "S² × S¹, large", polytope, circle(10), 100, "21.76", "1,108.23"
    scrambled = random_flips(polytope, sample.size(FLIPS), seed=sample.seed)
    yield "The same, scrambled", scrambled, circle(10), 100, "similar", "slightly more"


def _is_wedge(high: int, low: int, f: FVector) -> bool:
    """The top faces are those of one simplex's boundary, or of two if the spheres are alike."""
    if high == low:  # on high + 3 vertices they would have to share a facet
        return len(f) == high + 1 and f[high] <= 2 * (high + 2) - (f[0] == high + 3)
    return len(f) == high + 1 and f[high] == high + 2


def _random_polytope(vertices: int, seed: int) -> rsht.Complex:
    """The boundary of the convex hull of random points on the round 2-sphere."""
    points = np.random.RandomState(seed % 2**32).normal(size=(vertices, 3))
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    triangles = np.array(list(combinations(range(vertices), 3)))
    a, b, c = points[triangles.T]
    normals = np.cross(b - a, c - a)
    heights = normals @ points.T - (normals * a).sum(axis=1, keepdims=True)
    np.put_along_axis(heights, triangles, 0, axis=1)
    return rsht.Complex(triangles[(heights >= 0).all(axis=1) | (heights <= 0).all(axis=1)])


def surfaces(sample: Sample) -> Rows:
    """Table 5: surfaces times an interval, plain and scrambled."""
    for genus, f in SURFACES.items():
        plain = surface(genus)
        scrambled = random_flips(plain, sample.size(FLIPS), seed=sample.seed)
        for how, start in ("plain", plain), ("scrambled", scrambled):
            if how == "scrambled" and start == plain:
                yield f"Genus {genus} is not scrambled: its triangulation admits no edge flip."
                continue
            thickened = product(start, interval(10))
            ends = [end.f_vector for end in sample.outcomes(thickened, 100)]
            yield {
                "Genus": f"{genus}, {how}",
                "f-vector": thickened.f_vector,
                "Rounds": len(ends),
                "Surfaces": sum(len(end) == 3 and 2 * end[1] == 3 * end[2] for end in ends),
                "Smallest": min(ends),
                "Rounds at it": ends.count(min(ends)),
                "Largest": max(ends),
                "Paper's": f,
            }
