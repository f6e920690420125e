"""Reading complexes from files. The formats and their rules are in docs/input.md."""

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING, TypedDict, Unpack

if TYPE_CHECKING:
    from rsht.complex import Complex
    from rsht.readers.reading import Reading

__all__ = ["read", "read_all"]

# The module of each format, imported only when a file needs it.
FORMATS = {
    **dict.fromkeys(["facets", "gudhi", "perseus"], "lines"),
    "brackets": "brackets",
    "polymake": "polymake",
    **dict.fromkeys(["off", "obj", "mfem", "tetgen"], "text_meshes"),
    **dict.fromkeys(["stl", "gmsh", "medit", "vtk", "vtu"], "meshes"),
    "ply": "ply",
    "points": "points",
}


class ReadOptions(TypedDict, total=False):
    """The command line's input options, under the same names."""

    format: str | None
    name: str | None
    skip_lines: int
    skip_columns: int
    weld: bool
    rips: float | None
    rips_dimension: int
    alpha: float | None
    max_faces: int


def read(path: str | os.PathLike[str], **options: Unpack[ReadOptions]) -> "Complex":
    """The complex in a file, or on stdin for "-". Its content tells the format.

    `name` picks from a catalogue, and `rips` or `alpha` builds a complex on a point cloud. What was
    read goes to the logger "rsht", as a warning if a line was skipped or another choice was made.
    Raises InputError, with the line and the cause, for a file that is faulty or ambiguous.
    """
    from rsht.readers import files, reading

    path = os.fspath(path)
    return _logged(path, files.only_reading(path, reading.Options(**options)))


def read_all(
    path: str | os.PathLike[str], **options: Unpack[ReadOptions]
) -> Iterator[tuple[str, "Complex"]]:
    """Each complex of a catalogue with its name. A lone complex without one gets the path."""
    from rsht.readers import files, reading

    path = os.fspath(path)
    found = files.readings(path, reading.Options(**options))
    return ((each.name or path, _logged(path, each)) for each in found)


def _logged(path: str, reading: "Reading") -> "Complex":
    import logging

    from rsht.readers import files

    complex = files.build(path, reading)
    level = logging.WARNING if reading.notes else logging.INFO
    logging.getLogger("rsht").log(level, files.account(path, reading, complex))
    return complex
