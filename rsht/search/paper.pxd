cimport cython

from rsht.engine.hasse cimport INCIDENCES, RIDGE, VERTEX, WIDTH
from rsht.engine.selection cimport Selector
from rsht.search.walk cimport Walk

cdef class Paper(Walk):
    cdef Selector selector
    cdef int move(self) except -1 nogil
    cdef int conclude(self) except -1 nogil
