cimport cython

from rsht.core.generator cimport Generator
from rsht.engine.moves cimport Deformation

cdef enum:
    CROWD = 32
    MISSES = 8
    FEW = 256

@cython.final
cdef class Selector:
    cdef Deformation K
    cdef Generator random
    cdef bint largest
    cdef readonly int vertex, ball
    cdef int vertex_room
    cdef int[::1] ball_at, neighbour, tied

    cdef int reserve(self, int vertex) except -1 with gil
    cpdef int draw(self, int size) except -1 nogil
    cdef int draw_at(self, int face) except -1 nogil
    cdef int random_coface(self, int face) noexcept nogil
    cdef int random_face(self, int size) noexcept nogil
    @cython.locals(crowd=int)
    cpdef int choose(self, int facet, bint sample) except -1 nogil
    @cython.locals(neighbours=int)
    cdef int gather(self, int facet, int crowded) except -1 nogil
    cdef int sample_crowd(self, int facet, int crowded, int ties) noexcept nogil
    cdef int put_to_sleep(self, int facet) except -1 nogil
