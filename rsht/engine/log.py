"""The record of elementary steps."""

from typing import Any

import cython
import numpy as np

from rsht.engine.arrays import Integers, grown, integers, shorn

if not cython.compiled:
    COLLAPSE, ANTICOLLAPSE = 0, 1
    FRAME = 4

Steps = np.ndarray[Any, np.dtype[np.int32]]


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

    def reserve(self, more: int) -> int:
        self.entry = grown(self.entry, self.length, self.length + more)
        return 0

    def steps(self, length: int) -> Steps:
        """A view of the first `length` entries."""
        return shorn(self.entry, length)


def pack(entry: Integers, start: int, packed: Integers) -> tuple[int, int, int]:
    """Write steps as MessagePack until `packed` is full.

    Returns the next start, the steps written and their bytes. The msgpack library would need a
    Python list for each of many million steps.
    """
    count = 0
    at = 0
    while start < len(entry) and at + 256 < len(packed):
        items = entry[start] + 2
        if items < 16:
            packed[at] = 0x90 + items
            at += 1
        else:
            packed[at], packed[at + 1], packed[at + 2] = 0xDC, 0, items
            at += 3
        for i in range(items):
            value = entry[start + 1 + i]
            width = 1 if value < 1 << 8 else 2 if value < 1 << 16 else 4
            if value >= 128:
                packed[at] = 0xCC + width // 2
                at += 1
            for byte in range(width):
                packed[at + byte] = (value >> 8 * (width - 1 - byte)) & 255
            at += width
        start += entry[start] + FRAME
        count += 1
    return start, count, at


def reverse(entry: Integers, backwards: Integers) -> None:
    """Write the steps that undo these."""
    start = 0
    while start < len(entry):
        end = start + entry[start] + FRAME
        mirror = len(entry) - end
        for i in range(end - start):
            backwards[mirror + i] = entry[start + i]
        backwards[mirror + 1] = 1 - entry[start + 1]
        start = end
