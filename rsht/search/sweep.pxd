cimport cython

from rsht.engine.log cimport ANTICOLLAPSE, CHUNK, FRAME
from rsht.engine.moves cimport Deformation
from rsht.engine.patches cimport Patches
from rsht.engine.records cimport EMPTY
from rsht.search cimport tuning

@cython.final
cdef class Sweep:
    cdef readonly Deformation K
    cdef Patches patches
    cdef int[::1] top, neighbour, waiting
    cdef int used, least, most
    cdef readonly long long moves, expansions

    @cython.locals(mean=int)
    cdef int run(self, long long max_moves, int floor) except -1 nogil
    cdef int enqueue(self, int point) except -1 nogil
    cdef int remove(self, int point) except -1 nogil
    cdef int grow(self) except -1 with gil
