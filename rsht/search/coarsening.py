"""Shrinking a large input once, for all rounds: collapses in local order, then contractions.

No choice is random, and no step is a detour, so nothing is trimmed.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from rsht.core.arrays import Steps
from rsht.core.lattice import Lattice
from rsht.engine.log import Log, chunks
from rsht.engine.patches import Patches
from rsht.engine.peeling import Peeler
from rsht.search import tuning
from rsht.search.sweep import Sweep


def is_large(lattice: Lattice) -> bool:
    vertices = lattice.f_vector()[0]
    return lattice.face_count >= tuning.LARGE_FACES and vertices >= tuning.LARGE_VERTICES


@dataclass(frozen=True)
class Past:
    """What the rounds must know of the input, and of the way from it."""

    faces: int
    vertex_bound: int
    moves: int
    expansions: int


class Coarsening:
    """`facets` is what is left after at most `max_moves` contractions, or once it is `stopped`."""

    def __init__(
        self, lattice: Lattice, max_moves: int, stopped: Callable[[], bool], ceiling: int = 1 << 30
    ) -> None:
        peeler = Peeler(lattice, tuning.BURST)
        peeler.proceed(Log())
        self.facets = peeler.facets()
        # The collapses are quick to make again, so they are not held.
        self._lattice = lattice if peeler.collapses else None
        del peeler
        self._contractions: list[Steps] = []
        sweep, faces = Sweep(), tuning.PATCH
        sweep.K.ceiling = ceiling
        while sweep.moves < max_moves and not stopped():
            patches = Patches(self.facets, lattice.vertex_bound)
            before, count = len(self.facets), 0
            while patches.untaken and sweep.moves < max_moves and not stopped():
                patches.take(sweep.K, faces)
                count += 1
                whole = count == 1 and not patches.untaken
                sweep.contract(patches, max_moves, tuning.COARSE_FACES if whole else 0)
                patches.put_back(sweep.K)
                if sweep.has_a_chunk():
                    self._contractions.extend(chunks(sweep.K.log.drain().copy()))
            self.facets = patches.facets()
            if tuning.SWEEP_SHARE * (before - len(self.facets)) < before:
                if count <= 1:
                    break
                faces = min(tuning.PATCH_GROWTH * faces, 2**31 - 1)
        if sweep.K.log.length:
            self._contractions.append(sweep.K.log.drain().copy())
        self.past = Past(lattice.face_count, lattice.vertex_bound, sweep.moves, sweep.expansions)

    def steps(self) -> Iterator[Steps]:
        """From the input to `facets`, in chunks, each of which the next may overwrite."""
        if self._lattice is not None:
            peeler, log = Peeler(self._lattice, tuning.BURST), Log()
            log.recording = more = True
            while more:
                more = peeler.proceed(log)
                if log.length:
                    yield log.drain()
        yield from self._contractions
