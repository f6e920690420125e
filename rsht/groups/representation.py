"""Looking for a non-trivial action of the fundamental group on a few points.

An action on n points is an n-sheeted cover. The search builds one edge by edge and backtracks, as
in Sims's low-index subgroups algorithm, with the triangles as relators.
"""

from collections.abc import Callable, Sequence
from itertools import combinations, count

from rsht.core.faces import Face
from rsht.groups.edge_paths import spanning_tree

LEAST_DEGREE = 5  # the group is perfect, and S4 is soluble


class _GivenUp(Exception):
    pass


def find_representation(
    facets: Sequence[Face], effort: int, gives_up: Callable[[], bool] = lambda: False
) -> dict[str, object] | None:
    """The claim `representation` for an acyclic complex, if `effort` deductions find one."""
    edges: list[Face] = sorted({edge for facet in facets for edge in combinations(facet, 2)})
    number = {edge: 2 * i for i, edge in enumerate(edges)}  # and that plus 1 leads back
    relators: list[list[tuple[int, int]]] = [[] for _ in range(2 * len(edges))]
    for a, b, c in sorted({triangle for facet in facets for triangle in combinations(facet, 3)}):
        ab, bc, ca = number[a, b], number[b, c], number[a, c] + 1
        for x, y, z in (ab, bc, ca), (bc, ca, ab), (ca, ab, bc):
            relators[x].append((y, z))
    tree = spanning_tree(edges)
    search = _Covers(relators, effort, gives_up)
    try:
        generators = search.generators([number[edge] for edge in tree])
        for degree in count(LEAST_DEGREE) if generators else ():
            if table := search.cover(degree, generators):
                permutations = [[*edge, table[number[edge]]] for edge in edges]
                return {"degree": len(table[0]), "tree": tree, "edges": permutations}
    except _GivenUp:
        pass
    return None


class _Covers:
    """`table[e][i]` is the sheet to which the directed edge e leads from sheet i, or -1."""

    def __init__(
        self, relators: list[list[tuple[int, int]]], effort: int, gives_up: Callable[[], bool]
    ) -> None:
        self.relators, self.effort, self.gives_up = relators, effort, gives_up
        self.tree: list[int] = []
        self.table: list[list[int]] = []
        self.trail: list[tuple[int, int, int]] = []

    def generators(self, tree: list[int]) -> list[int]:
        """Edges that determine the rest, found on one sheet. Each is the one that settles most."""
        self.tree = tree
        self.reset(1)
        chosen = []
        while open_edges := [e for e in range(0, len(self.table), 2) if self.table[e][0] < 0]:
            chosen.append(max(open_edges[:64], key=self.consequences))
            self.define(chosen[-1], 0, 0)
        return [directed for edge in chosen for directed in (edge, edge + 1)]

    def consequences(self, edge: int) -> int:
        mark = len(self.trail)
        self.define(edge, 0, 0)
        settled = len(self.trail) - mark
        self.undo(mark)
        return settled

    def cover(self, degree: int, generators: list[int]) -> list[list[int]] | None:
        """A connected cover with more than one sheet and at most `degree`."""
        self.reset(degree)
        choices = [(len(self.trail), 1, 0, 0)]  # trail's length, sheets, entry, the end to try next
        while choices:
            mark, sheets, entry, end = choices.pop()
            self.undo(mark)
            sheet, edge = entry // len(generators), generators[entry % len(generators)]
            if end < min(sheets, degree - 1):
                choices.append((mark, sheets, entry, end + 1))
            if not self.define(edge, sheet, end):
                continue
            sheets = max(sheets, end + 1)
            for later in range(entry + 1, sheets * len(generators)):
                if self.table[generators[later % len(generators)]][later // len(generators)] < 0:
                    choices.append((len(self.trail), sheets, later, 0))
                    break
            else:
                if sheets > 1:
                    return [row[:sheets] for row in self.table]
        return None

    def reset(self, degree: int) -> None:
        self.table = [[-1] * degree for _ in self.relators]
        self.trail = []
        for edge in self.tree:
            for sheet in range(degree):
                self.define(edge, sheet, sheet)

    def define(self, edge: int, start: int, end: int) -> bool:
        """Set an entry and all that the triangles force. Returns False on a contradiction."""
        table = self.table
        forced = [(edge, start, end)]
        for edge, start, end in forced:
            if table[edge][start] == end:
                continue
            if table[edge][start] >= 0 or table[edge ^ 1][end] >= 0:
                return False
            table[edge][start], table[edge ^ 1][end] = end, start
            self.trail.append((edge, start, end))
            self.effort -= 1
            if self.effort < 0 or (not self.effort % 4096 and self.gives_up()):
                raise _GivenUp
            for e, i, j in (edge, start, end), (edge ^ 1, end, start):
                for second, third in self.relators[e]:
                    if (k := table[second][j]) >= 0:
                        forced.append((third, k, i))
                    elif (k := table[third ^ 1][i]) >= 0:
                        forced.append((second, j, k))
        return True

    def undo(self, mark: int) -> None:
        while len(self.trail) > mark:
            edge, start, end = self.trail.pop()
            self.table[edge][start] = self.table[edge ^ 1][end] = -1
