"""Cutting the detours out of a log, without changing where it starts or ends."""

import cython

from rsht.core.arrays import integers, longs
from rsht.engine.hasse import Hasse
from rsht.engine.log import Log

if not cython.compiled:
    from rsht.core.generator import mix
    from rsht.engine.log import ANTICOLLAPSE, FRAME
    from rsht.engine.records import EMPTY

    WINDOW = 1 << 19


def bits(mask: int) -> int:
    count = 0
    while mask:
        mask &= mask - 1
        count += 1
    return count


class Trimmer:
    """Steps are numbered from 1. `kept` lists those that remain, in order."""

    def __init__(self) -> None:
        self.seen = Hasse()  # every face that the steps name, never removed
        self.step_room = self.face_room = self.length = 0
        self.reserve_steps(64)
        self.reserve_faces()

    def trim(self, log: Log) -> int:
        """Returns the number of expansions left.

        A long log is trimmed a window at a time, which stays in the cache and bounds the memory.
        """
        whole = log.length <= WINDOW
        expansions = self.trim_windows(log, WINDOW)
        if not whole and log.length <= 8 * WINDOW:
            expansions = self.trim_windows(log, 8 * WINDOW)
        return expansions

    def trim_windows(self, log: Log, window: int) -> int:
        total = log.length
        log.length = start = expansions = 0
        while start < total:
            start = self.read(log, start, min(total, start + window))
            before = 2 * self.length
            while self.length < before - before // 64:
                before = self.length
                self.cancel_inverses()
                self.erase_loops()
            for n in range(self.length):
                first = self.start[self.kept[n]]
                width = log.entry[first] + FRAME
                for i in range(width):
                    log.entry[log.length + i] = log.entry[first + i]
                log.length += width
            expansions += self.count_expansions()
        return expansions

    def read(self, log: Log, start: int, end: int) -> int:
        """Take in the steps that begin before `end`. Returns where the next one begins."""
        if (end - start) // FRAME >= self.step_room:
            self.reserve_steps((end - start) // FRAME + 1)
        self.seen.clear((end - start) >> 3)
        self.length = 0
        while start < end:
            face = EMPTY
            for i in range(log.entry[start]):
                face = self.seen.join(face, log.entry[start + 3 + i])
            step = self.length + 1
            self.start[step] = start
            self.adds[step] = log.entry[start + 1] == ANTICOLLAPSE
            self.apex[step] = log.entry[start + 2]
            self.face[step] = face
            self.coface[step] = self.seen.join(face, log.entry[start + 2])
            self.kept[self.length] = step
            self.length += 1
            start += log.entry[start] + FRAME
        if self.seen.number_bound() > self.face_room:
            self.reserve_faces()
        return start

    def cancel_inverses(self) -> None:
        """Drop a step together with an earlier inverse that nothing in between relies on."""
        self.users[0] = 0
        for n in range(self.seen.number_bound()):
            self.last[n] = 0
        for n in range(self.length):
            step = self.kept[n]
            face, coface = self.seen.number(self.face[step]), self.seen.number(self.coface[step])
            earlier = self.last[face]
            if earlier and earlier == self.last[coface] and self.cancels(earlier):
                self.users[step] = self.users[earlier] = -1
                self.last[face] = self.before_face[earlier]
                self.last[coface] = self.before_coface[earlier]
                self.use_boundary(earlier, -1)
            else:
                self.users[step] = 0
                self.before_face[step], self.before_coface[step] = earlier, self.last[coface]
                self.last[face] = self.last[coface] = step
                self.use_boundary(step, 1)
        length = 0
        for n in range(self.length):
            if self.users[self.kept[n]] >= 0:
                self.kept[length] = self.kept[n]
                length += 1
        self.length = length

    def cancels(self, earlier: int) -> bool:
        """Added faces must not have been built on; removed ones must have kept their boundary."""
        if self.adds[earlier]:
            return self.users[earlier] == 0
        latest = 0
        for i in range(self.seen.size(self.coface[earlier])):
            latest = max(latest, self.last[self.seen.number(self.ridge(earlier, i))])
        return latest == earlier

    def use_boundary(self, step: int, change: int) -> None:
        if self.adds[step]:
            for i in range(self.seen.size(self.coface[step])):
                if self.ridge(step, i) != self.face[step]:
                    self.users[self.last[self.seen.number(self.ridge(step, i))]] += change

    def erase_loops(self) -> None:
        """From each complex on the path, go on from the last time that it appears.

        Complexes are told apart by a 63-bit hash. A collision would be caught by the checker.
        """
        slots = 2 * self.length + 3
        for slot in range(slots):
            self.visit[slot] = -1
        self.state[0] = 0
        self.visit[0] = 0
        for n in range(self.length):
            change = (mix(self.face[self.kept[n]]) ^ mix(self.coface[self.kept[n]])) >> 1
            self.state[n + 1] = self.state[n] ^ change
            self.visit[self.slot_of(n + 1, slots)] = n + 1
        length = 0
        n = self.visit[0]
        while n < self.length:
            self.kept[length] = self.kept[n]
            length += 1
            n = self.visit[self.slot_of(n + 1, slots)]
        self.length = length

    def slot_of(self, n: int, slots: int) -> int:
        slot = self.state[n] % slots
        while self.visit[slot] >= 0 and self.state[self.visit[slot]] != self.state[n]:
            slot = (slot + 1) % slots
        return slot

    def count_expansions(self) -> int:
        """Group the anticollapses into pure elementary expansions, from the last, and count those.

        One expansion adds, with one apex, all the faces between a least one and a greatest one.
        """
        count = 0
        end = self.length - 1
        while end >= 0:
            last = self.kept[end]
            length = 1
            if self.adds[last]:
                count += 1
                missing = n = 0
                while n < end:
                    n += 1
                    lacks = self.lacks(self.kept[end - n], last)
                    if lacks < 0:
                        break
                    missing |= lacks
                    if n + 1 == 1 << bits(missing):
                        length = n + 1
            end -= length
        return count

    def lacks(self, step: int, last: int) -> int:
        """Which vertices of the last step's face this step's lacks; -1 if it is no part of it."""
        if not self.adds[step] or self.apex[step] != self.apex[last]:
            return -1
        size = self.seen.size(self.face[last])
        lacks = 0
        for i in range(size):
            vertex = self.seen.vertex(self.face[last], i)
            if self.seen.position(self.face[step], vertex) < 0:
                lacks |= 1 << i
        return lacks if size - bits(lacks) == self.seen.size(self.face[step]) else -1

    def ridge(self, step: int, i: int) -> int:
        return self.seen.ridge(self.coface[step], i)

    def reserve_steps(self, room: int) -> int:
        self.step_room = room
        self.start, self.state = longs(room + 1), longs(room + 1)
        self.adds, self.users, self.kept = integers(room + 1), integers(room + 1), integers(room)
        self.apex, self.face = integers(room + 1), integers(room + 1)
        self.coface = integers(room + 1)
        self.before_face, self.before_coface = integers(room + 1), integers(room + 1)
        self.visit = integers(2 * room + 3)
        return 0

    def reserve_faces(self) -> int:
        """`last` holds each face's latest step, by the face's number."""
        self.face_room = 2 * self.seen.number_bound()
        self.last = integers(self.face_room)
        return 0
