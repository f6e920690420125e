"""PLY meshes. meshio misreads binary ones whose faces have colours or texture coordinates."""

import re
import struct
from collections.abc import Callable
from itertools import islice
from reprlib import repr as brief
from typing import Any

from rsht.core.errors import InputError
from rsht.readers.content import Content
from rsht.readers.meshes.cells import Mesh, triangulated
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading

_CODES = {
    name: code
    for code, names in {
        "b": "char int8",
        "B": "uchar uint8",
        "h": "short int16",
        "H": "ushort uint16",
        "i": "int int32",
        "I": "uint uint32",
        "q": "int64",
        "Q": "uint64",
        "f": "float float32",
        "d": "double float64",
    }.items()
    for name in names.split()
}
_ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}

Element = tuple[str, int, list[tuple[str, str, str]]]
"""Its name and count, and for each property its name, its length's code if a list, and its code."""

Take = Callable[[str, int], tuple[Any, ...]]


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    content = source.data if b"format binary" in source.data[:4096] else source.cleaned
    if not (end := re.search(rb"[\r\n]end_header[ \t]*(?:\r\n|\n|\r)", content)):
        raise InputError("there is no end_header: the PLY file may be cut off")
    order, elements = _header(content[: end.start()].decode("latin-1"))
    body = content[end.end() :]
    take = _binary(body, order) if order else _text(body)
    mesh = Mesh("PLY")
    for name, count, properties in elements:
        for position in range(count if properties else 0):
            try:
                record = {
                    key: take(code, take(length, 1)[0] if length else 1)
                    for key, length, code in properties
                }
                _add(mesh, name, record)
            except (ValueError, TypeError, LookupError, struct.error):
                raise InputError(f"{name} {position} of {count} is faulty or cut off") from None
    try:
        take("f", 1)
    except (ValueError, struct.error):
        return [triangulated(mesh, options.weld)]
    raise InputError("there is more in the file than its header declares")


def _header(text: str) -> tuple[str, list[Element]]:
    order, elements = "", list[Element]()
    for number, line in enumerate(text.splitlines(), 1):
        match line.split():
            case ["format", name, _] if name in _ORDERS:
                order = _ORDERS[name]
            case ["element", name, count] if re.fullmatch("[0-9]{1,12}", count):
                if name == "tristrips":
                    raise InputError(f"line {number}: save the triangle strips as faces")
                elements.append((name, int(count), []))
            case ["property", "list", size, kind, key] if elements and {size, kind} <= {*_CODES}:
                elements[-1][2].append((key, _CODES[size], _CODES[kind]))
            case ["property", kind, key] if elements and kind in _CODES:
                elements[-1][2].append((key, "", _CODES[kind]))
            case ["format" | "element" | "property", *_]:
                raise InputError(f"line {number}: {brief(line)} is not a PLY declaration")
    return order, elements


def _add(mesh: Mesh, element: str, record: dict[str, tuple[Any, ...]]) -> None:
    if element == "vertex":
        point = (record["x"][0], record["y"][0], record.get("z", (0,))[0])
        mesh.points[len(mesh.points)] = tuple(map(float, point))
    elif element in ("face", "edge"):
        listed = record.get("vertex_indices") or record.get("vertex_index")
        corners = listed or record["vertex1"] + record["vertex2"]
        if any(v % 1 or v not in mesh.points for v in corners):
            raise IndexError(corners)
        mesh.cells.append(("polygon", tuple(map(int, corners))))


def _text(body: bytes) -> Take:
    words = iter(body.split())

    def take(code: str, count: int) -> tuple[Any, ...]:
        values = tuple(map(float if code in "fd" else int, islice(words, count)))
        if len(values) < count:
            raise ValueError(values)
        return values

    return take


def _binary(body: bytes, order: str) -> Take:
    position = 0

    def take(code: str, count: int) -> tuple[Any, ...]:
        nonlocal position
        layout = f"{order}{count}{code}"
        values = struct.unpack_from(layout, body, position)
        position += struct.calcsize(layout)
        return values

    return take
