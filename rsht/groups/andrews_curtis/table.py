"""The presentations that a search has seen, by number and by fingerprint."""

import cython
import numpy as np

from rsht.core.arrays import integers, words
from rsht.groups.andrews_curtis.relators import Relators

if not cython.compiled:
    from rsht.groups.andrews_curtis.moves import LONGEST, MOST
    from rsht.groups.andrews_curtis.relators import ROW

    BYTES = 40  # for the letters of a presentation, on average


class Table:
    """Holds `size` presentations, numbered from 1, in at most 80 bytes for each of `room`.

    `room` is a power of 2. The system gives the arrays their memory only as they fill.
    """

    def __init__(self, room: int) -> None:
        self.room, self.size, self.used = room, 0, 0
        self.text = np.zeros(BYTES * room + 2 + MOST * (LONGEST + 1), np.uint8).data
        self.start = integers(room + 1)
        self.last_slot = 1023
        self.key, self.number = words(1024), integers(1024)

    def is_full(self) -> bool:
        return self.size == self.room or self.used > BYTES * self.room

    def find(self, fingerprint: int) -> int:
        """The number of the presentation, or 0."""
        slot = self.slot(fingerprint)
        return self.number[slot] if self.key[slot] else 0

    def slot(self, fingerprint: int) -> int:
        slot = (fingerprint >> 1) & self.last_slot
        while self.key[slot] and self.key[slot] != fingerprint:
            slot = (slot + 1) & self.last_slot
        return slot

    def add(self, new: Relators, fingerprint: int) -> int:
        """It must be new, and the table not full."""
        if 2 * self.size > self.last_slot:
            self.grow()
        self.size += 1
        slot = self.slot(fingerprint)
        self.key[slot], self.number[slot] = fingerprint, self.size
        self.start[self.size] = at = self.used
        self.text[at], self.text[at + 1] = new.rank, new.count
        at += 2
        for i in range(new.count):
            self.text[at] = new.length[i]
            for p in range(new.length[i]):
                self.text[at + 1 + p] = new.letter[ROW * i + p]
            at += 1 + new.length[i]
        self.used = at
        return self.size

    def fetch(self, number: int, into: Relators) -> None:
        at = self.start[number]
        into.rank, into.count = self.text[at], self.text[at + 1]
        at += 2
        for i in range(into.count):
            into.length[i] = self.text[at]
            for p in range(into.length[i]):
                into.letter[ROW * i + p] = self.text[at + 1 + p]
            at += 1 + into.length[i]

    def grow(self) -> int:
        keys, numbers, slots = self.key, self.number, self.last_slot + 1
        self.key, self.number, self.last_slot = words(2 * slots), integers(2 * slots), 2 * slots - 1
        for old in range(slots):
            if keys[old]:
                slot = self.slot(keys[old])
                self.key[slot], self.number[slot] = keys[old], numbers[old]
        return 0
