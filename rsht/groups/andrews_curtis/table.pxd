cimport cython

from rsht.core.generator cimport word
from rsht.groups.andrews_curtis.relators cimport LONGEST, MOST, ROW, Relators

cdef enum:
    BYTES = 40

@cython.final
cdef class Table:
    cdef readonly int size
    cdef int room, used, last_slot
    cdef unsigned char[::1] text
    cdef int[::1] start, number
    cdef word[::1] key

    cdef bint is_full(self) noexcept nogil
    cpdef int find(self, word fingerprint) noexcept nogil
    @cython.locals(slot=int)
    cdef inline int slot(self, word fingerprint) noexcept nogil
    @cython.locals(at=int, i=int, p=int)
    cdef int add(self, Relators new, word fingerprint) except -1 nogil
    @cython.locals(at=int, i=int, p=int)
    cpdef void fetch(self, int number, Relators into) noexcept nogil
    @cython.locals(keys=cython.ulonglong[::1], numbers=cython.int[::1], slots=int, old=int)
    cdef int grow(self) except -1 with gil
