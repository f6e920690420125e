cimport cython

from rsht.core.generator cimport Generator
from rsht.engine.moves cimport Deformation
from rsht.engine.selection cimport Selector
from rsht.search cimport tuning

@cython.final
cdef class Merger:
    cdef Deformation K
    cdef Generator random
    cdef Selector selector
    cdef int[::1] common
    cdef int used

    @cython.locals(point=int, other=int, fewest=int)
    cpdef int merge(self) except -1 nogil
    cdef int neighbour(self, int point) noexcept nogil
    @cython.locals(at=int, obstacles=int)
    cdef int list_common(self, int point, int other) except -1 nogil
    @cython.locals(at=int, filled=int)
    cdef int fill_obstacles(self, int apex) except -1 nogil
    @cython.locals(others=int)
    cdef int fill(self, int face, int twin, int apex) except -1 nogil
    @cython.locals(at=int, moved=int)
    cdef int move_obstacles(self) except -1 nogil
    cdef int grow(self) except -1 with gil
