"""A complex that follows the moves on its presentation."""

from collections.abc import Sequence

from rsht.core.faces import Face
from rsht.groups.andrews_curtis.moves import (
    Change,
    Definition,
    Elimination,
    Move,
    Presentation,
    Substitution,
)
from rsht.groups.andrews_curtis.reading import Reading
from rsht.groups.consequences import Letters
from rsht.search.cells.disc import Disc
from rsht.search.cells.sliding import slide
from rsht.search.cells.surgeon import Surgeon


class Cells:
    """A tree, an edge more for each generator, and a disc for each relator.

    It starts as the complex of `reading`, and is deformed to that of its presentation at once. The
    complex is `K`, and its log has the steps, none of which passes dimension 3.
    """

    def __init__(self, facets: Sequence[Face], reading: Reading, first_new: int) -> None:
        self.surgeon = Surgeon(facets, first_new)
        self.K = self.surgeon.K
        self.parent = dict(reading.parent)
        self.root = next(iter(self.parent))
        discs = {facet: Disc(self.surgeon, list(facet)) for facet in facets}
        for triangle, edge, others in reading.eliminations:
            self._remove(discs[triangle], edge, [discs[other] for other in others])
        self.generators = list(reading.generators)
        self.discs = [discs[triangle] for triangle in reading.relators]

    def follow(self, before: Presentation, move: Move) -> None:
        """`before` is the present presentation. It says where each relator starts."""
        match move:
            case Substitution(i, p, j, q):
                corners = [self._corner(k, before.relators[k], at) for k, at in ((i, p), (j, q))]
                slide(self.discs[i], corners[0], self.discs[j], corners[1])
            case Change(a, b):
                self._replace(abs(a), (a, -b) if a > 0 else (b, -a))
            case Definition(a, b):
                self._define(a, b)
            case Elimination(relator, generator):
                self._eliminate(relator, generator)

    def standardise(self) -> None:
        """Make the complex depend on the presentation alone, up to isomorphism. No move follows."""
        old = list(self.parent)[1:]
        for generator in range(1, len(self.generators) + 1):
            self._replace(generator, (generator,))
        for disc in self.discs:
            disc.standardise()
        loops = {v for edge in self.generators for v in edge}
        for vertex in reversed(old):
            if vertex in self.parent and vertex not in loops:
                self.surgeon.contract(vertex, self.parent[vertex])

    def read(self, disc: Disc) -> tuple[Letters, list[int]]:
        """Its relator, and the corner before each letter."""
        letter = {edge: k for k, edge in enumerate(self.generators, 1)}
        letter |= {edge[::-1]: -k for edge, k in letter.items()}
        found = {i: letter[edge] for i, edge in enumerate(disc.edges()) if edge in letter}
        return tuple(found.values()), list(found)

    def _corner(self, relator: int, word: Letters, place: int) -> int:
        ours, corners = self.read(self.discs[relator])
        turned = word[place:] + word[:place]
        return corners[next(k for k in range(len(ours)) if ours[k:] + ours[:k] == turned)]

    def _add(self, word: Letters) -> Disc:
        """A new generator z, on a loop of three edges, and the relator z^-1 `word`."""
        s, t = self.surgeon.new_vertex(), self.surgeon.new_vertex()
        for vertex in s, t:
            self.surgeon.expand((self.root,), vertex)
            self.parent[vertex] = self.root
        walk = [t, s, self.root]
        for k in word:
            u, v = self.generators[k - 1] if k > 0 else self.generators[-k - 1][::-1]
            for vertex in self._to_root(u)[-2::-1] + self._to_root(v):
                if vertex == walk[-2]:
                    walk.pop()
                else:
                    walk.append(vertex)
        self.generators.append((s, t))
        self.discs.append(Disc(self.surgeon, walk))
        self.discs[-1].grow()
        return self.discs[-1]

    def _replace(self, generator: int, word: Letters) -> None:
        """The word, which has the generator once, becomes the generator of that number."""
        self._add(word)
        self._eliminate(len(self.discs) - 1, generator)

    def _define(self, a: int, b: int) -> None:
        new = self._add((a, b))
        _, (_, at_a, at_b) = self.read(new)
        for disc in self.discs[:-1]:
            while True:
                word, corners = self.read(disc)
                pairs = zip(word, word[1:] + word[:1], strict=True)
                paired = [len(word) > 1 and pair in ((a, b), (-b, -a)) for pair in pairs]
                if not any(paired):
                    break
                # A run of a = b is paired off from its start.
                p = next((p for p in range(len(word)) if paired[p] and not paired[p - 1]), 0)
                slide(disc, corners[p], new, at_a if word[p] == a else at_b)

    def _eliminate(self, relator: int, generator: int) -> None:
        disc, edge = self.discs[relator], self.generators[generator - 1]
        self.discs[relator], self.generators[generator - 1] = self.discs[-1], self.generators[-1]
        del self.discs[-1], self.generators[-1]
        self._remove(disc, edge, self.discs)

    def _remove(self, disc: Disc, edge: Face, others: list[Disc]) -> None:
        """The disc passes the edge once. Slide the others off that edge, and collapse both."""
        either = edge, edge[::-1]
        (j,) = (j for j, step in enumerate(disc.edges()) if step in either)
        for other in others:
            while places := [i for i, step in enumerate(other.edges()) if step in either]:
                slide(other, places[0], disc, j)
        disc.collapse(j)
        for vertex in edge:
            while vertex != self.root and self.surgeon.prune(vertex):
                vertex = self.parent.pop(vertex)

    def _to_root(self, vertex: int) -> list[int]:
        path = [vertex]
        while path[-1] != self.root:
            path.append(self.parent[path[-1]])
        return path
