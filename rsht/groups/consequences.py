"""Words in the edges of a complex, and proofs that they are trivial.

A proof is worked out only when a derivation turns out to need it, which few are.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import NamedTuple

Letters = tuple[int, ...]  # k is a generator, and -k its inverse
Proof = int | Callable[[], list["Factor"]]  # a triangle's number, or a product


class Factor(NamedTuple):
    """The word of `proof`, to the power `sign`, between `conjugator` and its inverse."""

    proof: Proof
    sign: int = 1
    conjugator: Letters = ()

    def power(self, sign: int) -> "Factor":
        return Factor(self.proof, self.sign * sign, self.conjugator)

    def behind(self, prefix: Letters) -> "Factor":
        return Factor(self.proof, self.sign, prefix + self.conjugator)


class Relator(NamedTuple):
    word: Letters
    proof: Proof

    def turned(self, start: int, sign: int = 1) -> tuple[Letters, Factor]:
        """The word or its inverse, read round from that place."""
        word = self.word if sign > 0 else inverse(self.word)
        conjugator = inverse(word[:start]) if 2 * start <= len(word) else word[start:]
        return word[start:] + word[:start], Factor(self.proof, sign, conjugator)


class Value(NamedTuple):
    """What a generator g equals. The reason stands for `word` g^-1."""

    word: Letters
    reason: Factor


def inverse(word: Letters) -> Letters:
    return tuple([-k for k in reversed(word)])


def reduced(letters: Iterable[int]) -> Letters:
    word = [0]
    for k in letters:
        if word[-1] == -k:
            word.pop()
        else:
            word.append(k)
    return tuple(word[1:])


def relator(letters: Iterable[int], factors: Callable[[], list[Factor]]) -> Relator:
    """The cyclic reduction of a word that is the product of these factors."""
    word, n = reduced(letters), 0
    while 2 * n + 1 < len(word) and word[n] == -word[-1 - n]:
        n += 1
    if n:
        return Relator(word[n:-n], partial(_behind, inverse(word[:n]), factors))
    return Relator(word, factors)


def _behind(prefix: Letters, factors: Callable[[], list[Factor]]) -> list[Factor]:
    return [factor.behind(prefix) for factor in factors()]


def solved(relation: Relator, generator: int) -> Value:
    """The generator must occur in the relator just once."""
    sign = 1 if -generator in relation.word else -1
    place = relation.word[::sign].index(-sign * generator)
    word, reason = relation.turned(place + 1, sign)
    return Value(word[:-1], reason)


def substituted(old: Relator, values: Mapping[int, Value]) -> Relator:
    letters: list[int] = []
    for k in old.word:
        if k in values:
            letters += values[k].word
        elif -k in values:
            letters += inverse(values[-k].word)
        else:
            letters.append(k)
    return relator(letters, partial(_substitutions, old, values))


def _substitutions(old: Relator, values: Mapping[int, Value]) -> list[Factor]:
    factors = [
        values[k].reason.behind(old.word[:i])
        if k > 0
        else values[-k].reason.power(-1).behind(old.word[: i + 1])
        for i, k in enumerate(old.word)
        if abs(k) in values
    ]
    return [*factors, Factor(old.proof)]


def trivial(value: Value, known: Mapping[int, Value]) -> Value:
    """The empty word as a generator's value, where that is `known` of each letter of `value`."""
    return Value((), Factor(partial(_cancellations, value, known)))


def _cancellations(value: Value, known: Mapping[int, Value]) -> list[Factor]:
    undoing = [known[abs(k)].reason.power(1 if k > 0 else -1) for k in reversed(value.word)]
    return [*undoing, value.reason]
