"""Rows of results, and how they are printed."""

from collections.abc import Iterable, Iterator
from statistics import fmean, stdev

Row = dict[str, object]
Rows = Iterator[Row | str]
"""A string is a note to go under the table."""


def markdown(rows: Rows) -> Iterator[str]:
    """The table line by line, as its rows arrive."""
    notes, headed = [], False
    for row in rows:
        if isinstance(row, str):
            notes += ["", row]
            continue
        if not headed:
            yield _line(row)
            yield _line("---" for _ in row)
            headed = True
        yield _line(row.values())
    yield from notes


def mean(values: Iterable[float]) -> str:
    """With its standard error."""
    sample = list(values)
    if not sample:
        return "none"
    error = stdev(sample) / len(sample) ** 0.5 if len(sample) > 1 else 0
    digits = 3 if 0 < error < 0.0095 else 2 if error < 0.095 else 1 if error < 9.5 else 0
    return f"{fmean(sample):,.{digits}f}" + f" ± {error:,.{digits}f}" * (len(sample) > 1)


def _line(cells: Iterable[object]) -> str:
    return "| " + " | ".join(f"{c:,}" if isinstance(c, int) else str(c) for c in cells) + " |"
