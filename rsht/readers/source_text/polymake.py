"""polymake's JSON, XML and plain files, and OSCAR's .mrdi, which wraps polymake's JSON."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

from rsht.core.complex import Label
from rsht.core.errors import InputError
from rsht.readers.content import Content
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading, face_of

Object = dict[str, Any]
"""A polymake object as its JSON has it. The older formats are brought to this form."""


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    text = source.text
    try:
        if text.lstrip().startswith("{"):
            root, format = json.loads(text.rstrip()), "polymake JSON"
        elif text.lstrip().startswith("<"):
            root, format = _from_xml(ElementTree.fromstring(text.lstrip())), "polymake XML"
        else:
            root, format = _from_plain(text), "polymake text"
        if isinstance(root.get("_ns"), dict) and "Oscar" in root["_ns"]:
            format = "OSCAR .mrdi"
        found = list(_complexes(root, ""))
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}: faulty or cut-off JSON: {error.msg}") from None
    except InputError:
        raise
    except (ElementTree.ParseError, RecursionError, ValueError) as error:
        raise InputError(f"faulty or cut-off polymake file: {error}") from None
    if not found:
        raise InputError(_refusal(root))
    return [_reading(format, inside, each, options) for inside, each in found]


def _complexes(value: Any, inside: str) -> Iterator[tuple[str, Object]]:
    """Each complex, with the property that holds it."""
    if isinstance(value, list):
        for item in value:
            yield from _complexes(item, inside)
    elif isinstance(value, dict):
        # A triangulation has no type of its own, even when saved apart from its polytope.
        kind = str(value.get("_type", "SimplicialComplex"))
        if re.search("Array<Set<Int>>$", kind) and "data" in value:
            yield inside, {"FACETS": value["data"]}
        elif ("SimplicialComplex" in kind or inside) and value.keys() & {"FACETS", "INPUT_FACES"}:
            yield inside, value
        else:
            yield from _complexes(value.get("data"), inside)
            yield from _complexes(value.get("TRIANGULATION"), "TRIANGULATION")


def _refusal(root: Object) -> str:
    inner = root["data"] if isinstance(root.get("data"), dict) else root
    kind = str(inner.get("_type", "object"))
    if re.search("(?i)polytope|cone|polyhedron", kind):
        return (
            f"this is a {kind} with no TRIANGULATION, and a polytope's FACETS are inequalities, "
            "not a complex. In polymake, ask for $p->TRIANGULATION->FACETS, then save $p"
        )
    return f"this {kind} is no simplicial complex with FACETS or INPUT_FACES"


def _reading(format: str, inside: str, complex: Object, options: ReadOptions) -> Reading:
    key = "FACETS" if "FACETS" in complex else "INPUT_FACES"
    rows = _items(complex, key)
    notes = [f"the complex is the polytope's {inside}"] * bool(inside)
    # INPUT_FACES are in the user's own numbers; FACETS are renumbered from 0.
    labels = _labels(complex, notes) if key == "FACETS" else None
    faces = []
    for position, row in enumerate(rows, 1):
        try:
            if not isinstance(row, list) or any(type(v) is not int or v < 0 for v in row):
                raise InputError("expected a set of vertex numbers")
            if labels is not None and any(v >= len(labels) for v in row):
                raise InputError(f"vertex {max(row)} is past the {len(labels)} indices or labels")
            if row:
                faces.append(
                    face_of([labels[v] for v in row] if labels else row, options.max_faces)
                )
        except InputError as error:
            raise InputError(f"{key}, row {position}: {error}") from None
    used = {v for face in faces for v in face}
    stated = complex.get("N_VERTICES")
    if key == "FACETS" and not inside and stated not in (None, len(used)):
        notes.append(f"N_VERTICES is {stated}, but the facets have {len(used)} vertices")
    name = re.sub(r"^unnamed#\d+$", "", str(complex.get("_id") or "")) or None
    points = _coordinates(complex, labels)
    return Reading(format, faces, name, notes, points if used <= points.keys() else None)


def _items(complex: Object, key: str) -> list[Any]:
    """The entries of a list property, without the {"cols": n} that may end it."""
    items = complex.get(key, [])
    if not isinstance(items, list):
        raise InputError(f"{key} is not a list")
    if items and isinstance(items[-1], dict) and items[-1].keys() <= {"cols", "_dim"}:
        return items[:-1]
    return items


def _labels(complex: Object, notes: list[str]) -> list[Label] | None:
    indices = _items(complex, "VERTEX_INDICES")
    if any(type(v) is not int for v in indices) or len(set(indices)) < len(indices):
        raise InputError("VERTEX_INDICES are not distinct integers")
    names = list(map(str, _items(complex, "VERTEX_LABELS")))
    if names and indices == list(range(len(indices))):
        if len(set(names)) == len(names) == complex.get("N_VERTICES", len(names)):
            return [int(v) if re.fullmatch(r"0|-?[1-9][0-9]{0,19}", v) else v for v in names]
        notes.append("VERTEX_LABELS do not name each vertex once, so the numbers are kept")
    return indices or None


def _coordinates(complex: Object, labels: list[Label] | None) -> dict[Label, list[float]]:
    """Where they are plain rationals. Others are no reason to refuse the complex."""
    with suppress(ArithmeticError, TypeError, ValueError):
        rows = _items(complex, "COORDINATES")
        if all(isinstance(row, list) and len(row) == len(rows[0]) for row in rows):
            points = [[_rational(str(x)) for x in row] for row in rows]
            return dict(zip(labels or range(len(points)), points, strict=False))
    return {}


def _rational(text: str) -> float:
    numerator, _, denominator = text.partition("/")
    return float(numerator) / float(denominator or 1)


def _words(text: str | None) -> list[Any]:
    return [int(w) if re.fullmatch(r"0|[1-9][0-9]{0,30}", w) else w for w in (text or "").split()]


def _from_xml(element: ElementTree.Element) -> Object:
    if not element.tag.endswith("object"):
        raise InputError(f"this XML file is not polymake's: its root is <{element.tag}>")
    result: Object = {"_type": element.get("type", ""), "_id": element.get("name")}
    for field in element.iterfind("{*}property"):
        name = field.get("name", "")
        if objects := field.findall("{*}object"):
            result[name] = list(map(_from_xml, objects))
        elif (matrix := field.find("{*}m")) is not None:
            result[name] = [None if len(row) else _words(row.text) for row in matrix]
        elif (vector := field.find("{*}v")) is not None:
            result[name] = [item.text for item in vector] or _words(vector.text)
        elif value := _words(field.get("value")):
            result[name] = value[0]
    return result


def _from_plain(text: str) -> Object:
    sections: dict[str, list[tuple[int, str]]] = {}
    kind, section = "", None
    for number, line in enumerate(text.split("\n"), 1):
        words = line.partition("#")[0].strip()
        if words.startswith("_") and section is None:
            kind += words.removeprefix("_type").strip() if words.startswith("_type") else ""
        elif not line.strip():
            section = None
        elif words and section is not None:
            section.append((number, words))
        elif re.match(r"[A-Z!]", words):
            section = sections[words.partition(" ")[0]] = []
        elif words and sections:  # A stray blank line must not cut a list of sets short.
            (section := sections[next(reversed(sections))]).append((number, words))
    braces = any(row.startswith("{") for _, row in sections.get("FACETS", []))
    kind = kind or ("SimplicialComplex" if braces or "INPUT_FACES" in sections else "polytope")
    result: Object = {"_type": kind}
    for name, rows in sections.items():
        if name in ("FACETS", "INPUT_FACES") and "SimplicialComplex" in kind:
            result[name] = _sets(rows)
        elif name in ("TRIANGULATION", "TRIANGULATION.FACETS"):
            result["TRIANGULATION"] = {"FACETS": _sets(rows)}
        elif name in ("VERTEX_INDICES", "VERTEX_LABELS"):
            result[name] = _words(" ".join(row for _, row in rows))
    return result


def _sets(rows: list[tuple[int, str]]) -> list[list[Any]]:
    sets = []
    for number, row in rows:
        if not re.fullmatch(r"(?:\{[\d\s]*\}\s*)+", row):
            raise InputError(f"line {number}: expected a set of vertex numbers, such as {{0 1 2}}")
        sets += [_words(inner) for inner in re.findall(r"\{(.*?)\}", row)]
    return sets
