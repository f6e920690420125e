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
    cdef object new_walk, crusher, turn
    cdef int uses, crushes
    cdef wide dual_work, crush_work, word_effort, turn_ended
    cdef bint hopeless, on_words

    @cython.locals(length=wide)
    cdef void begin(self, wide number) noexcept nogil
    cdef bint dual_is_due(self) noexcept nogil
    cdef int dualise(self) except -1 with gil
    cdef void plan_crushes(self, wide idle) noexcept nogil
    cdef int crush(self) except -1 with gil
    @cython.locals(due=bint)
    cdef int plan_words(self) except -1 nogil
    cdef int begin_turn(self) except -1 with gil
    cdef int search_words(self) except -1 with gil
    cdef int euler_characteristic(self) noexcept nogil
