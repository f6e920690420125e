"""Which format a file is in, and its parser."""

from collections.abc import Callable
from dataclasses import replace
from importlib import import_module

from rsht.core.errors import InputError
from rsht.readers.content import Content
from rsht.readers.graphs import signatures as graphs
from rsht.readers.meshes import signatures as meshes
from rsht.readers.options import FORMATS, ReadOptions
from rsht.readers.reading import Reading
from rsht.readers.source_text import signatures as source_text
from rsht.readers.tables import lines, remarks

Parser = Callable[[Content, ReadOptions], list[Reading]]


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    """Read the file, and build the options' complex on its graph, points or distances."""
    if options.has_distances:
        return _parser("lower-distance")(source, options)
    options = replace(options, format=options.format or detect(source, options.wants_graph))
    if options.regina_dimension and options.format != "regina":
        raise InputError("--regina-dimension needs --format regina or a .sig file")
    if options.rips is not None or options.alpha is not None:
        from rsht.readers.points import clouds

        if FORMATS[options.format or "points"].startswith("meshes."):
            return [clouds.on_vertices(_parser(options.format)(source, options)[0], options)]
        return clouds.parse(source, options)
    if options.wants_graph:
        return _of_graphs(source, options)
    return _of_faces(source, options)


def _of_faces(source: Content, options: ReadOptions) -> list[Reading]:
    is_array = source.is_array and options.format in (None, "facets")
    return _parser("points" if is_array else options.format)(source, options)


def _of_graphs(source: Content, options: ReadOptions) -> list[Reading]:
    from rsht.readers.graphs.complexes import on_faces

    if not options.format and (source.is_array or not lines.is_marked(source.text)):
        return _parser("edges")(source, options)
    if FORMATS[options.format or "facets"].startswith("graphs."):
        return _parser(options.format)(source, options)
    return [on_faces(each, options) for each in _of_faces(source, options)]


def _parser(format: str | None) -> Parser:
    parser: Parser = import_module(f"rsht.readers.{FORMATS[format or 'facets']}").parse
    return parser


def detect(source: Content, wants_graph: bool = False) -> str | None:
    """The format, or None for rows of cells, whose columns have yet to be weighed."""
    if source.is_array:
        return None
    if format := meshes.of_bytes(source):
        return format
    if lines.is_marked(source.text):
        return None
    if format := graphs.of_text(source, wants_graph) or meshes.of_text(source):
        return format
    if wants_graph and graphs.ATTRIBUTES.match(source.text, source.start):
        return None
    header = remarks.find_header(source.text)  # Remarks may look like source text.
    return None if header and header.remarks else source_text.of_text(source)
