"""What the default search and equiv reach."""

import time
from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial

import rsht
from benchmarks.experiments.sampling import library
from benchmarks.experiments.tables import Row, Rows
from rsht import constructions as make
from rsht.constructions import corpus, remove_facet

LIBRARY = """CP2 Hom_C5_K4 Hom_C6_compl_K5 K3_16 RP4 RP5_24 S2xpoincare _HP2 bing
contractible_vertex-homogeneous d2n12g6 double_trefoil dunce_hat dunce_hat_in_3_ball
hyperbolic_dodecahedral_space knot nc_sphere non_PL poincare rudin triple_trefoil_arc two_optima"""


def defaults() -> Rows:
    """certify with no options, over many seeds."""
    punctured = ["nc_sphere", "double_trefoil", "non_PL", "Hom_C5_K4", "RP5_24"]
    cases = [
        *((f"AK({n})", make.akbulut_kirby(n), 20) for n in (2, 3, 4, 5)),
        ("BH(1000)", make.bing_house(1000), 5),
        *(
            (f"`{name}` less a facet", remove_facet(library(name)), 20 - 15 * (name == "RP5_24"))
            for name in punctured
        ),
        *(
            (f"S{_power(p)} × S{_power(q)} less a facet", _punctured_product(p, q), 5)
            for p, q in ((2, 1), (3, 1), (2, 2), (3, 2))
        ),
    ]
    for name, K, seeds in cases:
        yield {"Complex": name, **_over_seeds(partial(_reached, K), range(seeds))}


def _reached(K: rsht.Complex, seed: int) -> object:
    return rsht.certify(K, seed=seed).target.f_vector


def _power(n: int) -> str:
    return " ¹²³"[n]


def _punctured_product(p: int, q: int) -> rsht.Complex:
    return remove_facet(make.product(make.sphere(p), make.sphere(q)))


def _over_seeds(run: Callable[[int], object], seeds: Iterable[int]) -> Row:
    results: Counter[object] = Counter()
    slowest = 0.0
    for seed in seeds:
        started = time.perf_counter()
        results[run(seed)] += 1
        slowest = max(slowest, time.perf_counter() - started)
    shown = (f"{result} for {n}".replace(",)", ")") for result, n in results.most_common())
    return {"Result, for so many seeds": "; ".join(shown), "Slowest, s": f"{slowest:.1f}"}


def equal_time() -> Rows:
    """auto against paper on the library, each for 3 s."""
    for name in LIBRARY.split():
        K = library(name)
        auto, paper = (
            rsht.stats(K, strategy=s, time_limit=3).smallest_f_vector for s in ("auto", "paper")
        )
        sizes = [(f[0], sum(f)) for f in (auto, paper)]
        smaller = "`auto`" if sizes[0] < sizes[1] else "`paper`" if sizes[1] < sizes[0] else ""
        yield {"Complex": f"`{name}`", "`auto`": sizes[0], "`paper`": sizes[1], "Smaller": smaller}


def equivalences() -> Rows:
    """equiv with no options, over five seeds."""

    def scrambled(K: rsht.Complex) -> list[rsht.Complex]:
        subdivided = (make.random_subdivisions(K, 20, seed=seed) for seed in (1, 2))
        return [make.random_flips(L, 10_000) for L in subdivided]

    cases = {
        "Möbius strip, annulus": [corpus("moebius"), corpus("annulus")],
        "RP³ less a facet, RP²": [remove_facet(corpus("rp3")), corpus("rp2")],
        "Two scrambled genus-3 surfaces": scrambled(make.surface(3)),
        "Two scrambled L(5,2)": scrambled(make.lens_space(5, 2)),
        "S² × S¹ less a facet, S² ∨ S¹": [
            _punctured_product(2, 1),
            make.wedge(make.sphere(2), make.sphere(1)),
        ],
        "Poincaré sphere, its subdivision": [
            corpus("poincare"),
            make.barycentric_subdivision(corpus("poincare")),
        ],
    }
    for name, (a, b) in cases.items():
        yield {"Pair": name, **_over_seeds(partial(_verdict, a, b), range(5))}


def _verdict(a: rsht.Complex, b: rsht.Complex, seed: int) -> object:
    return rsht.equiv(a, b, seed=seed).verdict
