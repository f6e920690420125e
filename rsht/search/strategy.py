"""What a strategy is: a rule for the next move of a round. A `Walk` plays its rounds."""

from collections.abc import Iterator

import cython

from rsht.core.arrays import Steps
from rsht.core.generator import Generator
from rsht.core.lattice import Lattice
from rsht.engine.log import Log, chunks
from rsht.engine.moves import Deformation
from rsht.search.outcome import Outcome
from rsht.search.smallest import Smallest

if not cython.compiled:
    from rsht.search.endings import STALLED


class Strategy:
    """A subclass defines `move` and `conclude`. It draws only from `random`, and `begin` resets all
    that it remembers, so that a round depends on the seed and its number alone."""

    def __init__(self, lattice: Lattice, seed: int) -> None:
        self.K = Deformation()
        self.random = Generator(seed)
        self.smallest = Smallest(self.K, lattice.face_count)
        self.path = Log()

    def begin(self, number: int) -> int:
        """Start the round of that number. K is the input after its first collapses."""
        self.moves = self.expansions = self.cost = 0
        self.smallest.keep(0)
        self.over = self.smallest.minimal
        self.ending = STALLED  # what `over` means, unless the complex is minimal
        return 0

    def move(self) -> int:
        """Try one move, collapse what it frees, and count it in `moves`; or set `over`."""
        raise NotImplementedError

    def review(self) -> int:
        """After each move: keep the smallest complex, and end the round if that is minimal."""
        if self.smallest.update(self.moves):
            self.over = self.smallest.minimal
        return 0

    def conclude(self) -> int:
        """Set `expansions`, `path` and `cost`, which breaks ties between rounds, for the smallest
        complex so far. The round may go on afterwards."""
        raise NotImplementedError

    def retrace(self, outcome: Outcome) -> Iterator[Steps]:
        """Take K from the round's first collapses to the outcome, giving the steps in chunks."""
        self.K.redo(outcome.path.data)
        return chunks(outcome.path)
