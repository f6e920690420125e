cimport cython

from rsht.engine.collapser cimport Collapser
from rsht.engine.log cimport Log
from rsht.engine.moves cimport Deformation
from rsht.search.endings cimport MINIMAL, OUT_OF_MOVES, UNFINISHED
from rsht.search.smallest cimport Smallest, wide
from rsht.search.strategy cimport Strategy

@cython.final
cdef class Walk:
    cdef Collapser collapser
    cdef readonly Strategy strategy
    cdef readonly Deformation K
    cdef readonly Smallest smallest
    cdef object leader
    cdef public object prelude
    cdef public wide prelude_expansions
    cdef wide leading_round
    cdef wide[::1] reached_point, expansions
    cdef wide max_steps, first, number, last, leading_vertices, leading_faces, leading_cost
    cdef bint fewest, stop_at_final, playing, collapsed
    cdef readonly bint settled

    cpdef bint advance(self, wide work) except -1
    cpdef int start(self, wide number) except -1 nogil
    cdef void reset(self, wide number) noexcept nogil
    cdef int begin(self) except -1 nogil
    @cython.locals(vertices=int, faces=int)
    cpdef bint wander(self, wide work, goal=*) except -1
    cdef int play(self, wide until, int vertices, int faces) except -1 nogil
    cdef inline bint goes_on(self) noexcept nogil
    cdef int end_round(self) except -1 nogil
    @cython.locals(unbeatable=bint)
    cdef bint is_final(self) noexcept nogil
    cdef int compete(self) except -1 nogil
    cdef bint leads(self) noexcept nogil
    cdef int crown(self) except -1 with gil
    cdef int note_ending(self) except -1 with gil
    cdef wide total_expansions(self) noexcept nogil
