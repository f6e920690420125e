cimport cython

from rsht.core.lattice cimport Lattice

cdef enum:
    COLLAPSE = 0
    ANTICOLLAPSE = 1
    FRAME = 4
    CHUNK = 1 << 20

@cython.final
cdef class Log:
    cdef int[::1] entry
    cdef public Py_ssize_t length
    cdef public bint recording
    cdef Py_ssize_t open_step(self, int kind, int apex, int size) except -1 nogil
    @cython.locals(at=Py_ssize_t, entry=Py_ssize_t, i=int, j=int)
    cdef int record_collapse(
        self, Lattice lattice, int size, Py_ssize_t free, Py_ssize_t coface
    ) except -1 nogil
    cdef int reserve(self, Py_ssize_t more) except -1 with gil
    cdef int copy(self, Log other, Py_ssize_t length) except -1 nogil

@cython.locals(end=Py_ssize_t)
cdef Py_ssize_t _chunk_length(const int[::1] entry) except -1
