"""VTK's readers, in a process of their own.

On a damaged file they may crash, loop or write to the terminal. This file is also that process's
script, so it imports nothing from rsht.
"""

import atexit
import faulthandler
import math
import os
import pickle
import re
import subprocess
import sys
import threading
from contextlib import suppress
from importlib import import_module
from typing import Any

POLYHEDRON = 42

_PROCESSES: dict[int, subprocess.Popen[bytes]] = {}
"""Kept for the next file, since VTK is slow to load. A fork must not use its parent's."""

_LOCK = threading.Lock()
_LARGE_FILE = 1 << 20


def load(path: str, dataset: str, max_faces: int) -> dict[str, Any] | str:
    """The points and cells, or why there are none. `dataset` is an XML file's type."""
    with _LOCK:
        process = _PROCESSES.get(os.getpid())
        if not process or process.poll() is not None:
            process = _PROCESSES[os.getpid()] = subprocess.Popen(
                [sys.executable, "-P", __file__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            )
        pipes: Any = process
        keep = False
        try:
            pickle.dump((path, dataset, max_faces), pipes.stdin)
            pipes.stdin.flush()
            answer: dict[str, Any] | str = pickle.load(pipes.stdout)
            keep = os.path.getsize(path) < _LARGE_FILE  # Otherwise the search needs the memory.
            return answer
        except (OSError, EOFError, pickle.UnpicklingError):
            return "VTK crashed or hung on this file, which may be faulty or cut off"
        finally:
            if not keep:
                _stop()


@atexit.register
def _stop() -> None:
    if process := _PROCESSES.pop(os.getpid(), None):
        with suppress(OSError), process:
            process.kill()


def _serve() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    while True:
        request = pickle.load(sys.stdin.buffer)
        try:
            answer = _read(*request)
        except ImportError as error:
            answer = f"VTK is installed but does not load: {error}"
        pickle.dump(answer, answers)
        answers.flush()


def _read(path: str, dataset: str, max_faces: int) -> dict[str, Any] | str:
    core = import_module("vtkmodules.vtkCommonCore")
    import_module("vtkmodules.vtkCommonDataModel")
    window = core.vtkStringOutputWindow()
    core.vtkOutputWindow.SetInstance(window)
    if dataset:
        reader = getattr(import_module("vtkmodules.vtkIOXML"), f"vtkXML{dataset}Reader")()
    else:
        reader = import_module("vtkmodules.vtkIOLegacy").vtkDataSetReader()
        reader.ReadAllScalarsOn()  # The marks of ghost cells may be among them.
        reader.ReadAllFieldsOn()
    reader.SetFileName(path)
    faulthandler.dump_traceback_later(60 + os.path.getsize(path) / 1e5, exit=True)
    reader.Update()
    faulthandler.cancel_dump_traceback_later()
    data = reader.GetOutputDataObject(0)
    answer = "" if window.GetOutput() or not data else _contents(data, core.vtkIdList(), max_faces)
    if said := window.GetOutput():
        text = (said if isinstance(said, str) else said.decode("latin-1")).strip()
        cause = text.partition("\n")[2].partition("\n\n")[0] or text
        cause = re.sub(r"^vtk\w+ \(\w+\): ", "", cause).replace(path, "")
        return f"VTK finds the file faulty or cut off: {' '.join(cause.split())[:200]}"
    return answer or "VTK finds no data set in the file"


def _contents(data: Any, ids: Any, max_faces: int) -> dict[str, Any] | str:
    count = data.GetNumberOfCells()
    if hasattr(data, "GetExtent"):  # A few bytes can describe a vast grid.
        extent = data.GetExtent()
        sizes = [extent[i + 1] - extent[i] + 1 for i in (0, 2, 4)]
        dimension = sum(size > 1 for size in sizes)
        if math.prod(sizes) != data.GetNumberOfPoints():
            return "the grid's dimensions do not fit its number of points"
        if count * (1, 2, 6, 50)[dimension] > max_faces:
            return f"a grid of {count:,} cells is past the limit of {max_faces:,} (--max-faces)"
    cells, sides = [], {}
    for i in range(count):
        data.GetCellPoints(i, ids)
        cells.append((data.GetCellType(i), _listed(ids)))
        if cells[-1][0] == POLYHEDRON:
            cell = data.GetCell(i)
            faces = map(cell.GetFace, range(cell.GetNumberOfFaces()))
            sides[i] = [_listed(face.GetPointIds()) for face in faces]
    return {
        "class": data.GetClassName(),
        "points": list(map(data.GetPoint, range(data.GetNumberOfPoints()))),
        "cells": cells,
        "sides": sides,
        "cell marks": _marks(data.GetCellData()),
        "point marks": _marks(data.GetPointData()),
    }


def _listed(ids: Any) -> tuple[int, ...]:
    return tuple(map(ids.GetId, range(ids.GetNumberOfIds())))


def _marks(attributes: Any) -> dict[int, int]:
    array = attributes.GetArray("vtkGhostType")
    marks = map(array.GetTuple1, range(array.GetNumberOfTuples())) if array else ()
    return {i: int(mark) for i, mark in enumerate(marks) if mark}


if __name__ == "__main__":
    _serve()
