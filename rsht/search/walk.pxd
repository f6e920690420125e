cimport cython

from rsht.core.generator cimport Generator
from rsht.engine.collapser cimport Collapser
from rsht.engine.log cimport Log
from rsht.engine.moves cimport Deformation

ctypedef long long wide

cdef class Walk:
    cdef Collapser collapser
    cdef Generator random
    cdef readonly Deformation K
    cdef Log opening, path
    cdef object leader
    cdef wide[::1] tally, best_counts
    cdef wide input_faces, max_steps, first, number, last, leading_size, leading_cost, expansions, cost
    cdef readonly wide moves, best_size
    cdef wide best_top, best_moves, best_work, best_length
    cdef bint fewest, stop_at_final, playing, collapsed, minimal, examined, over
    cdef readonly bint settled
    cdef public bint stops_when_minimal

    cpdef bint advance(self, wide work) except -1
    cpdef bint wander(self, wide size, wide work) except -1
    @cython.final
    cdef int play(self, wide size, wide until) except -1 nogil
    @cython.final
    cdef int begin(self, wide number) except -1 nogil
    @cython.final
    cdef inline bint goes_on(self) noexcept nogil
    @cython.final
    @cython.locals(size=wide)
    cdef wide size(self) noexcept nogil
    @cython.final
    cdef void keep(self) noexcept nogil
    @cython.locals(stalled=bint)
    cdef int look_back(self) except -1 nogil
    @cython.final
    cdef int examine(self) except -1 with gil
    @cython.final
    cdef int end_round(self) except -1 nogil
    @cython.final
    cdef bint is_final(self) noexcept nogil
    @cython.final
    @cython.locals(ahead=bint)
    cdef int compete(self) except -1 nogil
    @cython.final
    cdef int crown(self) except -1 with gil

    cdef int prepare(self) except -1 nogil
    cdef int move(self) except -1 nogil
    cdef int conclude(self) except -1 nogil
