"""A search on words that starts from complexes, and gives its paths as steps."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rsht.core.arrays import Steps
from rsht.core.faces import Face
from rsht.groups.andrews_curtis.best_first import BestFirst, Taste
from rsht.groups.andrews_curtis.reading import Reading, read_off
from rsht.search import tuning
from rsht.search.cells.cells import Cells

# Each turn draws one. A further generator must be dear, at 6 or 7 letters, or presentations that
# have it crowd out the rest. docs/andrews-curtis.md shows what it gains.
TASTES = (
    Taste(generator=28, most_generators=3),
    Taste(generator=24, most_generators=4),
    Taste(shortest=12),
    Taste(syllable=2),
)


class _Start(NamedTuple):
    steps: Steps
    facets: Sequence[Face]
    reading: Reading


class WordSearch:
    """`first_new` is the least number that a new vertex may take."""

    def __init__(self, taste: Taste, first_new: int) -> None:
        self.words = BestFirst(taste, tuning.WORD_ROOM)
        self.first_new = first_new
        self.starts: dict[int, _Start] = {}

    def add_start(self, steps: Steps, facets: Sequence[Face]) -> Reading | None:
        """Start also from the complex that these steps lead to, if it has a short presentation."""
        reading = read_off(facets) if len(facets) <= tuning.WORD_FACETS else None
        if reading and (number := self.words.add_start(reading.presentation)):
            self.starts[number] = _Start(steps.copy(), facets, reading)
        return reading

    def deform(self, number: int, standard: bool = False) -> tuple[Steps, list[Face]]:
        """All steps to the complex of the presentation with that number, and its facets."""
        first, path = self.words.path(number)
        start = self.starts[first]
        cells = Cells(start.facets, start.reading, self.first_new)
        for before, move in path:
            cells.follow(before, move)
        if standard:
            cells.standardise()
        return np.concatenate([start.steps, cells.K.log.steps()]), cells.K.faces(0)
