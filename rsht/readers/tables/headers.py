"""Telling titles and header rows from facets."""

import re
from collections import Counter
from itertools import chain, combinations, dropwhile

from rsht.core.errors import InputError
from rsht.readers.reading import Row
from rsht.readers.tables.names import OTHER, VERTEX, of_vertices
from rsht.readers.tables.prose import check_names
from rsht.readers.tables.table import EITHER, MOST_TITLES, PADDING, Table, has_name, shown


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
    if any(map(has_name, rows[count:])) or count > MOST_TITLES or _share_names(rows[:count]):
        table.check()
        return check_names(table)
    notes = ["NA, NaN and the like are read as empty cells"] if rows != table.rows else []
    table.numbers = [number for number, row in zip(table.numbers, rows, strict=True) if row]
    table.rows = [row for row in rows if row]
    count = sum(map(has_name, rows))
    if not count:
        return notes
    width = max(map(len, table.rows[count:]))
    for number, row in zip(table.numbers[:count], table.rows, strict=False):
        words = re.findall(r"[^\s,;]+", str(row[0])) if number in table.faults else row
        plain = [
            not isinstance(v, str) or v in PADDING or not re.search(r"[^\W\d]", v) for v in words
        ]
        numbers, remarked = sum(plain), all(str(v).isdecimal() for v in words[:2])
        if numbers and (len(words) <= width or 2 * numbers > len(words) or remarked):
            fault = table.faults.get(number, f"{shown(row)} may be a title or a facet")
            raise InputError(f"line {number}: {fault}; {EITHER.format(number)}")
        notes.append(f"line {number} is skipped as a title or header: {shown(row)}")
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


def check_only_line(table: Table, text: str) -> None:
    """An empty table saved as CSV is one line of names, whatever they are."""
    if len(table.rows) != 1 or table.wrapped or table.faults:
        return
    row, line = table.rows[0], _line(text, table.numbers[0])
    named = all(isinstance(v, str) for v in row) and re.search(r"[,;\t] *[^,;\s]", line.strip())
    if named or (line[0] in ",;" and row == tuple(range(len(row)))):
        raise InputError(
            f"line {table.numbers[0]}: {shown(row)} may be a header with no rows below it; "
            "if it is a facet, give --format facets"
        )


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
            f"line {number}: {shown(first)} may give the size of the list below, "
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
            f"line {number}: {shown(first)} may number the columns, or be data; "
            + EITHER.format(number)
        )
    return [f"line {number} is read as data; if it numbers the columns, give --skip-lines {number}"]


def numbers_columns(table: Table, unnumbered: int) -> bool:
    if len(table.rows) < 2 or table.rows[0][0] != 0 or float in map(type, table.rows[0]):
        return False
    return table.rows[0] == tuple(range(max(map(len, table.rows[1:])) - unnumbered))


def _unpadded(row: Row) -> Row:
    return tuple(dropwhile(PADDING.__contains__, reversed(row)))[::-1]


def _line(text: str, number: int) -> str:
    return text.split("\n", number)[number - 1]


def _drop_columns(table: Table, header: list[str], number: int) -> list[str]:
    stems = Counter(re.sub(r"(?<!\d)\d++$", "", name) for name in header if name[-1:].isdecimal())
    numbered = max(stems.values(), default=0) > 1
    vertices = of_vertices(header)
    others = [
        i
        for i, name in enumerate(header)
        if not (VERTEX.match(name) and not (numbered and name.lower() == "source"))
        and (
            OTHER.fullmatch(name)
            or (numbered and not name[-1:].isdecimal())
            or (sum(vertices) > 1 and not vertices[i])
        )
    ]
    if not others or len(others) == len(header):
        return []
    names = ", ".join(repr(header[i]) for i in others)
    leading = others == list(range(len(others)))
    known = all(OTHER.fullmatch(header[i]) for i in others)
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
    return all(len(n) == 1 or VERTEX.match(n) or OTHER.fullmatch(n) for n in header)


def _share_names(rows: list[Row]) -> bool:
    names = [v for row in rows for v in set(row) if isinstance(v, str)]
    return len(set(names)) < len(names)
