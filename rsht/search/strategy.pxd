from rsht.core.generator cimport Generator
from rsht.engine.log cimport Log
from rsht.engine.moves cimport Deformation
from rsht.search.endings cimport STALLED
from rsht.search.smallest cimport Smallest, wide

cdef class Strategy:
    cdef readonly Deformation K
    cdef Generator random
    cdef readonly Smallest smallest
    cdef Log path
    cdef readonly wide moves
    cdef wide expansions, cost
    cdef bint over
    cdef int ending

    cdef int begin(self, wide number) except -1 nogil
    cdef int move(self) except -1 nogil
    cdef int review(self) except -1 nogil
    cdef int conclude(self) except -1 nogil
