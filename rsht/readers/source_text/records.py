"""Finding the complexes in nested lists and records, and checking what stands beside them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from reprlib import repr as brief
from typing import NamedTuple

from rsht.core.complex import Label
from rsht.readers.source_text import hif
from rsht.readers.source_text import vocabulary as known
from rsht.readers.source_text.faces import Face, has_tuple_vertices, is_face, unfiltered, vertex
from rsht.readers.source_text.values import Fault, Group, Monomial, Opaque, Value, shown

Fields = Sequence[tuple[str, Value]]


class Found(NamedTuple):
    name: str | None
    faces: Group
    beside: Fields = ()
    """The other fields of its record, which must neither add a cell nor take one away."""


def complexes(name: str | None, group: Group, is_facets: bool = False) -> Iterator[Found]:
    is_facets = is_facets or bool(known.FACET_KEYS.fullmatch(name or ""))
    if group.fields:
        yield from _record(name, group)
    elif group.constructor or any(map(is_face, group.items)):
        if not group.constructor and not all(map(is_face, group.items)):
            group.constructor = "(" * has_tuple_vertices(group, is_facets)
        yield Found(name, group)
    elif has_tuple_vertices(group, is_facets):
        group.constructor = "("
        yield Found(name, group)
    elif is_facets and not group.items:
        yield Found(name, group)
    else:
        groups = [item for item in group.items if isinstance(item, Group)]
        titles = [item for item in group.items if isinstance(item, str | Monomial)]
        # Beside a variable, a bare name is more likely a vertex than a title.
        bare = (
            titles
            and isinstance(titles[0], Monomial)
            and any(g.start < group.start for g in groups)
        )
        if bare or (groups and len(groups) + len(titles[:1]) < len(group.items)):
            raise Fault(group.start, "this list mixes lists of faces with single values")
        if titles and groups:
            name = str(vertex(titles[0], group.start))
        elif len(groups) > 1:
            name = None
        for item in groups:
            found = list(complexes(name, item))
            if not found and len(groups) > 1:
                raise Fault(item.start, "this member of a list of complexes has no list of faces")
            yield from found


def _record(name: str | None, group: Group) -> Iterator[Found]:
    fields = group.fields
    titles = (
        v.factors[0] if isinstance(v, Monomial) else str(v)
        for key, v in fields
        if key.lower() in ("name", "id") and isinstance(v, int | str | Monomial)
    )
    name = next(titles, name)
    key, count = Counter(key for key, _ in fields).most_common(1)[0]
    if count > 1:
        raise Fault(group.start, f"this record has the key {brief(key)} more than once")
    if hif.is_hypergraph(group):
        yield Found(name, hif.hyperedges(group))
        return
    facets = [(key, value) for key, value in fields if known.FACET_KEYS.fullmatch(key)]
    found: list[Found] = []
    holders = set()
    for key, value in facets or fields:
        if isinstance(value, Group) and (facets or not known.NO_COMPLEX_KEYS.fullmatch(key)):
            if inside := list(complexes(name if facets else key, value, bool(facets))):
                found += inside
                holders.add(key)
        elif isinstance(value, Opaque | Monomial) and facets:
            raise Fault(group.start, f"{key} is {shown(value)} and not a list of faces")
    beside = [(key, value) for key, value in fields if key not in holders]
    for each in found:
        yield each._replace(beside=[*each.beside, *beside]) if facets or len(found) == 1 else each


def check_beside(found: Found, faces: list[Face], notes: list[str]) -> None:
    stars: dict[object, list[Face]] = defaultdict(list)
    for face in faces if found.beside else []:
        for label in face:
            stars[label].append(face)
    for key, value in found.beside:
        _check(key, value, stars, found, notes)


def _check(
    key: str, value: Value, stars: dict[object, list[Face]], found: Found, notes: list[str]
) -> None:
    if isinstance(value, int) and known.COUNT_KEYS.fullmatch(key) and value > len(stars):
        cause = f"{key} is {brief(value)}, but the faces have {len(stars)} vertices"
        raise Fault(found.faces.start, f"{cause}: list each isolated vertex as a face")
    if not isinstance(value, Group) or known.DATA_KEYS.fullmatch(key):
        return
    for inner_key, inner in value.fields:
        nested = known.NONFACE_KEYS.fullmatch(key)
        _check(key if nested else inner_key, inner, stars, found, notes)
    if known.VERTEX_KEYS.fullmatch(key):
        _check_vertices(key, value, stars, notes)
        return
    absent = bool(known.NONFACE_KEYS.fullmatch(key))
    is_cell = absent or known.CELL_KEYS.fullmatch(key)
    flat = value.items and is_face(value)
    checked = set()
    for item in [value] if flat and is_cell else value.items:
        if is_face(item):
            row = (
                unfiltered(item).items if isinstance(item, Group) else getattr(item, "factors", ())
            )
            labels = frozenset(vertex(v, value.start) for v in row)
            if labels in checked:
                continue
            checked.add(labels)
            star = min((stars.get(label, []) for label in labels), key=len, default=None)
            if star is not None and any(map(labels.issubset, star)) == absent:
                cause = "one of the faces" if absent else "a cell that is not among the faces"
                raise Fault(value.start, f"{brief(key)} lists {cause}: give one list of facets")
        elif known.CELLS_KEYS.fullmatch(key) and (
            isinstance(item, str) or (isinstance(item, Group) and item.fields)
        ):
            raise Fault(
                value.start, f"{key} lists {shown(item)}, which is not understood as a cell"
            )
        elif isinstance(item, Group):
            _check(key, item, stars, found, notes)


def _check_vertices(
    key: str, listed: Group, stars: dict[object, list[Face]], notes: list[str]
) -> None:
    items = listed.items or [name for name, _ in listed.fields]
    records = [dict(item.fields) for item in items if isinstance(item, Group) and item.fields]
    if records and all("id" in record for record in records):
        items = [record["id"] for record in records]
    elif all(isinstance(item, Group) and len(item.items) == 1 for item in items):
        items = [v for item in items if isinstance(item, Group) for v in item.items]
    tuples = any(isinstance(label, str) and label.startswith("(") for label in stars)
    if any(isinstance(item, float) or (isinstance(item, Group) and not tuples) for item in items):
        if len(items) > len(stars) and isinstance(items[0], Group):
            notes.append(f"{key} has coordinates of points in no face, which are left out")
        return
    labels: list[Label | float] = [vertex(item, listed.start) for item in items]
    spelled = set(map(str, stars))
    # The faces may hold positions in the list of vertices.
    first = 0 if 0 in stars or all(isinstance(label, int) for label in labels) else 1
    if "isolated" not in key.lower() and stars.keys() == set(range(first, first + len(labels))):
        return
    for label in labels:
        if str(label) not in spelled:
            cause = f"{key} lists {brief(label)}, which is in no face"
            raise Fault(listed.start, f"{cause}: list it as a face if it is an isolated vertex")
