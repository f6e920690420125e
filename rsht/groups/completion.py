"""Knuth and Bendix's completion, with the reason for each rule.

An equation u = v has a proof of u v^-1. A rule is an equation read as "put v in place of u".
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from heapq import heappop, heappush
from itertools import accumulate, count
from string import ascii_lowercase
from typing import Any

from rsht.groups.consequences import Factor, Letters, Proof, Relator, relator
from rsht.groups.effort import Effort
from rsht.groups.words import Word, cyclically_reduced, inverse, product

MOST_GENERATORS = len(ascii_lowercase)
LONGEST_WORD = 600  # an equation that grows past this is dropped
MOST_WAITING = 1_000_000  # a few hundred megabytes

Rewrite = tuple[Word, Word, Proof]  # a word, and the left side and proof of the rule applied to it


class Completion:
    """In the wreath product order, which rids a word of the first generator at any cost in later
    ones. That suits conjugations such as x^-1 y^n x = y^(n+1), on which cosets multiply."""

    def __init__(self, generators: Sequence[int], relators: Sequence[Relator]) -> None:
        self.order = ascii_lowercase[: len(generators)]
        self.letter = dict(zip(self.order, generators, strict=True))
        self.letter |= {name.upper(): -g for name, g in self.letter.items()}
        self.spurs = [name + name.swapcase() for name in self.letter]
        self.rules: dict[Word, tuple[Word, Proof]] = {}
        self.starting: dict[Word, list[Word]] = defaultdict(list)  # left sides, by proper prefix
        self.ending: dict[Word, list[Word]] = defaultdict(list)
        # Equations, shortest first. One with no proof yet stands for two left sides that overlap.
        self.waiting: list[tuple[int, int, Word, Word, Proof | None, int]] = []
        self._arrivals = count()
        name = {k: name for name, k in self.letter.items()}
        for word, proof in relators:
            self._wait("".join(name[k] for k in word), "", proof)

    def trivial_generator(self, effort: Effort) -> Relator | None:
        """A relator of one letter, or None if no equation is left. Goes on where it stopped."""
        while 0 < len(self.waiting) < MOST_WAITING:
            effort.spend(10)
            size, _, u, v, proof, shared = heappop(self.waiting)
            if proof is None:
                if u not in self.rules or v not in self.rules:
                    continue
                u, v, proof = self._critical_pair(u, v, shared)
            (u, left), (v, right) = self._rewritten(u), self._rewritten(v)
            cost = (2 + len(left) + len(right)) * (4 + len(self.rules) * (50 + size) // 400)
            if u != v and len(u) + len(v) <= LONGEST_WORD:
                proof = partial(self._factors, left, proof, right)
                word = product(u, inverse(v))
                if len(cyclically_reduced(word)) == 1:
                    return relator(self._letters(word), proof)
                if len(u) + len(v) > size:
                    self._wait(u, v, proof)
                elif _weight(u, self.order) > _weight(v, self.order):
                    cost += self._add_rule(u, v, proof)
                else:
                    cost += self._add_rule(v, u, partial(list, (Factor(proof, -1),)))
            effort.spend(cost)
        return None

    def _wait(self, u: Word, v: Word, proof: Proof) -> None:
        heappush(self.waiting, (len(u) + len(v), next(self._arrivals), u, v, proof, 0))

    def _rewritten(self, word: Word) -> tuple[Word, list[Rewrite]]:
        rewrites, before = [], None
        while word != before:
            before = word
            for spur in self.spurs:
                word = word.replace(spur, "")
            for u in list(filter(word.__contains__, self.rules)):
                if u in word and len(word) <= LONGEST_WORD:
                    v, proof = self.rules[u]
                    rewrites.append((word, u, proof))
                    word = word.replace(u, v)
        return word, rewrites

    def _add_rule(self, u: Word, v: Word, proof: Proof) -> int:
        """Returns the effort that it took."""
        before = len(self.waiting)
        for old in [old for old in self.rules if u in old]:
            self._wait(old, *self.rules.pop(old))
        self.rules[u] = v, proof
        turned = Factor(proof, 1, (-self.letter[u[0]],))
        self._wait(u[1:], u[0].swapcase() + v, partial(list, (turned,)))
        self._wait(u[:-1], v + u[-1].swapcase(), proof)
        for n in range(1, len(u)):
            self.starting[u[:n]].append(u)
            for other in self._current(self.ending, u[:n]):
                self._overlap(other, u, n)
        for n in range(1, len(u)):
            self.ending[u[-n:]].append(u)
            for other in self._current(self.starting, u[-n:]):
                self._overlap(u, other, n)
        return 100 + 20 * len(u) + 10 * (len(self.waiting) - before) + len(self.rules) // 4

    def _current(self, index: dict[Word, list[Word]], part: Word) -> list[Word]:
        if part in index:
            index[part] = list(filter(self.rules.__contains__, index[part]))
        return index.get(part, [])

    def _overlap(self, first: Word, second: Word, n: int) -> None:
        size = len(first + second + self.rules[first][0] + self.rules[second][0]) - 2 * n
        heappush(self.waiting, (size, next(self._arrivals), first, second, None, n))

    def _critical_pair(self, first: Word, second: Word, n: int) -> tuple[Word, Word, Proof]:
        """The two ways to rewrite a word in which these left sides share n letters."""
        (v, p), (w, q), head = self.rules[first], self.rules[second], first[:-n]
        return v + second[n:], head + w, partial(self._both, p, q, head)

    def _both(self, first: Proof, second: Proof, head: Word) -> list[Factor]:
        return [Factor(first, -1), Factor(second, 1, self._letters(head))]

    def _factors(self, left: list[Rewrite], proof: Proof, right: list[Rewrite]) -> list[Factor]:
        undone = [factor.power(-1) for factor in reversed(self._undoing(left))]
        return [*undone, Factor(proof), *self._undoing(right)]

    def _undoing(self, rewrites: list[Rewrite]) -> list[Factor]:
        """Their product, times the word after the rewrites, is the word before them."""
        factors = []
        for word, u, proof in rewrites:
            ends = accumulate(len(gap) + len(u) for gap in word.split(u)[:-1])
            heads = [self._letters(word[: end - len(u)]) for end in ends]
            factors += [Factor(proof, 1, head) for head in reversed(heads)]
        return factors

    def _letters(self, word: Word) -> Letters:
        return tuple(map(self.letter.__getitem__, word))


def _weight(word: Word, order: str) -> tuple[Any, ...]:
    """Compare by the first generator's letters, and then by the parts between them."""
    if not word:
        return ()
    top = [name for name in word if name.lower() == order[0]]
    parts = word.replace(order[0].upper(), order[0]).split(order[0])
    return len(top), top, [_weight(part, order[1:]) for part in parts]
