"""Counting work, so that a search ends at the same place on every machine."""

from collections.abc import Callable

BETWEEN_QUESTIONS = 20_000


class Exhausted(Exception):
    """The effort is spent, or the caller has given up."""


class Effort:
    """A unit is about one letter handled, or a fifth of a microsecond."""

    def __init__(self, units: int, gives_up: Callable[[], bool] = lambda: False) -> None:
        self.left, self.gives_up = units, gives_up
        self._ask_below = units

    def spend(self, units: int) -> None:
        self.left -= units
        if self.left < 0:
            raise Exhausted
        if self.left < self._ask_below:
            if self.gives_up():
                raise Exhausted
            self._ask_below = self.left - BETWEEN_QUESTIONS

    def share(self, parts: int) -> "Effort":
        """One of so many equal parts of what is left, counted apart."""
        return Effort(self.left // parts, self.gives_up)
