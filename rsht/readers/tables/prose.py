"""Telling titles, headers and remarks from vertices, in a table whose vertices may be names."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from reprlib import repr as brief

from rsht.core.errors import InputError
from rsht.readers.reading import Cell, Row
from rsht.readers.tables.names import REMARK, is_header
from rsht.readers.tables.table import EITHER, Table, has_name, shown

_HEADER_WORD = re.compile(r"(?i)vert(ex|ices)|facets?|faces?|simplex|nodes?|source|target|from|to")


def check_names(table: Table) -> list[str]:
    """Among named vertices, a line that shares none with the others may be prose."""
    uses = Counter(chain.from_iterable(table.rows))
    lone = {i for i, row in enumerate(table.rows) if all(uses[v] == 1 for v in row)}
    names = [v for v in uses if isinstance(v, str)]
    shapes = {_shape(v) for row in table.rows[1:] for v in row}
    first, number, notes = table.rows[0], table.numbers[0], []
    _check_header_rows(table)
    if 0 in lone and len(table.rows) > 1 and has_name(first):
        worded = any(_HEADER_WORD.match(str(v)) for v in first if len(str(v)) > 3)
        if worded or any(_shape(v) not in shapes for v in first):
            raise InputError(
                f"line {number}: {shown(first)} may be a title or a facet; {EITHER.format(number)}"
            )
        notes.append(f"line {number} is read as a facet, not as a title")
    _check_end_columns(table.rows)
    named = [i for i, row in enumerate(table.rows) if has_name(row)]
    if len(named) < len(table.rows) and all(uses[name] == 1 for name in names):
        for i in named:
            if i in lone or any(re.search(r"[^\W\d]{3}|(?i:n/?a)", str(v)) for v in table.rows[i]):
                raise InputError(
                    f"line {table.numbers[i]}: {shown(table.rows[i])} stands among numbers; "
                    "put # before it, or give --format facets to read it as a facet"
                )
    if spaced := [name for name in names if " " in name]:
        if all(sum(isinstance(v, str) for v in row) < min(2, len(row)) for row in table.rows):
            raise InputError(
                f"{brief(spaced[0])} may be a remark. If so, put # before it or head its column "
                "with 'remarks'; if it is a vertex, give --format facets"
            )
        notes.append(f"{brief(spaced[0])} is read as one name, with its spaces")
    return notes


def _check_header_rows(table: Table) -> None:
    """Refuse a header that has no rows below it, stands among numbers, or names remarks."""
    rows = Counter(table.rows)
    uses = Counter(chain.from_iterable(rows))
    apart = [row for row in rows if all(uses[v] == 1 for v in row)]
    nothing_else = len(apart) == len(rows) and all(map(has_name, apart))
    named = [row for row in rows if all(isinstance(v, str) for v in row)]
    among_numbers = len(named) < len(rows) and all(map(is_header, named))
    headers = {row for row in (named if among_numbers else apart) if is_header(row)}
    for number, row in zip(table.numbers, table.rows, strict=True):
        if row not in headers or table.wrapped:
            continue
        if nothing_else and row == table.rows[-1] and (len(headers) == 1 or not _alike(headers)):
            cause = "may be a header with no rows below it"
        elif among_numbers:
            cause = "stands among numbers, so it may be a header, perhaps over a column of remarks"
        elif any(REMARK.fullmatch(str(v)) for v in row):
            cause = "may be a header"
        else:
            continue
        raise InputError(
            f"line {number}: {shown(row)} {cause}; if it is a facet, give --format facets"
        )


def _alike(rows: Iterable[Row]) -> bool:
    return len({_shape(v) for row in rows for v in row}) == 1


def _check_end_columns(rows: list[Row]) -> None:
    """Numbers beside names may be weights, and a name for each row of numbers its title."""
    for end, others, option in [
        (0, slice(1, None), "give --skip-columns 1"),
        (-1, slice(-1), "remove it, or give --format perseus if it is a number"),
    ]:
        column = [row[end] for row in rows]
        rest = {type(v) is str for row in rows for v in row[others]}
        unique = len(set(column)) == len(rows) and {type(v) for v in column} == {str}
        apart = (rest == {True} and not has_name(column)) or (rest == {False} and unique)
        if apart and len(rows) > 1 and max(map(len, rows)) > 2:
            raise InputError(
                f"the {'last' if end else 'first'} column is unlike the others. If it holds no "
                f"vertices, {option}; if it does, give --format facets"
            )


def _shape(label: Cell) -> tuple[bool, bool, bool] | None:
    if not isinstance(label, str):
        return None
    return label[0].isupper(), label[-1].isdecimal(), len(label.rstrip("0123456789")) > 1
