"""A graph or a relation in a table: a list of edges, or an adjacency matrix."""

import re
from itertools import chain
from typing import Any

import numpy as np

from rsht.core.errors import InputError
from rsht.readers.content import Content
from rsht.readers.graphs import graph
from rsht.readers.graphs.complexes import complex_of, on_faces, title
from rsht.readers.graphs.signatures import ATTRIBUTES
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading, Row, face_of
from rsht.readers.tables import columns, headers, integers, lines, names, numbers
from rsht.readers.tables.table import Table, has_name, shown, split_table

_DIRECTED = re.compile(r"(?i)^\W*(?:directed|digraph|asym)\b")
_EITHER = "give --skip-lines {} to skip it, or --format edges to read every line as an edge"


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    notes: list[str] = []
    matrix, labels = _matrix(source, options, notes)
    if matrix is not None:
        kind, found = "adjacency matrix", graph.of_matrix(matrix, labels, options)
    elif (rows := _edges(source, options, notes)) is not None:
        kind, found = "edge list", graph.of_rows(rows)
        if options.format != "edges" and not options.poset and not source.is_array:
            _check_undirected(source, found)
    else:
        return [on_faces(lines.parse(source, options)[0], options)]
    return [Reading(title(kind, options), [], notes=notes, make=lambda: complex_of(found, options))]


def _matrix(source: Content, options: ReadOptions, notes: list[str]) -> tuple[Any, Any]:
    """The adjacency matrix and its labels, if the table is one."""
    own: list[str] = []
    if options.format == "adjacency":
        return numbers.square(source, options, notes)
    # A long list of edges is spared this: a matrix has no more lines than a line has characters.
    if options.format or not (source.is_array or _may_be_square(source.text)):
        return None, None
    try:
        matrix, labels = numbers.square(source, options, own)
    except InputError:
        return None, None
    if not graph.is_adjacency(matrix):
        return None, None
    notes += own
    return matrix, labels


def _may_be_square(text: str) -> bool:
    end = text[-200_000:].split("\n")
    return text.count("\n") < 1000 + 2 * max(map(len, end))


def _edges(source: Content, options: ReadOptions, notes: list[str]) -> Any:
    """The rows of one or two vertices, or None if the table is plainly one of larger faces."""
    certain = options.format == "edges"
    if source.is_array:
        array = numbers.loaded(source)
        if not certain:
            graph.check_no_matrix(array)
        if array.shape[1] > 2 and not certain:
            raise _no_pair("row 0", tuple(array[0].tolist()), options.poset)
        return _vertices(Table([row[:2] for row in array.tolist()], [*range(len(array))]), "row")
    if len(source.text) > lines.LONG and not options.skip_columns:
        found = integers.facets(source, certain=certain)
        if found and found[0].shape[1] == 2 and (certain or len(found[0]) - 1 not in found[0][0]):
            notes += found[1]
            return found[0]
    text, count = ATTRIBUTES.subn(r"\1", source.text) if "{" in source.text else (source.text, 0)
    if options.poset:
        text = re.sub(r'(?m)^([^\s<"]++) *< *([^\s<"=]++) *$', r"\1 \2", text)
    table, skipped = lines.data_columns(text, options.skip_columns)
    notes += skipped
    if undirected := not certain and not options.poset:
        graph.check_no_matrix(table.rows)
    notes += _drop_header(table, undirected) + _drop_weights(table, certain)
    if not certain and not count and not notes:
        headers.check_only_line(table, text)
    if not certain:
        notes += headers.skip_titles(table) + _drop_weights(table, certain)
    table.check()
    if max(map(len, table.rows)) > 2:
        _check_faces(table, options.poset or bool(count))
        return None
    if not certain and not count and not has_name(chain.from_iterable(table.rows)):
        _check_count_line(table)
        notes += headers.check_count_line(table) + headers.check_column_numbers(table, text)
    table.cells.check_spellings()
    return _vertices(table, "line")


def _vertices(table: Table, place: str) -> list[Any]:
    rows = []
    for number, row in zip(table.numbers, table.rows, strict=True):
        try:
            # A loop is refused later, as a loop or as a cycle.
            rows.append(face_of(row[:1]) * 2 if row[:1] == row[1:] else face_of(row))
        except InputError as error:
            raise InputError(f"{place} {number}: {error}") from None
    return rows


def _drop_header(table: Table, undirected: bool) -> list[str]:
    """Drop a first line such as "source,target,type", and the columns after those two."""
    if len(table.rows) < 2 or not names.is_header(header := table.rows[0]):
        return []
    number, is_end = table.numbers[0], names.of_vertices(list(map(str, header)))
    if is_end[:2] != [True, True] or any(is_end[2:]) or not _is_apart(header, table.rows[1:]):
        return []
    table.drop(1)
    if undirected and any(str(v).lower() == "directed" for row in table.rows for v in row[2:]):
        raise InputError("a column says that the graph is directed: --format edges ignores that")
    if len(header) > 2:
        table.rows = [row[:2] if len(row) == len(header) else row for row in table.rows]
    if len(header) > 2 and (table.has_holes or any(len(row) > 2 for row in table.rows)):
        raise InputError(f"the rows do not all fill the {len(header)} columns of line {number}")
    return [f"line {number} is skipped as a header: {shown(header)}"]


def _is_apart(header: Row, rows: list[Row]) -> bool:
    """Whether no vertex is named like the header, as v3 is like v1 v2."""
    labels = {v for row in rows for v in row[:2] if isinstance(v, str)}
    return set(map(_stem, header[:2])).isdisjoint(map(_stem, labels))


def _stem(name: object) -> str:
    stem = re.sub(r"\d+|[_ ].$", "", str(name))
    return "" if len(str(name)) == 1 else stem


def _drop_weights(table: Table, certain: bool) -> list[str]:
    """Drop what follows the two ends, where it cannot be a vertex."""
    rows = [row for row in table.rows if len(row) > 1]
    if not rows or max(map(len, rows)) < 3 or table.faults:
        return []
    if not certain:
        if set(map(len, rows)) != {3}:
            return []
        ends, weights = {type(v) for row in rows for v in row[:2]}, [row[2] for row in rows]
        fractions = any(type(w) is float and not w.is_integer() for w in weights)
        marked = float not in ends and set(map(type, weights)) == {float}
        if has_name(weights) or not (ends == {str} or fractions or marked):
            return []
    table.rows = [row[:2] for row in table.rows]
    return ["every row is an edge, whatever its weight: only the first two columns are read"]


def _check_faces(table: Table, needs_pairs: bool) -> None:
    """Refuse rows of three or more cells, unless they are plainly faces."""
    rows: list[Any] = table.rows
    wide = [i for i, row in enumerate(rows) if len(row) > 2]
    if not needs_pairs and not has_name(chain.from_iterable(rows)):
        if columns.recognise(rows, table.comments):
            return
        # Weights would not always exceed the ends, and be vertices themselves.
        inner, last = {v for row in rows for v in row[:-1]}, {rows[i][-1] for i in wide}
        if len(wide) > 3 and columns.increasing(rows) and 2 * len(last & inner) >= len(last):
            return
    raise _no_pair(f"line {table.numbers[wide[0]]}", rows[wide[0]], needs_pairs)


def _no_pair(place: str, row: Row, needs_pairs: bool) -> InputError:
    faces = "; if the rows are faces, whose edges make the graph, give --format facets"
    return InputError(
        f"{place}: {shown(row)} is more than a pair. If the first two columns are the pairs and "
        "the rest are weights or the like, give --format edges" + faces * (not needs_pairs)
    )


def _check_count_line(table: Table) -> None:
    rows: list[Any] = table.rows
    first, rest = rows[0], rows[1:]
    if len(first) == 2 and first[1] == len(rest) > 1 and first[0] >= max(map(max, rest)):
        raise InputError(
            f"line {table.numbers[0]}: {shown(first)} may count the vertices and the edges; "
            + _EITHER.format(table.numbers[0])
        )


def _check_undirected(source: Content, found: graph.Graph) -> None:
    """Refuse a list that calls itself directed, unless it has each edge both ways."""
    if not any(map(_DIRECTED.match, split_table(source.text[:2000]).comments)):
        return
    keys = found.edges.astype(np.int64) @ [[1, len(found.labels)], [len(found.labels), 1]]
    if not np.isin(keys[:, 0], keys[:, 1]).all():
        raise InputError("a comment says that the graph is directed: --format edges ignores that")
