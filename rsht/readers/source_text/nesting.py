"""Parsing one bracketed value, in the common ground of GAP, Sage, Macaulay2, Python and JSON."""

import re
from dataclasses import dataclass, field
from typing import NoReturn

from rsht.core.errors import InputError
from rsht.readers.content import line_at
from rsht.readers.reading import Cell, Cells
from rsht.readers.tables.table import COMMENT, QUOTED, unquoted

_MOST_DEPTH = 30
_MOST_RANGE = 64
_CLOSER = {"[": "]", "(": ")", "{": "}"}
_TOKEN = re.compile(
    rf"""(?:[\s,]|{COMMENT}.*|/\*(?s:.*?)\*/)*+(?:
      (?P<integers>[\[({{][\d\s,]*+[\])}}])
    | (?:np|numpy)\.u?int\d*\((?P<scalar>-?\d+)\)
    | (?P<call>(?:new\s+)?[A-Za-z_][\w.]*+(?:\s(?=\())?|Any(?=\[))?(?P<open>[\[({{])
    | (?P<close>[\])}}])
    | (?P<quoted>{QUOTED})
    | (?P<key>:=|=>|=|:)
    | (?P<range>\.\.(?!\.))
    | (?P<row>;)
    | (?P<word>(?:[^\s,;:=\[\](){{}}"\#.]|\.(?!\.))++|\S+)
    )""",
    re.VERBOSE,
)
_MONOMIAL = re.compile(r"[^\W\d][\w']*(?:\*[^\W\d][\w']*)+")


@dataclass(slots=True)
class Group:
    """What stands between a pair of brackets: items, and the fields of a record or a call."""

    start: int
    call: str = ""
    items: list["Value"] = field(default_factory=list)
    fields: list[tuple[str, "Value"]] = field(default_factory=list)


Value = Cell | Group


class Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.cells = Cells()

    def fail(self, position: int, cause: object) -> NoReturn:
        raise InputError(f"line {line_at(self.text, position)}: {cause}") from None

    def group(self, start: int, call: str = "", depth: int = 0) -> tuple[Group, int]:
        """The group that opens at `start`, and the position after it."""
        if depth > _MOST_DEPTH:
            self.fail(start, f"brackets are nested more than {_MOST_DEPTH} deep")
        group, opener = Group(start, call), self.text[start]
        items, rows = group.items, list[Value]()
        position, key, ranged = start + 1, None, False
        while token := _TOKEN.match(self.text, position):
            kind, position = token.lastgroup or "", token.end()
            word, here = token[kind], token.start(kind)
            value: Value
            if kind == "close":
                if word != _CLOSER[opener]:
                    opened = line_at(self.text, start)
                    self.fail(here, f"{word!r} closes the {opener!r} of line {opened}")
                if key is not None or ranged:
                    self.fail(here, f"a value is missing before {word!r}")
                if rows:
                    group.items = [*rows, Group(here, items=items)]
                return group, position
            if kind == "key":
                if not items or isinstance(items[-1], Group) or key is not None:
                    self.fail(here, f"{word!r} does not follow a name")
                key = str(items.pop())
                continue
            if kind == "range":
                ranged = True
                continue
            if kind == "row":  # As in MATLAB's and Julia's matrices.
                rows.append(Group(here, items=items[:]))
                items.clear()
                continue
            if kind == "open":
                value, position = self.group(here, token["call"] or "", depth + 1)
            elif kind == "quoted":
                value = unquoted(word)
            else:
                value = self._unquoted(kind, word, here)
            if ranged:
                items[:], ranged = self._range(items, value, here), False
            elif key is None:
                items.append(value)
            else:
                group.fields.append((key, value))
                key = None
        last = line_at(self.text, len(self.text.rstrip()))
        self.fail(start, f"this {opener!r} is still open where the file is cut off, on line {last}")

    def _unquoted(self, kind: str, word: str, here: int) -> Value:
        try:
            if kind == "integers":
                if word[-1] != _CLOSER[word[0]]:
                    raise InputError(f"{word[-1]!r} closes a {word[0]!r}")
                tokens = word[1:-1].replace(",", " ").split()
                return Group(here, items=list(map(self.cells.__getitem__, tokens)))
            if word.startswith(("...", "\u2026")):
                raise InputError("'...' stands for faces that were left out in printing")
            if _MONOMIAL.fullmatch(word):
                return Group(here, "*", list(word.split("*")))
            if word in ("true", "false", "True", "False", "null", "None", "NaN", "nan", "fail"):
                return float("nan")
            return float("inf") if word in ("inf", "Infinity") else self.cells[word]
        except InputError as error:
            self.fail(here, error)

    def _range(self, items: list[Value], last: Value, here: int) -> list[Value]:
        """GAP prints [1, 2, 3] as [ 1 .. 3 ], and [1, 3, 5] as [ 1, 3 .. 5 ]."""
        match (*items, last):
            case (int(first), int(end)):
                step = 1
            case (int(first), int(second), int(end)) if second != first:
                step = second - first
            case (str(first_name), str(last_name)):  # The variables of a ring, never a face.
                return [first_name, float("nan"), last_name]
            case _:
                self.fail(here, "a range is written [first .. last] or [first, second .. last]")
        if (end - first) % step or not 0 <= (end - first) // step < _MOST_RANGE:
            self.fail(here, f"the range from {first} to {end} is empty, uneven or too long")
        return list(range(first, end + step, step))
