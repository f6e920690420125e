"""Which format a file is in, and its parser."""

from collections.abc import Callable
from importlib import import_module

from rsht.readers.content import Content
from rsht.readers.meshes import signatures as meshes
from rsht.readers.options import FORMATS, ReadOptions
from rsht.readers.reading import Reading
from rsht.readers.source_text import signatures as source_text
from rsht.readers.tables import lines, remarks

Parser = Callable[[Content, ReadOptions], list[Reading]]


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    """Read in the options' format, or build their complex on the file's points."""
    array = _is_array(source) and options.format in (None, "facets")
    if options.rips is None and options.alpha is None and not array:
        return _parser(options.format)(source, options)
    from rsht.readers.points import clouds

    if FORMATS[options.format or "points"].startswith("meshes."):
        return [clouds.on_vertices(_parser(options.format)(source, options)[0], options)]
    return clouds.parse(source, options)


def _is_array(source: Content) -> bool:
    return source.data.startswith(b"\x93NUMPY")


def _parser(format: str | None) -> Parser:
    parser: Parser = import_module(f"rsht.readers.{FORMATS[format or 'facets']}").parse
    return parser


def detect(source: Content) -> str | None:
    """The format, or None for rows of cells, whose columns have yet to be weighed."""
    if _is_array(source):
        return None
    if format := meshes.of_bytes(source):
        return format
    if lines.is_marked(source.text):
        return None
    if format := meshes.of_text(source):
        return format
    header = remarks.find_header(source.text)  # Remarks may look like source text.
    return None if header and header.remarks else source_text.of_text(source)
