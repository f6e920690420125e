"""What may be passed over: titles, remarks and printed answers that cannot change a complex."""

import re
from reprlib import repr as brief

from rsht.readers.source_text.tokens import WORD, Token, after_space
from rsht.readers.source_text.values import Fault, Group, Opaque, Value, holds_lists
from rsht.readers.source_text.vocabulary import (
    CONSTRUCTORS,
    FACET_QUERIES,
    GROUPS,
    LAST_VALUES,
    OPERATIONS,
)

Bound = dict[str, Value]

_LINE = re.compile(r"(?:[^\n\[\]{}()#;=|]|(?<=\S)\#|={2,}+(?=\s|$))*+(?=[\n#;]|\Z)")
_WORDS = re.compile(WORD)
_ENGLISH = re.compile(r"(?i)\b(?:the|is|are|has|with|an|of|this|from|by)\b")
_RUNS_CODE = re.compile(r"\b(?:load|input|include|Read|attach|exec|eval|run|source)\b[ \t]*[\"'(]")
_CODE_AFTER = re.compile(r"\.\w|[\[(#]|->|[ \t]*+(?:[-+*|&:]?=)")
_FAILURE = re.compile(r"(?m)^[ \t]*+(?:Traceback|\w*Error\b|ERROR|Syntax error|stdio:.*error)")
_DEFINITION = re.compile(
    r"(?m)^(?!o\d+ )\w++[ \t]*+:?=\s*+[\w.]*+\(?[\[{]\s*+[\[({]|^\w*[Cc]omplex ?[({]|^SC\("
)
_DATA = ("VALUE", "OPEN", "CLOSE", "COMMA", "JOIN", "CALL")
_BROKEN_ROW = re.compile(r"\d[ \t]*+\n\s*+\d")


def _is_list(word: str, bound: Bound) -> bool:
    return isinstance(bound.get(word), Group | Opaque) or bool(LAST_VALUES.fullmatch(word))


def _touched(words: str, bound: Bound) -> str | None:
    return next((word for word in _WORDS.findall(words) if _is_list(word, bound)), None)


def _is_sentence(words: str) -> bool:
    code = re.search(r"\w[.(\[#][^\W\d]|[=\[{]", words)
    return len(words.split()) > 3 and bool(_ENGLISH.search(words)) and not code


def check_untouched(words: str, start: int, bound: Bound, *, always: bool = False) -> None:
    if always or _touched(words, bound):
        raise Fault(start, f"{brief(words)} may change a list above it")


def end_of_prose(text: str, start: int, bound: Bound, has_list: bool) -> int | None:
    """Where the line ends, if it is words without brackets that neither are nor touch a list."""
    line = _LINE.match(text, start)
    if not line or line[0].startswith(('"""', "'''")):
        return None
    words = line[0].strip()
    if re.search(r'"""|\'\'\'|/\*|-\*|\w[ ][-+*]$|\w\.[^\W\d]\w*$', words) and (
        has_list or not re.search(r"\w\.\w+$", words)
    ):
        return None
    if not re.search(r"[^\W\d]", words):
        if re.fullmatch(r"([=*~_])\1{2,}", words):
            return line.end()
        raise Fault(start, f"{brief(words)} stands outside the brackets")
    if words in CONSTRUCTORS or (_touched(words, bound) and not _is_sentence(words)):
        return None
    if re.fullmatch(rf"(?:{'|'.join(FACET_QUERIES)}|print|faces) \w+|[A-Z]\w?", words):
        return None
    if has_list:
        if text[max(start - 200, 0) : start].rstrip(" \t")[-1:] not in "\n;":
            raise Fault(start, f"{brief(words)} stands outside the brackets")
        if not _is_remark(words):
            raise Fault(start, f"{brief(words)} may change a list above it")
    return line.end()


def _is_remark(words: str) -> bool:
    """Below a list: not its continuation, not more faces, and not the running of another file."""
    opening = re.match(r"(?!(?:and|or|mod|in)\b)[\w\"']|([=*~])\1\1", words)
    return bool(opening) and not (
        re.search(r"\d[ ,]+\d+(?! ?\w{2})", words) or _RUNS_CODE.search(words)
    )


def is_title(title: str, head: str, text: str, end: int, bound: Bound) -> bool:
    """Whether the words before a value only name it, as in a catalogue."""
    if title.count("(") != title.count(")") or title.count('"') % 2:
        return False  # The sign is inside a call or a string.
    if title.startswith(('"""', "'''")) or re.search(r"\s[-+*/|&^%<>!@]+=$|[*/|&%<>!]=$", head):
        return False
    if head[-1] not in "=:>" and OPERATIONS.fullmatch(title):
        return False
    first = re.match(r"\$?\w*", title)
    if first and _is_list(first[0], bound):
        rest = title[first.end() :]
        if (
            (rest in ("+", "-", "^") and head == title + "=")
            or rest.startswith((".", "->", ","))
            or not rest
            and head[-1] not in "=:>"
        ):
            return False
    if head.endswith(":"):  # Prose may end in a colon too.
        return bool(re.match(r"[\w. ]*[\[({|]", text[(at := after_space(text, end)) : at + 100]))
    return not re.search(r"(?:\b(?:not|in|and|or)|[-+.*/|&^%<>!@])[ ,]+$", head)


def is_aside(words: str, name: str | None, tokens: list[Token], bound: Bound, late: bool) -> bool:
    """Whether a statement that is not understood is sure to leave every list as it is.

    Above the first list (not `late`), there is nothing yet for a call to change.
    """
    if tokens[0].text in GROUPS and all(token.type in _DATA for token in tokens[1:]):
        return True
    depth = 0
    for token in tokens:
        depth += (token.type == "OPEN") - (token.type == "CLOSE")
        nested = depth > 1 or (depth and isinstance(token.value, Group))
        if nested or holds_lists(token.value) or token.type in ("MATRIX", "gap") or depth < 0:
            return False
        if token.type == "NAME" and (token.text in CONSTRUCTORS or token.text == "function"):
            return False
        if token.type == "other" and (name is not None or depth) and token.text[0] in "fl":
            return _is_sentence(words) and not late
    if not re.search(r"[^\W\d]", words) or tokens[0].text[0] in "[{":
        return False
    if tokens[0].text[0] == "(" and (late or not _is_sentence(words)):
        return name is not None and not late and not _touched(words, bound)
    mentioned = [token.text for token in tokens if token.type == "NAME"]
    assigns = any("=" in token.text and token.type != "VALUE" for token in tokens)
    if assigns and any(word in bound for word in mentioned):
        return False
    if not late:
        return not any(isinstance(bound.get(word), Group) for word in mentioned) and (
            name is not None or not mentioned or mentioned[0] not in bound or _is_sentence(words)
        )
    if any(_is_list(word, bound) for word in mentioned) and not _is_sentence(words):
        return False
    if any(token.type == "CALL" and not token.text for token in tokens):
        return _is_sentence(words) and not re.search(r"\w\((?![\d, ]+\))", words)
    if name is not None:
        return not any(token.type in ("APPLY", "DOT", "CALL") for token in tokens)
    return _is_remark(words) and not any(isinstance(token.value, Group) for token in tokens)


def question(tokens: list[Token], value: Value) -> Token | None:
    """The function that a statement asks, unless it asks for facets or is a title like L(3,1)."""
    if not isinstance(value, Opaque) or value.origin in FACET_QUERIES:
        return None
    names = [token for token in tokens if token.type == "NAME"]
    calls = any(token.type == "CALL" and not token.text for token in tokens)
    if value.is_answer or (calls and len(names) > 1 and not _is_sentence(value.origin)):
        return names[-1 if tokens[1:] and tokens[1].type == "DOT" else 0] if names else None
    return None


def check_reprint(known: Group, printed: Group) -> None:
    """A list that is printed again shows whether a line that changed it was left out."""
    given, shown = (
        {frozenset(face.items) for face in faces.items if isinstance(face, Group)}
        for faces in (known, printed)
    )
    plain = all(isinstance(v, int) for face in given for v in face)
    if plain and not (shown <= given if known.constructor else shown == given):
        raise Fault(printed.start, "the faces printed here are not those of the list above")


def check_answer(text: str, start: int, end: int, bound: Bound) -> None:
    """Refuse a printed answer that reports a failure, or that may be code without its prompt."""
    if failure := _FAILURE.search(text, start, end):
        raise Fault(failure.start(), "the program reports an error here")
    if definition := _DEFINITION.search(text, start, end):
        raise Fault(definition.start(), "this list has no prompt, and is not a printed answer")
    for word in _WORDS.finditer(text, start, end):
        if holds_lists(bound.get(word[0])) or LAST_VALUES.fullmatch(word[0]):
            before = text[max(word.start() - 40, 0) : word.start()]
            applied = re.search(r"\w\( ?$|(?:\n|= )[a-z]\w* $", before)
            if applied or _CODE_AFTER.match(text, word.end()):
                raise Fault(word.start(), f"this line has no prompt, and may change {word[0]!r}")


def check_not_matrix(text: str, start: int, end: int) -> None:
    if _BROKEN_ROW.search(text, start, end):
        raise Fault(start, "this may be one face or a matrix: end each row with a ;")


def is_enclosed(value: Value) -> bool:
    """Whether it is a list of faces in parentheses of its own."""
    return isinstance(value, Group) and len(value.items) == 1 and holds_lists(value.items[0])
