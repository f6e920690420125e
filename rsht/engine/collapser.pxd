cimport cython

from rsht.core.generator cimport Generator
from rsht.core.lattice cimport Lattice
from rsht.engine.hasse cimport Hasse
from rsht.engine.log cimport CHUNK, Log
from rsht.engine.records cimport EMPTY

cdef extern from "Python.h":
    int check_signals "PyErr_CheckSignals"() except -1

@cython.final
cdef class Collapser:
    cdef Lattice lattice
    cdef Hasse whole
    cdef int[::1] degree, coface, queue
    cdef Log unrecorded
    cdef int size, queued
    cdef long long left
    cdef int run(self, Generator random, Hasse core) except -1 nogil
    @cython.locals(n=Py_ssize_t)
    cdef void begin(self) noexcept nogil
    cdef int proceed(self, Generator random, Log log) except -1 nogil
    @cython.locals(base=int, n=Py_ssize_t)
    cdef int leave(self, Hasse core) except -1 nogil
    @cython.locals(n=Py_ssize_t, queued=int, i=int)
    cdef void queue_level(self, int size) noexcept nogil
    @cython.locals(n=Py_ssize_t, queued=int, i=int)
    cdef int collapse_level(self, int size, Generator random, Log log) except -1 nogil

@cython.locals(number=Py_ssize_t)
cpdef list first_stuck(Lattice lattice, seed, Py_ssize_t tries)
