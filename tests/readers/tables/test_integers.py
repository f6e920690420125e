"""A long table of integers is read as an array, with the verdict that its rows would get."""

from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rsht import InputError
from rsht.readers import files
from rsht.readers.options import ReadOptions
from rsht.readers.tables import integers, lines

HEADS = ["", "", "", "# format: facets\n", "# a note\n\n", "# v1 v2 weight\n", "# u v notes\n", " "]
FLAWS = ["0", "\n", " ", ",", "-", ".5", "x", "#", "é", "9" * 19, "\t"]


def outcome(path, long):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(lines, "LONG", long)
        patch.setattr(integers, "_CHUNK", 40)
        try:
            reading = files.only_reading(str(path), ReadOptions())
            return files.build(str(path), reading), reading.format, reading.notes
        except InputError as error:
            return str(error)


@st.composite
def tables(draw):
    random = draw(st.randoms(use_true_random=True))
    width, count = random.randint(2, 5), random.randint(12, 24)
    scale, pool = random.choice([1, 1, 10**9]), random.choice([6, 12, 300])
    rows = [[scale * v for v in random.sample(range(pool), width)] for _ in range(count)]
    if random.random() < 0.6:
        rows = [sorted(row, reverse=scale > 1) for row in rows]
    start = random.randrange(3)
    change = random.choice(
        [
            lambda i, row: row,
            lambda i, row: row,
            lambda i, row: [i + start, *(v + 30 for v in row)],
            lambda i, row: [i + start + k for k in range(width)],
            lambda i, row: [width - start, *(v + 6 for v in row)],
            lambda i, row: [*row, 1000 + i % (1 + 2 * start)],
            lambda i, row: [*(v + 30 for v in row), i * start // 2],
            lambda i, row: [*(v + 1 for v in row[1:]), 0],
            lambda i, row: row if i else list(range(width)),
            lambda i, row: row if i else [pool, count - 1, 0, 1, 2][:width],
        ]
    )
    separator = random.choice([" ", " ", ",", ", ", "\t"])
    end = random.choice(["\n", "\n", " \n", "\r\n"])
    text = random.choice(HEADS) + end.join(
        separator.join(map(str, change(i, row))) for i, row in enumerate(rows)
    )
    if random.random() < 0.2:
        place = random.randrange(len(text))
        text = text[:place] + random.choice(FLAWS) + text[place:]
    return text + end * random.randrange(3)


@settings(max_examples=4 * settings.default.max_examples)
@given(tables())
def test_the_array_and_the_rows_agree(saved, text):
    assert outcome(saved(text), 0) == outcome(saved(text), 10**9)


@pytest.mark.parametrize("head", ["", "# format: facets\n", "# The 3-skeleton (of a simplex)\n"])
@pytest.mark.parametrize("separator", [" ", ",", "\t"])
def test_a_long_list_is_an_array(saved, head, separator):
    rows = list(combinations(range(28), 4))
    text = head + "".join(separator.join(map(str, row)) + "\n" for row in rows)
    reading = files.only_reading(str(saved(text)), ReadOptions())
    assert list(map(tuple, reading.faces.tolist())) == rows
