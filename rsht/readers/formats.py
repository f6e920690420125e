"""How content gives each format away."""

import re
from collections.abc import Callable
from importlib import import_module

from rsht.errors import InputError
from rsht.readers import FORMATS, brackets, lines
from rsht.readers.reading import Options, Reading
from rsht.readers.source import Source

Parser = Callable[[Source, Options], list[Reading]]

_BINARY_SIGNATURES = {
    "points": rb"\x93NUMPY",
    "ply": rb"ply\s+(?:format|comment)\s",
    "gmsh": rb"(?:\$Comments(?s:.*?))?\$MeshFormat",
    "vtk": rb"# vtk DataFile",
    "vtu": rb"(?s:<.{0,500}?)?<VTKFile",
    "stl": rb"(?i)solid.*\n\s*(?:facet\s+normal|endsolid)",
}
_TEXT_SIGNATURES = {
    "polymake": r'(?:_application|_version|_type)\s|<[?\w]|\{(?s:.*?)"_(?:ns|type)"\s*:'
    r"|(?:FACETS|INPUT_FACES)[ \t]*\n\{|(?:POINTS|VERTICES|INEQUALITIES)[ \t]*\n-?\d",
    "off": r"(?:ST)?C?N?4?n?OFF(?:\s|\d)",
    "mfem": r"MFEM ",
    "medit": r"MeshVersionFormatted",
    # The look ahead tells a mesh from a cone with the apex v.
    "obj": r"(?:(?:mtllib|o|g|s|usemtl|vn|vt)\b.*\s+|#.*\s+)*+v(?:[ \t]+[-+.\d]\S*){3}"
    r"(?:(?<=\.\d)|(?s:.*?)(?:\n[ \t]*[flp][ \t]+-?\d|\d\.\d))",
}
_OPENING_COMMENTS = re.compile(r"(?:\s|#.*)*+")
_TETGEN = re.compile(r"(\d{1,9})[ \t]+(3|4|6|10)[ \t]+(\d)\s*\n\s*[01]((?:[ \t]+[^\s#]+)+)")


def parser(format: str | None) -> Parser:
    if format is not None and format not in FORMATS:
        raise InputError(f"the format {format!r} is not one of {', '.join(FORMATS)}")
    parse: Parser = import_module(f"rsht.readers.{FORMATS[format or 'facets']}").parse
    return parse


def detect(source: Source) -> str | None:
    """The format, or None for rows of cells, whose columns have yet to be weighed."""
    data = source.data
    # A binary STL file has no signature, only a count of triangles that fixes its length.
    if len(data) > 84 and len(data) == 84 + 50 * int.from_bytes(data[80:84], "little"):
        return "stl"
    for format, signature in _BINARY_SIGNATURES.items():
        if re.match(signature, source.cleaned[:4096]):
            return format
    if source.suffix == ".stl" and b"\0" in source.cleaned:
        return "stl"
    text = source.text
    if lines.is_marked(text):
        return None
    start = next(_OPENING_COMMENTS.finditer(text)).end()
    for format, pattern in _TEXT_SIGNATURES.items():
        if re.compile(pattern).match(text, start):
            return format
    if source.suffix in (".ele", ".node") or _is_tetgen(text, start):
        return "tetgen"
    return "brackets" if brackets.looks_bracketed(text) else None


def _is_tetgen(text: str, start: int) -> bool:
    """A count, the corners a cell and the attributes, then as many cells, from number 0 or 1."""
    match = _TETGEN.match(text, start)
    if not match or len(match[4].split()) != int(match[2]) + int(match[3]):
        return False
    return 2 < len(re.findall(r"(?m)^[ \t]*\d", text)) == int(match[1]) + 1
