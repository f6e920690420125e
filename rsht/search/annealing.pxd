cimport cython

from rsht.core.generator cimport Generator
from rsht.engine.moves cimport Deformation
from rsht.engine.records cimport EMPTY
from rsht.engine.selection cimport Selector
from rsht.search cimport tuning
from rsht.search.ingredients cimport *
from rsht.search.merging cimport Merger

@cython.final
cdef class Annealer:
    cdef Deformation K
    cdef Generator random
    cdef Selector selector
    cdef int uses, victim, growth_odds, feeding_odds, subdivision_odds
    cdef long long contraction_work, merge_work
    cdef Merger merger
    cdef bint dense

    cdef void begin(self) noexcept nogil
    cdef void draw_odds(self) noexcept nogil
    @cython.locals(hot=bint, subdivides=bint)
    cdef int move(self, int fewest_vertices) except -1 nogil
    @cython.locals(can_focus=bint)
    cdef int draw_edge(self) noexcept nogil
    cdef int contract(self, int edge) except -1 nogil
    cdef int merge(self) except -1 nogil
    cdef int draw_facet(self) except -1 nogil
    cdef int starved(self) noexcept nogil
    @cython.locals(grows=bint)
    cdef bint refuses(self, int facet, int vertex, int ball) noexcept nogil
