"""The Hypergraph Interchange Format: JSON that lists which node lies in which edge."""

from reprlib import repr as brief

from rsht.readers.source_text.values import Fault, Group, Value, shown

_DETAILS = {"weight", "attrs", "direction"}


def is_hypergraph(record: Group) -> bool:
    keys = {key for key, _ in record.fields}
    return "incidences" in keys and "facets" not in keys


def hyperedges(record: Group) -> Group:
    """A face for each edge, of its heads and tails alike, and one for each node in no edge."""
    parts = _fields(record, {"incidences"}, {"network-type", "metadata", "nodes", "edges"})
    if parts.get("network-type", "asc") not in ("asc", "undirected", "directed"):
        raise Fault(record.start, f"the network-type {shown(parts['network-type'])} is not HIF's")
    edges: dict[Value, dict[Value, None]] = {}
    for edge, node in _rows(parts["incidences"], record.start, "edge", "node"):
        edges.setdefault(edge, {})[node] = None
    faces = [list(nodes) for nodes in edges.values()]
    used = {node for face in faces for node in face}
    if "nodes" in parts:
        faces += [row for row in _rows(parts["nodes"], record.start, "node") if row[0] not in used]
    if "edges" in parts:
        _rows(parts["edges"], record.start, "edge")
    items: list[Value] = [Group(record.start, "[", face) for face in faces]
    return Group(record.start, "[", items, constructor="HIF")


def _rows(rows: Value, start: int, *keys: str) -> list[list[Value]]:
    if not isinstance(rows, Group) or rows.fields:
        raise Fault(start, f"HIF has a list of records here, not {shown(rows)}")
    result = []
    for row in rows.items:
        if not isinstance(row, Group):
            raise Fault(rows.start, f"HIF has a record here, not {shown(row)}")
        fields = _fields(row, set(keys), _DETAILS)
        for key in keys:
            if isinstance(label := fields[key], float) and label.is_integer() and abs(label) < 1e11:
                fields[key] = int(label)
            elif not isinstance(label, int | str):
                raise Fault(row.start, f"the {key} is {shown(fields[key])}: no integer or string")
        result.append([fields[key] for key in keys])
    return result


def _fields(record: Group, needed: set[str], allowed: set[str]) -> dict[str, Value]:
    fields = dict(record.fields)
    if len(fields) < len(record.fields):
        raise Fault(record.start, "this record has a key more than once")
    if missing := needed - fields.keys():
        raise Fault(record.start, f"this record of HIF lacks the key {min(missing)!r}")
    if unknown := fields.keys() - needed - allowed:
        raise Fault(record.start, f"the key {brief(min(unknown))} is not one of HIF's")
    return fields
