"""Telling a column of dimensions, row numbers or filtration values from a column of vertices.

The evidence is weighed one way throughout. A layout is recognised when the rows are no facet list
and fit that layout; the file is refused when both readings are likely; and when the facet list is
much the likelier, it is read with a note.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from operator import lt
from typing import Any

from rsht.core.errors import InputError
from rsht.readers.tables import filtered

Rows = Sequence[tuple[Any, ...]]

_GLANCE = 20_000
"""The rows that are enough to clear a long list of suspicion."""

_WIDE = 25

_LAST = ("the last column may be a filtration value", "--format perseus")
_SIZE = ("the first column may be each face's dimension or size", "--skip-columns 1")
_INDEX = ("the first column may number the rows", "--skip-columns 1")
_GUDHI = ("the first and last columns may be a dimension and a filtration value", "--format gudhi")
_FIRST = ("the first column may be a filtration value", "--skip-columns 1")
_PERSEUS = ("the first lines may be Perseus's header", "--format perseus")

_VERTICES = r"\b(?:vert\w+|simplex|nodes?|target|[a-z]_?\d|[jkv])\b"
_VALUE = r"(?:filtration[ _]?)?(?:filtration|value|birth(?:[ _]time)?|time|weight)s?"
_THEN = r"[\s,;:|.)\]]+(?:(?:and|then|followed by|with|its|their|the|a)\s+)*(?<!the )"
_LEGEND_LAST = re.compile(rf"(?i){_VERTICES}{_THEN}{_VALUE}\W*$|last column.*\b{_VALUE}")
_LEGEND_FIRST = re.compile(rf"(?i)^\W*{_VALUE}[\s,;|]+(?:then )?(?:the )?{_VERTICES}")


def recognise(rows: Rows, comments: Sequence[str]) -> str | None:
    """The filtered format that these rows of numbers are in beyond doubt."""
    if all(map(filtered.fits_gudhi, rows)) and any(row[0] for row in rows):
        closed = _is_filtration([row[1:] for row in rows]) and not increasing(rows)
        if closed or _values_are_marked(rows) or sum(map(_repeats, rows)) > 1:
            return "gudhi"
    elif filtered.perseus_header(rows):
        return "perseus" if any(map(_repeats, rows)) else None
    elif max(map(len, rows)) > 2 and min(map(len, rows)) > 1 and not _sized(rows):
        fractions = any(v % 1 for v in {row[-1] for row in rows})
        told = re.search(r"(?i)\b(born|birth|filtration|perseus)", " ".join(comments))
        evident = (fractions and _values_are_marked(rows)) or (
            (told or _is_filtration(rows)) and (fractions or any(map(_repeats, rows)))
        )
        if evident and not any(_repeats(r[:-1]) or any(v % 1 for v in r[:-1]) for r in rows):
            return "perseus"
    return None


def hint(rows: Rows) -> str:
    """What else the rows may be, given that they are no facet list."""
    if all(map(filtered.fits_gudhi, rows)):
        cause, option = _GUDHI
    elif any(v % 1 for row in rows for v in row[:-1]):
        cause, option = "this may be a point cloud", "--rips or --alpha"
    elif len(rows) > 1 and (_sized(rows) or numbered(rows)):
        cause, option = _SIZE if _sized(rows) else _INDEX
    elif not any(len(row) < 2 or _repeats(row[:-1]) for row in rows):
        cause, option = _LAST
    else:
        return ""
    return f"; {cause}: if so, give {option}"


def check(rows: Rows) -> list[str]:
    """Refuse a facet list of numbers that is as likely to be something else, or say what might."""
    notes = []
    for likely, (cause, option) in _doubts(rows):
        if likely:
            raise _ambiguous(cause, option)
        notes.append(f"every number is read as a vertex, but {cause}: if so, give {option}")
    return notes[:1] or check_width(rows)


def check_width(rows: Rows) -> list[str]:
    """Many columns in no order are as much like measurements as like facets."""
    if len(rows) < 2 or len(rows[0]) <= _WIDE or increasing(rows[:1]):
        return []
    note = "the rows are read as facets; if they are points, give --rips or --alpha"
    return [note] * (len(set(map(len, rows))) == 1)


def check_legend(rows: Rows, comments: Sequence[str]) -> None:
    """Refuse a facet list under a comment such as "vertices, then the filtration value"."""
    for comment in (comment[:200] for comment in comments[:20]):
        if _LEGEND_LAST.search(comment):
            raise _ambiguous(*(_GUDHI if all(map(filtered.fits_gudhi, rows)) else _LAST))
        if _LEGEND_FIRST.match(comment):
            raise _ambiguous(*_FIRST)


def _ambiguous(cause: str, option: str) -> InputError:
    return InputError(
        f"the columns are ambiguous: {cause}. If so, give {option}; "
        "if every number is a vertex, give --format facets"
    )


def _doubts(rows: Rows) -> Iterator[tuple[bool, tuple[str, str]]]:
    width = max(map(len, rows))
    if width == 1 and len(rows) > 1 and all(row[0] > 9 for row in rows):
        yield False, ("each line may be a face written without spaces", "the faces with spaces")
    if any(row[-1] == -1 for row in rows) and all(min(row[:-1], default=0) >= 0 for row in rows):
        yield True, ("-1 may pad the shorter rows", "the file without it")
    if filtered.perseus_header(rows):
        yield not increasing(rows), _PERSEUS
    if width < 3:
        return
    if _values_are_marked(rows):
        yield True, _GUDHI if all(map(filtered.fits_gudhi, rows)) else _LAST
    if len(rows) < 2:
        return
    gudhi = all(map(filtered.fits_gudhi, rows)) and any(row[0] for row in rows)
    if gudhi or _sized(rows):
        # A constant column is more often the apex of a cone, and short lists fit by chance.
        varies = len({row[0] for row in rows}) > 1
        if increasing(rows):
            likely = varies and (len(rows) > 3 or _is_filtration([row[1:] for row in rows]))
        else:
            others = {v for row in rows for v in row[1:]}
            likely = varies or not {rows[0][0] - 1, rows[0][0] + 1} & others
        yield (
            likely or (gudhi and not increasing(rows) and bool(_last_is_values(rows))),
            _GUDHI if gudhi else _SIZE,
        )
    if len(rows) > 2 and numbered(rows):
        others = {v for row in rows for v in row[1:]}
        unused = sum(row[0] not in others for row in rows)
        if not all(row[0] + 1 in row for row in rows[:-1]):  # As along a strip.
            apart = unused == len(rows) and min(others) > rows[-1][0] + 1
            yield unused > 1 and (apart or not increasing(rows)), _INDEX
    if _is_filtration(rows):
        yield True, _LAST
    elif min(map(len, rows)) == 2 and _is_filtration([row[::-1] for row in rows]):
        yield True, _FIRST
    elif (
        _last_is_values(rows[:_GLANCE]) is not None and (seen := _last_is_values(rows)) is not None
    ):
        yield seen, _LAST


def _last_is_values(rows: Rows) -> bool | None:
    """Whether the last column is likely to hold birth times; None if nothing suggests it."""
    # A filtration lists a face once, while a side is often shared by several facets.
    sides = {hash(frozenset(row[:-1])) for row in rows}
    if min(map(len, rows)) < 2 or len(sides) <= 0.6 * len(set(rows)):
        return None
    column = [row[-1] for row in rows]
    values, others = set(column), sorted({v for row in rows for v in row[:-1]})
    if increasing(rows):
        widest = max((b - a for a, b in pairwise(others)), default=1)
        return len(values) > 2 if min(values) - others[-1] > widest else None
    if len(values) == 1:
        return True
    if increasing([row[::-1] for row in rows]):
        return None
    if values.isdisjoint(others):
        return len(rows) > 3
    if increasing([row[:-1] for row in rows]) and any(row[-1] < row[0] for row in rows):
        return len(rows) > 3 and column == sorted(column)
    return None


def _is_filtration(rows: Rows) -> bool:
    """Whether the rows list each face of a complex once, with a value that grows with the face."""
    if min(map(len, rows)) != 2 or max(map(len, rows)) < 3:
        return False
    value = {tuple(sorted(row[:-1])): row[-1] for row in rows}
    return len(value) == len(rows) and all(
        side in value and value[side] <= birth
        for face, birth in value.items()
        if len(face) > 1
        for side in combinations(face, len(face) - 1)
    )


def _values_are_marked(rows: Rows) -> bool:
    """Whether decimal points set the last column apart."""
    return all(type(row[-1]) is float and float not in map(type, row[:-1]) for row in rows)


def _sized(rows: Rows) -> bool:
    return any(all(len(r) > 1 and r[0] == len(r) - k for r in rows) for k in (1, 2))


def numbered(rows: Rows) -> bool:
    return rows[0][0] in (0, 1) and all(b[0] == a[0] + 1 for a, b in pairwise(rows))


def increasing(rows: Rows) -> bool:
    return all(all(map(lt, row, row[1:])) for row in rows)


def _repeats(row: tuple[Any, ...]) -> bool:
    return len(set(row)) < len(row)
