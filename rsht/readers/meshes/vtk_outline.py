"""What a VTK file says that it holds.

VTK passes in silence over a repeated section, an unknown element and the surplus of an array. So
what it reads is held to this outline.
"""

import math
import re
import struct
from base64 import b64decode
from dataclasses import dataclass, field
from itertools import product
from reprlib import repr as brief
from xml.etree.ElementTree import Element, ParseError, fromstring

from rsht.core.errors import InputError

Box = list[tuple[int, int]]

_MAX_BLOCKS = 10**6
# An array of field data may have a section's name, but its line ends with a type.
_CELL_SECTION = re.compile(
    rb"(?i)\b(VERTICES|LINES|POLYGONS|TRIANGLE_STRIPS|CELLS)\s+(\d{1,18})\s+(\d{1,18})\b"
    rb"(?:\s+(OFFSETS)|(?![ \t]+[a-z]))"
)
_SINGLE_SECTION = re.compile(rb"(?i)\b(?:(POINTS)\s+\d+\s+[a-z]|(DIMENSIONS)(?:\s+\d+){3})")
_TYPES_SECTION = re.compile(rb"(?i)\bCELL_TYPES\s+(\d{1,18})\b(?![ \t]+\d+[ \t]+[a-z])")
_DATA = {"PointData", "CellData", "FieldData"}
# The elements of a piece besides its data.
_PARTS = {
    "UnstructuredGrid": {"Points", "Cells"},
    "PolyData": {"Points", "Verts", "Lines", "Strips", "Polys"},
    "StructuredGrid": {"Points"},
    "RectilinearGrid": {"Coordinates"},
    "ImageData": set(),
}


@dataclass
class Outline:
    dataset: str = ""
    """The type of an XML file."""
    cells: int = 0
    corners: int = 0
    """Summed over the cells. A structured grid lists neither."""
    pieces: int = 1
    """Those with points of their own. VTK joins the pieces of a structured grid."""
    files: list[str] = field(default_factory=list)
    """Those that hold the pieces of a parallel file."""


def of_legacy(content: bytes) -> Outline:
    outline, body = Outline(), content.split(b"\n", 2)[-1]
    names = [b"".join(groups).upper() for groups in _SINGLE_SECTION.findall(body)]
    for name, count, size, offsets in _CELL_SECTION.findall(body):
        if max(int(count), int(size)) > len(body):
            raise InputError(f"the section {name.decode()} is faulty or cut off")
        outline.cells += max(int(count) - bool(offsets), 0)
        outline.corners += int(size) - (0 if offsets else int(count))
        names.append(name.upper())
    for position, name in enumerate(names):
        if name in names[:position]:
            raise InputError(f"the section {name.decode()} is given twice")
    if list(map(int, _TYPES_SECTION.findall(body))) not in ([], [outline.cells]):
        raise InputError(f"CELL_TYPES does not list the types of {outline.cells:,} cells once")
    return outline


def of_xml(content: bytes) -> Outline:
    if not re.search(rb"</VTKFile\s*>\s*$", content[-4096:].rstrip(b"\0")):
        raise InputError("the file does not end with </VTKFile>: it may be cut off")
    markup, appended = content, b""
    if opening := re.search(rb"(<AppendedData[^>]*>)\s*_", content):  # What follows is no XML.
        appended, _, tail = content[opening.end() :].rpartition(b"</AppendedData>")
        markup = content[: opening.end(1)] + b"</AppendedData>" + tail
    if b"<!ENTITY" in markup:
        raise InputError("XML entities are not read")
    try:
        root = fromstring(markup)
        return _outline(root, appended)
    except InputError:
        raise
    except ParseError as error:
        raise InputError(f"the XML is faulty: {error}") from None
    except (ValueError, LookupError, ZeroDivisionError, struct.error) as error:
        raise InputError(f"a count or an array is faulty or missing: {error!s:.100}") from None


def _outline(root: Element, appended: bytes) -> Outline:
    dataset = root.get("type", "")
    parallel = dataset in ("PUnstructuredGrid", "PPolyData")
    if dataset not in _PARTS and not parallel:
        raise InputError(
            f"VTK files of the type {brief(dataset)} are not read: save the mesh as one .vtu file"
        )
    grid = _children(root, {dataset, "AppendedData", "FieldData"})[dataset]
    pieces = grid.findall("Piece")
    outline = Outline(dataset, pieces=len(pieces))
    if parallel:
        arrays = {f"P{name}" for name in _DATA | _PARTS[dataset[1:]]}
        _children(grid, {"Piece", "FieldData", *arrays})
        outline.files = [piece.attrib["Source"] for piece in pieces]
        if not pieces:
            raise InputError("the file names no pieces")
        return outline
    _children(grid, {"Piece", "FieldData"})
    if dataset not in ("UnstructuredGrid", "PolyData"):
        outline.pieces = 1
        if not _fill(
            _extent(grid.attrib["WholeExtent"]), [_extent(p.attrib["Extent"]) for p in pieces]
        ):
            raise InputError("the pieces' extents do not make up the WholeExtent")
    for piece in pieces:
        for name, part in _children(piece, _PARTS[dataset] | _DATA).items():
            if name in _DATA or name == "Coordinates" or dataset == "StructuredGrid":
                continue
            _children(part, {"DataArray", "Array"})
            lengths = {array.get("Name"): _length(array, root, appended) for array in part}
            count = int(piece.get(f"NumberOf{name}", "0"))
            if name == "Points":
                fits = len(part) < 2 and sum(lengths.values()) == 3 * count
            else:
                fits = len(lengths) == len(part) and lengths.get("offsets", 0) == count
                fits &= lengths.get("types", count) == count
                outline.cells += count
                outline.corners += lengths.get("connectivity", 0)
            if not fits:
                raise InputError(f"the arrays in <{name}> do not fit NumberOf{name}, {count:,}")
    return outline


def _extent(text: str) -> Box:
    x0, x1, y0, y1, z0, z1 = map(int, text.split())
    return [(x0, x1), (y0, y1), (z0, z1)]


def _fill(whole: Box, boxes: list[Box]) -> bool:
    """Cut the whole along every side of a box, and see that each block is in one."""
    cuts = [sorted({end for box in boxes for end in box[axis]}) for axis in range(3)]
    blocks = math.prod(max(len(ends) - 1, 1) for ends in cuts)
    if not boxes or [(ends[0], ends[-1]) for ends in cuts] != whole or blocks > _MAX_BLOCKS:
        return False
    covered: set[tuple[int, ...]] = set()
    for box in boxes:
        spans = (
            range(*map(ends.index, span)) if len(ends) > 1 else [0]
            for ends, span in zip(cuts, box, strict=True)
        )
        covered.update(product(*spans))
    return len(covered) == blocks


def _children(parent: Element, known: set[str]) -> dict[str, Element]:
    found: dict[str, Element] = {}
    for child in parent:
        if child.tag not in known:
            raise InputError(f"<{child.tag:.40}> in <{parent.tag}> is unknown, and may hold cells")
        if child.tag in found and child.tag not in ("Piece", "DataArray", "Array", *_DATA):
            raise InputError(f"<{child.tag}> is given twice in <{parent.tag}>")
        found[child.tag] = child
    return found


def _length(array: Element, root: Element, appended: bytes) -> int:
    """How many numbers the array holds. Binary data say so in a header."""
    _children(array, {"InformationKey"})
    text = " ".join([array.text or "", *(child.tail or "" for child in array)])
    if (format := array.get("format", "ascii")) == "ascii":
        if "Int" in array.attrib["type"] and (odd := re.search(r"\S*[^-\d\s]\S*", text)):
            raise InputError(f"{brief(odd[0])} in an array is no whole number")
        return len(text.split())
    code = "Q" if root.get("header_type") == "UInt64" else "I"
    order = ">" if root.get("byte_order") == "BigEndian" else "<"
    header = struct.Struct(order + code * (3 if root.get("compressor") else 1))
    digits = -(-header.size // 3) * 4
    if format == "appended":
        offset = int(array.attrib["offset"])
        start = appended[offset : offset + digits]
        encoded = root.find("AppendedData[@encoding='raw']") is None
    else:
        start, encoded = "".join(text.split())[:digits].encode(), True
    if not start:
        return 0
    size, *blocks = header.unpack_from(b64decode(start) if encoded else start)
    if blocks and size:  # Their number, the size of each, and that of the last if it is smaller.
        size = (size - 1) * blocks[0] + (blocks[1] or blocks[0])
    return int(size * 8 // int(re.sub(r"\D", "", array.attrib["type"])))
