"""Inserting a token, line or column gives the right complex or an error, never another complex."""

from contextlib import suppress
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from rsht import Complex, InputError

MANY = settings(max_examples=3 * settings.default.max_examples)
NO_VERTICES = ["...", "?", "#REF!", "0.5", "1/2", "2-3", "=", "->", "-", "[", ")", '"', "NA", ""]
NO_FACETS = ["", "# 1 2 3", "% 4", "END", "Total: 4", "...", "----", "Part two", "v1,v2", "f = 3"]
REMARKS = ["", "7", "0.5", "ok", "see 2", "1 2", "a, b; c", "(x", "[[1]]", "#3", '"', "NA", "v1"]
TITLES = ["Remarks", "comment", "NOTE", "Description", "id", "weight", "label", "Sonstiges"]


@st.composite
def tables(draw, headed=None):
    """The facets, the rows of cells and their separator. Short rows may have empty cells."""
    facet = st.lists(st.integers(0, 12), min_size=2, max_size=4, unique=True).map(sorted)
    facets = draw(st.lists(facet, min_size=2, max_size=7))
    separator, width = draw(st.sampled_from(",;\t ")), max(map(len, facets))
    rows = [list(map(str, facet)) for facet in facets]
    if headed or draw(st.booleans()):
        names = draw(st.sampled_from([["v1", "v2", "v3", "v4"], list("abcd")]))
        padding = draw(st.sampled_from(["", "NA"])) if separator != " " else "NA"
        rows = [names[:width], *(row + [padding] * (width - len(row)) for row in rows)]
    return facets, rows, separator


def check(parsed, facets, rows, separator):
    with suppress(InputError):
        assert parsed("\n".join(map(separator.join, rows))) == Complex(facets)


@MANY
@given(tables(), st.data())
def test_a_token(parsed, table, data):
    facets, rows, separator = table
    i = data.draw(st.integers(1, len(facets)))
    token = data.draw(st.just("99") | st.sampled_from(NO_VERTICES))
    rows[-i].insert(data.draw(st.integers(0, len(facets[-i]))), token)
    if token == "99":
        facets[-i].append(99)
    check(parsed, facets, rows, separator)


@MANY
@given(tables(), st.sampled_from(NO_FACETS), st.data())
def test_a_line(parsed, table, line, data):
    facets, rows, separator = table
    rows.insert(data.draw(st.integers(0, len(rows))), [line])
    check(parsed, facets, rows, separator)


@MANY
@given(tables(headed=True), st.sampled_from(TITLES), st.booleans(), st.data())
def test_a_column(parsed, table, title, quoted, data):
    facets, rows, separator = table
    place = data.draw(st.integers(0, len(rows[0])))
    rows[0].insert(place, title)
    for row in rows[1:]:
        cell = data.draw(st.sampled_from(REMARKS))
        if quoted or separator in cell or '"' in cell or (separator == " " and not cell):
            cell = '"' + cell.replace('"', '""') + '"'
        row.insert(place, cell)
    check(parsed, facets, rows, separator)


@MANY
@given(tables(), st.sampled_from(["last", "first", "gudhi"]), st.data())
def test_whole_filtration_values(parsed, table, layout, data):
    facets, _, separator = table
    births = [data.draw(st.integers(0, 15)) for _ in facets]
    faces = sorted(
        (min(b for b, facet in zip(births, facets, strict=True) if set(face) <= set(facet)), face)
        for face in {f for F in facets for n in range(1, 5) for f in combinations(F, n)}
    )
    rows = [
        {"last": [*face, b], "first": [b, *face], "gudhi": [len(face) - 1, *face, b]}[layout]
        for b, face in faces
    ]
    check(parsed, facets, [list(map(str, row)) for row in rows], separator)
