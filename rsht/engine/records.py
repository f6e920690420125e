"""How the Hasse diagram is laid out, and the accessors through which the rest of rsht reads it.

Everything lives in one array, `cell`. A face is the index of its record, and 0 means no face. Only
this module and hasse.py know the layout.

setup.py turns this file into a Cython header, so that every compiled module inlines the accessors.
So it imports nothing, and its methods take and return integers.
"""

MAX_SIZE = 31  # the most vertices that a face can have

# The record of a face.
(
    COUNT,  # the length of the list of its cofaces' incidences; the face is free when this is 1
    START,  # where that list starts: in the record itself, until it outgrows FIRST_ROOM
    ROOM,  # how long the list may grow before it must move
    SIZE,  # its number of vertices
    HASH,  # the XOR of its vertices' keys
    NEXT,  # the next face in its bucket of the hash table
    PLACE,  # its index among the faces of its size; -1 once removed
    QUEUED,  # whether it waits in a queue of free faces
    WATCHERS,  # the first of the faces that sleep until it changes
    INCIDENCES,  # from here on, one incidence for each vertex, in increasing order of vertices
) = range(10)
FIRST_ROOM = 3
SPACING = INCIDENCES.bit_length() - 1  # records are at least 2 ** SPACING cells apart

# An incidence of a face with one of its ridges.
(
    VERTEX,  # the vertex that the ridge lacks
    RIDGE,  # the face without that vertex
    SLOT,  # the incidence's index in the ridge's list
    OWNER,  # the face itself
    WIDTH,  # the number of cells in an incidence
) = range(5)

# The head of a list has COUNT, START and ROOM, as a record has, and one more cell.
ASLEEP = ROOM + 1  # so many faces at the front admit no expansion until one that they watch changes
HEAD = ASLEEP + 1

# The array starts with three tables, each with the head of one list for each size.
TABLE = HEAD * (MAX_SIZE + 3)
FACES = HEAD  # the faces of the complex
FREE = FACES + TABLE  # the queue of faces that have been free, and may be so still
SPARE = FREE + TABLE  # records to use again
EMPTY = SPARE + TABLE  # the first record: the empty face, whose cofaces are the vertices


class Records:
    """A coface of a face has one vertex more than it, and a ridge has one vertex fewer."""

    cell: memoryview

    def size(self, face: int) -> int:
        """The number of its vertices."""
        return self.cell[face + SIZE]

    def vertex(self, face: int, i: int) -> int:
        """Its i-th vertex, in increasing order."""
        return self.cell[face + INCIDENCES + WIDTH * i + VERTEX]

    def ridge(self, face: int, i: int) -> int:
        """The face without its i-th vertex."""
        return self.cell[face + INCIDENCES + WIDTH * i + RIDGE]

    def degree(self, face: int) -> int:
        """The number of its cofaces: 0 for a facet, and 1 for a free face."""
        return self.cell[face + COUNT]

    def coface(self, face: int, n: int) -> int:
        """Its n-th coface. Their order changes with the complex."""
        return self.cell[self.cell[self.cell[face + START] + n] + OWNER]

    def apex(self, face: int, n: int) -> int:
        """The vertex that its n-th coface adds to it."""
        return self.cell[self.cell[self.cell[face + START] + n] + VERTEX]

    def is_removed(self, face: int) -> int:
        """Holds until the record is used for another face."""
        return self.cell[face + PLACE] < 0

    def number(self, face: int) -> int:
        """A number that no other face has, small enough to index an array."""
        return face >> SPACING

    def count(self, size: int) -> int:
        """The number of faces with so many vertices."""
        return self.cell[FACES + HEAD * size + COUNT]

    def face(self, size: int, place: int) -> int:
        """The face at that place among those of its size."""
        return self.cell[self.cell[FACES + HEAD * size + START] + place]

    def asleep(self, size: int) -> int:
        """The faces of this size at the first so many places are known to admit no expansion."""
        return self.cell[FACES + HEAD * size + ASLEEP]

    def queued(self, size: int) -> int:
        """The length of the queue that holds every free face of this size, and some others."""
        return self.cell[FREE + HEAD * size + COUNT]

    def dequeue(self, size: int, n: int) -> int:
        """Take the n-th face out of that queue. It cannot come back before it is released."""
        queue = FREE + HEAD * size
        start = self.cell[queue + START]
        face = self.cell[start + n]
        self.cell[queue + COUNT] -= 1
        self.cell[start + n] = self.cell[start + self.cell[queue + COUNT]]
        return face

    def release(self, face: int) -> None:
        """Let the face join the queue when it next becomes free."""
        self.cell[face + QUEUED] = 0
