"""Looking for the optional claims that let the checker say more about a target."""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from threading import Event
from typing import Any

from certify import Limits
from certify.chains import ACYCLIC, TRIVIAL, Homology
from certify.homotopy_type import of_simply_connected
from certify.naming import Checked, knowledge
from certify.spheres import Spheres, without
from rsht.core.faces import Face
from rsht.core.progress import watcher
from rsht.groups.deciding import Decision, decide
from rsht.search.spheres import homology_facets


@dataclass
class Inquiry:
    """Only what changes the verdict or the type is sought, so most certificates stay version 1."""

    format_version: int
    time_limit: float | None
    """That of the search. The inquiry gets a twentieth on top, or else a fixed effort."""

    def claims(self, target: Sequence[Face], homology: Homology) -> dict[str, Any]:
        known = knowledge(set(target), homology, Checked(), Limits().work(0))
        if known.type or homology[0][0] > 1:
            return {}
        stop = watcher().stop
        # The Ctrl-C that ended the search does not end this too.
        self._interrupted = (Event() if stop.is_set() else stop).is_set
        self._deadline = None
        if self.time_limit is not None:
            self._deadline = time.perf_counter() + max(0.5, self.time_limit / 20)
        if homology == ACYCLIC:
            decision = self._decide(target)
            derivation = decision.derivation if self.format_version > 1 else None
            return {"representation": decision.representation, "derivation": derivation}
        if self.format_version == 1:
            return {}
        if homology[1] == TRIVIAL and of_simply_connected(homology):
            return {"derivation": self._decide(target).derivation}
        for facets in homology_facets(target, homology, self._gives_up):
            decision = self._decide(without(target, facets))
            if decision.derivation:
                return {"spheres": Spheres(tuple(facets), decision.derivation)}
            if all(len(facet) != 3 for facet in facets) or decision.representation is None:
                break  # another choice would leave the same group, or one as hard
        return {}

    def _decide(self, facets: Sequence[Face]) -> Decision:
        seconds = self._deadline and max(0.1, self._deadline - time.perf_counter())
        return decide(facets, seconds, self._interrupted)

    def _gives_up(self) -> bool:
        late = self._deadline is not None and time.perf_counter() > self._deadline
        return late or self._interrupted()
