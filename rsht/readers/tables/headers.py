"""Telling titles and header rows from facets."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import chain, combinations, dropwhile
from reprlib import repr as brief

from rsht.core.errors import InputError
from rsht.readers.reading import Cell, Row
from rsht.readers.tables.table import Table

EITHER = "give --skip-lines {} to skip it, or --format facets to read every line as a facet"

_MOST_TITLES = 8
_PADDING = {"NA", "NaN", "nan", "None", "null", "NULL", "N/A"}
_HEADER_WORD = re.compile(r"(?i)vert(ex|ices)|facets?|faces?|simplex|nodes?|source|target|from|to")
_VERTEX_COLUMN = re.compile(r"(?i)source|target|from|to\b|vert|node|[a-z]\d*[_ ](id|index)")
_OTHER_COLUMN = re.compile(
    r"(?i)(\w+[_ ])?(id|index|idx|no\.?|nr\.?|row|dim|dimension|size|count|filtration|filt|birth"
    r"|time|weight|value|radius|length|label|name|tag|ref|region|colou?r|class|cluster)"
    r"|facet|face|simplex"
)


def has_name(cells: Iterable[Cell]) -> bool:
    return str in map(type, cells)


def name_index_column(table: Table, text: str) -> None:
    """pandas and R leave their column of row numbers out of the header."""
    if len(table.rows) < 2 or not re.match(r'[,;\t"]', _line(text, table.numbers[0])):
        return
    first, rest = table.rows[0], table.rows[1:]
    if any(has_name(_unpadded(row)) for row in rest) or len({row[0] for row in rest}) < len(rest):
        return
    if numbers_columns(table, 1) and not _line(text, table.numbers[0]).startswith('"'):
        table.rows[0] = ("index", *(f"column{i}" for i in first))
    elif has_name(first) and len(first) + 1 == max(map(len, rest)) > 2:
        table.rows[0] = ("index", *first)


def skip_titles(table: Table, *, points: bool = False) -> list[str]:
    """Drop what stands above a table of numbers, and the columns that it says are no vertices."""
    if not table.faults and not has_name(chain.from_iterable(table.rows)):
        return []
    rows = list(map(_unpadded, table.rows))
    count = next((i for i, row in enumerate(rows) if row and not has_name(row)), 0)
    if any(map(has_name, rows[count:])) or count > _MOST_TITLES or _share_names(rows[:count]):
        table.check()
        return _check_names(table)
    notes = ["NA, NaN and the like are read as empty cells"] if rows != table.rows else []
    table.numbers = [number for number, row in zip(table.numbers, rows, strict=True) if row]
    table.rows = [row for row in rows if row]
    count = sum(map(has_name, rows))
    if not count:
        return notes
    width = max(map(len, table.rows[count:]))
    for number, row in zip(table.numbers[:count], table.rows, strict=False):
        words = str(row[0]).replace(",", " ").split() if number in table.faults else row
        numbers = sum(not isinstance(v, str) or not re.search(r"[^\W\d]", v) for v in words)
        if numbers and (len(words) <= width or 2 * numbers > len(words)):
            fault = table.faults.get(number, f"{_shown(row)} may be a title or a facet")
            raise InputError(f"line {number}: {fault}; {EITHER.format(number)}")
        notes.append(f"line {number} is skipped as a title or header: {_shown(row)}")
    header, number = table.rows[count - 1], table.numbers[count - 1]
    table.drop(count)
    if not points and [str(name).lower() for name in header[:2]] == ["x", "y"]:
        raise InputError(
            f"line {number}: the header suggests a point cloud, which needs --rips or --alpha; "
            f"if the rows are facets, give --skip-lines {number}"
        )
    if len(header) == width > 1:
        notes += _drop_columns(table, list(map(str, header)), number)
    return notes


def check_count_line(table: Table) -> list[str]:
    """Refuse a first line that may give the size or dimension of what follows."""
    if len(table.rows) < 3 or len(table.rows[0]) > 3:
        return []
    first, rest, number = table.rows[0], table.rows[1:], table.numbers[0]
    given, sizes, vertices = set(first), set(map(len, rest)), set(chain.from_iterable(rest))
    if len(given) == len(first) and any(given <= set(row) for row in rest):
        return []  # Either way, the complex is the same.
    counts, width = {len(rest), len(vertices)}, max(sizes)
    suspect = len(first) < min(sizes) and bool(counts & given) or len(rest) > 3 and counts <= given
    if suspect and (unexplained := given - counts - {0, width - 1, width}):
        edges = {edge for row in rest if len(row) < 9 for edge in combinations(sorted(row), 2)}
        suspect = unexplained == {len(edges)}
    # The least label of a list is next to the others, unlike a line with the dimension.
    if (
        suspect
        or first in [(width - 1,), (width,)]
        and vertices.isdisjoint(range(width - 2, width + 2))
    ):
        raise InputError(
            f"line {number}: {_shown(first)} may give the size of the list below, "
            f"or be a facet; {EITHER.format(number)}"
        )
    if len(first) == 1 < min(sizes):
        return [f"line {number} is read as an isolated vertex; if not, give --skip-lines {number}"]
    return []


def check_column_numbers(table: Table, text: str) -> list[str]:
    """pandas heads a CSV file with 0,1,2 unless told otherwise, and that is also a facet."""
    first, number = table.rows[0], table.numbers[0]
    if not numbers_columns(table, 0) or "," not in _line(text, number) or first in table.rows[1:]:
        return []
    uses = Counter(chain.from_iterable(table.rows[1:]))
    if 0 not in uses and len(first) > 2 and min(uses.values()) > 1:
        raise InputError(
            f"line {number}: {_shown(first)} may number the columns, or be data; "
            + EITHER.format(number)
        )
    return [f"line {number} is read as data; if it numbers the columns, give --skip-lines {number}"]


def numbers_columns(table: Table, unnumbered: int) -> bool:
    if len(table.rows) < 2 or table.rows[0][0] != 0 or float in map(type, table.rows[0]):
        return False
    return table.rows[0] == tuple(range(max(map(len, table.rows[1:])) - unnumbered))


def _unpadded(row: Row) -> Row:
    return tuple(dropwhile(_PADDING.__contains__, reversed(row)))[::-1]


def _line(text: str, number: int) -> str:
    return text.split("\n", number)[number - 1]


def _drop_columns(table: Table, header: list[str], number: int) -> list[str]:
    stems = Counter(re.sub(r"\d+$", "", name) for name in header if name[-1:].isdecimal())
    numbered = max(stems.values(), default=0) > 1
    others = [
        i
        for i, name in enumerate(header)
        if (_OTHER_COLUMN.fullmatch(name) or (numbered and not name[-1:].isdecimal()))
        and not _VERTEX_COLUMN.match(name)
    ]
    if not others or len(others) == len(header):
        return []
    names = ", ".join(repr(header[i]) for i in others)
    leading = others == list(range(len(others)))
    known = all(_OTHER_COLUMN.fullmatch(header[i]) for i in others)
    ragged = len(set(map(len, table.rows))) > 1
    if not known or not (numbered or _is_delimited_header(header)) or (ragged and not leading):
        raise InputError(
            f"line {number}: {names} may name a column that is no vertex; give --skip-lines "
            f"{number}, with --skip-columns or --format perseus to drop a first or last column"
        )
    table.rows = [tuple(v for i, v in enumerate(row) if i not in others) for row in table.rows]
    if () in table.rows:
        raise InputError(f"line {table.numbers[table.rows.index(())]}: there is only {names}")
    return [f"the column {names} is skipped"]


def _is_delimited_header(header: list[str]) -> bool:
    """Whether each cell is a column's name, and not a word of a title."""
    return all(len(n) == 1 or _VERTEX_COLUMN.match(n) or _OTHER_COLUMN.fullmatch(n) for n in header)


def _check_names(table: Table) -> list[str]:
    """Among named vertices, a line that shares none with the others may be prose."""
    uses = Counter(chain.from_iterable(table.rows))
    lone = {i for i, row in enumerate(table.rows) if all(uses[v] == 1 for v in row)}
    names = [v for v in uses if isinstance(v, str)]
    shapes = {_shape(v) for row in table.rows[1:] for v in row}
    first, number, notes = table.rows[0], table.numbers[0], []
    if 0 in lone and len(table.rows) > 1 and has_name(first):
        worded = any(_HEADER_WORD.match(str(v)) for v in first if len(str(v)) > 3)
        if worded or any(_shape(v) not in shapes for v in first):
            raise InputError(
                f"line {number}: {_shown(first)} may be a title or a facet; {EITHER.format(number)}"
            )
        notes.append(f"line {number} is read as a facet, not as a title")
    _check_end_columns(table.rows)
    named = [i for i, row in enumerate(table.rows) if has_name(row)]
    if len(named) < len(table.rows) and all(uses[name] == 1 for name in names):
        for i in named:
            if i in lone or any(re.search(r"[^\W\d]{3}|(?i:n/?a)", str(v)) for v in table.rows[i]):
                raise InputError(
                    f"line {table.numbers[i]}: {_shown(table.rows[i])} stands among numbers; "
                    "put # before it, or give --format facets to read it as a facet"
                )
    if spaced := [name for name in names if " " in name]:
        notes.append(f"{brief(spaced[0])} is read as one name, with its spaces")
    return notes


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


def _share_names(rows: list[Row]) -> bool:
    names = [v for row in rows for v in set(row) if isinstance(v, str)]
    return len(set(names)) < len(names)


def _shown(row: Row) -> str:
    return brief(" ".join(map(str, row)))
