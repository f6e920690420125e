from rsht.engine.log cimport CHUNK
from rsht.engine.selection cimport Selector
from rsht.search.strategy cimport Strategy

cdef class Paper(Strategy):
    cdef Selector selector
    cdef int move(self) except -1 nogil
    cdef int expand(self, int facet, int vertex, int ball) except -1 nogil
    cdef int conclude(self) except -1 nogil
