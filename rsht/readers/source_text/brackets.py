"""Source text with lists of faces: one complex, or a catalogue of named ones."""

import json
import re
from bisect import bisect_left
from contextlib import suppress
from functools import cache
from reprlib import repr as brief
from typing import Any

from rsht.core.errors import InputError
from rsht.readers.content import Content, line_at
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading
from rsht.readers.source_text import macaulay2
from rsht.readers.source_text.faces import faces_of, is_face
from rsht.readers.source_text.records import Found, check_beside, complexes
from rsht.readers.source_text.statements import Entry, Script
from rsht.readers.source_text.values import Fault, Group, Opaque, Value, holds_lists
from rsht.readers.source_text.vocabulary import FACET_KEYS, FACET_QUERIES, NO_COMPLEX_KEYS

_LARGE = 50_000
_EXAMPLE = "list of faces, such as [[1, 2, 3], [3, 4]]"
# GAP breaks long lines with a backslash, even inside a number. A comment ends all the same.
_CONTINUED = re.compile(r"(?m)^(?:[^\n#]*+(?<=\\)\n)++.*")


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    text = source.text
    if len(text) > _LARGE and (readings := _large_json(text, options)):
        return readings
    if "\\\n" in text:
        text = _CONTINUED.sub(lambda m: m[0].replace("\\\n", "") + "\n" * m[0].count("\\\n"), text)
    script = Script(macaulay2.flattened(text) if "o" in text else text)
    try:
        script.run()
        readings = _readings(script.entries, script.skipped, script.text, options)
    except Fault as fault:
        raise InputError(f"line {line_at(script.text, fault.position)}: {fault.cause}") from None
    except RecursionError:
        raise InputError("its calls or variables are nested too deep") from None
    script.scanner.cells.check_spellings()
    return readings


def _large_json(text: str, options: ReadOptions) -> list[Reading]:
    """The fast path for JSON. It knows no positions, so it leaves every fault to the grammar."""
    if '"' in text and re.match(r"\s*[\[{]", text):
        with suppress(ValueError, RecursionError, Fault):
            value = _from_json(json.loads(text, object_pairs_hook=tuple))
            readings = _readings([Entry(None, value, 0)], [], "", options)
            return [] if any(reading.fault for reading in readings) else readings
    return []


def _from_json(value: Any) -> Value:
    if type(value) is list:
        return Group(0, "[", [v if type(v) is int else _from_json(v) for v in value])
    if type(value) is tuple:
        return Group(0, "{", [], tuple((key, _from_json(v)) for key, v in value))
    return value if type(value) in (int, float, str) else float("nan")


def _readings(
    entries: list[Entry], skipped: list[tuple[int, str]], text: str, options: ReadOptions
) -> list[Reading]:
    @cache
    def line_ends() -> list[int]:
        return [found.start() for found in re.finditer("\n", text)]

    def line(position: int) -> str:
        return f"line {bisect_left(line_ends(), position) + 1}"

    found = _complexes(entries, skipped, options.name)
    remarks = [f"{line(at)} is skipped: {brief(words)}" for at, words in sorted(skipped)[:3]]
    readings = []
    for each in found:
        format = "HIF" if each.faces.constructor == "HIF" else "bracketed list"
        readings.append(reading := Reading(format, [], each.name))
        try:
            faces = faces_of(each.faces, reading.notes)
            check_beside(each, faces, reading.notes)
            reading.faces = faces
        except Fault as fault:
            if len(found) == 1:
                raise
            reading.fault = f"{line(fault.position)}: {fault.cause}"
        reading.notes += remarks
    return readings


def _complexes(
    entries: list[Entry], skipped: list[tuple[int, str]], wanted: str | None
) -> list[Found]:
    """Each list of faces once, under its first name unless another of its names is wanted."""
    loose = [entry for entry in entries if entry.name is None and is_face(entry.value)]
    if loose:
        for entry in entries:
            if isinstance(entry.value, Group) and not (entry.name is None and is_face(entry.value)):
                raise Fault(max(loose[0].start, entry.start), f"expected one {_EXAMPLE}")
        return [Found(None, Group(loose[0].start, "[", [entry.value for entry in loose]))]
    found: dict[Group, Found] = {}
    others: list[Entry] = []
    seen: set[Group] = set()
    for name, value, start in entries:
        inside = []
        if isinstance(value, Group) and (value not in seen or name == wanted):
            if value.constructor or not NO_COMPLEX_KEYS.fullmatch(name or ""):
                inside = list(complexes(name, value))
                seen.add(value)
            if not inside and (name is None or FACET_KEYS.fullmatch(name)):
                raise Fault(start, f"expected a {_EXAMPLE}")
        for each in inside:
            if each.faces not in found or (wanted and each.name == wanted) or each.beside:
                found[each.faces] = each
        if not inside and not (isinstance(value, Group) and value in seen and holds_lists(value)):
            others.append(Entry(name, value, start))
    if not found:
        start = entries[0].start if entries else min(skipped, default=(0, ""))[0]
        hint = f", and {brief(skipped[-1][1])} is not understood" if skipped else ""
        raise Fault(start, f"there is no {_EXAMPLE}{hint}")
    if len(found) == 1 and not others:
        return list(found.values())
    parts = {item for faces in found for item in faces.items if isinstance(item, Group)}
    result = [each for faces, each in found.items() if faces not in parts]
    others = [
        entry for entry in others if not isinstance(entry.value, Group) or entry.value not in parts
    ]
    skipped += [(at, name or "") for name, value, at in others if isinstance(value, Group)]
    if len(result) == 1:
        for name, value, start in others:
            unknown = isinstance(value, Opaque) and value.origin not in FACET_QUERIES
            if unknown and FACET_KEYS.fullmatch(name or "") and name != result[0].name:
                raise Fault(start, f"{name} is a computation: save its result instead")
        beside = [(name or "", value) for name, value, _ in others]
        return [result[0]._replace(beside=[*result[0].beside, *beside])]
    return result
