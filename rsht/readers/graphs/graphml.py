"""GraphML. A vertex is labelled by its id, and the data of vertices and edges are not read."""

import re
from functools import partial
from reprlib import repr as brief
from xml.etree.ElementTree import Element, ParseError, fromstring

import numpy as np

from rsht.core.complex import Complex, Label
from rsht.core.errors import InputError
from rsht.readers.content import Content
from rsht.readers.graphs.complexes import complex_of, title
from rsht.readers.graphs.graph import Graph
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading

_IDLE = {"desc", "data", "key", "port"}
_DIRECTED = {"directed": True, "undirected": False}
_TRUTH = {"true": True, "1": True, "false": False, "0": False}


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    if "<!ENTITY" in source.text:
        raise InputError("XML that defines entities is not read")
    try:
        root = fromstring(source.text.lstrip())
    except (ParseError, ValueError) as error:
        raise InputError(f"this is no well-formed XML: {error}") from error
    if _tag(root) != "graphml" or not (graphs := _children(root, "graph")):
        raise InputError("there is no <graph> in a <graphml>")
    return [
        Reading(
            title("GraphML", options),
            [],
            name=each.get("id") if len(graphs) > 1 else None,
            make=partial(_complex, each, options),
        )
        for each in graphs
    ]


def _complex(graph: Element, options: ReadOptions) -> Complex:
    parts = _children(graph, "node", "edge")
    for part in parts:
        _children(part)
    ids = [_attribute(part, "id") for part in parts if _tag(part) == "node"]
    number: dict[str, int] = {}
    for id in ids:
        if id in number:
            raise InputError(f"two nodes have the id {brief(id)}")
        number[id] = len(number)
    default = _DIRECTED.get(graph.get("edgedefault", ""))
    ends, kinds = [], set()
    for edge in (part for part in parts if _tag(part) == "edge"):
        kinds.add(_TRUTH.get(edge.get("directed", "")) if "directed" in edge.attrib else default)
        for id in (_attribute(edge, "source"), _attribute(edge, "target")):
            if id not in number:
                raise InputError(f"an edge ends at {brief(id)}, which is no node")
            ends.append(number[id])
    if len(kinds) > 1:
        raise InputError("some edges are directed and some are not")
    if None in kinds:
        raise InputError('the edges need edgedefault="undirected" or "directed"')
    edges = np.array(ends, np.int64).reshape(-1, 2)
    return complex_of(Graph(list(map(_label, ids)), edges, next(iter(kinds), None)), options)


def _children(parent: Element, *tags: str) -> list[Element]:
    """Those with these tags. A hyperedge, a nested graph or anything unknown is refused."""
    for child in parent:
        if _tag(child) not in _IDLE and _tag(child) not in tags:
            raise InputError(f"a {brief(_tag(child))} inside a <{_tag(parent)}> is not read")
    return [child for child in parent if _tag(child) in tags]


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attribute(element: Element, name: str) -> str:
    if name not in element.attrib:
        raise InputError(f"a <{_tag(element)}> has no {name}")
    return element.attrib[name]


def _label(id: str) -> Label:
    return int(id) if re.fullmatch(r"0|-?[1-9][0-9]{0,17}", id) else id
