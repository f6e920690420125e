"""Reading a group presentation as people type it."""

import re
from typing import NoReturn

from rsht.constructions.arguments import max_faces
from rsht.core.errors import InputError

Word = list[int]
"""Letters: i for the i-th generator, from 1, and -i for its inverse."""

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED + "−–", "0123456789-+--")
_NAME = rf"[^\W\d{_RAISED}](?:_\{{\w+\}}|[^\W{_RAISED}]|['′])*"
_ATOM = rf"[(\[{{]|{_NAME}"
_INTEGER = r"[-+−–]?\s*[0-9]+"
_BAR, _END = r"[|∣:;]|\\mid", r"[>⟩〉›]|\\rangle"
_CLOSING = {"(": ")", "{": "}", "[": "]"}
_MAX_NESTING = 100
_FACES_PER_LETTER = 18  # the most that one letter adds to the presentation complex


def parse_presentation(text: str) -> tuple[int, list[Word]]:
    """The number of generators, and the relators."""
    return _Parser(text).presentation()


def _inverse(word: Word) -> Word:
    return [-letter for letter in reversed(word)]


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.at = 0
        self.generators: dict[str, int] = {}
        self.spellings: dict[str, Word] = {}
        self.letters_left = max_faces.get() // _FACES_PER_LETTER

    def presentation(self) -> tuple[int, list[Word]]:
        opened = self.take(r"[<⟨〈‹]|\\langle")
        while name := self.take(_NAME):
            if name in self.generators:
                self.fail(f"the generator {name} is listed twice", back=len(name))
            self.generators[name] = len(self.generators) + 1
            self.take(",")
        self.spellings = {"e": []}
        for name, i in self.generators.items():
            if name.islower():
                self.spellings[name[0].upper() + name[1:]] = [-i]
        self.spellings |= {name: [i] for name, i in self.generators.items()}
        relators = []
        if self.take(_BAR):
            while not self.sees(rf"{_END}|\Z"):
                if not self.take("[,;]"):
                    relators += self.relation()
        elif not opened or not self.sees(_END):
            self.expected("a generator or '|', as in <x,y | xy = yx>")
        if opened and not self.take(_END):
            self.expected("'>'")
        if not self.sees(r"\Z"):
            self.expected("the end")
        return len(self.generators), relators

    def relation(self) -> list[Word]:
        """A relator, or a chain of equal words, each of which is set equal to the shortest."""
        sides = [self.word(0)]
        while self.take("==?"):
            sides.append(self.word(0))
        if not self.sees(rf"[,;]|{_END}|\Z"):
            self.expected("a generator, ',' or '='")
        if len(sides) == 1:
            return sides
        shortest = sides.pop(min(reversed(range(len(sides))), key=lambda i: len(sides[i])))
        self.spend(len(shortest) * (len(sides) - 1))
        return [side + _inverse(shortest) for side in sides]

    def word(self, depth: int) -> Word:
        word = self.factor(depth)
        while True:
            if self.take("/"):
                word += _inverse(self.factor(depth))
            elif self.take(r"[*·⋅]|\.(?![0-9])|\\cdot"):
                word += self.factor(depth)
            elif self.sees(_ATOM):
                if depth == 0 and self.follows_line_break():
                    self.fail("a line break may mean a new relator or a product; write ',' or '*'")
                word += self.factor(depth)
            else:
                return word

    def factor(self, depth: int) -> Word:
        """Atoms written together, the last with its exponents: in xy^2 only y is squared."""
        *before, word = self.atoms(depth)
        while True:
            if raised := self.take(f"[{_RAISED}]+"):
                word = self.power(word, raised)
            elif not self.take(r"\^|\*\*"):
                return [letter for atom in before for letter in atom] + word
            elif number := self.take(rf"{_INTEGER}|\(\s*{_INTEGER}\s*\)|\{{\s*{_INTEGER}\s*\}}"):
                word = self.power(word, number)
            elif self.sees(_ATOM):
                conjugator, *after = self.atoms(depth)
                if after:
                    self.fail("put brackets around an exponent of several letters", back=1)
                self.spend(len(conjugator))
                word = _inverse(conjugator) + word + conjugator
            else:
                self.expected("an exponent")

    def power(self, word: Word, typed: str) -> Word:
        number = re.sub(r"[\s(){}]", "", typed).translate(_LOWERED)
        if not re.fullmatch(r"[-+]?[0-9]{1,18}", number):
            self.fail("the exponent is not an integer of at most 18 digits", back=len(typed))
        exponent = int(number)
        self.spend(len(word) * (abs(exponent) - 1), back=len(typed))
        return (word if exponent > 0 else _inverse(word)) * abs(exponent)

    def atoms(self, depth: int) -> list[Word]:
        if run := self.take(_NAME):
            atoms = self.split(run)
            self.spend(sum(map(len, atoms)))
            return atoms
        if self.take("1(?![0-9])"):
            return [[]]
        bracket = self.take(r"[(\[{]") or self.expected("a generator, 1 or a bracket")
        if depth == _MAX_NESTING:
            self.fail(f"brackets are nested more than {_MAX_NESTING} deep", back=1)
        word = self.word(depth + 1)
        if bracket == "[" and not self.sees(","):
            self.expected("',' in the commutator")
        while bracket == "[" and self.take(","):
            other = self.word(depth + 1)
            self.spend(len(word) + len(other))
            word = word + other + _inverse(word) + _inverse(other)
        if not self.take(re.escape(_CLOSING[bracket])):
            self.expected(f"'{_CLOSING[bracket]}'")
        return [word]

    def split(self, run: str) -> list[Word]:
        """Cut letters written together into generators, if that can be done in just one way."""
        if run in self.spellings:
            return [list(self.spellings[run])]
        # Inside a run, e is the identity to nobody.
        names = {name for name, word in self.spellings.items() if word}
        lengths = {len(name) for name in names}
        ways, last = {0: 1}, {}
        for start in range(len(run)):
            for end in (start + n for n in lengths if start in ways and start + n <= len(run)):
                if run[start:end] in names:
                    ways[end], last[end] = min(2, ways.get(end, 0) + ways[start]), run[start:end]
        end = max(ways)
        if end < len(run):
            self.fail(f"{run[end : end + 20]!r} does not begin with a generator", len(run) - end)
        if ways[end] > 1:
            self.fail("these letters split into generators in two ways; use *", back=len(run))
        atoms = []
        while end:
            atoms.append(list(self.spellings[last[end]]))
            end -= len(last[end])
        return atoms[::-1]

    def spend(self, letters: int, back: int = 1) -> None:
        self.letters_left -= max(letters, 0)
        if self.letters_left < 0:
            self.fail(
                f"the relators pass {max_faces.get() // _FACES_PER_LETTER:,} letters, "
                f"the most that surely fit the limit of {max_faces.get():,} faces",
                back,
            )

    def sees(self, pattern: str) -> re.Match[str] | None:
        while self.text[self.at : self.at + 1].isspace():
            self.at += 1
        return re.compile(pattern).match(self.text, self.at)

    def follows_line_break(self) -> bool:
        before = self.at - 1
        while self.text[before] in " \t":
            before -= 1
        return self.text[before] in "\r\n"

    def take(self, pattern: str) -> str:
        if not (match := self.sees(pattern)):
            return ""
        self.at = match.end()
        return match[0]

    def expected(self, what: str) -> NoReturn:
        found = repr(self.text[self.at]) if self.at < len(self.text) else "the end"
        self.fail(f"expected {what}, found {found}")

    def fail(self, cause: str, back: int = 0) -> NoReturn:
        at = self.at - back
        start = max(0, at - 40)
        excerpt = re.sub(r"\s", " ", self.text[start : at + 30])
        raise InputError(
            f"presentation, character {at + 1}: {cause}\n  {excerpt}\n  {' ' * (at - start)}^"
        )
