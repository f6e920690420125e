cimport cython

from rsht.engine.moves cimport Deformation
from rsht.search cimport tuning

ctypedef long long wide

@cython.final
cdef class Smallest:
    cdef Deformation K
    cdef wide[::1] counts
    cdef int vertices, faces, top
    cdef public wide input_faces
    cdef wide moves, work, length
    cdef bint minimal, examined
    cdef public bint examines

    cdef int compare(self) noexcept nogil
    cdef int compare_with(self, int vertices, int faces) noexcept nogil
    cdef void keep(self, wide moves) noexcept nogil
    cdef int update(self, wide moves) except -1 nogil
    cdef int examine(self) except -1 with gil
