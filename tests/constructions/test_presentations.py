from itertools import permutations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rsht import InputError
from rsht.constructions import akbulut_kirby, presentation_complex
from rsht.constructions.arguments import face_limit
from rsht.constructions.words import parse_presentation
from tests.constructions.topology import (
    POINT,
    ZERO,
    Z,
    edge_colourings,
    euler_characteristic,
    has_manifold_links,
    ridge_degrees,
)


@pytest.mark.parametrize(
    ("text", "generators", "relators"),
    [
        ("<x,y | xyx = yxy, x^2 = y^3>", 2, [[1, 2, 1, -2, -1, -2], [2, 2, 2, -1, -1]]),
        ("<s,t | (st)² = s³ = t⁷>", 2, [[1, 2, 1, 2, -1, -1, -1], [2] * 7 + [-1] * 3]),
        ("⟨a, b ∣ a² = b³ = 1⟩", 2, [[1, 1], [2, 2, 2]]),
        ("a b : a^2 = e; b", 2, [[1, 1], [2]]),
        ("<x | x^-1, x^{-1}, x^(-1), x**-1, x⁻¹, X, x^−1, 1/x>", 1, [[-1]] * 8),
        (
            "<x,y | xy^2, (xy)^-2, x^2y, x·y*x.y>",
            2,
            [[1, 2, 2], [-2, -1] * 2, [1, 1, 2], [1, 2] * 2],
        ),
        ("<x,y | [x,y], x^y>", 2, [[1, 2, -1, -2], [-2, 1, 2]]),
        ("<x,y | [x,y,x]>", 2, [[1, 2, -1, -2, 1, 2, 1, -2, -1, -1]]),
        ("<x,X | xX>", 2, [[1, 2]]),
        ("<e,f | ef>", 2, [[1, 2]]),
        ("<x1,x12,x_{3} | x1x12^2 x_{3}>", 3, [[1, 2, 2, 3]]),
        ("<alpha, σ₁, a' | alphaσ₁a'>", 3, [[1, 2, 3]]),
        ("<a,b,ab | ab, a*b>", 3, [[3], [1, 2]]),
        ("<x | x^12, x¹²,\n>", 1, [[1] * 12] * 2),
        ("<x | 1, x^0, x x^-1>", 1, [[], [], [1, -1]]),
        ("<x,y | >", 2, []),
        (r"\langle x,y \mid x \cdot y^{-1} \rangle", 2, [[1, -2]]),
        ("<x,y>", 2, []),
        ("<|>", 0, []),
    ],
)
def test_notation(text, generators, relators):
    assert parse_presentation(text) == (generators, relators)


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ("", 1, "expected a generator or '|'"),
        ("<x,y | xzy>", 9, "'zy' does not begin with a generator"),
        ("<x,x | x>", 4, "listed twice"),
        ("<x | x^>", 8, "expected an exponent"),
        ("<x | x⁻>", 7, "not an integer"),
        ("<x | (x>", 8, "expected ')'"),
        ("<x | x)>", 7, "found ')'"),
        ("<x | [x]>", 8, "commutator"),
        ("<x | x = >", 10, "expected a generator"),
        ("<x | x^2", 9, "expected '>', found the end"),
        ("<x | x> y", 9, "expected the end"),
        ("<x | x^1.5>", 9, "found '.'"),
        ("<x,y | x^2\n y^3>", 13, "line break"),
        ("<a,aa | aaa>", 9, "two ways"),
        ("<x | x^99999999999>", 8, "limit"),
        ("<x | ((x^999)^999)^999>", 20, "limit"),
        pytest.param("<x | x^" + "9" * 5000 + ">", 8, "18 digits", id="long exponent"),
        pytest.param("<x | " + "(" * 5000, 106, "nested", id="deep brackets"),
    ],
)
def test_errors_name_the_place(text, place, cause):
    with pytest.raises(InputError) as caught:
        presentation_complex(text)
    message, excerpt, caret = str(caught.value).split("\n")
    assert f"character {place}: " in message and cause in message
    assert excerpt[caret.index("^") :][:1] == text[place - 1 : place]


@given(st.text("xyX12-^*/=,()[]{}<>| ²⁻", max_size=12))
def test_any_text_is_read_or_refused(text):
    try:
        generators, relators = parse_presentation(f"<x,y | x{text}>")
    except InputError as error:
        assert str(error).startswith("presentation, character")
    else:
        assert generators == 2 and {abs(letter) for word in relators for letter in word} <= {1, 2}


@pytest.mark.parametrize(
    ("text", "homology"),
    [
        ("<|>", POINT),
        ("<x | x>", POINT),
        ("<x,y | >", (Z, (2, ()))),
        ("<| 1>", (Z, ZERO, Z)),
        ("<x | x x^-1>", (Z, Z, Z)),
        ("<x | x^15>", (Z, (0, (15,)))),
        ("<s,t | (st)² = s³ = t⁷>", POINT),
    ],
)
def test_homology(text, homology):
    assert presentation_complex(text).homology == homology


@pytest.mark.parametrize("text", ["<x | x^2>", "<x,y | [x,y]>", "<a,b,c,d | [a,b][c,d]>"])
def test_surface_words_give_surfaces(text):
    assert has_manifold_links(presentation_complex(text))


def test_an_unreduced_word_gives_the_dunce_hat():
    dunce = presentation_complex("<x | x x x^-1>")
    assert dunce.homology == POINT
    assert {e for e, degree in ridge_degrees(dunce).items() if degree != 2} == {
        (1, 2),
        (2, 3),
        (1, 3),
    }


@given(st.lists(st.text("xyXY", max_size=7), max_size=3))
def test_fundamental_group_has_the_presentations_maps_to_s3(words):
    complex = presentation_complex(f"<x,y | {', '.join(word or '1' for word in words)}>")
    group = list(permutations(range(3)))

    def holds(word, x, y):
        points = range(3)
        for letter in word:
            g = x if letter in "xX" else y
            points = [g[i] if letter.islower() else g.index(i) for i in points]
        return list(points) == [0, 1, 2]

    expected = sum(all(holds(word, x, y) for word in words) for x, y in product(group, group))
    assert sum(1 for _ in edge_colourings(complex, group)) == expected
    assert euler_characteristic(complex) == len(words) - 1


@pytest.mark.parametrize("n", [1, 2, 3, 10])
def test_akbulut_kirby(n):
    complex = akbulut_kirby(n)
    assert complex.homology == POINT
    assert min(ridge_degrees(complex).values()) == 2
    assert len(complex.labels) <= 3 * n + 16


@pytest.mark.parametrize("word", ["xX", "xx", "xy"])
def test_what_is_accepted_fits_the_face_limit(word):
    sizes = []
    with face_limit(1000), pytest.raises(InputError, match="limit"):
        for n in range(1, 100):
            sizes.append(sum(presentation_complex(f"<x,y | ({word})^{n}>").f_vector))
    assert 500 < max(sizes) <= 1000
