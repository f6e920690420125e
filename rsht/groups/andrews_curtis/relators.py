"""One presentation in flat arrays: the compiled moves, and its fingerprint.

Here a letter is twice its generator, from 0, plus 1 for the inverse. So `letter ^ 1` inverts it.
"""

import cython

from rsht.core.arrays import integers, words
from rsht.groups.andrews_curtis.moves import Presentation

if not cython.compiled:
    from rsht.core.generator import mix
    from rsht.groups.andrews_curtis.moves import LONGEST, MOST

    ROW = 1024  # the room for a relator that is not yet reduced

MASK = 2**64 - 1
BASE = 0xD1342543DE82EF95


def signed(letter: int) -> int:
    """The letter as a `Presentation` writes it."""
    return -1 - letter // 2 if letter & 1 else 1 + letter // 2


class Relators:
    """Relator i has `length[i]` letters from `letter[ROW * i]` on.

    Each move makes this the result of that move on `old`, and returns 0 if that is too long.
    """

    def __init__(self) -> None:
        self.rank = self.count = 0
        self.letter, self.length = integers(ROW * MOST), integers(MOST)
        self.met = integers(MOST)
        self.code, self.hash = words(LONGEST), words(LONGEST)
        self.role, self.name = words(2 * MOST), words(2 * MOST)

    def load(self, presentation: Presentation) -> None:
        if not presentation.fits():
            raise ValueError("the presentation is too large")
        self.rank, self.count = presentation.rank, len(presentation.relators)
        for i, word in enumerate(presentation.relators):
            self.length[i] = len(word)
            for p, k in enumerate(word):
                self.letter[ROW * i + p] = 2 * abs(k) - 2 + (k < 0)

    def presentation(self) -> Presentation:
        relators = [
            tuple([signed(self.at(i, p)) for p in range(self.length[i])]) for i in range(self.count)
        ]
        return Presentation(self.rank, tuple(relators))

    def at(self, i: int, p: int) -> int:
        """The place may be up to one turn beyond the relator's end."""
        return self.letter[ROW * i + (p - self.length[i] if p >= self.length[i] else p)]

    # The moves.

    def substitute(self, old: "Relators", i: int, p: int, j: int, q: int) -> int:
        self.rank, self.count = old.rank, old.count
        for other in range(old.count):
            self.length[other] = old.length[other]
            for place in range(old.length[other] if other != i else 0):
                self.letter[ROW * other + place] = old.letter[ROW * other + place]
        self.length[i] = 0
        self.append_value(i, old.at(i, p), old, j, q)
        for place in range(p + 1, p + old.length[i]):
            self.append(i, old.at(i, place))
        return self.close(i)

    def change(self, old: "Relators", a: int, b: int) -> int:
        self.rank, self.count = old.rank, old.count
        for i in range(old.count):
            self.length[i] = 0
            for p in range(old.length[i]):
                letter = old.letter[ROW * i + p]
                if letter == a ^ 1:
                    self.append(i, b ^ 1)
                self.append(i, letter)
                if letter == a:
                    self.append(i, b)
            if not self.close(i):
                return 0
        return 1

    def define(self, old: "Relators", a: int, b: int) -> int:
        self.rank, self.count = old.rank + 1, old.count + 1
        new = 2 * old.rank
        for i in range(old.count):
            self.length[i] = p = 0
            while p < old.length[i] and old.has_pair(i, p + old.length[i] - 1, a, b):
                p += 1  # start in the middle of no pair, nor of a run of a = b
            p = p if p < old.length[i] else 0
            end = p + old.length[i]
            while p < end:
                paired = p + 1 < end and old.has_pair(i, p, a, b)
                self.append(i, new + (old.at(i, p) != a) if paired else old.at(i, p))
                p += 2 if paired else 1
        self.length[old.count] = 0
        self.append(old.count, new + 1)
        self.append(old.count, a)
        self.append(old.count, b)
        return 1

    def eliminate(self, old: "Relators", j: int, q: int) -> int:
        self.rank, self.count = old.rank - 1, old.count - 1
        gone = old.at(j, q) >> 1
        for i in range(self.count):
            source = self.count if i == j else i
            self.length[i] = 0
            for p in range(old.length[source]):
                if self.length[i] + LONGEST > ROW:
                    return 0
                if old.at(source, p) >> 1 == gone:
                    self.append_value(i, old.at(source, p), old, j, q)
                else:
                    self.append(i, old.at(source, p))
            if not self.close(i):
                return 0
            for p in range(ROW * i, ROW * i + self.length[i]):
                if self.letter[p] >> 1 == self.rank:
                    self.letter[p] = 2 * gone + (self.letter[p] & 1)
        return 1

    def has_pair(self, i: int, p: int, a: int, b: int) -> bool:
        """Whether ab or its inverse starts at that place."""
        p = p % self.length[i]
        first, second = self.at(i, p), self.at(i, p + 1)
        return (first == a and second == b) or (first == b ^ 1 and second == a ^ 1)

    def append(self, i: int, letter: int) -> None:
        end = ROW * i + self.length[i]
        if self.length[i] and self.letter[end - 1] == letter ^ 1:
            self.length[i] -= 1
        else:
            self.letter[end] = letter
            self.length[i] += 1

    def append_value(self, i: int, letter: int, old: "Relators", j: int, q: int) -> None:
        """What the letter equals by relator j, which has its generator at q."""
        if old.at(j, q) == letter:
            for p in range(q + old.length[j] - 1, q, -1):
                self.append(i, old.at(j, p) ^ 1)
        else:
            for p in range(q + 1, q + old.length[j]):
                self.append(i, old.at(j, p))

    def close(self, i: int) -> int:
        """Reduce the relator cyclically."""
        first, cut = ROW * i, 0
        last = first + self.length[i] - 1
        while first + cut < last - cut and self.letter[first + cut] == self.letter[last - cut] ^ 1:
            cut += 1
        self.length[i] -= 2 * cut
        for p in range(first, first + self.length[i] if cut else first):
            self.letter[p] = self.letter[p + cut]
        return self.length[i] <= LONGEST

    # The fingerprint.

    def fingerprint(self) -> int:
        """The hash of a canonical form, never 0. It ignores where a relator starts, and the order
        and the signs of relators and generators.

        Each letter is named after its role. Where symmetry gives letters one role, their order
        decides, so such a presentation may have a few fingerprints.
        """
        for letter in range(2 * self.rank):
            self.role[letter] = 0
        for i in range(self.count):
            self.add_roles(i, 0)
            self.add_roles(i, 1)
        total = 0
        for letter in range(2 * self.rank):
            tied = 1
            for earlier in range(letter):
                tied += self.role[earlier] == self.role[letter]
            self.name[letter] = mix((self.role[letter] + tied) & MASK)
            if letter & 1:
                total = (total + mix(self.name[letter] ^ self.name[letter - 1])) & MASK
        for i in range(self.count):
            least = MASK
            for backwards in range(2):
                for p in range(self.length[i]):
                    self.code[p] = self.name[self.read(i, p, backwards)]
                least = min(least, self.hash_rotations(self.length[i]))
            total = (total + mix(least)) & MASK
        return total | 1

    def add_roles(self, i: int, backwards: int) -> None:
        """A letter's role sums up how the relators look from it. A look needs no names: it tells
        for each place how far back the same generator stood, and whether with the same sign."""
        n = self.length[i]
        for p in range(n):
            self.met[self.read(i, p, backwards) >> 1] = p
        for p in range(n):
            letter = self.read(i, p, backwards)
            last = self.met[letter >> 1]
            gap = p - last if last < p else p - last + n
            self.code[p] = 2 * gap + (letter ^ self.read(i, last, backwards))
            self.met[letter >> 1] = p
        self.hash_rotations(n)
        for p in range(n):
            letter = self.read(i, p, backwards)
            self.role[letter] = (self.role[letter] + mix(self.hash[p])) & MASK

    def read(self, i: int, p: int, backwards: int) -> int:
        """A letter of the relator, or of its inverse."""
        return self.letter[ROW * i + (self.length[i] - 1 - p if backwards else p)] ^ backwards

    def hash_rotations(self, n: int) -> int:
        """Hash the first n of `code` from each place round to itself. Returns the least hash."""
        rolling, power, least = 0, 1, MASK
        for p in range(n):
            rolling = (rolling * BASE + self.code[p]) & MASK
            power = (power * BASE) & MASK
        for p in range(n):
            self.hash[p] = rolling
            least = min(least, rolling)
            rolling = (rolling * BASE + self.code[p] * (1 - power)) & MASK
        return least
