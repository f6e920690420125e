"""A complex and how to search it."""

import os
from collections.abc import Sequence

from rsht.core.faces import Face, lattice
from rsht.core.lattice import Lattice
from rsht.search import tuning
from rsht.search.auto import Auto
from rsht.search.fewest import Fewest
from rsht.search.options import SearchOptions
from rsht.search.paper import Paper
from rsht.search.strategy import Strategy
from rsht.search.walk import Walk


class Problem:
    """A complex and how to search it. It travels without its lattice."""

    def __init__(self, facets: Sequence[Face], options: SearchOptions, stop_at_final: bool) -> None:
        self.facets, self.options, self.stop_at_final = facets, options, stop_at_final
        self.token = os.urandom(16)
        self._lattice: Lattice | None = None

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "_lattice": None}

    @property
    def lattice(self) -> Lattice:
        if self._lattice is None:
            self._lattice = lattice(self.facets, self.options.max_faces)
        return self._lattice

    def release(self) -> None:
        """Free the lattice, which is most of a large run's memory."""
        self._lattice = None

    def walk(self) -> Walk:
        options, faces = self.options, self.lattice
        fewest = options.minimize == "expansions"
        max_steps = options.max_steps
        strategy: Strategy
        if options.strategy == "auto":
            gives_up = max_steps is None
            hurried = gives_up and options.time_limit is None
            strategy = (Fewest if fewest else Auto)(faces, options.seed, gives_up, hurried)
        else:
            strategy = Paper(faces, options.seed, largest=options.strategy == "paper")
            if max_steps is None:
                max_steps = tuning.PAPER_STEPS + faces.face_count
        return Walk(faces, strategy, max_steps, fewest)
