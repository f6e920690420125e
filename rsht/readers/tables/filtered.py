"""GUDHI's and Perseus's filtered lists. The complex read is the last of the filtration."""

from collections.abc import Callable, Sequence

from rsht.core.complex import Label
from rsht.core.errors import InputError
from rsht.readers.reading import Reading, Row, face_of
from rsht.readers.tables.table import Table


def fits_gudhi(row: Row) -> bool:
    return len(row) > 2 and row[0] == len(row) - 3


def has_infinite_values(rows: Sequence[Row]) -> bool:
    """Whether inf ends some rows of a GUDHI list. In every row, it is the apex of a cone."""
    return all(map(fits_gudhi, rows)) and len({row[-1] == "inf" for row in rows}) == 2


def perseus_header(rows: Sequence[Row]) -> int:
    """How many lines of Perseus's header the rows begin with and agree with.

    Two lines give the dimension and the coordinates a vertex; one gives the latter, and then each
    row starts with its dimension.
    """
    match rows[:3]:
        case [(int(dimension),), (int(space),), _] if dimension > 0 and space > 0:
            return 2 * all(len(row) == (dimension + 1) * space + 1 for row in rows[2:])
        case [(int(space),), _, *_] if space > 0:
            return int(all(_fits_dimension(row, space) for row in rows[1:]))
    return 0


def _fits_dimension(row: Row, space: int) -> bool:
    return isinstance(row[0], int) and row[0] >= 0 and len(row) == (row[0] + 1) * space + 2


def gudhi(table: Table) -> Reading:
    def vertices(row: Row) -> Row:
        if not fits_gudhi(row):
            raise InputError("expected a dimension d, then d + 1 vertices, then a filtration value")
        return row[1:-1]

    note = "the first column is read as the dimension and the last as the filtration value"
    return Reading("GUDHI filtered list", _faces(table, vertices), notes=[note])


def perseus(table: Table) -> Reading:
    header = perseus_header(table.rows)
    if not header and len(table.rows[0]) == 1:
        raise InputError(f"line {table.numbers[0]}: the rows below do not fit this Perseus header")
    space = int(table.rows[header - 1][0]) if header else 1
    table.drop(header)
    number: dict[Row, int] = {}

    def vertices(row: Row) -> Row:
        if header and row[-1] == -1:
            raise InputError("the birth time -1 marks a missing cell: remove the line")
        cells = row[header == 1 : -1]
        if space == 1:
            return cells
        points = (cells[i : i + space] for i in range(0, len(cells), space))
        return tuple(number.setdefault(point, len(number)) for point in points)

    faces = _faces(table, vertices)
    notes = ["the last column is read as the birth time"]
    if number:
        notes.append("vertices are numbered from 0 as their coordinates first appear")
    return Reading("Perseus filtered list", faces, notes=notes, coordinates=list(number) or None)


def _faces(table: Table, vertices: Callable[[Row], Row]) -> list[tuple[Label, ...]]:
    faces = []
    for number, row in zip(table.numbers, table.rows, strict=True):
        try:
            if len(row) < 2 or isinstance(row[-1], str):
                raise InputError("expected vertices, then a filtration value that is a number")
            faces.append(face_of(vertices(row)))
        except InputError as error:
            raise InputError(f"line {number}: {error}") from None
    return faces
