"""A presentation as people write it."""

from collections.abc import Sequence
from itertools import groupby
from string import ascii_lowercase

from rsht.groups.consequences import Letters, inverse

LONGEST_TEXT = 200
NAMES = ascii_lowercase.replace("e", "")  # e would read as the identity


def written(rank: int, relators: Sequence[Letters]) -> str | None:
    """None if the text would be too long to help a reader.

    >>> written(2, [(-2, -2, 1, 1, -2), (1, 2, 1, 2)])
    '<a,b | (a b)^2, b^3 a^-2>'
    """
    if rank > len(NAMES):
        return None
    words = ", ".join(_relator(word) for word in sorted(relators, key=len))
    text = f"<{','.join(NAMES[:rank])} | {words}>"
    return text if len(text) <= LONGEST_TEXT else None


def _relator(word: Letters) -> str:
    if 2 * sum(k < 0 for k in word) > len(word):
        word = inverse(word)
    starts = [i for i, k in enumerate(word) if k != word[i - 1]]
    if not starts:
        return _syllables(word)
    start = min(starts, key=lambda i: (word[i] < 0, abs(word[i])))
    word, n = word[start:] + word[:start], len(word)
    period = next(p for p in range(1, n + 1) if n % p == 0 and word[p:] == word[: n - p])
    return _syllables(word) if period == n else f"({_syllables(word[:period])})^{n // period}"


def _syllables(word: Letters) -> str:
    powers = [
        (NAMES[abs(k) - 1], len(list(run)) * (1 if k > 0 else -1)) for k, run in groupby(word)
    ]
    return " ".join(name if n == 1 else f"{name}^{n}" for name, n in powers)
