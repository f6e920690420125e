"""The record of elementary steps."""

from collections.abc import Iterator

import cython

from rsht.core.arrays import Integers, Steps, grown, integers, shorn
from rsht.core.lattice import Lattice

if not cython.compiled:
    COLLAPSE, ANTICOLLAPSE = 0, 1
    FRAME = 4
    CHUNK = 1 << 20  # the entries that are handed on at a time


class Log:
    """Steps as `size, kind, apex, v0, ..., vk, size`, so that they can be read both ways.

    FRAME counts the entries of a step that are not vertices of its face.
    """

    def __init__(self) -> None:
        self.entry = integers(256)
        self.length = 0
        self.recording = False

    def open_step(self, kind: int, apex: int, size: int) -> int:
        """Append a step, and return the index at which the caller writes its vertices."""
        start = self.length
        if start + size + FRAME > self.entry.shape[0]:  # type: ignore[index]
            self.reserve(start + size + FRAME)
        self.entry[start] = size
        self.entry[start + 1] = kind
        self.entry[start + 2] = apex
        self.entry[start + 3 + size] = size
        self.length = start + size + FRAME
        return start + 3

    def record_collapse(self, lattice: Lattice, size: int, free: int, coface: int) -> int:
        """Both faces go by their numbers within their sizes, and `size` is the free one's."""
        at = lattice.row[size + 1] + coface * (size + 1)
        i = 0
        while lattice.ridge[at + i] != free:
            i += 1
        entry = self.open_step(COLLAPSE, lattice.vertex[at + i], size)
        for j in range(size):
            self.entry[entry + j] = lattice.vertex[at + j + (j >= i)]
        return 0

    def reserve(self, more: int) -> int:
        self.entry = grown(self.entry, self.length, self.length + more + 64)
        return 0

    def copy(self, other: "Log", length: int) -> int:
        """Become the first `length` entries of the other log."""
        self.length = 0
        if length > self.entry.shape[0]:  # type: ignore[index]
            self.reserve(2 * length)
        for i in range(length):
            self.entry[i] = other.entry[i]
        self.length = length
        return 0

    def extend(self, steps: Integers) -> None:
        self.reserve(len(steps))
        self.length += len(steps)
        self.steps()[self.length - len(steps) :] = steps

    def steps(self) -> Steps:
        """A view, which later steps may overwrite."""
        return shorn(self.entry, self.length)

    def drain(self) -> Steps:
        """The same view, and the log starts again."""
        steps = self.steps()
        self.length = 0
        return steps


def chunks(steps: Steps) -> Iterator[Steps]:
    """Views of whole steps, with about CHUNK entries each."""
    while len(steps):
        end = _chunk_length(steps.data)
        yield steps[:end]
        steps = steps[end:]


def _chunk_length(entry: Integers) -> int:
    end = 0
    while end < min(CHUNK, len(entry)):
        end += entry[end] + FRAME
    return end
