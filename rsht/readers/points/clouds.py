"""Point clouds to Rips and alpha complexes. Vertex i is the point in row i."""

from typing import Any

import numpy as np

from rsht.core.errors import InputError, optional_module
from rsht.readers.content import Content
from rsht.readers.options import ReadOptions
from rsht.readers.points import rips
from rsht.readers.reading import Reading, face_of
from rsht.readers.tables import columns, headers, integers, lines, matrices, numbers
from rsht.readers.tables.table import has_name


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    notes: list[str] = []
    array = numbers.loaded(source) if source.is_array else None
    if options.rips is None and options.alpha is None:
        if array is not None and not options.format and _is_matrix(array, 3):
            raise InputError(
                f"{matrices.CAUSE}. {matrices.ADVICE}; if the rows are facets, give --format facets"
            )
        if array is None or array.dtype.kind == "f":
            raise InputError("a point cloud needs --rips LENGTH or --alpha RADIUS")
        return [_facet_array(array)]
    if options.format not in (None, "points"):
        raise InputError("--rips and --alpha need a point cloud: rows of numbers, or a .npy file")
    if array is None:
        array = _long_table(source, options)
    if array is None:
        array = np.array(_rows(source, options, notes), dtype=float)
    return [of_array(array, options, notes)]


def of_array(array: Any, options: ReadOptions, notes: list[str]) -> Reading:
    if not options.format and (
        _is_matrix(array, 2)
        or (min(array.shape) == 1 and matrices.is_flat_triangle(array.tolist()))
    ):
        raise _distances()
    return _complex(array, options, notes)


def on_vertices(mesh: Reading, options: ReadOptions) -> Reading:
    if mesh.faces or not mesh.coordinates:
        raise InputError("this mesh has its own cells: leave out --rips and --alpha")
    return _complex(np.array(list(mesh.coordinates.values()), dtype=float), options, [])


def _is_matrix(array: Any, least: int) -> bool:
    return abs(len(array) - array.shape[1]) < 2 and matrices.is_square(array.tolist(), least)


def _complex(array: Any, options: ReadOptions, notes: list[str]) -> Reading:
    if not (finite := np.isfinite(array).all(axis=1)).all():
        raise InputError(f"point {finite.argmin()} has a coordinate that is not a finite number")
    points, space = array.astype(float), f"in R^{array.shape[1]}"
    if options.rips is None:
        reading = _alpha(points, options.alpha or 0.0, space, options.max_faces)
    else:
        edges = np.zeros((0, 2), np.int32)
        if options.rips_dimension:
            edges = rips.close_pairs(points, float(options.rips), options.max_faces)
        reading = rips.reading(edges, range(len(points)), space, options, points.tolist())
    reading.notes[:0] = notes
    return reading


def _alpha(points: Any, radius: float, space: str, limit: int) -> Reading:
    if points.shape[1] > 6 and len(points) > 20:
        raise InputError("alpha complexes are too large beyond 6 coordinates: give --rips")
    alpha = optional_module("gudhi", "points").AlphaComplex(points=points)
    tree = alpha.create_simplex_tree(max_alpha_square=radius * radius)
    if tree.num_simplices() > limit:
        raise InputError(
            f"the complex has over {limit:,} faces (--max-faces): choose a smaller radius"
        )
    faces = [simplex for simplex, _ in tree.get_simplices()]
    format = f"alpha complex of radius {radius:g} on {len(points):,} points {space}"
    return Reading(format, faces, coordinates=points.tolist())


def _facet_array(array: Any) -> Reading:
    note = "the rows are read as facets; if they are points, give --rips or --alpha"
    faulty = array.dtype.kind == "b" or array.min() < 0 or integers.has_repeats(array)
    for position, row in enumerate(array.tolist() if faulty else []):
        try:
            face_of(row)
            if min(row) < 0:
                raise InputError("a negative number is padding or a coordinate, not a vertex")
        except InputError as error:
            raise InputError(f"row {position}: {error}; points need --rips or --alpha") from None
    return Reading("numpy array", array, notes=[note])


def _long_table(source: Content, options: ReadOptions) -> Any:
    """The points of a long, plain table about which `_rows` could have no doubt."""
    if len(source.text) <= lines.LONG or not (found := numbers.plain(source, options)):
        return None
    entries, lengths = found
    if len(set(lengths)) > 1 or len(lengths) < lengths[0] + 10:
        return None
    points = entries.reshape(len(lengths), -1)
    counts = (np.diff(points[0]) == 1).all() or points[1, 0] == points[0, 0] + 1
    return None if counts else points


def _rows(source: Content, options: ReadOptions, notes: list[str]) -> list[Any]:
    table, skipped = lines.data_columns(source.text, options.skip_columns)
    if not options.format and matrices.is_square(table.rows, 2):
        raise _distances()
    notes += skipped + headers.skip_titles(table, points=True)
    table.check()
    if matrices.is_triangle(table.rows):
        raise InputError(
            "the rows may be half of a matrix of distances: if so, give --distances with --rips. "
            "Points need equally many coordinates in each row, even with --format points"
        )
    if options.format != "points" and headers.numbers_columns(table, 0):
        raise InputError(
            f"line {table.numbers[0]} may number the columns. If so, give --skip-lines "
            f"{table.numbers[0]}; if it is a point, give --format points"
        )
    rows = table.rows
    for number, row in zip(table.numbers, rows, strict=True):
        if has_name(row) or len(row) != len(rows[0]):
            raise InputError(f"line {number}: expected {len(rows[0])} coordinates")
    if options.format != "points" and len(rows) > 3 and len(rows[0]) > 1 and columns.numbered(rows):
        raise InputError(
            "the first column may number the rows. If so, give --skip-columns 1; "
            "if it is a coordinate, give --format points"
        )
    return [[float(str(x)) for x in row] for row in rows]


def _distances() -> InputError:
    return InputError(
        f"{matrices.CAUSE}, or half of one. For distances, give --distances with --rips; "
        "if each row is a point, give --format points"
    )
