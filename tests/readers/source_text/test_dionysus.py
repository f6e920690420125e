"""Dionysus's printed filtrations."""

import pytest

from rsht import Complex


def test_the_values_are_dropped(parsed):
    text = "# a path\nFiltration with 4 simplices\n<0> 0\n<0,1> 1e-05\n<1, 2> inf\n<7>\n"
    assert parsed(text) == Complex([[0, 1], [1, 2], [7]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<0> 0\n<0,1", "line 2: expected a simplex"),
        ("<0> 0\n1*<0,1> + 1*<1,2>", "line 2: expected a simplex"),
        ("<0,0> 1", "twice"),
        ("<0,,1> 1", "line 1"),
        ("Filtration with 3 simplices\n<0> 0", "3 are needed"),
    ],
)
def test_faults_are_named(refusal, text, cause):
    assert cause in refusal(text)
