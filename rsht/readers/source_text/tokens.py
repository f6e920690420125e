"""Cutting one statement into tokens. Here a space becomes a separator or an application."""

import re
from typing import NamedTuple

from rsht.core.errors import InputError
from rsht.readers.content import line_at
from rsht.readers.reading import Cells
from rsht.readers.source_text import vocabulary
from rsht.readers.source_text.plain import CLOSER, PlainLists
from rsht.readers.source_text.values import MOST_DEPTH, TOO_DEEP, Fault, Opaque, Value
from rsht.readers.tables.table import QUOTED, unquoted

# A block ends before the next one opens, or many unclosed ones would each be read to the end.
COMMENT = (
    r"(?:/\*(?s:(?!/\*|\*/).)*+\*/|-\*(?s:(?!-\*|\*-).)*+\*-|\#=[^=\n]*+=\#"
    r"|(?:\#|%|//|--(?!\d)).*)"
)
WORD = r"\$?[^\W\d][\w']*+"
_SPACE = re.compile(rf"(?:\s++|{COMMENT})*+")
# After a value, these signs are also the remainder, the quotient, and Macaulay2's index and pipe.
_NO_COMMENT = re.compile(r"\#[\d(-]|[ \t]*+(?:%|//)(?:=|[ \t]*+(?:[-\d(\[{]|(\w+)))")
_TOKEN = re.compile(
    rf"""(?P<OPEN>[\[({{]) | (?P<CLOSE>[\])}}]) | (?P<ellipsis>,[ ]?\.\.[ ]?,)
    | (?P<COMMA>,) | (?P<ROW>;)
    | (?P<text>\"\"\"(?s:.*?)\"\"\"|'''(?s:.*?)''') | (?P<quoted>{QUOTED})
    | (?P<template>f"[^"\\\n]*+"|f'[^'\\\n]*+') | (?P<gap>\.\.\.|\u2026|\u22ee)
    | (?P<number>(?:(?<![\w\])}}])[-+\u2212])?(?:\d++(?:\.(?!\.)\d*+)?|\.\d++)
        (?:[eE][-+]?\d++)?+(?![\w']))
    | (?P<type>(?:Vector|Set|Array)\{{(?:[A-Z][\w{{, ]{{0,60}}+)\}}++(?=[\[(]))
    | (?P<other>(?:for|if|else|in|and|or|not|lambda|function|do|then|mod)[ ](?=[^\s,*]))
    | (?:new[ ]+)?(?P<NAME>{WORD}(?:(?<=_)(?:\([-\d, ]++\)|\{{[-\d, ]++\}}))?|\d++[^\W\d][\w']*+)
    | (?P<MATRIX>\|\s[\w\s*(),{{}}'^-]*+\|)
    | (?P<RANGE>\.\.<?) | (?P<KEY>:=|=>|=(?!=)|:) | (?P<DOT>\.|->) | (?P<STAR>\*(?![*=]))
    | (?P<operator>[-+*/%^&|<>=!~@]+|\S)""",
    re.VERBOSE,
)
_ENDS = frozenset(["VALUE", "NAME", "CLOSE", "MATRIX"])
_BEGINS = frozenset(["VALUE", "NAME", "OPEN", "MATRIX"])
_FUNCTIONS = vocabulary.CONSTRUCTORS | {"toList", "facets", "HH", "fVector"}


class Token(NamedTuple):
    type: str
    text: str
    start: int
    value: Value = 0


def after_space(text: str, position: int) -> int:
    return next(_SPACE.finditer(text, position)).end()


def _template(text: str, start: int) -> Opaque:
    """Python runs the code in the braces of f"...", so it may only hold queries."""
    for code in re.findall(r"\{([^}]*)", text):
        for name in re.findall(r"(?<!\w)\w++(?=\s*+\()|:=", code):
            if name not in vocabulary.QUERIES | vocabulary.FACET_QUERIES:
                raise Fault(start, f"{name[:40]!r} in this string is a computation")
    return Opaque("a formatted string", is_answer=True)


class Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.cells = Cells()
        self.plain = PlainLists(text, self.cells)
        self._has_pipes = "simplicialComplex" in text

    def statement(self, position: int, bound: dict[str, Value]) -> tuple[list[Token], int]:
        """The tokens up to the end of the statement, and the position after them."""
        text, tokens, opened = self.text, list[Token](), list[int]()
        while True:
            last = tokens[-1] if tokens else Token("", "", position)
            ended = last.type in _ENDS
            sign = _NO_COMMENT.match(text, position) if ended else None
            if sign and (not sign[1] or sign[1] in bound or self._has_pipes or last.type == "NAME"):
                start = position + len(sign[0]) - len(sign[0].lstrip())
            else:
                start = after_space(text, position)
            if start == len(text):
                break
            broken = start > position and text.find("\n", position, start) >= 0
            indexes = last.text == ")" and start == position and text[start] == "["
            if not opened and tokens and not indexes:
                goes_on = last.type in ("KEY", "STAR", "RANGE", "operator") or (
                    last.text in _FUNCTIONS and text[start] in "({"
                )
                listed = last.type in ("CLOSE", "VALUE") and last.text[-1] in "])}"
                if (broken and not goes_on) or text[start] in (",;[({" if listed else ",;"):
                    break
            calls = last.type == "NAME" and not (broken and opened)
            token, end = self._token(start, len(opened), calls and text[start] == "(")
            if ended and token.type in _BEGINS:
                if indexes or (calls and token.text[0] in "[({"):
                    tokens.append(Token("CALL", text[position:start], start))
                elif calls and (not opened or last.text in _FUNCTIONS):
                    tokens.append(Token("APPLY", text[position:start], start))
                else:
                    tokens.append(Token("JOIN", "\n" if broken else text[position:start], start))
            if token.type == "OPEN":
                opened.append(start)
                if len(opened) > MOST_DEPTH:
                    raise Fault(start, TOO_DEEP)
            elif token.type == "CLOSE" and opened:
                opener = opened.pop()
                if token.text != CLOSER[text[opener]]:
                    line = line_at(text, opener)
                    raise Fault(start, f"{token.text!r} closes the {text[opener]!r} of line {line}")
            tokens.append(token)
            position = end
        if opened:
            line = line_at(text, len(text.rstrip()))
            cause = f"is still open where the file is cut off, on line {line}"
            raise Fault(opened[-1], f"this {text[opened[-1]]!r} {cause}")
        return tokens, position

    def _token(self, start: int, depth: int, is_call: bool) -> tuple[Token, int]:
        try:
            opens = self.text[start] in CLOSER and not is_call
            if opens and (group := self.plain.at(start, depth)):
                brackets = group.bracket + CLOSER[group.bracket]
                return Token("VALUE", brackets, start, group), start + group.size
            found = next(_TOKEN.finditer(self.text, start))
            kind, end = found.lastgroup or "", found.end()
            word = found[kind]
            if kind == "number":
                return Token("VALUE", word, start, self.cells[word]), end
            if kind in ("quoted", "text"):
                value = unquoted(word) if kind == "quoted" else word[3:-3]
                return Token("VALUE", word, start, value), end
        except InputError as error:
            raise Fault(start, error) from None
        if kind == "ellipsis":  # Sage's [1, .., 4].
            return Token("RANGE", "..", start), end
        if kind == "template":
            return Token("VALUE", word, start, _template(word, start)), end
        if kind == "type":
            return Token("NAME", "list" if self.text[end] == "(" else "Any", start), end
        return Token(kind, word, start), end
