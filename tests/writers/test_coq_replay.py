"""The replay in Coq and the checker in Python accept the same deformations."""

import random
import re
from collections import Counter
from itertools import combinations

import msgpack

from certify import Report
from tests.certify import oracle
from tests.certify.cases import MUST_FAIL, MUST_PASS
from tests.certify.damage import damaged_value
from tests.certify.examples import ABSENT, answer, pack, random_walk
from tests.certify.test_domination import random_faces, random_graph, random_run
from tests.writers.coqc import coqc, library, needs_coq

KEYS = "source", "steps", "target"


def can_be_said(case):
    """Whether it fits Coq's types. Its faces may still be empty, unsorted or with repeats."""
    lists = [case.get(key) for key in KEYS]
    return (
        all(type(rows) is list and all(type(row) is list for row in rows) for rows in lists)
        and all(type(v) is int and 0 <= v < 2**31 for rows in lists for row in rows for v in row)
        and all(len(step) > 1 and step[0] < 2 for step in case["steps"])
        and all(v < 100 for face in case["source"] for v in face)
    )


def written_cases():
    for name, content in [*((n, c) for n, (c, _) in MUST_FAIL.items()), *MUST_PASS.items()]:
        if not name.startswith(("lax parsing", "representation", "anything in meta")):
            try:
                fields = msgpack.unpackb(content)
            except ValueError:
                continue
            yield {key: fields.get(key) for key in KEYS}


def damaged_walks(rng):
    for _ in range(60):
        fields = random_walk(rng)
        yield (walk := {key: fields[key] for key in KEYS})
        for key in rng.choices([*KEYS, "steps"], k=8):
            yield walk | {key: damaged_value(walk[key], rng)}
        # A step and its inverse leave the ends right, so only the step's own test can object.
        for kind in 0, 1:
            apex, *face = rng.sample(range(5), rng.randint(2, 3))
            detour = [[kind, apex, *sorted(face)], [1 - kind, apex, *sorted(face)]]
            yield walk | {"steps": detour + walk["steps"]}


def blind_dominations(rng):
    """The target is what the last domination would leave, were it valid."""
    for key in ["source", "graph"] * 12:
        listed = (random_graph if key == "graph" else random_faces)(rng)
        complex_ = (oracle.flag_complex if key == "graph" else oracle.closure)(listed)
        steps, rest, _, _ = random_run(rng, complex_, 2 if key == "graph" else 3)
        done = {"source": ABSENT, key: listed, "version": 2, "steps": []}
        yield done | {"dominations": steps, "target": oracle.facets(rest)}
        stars = sorted(sorted(face) for face in rest if len(face) < 4)
        for face in [*rng.choices(stars, k=3), rng.choice([*combinations(range(6), 2)])]:
            if left := {other for other in rest if not other >= set(face)}:
                last = [rng.randrange(6), *face]
                yield done | {"dominations": [*steps, last], "target": oracle.facets(left)}


def python_dimension(case):
    """The greatest, or None if the steps are refused. The homology is checked after them."""
    found = answer(pack(**case, labels=list(range(100)), homology=[]), replay="kernel")
    if not found[1].startswith("homology: in degree 0"):
        return None
    homology = oracle.homology(case["target"])
    report = answer(pack(**case, labels=list(range(100)), homology=homology), replay="kernel")
    assert isinstance(report, Report)
    return report.greatest_dimension


def listed(items):
    return f"[{'; '.join(listed(x) if isinstance(x, list) else str(x) for x in items)}]"


def replay(case):
    """Within each dimension from 0 to 6."""
    kinds = "Collapse", "Anticollapse"
    steps = listed(f"{kinds[kind]} {apex} {listed(face)}" for kind, apex, *face in case["steps"])
    stars = listed(f"({apex}, {listed(face)})" for apex, *face in case.get("dominations", []))
    target = listed(case["target"])
    if "graph" in case:
        source = f"Graph {listed(case['graph'])} {stars} {target}"
    else:
        source = f"Listed {listed(case['source'])} {stars}"
    return f"map (fun d => replay d ({source}) {steps} (Listed {target} [])) (seq 0 7)"


@needs_coq
def test_both_accept_the_same_and_in_the_same_dimensions(tmp_path):
    rng = random.Random(17)
    kinds = {
        "written": filter(can_be_said, written_cases()),
        "damaged": filter(can_be_said, damaged_walks(rng)),
        "dominations": blind_dominations(rng),
    }
    distinct = {repr(case): (kind, case) for kind, cases in kinds.items() for case in cases}
    cases = [(kind, case, python_dimension(case)) for kind, case in distinct.values()]
    runs = [replay(case) for _, case, _ in cases]
    commands = (
        f"Eval vm_compute in {listed(runs[n : n + 20])}.\n" for n in range(0, len(runs), 20)
    )
    printed = coqc(tmp_path, library() + "Open Scope N_scope.\n" + "".join(commands))

    answers = re.findall(r"\[([a-z;\s]+)\]", printed)
    for (_, case, greatest), found in zip(cases, answers, strict=True):
        expected = [greatest is not None and d >= greatest for d in range(7)]
        assert [word == "true" for word in re.findall(r"\w+", found)] == expected, case
    counts = Counter((kind, greatest is not None) for kind, _, greatest in cases)
    assert len(counts) == 6 and min(counts.values()) >= 10 and counts["damaged", False] >= 200
