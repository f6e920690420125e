"""Which format a file is in, and its parser."""

from collections.abc import Callable
from importlib import import_module

from rsht.readers.content import Content
from rsht.readers.meshes import signatures as meshes
from rsht.readers.options import FORMATS, ReadOptions
from rsht.readers.reading import Reading
from rsht.readers.source_text import signatures as source_text
from rsht.readers.tables import lines

Parser = Callable[[Content, ReadOptions], list[Reading]]


def parser(format: str | None) -> Parser:
    parse: Parser = import_module(FORMATS[format or "facets"]).parse
    return parse


def detect(source: Content) -> str | None:
    """The format, or None for rows of cells, whose columns have yet to be weighed."""
    if source.data.startswith(b"\x93NUMPY"):
        return "points"
    if format := meshes.of_bytes(source):
        return format
    if lines.is_marked(source.text):
        return None
    return meshes.of_text(source) or source_text.of_text(source)
