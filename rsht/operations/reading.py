"""Reading files, for Python callers."""

import logging
import os
from collections.abc import Iterator
from typing import Any

from rsht.core.complex import Complex
from rsht.core.files import StrPath
from rsht.readers import files
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading


def read(path: StrPath, **options: Any) -> Complex:
    """The complex in a file, or on stdin for "-". Its content tells the format.

    The options are those of the command line: `name` picks from a catalogue, and `rips` or `alpha`
    builds a complex on a point cloud. What was read goes to the logger "rsht", as a warning if a
    line was skipped or another choice was made. Raises InputError, with the line and the cause, for
    a file that is faulty or ambiguous.
    """
    path = os.fspath(path)
    return _logged(path, files.only_reading(path, ReadOptions(**options)))


def read_all(path: StrPath, **options: Any) -> Iterator[tuple[str, Complex]]:
    """Each complex of a catalogue with its name. A lone complex without one gets the path."""
    path = os.fspath(path)
    found = files.readings(path, ReadOptions(**options))
    return ((each.name or path, _logged(path, each)) for each in found)


def _logged(path: str, reading: Reading) -> Complex:
    complex = files.build(path, reading)
    level = logging.WARNING if reading.notes else logging.INFO
    logging.getLogger("rsht").log(level, files.account(path, reading, complex))
    return complex
