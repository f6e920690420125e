"""Presentations, and the moves between them that a deformation within dimension 3 can follow."""

from collections.abc import Iterable
from typing import NamedTuple

from rsht.groups.consequences import Letters, reduced
from rsht.groups.words import span_the_lattice

MOST = 32  # generators, and relators
LONGEST = 255  # letters in a relator


class Presentation(NamedTuple):
    """The generators are 1, ..., `rank`. The relators are cyclically reduced, and may be empty."""

    rank: int
    relators: tuple[Letters, ...]

    def is_perfect(self) -> bool:
        generators = range(1, self.rank + 1)
        sums = [[word.count(k) - word.count(-k) for k in generators] for word in self.relators]
        return span_the_lattice(sums, self.rank)

    def fits(self) -> bool:
        """Whether the compiled search can hold it."""
        lengths = list(map(len, self.relators))
        return max(self.rank, len(lengths)) <= MOST and max(lengths, default=0) <= LONGEST


class Substitution(NamedTuple):
    """A letter of a relator gives way to the rest of another, which has it or its inverse."""

    relator: int
    place: int
    other: int
    other_place: int


class Change(NamedTuple):
    """A change of generators, by Nielsen's move: the letter a becomes ab everywhere."""

    a: int
    b: int


class Definition(NamedTuple):
    """A new last generator z takes the place of each ab, and a new last relator says z = ab."""

    a: int
    b: int


class Elimination(NamedTuple):
    """A relator that has a generator just once is solved for it, and both go.

    The last relator and the last generator take over their numbers.
    """

    relator: int
    generator: int


Move = Substitution | Change | Definition | Elimination
Path = list[tuple[Presentation, Move]]  # each move with the presentation that it is made on


def cyclically_reduced(letters: Iterable[int]) -> Letters:
    word = reduced(letters)
    while len(word) > 1 and word[0] == -word[-1]:
        word = word[1:-1]
    return word
