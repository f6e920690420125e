"""Shortening a presentation by Tietze moves, each of which keeps its reason."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import partial
from heapq import heappop, heappush
from itertools import pairwise, takewhile
from operator import eq

from rsht.core.generator import Generator
from rsht.groups.consequences import (
    Factor,
    Letters,
    Relator,
    Value,
    inverse,
    relator,
    solved,
    substituted,
)
from rsht.groups.effort import Effort

FEW_LETTERS = 20_000  # in a longer presentation, comparing the relators in pairs is too slow
GROWTH = 200  # the letters that one generator fewer is worth
OVERLAP = 12  # the letters compared in choosing where two relators cancel most


class Presentation:
    """The generators are at first edges. Later ones are products of two that came before."""

    def __init__(self, generators: Iterable[int], relators: Iterable[Relator], unused: int) -> None:
        self.occurrences = dict.fromkeys(generators, 0)
        self.relators: dict[Letters, Relator] = {}  # by least rotation, so that none is repeated
        self.values: dict[int, Value] = {}  # of eliminated generators, each in the later ones
        self.products: dict[int, Letters] = {}
        self._unused = unused
        self._containing: dict[int, dict[Letters, None]] = defaultdict(dict)
        self._waiting: list[tuple[int, int, Letters]] = []
        self._compared: set[Letters] = set()
        for new in relators:
            self.add(new)

    @property
    def generators(self) -> list[int]:
        return list(self.occurrences)

    @property
    def length(self) -> int:
        return sum(self.occurrences.values())

    @property
    def size(self) -> tuple[int, int]:
        return len(self.occurrences), self.length

    def numbered(self) -> list[Letters]:
        """The relators, with the generators numbered from 1."""
        number = {s * g: s * i for i, g in enumerate(self.occurrences, 1) for s in (1, -1)}
        return [tuple(number[k] for k in word) for word, _ in self.relators.values()]

    def add(self, new: Relator) -> None:
        if new.word and (name := _least_rotation(new.word)) not in self.relators:
            self.relators[name] = new
            for g in map(abs, name):
                self.occurrences[g] += 1
                self._containing[g][name] = None
            heappush(self._waiting, (min(len(name) - 3, 0), len(name), name))

    def _remove(self, name: Letters) -> Relator:
        for g in map(abs, name):
            self.occurrences[g] -= 1
            self._containing[g].pop(name, None)
        return self.relators.pop(name)

    def simplify(self, effort: Effort) -> None:
        """Every step leaves a presentation of the group, so running out of effort does no harm."""
        while True:
            self._eliminate_while_cheap(effort)
            length = self.length
            effort.spend(len(self.occurrences) + len(self.relators))
            if length <= FEW_LETTERS and (self._shorten(effort) or self._change_basis(effort)):
                continue
            effort.spend(length)
            choices = sorted(filter(None, map(self._cheapest, self.relators)))
            if not choices or choices[0][0] > max(GROWTH, length // 2):
                return
            # In a large presentation, looking again after each move would take quadratic time.
            for growth, _, name in choices[: 1 + len(choices) // 16]:
                choice = self._cheapest(name) if name in self.relators else None
                if choice and choice[0] <= 2 * max(growth, 0):
                    self._eliminate(choice[1], self.relators[name], effort)

    def _cheapest(self, name: Letters) -> tuple[int, int, Letters] | None:
        """The generator that this relator eliminates best, after the letters that that adds."""
        once = [g for g, times in Counter(map(abs, name)).items() if times == 1]
        if not once:
            return None
        g = min(once, key=self.occurrences.__getitem__)
        return (self.occurrences[g] - 2) * (len(name) - 2) - 2, g, name

    def _eliminate_while_cheap(self, effort: Effort) -> None:
        while self._waiting:
            name = heappop(self._waiting)[2]
            if name in self.relators and (choice := self._cheapest(name)) and choice[0] < 0:
                self._eliminate(choice[1], self.relators[name], effort)

    def _eliminate(self, g: int, by: Relator, effort: Effort) -> None:
        names = list(self._containing[g])
        cost = sum(40 + 4 * len(name) for name in names) + self.occurrences[g] * len(by.word)
        self.values[g] = solved(by, g)
        value = {g: self.values[g]}
        for old in [self._remove(name) for name in names]:
            if old is not by:
                self.add(substituted(old, value))
        del self.occurrences[g], self._containing[g]
        effort.spend(cost)

    def _shorten(self, effort: Effort) -> bool:
        """Where a relator holds more than half of another, put the lesser part in its place."""
        shortened = False
        for name in sorted(self.relators, key=len):
            if name not in self.relators:
                continue
            short, most = self.relators[name], len(name) // 2 + 1
            others = {other: None for g in set(map(abs, name)) for other in self._containing[g]}
            pending = [
                other
                for other in others
                if len(other) >= len(name)
                and other != name
                and not (name in self._compared and other in self._compared)
            ]
            effort.spend(len(others) + len(name) * (2 + most // 8))
            halves = {
                twice[i : i + most]: (i, sign)
                for sign, twice in ((1, 2 * short.word), (-1, 2 * inverse(short.word)))
                for i in range(len(name) if pending else 0)
            }
            for other in pending:
                if other not in self.relators:
                    continue
                effort.spend(len(other) * (1 + most // 16))
                twice = 2 * self.relators[other].word
                for i in range(len(other)):
                    if place := halves.get(twice[i : i + most]):
                        self._divide(other, i, short, place)
                        shortened = True
                        break
        if not shortened:
            self._compared = set(self.relators)
        return shortened

    def _change_basis(self, effort: Effort) -> bool:
        """Let ab take the place of a, if b follows more than half the a's."""
        effort.spend(4 * self.length)
        steps = [pair for name in self.relators for pair in pairwise((*name, name[0]))]
        pairs = Counter(pair for a, b in steps if a != b for pair in ((a, b), (-b, -a)))
        saved = {(a, b): 2 * n - self.occurrences[abs(a)] for (a, b), n in pairs.items()}
        if max(saved.values(), default=0) <= 0:
            return False
        self._abbreviate(*max(saved, key=saved.__getitem__), effort)
        return True

    def _abbreviate(self, a: int, b: int, effort: Effort) -> None:
        new, self._unused = self._unused, self._unused + 1
        self.products[new], self.occurrences[new] = (a, b), 0
        self._eliminate(abs(a), Relator((a, b, -new), list[Factor]), effort)

    def _divide(self, name: Letters, start: int, by: Relator, place: tuple[int, int]) -> None:
        """Put u^-1 v in place of a relator v, where u is another. Both are turned first."""
        u, first = by.turned(*place)
        v, second = self._remove(name).turned(start)
        self.add(relator(inverse(u) + v, partial(list, (first.power(-1), second))))

    def shaken(self, random: Generator, effort: Effort) -> "Presentation":
        """A copy after some random moves, simplified again. It may have left a local minimum."""
        effort.spend(10 * self.length + len(self.values) // 10)
        other = Presentation(self.occurrences, self.relators.values(), self._unused)
        other.values, other.products = dict(self.values), dict(self.products)
        for _ in range(1 + random.below(4)):
            other._move_at_random(random, effort)
        other.simplify(effort)
        return other

    def _move_at_random(self, random: Generator, effort: Effort) -> None:
        names = list(self.relators)
        if not names:
            return
        name, by = (names[random.below(len(names))] for _ in range(2))
        word = self.relators[name].word
        start = random.below(len(word))
        if name != by and random.below(2):
            effort.spend(len(by) * 20)
            head, u = (word[start:] + word[:start])[:OVERLAP], self.relators[by].word
            overlap = {
                (i, sign): sum(takewhile(bool, map(eq, head, twice[i : i + OVERLAP])))
                for sign, twice in ((1, 2 * u), (-1, 2 * inverse(u)))
                for i in range(len(u))
                if twice[i] == head[0]
            }
            if overlap:
                self._divide(name, start, self.relators[by], max(overlap, key=overlap.__getitem__))
        elif word[start - 1] != word[start]:
            a, b = word[start - 1], word[start]
            self._abbreviate(*((a, b) if random.below(2) else (-b, -a)), effort)


def _least_rotation(word: Letters) -> Letters:
    """Of the word and its inverse. A long word is left alone, as this takes quadratic time."""
    if len(word) > 100:
        return word
    least = min(min(word), -max(word))
    return min(w[i:] + w[:i] for w in (word, inverse(word)) for i, k in enumerate(w) if k == least)
