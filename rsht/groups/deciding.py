"""Whether a perfect fundamental group is trivial. No algorithm always tells, so the search for a
proof that it is takes turns with the search for an action, and each turn is twice as long."""

import time
from collections.abc import Callable, Collection
from contextlib import suppress
from itertools import count
from typing import NamedTuple

from certify import LimitExceeded, Limits
from certify.decode import Representation
from certify.derivation import Derivation, check_derivation
from certify.fundamental_group import Skeleton
from certify.limits import Budget
from rsht.core.faces import Face
from rsht.groups.cosets import Enumeration
from rsht.groups.covers import Covers, free_factors, on_blocks
from rsht.groups.edge_group import EdgeGroup, drawn_tree
from rsht.groups.effort import Effort, Exhausted
from rsht.groups.notation import written

FIRST_TURN, LAST_TURN = 2**14, 2**21  # units of effort; with a clock there is no last turn
PER_TRIANGLE = 500  # for the first presentation; a 3-manifold takes about 130
MOST_IMAGES = 2_000_000  # the edges times the degree, in the action of a finite group
QUICK = 1_500_000  # for a presentation that is only shown
QUICK_TREES = 6


class Decision(NamedTuple):
    derivation: Derivation | None
    representation: Representation | None
    presentation: str
    """The shortest found, unchecked. It is empty where that is too long to show."""


def decide(
    facets: Collection[Face],
    seconds: float | None = None,
    gives_up: Callable[[], bool] = lambda: False,
) -> Decision:
    """For a connected complex with H_1 = 0. Without `seconds`, no clock has a say in the result."""
    if seconds is None:
        return _decide(facets, LAST_TURN, gives_up, covers=True)
    deadline = time.perf_counter() + seconds
    return _decide(facets, 2**62, lambda: time.perf_counter() > deadline or gives_up(), covers=True)


def find_derivation(
    facets: Collection[Face], effort: int, gives_up: Callable[[], bool] = lambda: False
) -> Derivation | None:
    """The half of `decide` that can show the group trivial, with turns of up to `effort` units."""
    return _decide(facets, effort, gives_up, covers=False).derivation


def short_presentation(facets: Collection[Face]) -> str | None:
    """Of the group of a connected complex, if one is found in a few tenths of a second."""
    effort, groups = Effort(QUICK), []
    with suppress(Exhausted, LimitExceeded):
        skeleton = Skeleton(facets, Budget("the presentation", QUICK // 2))
        for attempt in range(QUICK_TREES):
            groups.append(EdgeGroup(skeleton, drawn_tree(skeleton, attempt), effort))
            groups[-1].presentation.simplify(effort)
            if not groups[-1].presentation.relators:
                break
    return _text(min(groups, key=_size)) if groups else None


def _decide(
    facets: Collection[Face], last_turn: int, gives_up: Callable[[], bool], covers: bool
) -> Decision:
    search, turn = _Search(facets), min(FIRST_TURN, last_turn)
    with suppress(Exhausted):
        allowance = PER_TRIANGLE * len(search.skeleton.triangles) + last_turn
        search.draw(Effort(min(allowance, 2**62), gives_up))
    while search.group and turn <= last_turn and not gives_up():
        for step in search.cover, search.enumerate, search.redraw:
            if not (search.derivation or search.representation):
                with suppress(Exhausted):
                    if covers or step != search.cover:
                        step(Effort(turn, gives_up))
        if search.derivation or search.representation:
            break
        turn *= 2
    text = _text(search.group) if search.group else None
    return Decision(search.derivation, search.representation, text or "")


def _size(group: EdgeGroup) -> tuple[int, int]:
    return len(group.presentation.generators), group.presentation.length


def _text(group: EdgeGroup) -> str | None:
    return written(len(group.presentation.generators), group.presentation.numbered())


class _Search:
    """Both searches work on the shortest presentation so far, and start again when it changes."""

    def __init__(self, facets: Collection[Face]) -> None:
        self.facets = facets
        self.skeleton = Skeleton(facets, Budget("the presentation", None))
        self.attempts = count()
        self.derivation: Derivation | None = None
        self.representation: Representation | None = None
        self.group: EdgeGroup | None = None
        self.enumeration: Enumeration | None = None
        self.factors: list[Covers] | None = None
        self.cost = 0  # of the last presentation drawn

    def draw(self, effort: Effort) -> None:
        before = effort.left
        group = EdgeGroup(self.skeleton, drawn_tree(self.skeleton, next(self.attempts)), effort)
        with suppress(Exhausted):
            group.presentation.simplify(effort)
        self.cost = before - effort.left + 100
        if not self.group or _size(group) < _size(self.group):
            self.group, self.enumeration, self.factors = group, None, None
            self._conclude(group)

    def redraw(self, effort: Effort) -> None:
        """A large complex gets few trees, and a small one many."""
        for _ in range(min(effort.left // self.cost, 8)):
            if not self.derivation:
                self.draw(effort)

    def enumerate(self, effort: Effort) -> None:
        while (group := self.group) and (generators := group.presentation.generators):
            presentation = group.presentation
            if not self.enumeration:
                effort.spend(presentation.length)
                self.enumeration = Enumeration(generators, list(presentation.relators.values()))
            if not (found := self.enumeration.trivial_generator(effort)):
                action = on_blocks(self.enumeration.regular_action())
                if len(action[0]) * len(self.skeleton.edges) <= MOST_IMAGES:
                    self.representation = group.representation(action)
                return
            self.enumeration = self.factors = None
            presentation.add(found)
            with suppress(Exhausted):
                presentation.simplify(Effort(effort.left + self.cost, effort.gives_up))
            self._conclude(group)

    def cover(self, effort: Effort) -> None:
        if not (group := self.group):
            return
        if self.factors is None:
            effort.spend(group.presentation.length)
            presentation = group.presentation
            self.factors = free_factors(len(presentation.generators), presentation.numbered())
        calls = Effort(4 * effort.left, effort.gives_up)
        for factor in self.factors:
            with suppress(Exhausted):
                share = Effort(effort.left // (2 * len(self.factors)), effort.gives_up)
                if images := factor.search(share, calls):
                    self.representation = group.representation(images)
                    return

    def _conclude(self, group: EdgeGroup) -> None:
        if group.presentation.generators:
            return
        derivation = group.derivation()
        # Each array and each number in it takes at least a byte of the certificate.
        arrays = [*self.facets, *(factor for line in derivation.lines for factor in line)]
        with suppress(LimitExceeded):
            if derivation.lines:
                least_size = len(arrays) + sum(map(len, arrays))
                check_derivation(derivation, self.facets, str, Limits().work(least_size))
            self.derivation = derivation
