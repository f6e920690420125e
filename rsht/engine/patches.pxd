cimport cython

from rsht.engine.hasse cimport Hasse
from rsht.engine.records cimport EMPTY

@cython.final
cdef class Patches:
    cdef const int[::1] lengths, flat
    cdef long long[::1] start, first
    cdef int[::1] is_taken, star, inside, near, rim, was_on_rim, kept_lengths, kept_flat
    cdef int facet_count, size, rim_used, rim_length, unseen, kept
    cdef readonly int untaken
    cdef Py_ssize_t kept_entries

    @cython.locals(at=Py_ssize_t)
    cdef void list_stars(self, int vertex_bound) noexcept nogil
    cdef bint is_inner(self, int vertex) noexcept nogil
    @cython.locals(at=Py_ssize_t, done=int)
    cpdef int take(self, Hasse K, int faces) except -1 nogil
    cdef int seed(self) noexcept nogil
    @cython.locals(at=Py_ssize_t, face=int)
    cdef int take_facet(self, Hasse K, int facet) except -1 nogil
    cpdef void put_back(self, Hasse K) noexcept nogil
