"""VTK's POLYDATA, the usual form of a surface in a .vtk file, which meshio does not read."""

import re
from itertools import pairwise

from rsht.core.errors import InputError
from rsht.readers.meshes.cells import Cycle, Mesh

_SECTION = re.compile(
    r"^(POINTS|VERTICES|LINES|POLYGONS|TRIANGLE_STRIPS)[ \t]+(\d{1,12})[ \t]+\S+"
    r"(?:\s+OFFSETS[ \t]+\S+([\d\s]*)CONNECTIVITY[ \t]+\S+)?([-+.\deE\s]*)",
    re.MULTILINE,
)


def polydata(content: bytes) -> Mesh:
    text, mesh = content.decode("latin-1"), Mesh("VTK")
    if re.search(r"(?m)^BINARY", text[:1024]):
        raise InputError("binary POLYDATA is not read: save it as ASCII, or as .vtu or .ply")
    for name, count, offsets, numbers in _SECTION.findall(text):
        try:
            if name == "POINTS":
                values = list(map(float, numbers.split()))
                points = zip(values[::3], values[1::3], values[2::3], strict=True)
                mesh.points = dict(enumerate(points))
                found = len(mesh.points)
            else:
                lists = _lists(tuple(map(int, numbers.split())), list(map(int, offsets.split())))
                # Along a line or a strip, each run of that many points is a cell.
                run = {"VERTICES": 1, "LINES": 2, "TRIANGLE_STRIPS": 3}.get(name)
                for each in lists:
                    size = min(run or len(each), len(each))
                    runs = (each[i : i + size] for i in range(len(each) - size + 1))
                    mesh.cells += [("polygon", corners) for corners in runs]
                found = len(lists) + bool(offsets)
            if found != int(count):
                raise ValueError(found)
        except ValueError:
            raise InputError(f"the section {name} is faulty or cut off") from None
    if not mesh.points:
        raise InputError("there are no POINTS")
    return mesh


def _lists(numbers: Cycle, offsets: list[int]) -> list[Cycle]:
    """Version 5 gives offsets; before it, each list starts with its length."""
    spans, end = list(pairwise(offsets)), 0
    while not offsets and end < len(numbers):
        spans.append((end + 1, end := end + 1 + max(numbers[end], 0)))
    if any(not start < stop <= len(numbers) for start, stop in spans):
        raise ValueError(spans)
    return [numbers[start:stop] for start, stop in spans]
