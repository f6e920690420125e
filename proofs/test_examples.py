"""The paper's claims about particular complexes."""

import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
import rsht
from proofs import model
from proofs.observe import faces_of, fewer, handle, held, loaded, opened, seeds
from rsht.constructions import bing_house, corpus, miller_schupp, sum_complex
from rsht.core.generator import Generator

STORED = Path(__file__).parent / "certificates"
# fmt: off
SIX = [
    (2, 3, 5, 18), (3, 5, 18, 19), (5, 18, 19, 21), (3, 5, 6, 19), (5, 6, 19, 21), (6, 19, 21, 22),
]
CLAIMS = {
    "dunce": (corpus("dunce"), [(1, 3, 6, 7)]),
    "abalone": (corpus("abalone"), [(8, 9, 12, 13), (9, 12, 13, 14), (9, 13, 14, 15)]),
    "bing_house": (corpus("bing_house"), [
        (7, 8, 11, 15), (11, 15, 17, 18), (7, 11, 15, 17), (7, 10, 11, 17), (7, 14, 15, 17),
    ]),
    **{f"bing_house_{k}": (bing_house(k), SIX) for k in range(3, 8)},
}
# fmt: on


def check_claim(certificate, complex, tetrahedra):
    """The complex has no free face, and reaches a point by these expansions and no others."""
    report = certify.verify(io.BytesIO(certificate), input=complex.facets)
    assert report.verdict == "contractible"
    assert not report.removed
    source, steps, _ = opened(certificate)
    assert not model.free_faces(source)
    glued = model.expansions(source, steps)
    assert [tuple(sorted(report.labels[v] for v in simplex)) for simplex in glued] == tetrahedra


@pytest.mark.parametrize("name", CLAIMS)
def test_stored_certificate(name):
    check_claim((STORED / f"{name}.msgpack").read_bytes(), *CLAIMS[name])


def test_the_script_makes_every_stored_certificate(tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    script = ["sh", STORED / "make.sh", tmp_path]
    subprocess.run(script, cwd=STORED.parents[1], env={**os.environ, "PATH": path}, check=True)
    for folder in STORED, tmp_path:
        assert {file.stem for file in folder.glob("*.msgpack")} == {
            *CLAIMS,
            "sharpness",
            "miller_schupp",
        }
        K = miller_schupp(2, "YxyX")
        report = certify.verify(folder / "miller_schupp.msgpack", input=K.facets)
        assert (report.target_f_vector, report.greatest_dimension) == ((1,), 3)
    for name, claim in CLAIMS.items():
        check_claim((tmp_path / f"{name}.msgpack").read_bytes(), *claim)


@fewer(2)
@given(st.integers(3, 40), seeds)
def test_six_expansions_suffice_for_any_number_of_rooms(k, seed):
    house = bing_house(k)
    assert house.f_vector == (14 * k + 1, 50 * k, 36 * k)
    result = rsht.certify(house, expand=SIX, strategy="paper", seed=seed, jobs=1)
    check_claim(result.certificate, house, SIX)


def test_the_dunce_hat_collapses_as_the_text_says():
    K = model.closure(corpus("dunce").facets)
    balls = {facet | {v} for facet, at in model.admissible(K).items() for v in at if at[v] == 3}
    assert model.ordered(balls) == [(1, 2, 4, 5), (1, 3, 6, 7)]
    steps = [(1, 1, (3, 6, 7)), (0, 7, (1, 3, 6)), (0, 7, (1, 6)), (0, 3, (1, 7)), (0, 8, (1, 3))]
    engine = loaded(model.replayed(K, steps))
    engine.collapse_all(Generator(0))
    assert len(held(engine)) == 1


def test_an_expansion_lowers_the_degree_of_a_singular_edge():
    """The three triangles at such an edge of the dunce hat become two."""
    K, lowered = faces_of(corpus("dunce")), []
    for facet, sizes in model.admissible(K).items():
        for vertex in (v for v in sizes if sizes[v] == 2):
            edge = frozenset.intersection(*model.ball(K, facet | {vertex}))
            engine = loaded(K)
            face = handle(engine, facet)
            assert engine.exchange(face, vertex, engine.ball(face, vertex))
            lowered.append([len(model.link(L, edge)) - 1 for L in (K, held(engine))])
    assert [3, 2] in lowered
    assert all(after == before - 1 for before, after in lowered)


def test_the_sum_complex_has_three_free_edges_and_torsion_of_order_three():
    complex = sum_complex(8, [0, 1, 3])
    assert len(model.free_faces(faces_of(complex))) == 3
    result = rsht.certify(complex, strategy="paper", max_steps=0, rounds=1)
    assert (result.source.f_vector, result.target.f_vector) == ((8, 28, 21), (8, 25, 18))
    assert result.homology == ((1, ()), (0, (3,)))
