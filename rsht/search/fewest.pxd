cimport cython

from rsht.engine.hasse cimport INCIDENCES, PLACE, RIDGE, SIZE, WIDTH
from rsht.search.auto cimport PATIENCE, Auto
from rsht.search.walk cimport wide

cdef class Fewest(Auto):
    cdef bint attempts_give_up
    cdef wide attempts, depth, limit
    cdef int touched, vertex
    cdef int[::1] ridges

    cdef int prepare(self) except -1 nogil
    cdef int move(self) except -1 nogil
    cdef int draw_near(self) except -1 nogil
    @cython.locals(shorter=bint, minimal=bint)
    cdef int look_back(self) except -1 nogil
    @cython.locals(tired=bint)
    cdef int start_attempt(self) except -1 nogil
    cdef int conclude(self) except -1 nogil
