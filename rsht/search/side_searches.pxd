cimport cython

from rsht.core.generator cimport Generator
from rsht.engine.moves cimport Deformation
from rsht.search cimport tuning
from rsht.search.ingredients cimport *
from rsht.search.smallest cimport Smallest, wide

@cython.final
cdef class SideSearches:
    cdef Deformation K
    cdef Smallest smallest
    cdef Generator random
    cdef object new_walk, crusher
    cdef int uses, crushes
    cdef wide dual_work, crush_work
    cdef bint hopeless

    cdef void begin(self) noexcept nogil
    cdef bint dual_is_due(self) noexcept nogil
    cdef int dualise(self) except -1 with gil
    cdef void plan_crushes(self, wide idle) noexcept nogil
    cdef int crush(self) except -1 with gil
    cdef int euler_characteristic(self) noexcept nogil
