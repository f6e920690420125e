"""How a file gives a graph format away."""

import re
from itertools import islice

from rsht.readers.content import Content
from rsht.readers.reading import NAME

ATTRIBUTES = re.compile(r"(?m)^([^\s{},;]++[ \t,;][^\s{},;]++)[ \t,;]\{(?:'.*)?\}[ \t]*$")
"""An edge as networkx writes it, with a dictionary after its ends."""

GRAPH6_HEADER = re.compile(r">>(?:graph|sparse)6<<")
_SUFFIXES = {
    **dict.fromkeys([".g6", ".s6", ".graph6", ".sparse6"], "graph6"),
    ".graphml": "graphml",
    ".sig": "regina",
}
_GRAPHML = re.compile(rb"(?s)(?:<\?.*?\?>\s*|<!--.*?-->\s*|<!DOCTYPE[^>]*>\s*)*+<(?:\w+:)?graphml")
_NUMBERS = re.compile(r"(?m)[][(){} ]*+\d[][(){}\d \t,;]*+$")
_CODE = re.compile(r":?[?-~]+")


def of_text(source: Content, expected: bool) -> str | None:
    """`expected` says that the options ask for a graph."""
    if _GRAPHML.match(source.opening):
        return "graphml"
    text, start = source.text, source.start
    if source.suffix in _SUFFIXES and not _NUMBERS.match(text, start):
        return _SUFFIXES[source.suffix]
    if GRAPH6_HEADER.match(text, start):
        return "graph6"
    if _CODE.match(text, start):
        codes = [m[0].strip() for m in islice(re.compile(r"\S.*").finditer(text, start), 20)]
        # Lines of letters alone may be the names of isolated vertices.
        mostly = 2 * sum(map(_is_code, codes)) > len(codes)
        if mostly and (expected or not all(map(NAME.fullmatch, codes))):
            return "graph6"
    return None


def vertex_count(code: bytes) -> tuple[int, bytes]:
    """The number that opens a graph6 or sparse6 code, or -1 if it is cut off, and the rest."""
    start, end = (2, 8) if code[:2] == b"~~" else (1, 4) if code[:1] == b"~" else (0, 1)
    count = sum((byte - 63) << 6 * i for i, byte in enumerate(reversed(code[start:end])))
    return count if len(code) >= end else -1, code[end:]


def _is_code(line: str) -> bool:
    if not _CODE.fullmatch(line):
        return False
    size, rest = vertex_count(line.encode())
    return line[0] == ":" or len(rest) == (size * (size - 1) // 2 + 5) // 6
