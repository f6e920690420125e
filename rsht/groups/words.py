"""Words in a free group, and proofs from relators that a generator is trivial."""

from collections.abc import Collection
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

Word = str  # a generator is a small letter, and its inverse the capital


class Gluing(NamedTuple):
    """A relator's disc joins a word's along one letter of each, turned over if they are equal."""

    word: Word
    place: int
    relator: Word
    relator_place: int


def inverse(word: Word) -> Word:
    return word[::-1].swapcase()


def product(left: Word, right: Word) -> Word:
    """Reduced, if both are."""
    undoing, n, most = right.swapcase(), 0, min(len(left), len(right))
    while n < most and left[-1 - n] == undoing[n]:
        n += 1
    return left[: len(left) - n] + right[n:]


def cyclically_reduced(word: Word) -> Word:
    undoing, n = word.swapcase(), 0
    while 2 * n + 1 < len(word) and word[n] == undoing[-1 - n]:
        n += 1
    return word[n : len(word) - n]


def is_perfect(generators: str, relators: Collection[Word]) -> bool:
    """Whether the group's abelianisation is trivial."""
    rows = [[word.count(g) - word.count(g.upper()) for g in generators] for word in relators]
    return span_the_lattice(rows, len(generators))


def span_the_lattice(rows: list[list[int]], rank: int) -> bool:
    """Whether the rows generate Z^rank, by Euclid's algorithm."""
    for _ in range(rank):
        pivot, others = [0] * rank, []
        for row in rows:
            while row[0]:
                quotient = pivot[0] // row[0]
                pivot, row = row, [p - quotient * r for p, r in zip(pivot, row, strict=False)]
            others.append(row[1:])
        if abs(pivot[0]) != 1:
            return False
        rows = others
    return True


def kill_a_generator(relators: Collection[Word], effort: int) -> tuple[Word, list[Gluing]] | None:
    """A relator, and gluings that leave one letter of it, if so many tries find them.

    Short words go first, and a gluing weighs half as much as a letter.
    """
    sides: dict[str, dict[Word, tuple[Word, int]]] = {}  # what can take the place of each letter
    for relator in relators:
        for place, letter in enumerate(relator):
            rest = _without(relator, place)
            sides.setdefault(letter.swapcase(), {}).setdefault(rest, (relator, place))
            sides.setdefault(letter, {}).setdefault(inverse(rest), (relator, place))

    order = count()
    waiting: list[tuple[int, int, Word, Word, tuple[Gluing, ...]]] = []
    for relator in relators:
        heappush(waiting, (2 * len(relator), next(order), relator, relator, ()))
    seen = set()
    while waiting:
        _, _, word, first, gluings = heappop(waiting)
        if len(word) == 1:
            return first, list(gluings)
        if effort <= 0:
            break
        effort -= 1
        if (name := _least_rotation(word)) in seen:
            continue
        seen.add(name)
        for place, letter in enumerate(word):
            rest = _without(word, place)
            effort -= len(sides[letter])
            for side, origin in sides[letter].items():
                if glued := cyclically_reduced(product(rest, side)):
                    proof = (*gluings, Gluing(word, place, *origin))
                    weight = 2 * len(glued) + len(proof)
                    heappush(waiting, (weight, next(order), glued, first, proof))
            if effort <= 0:
                break
    return None


def _without(word: Word, place: int) -> Word:
    return word[place + 1 :] + word[:place]


def _least_rotation(word: Word) -> Word:
    twice = word + word
    return min(w[i : i + len(word)] for w in (twice, inverse(twice)) for i in range(len(word)))
