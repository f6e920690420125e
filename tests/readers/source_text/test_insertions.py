"""Inserting a token or a statement gives the right complex or an error, never another complex."""

import random
import re
from contextlib import suppress

import pytest

from rsht import Complex, InputError

KITE = Complex([[1, 2, 3], [2, 3, 4], [4, 5]])
LIST = "[[1, 2, 3], [2, 3, 4], [4, 5]]"
FILES = [
    f"F := {LIST};",
    f"F := SC({LIST});\nSCHomology(F);",
    f"import numpy\nF = SimplicialComplex({LIST}, maximality_check=False)\nprint(F.betti())",
    f"sage: F = SimplicialComplex({LIST})\nsage: F.betti()\n{{0: 1}}",
    f"gap> F := {LIST};\n{LIST}\ngap> Length(F);\n3",
    f"julia> F = simplicial_complex({LIST})\nAbstract simplicial complex of dimension 2",
    "F = {{1, 2, 3}, {2, 3, 4}, {4, 5}}",
    "F = [range(1, 4), [2..4], (4, 5)]",
]
# None of these is a vertex or a face, so the only complex that they can leave is the kite.
TOKENS = [
    *"+*^/@!~&|<;[](){}",
    *["==", "+=", "..", "...", ".T", ".cone()", ".pop()", "[1:]", "[::2]", "^2", "*2"],
    *["dual(", " + [[1, 5]]", " if x else [[6]]", " for x in F", " - 1", " // 2", " % 4", "#0"],
]
CHANGES = [
    *["Add(F, [1, 5]);", "Remove(F);", "F[1] := [6];", "F := SCBoundary(F);", "Unbind(F[1]);"],
    *["F.add_face([1, 5])", "F += [[1, 5]]", "F = F.cone()", "del F[0]", "F[0][0] = 9", "F = 0"],
    *["push!(F, [1, 5])", "F = dual F", "G = F; G.pop()", "x = F.pop()", "print(F.pop())"],
    *["F = F | {{1, 5}}", "for f in F: f.pop()", "F(1, :) = []", "F#0 = {6}", "shift F", "F *= 0"],
    *["F, G = [[6]], 1", "x = F = [[6]]", "(F := [[6]])", "F.facets = [[6]]", "F = [[6]]"],
]


@pytest.mark.parametrize("seed", range(len(FILES)))
def test_an_inserted_token(parsed, seed):
    rng, text = random.Random(seed), FILES[seed]
    assert parsed(text) == KITE
    places = [0, *(token.end() for token in re.finditer(r"\w+|\.\.|:=|\S", text))]
    for _ in range(300):
        at, token = rng.choice(places), rng.choice(TOKENS)
        if token in (";", "..", "<") and re.search(r"[\d.],?$", text[:at]):
            continue  # These would write another matrix or range.
        changed = text[:at] + token + text[at:]
        with suppress(InputError):
            assert parsed(changed) == KITE, changed


@pytest.mark.parametrize("text", FILES)
def test_a_statement_that_changes_the_list_is_never_passed_over(refusal, text):
    prompt = re.match(r"(\w+[>:] )?", text)[0]
    for change in CHANGES:
        assert re.search("line|catalogue", refusal(f"{text}\n{prompt}{change}\n")), change
