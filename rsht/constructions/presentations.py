"""The 2-complex of a group presentation."""

from collections.abc import Iterator
from itertools import combinations, count, pairwise
from reprlib import repr as brief

from rsht.constructions.arguments import check_size, integer
from rsht.constructions.words import Word, parse_presentation
from rsht.core.complex import Complex
from rsht.core.errors import InputError
from rsht.core.faces import Face

_BASE = 1


def presentation_complex(text: str) -> Complex:
    """A triangulation of the complex with a loop for each generator and a disc for each relator.

    Relators are attached as typed, with no cancellation. The base point is vertex 1, and the
    i-th generator, from 1, is the loop 1, 2i, 2i+1.

    >>> presentation_complex("<x | x^5>").homology
    ((1, ()), (0, (5,)))
    """
    generators, relators = parse_presentation(text)
    faces: list[Face] = [(_BASE,)]
    for generator in range(1, generators + 1):
        faces += pairwise(_loop([generator]))
    fresh = count(2 * generators + 2)
    for relator in relators:
        faces += _disc(_loop(relator), fresh) if relator else _bubble(fresh)
    return Complex(faces)


def akbulut_kirby(n: int) -> Complex:
    """The contractible presentation complex of AK(n) = <x,y | xyx = yxy, x^n = y^(n+1)>."""
    n = integer("n", n, 1)
    check_size("the presentation complex", 30 * n)
    return presentation_complex(f"<x,y | xyx = yxy, x^{n} = y^{n + 1}>")


def miller_schupp(n: int, word: str) -> Complex:
    """The presentation complex of <x,y | x^-1 y^n x = y^(n+1), x = w>, for a word w in x and y.

    The exponents of x in w must sum to 0. The group is then trivial, and the complex contractible.
    """
    n = integer("n", n, 1)
    check_size("the presentation complex", 30 * n)
    _, relators = parse_presentation(f"<x,y | {word}>")
    if len(relators) != 1 or relators[0].count(1) != relators[0].count(-1):
        raise InputError(f"{brief(word)} is not one word in which the exponents of x sum to 0")
    return presentation_complex(f"<x,y | X y^{n} x y^-{n + 1}, X ({word})>")


def _loop(word: Word) -> list[int]:
    walk = [_BASE]
    for letter in word:
        first = 2 * abs(letter)
        walk += (first, first + 1, _BASE) if letter > 0 else (first + 1, first, _BASE)
    return walk


def _disc(walk: list[int], fresh: Iterator[int]) -> Iterator[Face]:
    """A disc bounded by a closed walk.

    A ring of new vertices lines the walk. Each is joined to as long a stretch as has no vertex
    twice, which is what keeps the disc simplicial.
    """
    ring, stretch = [next(fresh)], {walk[0]}
    for v, w in pairwise(walk):
        if w in stretch:
            ring.append(next(fresh))
            stretch = {v}
            yield v, ring[-2], ring[-1]
        stretch.add(w)
        yield v, w, ring[-1]
    yield walk[0], ring[0], ring[-1]
    # A zigzag fills the ring, where a fan would make one vertex's star huge.
    zigzag = [ring[i // 2] if i % 2 == 0 else ring[-1 - i // 2] for i in range(len(ring))]
    yield from zip(zigzag, zigzag[1:], zigzag[2:], strict=False)


def _bubble(fresh: Iterator[int]) -> Iterator[Face]:
    """The disc of an empty relator closes up to a sphere."""
    return combinations((_BASE, next(fresh), next(fresh), next(fresh)), 3)
