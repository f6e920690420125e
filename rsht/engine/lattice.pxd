cimport cython

from rsht.core.generator cimport Generator
from rsht.engine.hasse cimport EMPTY, Hasse, key
from rsht.engine.log cimport COLLAPSE, FRAME, Log

cdef extern from "Python.h":
    int check_signals "PyErr_CheckSignals"() except -1

@cython.final
cdef class Lattice:
    cdef int[::1] vertex, ridge
    cdef long long[::1] count, first, row
    cdef readonly int top, vertex_bound
    cdef readonly long long face_count, incidences

@cython.locals(
    table=int[::1], last_slot=Py_ssize_t, found=Py_ssize_t, start=Py_ssize_t, known=Py_ssize_t,
    slot=Py_ssize_t, whole=int, i=int, j=int,
)
cdef Py_ssize_t _ridges(
    const int[::1] above, int size, const int[::1] keys, Py_ssize_t most, int[::1] level,
    int[::1] ridge,
) except -1

@cython.final
cdef class Collapser:
    cdef Lattice lattice
    cdef Hasse whole
    cdef int[::1] degree, coface, queue
    @cython.locals(base=int, n=Py_ssize_t)
    cdef int run(self, Generator random, Log log, Hasse core) except -1 nogil
    @cython.locals(n=Py_ssize_t, queued=int, i=int)
    cdef int collapse_level(self, int size, Generator random, Log log) except -1 nogil

@cython.locals(number=Py_ssize_t)
cpdef list first_stuck(Lattice lattice, seed, Py_ssize_t tries)
