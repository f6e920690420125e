"""Numbering faces of one size, many at a time: a hash table in numpy."""

import os
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.errors import LimitExceeded

BLOCK = 2**15
EMPTY = -1
MAX_COUNT = 2**30  # Numbers are 32-bit integers, here and in what is built from them.


class Numbering:
    """Gives equal faces one number and different faces different ones, counting up from 0.

    Faces are compared in full, so the hash decides only the speed. It is random, so that no file
    can be made to collide.
    """

    def __init__(self, size: int, vertex_type: np.dtype[Any]) -> None:
        self.size, self.vertex_type = size, vertex_type
        width = -(-size * vertex_type.itemsize // 8)
        self._multipliers = np.frombuffer(os.urandom(8 * width), np.uint64) | np.uint64(1)
        self._count = 0
        self._words = np.empty((0, width), np.uint64)
        self._slots = np.empty(0, np.int32)

    def __len__(self) -> int:
        return self._count

    def faces(self) -> NDArray[Any]:
        """Row n is the face with number n."""
        return self._words[: self._count].view(self.vertex_type)[:, : self.size].copy()

    def number(self, faces: NDArray[Any]) -> NDArray[np.int32]:
        numbers = np.empty(len(faces), np.int32)
        for start in range(0, len(faces), BLOCK):
            block = faces[start : start + BLOCK]
            words = np.zeros((len(block), len(self._multipliers)), np.uint64)
            words.view(self.vertex_type)[:, : self.size] = block
            if self._count + len(block) > len(self._words):
                self._grow(self._count + len(block))
            numbers[start : start + BLOCK] = self._find_or_add(words)
        return numbers

    def _grow(self, needed: int) -> None:
        if needed > MAX_COUNT:
            raise LimitExceeded("bulk replay holds at most 2^30 faces of one dimension")
        known, room = self._words[: self._count], 2 ** needed.bit_length()
        self._words = np.empty((room, known.shape[1]), np.uint64)
        self._words[: len(known)] = known
        self._slots = np.full(2 * room, EMPTY, np.int32)
        for start in range(0, len(known), BLOCK):
            slot = self._hash(known[start : start + BLOCK])
            number = np.arange(start, start + len(slot), dtype=np.int32)
            while len(slot):
                empty = self._slots[slot] == EMPTY
                self._slots[slot[empty]] = number[empty]
                lost = self._slots[slot] != number
                slot, number = (slot[lost] + 1) % len(self._slots), number[lost]

    def _hash(self, words: NDArray[np.uint64]) -> NDArray[np.int64]:
        mixed = np.zeros(len(words), np.uint64)
        for column, multiplier in zip(words.T, self._multipliers, strict=True):
            mixed = (mixed ^ column) * multiplier
            mixed ^= mixed >> np.uint64(32)
        mixed *= self._multipliers[0]
        return (mixed >> np.uint64(65 - len(self._slots).bit_length())).view(np.int64)

    def _find_or_add(self, words: NDArray[np.uint64]) -> NDArray[np.int32]:
        """Linear probing, one probe of every pending face at a time."""
        numbers = np.empty(len(words), np.int32)
        pending, slot = np.arange(len(words)), self._hash(words)
        while len(pending):
            found = self._slots.take(slot)
            # Of the faces that want one empty slot, the one whose mark stays gets it.
            empty = np.flatnonzero(found == EMPTY)
            wanted = slot[empty]
            self._slots[wanted] = empty
            new = empty[self._slots[wanted] == empty]
            self._slots[slot[new]] = np.arange(self._count, self._count + len(new))
            self._words[self._count : self._count + len(new)] = words.take(new, axis=0)
            self._count += len(new)
            found[empty] = self._slots[wanted]

            numbers[pending] = found
            differs = np.zeros(len(pending), bool)
            for stored, given in zip(self._words.take(found, axis=0).T, words.T, strict=True):
                differs |= stored != given
            again = np.flatnonzero(differs)
            pending, words = pending[again], words.take(again, axis=0)
            slot = (slot[again] + 1) % len(self._slots)
        return numbers
