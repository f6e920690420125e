"""The words and numbers of a mesh file's text, with the line that they stand on."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from reprlib import repr as brief
from typing import TypeVar

from rsht.core.errors import InputError

Number = TypeVar("Number", int, float)


class Lines:
    """The words of each line that has any outside comments."""

    def __init__(self, text: str) -> None:
        self.number = 0
        self._lines = enumerate(text.split("\n"), 1)

    def __iter__(self) -> Iterator[list[str]]:
        for number, line in self._lines:
            if words := line.partition("#")[0].split():
                self.number = number
                yield words

    def take(self, what: str) -> list[str]:
        for words in self:
            return words
        raise InputError(f"the file is cut off before {what}")

    def finish(self) -> None:
        for _ in self:
            raise InputError("there is more here than the header counts")

    @contextmanager
    def placing_errors(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"line {self.number}: {error}") from None


class Words(Lines):
    """For formats in which a line break is a space like any other."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.ahead: list[str] = []
        """What is left of the current line, backwards."""

    def peek(self, what: str) -> str:
        if not self.ahead:
            self.ahead = self.take(what)[::-1]
        return self.ahead[-1]

    def word(self, what: str) -> str:
        self.peek(what)
        return self.ahead.pop()

    def numbers(self, kind: Callable[[str], Number], count: int, what: str) -> tuple[Number, ...]:
        words: list[str] = []
        while missing := count - len(words):
            self.peek(what)
            words += self.ahead[: -missing - 1 : -1]
            del self.ahead[-missing:]
        try:
            return tuple(map(kind, words))
        except ValueError:
            raise _expected(kind, words, count) from None


def numbers(kind: Callable[[str], Number], words: list[str], count: int) -> tuple[Number, ...]:
    """The first `count` words. Any others, such as a colour, must be numbers too."""
    with suppress(ValueError):
        if 0 < count <= len(words) and all(map(is_number, words[count:])):
            return tuple(map(kind, words[:count]))
    raise _expected(kind, words, count)


def _expected(kind: object, words: list[str], count: int) -> InputError:
    what = "whole numbers" if kind is int else "numbers"
    return InputError(f"expected {count} {what}, found {brief(' '.join(words))}")


def is_number(word: str) -> bool:
    try:
        float(word)
    except ValueError:
        return "(ind)" in word  # How Windows spells a NaN.
    return True


def counted(count: int) -> range:
    if count < 0:
        raise InputError(f"the count {count} is negative")
    return range(count)
