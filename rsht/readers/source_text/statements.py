"""Going through a text statement by statement, and keeping the lists that it defines."""

import re
from reprlib import repr as brief
from typing import NamedTuple

from rsht.readers.source_text import grammar, prose, transcripts
from rsht.readers.source_text.evaluation import Evaluator
from rsht.readers.source_text.tokens import COMMENT, WORD, Scanner, Token
from rsht.readers.source_text.values import Fault, Group, Monomial, Opaque, Value, holds_lists
from rsht.readers.source_text.vocabulary import CONTROL, FACET_KEYS, FACET_QUERIES, SETUP

_GAP = re.compile(rf"(?:[\s,;]++|{COMMENT})*+")
_VARIABLE = re.compile(
    rf"""(?:(?:my|local|const|var|let)[ ]+)?(?P<name>{WORD})[ \t]*+
    (?::[ ]*[A-Za-z][\w.\[\], ]{{0,80}}+(?==))?(?::=|=(?![=>])|<-)""",
    re.VERBOSE,
)
# A title runs up to its = sign, so the # and the brackets of L(3,1)#RP3 are part of it.
_TITLE = re.compile(
    r"""(?P<name>[^\n\[\]{};=]{1,200}?)[ \t]*+(?::=|=>|=(?!=)|:)
    | (?P<words>[^\n\[\]{};=]{1,200}?)(?:,[ \t]*+(?=[\[{]\s*+[\[({])|[ \t]++(?=\[\s*+\[))""",
    re.VERBOSE,
)
_SAGE = re.compile(
    r"Simplicial\s+complex\s+with\s(?:(?!Simplicial)[^{}\[\]=])*?\sand\s+facets\s+(?=\{)"
)
_RING = re.compile(r"(?:ZZ[ ]?/[ ]?\d+|\(ZZ[ ]?/[ ]?\d+\)|GF[ ]?\(?\d+\)?)[ \t]*(?=\[)")
_UNPACKING = re.compile(rf"[(\[]?\*?{WORD}(?: *+, *+\*?(?:{WORD})?+){{1,50}}+[)\]]? *+=(?![=>])")
_ASKS_FACETS = re.compile(r"^(?:facets |SCFacets(?:Ex)?\()|\.facets\(\)$|^facets$")
_MAGIC = re.compile(r"\s*+(%(?!display|matplotlib)\w+)")
_RETURN = re.compile(r"return\b")
_QUIT = re.compile(r"(?:quit|QUIT|exit|end)(?:\(\))?[\s;]*+\Z")


class Entry(NamedTuple):
    name: str | None
    value: Value
    start: int


class Script:
    """The entries of a text, and the statements and lines that were passed over."""

    def __init__(self, text: str) -> None:
        self._evaluator = Evaluator(text)
        self.text, self._turns = transcripts.turns(text)
        self.scanner = Scanner(self.text)
        self.entries: list[Entry] = []
        self.skipped: list[tuple[int, str]] = []
        self._bound = self._evaluator.bound
        self._question: Token | None = None
        """The last statement, if a list after it would be its answer and not a complex."""

    def run(self) -> None:
        position = 0
        for turn in self._turns:
            start, last, self._question = position, None, None
            if turn.prompt.startswith(("In", "sage")) and (
                magic := _MAGIC.match(self.text, turn.start)
            ):
                raise Fault(magic.start(1), f"{brief(magic[1])} is not carried out")
            while (position := self._next(position)) < turn.typed_end:
                start = position
                last, position = self._statement(position)
            if turn.prompt and position < turn.end and self._has_printed(turn, start, last):
                prose.check_answer(self.text, position, turn.end, self._bound)
                position = turn.end
            while (position := self._next(position)) < turn.end:
                position = self._statement(position)[1]

    def _next(self, position: int) -> int:
        return next(_GAP.finditer(self.text, position)).end()

    def _has_printed(self, turn: transcripts.Turn, start: int, last: Entry | None) -> bool:
        """Whether what follows is an answer that tells nothing new of a complex."""
        typed = self.text[start : turn.typed_end]
        if transcripts.prints_nothing(turn.prompt, typed, bool(last and last.name)):
            return False
        begin = self._next(turn.typed_end)
        answer = self.text[begin : turn.end]
        if last and isinstance(last.value, Group) and holds_lists(last.value):
            printed = self.scanner.plain.at(begin, 1)
            if printed and holds_lists(printed):
                prose.check_reprint(last.value, printed)
        if last is None or not isinstance(last.value, Opaque | Monomial):
            return last is not None or bool(SETUP.match(typed))
        if isinstance(last.value, Opaque) and last.value.is_answer:
            return True
        if re.match(r"Simplicial\s+complex\s.*\sfacets\s+\{|o\d+ = simplicialComplex", answer):
            return False
        asks = FACET_KEYS.fullmatch(last.name or "") or _ASKS_FACETS.search(typed.strip(" \n;"))
        if isinstance(last.value, Opaque) and last.value.origin not in FACET_QUERIES and not asks:
            if re.match(r"(?:o\d+ = )?(?:[\[({]\s*+[\[({]|\||\{\w+\*)", answer):
                cause = f"what {brief(last.value.origin)} printed is not known to be facets"
                raise Fault(begin, f"{cause}: ask for them, or keep only the list")
            return True
        self._question = None
        return False

    def _statement(self, start: int) -> tuple[Entry | None, int]:
        text = self.text
        if found := SETUP.match(text, start) or _QUIT.match(text, start):
            if self._evaluator.has_list and found[0].startswith(("from", "restart", "clear")):
                prose.check_untouched(found[0], start, self._bound, always=found[0][0] != "f")
            return None, found.end()
        if control := CONTROL.match(text, start):
            raise Fault(start, f"{control[0]!r} is not carried out: save the facets it leads to")
        if _UNPACKING.match(text, start):
            raise Fault(start, "this '=' assigns to several names at once, which is not understood")
        name, position, constructor = self._head(start)
        listed = text[max(start - 20, 0) : start].rstrip(" \t").endswith(",")
        if name is None and position == start and not listed:
            end = prose.end_of_prose(text, start, self._bound, self._evaluator.has_list)
            if end is not None:
                self.skipped.append((start, words := text[start:end].strip()))
                return Entry(None, Opaque(words), start), end
        ring = _RING.match(text, self._next(position))
        tokens, end = self.scanner.statement(ring.end() if ring else position, self._bound)
        if not tokens:
            raise Fault(start, f"the file is cut off after {brief(text[start:].strip())}")
        try:
            node = grammar.parse(tokens)
            value = self._evaluator.ring(node) if ring else self._evaluator.value(node)
        except Fault:
            if FACET_KEYS.fullmatch(name or "") and self._evaluator.has_list:
                raise
            if not prose.is_aside(
                text[start:end], name, tokens, self._bound, self._evaluator.has_list
            ):
                raise
            value = Opaque(text[position:end].strip())
            self.skipped.append((start, text[start:end].strip()))
        if (
            listed
            and name is None
            and self._evaluator.has_list
            and isinstance(value, Monomial | str)
        ):
            raise Fault(start, f"{brief(text[start:end])} stands outside the brackets")
        if constructor and isinstance(value, Group):
            value.constructor = constructor
        self._keep(entry := Entry(name, value, start), tokens, end)
        if _RETURN.match(text, start) and self._next(end) < len(text):
            raise Fault(start, "the file goes on after this 'return'")
        return entry, end

    def _head(self, start: int) -> tuple[str | None, int, str]:
        """The name that a statement gives, where its value begins, and what constructs it."""
        text = self.text
        if found := _SAGE.match(text, start):
            return None, found.end(), "SimplicialComplex"
        if found := _RETURN.match(text, start):
            return None, found.end(), ""
        if found := _VARIABLE.match(text, start):
            return found["name"], found.end(), ""
        if found := _TITLE.match(text, start):
            title = (found["name"] or found["words"]).strip()
            if prose.is_title(title, found[0], text, found.end(), self._bound):
                return title.strip("\"' ,") or None, found.end(), ""
        return None, start, ""

    def _keep(self, entry: Entry, tokens: list[Token], end: int) -> None:
        name, value, start = entry
        is_list = holds_lists(value)
        is_literal = tokens[0].text[0] in "[({|"
        if name is None and isinstance(value, Group) and is_literal and self._question:
            cause = f"may be what {brief(self._question.text)} printed: paste its prompt too"
            raise Fault(start, f"this list is not known to hold facets, and {cause}")
        if name is None and isinstance(value, int | float):
            raise Fault(start, f"{brief(value)} stands outside the brackets")
        if isinstance(value, Group) and not is_list:
            prose.check_not_matrix(self.text, value.start, end)
        follows = name is None and bool(self.entries or self.skipped)
        if follows and tokens[0].text == "(" and prose.is_enclosed(value):
            raise Fault(start, "these parentheses may belong to a function on the line above")
        if not is_list and name is not None and not re.fullmatch(WORD, name):
            prose.check_untouched(name, start, self._bound)
        old = self._bound.get(name or "")
        if holds_lists(old) and value is not old and (not is_list or tokens[0].text in self._bound):
            raise Fault(start, f"{brief(name)} is given another value, which is no new list")
        self._question = prose.question(tokens, value) if name is None or not is_list else None
        if name is not None:
            self._bound[name] = value
        self._evaluator.has_list |= is_list or (name is None and isinstance(value, Group))
        if name is not None or (isinstance(value, Group) and tokens[0].text not in self._bound):
            self.entries.append(entry)
