cimport cython

from rsht.engine.hasse cimport COUNT, EMPTY, INCIDENCES, RIDGE, SIZE, START, VERTEX, WIDTH, Hasse
from rsht.engine.selection cimport Selector
from rsht.engine.trimming cimport Trimmer
from rsht.search.walk cimport Walk, wide

cdef enum:
    CONTRACT = 1
    STARVE = 2
    DAMP = 4
    SUBDIVIDE = 8
    MELT = 16
    FLIP = 32
    THICKEN = 64
    FOCUS = 128
    GREEDY = 256
    EPISODE = 20000
    PATIENCE = 8000000
    ALLOWANCE = 200000000

cdef class Auto(Walk):
    cdef Selector selector
    cdef Hasse anchor
    cdef Trimmer trimmer
    cdef bint gives_up
    cdef int uses, victim, growth_odds, feeding_odds, subdivision_odds
    cdef wide allowance, patience, anchor_length, contraction_work, failed_contractions
    cdef wide episodes, episode_start, episode_length

    cdef int prepare(self) except -1 nogil
    cdef void begin_episode(self) noexcept nogil
    cdef int return_to_best(self) except -1 nogil
    cdef int move(self) except -1 nogil
    @cython.locals(greedy=bint)
    cdef int contract_edge(self) except -1 nogil
    cdef int starved(self) noexcept nogil
    @cython.locals(hot=bint)
    cdef int expand(self) except -1 nogil
    cdef int draw(self) except -1 nogil
    @cython.locals(grows=bint)
    cdef bint refuses(self, int facet, int vertex, int ball) noexcept nogil
    cdef int conclude(self) except -1 nogil
