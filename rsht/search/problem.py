"""A complex and how to search it."""

import os

from rsht.core.faces import Face, lattice
from rsht.core.lattice import Lattice
from rsht.search.auto import Auto
from rsht.search.fewest import Fewest
from rsht.search.options import SearchOptions
from rsht.search.paper import Paper
from rsht.search.walk import Walk


class Problem:
    """A complex and how to search it. It travels without its lattice."""

    def __init__(
        self, facets: tuple[Face, ...], options: SearchOptions, stop_at_final: bool
    ) -> None:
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
        if options.strategy == "auto":
            strategy = Fewest if fewest else Auto
            return strategy(faces, options.seed, options.max_steps, options.time_limit is None)
        steps = 100_000 + faces.face_count if options.max_steps is None else options.max_steps
        return Paper(faces, options.seed, steps, fewest, options.strategy == "paper")
