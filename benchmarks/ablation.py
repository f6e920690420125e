"""The default strategy with one ingredient left out."""

from itertools import count
from statistics import median

import rsht
from benchmarks.experiments.tables import Row, Rows
from rsht import constructions as make
from rsht.constructions import corpus, remove_facet
from rsht.core.faces import lattice
from rsht.engine.steps import packed
from rsht.engine.trimming import Trimmer
from rsht.search.auto import Auto
from rsht.search.ingredients import INGREDIENTS
from rsht.search.walk import Walk

SEEDS = 21
BUDGET = 30_000_000


def ablation() -> Rows:
    """The median work, in thousands, that auto needs to reach a goal without each ingredient."""
    ball = remove_facet(corpus("poincare"))
    wedge = make.wedge(make.sphere(3), make.surface(5))
    goals: dict[str, tuple[rsht.Complex, tuple[int, int]]] = {
        "Z₁₅": (make.presentation_complex("<x | x^15>"), (10, 83)),
        "Genus 50": (make.product(make.surface(50), make.interval(10)), (30, 670)),
        "L(5,2)": (make.lens_space(5, 2), (14, 316)),
        "S³ ∨ genus 5": (wedge, (16, 142)),
        "Σ Poincaré ball": (make.suspension(ball), (1, 1)),
        "AK(3)": (make.akbulut_kirby(3), (1, 1)),
    }
    for name, without in {"nothing": 0, **INGREDIENTS}.items():
        row: Row = {"Without": name}
        for goal, (K, size) in goals.items():
            runs = [_run(K, size, without, seed) for seed in range(SEEDS)]
            work = median(work for work, _ in runs)
            row[goal] = round(work / 1000) if work < BUDGET else "fails"
            if goal == "Genus 50":
                row["Its steps"] = int(median(n for _, n in runs)) if work < BUDGET else ""
        yield row


def _run(K: rsht.Complex, goal: tuple[int, int], without: int, seed: int) -> tuple[int, int]:
    """The work to the goal, and the steps after the first collapses."""
    faces = lattice(K.numbered_facets)
    walk = Walk(faces, Auto(faces, seed, gives_up=True, hurried=False, without=without), None)
    spent = 0
    for number in count():
        walk.start(number)
        walk.wander(BUDGET - spent, goal)
        spent += walk.K.work
        if walk.smallest.size() <= goal or spent >= BUDGET:
            break
    Trimmer().trim(walk.K.log)
    return spent, packed(walk.K.log.steps())[0]
