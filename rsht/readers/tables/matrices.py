"""Telling a matrix of distances or adjacencies from rows that are points or facets."""

from collections.abc import Sequence
from itertools import combinations, permutations
from math import isclose, isqrt
from typing import Any

Rows = Sequence[Sequence[Any]]

CAUSE = "the table may be a symmetric matrix with a zero diagonal, of distances or adjacencies"
ADVICE = "For distances, give --distances with --rips; for a graph, give --flag or --independence"


def is_square(rows: Rows, least: int) -> bool:
    """Whether the rows are such a matrix, of at least this size, maybe with titles and labels."""
    width = len(rows[-1]) if rows else 0
    for size in (width, width - 1):
        if not least <= size <= len(rows) <= size + 9:
            continue
        above, body = rows[:-size], rows[-size:]
        numbers = [row for row in above if str not in map(type, row)]
        labels = [*numbers, [row[0] for row in body]] if size < width else numbers
        # A row or column of numbers could be data, so it counts as labels only if it can be.
        if labels and (size < 3 or len(numbers) > 1 or not all(map(are_labels, labels))):
            continue
        if all(len(row) == width for row in body) and _symmetric([row[-size:] for row in body]):
            return True
    return False


def is_triangle(rows: Rows) -> bool:
    """Whether each row is one longer than the last, or one shorter, as in half of a matrix."""
    lengths = [len(row) for row in rows]
    return len(rows) > 1 and list(range(1, len(rows) + 1)) in (lengths, lengths[::-1])


def is_triangle_with_diagonal(rows: Rows) -> bool:
    end = -1 if len(rows[0]) == 1 else 0
    return len(rows) > 3 and all(row[end] == 0 for row in rows) and is_triangle(rows)


def is_flat_triangle(rows: Rows) -> bool:
    """Whether half of a matrix of distances is written as one row or one column."""
    if len(rows) > 1 and len(rows[0]) > 1:
        return False
    entries = [entry for row in rows for entry in row]
    size = (1 + isqrt(1 + 8 * len(entries))) // 2
    if size * (size - 1) != 2 * len(entries) or min(entries) < 0:
        return False
    if len(rows) == 1:
        return size > 2
    # A column is as likely to be points on a line, unless it obeys the triangle inequality.
    few = range(min(size, 12))
    lower = {(i, j): entries[j * (j - 1) // 2 + i] for i, j in combinations(few, 2)}
    upper = {(i, j): entries[i * (2 * size - i - 3) // 2 + j - 1] for i, j in combinations(few, 2)}
    return size > 3 and any(
        all(
            0 < a <= 1.001 * (b + c)
            for i, j, k in combinations(few, 3)
            for a, b, c in permutations([half[i, j], half[i, k], half[j, k]])
        )
        for half in (lower, upper)
    )


def are_labels(cells: Sequence[Any]) -> bool:
    return len(set(cells)) == len(cells) and all(type(c) is str or not c % 1 for c in cells)


def _symmetric(rows: Rows) -> bool:
    """Up to rounding, or with one half left as zeros."""
    if any(type(row[i]) is str or abs(row[i]) > 1e-6 for i, row in enumerate(rows)):
        return False
    if any(str in map(type, row) or not all(abs(x) < 1e300 for x in row) for row in rows):
        rows = [[x if type(x) is not str and abs(x) < 1e300 else 1e300 for x in r] for r in rows]
    largest = max(abs(x) for row in rows for x in row)
    if any(abs(row[i]) > 1e-6 * largest for i, row in enumerate(rows)):
        return False

    def pairs() -> Any:
        return ((rows[i][j], rows[j][i]) for i, j in combinations(range(len(rows)), 2))

    return all(isclose(a, b, rel_tol=1e-5) for a, b in pairs()) or (
        len(rows) > 3
        and (all(a == 0 < b for a, b in pairs()) or all(b == 0 < a for a, b in pairs()))
    )
