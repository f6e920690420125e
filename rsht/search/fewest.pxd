cimport cython

from rsht.engine.selection cimport Selector
from rsht.search cimport tuning
from rsht.search.auto cimport Auto
from rsht.search.smallest cimport wide

cdef class Fewest(Auto):
    cdef Selector selector
    cdef bint attempts_give_up
    cdef wide attempts, depth, limit
    cdef int touched, vertex
    cdef int[::1] ridges

    cdef int begin(self, wide number) except -1 nogil
    cdef int move(self) except -1 nogil
    cdef int draw_near(self) except -1 nogil
    @cython.locals(shorter=bint, minimal=bint)
    cdef int review(self) except -1 nogil
    @cython.locals(tired=bint)
    cdef int start_attempt(self) except -1 nogil
    cdef int conclude(self) except -1 nogil
