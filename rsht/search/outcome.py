"""What a round comes to."""

from dataclasses import dataclass, field

from rsht.core.arrays import Steps
from rsht.search.endings import UNFINISHED


@dataclass(frozen=True, order=True)
class Outcome:
    """The smallest complex of a round. The lesser outcome is the better one."""

    vertices: int
    faces: int
    cost: int  # expansions or length, whichever the strategy keeps down
    round: int
    expansions: int = field(compare=False)
    f_vector: tuple[int, ...] = field(compare=False)
    path: Steps = field(compare=False, repr=False)  # after the first collapses, if it was recorded
    ending: int = field(default=UNFINISHED, compare=False)
