"""The spellings of monomials."""

import pytest

from rsht import Complex

DASHES = "\n     " + "-" * 30 + "\n     "


@pytest.mark.parametrize(
    ("names", "text"),
    [
        ("a b c d", "simplicialComplex {a * b*\n  c, c\n *d}"),
        ("a b c d", "{a * b * c, c * d}"),
        ("a b c d", "R = ZZ/2[a..d]; D = simplicialComplex {R_0*R_1*R_2, R_2*R_3, 1_R}"),
        ("a b c d", "R = QQ[a,b,c,d,e]\nD = simplicialComplex {abc, cd}"),
        ("a b c d", f"o2 = | abc{DASHES}cd |\n\n             1       2\no2 : Matrix R  <--- R"),
        ("a b c d", "matrix {{a*b*c, c*d}}"),
        (
            "a b c d",
            'i1 : needsPackage "SimplicialComplexes"\n\no1 = SimplicialComplexes\n\no1 : Package\n'
            "\ni2 : R = QQ[a..d]\n\no2 = R\n\no2 : PolynomialRing\n\n"
            "i3 : D = simplicialComplex {a*b*c,\n         c*d}\n\n"
            "o3 = simplicialComplex | cd abc |\n"
            "\no3 : SimplicialComplex\n\ni4 : ideal D\n\no4 = ideal (a*d, b*d)\n\n"
            "i5 : prune HH D\n\no5 = -1 : 0\n\ni6 : facets D\n\no6 = {c*d, a*b*c}\n",
        ),
        ("a b c d", "i7 : facets dual D\n\no7 = {c*d, a*b*c}\n\no7 : List"),
        ("x_1 x_2 x_3 x_10", "R = QQ[x_1..x_10]\nsimplicialComplex {x_1*x_(2)*x_3, x_3*x_10}"),
        ("x_1 x_2 x_3 x_10", "| x_1x_2x_3 x_3x_10 |"),
        ("x_1 x_2 x_3 x_10", "o3 = {x x x , x x  }\n       1 2 3   3 10\n\no3 : List"),
        ("x1 x2 x3 x10", "o2 = simplicialComplex | x1x2x3 x3x10 |"),
        ("p_(1,1) p_(1,2) p_(2,1) p_(2,2)", "| p_(1,1)p_(1,2)p_(2,1) p_(2,1)p_(2,2) |"),
        ("p_(1,1) p_(1,2) p_(2,1) q", "{p_(1, 1)*p_(1,2)*p_(2,1), p_(2, 1) * q}"),
        ("up down left right", "simplicialComplex {up*down*left, left*right}"),
        ("up down left right", f"o1 = | up*down*{DASHES}left left*right |"),
        ("up down left right", "R = QQ[up,down,left,right]\n| updownleft leftright |"),
    ],
)
def test_spellings(parsed, names, text):
    names = names.split()
    assert parsed(text) == Complex([names[:3], names[2:]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("simplicialComplex {abc, cd}", "one variable or a product"),
        ("R = QQ[a,b,ab,c]\n| abc |", "more than one product"),
        ("R = QQ[a..c]\nsimplicialComplex {a*b, c*z}", "'z' is no product"),
        ("simplicialComplex {a*b c*d}", "comma is missing"),
        ("simplicialComplex {a*b, 2*c}", "'*' is a computation"),
        ("i = 2\nsimplicialComplex {x_i*x_1}", "computation"),
        ("o1 = | ab a_ |", "'a_' is no product"),
    ],
)
def test_faults_are_named(refusal, text, cause):
    assert cause in refusal(text)
