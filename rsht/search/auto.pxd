cimport cython

from rsht.engine.hasse cimport COUNT, EMPTY, INCIDENCES, RIDGE, SIZE, VERTEX, WIDTH, Hasse
from rsht.core.lattice cimport Lattice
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
    FOCUS = 64
    DUALISE = 128
    CRUSH = 256
    ADD_VERTICES = 512
    DUAL_VERTICES = 13
    CRUSH_FACES = 4000
    CRUSHES = 6
    EPISODE = 20000
    PATIENCE = 6000000
    ALLOWANCE = 200000000
    PATH = 12000000

cdef class Auto(Walk):
    cdef Selector selector
    cdef Hasse anchor
    cdef Trimmer trimmer
    cdef object crusher
    cdef bint gives_up
    cdef int uses, crushes, victim, growth_odds, feeding_odds, subdivision_odds
    cdef wide allowance, longest, patience, anchor_length, contraction_work
    cdef wide episodes, episode_start, length, dual_work, crush_work, next_crush

    cdef int prepare(self) except -1 nogil
    cdef int next_episode(self) except -1 nogil
    @cython.locals(due=bint)
    cdef int move(self) except -1 nogil
    @cython.locals(hot=bint)
    cdef int anneal(self) except -1 nogil
    cdef int contract_edge(self, int edge) except -1 nogil
    cdef bint is_worth_dualising(self) noexcept nogil
    cdef int euler_characteristic(self) noexcept nogil
    cdef int dualise(self) except -1 with gil
    cdef int crush(self) except -1 with gil
    cdef int draw(self) except -1 nogil
    cdef int starved(self) noexcept nogil
    @cython.locals(grows=bint)
    cdef bint refuses(self, int facet, int vertex, int ball) noexcept nogil
    cdef int random_face(self, int size) noexcept nogil
    cdef int conclude(self) except -1 nogil
