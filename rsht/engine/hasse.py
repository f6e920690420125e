"""A Hasse diagram kept up to date as faces come and go, at a cost local to each face.

records.py describes how it is stored, and has the accessors.
"""

import cython

from rsht.core.arrays import grown, integers
from rsht.core.errors import InputError
from rsht.engine.records import Records

if not cython.compiled:
    from rsht.engine.records import (
        ASLEEP,
        COUNT,
        EMPTY,
        FACES,
        FIRST_ROOM,
        FREE,
        HASH,
        HEAD,
        INCIDENCES,
        NEXT,
        OWNER,
        PLACE,
        QUEUED,
        RIDGE,
        ROOM,
        SIZE,
        SLOT,
        SPARE,
        START,
        VERTEX,
        WATCHERS,
        WIDTH,
    )


def key(vertex: int) -> int:
    """A face's hash is the XOR of its vertices' keys (Zobrist), so a neighbour's costs one XOR."""
    x = (vertex + 1) * 1540483477
    x = ((x ^ (x >> 17)) & 0x7FFFFFFF) * 1274126177
    return (x >> 24) & 0x7FFFFFFF


class Hasse(Records):
    def __init__(self) -> None:
        self.cell = integers(4096)
        self.bucket = integers(256)
        self.watcher = integers(192)
        self.capacity = 4096
        self.work = 0  # grows with the time spent, the same on every machine
        self.first_new = 0  # added vertices are numbered from here, so that none takes a label
        self.vertex_bound = 0  # above every vertex that there has been
        self.clear(0)

    def clear(self, expected: int) -> int:
        """Leave only the empty face, whose cofaces are the vertices, and expect so many more."""
        self.last_bucket = 63
        while self.last_bucket < 2 * expected:
            self.last_bucket = 2 * self.last_bucket + 1
        self.reserve_buckets(self.last_bucket + 1)
        for i in range(self.last_bucket + 1):
            self.bucket[i] = 0
        for i in range(EMPTY):
            self.cell[i] = 0
        self.used = EMPTY
        self.face_count = 0
        self.top = 0  # the size of the largest face
        self.next_new = self.first_new
        self.watchers_used = 3
        self.sleeps = 0
        self.new_record(0)
        self.cell[EMPTY + HASH] = 0
        self.cell[EMPTY + QUEUED] = 1  # never to be collapsed
        return 0

    def number_bound(self) -> int:
        """Above the `number` of every face."""
        return self.number(self.used)

    def find(self, face: int, vertex: int) -> int:
        """The face `face + vertex`, or 0."""
        wanted = self.cell[face + HASH] ^ key(vertex)
        other = self.bucket[wanted & self.last_bucket]
        while other:
            if self.cell[other + HASH] == wanted:
                at = other + INCIDENCES
                for _ in range(self.size(other)):
                    if self.cell[at + RIDGE] == face and self.cell[at + VERTEX] == vertex:
                        return other
                    at += WIDTH
            other = self.cell[other + NEXT]
        return 0

    def subface(self, face: int, kept: int) -> int:
        """The face spanned by the vertices whose positions are the bits of `kept`."""
        for i in range(self.size(face) - 1, -1, -1):
            if not kept >> i & 1:
                face = self.ridge(face, i)
        return face

    def position(self, face: int, vertex: int) -> int:
        """The index of the vertex in the face, or -1."""
        for i in range(self.size(face)):
            if self.vertex(face, i) == vertex:
                return i
        return -1

    def new_vertex(self) -> int:
        while self.find(EMPTY, self.next_new):
            self.next_new += 1
        return self.next_new

    def join(self, base: int, vertex: int) -> int:
        """The face `base + vertex`, added with its faces if need be. `base` lacks the vertex."""
        face = self.find(base, vertex)
        if face:
            return face
        size = self.size(base) + 1
        face = self.new_record(size)
        own = 0
        for i in range(size - 1):
            other = self.vertex(base, i)
            ridge = self.join(self.ridge(base, i), vertex)
            own += other < vertex
            self.attach(face, i + (other > vertex), other, ridge)
        self.attach(face, own, vertex, base)
        self.cell[face + HASH] = self.cell[base + HASH] ^ key(vertex)
        self.file(face)
        place = self.push(FACES + HEAD * size, face)
        self.cell[face + PLACE] = place
        self.face_count += 1
        self.work += size
        if size > self.top:
            self.top = size
        if vertex >= self.vertex_bound:
            self.vertex_bound = vertex + 1
        if 2 * self.face_count > self.last_bucket:
            self.grow_table()
        return face

    def remove(self, face: int) -> int:
        """Take out a face that has no coface."""
        size = self.size(face)
        at = face + INCIDENCES
        for _ in range(size):
            ridge = self.cell[at + RIDGE]
            self.cell[ridge + COUNT] -= 1
            last = self.cell[self.cell[ridge + START] + self.cell[ridge + COUNT]]
            self.cell[self.cell[ridge + START] + self.cell[at + SLOT]] = last
            self.cell[last + SLOT] = self.cell[at + SLOT]
            self.changed(ridge)
            at += WIDTH
        if self.cell[face + WATCHERS]:
            self.wake_watchers(face)

        bucket = self.cell[face + HASH] & self.last_bucket
        before = self.bucket[bucket]
        if before == face:
            self.bucket[bucket] = self.cell[face + NEXT]
        else:
            while self.cell[before + NEXT] != face:
                before = self.cell[before + NEXT]
            self.cell[before + NEXT] = self.cell[face + NEXT]

        self.wake(face)
        self.cell[FACES + HEAD * size + COUNT] -= 1
        self.move_to(face, self.count(size))
        self.cell[face + PLACE] = -1
        self.push(SPARE + HEAD * size, face)
        self.face_count -= 1
        self.work += size
        while self.top and not self.count(self.top):
            self.top -= 1
        if size == 1 and self.first_new <= self.vertex(face, 0) < self.next_new:
            self.next_new = self.vertex(face, 0)
        return 0

    def attach(self, face: int, i: int, vertex: int, ridge: int) -> int:
        at = face + INCIDENCES + WIDTH * i
        slot = self.push(ridge, at)
        self.cell[at + VERTEX] = vertex
        self.cell[at + RIDGE] = ridge
        self.cell[at + SLOT] = slot
        self.cell[at + OWNER] = face
        return self.changed(ridge)

    def changed(self, face: int) -> int:
        """The face has gained or lost a coface."""
        if self.degree(face) == 1 and not self.cell[face + QUEUED]:
            self.cell[face + QUEUED] = 1
            self.push(FREE + HEAD * self.size(face), face)
        if self.cell[face + WATCHERS]:
            self.wake_watchers(face)
        return 0

    def move_to(self, face: int, place: int) -> None:
        """Swap the face with the one at `place` among the faces of its size."""
        start = self.cell[FACES + HEAD * self.size(face) + START]
        other = self.cell[start + place]
        self.cell[start + self.cell[face + PLACE]] = other
        self.cell[other + PLACE] = self.cell[face + PLACE]
        self.cell[start + place] = face
        self.cell[face + PLACE] = place

    # Sleeping, after the watched literals of SAT solvers.

    def sleep(self, face: int) -> int:
        level = FACES + HEAD * self.size(face)
        self.move_to(face, self.cell[level + ASLEEP])
        self.cell[level + ASLEEP] += 1
        self.sleeps += 1
        return 0

    def watch(self, sleeper: int, watched: int) -> int:
        at = self.watchers_used
        if at == self.watcher.shape[0]:  # type: ignore[index]
            self.grow_watchers()
        self.watcher[at] = sleeper
        self.watcher[at + 1] = self.cell[watched + WATCHERS]
        self.watcher[at + 2] = watched
        self.cell[watched + WATCHERS] = at
        self.watchers_used += 3
        return 0

    def wake(self, face: int) -> None:
        level = FACES + HEAD * self.size(face)
        if 0 <= self.cell[face + PLACE] < self.cell[level + ASLEEP]:
            self.cell[level + ASLEEP] -= 1
            self.move_to(face, self.cell[level + ASLEEP])

    def wake_watchers(self, watched: int) -> None:
        at = self.cell[watched + WATCHERS]
        self.cell[watched + WATCHERS] = 0
        while at:
            self.wake(self.watcher[at])
            at = self.watcher[at + 1]

    def wake_all(self) -> None:
        """Also frees the spent watchers."""
        for at in range(3, self.watchers_used, 3):
            self.wake_watchers(self.watcher[at + 2])
        self.watchers_used = 3
        self.sleeps = 0

    # Storage.

    def push(self, head: int, value: int) -> int:
        """Append to the list whose COUNT, START and ROOM are at `head`. Returns the index."""
        count = self.cell[head + COUNT]
        if count == self.cell[head + ROOM]:
            self.grow_list(head)
        self.cell[self.cell[head + START] + count] = value
        self.cell[head + COUNT] = count + 1
        return count

    def file(self, face: int) -> None:
        bucket = self.cell[face + HASH] & self.last_bucket
        self.cell[face + NEXT] = self.bucket[bucket]
        self.bucket[bucket] = face

    def new_record(self, size: int) -> int:
        spare = SPARE + HEAD * size
        if self.cell[spare + COUNT]:
            # It keeps its list's room, and its place in the queue if it has one.
            self.cell[spare + COUNT] -= 1
            return self.cell[self.cell[spare + START] + self.cell[spare + COUNT]]
        face = self.allocate(INCIDENCES + WIDTH * size + FIRST_ROOM)
        self.cell[face + COUNT] = 0
        self.cell[face + START] = face + INCIDENCES + WIDTH * size
        self.cell[face + ROOM] = FIRST_ROOM
        self.cell[face + SIZE] = size
        self.cell[face + QUEUED] = 0
        self.cell[face + WATCHERS] = 0
        return face

    def allocate(self, length: int) -> int:
        if length > self.capacity - self.used:
            self.grow_cells(length)
        self.used += length
        return self.used - length

    def grow_list(self, head: int) -> int:
        room = 2 * self.cell[head + ROOM] + 6
        start = self.allocate(room)
        for i in range(self.cell[head + COUNT]):
            self.cell[start + i] = self.cell[self.cell[head + START] + i]
        self.cell[head + START] = start
        self.cell[head + ROOM] = room
        return 0

    def grow_cells(self, more: int) -> int:
        self.capacity = min(2 * self.capacity + more, 0x7FFFFFFF)
        if more > self.capacity - self.used:
            raise InputError("the complex is too large: what does not collapse needs over 8 GB")
        self.cell = grown(self.cell, self.used, self.capacity)
        return 0

    def grow_table(self) -> int:
        self.last_bucket = 2 * self.last_bucket + 1
        self.reserve_buckets(self.last_bucket + 1)
        for i in range(self.last_bucket + 1):
            self.bucket[i] = 0
        for size in range(1, self.top + 1):
            for place in range(self.count(size)):
                self.file(self.face(size, place))
        return 0

    def reserve_buckets(self, count: int) -> int:
        if count > self.bucket.shape[0]:  # type: ignore[index]
            self.new_buckets(count)
        return 0

    def new_buckets(self, count: int) -> int:
        self.bucket = integers(count)
        return 0

    def grow_watchers(self) -> int:
        self.watcher = grown(self.watcher, self.watchers_used, 2 * self.watchers_used)
        return 0

    # Whole complexes.

    def copy(self, other: "Hasse") -> int:
        """Become the other, cell for cell. Nothing in it may be asleep."""
        if other.used > self.capacity:
            self.grow_cells(other.used)
        self.reserve_buckets(other.last_bucket + 1)
        for i in range(other.used):
            self.cell[i] = other.cell[i]
        for i in range(other.last_bucket + 1):
            self.bucket[i] = other.bucket[i]
        self.used, self.last_bucket = other.used, other.last_bucket
        self.face_count, self.top = other.face_count, other.top
        self.first_new = self.next_new = other.first_new
        self.vertex_bound = max(self.vertex_bound, other.vertex_bound)
        self.watchers_used, self.sleeps = 3, 0
        return 0

    def rebuild(self, other: "Hasse") -> int:
        """Become the other complex, without the room that its past has left."""
        self.first_new = other.first_new
        self.clear(other.face_count)
        for size in range(1, other.top + 1):
            for place in range(other.count(size)):
                theirs = other.face(size, place)
                if not other.degree(theirs):
                    ours = EMPTY
                    for i in range(size):
                        ours = self.join(ours, other.vertex(theirs, i))
        return 0

    def lookup(self, vertices: tuple[int, ...]) -> int:
        """The face with these vertices, or 0."""
        face = EMPTY
        for vertex in vertices:
            face = face and self.find(face, vertex)
        return face

    def vertices(self, face: int) -> tuple[int, ...]:
        return tuple([self.vertex(face, i) for i in range(self.size(face))])

    def faces(self, degree: int = -1) -> list[tuple[int, ...]]:
        """All faces, sorted, or those with `degree` cofaces: 0 for facets, 1 for free faces."""
        found = []
        for size in range(1, self.top + 1):
            for place in range(self.count(size)):
                face = self.face(size, place)
                if degree < 0 or degree == self.degree(face):
                    found.append(self.vertices(face))
        return sorted(found)
