"""One facet a line, and the filtered lists that look like that."""

import re
import sys
from itertools import chain
from typing import Any

from rsht.core.complex import Label
from rsht.core.errors import InputError
from rsht.readers.content import Content
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading, are_plain_faces, face_of
from rsht.readers.tables import columns, filtered, headers, matrices, remarks
from rsht.readers.tables.table import Table, has_name, split_table

MARKER = "# format: facets"
"""Among a file's opening comments, this does what --format facets does."""

LONG = 100_000
"""The characters from which a table is worth the import of numpy."""

_MARKED = re.compile(rf"(?:[ \t]*(?:#.*)?\n)*?[ \t]*{MARKER}[ \t,;]*\n")


def is_marked(text: str) -> bool:
    return MARKER in text and bool(_MARKED.match(text))


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    format = options.format or ("facets" if is_marked(source.text) else None)
    if len(source.text) > LONG and format in (None, "facets") and not options.skip_columns:
        from rsht.readers.tables import integers

        if found := integers.facets(source, certain=bool(format)):
            return [Reading("facet list", found[0], notes=found[1])]
    if format:
        table, notes = split_table(source.text, literal=format == "facets"), list[str]()
        table.skip_columns(options.skip_columns)
    else:
        table, notes = data_columns(source.text, options.skip_columns)
        _check_matrix(table)
    if format in ("gudhi", "perseus") or (not format and filtered.has_infinite_values(table.rows)):
        table.rows = [(*r[:-1], sys.float_info.max) if r[-1] == "inf" else r for r in table.rows]
    if not format:
        if not notes:
            headers.check_only_line(table, source.text)
        notes += headers.skip_titles(table)
        _check_matrix(table)
    table.check()
    doubtful = not format and not table.wrapped and not has_name(chain.from_iterable(table.rows))
    if doubtful:
        format = columns.recognise(table.rows, table.comments)
    if format == "gudhi":
        reading = filtered.gudhi(table)
    elif format == "perseus":
        reading = filtered.perseus(table)
    else:
        if doubtful:
            notes += headers.check_count_line(table)
            notes += headers.check_column_numbers(table, source.text)
        reading = Reading("facet list", _faces(table, doubtful))
        table.cells.check_spellings()
        if doubtful:
            columns.check_legend(table.rows, [] if options.skip_columns else table.comments)
            notes += columns.check(table.rows)
    if table.has_holes and not notes:
        notes.append("empty cells inside the rows are passed over")
    reading.notes[:0] = notes
    return [reading]


def data_columns(text: str, skip_columns: int) -> tuple[Table, list[str]]:
    """The table without remarks and skipped columns, and notes on what was left out."""
    if cut := remarks.table_without(text, skip_columns):
        return cut
    table = split_table(text)
    headers.name_index_column(table, text)
    table.skip_columns(skip_columns)
    return table, []


def _check_matrix(table: Table) -> None:
    if table.rows and (
        matrices.is_square(table.rows, 3) or matrices.is_triangle_with_diagonal(table.rows)
    ):
        raise InputError(
            f"{matrices.CAUSE}. {matrices.ADVICE}; if the rows are facets, give --format facets; "
            "if they are points, give --format points with --rips or --alpha"
        )


def _faces(table: Table, doubtful: bool) -> list[tuple[Label, ...]]:
    rows: list[Any] = table.rows
    if are_plain_faces(rows):
        return rows
    faces = []
    for number, row in zip(table.numbers, rows, strict=True):
        try:
            faces.append(face_of(row))
        except InputError as error:
            hint = columns.hint(rows) if doubtful else ""
            raise InputError(f"line {number}: {error}{hint}") from None
    return faces
