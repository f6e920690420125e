"""Bracketed lists of faces, alone or as a catalogue of named complexes."""

import re
from collections.abc import Iterator
from itertools import islice
from reprlib import repr as brief
from typing import NamedTuple

from rsht.core.complex import Label
from rsht.core.errors import InputError
from rsht.readers.content import Content, line_at
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading, face_of
from rsht.readers.source_text.nesting import Group, Parser, Value
from rsht.readers.tables.table import COMMENT, without_comment

_GAP = re.compile(rf"(?:[\s,;]|{COMMENT}.*|/\*(?s:.*?)\*/)*+")
# A name runs up to its = sign, so the # and the brackets of L(3,1)#RP3 are part of it.
_NAMED = re.compile(
    r"""(?P<name>[^\n\[\]{};=]{1,200}?)[ \t]*(?::=|=>|=|:)(?:\s|\#.*)*+
        (?P<call>[A-Za-z_][\w. ]{0,80}+)?(?=[\[({])""",
    re.VERBOSE,
)
_PROSE = re.compile(r"(?:[^\n\[({#;]|(?<=\S)#)*")
_BROKEN_ROW = re.compile(r"\d[ \t]*\n\s*\d")
_COMPACT = re.compile(r"(?m)^(?!\s*(?:#|--))(.*?)\|((?: +[A-Za-z][\w*]*)+) +\|[ \t]*$")
_FACETS = re.compile(r"(?i)(sc)?facets(ex)?|(maximal|input)_?(faces|simplices)|triangulation")
_NOT_FACES = re.compile(
    r"(?i)vertices|points|nodes|coord\w*|\w*homology|torsion\w*|\w*generators|non_?faces|\w*ideal"
)
_WRAPPER = re.compile(r"(?i)(complex|\bSC\w*|array|facets)$")
_FACE_WRAPPER = re.compile(r"(?i)(frozen)?set|simplex|tuple|(np\.)?array")
_MONOMIALS = re.compile(r"(?i)simplicialComplex")


class _Statement(NamedTuple):
    name: str | None
    group: Group


def looks_bracketed(text: str) -> bool:
    """Whether the opening lines have more in brackets than a facet each, or a title's aside."""
    if not any(mark in text for mark in "[({|"):
        return False
    lines = (m[0] for m in re.finditer(r"(?m)^(?![ \t]*(?:#|%|//|--)).*[\[({|].*", text))
    return any(map(_is_bracketed, islice(lines, 100)))


def _is_bracketed(line: str) -> bool:
    named = _NAMED.match(line)
    if named and re.match(r"[^#]*[^\W\d]|\S*#", named["name"]):
        line = line[named.end() :]
    code = without_comment(line)[0]
    rest, groups = re.subn(r"[\[({][^][(){}]*[\])}]", "", code)
    if re.search(r"[\[({]", rest) or _COMPACT.match(line):
        return True
    if groups and re.search(r"[^\W\d]\w*\*[^\W\d].*[})]", code):
        return True
    alone = not rest.strip(",; \t")
    return alone and (groups > 1 or bool(re.search(r"\.\.|\d[ ,]+\d+ *; *\d", code)))


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    # GAP breaks long lines with a backslash, even inside a number. The line count is kept.
    text = re.sub(r"\\\n((?:.*\\\n)*.*)", lambda m: _joined(m[0]), source.text)
    if "|" in text:
        text = _COMPACT.sub(_spelled_out, text)
    parser, notes = Parser(text), list[str]()
    statements = list(_statements(parser, notes))
    if statements and all(_is_loose_face(*statement) for statement in statements):
        statements = [_Statement(None, Group(0, items=[s.group for s in statements]))]
    readings = []
    for name, group in statements:
        found = [] if _NOT_FACES.fullmatch(name or "") else list(_lists(parser, name, group))
        if not found and name is None and not group.call:
            parser.fail(group.start, "expected a list of faces, such as [[1, 2, 3], [3, 4]]")
        if not found and len(notes) < 3:
            notes.append(
                f"line {line_at(text, group.start)}: {brief(name or group.call)} is skipped"
            )
        readings += [_reading(parser, *each, options) for each in found]
    if not readings:
        place = statements[0].group.start if statements else 0
        parser.fail(place, "there is no list of faces, such as [[1, 2, 3], [3, 4]]")
    parser.cells.check_spellings()
    for reading in readings:
        reading.notes += notes
    return readings


def _is_loose_face(name: str | None, group: Group) -> bool:
    plain = not group.call or _FACE_WRAPPER.fullmatch(group.call)
    return bool(name is None and plain and _as_face(group))


def _joined(lines: str) -> str:
    return lines.replace("\\\n", "") + "\n" * lines.count("\\\n")


def _spelled_out(matrix: re.Match[str]) -> str:
    """Macaulay2 prints facets as a row of monomials, | abc cd | or | x_1x_2 x_2x_3 |."""
    faces = [
        word.split("*") if "*" in matrix[2] else re.findall(r"[A-Za-z](?:_\d+)?|.", word)
        for word in matrix[2].split()
    ]
    if any(not v[:1].isalpha() for face in faces for v in face):
        return matrix[0]
    return matrix[1] + str(faces)


def _statements(parser: Parser, notes: list[str]) -> Iterator[_Statement]:
    text, position, end = parser.text, 0, -1
    while (position := _matched(_GAP, text, position).end()) < len(text):
        named = _NAMED.match(text, position)
        if named and named["name"].count("(") != named["name"].count(")"):
            named = None  # The = sign is inside a call.
        head = named or _matched(_PROSE, text, position)
        words = head[0].strip()
        if not text.startswith(("[", "(", "{"), head.end()):
            trails = end >= 0 and not re.search("[\n;]", text[end:position])
            if words.endswith(("=", ":", "=>")) and not text[head.end() :].strip():
                parser.fail(position, f"the file is cut off after {brief(words)}")
            if trails or not re.search(r"[^\W\d]", words):
                parser.fail(position, f"{brief(words)} stands outside the brackets")
            if len(notes) < 3:
                notes.append(f"line {line_at(text, position)} is skipped: {brief(words)}")
            position = head.end()
            continue
        if words.startswith((".", "+", "*")):
            parser.fail(position, f"{brief(words)} is a computation: save its result instead")
        if named:
            name, call = named["name"].strip(" \t\"'"), named["call"] or ""
        else:
            call = words
            name = None if _WRAPPER.search(call) or _FACE_WRAPPER.fullmatch(call) else call
        group, end = parser.group(head.end(), call.strip())
        if _as_face(group) and _BROKEN_ROW.search(text, group.start, end):
            parser.fail(group.start, "this may be one face or a matrix: end each row with a ;")
        position = end
        yield _Statement((name or "").removeprefix("gap> ").strip(" ,") or None, group)


def _matched(pattern: re.Pattern[str], text: str, position: int) -> re.Match[str]:
    """For patterns that also match nothing."""
    return next(pattern.finditer(text, position))


def _as_face(value: Value) -> Group | None:
    """The vertices of [1, 2], of frozenset({1, 2}), and of GUDHI's ([1, 2], 0.5)."""
    if not isinstance(value, Group) or any(key != "dtype" for key, _ in value.fields):
        return None
    match value.items:
        case [Group() as inner] if _FACE_WRAPPER.fullmatch(value.call):
            return _as_face(inner)
        case [Group() as inner, float(birth)] if birth == birth:
            return _as_face(inner)
    return None if Group in map(type, value.items) else value


def _lists(parser: Parser, name: str | None, group: Group) -> Iterator[tuple[str | None, Group]]:
    """The lists of faces in a group, each with its name."""
    if re.search(r"(?i)ideal|non_?faces", group.call):
        parser.fail(group.start, f"{group.call} lists what is not a face; give the facets")
    if group.fields:
        yield from _record(parser, name, group)
    elif any(map(_as_face, group.items)) or _MONOMIALS.fullmatch(group.call) and _as_face(group):
        inner = group.items[0] if len(group.items) == 1 else None
        if isinstance(inner, Group) and _MONOMIALS.fullmatch(group.call) and _is_named(inner):
            group = Group(inner.start, group.call, inner.items)
        yield name, group
    else:
        groups = [item for item in group.items if isinstance(item, Group)]
        titles = [item for item in group.items if isinstance(item, str)]
        if groups and len(groups) + len(titles[:1]) < len(group.items):
            parser.fail(group.start, "this list mixes lists of faces with single values")
        for item in groups:
            own = name if len(groups) == 1 else None
            yield from _lists(parser, titles[0] if titles else own, item)


def _is_named(group: Group) -> bool:
    return group.call != "*" and all(isinstance(item, str) for item in group.items)


def _record(parser: Parser, name: str | None, group: Group) -> Iterator[tuple[str | None, Group]]:
    fields = [(key, value) for key, value in group.fields if isinstance(value, Group)]
    titles = (
        str(v) for k, v in group.fields if k.lower() in ("name", "id") and isinstance(v, int | str)
    )
    name = next(titles, name)
    facets = [value for key, value in fields if _FACETS.fullmatch(key)]
    for value in facets or [item for item in group.items if isinstance(item, Group)]:
        yield from _lists(parser, name, value)
    for key, value in [] if facets else fields:
        if not _NOT_FACES.fullmatch(key):
            yield from _lists(parser, key, value)


def _reading(parser: Parser, name: str | None, group: Group, options: ReadOptions) -> Reading:
    monomials = _MONOMIALS.fullmatch(group.call) or any(
        isinstance(item, Group) and item.call == "*" for item in group.items
    )
    faces: list[tuple[Label, ...]] = []
    filtered = False
    for item in group.items:
        face = (
            Group(group.start, items=[item])
            if monomials and isinstance(item, str)
            else _as_face(item)
        )
        if face is None:
            place = item.start if isinstance(item, Group) else group.start
            shown = "this nested list" if isinstance(item, Group) else brief(item)
            parser.fail(place, f"in a list of faces, {shown} is not a face")
        filtered |= isinstance(item, Group) and face is not item and len(item.items) == 2
        try:
            if face.items:  # Sage and GAP list the empty face, which every complex has.
                faces.append(face_of(face.items, options.max_faces))
        except InputError as error:
            parser.fail(face.start, error)
    if not faces:
        parser.fail(group.start, "this list has no faces")
    notes = ["the number after each face is read as its filtration value"] * filtered
    return Reading("bracketed list", faces, name, notes)
