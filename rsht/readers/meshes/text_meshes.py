"""OFF, OBJ, TetGen and MFEM meshes, which meshio reads only in part or not at all."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import pairwise
from reprlib import repr as brief
from typing import TypeVar

from rsht.core.errors import InputError
from rsht.readers.content import Content
from rsht.readers.meshes.cells import CORNERS, Mesh, triangulated
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading

Number = TypeVar("Number", int, float)

_MFEM_KINDS = ("vertex", "line", "triangle", "quad", "tetra", "hexahedron", "wedge", "pyramid")
_OBJ_IGNORED = {"vt", "vn", "vp", "vc", "g", "o", "s", "mg", "mtllib", "usemtl", "usemap", "maplib"}


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    name, read = {
        "off": ("OFF", _off),
        "obj": ("OBJ", _obj),
        "mfem": ("MFEM", _mfem),
        "tetgen": ("TetGen", _nodes if source.suffix == ".node" else _elements),
    }[options.format or ""]
    mesh = Mesh(name)
    _Lines(source.text).fill(mesh, read)
    if options.format == "tetgen":
        _add_twin(mesh, source)
    return [triangulated(mesh, options.weld)]


class _Lines:
    """The words of each line that has any outside comments."""

    def __init__(self, text: str) -> None:
        self.number = 0
        self._lines = enumerate(text.split("\n"), 1)

    def __iter__(self) -> Iterator[list[str]]:
        for number, line in self._lines:
            if words := line.partition("#")[0].split():
                self.number = number
                yield words

    def take(self, what: str) -> list[str]:
        for words in self:
            return words
        raise InputError(f"the file is cut off before {what}")

    def finish(self) -> None:
        for _ in self:
            raise InputError("there is more here than the header counts")

    def fill(self, mesh: Mesh, read: Callable[["_Lines", Mesh], None]) -> None:
        try:
            read(self, mesh)
        except InputError as error:
            raise InputError(f"line {self.number}: {error}") from None


def _numbers(kind: Callable[[str], Number], words: list[str], count: int) -> tuple[Number, ...]:
    with suppress(ValueError):
        if 0 < count <= len(words):
            return tuple(map(kind, words[:count]))
    what = "whole numbers" if kind is int else "numbers"
    raise InputError(f"expected {count} {what}, found {brief(' '.join(words))}")


def _off(lines: _Lines, mesh: Mesh) -> None:
    header = re.fullmatch(r"(?:(?:ST)?C?N?(4?)(n?)OFF)?(.*)", " ".join(lines.take("its header")))
    words = (header and header[3].split()) or lines.take("its counts")
    space = 3
    if header and header[2]:
        (space,), words = _numbers(int, words, 1), words[1:] or lines.take("its counts")
    vertices, faces = _numbers(int, words, 2)
    for v in range(vertices):
        mesh.points[v] = _numbers(float, lines.take(f"vertex {v}"), space)
    for face in range(faces):
        words = lines.take(f"face {face + 1} of {faces}")
        corners = _numbers(int, words[1:], _numbers(int, words, 1)[0])
        if not 0 <= min(corners) <= max(corners) < vertices:
            raise InputError(f"the vertices are numbered from 0 to {vertices - 1}")
        mesh.cells.append(("polygon", corners))
    lines.finish()


def _obj(lines: _Lines, mesh: Mesh) -> None:
    for kind, *words in lines:
        while words[-1:] == ["\\"]:
            words[-1:] = lines.take("the rest of the line")
        if kind == "v":
            mesh.points[len(mesh.points) + 1] = _numbers(float, words, 3)
        elif kind in ("f", "l", "p"):
            # A normal or a texture after the slash never makes another vertex.
            given = [word.partition("/")[0] for word in words]
            numbers = _numbers(int, given, max(len(given), {"f": 3, "l": 2, "p": 1}[kind]))
            corners = tuple(v + len(mesh.points) + 1 if v < 0 else v for v in numbers)
            if min(corners) < 1:
                raise InputError("vertices count from 1, or back from -1 to the first listed")
            if kind == "f":
                mesh.cells.append(("polygon", corners))
            elif kind == "l":
                mesh.cells += [("line", edge) for edge in pairwise(corners)]
            else:
                mesh.cells += [("vertex", (v,)) for v in corners]
        elif kind not in _OBJ_IGNORED:
            raise InputError(f"{brief(kind)} is not a point, line or face of a polygon mesh")
    if not mesh.points:
        raise InputError("there are no vertices")


def _add_twin(mesh: Mesh, source: Content) -> None:
    """Either file of TetGen's pair leads to the other. The .ele file has the whole complex."""
    suffix, read = (".ele", _elements) if mesh.points else (".node", _nodes)
    twin = re.sub(r"\.(ele|node)(?=(\.\w+)?$)", suffix, source.path)
    if twin != source.path and os.path.isfile(twin):
        mesh.notes.append(f"the {'cells' if mesh.points else 'coordinates'} are from {twin}")
        try:
            _Lines(Content(twin).text).fill(mesh, read)
        except InputError as error:
            raise InputError(f"{twin}: {error}") from None


def _nodes(lines: _Lines, mesh: Mesh) -> None:
    count, space = _numbers(int, lines.take("its header"), 2)
    for position in range(count):
        words = lines.take(f"node {position + 1} of {count}")
        mesh.points[_numbers(int, words, 1)[0]] = _numbers(float, words[1:], space)
    lines.finish()


def _elements(lines: _Lines, mesh: Mesh) -> None:
    count, nodes = _numbers(int, lines.take("its header"), 2)
    if not (kind := {3: "triangle", 6: "triangle", 4: "tetra", 10: "tetra"}.get(nodes)):
        raise InputError(f"a cell has 3, 4, 6 or 10 nodes, not {nodes}")
    for position in range(count):
        numbers = _numbers(int, lines.take(f"cell {position + 1} of {count}"), nodes + 1)
        mesh.cells.append((kind, numbers[1 : CORNERS[kind] + 1]))
    lines.finish()


def _mfem(lines: _Lines, mesh: Mesh) -> None:
    """The connectivity, and the coordinates unless they are a finite element function."""
    if (header := " ".join(lines.take("its header"))) not in ("MFEM mesh v1.0", "MFEM mesh v1.2"):
        raise InputError(f"{brief(header)} is not a conforming MFEM mesh")
    for words in lines:
        if words == ["elements"]:
            for _ in range(_numbers(int, lines.take("its count"), 1)[0]):
                words = lines.take("the last element")
                geometry = _numbers(int, words, 2)[1]
                if not 0 <= geometry < len(_MFEM_KINDS):
                    raise InputError(f"the geometry {geometry} is unknown")
                kind = _MFEM_KINDS[geometry]
                mesh.cells.append((kind, _numbers(int, words[2:], CORNERS[kind])))
            if lines.take("its boundary") != ["boundary"]:
                raise InputError("there are more elements than were counted")
        elif words == ["vertices"]:
            (count,), words = _numbers(int, lines.take("its count"), 1), lines.take("its vertices")
            for v in range(0 if words == ["nodes"] else count):
                space = _numbers(int, words, 1)[0]
                mesh.points[v] = _numbers(float, lines.take(f"vertex {v}"), space)
