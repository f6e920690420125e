cimport cython

from rsht.core.lattice cimport Lattice
from rsht.engine.log cimport CHUNK, Log
from rsht.engine.records cimport MAX_SIZE

@cython.final
cdef class Peeler:
    cdef Lattice lattice
    cdef int[::1] degree, coface, front, near
    cdef int burst, taken, queued
    cdef readonly int collapses

    @cython.locals(n=Py_ssize_t, i=int)
    cdef void count_cofaces(self) noexcept nogil
    @cython.locals(done=int, length=int)
    cpdef bint proceed(self, Log log) except -1 nogil
    @cython.locals(size=int, coface=Py_ssize_t)
    cdef int collapse(self, int free, int length, Log log) except -1 nogil
    cdef inline int remove(self, int size, Py_ssize_t n, int length) noexcept nogil
