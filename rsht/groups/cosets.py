"""Todd and Coxeter's coset enumeration, with the reason for each entry of the table.

Coset c is named by the word w(c) along which it was defined. An entry c x = d says that
w(c) x w(d)^-1 is trivial, and a coincidence that w(c) w(d)^-1 is. Such words multiply along a path
in the table, so each is a product of earlier ones and of at most one conjugate of a relator.
"""

from collections.abc import Sequence
from functools import partial

from rsht.groups.consequences import Factor, Letters, Proof, Relator, inverse
from rsht.groups.covers import Permutation
from rsht.groups.effort import Effort, Exhausted

MOST_ENTRIES = 2**22  # a few hundred megabytes, with the reasons


class Enumeration:
    """Over the trivial subgroup, in the order of Haselgrove, Leech and Trotter.

    Column 2i is for the i-th generator, and 2i + 1 for its inverse. Cosets and facts count from 1.
    The negative of a fact is its inverse, and fact 0 is the empty word.
    """

    def __init__(self, generators: Sequence[int], relators: Sequence[Relator]) -> None:
        self.letters = [sign * g for g in generators for sign in (1, -1)]
        column = {k: x for x, k in enumerate(self.letters)}
        self.relators = sorted(relators, key=lambda relator: len(relator.word))
        self.words = [[column[k] for k in word] for word, _ in self.relators]
        self.table = [[0, 0] for _ in self.letters]
        self.why = [[0, 0] for _ in self.letters]
        self.defined = [(0, 0), (0, 0)]  # from which coset, in which column
        self.merged: dict[int, tuple[int, int]] = {}  # into which coset, by which fact
        # A product of facts, behind the inverse of a relator at a coset, unless that coset is 0.
        self.facts: list[tuple[int, int, list[int]]] = [(0, 0, [])]
        self.scanned = 0
        self.found: Relator | None = None
        self._proofs: dict[int, Proof] = {}

    def trivial_generator(self, effort: Effort) -> Relator | None:
        """A relator of one letter, or None if the table closes. Goes on from where it stopped."""
        cost = 4 * sum(map(len, self.words)) + len(self.letters) ** 2
        while not self.found and self.scanned + 1 < len(self.defined):
            c = self.scanned + 1
            if c not in self.merged:
                effort.spend(cost)
                for r in range(len(self.words)):
                    if c not in self.merged and not self.found:
                        self._scan(c, r)
                for x, column in enumerate(self.table):
                    if not column[c] and c not in self.merged:
                        self._define(c, x)
            self.scanned = c
        return self.found

    def regular_action(self) -> list[Permutation]:
        """Of each generator on the elements of the group, once the table has closed."""
        live = [c for c in range(1, len(self.defined)) if c not in self.merged]
        point = {c: i for i, c in enumerate(live)}
        return [tuple(point[column[c]] for c in live) for column in self.table[::2]]

    def _define(self, c: int, x: int) -> int:
        new = len(self.defined)
        if new == len(self.table[0]):
            if 2 * new * len(self.table) > MOST_ENTRIES:
                raise Exhausted
            for column in self.table + self.why:
                column += [0] * new
        self.defined.append((c, x))
        self.table[x][c], self.table[x ^ 1][new] = new, c
        return new

    def _scan(self, c: int, r: int) -> None:
        """Trace the relator from both ends, and close the gap."""
        table, word = self.table, self.words[r]
        i, j, front, back = 0, len(word), c, c
        while i < j and (d := table[word[i]][front]):
            front, i = d, i + 1
        if i == j and front == c:
            return
        while i < j:
            while i < j and (d := table[word[j - 1] ^ 1][back]):
                back, j = d, j - 1
            if j - i <= 1:
                break
            front, i = self._define(front, word[i]), i + 1
        # Round the relator from `back` to `front`, the known entries leave just the gap.
        path, d = [], back
        for x in word[j:] + word[:i]:
            if fact := self.why[x][d]:
                path.append(fact)
            d = table[x][d]
        self.facts.append((back, r + len(self.words) * j, path))
        if i < j:
            self._enter(front, word[i], back, 1 - len(self.facts))
        else:
            self._merge(back, front, len(self.facts) - 1)

    def _enter(self, c: int, x: int, d: int, fact: int) -> None:
        self.table[x][c], self.table[x ^ 1][d] = d, c
        self.why[x][c], self.why[x ^ 1][d] = fact, -fact
        if c == d and not self.found:
            factor = self._factor(fact).behind(inverse(self._name(c)))
            self.found = Relator((self.letters[x],), partial(list, (factor,)))

    def _product(self, *facts: int) -> int:
        path = [fact for fact in facts if fact]
        if len(path) <= 1:
            return sum(path)
        self.facts.append((0, 0, path))
        return len(self.facts) - 1

    def _live(self, c: int) -> tuple[int, int]:
        """The coset that c has become, and the fact that says so."""
        if c not in self.merged:
            return c, 0
        d, path = c, []
        while d in self.merged:
            d, fact = self.merged[d]
            path.append(fact)
        self.merged[c] = d, self._product(*path)
        return self.merged[c]

    def _merge(self, c: int, d: int, fact: int) -> None:
        table, why, dead = self.table, self.why, []

        def identify(c: int, d: int, *path: int) -> None:
            (c, to_c), (d, to_d) = self._live(c), self._live(d)
            if c != d:
                fact = self._product(-to_c, *path, to_d)
                self.merged[max(c, d)] = (d, fact) if c > d else (c, -fact)
                dead.append(max(c, d))

        identify(c, d, fact)
        for old in dead:
            if self.found:
                return
            for x, column in enumerate(table):
                if end := column[old]:
                    table[x ^ 1][end] = 0
                    (c, to_c), (d, to_d) = self._live(old), self._live(end)
                    fact = why[x][old]
                    if column[c]:
                        identify(column[c], d, -why[x][c], -to_c, fact, to_d)
                    elif table[x ^ 1][d]:
                        identify(c, table[x ^ 1][d], -to_c, fact, to_d, why[x ^ 1][d])
                    else:
                        self._enter(c, x, d, self._product(-to_c, fact, to_d))

    def _name(self, c: int) -> Letters:
        letters = []
        while c > 1:
            c, x = self.defined[c]
            letters.append(self.letters[x])
        return tuple(reversed(letters))

    def _factor(self, fact: int) -> Factor:
        proof = self._proofs.setdefault(abs(fact), partial(self._factors, abs(fact)))
        return Factor(proof, 1 if fact > 0 else -1)

    def _factors(self, fact: int) -> list[Factor]:
        c, place, path = self.facts[fact]
        factors = [self._factor(earlier) for earlier in path]
        if not c:
            return factors
        start, r = divmod(place, len(self.words))
        return [self.relators[r].turned(start)[1].power(-1).behind(self._name(c)), *factors]
