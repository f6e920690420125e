"""Point clouds to Rips and alpha complexes, through GUDHI. Vertex i is the point in row i."""

import io
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from rsht.core.errors import InputError, optional_module
from rsht.readers.content import Content
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading, face_of
from rsht.readers.tables import columns, headers, lines, matrices
from rsht.readers.tables.table import has_name


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    notes: list[str] = []
    array = _array(source) if source.data.startswith(b"\x93NUMPY") else None
    if options.rips is None and options.alpha is None:
        if array is None or array.dtype.kind == "f":
            raise InputError("a point cloud needs --rips LENGTH or --alpha RADIUS")
        return [_facet_array(array, options)]
    if options.format not in (None, "points"):
        raise InputError("--rips and --alpha need a point cloud: rows of numbers, or a .npy file")
    if array is None:
        array = np.array(_rows(source, options, notes), dtype=float)
    if not options.format and (min(array.shape) == 1 or abs(len(array) - array.shape[1]) < 2):
        rows = array.tolist()
        if matrices.is_square(rows, 2) or matrices.is_flat_triangle(rows):
            raise _distances()
    return [_complex(array, options, notes)]


def on_vertices(mesh: Reading, options: ReadOptions) -> Reading:
    if mesh.faces or not mesh.coordinates:
        raise InputError("this mesh has its own cells: leave out --rips and --alpha")
    return _complex(np.array(list(mesh.coordinates.values()), dtype=float), options, [])


def _complex(array: Any, options: ReadOptions, notes: list[str]) -> Reading:
    if options.rips is not None and options.alpha is not None:
        raise InputError("give --rips or --alpha, not both")
    if not (finite := np.isfinite(array).all(axis=1)).all():
        raise InputError(f"point {finite.argmin()} has a coordinate that is not a finite number")
    points = array.astype(float)
    gudhi = optional_module("gudhi", "points")
    size = options.alpha if options.rips is None else options.rips
    if size is None or not size >= 0 or options.rips_dimension < 0:
        raise InputError("a length, radius or dimension must be a number from 0 up")
    if options.rips is None:
        kind = f"alpha complex of radius {size:g}"
        if points.shape[1] > 6 and len(points) > 20:
            raise InputError("alpha complexes are too large beyond 6 coordinates: give --rips")
        tree = gudhi.AlphaComplex(points=points).create_simplex_tree(max_alpha_square=size * size)
    else:
        kind, dimension = f"Rips complex of length {size:g}", min(options.rips_dimension, 62)
        _check_rips_size(points, size, dimension, options.max_faces)
        # GUDHI builds the edges even for dimension 0.
        length = size if dimension else -1.0
        tree = gudhi.RipsComplex(points=points, max_edge_length=length).create_simplex_tree(
            dimension
        )
        if tree.dimension() == dimension:
            notes.append(
                f"simplices above dimension {dimension} are left out (--rips-dimension), "
                f"which can add homology in degree {dimension}"
            )
    if tree.num_simplices() > options.max_faces:
        raise _too_large(options.max_faces)
    faces = [simplex for simplex, _ in tree.get_simplices()]
    format = f"{kind} on {len(points):,} points in R^{points.shape[1]}"
    return Reading(format, faces, notes=notes, coordinates=points.tolist())


def _array(source: Content) -> Any:
    try:
        array = np.load(io.BytesIO(source.data), allow_pickle=False)
    except Exception as error:
        raise InputError(f"numpy cannot read this array: {error}") from error
    if array.ndim != 2 or not array.size or array.dtype.kind not in "iuf":
        raise InputError(f"expected rows of numbers, found {array.dtype} of shape {array.shape}")
    return array


def _facet_array(array: Any, options: ReadOptions) -> Reading:
    faces, rows = [], array.tolist()
    if not options.format and matrices.is_square(rows, 3):
        raise InputError(f"{matrices.CAUSE}. If the rows are facets, give --format facets")
    for position, row in enumerate(rows):
        try:
            faces.append(face_of(row))
            if min(row) < 0:
                raise InputError("a negative number is padding or a coordinate, not a vertex")
        except InputError as error:
            raise InputError(f"row {position}: {error}; points need --rips or --alpha") from None
    note = "the rows are read as facets; if they are points, give --rips or --alpha"
    return Reading("numpy array", faces, notes=[note])


def _rows(source: Content, options: ReadOptions, notes: list[str]) -> list[Any]:
    table, skipped = lines.data_columns(source.text, options.skip_columns)
    if not options.format and matrices.is_square(table.rows, 2):
        raise _distances()
    notes += skipped + headers.skip_titles(table, points=True)
    table.check()
    if matrices.is_triangle(table.rows):
        raise InputError(
            "the rows may be half of a matrix of distances, which rsht does not read. It needs "
            "coordinates, and equally many in each row even with --format points"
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
        f"{matrices.CAUSE}, or half of one, but --rips and --alpha need coordinates. "
        "If each row is a point, give --format points"
    )


def _check_rips_size(points: Any, length: float, dimension: int, limit: int) -> None:
    """Count the simplices first, since GUDHI would fill the memory before it could be stopped."""

    def within(point: Any, others: Any) -> Any:
        return np.linalg.norm(others - point, axis=1) <= length

    def links() -> Iterator[Any]:
        for i, point in enumerate(points, 1):
            yield points[i:][within(point, points[i:])]

    if sum(math.comb(len(link), k) for link in links() for k in range(dimension + 1)) <= limit:
        return
    total = 0
    for link in links():
        # Bit j of later[i] tells whether the link's points i < j are joined.
        later = [
            int.from_bytes(np.packbits(within(p, link[i:]), bitorder="little"), "little") << i
            for i, p in enumerate(link, 1)
        ]
        for count in _cliques((1 << len(link)) - 1, later, dimension):
            total += count
            if total > limit:
                raise _too_large(limit)


def _cliques(candidates: int, later: list[int], room: int) -> Iterator[int]:
    """Counts that sum to the number of cliques of at most `room` candidates."""
    yield 1 + (candidates.bit_count() if room == 1 else 0)
    while room > 1 and candidates:
        lowest = candidates & -candidates
        candidates ^= lowest
        yield from _cliques(candidates & later[lowest.bit_length() - 1], later, room - 1)


def _too_large(limit: int) -> InputError:
    return InputError(
        f"the complex has over {limit:,} faces (--max-faces): "
        "choose a smaller length, radius or --rips-dimension"
    )
