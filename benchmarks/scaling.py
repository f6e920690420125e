"""How the cost of a move depends on the complex, and the speed on the number of jobs."""

import time
from itertools import combinations
from statistics import median
from typing import Any

import rsht
from benchmarks.experiments.tables import Rows
from rsht import constructions as make
from rsht.engine.steps import packed
from rsht.search.options import SearchOptions
from rsht.search.problem import Problem
from rsht.search.rounds import cores


def moves() -> Rows:
    """The cost of paper's moves on larger and on awkward complexes."""
    tight = rsht.certify(make.surface(200), rounds=1).target
    cases = [(f"BH({k})", make.bing_house(k), 10**9) for k in (10, 100, 1000)]
    for n in 1_000, 30_000:
        cases += [
            (f"Sphere with two stars of {n:,} triangles", make.suspension(make.circle(n)), n),
            (f"{n:,} circles at one vertex", _rose(n), 20_000),
            (f"A genus-2 surface beside {n:,} facets with no move", _mostly_rigid(n), 200_000),
        ]
    cases.append((f"Genus 200 on {len(tight.labels)} vertices", tight, 200_000))
    for name, K, max_steps in cases:
        options = SearchOptions(strategy="paper", max_steps=max_steps)
        walk = Problem(K.numbered_facets, options, stop_at_final=False).walk()
        walk.smallest.examines = False
        timings = []
        for number in range(9):
            walk.start(number)
            walk.K.log.recording = number == 8  # to count the steps, and not timed
            started = time.perf_counter()
            walk.wander(2**60)
            timings.append((time.perf_counter() - started) / walk.strategy.moves)
        seconds, steps = median(timings[:-1]), packed(walk.K.log.steps())[0] / walk.strategy.moves
        yield {
            "Complex": name,
            "Faces": sum(K.f_vector),
            "µs an expansion": f"{1e6 * seconds:.2f}",
            "Steps an expansion": f"{steps:.1f}",
            "ns a step": round(1e9 * seconds / steps),
            "Work a step": f"{walk.K.work / walk.strategy.moves / steps:.1f}",
        }


def _rose(n: int) -> rsht.Complex:
    return rsht.Complex(e for i in range(1, 2 * n, 2) for e in ((0, i), (0, i + 1), (i, i + 1)))


def _mostly_rigid(n: int) -> rsht.Complex:
    spheres = [f for i in range(0, n, 4) for f in combinations(range(i, i + 4), 3)]
    return make.disjoint_union(make.surface(2), rsht.Complex(spheres))


def jobs() -> Rows:
    """One job against one for each core."""
    lens = make.remove_facet(make.lens_space(9, 1))
    cases: list[tuple[str, rsht.Complex, dict[str, Any]]] = [
        ("Abalone, 200,000 rounds of `paper`", make.corpus("abalone"), _paper(200_000)),
        ("L(9,1) less a facet, 24 rounds of `auto`", lens, {"rounds": 24, "max_steps": 300_000}),
        ("Dunce hat, 10 rounds of `paper`", make.corpus("dunce"), _paper(10)),
    ]
    for name, K, options in cases:
        one, many = [], []
        for _ in range(3):
            one.append(rsht.stats(K, jobs=1, **options).seconds)
            many.append(rsht.stats(K, **options).seconds)
        yield {
            "Search": name,
            "1 job, s": f"{median(one):.3g}",
            f"{cores()} jobs, s": f"{median(many):.3g}",
            "Ratio": f"{median(one) / median(many):.2f}",
        }


def _paper(rounds: int) -> dict[str, Any]:
    return {"strategy": "paper", "rounds": rounds}
