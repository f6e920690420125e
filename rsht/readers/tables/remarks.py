"""Cutting out the columns that a header calls remarks, weights and the like.

A remark may hold anything or nothing, so its column is found by position, before any cell is read.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from reprlib import repr as brief

from rsht.core.errors import InputError
from rsht.readers.content import line_at
from rsht.readers.reading import NUMBER
from rsht.readers.tables import names
from rsht.readers.tables.table import (
    COMMENT,
    MOST_TITLES,
    PADDING,
    SPREADSHEET_ERROR,
    Table,
    split_table,
)

_COMMENT = re.compile(rf'\s*(?:{COMMENT}|"# )')
_LINE = re.compile(rf"(?m)^(?![ \t]*+(?:{COMMENT}|[,; \t]*+$)).+")
_HASHED = re.compile(r"# *(.+)")
_COLUMN_NAME = re.compile(r"(?:[^\W\d][\w ./&?-]*(?:\(\w*\)|: ?\d*)?)?")


@dataclass
class Header:
    start: int
    end: int
    separator: str
    names: list[str]
    remarks: list[int]
    kept: list[int]
    plain: bool
    """Whether every kept column is named as vertices are, so that the line is no title."""


def find_header(text: str) -> Header | None:
    """The header above the first row, if it names a column to cut out."""
    lines = list(islice(_LINE.finditer(text), MOST_TITLES))
    for line in lines:
        if header := _header(line[0], *line.span()):
            return header
        if _are_numbers(line[0]):
            break
    # NumPy writes its header as a comment.
    start = text.rfind("\n", 0, lines[0].start() - 1) + 1 if lines and lines[0].start() else None
    if start is not None and (comment := _HASHED.match(text, start)):
        header = _header(comment[1], *comment.span())
        if header and header.remarks and header.plain and len(header.kept) > 1:
            return header
    return None


def _header(line: str, start: int, end: int) -> Header | None:
    separator = next((s for s in ";,\t" if s in line), " ")
    cells = [_bare(cell) for cell in _split(line, 0, separator)[0]]
    while cells and not cells[-1]:
        cells.pop()
    if not all(map(_COLUMN_NAME.fullmatch, cells)):
        return None
    is_remark = [bool(names.REMARK.fullmatch(name)) for name in cells]
    remarks = [i for i in range(len(cells)) if is_remark[i]]
    rest = [i for i, name in enumerate(cells) if not is_remark[i] and (name or i)]
    kept = [i for i in rest if not names.is_other(cells[i])]
    plain = all(names.of_vertices([cells[i] for i in kept]))
    if remarks and not kept:
        kept = [i for i in rest if names.FACE.fullmatch(cells[i])]
    if separator == " ":
        # Here a title looks much like a header: "A note".
        found = remarks and plain and any(len(cells[i]) > 1 or len(kept) > 1 for i in kept)
    else:
        found = kept and ((remarks and (plain or len(kept) > 1)) or (plain and kept != rest))
    return Header(start, end, separator, cells, remarks, kept, plain) if found else None


def table_without(text: str, skip_columns: int) -> tuple[Table, list[str]] | None:
    """The table without the first columns and those that its header names, if it names any."""
    if not (header := find_header(text)):
        return None
    header.kept = [i for i in header.kept if i >= skip_columns]
    try:
        lines = _kept_lines(text, header)
    except InputError:
        if header.remarks:
            raise
        return None  # Weights and ids are plain cells, so they can be weighed after splitting.
    if lines is None:
        return None
    cut = [name or "index" for i, name in enumerate(header.names) if i not in header.kept]
    notes = [f"the column {', '.join(map(brief, cut))} is skipped"]
    return split_table(text[: header.start] + "\n".join(lines)), notes


def _kept_lines(text: str, header: Header) -> list[str] | None:
    """The lines from the header on, with their kept cells. None if the header heads nothing."""
    number = line_at(text, header.start)
    own = {header.names[i] for i in header.kept}
    lines, values, remarks = [""], set[str](), set[str]()
    for cells in _records(text, header):
        bare = [_bare(cell) for cell in cells]
        try:
            if not any(bare) or bare[: len(header.names)] == header.names:
                cells = []
            elif _COMMENT.match(cells[0]) and not SPREADSHEET_ERROR.match(bare[0]):
                _check_comment(bare, header)
                cells = []
            else:
                _check_row(bare, header)
                values.update(bare[i] for i in header.kept if i < len(bare))
                remarks.update(bare[i] for i in header.remarks if i < len(bare))
        except InputError as error:
            raise InputError(f"line {number + len(lines)}: {error}") from None
        lines.append(header.separator.join(cells[i] for i in header.kept if i < len(cells)))
        lines += [""] * sum(cell.count("\n") for cell in cells)
    named = not all(map(_are_numbers, values))
    called = [header.names[i] for i in header.remarks]
    if not any(values) or (named and (not called or not (values | remarks).isdisjoint(called))):
        return None
    if named and own & values and header.separator == " ":
        return None
    if own & values or (not header.plain and (named or all(map(_is_number, remarks)))):
        raise InputError(
            f"line {number}: {brief(called)[1:-1]} may head a column of remarks. If so, call the "
            f"columns of vertices v1, v2, ...; if the line is a title, give --skip-lines {number}; "
            "if it is a facet, give --format facets"
        )
    if not named:  # It stays, to be checked and noted as any header is.
        lines[0] = header.separator.join(f'"{header.names[i]}"' for i in header.kept)
    return lines


def _check_row(cells: list[str], header: Header) -> None:
    width, last = len(header.names), len(header.names) - 1
    kept = [cells[i] for i in header.kept if i < len(cells)]
    numbers = all(map(_is_number, kept))
    if any(cells[width:]):
        # Only a remark at the end may hold the separator, and only if it starts with a word.
        fits = last in header.remarks and numbers and not _is_number(cells[last])
    elif len(cells) < width:
        missing = set(range(len(cells), width)).difference(header.kept)
        shifted = header.separator == " " and min(header.remarks) < last
        fits = missing <= set(header.remarks) and not shifted
        fits &= numbers or not any(map(NUMBER.match, kept)) or len(header.kept) == 1
    else:
        fits = True
    if len(header.kept) > 1 and any(len(c.split()) > 1 and _are_numbers(c) for c in kept):
        fits = False
    if kept and _COMMENT.match(kept[0]) and not SPREADSHEET_ERROR.match(kept[0]):
        fits = False  # It would turn the row into a comment.
    if not fits or (not any(kept) and not header.remarks):
        raise InputError(
            f"the cells do not match the header's {width} columns: separate them by commas, "
            "keep the empty ones, and put remarks in quotes"
        )


def _check_comment(cells: list[str], header: Header) -> None:
    kept = [cells[i] for i in header.kept if i < len(cells)]
    if 0 not in header.kept and any(kept) and all(map(_is_number, kept)):
        raise InputError("this may be a comment or a row: remove it, or quote its first cell")


def _records(text: str, header: Header) -> Iterator[list[str]]:
    position = header.end + 1
    while position < len(text):
        cells, end = _split(text, position, header.separator)
        # Two stray quotes, such as ditto marks, would swallow the rows between them.
        row = rf"\n(?:.*{header.separator})? *\d+ *{header.separator} *\d"
        if any("\n" in cell and re.search(row, cell) for cell in cells):
            raise InputError(f"line {line_at(text, position)}: a quote runs on over the next row")
        if any("\n" in cell for i, cell in enumerate(cells) if i not in header.remarks):
            raise InputError(f"line {line_at(text, position)}: a quote is not closed")
        yield cells
        position = end + 1


def _split(text: str, start: int, separator: str) -> tuple[list[str], int]:
    """The cells of one record as they are written, and where it ends."""
    end = text.find("\n", start)
    line = text[start:] if end < 0 else text[start:end]
    if '"' not in line or _COMMENT.match(line):
        return line.split(None if separator == " " else separator), start + len(line)
    cell = re.compile(rf' *("(?:[^"]|"")*+" *?(?![^{separator}\n])|[^{separator}\n]*)')
    cells = []
    while match := cell.match(text, start):
        if match[1] or separator != " ":
            cells.append(match[1])
        start = match.end() + 1
        if text[match.end() : start] != separator:
            break
    return cells, start - 1


def _bare(cell: str) -> str:
    cell = cell.strip()
    return cell[1:-1].strip() if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def _is_number(cell: str) -> bool:
    """Or empty, as a cell among numbers may be."""
    return not cell or cell in PADDING or bool(NUMBER.fullmatch(cell))


def _are_numbers(cell: str) -> bool:
    """One number, or a whole face."""
    return all(map(_is_number, re.split(r"[][(){}\s,;]+", cell)))
