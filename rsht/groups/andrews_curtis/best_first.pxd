cimport cython

from rsht.core.generator cimport word
from rsht.groups.andrews_curtis.neighbours cimport DEFINE, Neighbours
from rsht.groups.andrews_curtis.relators cimport ROW, Relators
from rsht.groups.andrews_curtis.table cimport Table

ctypedef long long wide

cdef enum:
    PARENT, MOVE, NEXT, COST, SERVED, NODE
    LETTER = 4
    KEYS = 16384

@cython.final
cdef class BestFirst:
    cdef Neighbours neighbours
    cdef Relators new
    cdef readonly Table table
    cdef public Table other
    cdef int[::1] node, first, last
    cdef int per_generator, per_syllable, per_shortest
    cdef readonly int key, best, met
    cdef readonly wide work
    cdef readonly bint over

    cpdef int cost(self, int number)
    @cython.locals(parent=int)
    cpdef tuple path(self, int number)
    @cython.locals(until=wide)
    cpdef advance(self, wide work)
    @cython.locals(number=int, at=int, served=int, due=int, later=int, n=int, move=int, rise=int)
    cdef int serve(self) except -1 nogil
    @cython.locals(fingerprint=word, at=int)
    cdef int keep(self, int parent, int move) except -1 nogil
    @cython.locals(letters=int, syllables=int, shortest=int, i=int, n=int, p=int, before=int)
    cdef int appraise(self) noexcept nogil
    cdef void enqueue(self, int number, int key) noexcept nogil
