"""A budget that ends a search says so, and none ends a default search that shrinks steadily."""

import pytest

import rsht
from rsht import constructions as make
from rsht.core.faces import lattice
from rsht.search import endings
from rsht.search.auto import Auto
from rsht.search.options import SearchOptions
from rsht.search.shortfall import shortfall
from rsht.search.walk import Walk

FINE_TORUS = make.random_subdivisions(make.corpus("torus"), 50)


@pytest.mark.parametrize("run", [rsht.certify, rsht.stats])
@pytest.mark.parametrize(
    ("K", "options", "option"),
    [
        (FINE_TORUS, {"max_steps": 5}, "--max-steps 5"),
        (make.lens_space(5, 2), {"time_limit": 0.01}, "--time-limit 0.01"),
        (make.corpus("cp2"), {"strategy": "paper", "max_steps": 9}, "--max-steps 9"),
        (FINE_TORUS, {"rounds": 1}, None),
        (make.corpus("torus"), {"max_steps": 5}, None),
        (make.corpus("dunce"), {"time_limit": 0.05}, None),
        (make.corpus("cp2"), {"rounds": 1}, None),
    ],
    ids=["moves", "time", "paper", "minimal", "minimal at once", "point", "stalled"],
)
def test_the_note_names_the_option(run, K, options, option, caplog):
    run(K, **options)
    notes = [record.getMessage() for record in caplog.records if "goes on" in record.getMessage()]
    assert [option in note for note in notes] == ([True] if option else [])


@pytest.mark.parametrize(
    ("budget", "ending"), [("allowance", endings.OUT_OF_WORK), ("longest", endings.OUT_OF_PATH)]
)
def test_a_default_budget_ends_a_round_only_once_it_has_slowed(budget, ending):
    faces = lattice(make.random_subdivisions(make.lens_space(5, 2), 3000).numbered_facets)
    strategy = Auto(faces, 0, gives_up=True, hurried=True)
    setattr(strategy, budget, 200_000 if budget == "allowance" else 40_000)
    walk = Walk(faces, strategy, None)
    walk.plan(0, 1, True)
    walk.advance(10**9)
    best = walk.best()
    assert (best.ending, best.vertices < 100) == (ending, True)
    assert "--time-limit" in shortfall(best, SearchOptions(), False)
