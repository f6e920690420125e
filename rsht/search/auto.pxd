cimport cython

from rsht.engine.hasse cimport Hasse
from rsht.engine.trimming cimport Trimmer
from rsht.search cimport tuning
from rsht.search.annealing cimport Annealer
from rsht.search.side_searches cimport SideSearches
from rsht.search.smallest cimport wide
from rsht.search.strategy cimport Strategy

cdef class Auto(Strategy):
    cdef Annealer annealer
    cdef SideSearches side
    cdef Hasse anchor
    cdef Trimmer trimmer
    cdef bint gives_up
    cdef wide allowance, longest, patience, anchor_length, episodes, episode_start, length

    cdef int begin(self, wide number) except -1 nogil
    cdef int move(self) except -1 nogil
    @cython.final
    cdef wide episode_work(self) noexcept nogil
    @cython.final
    cdef wide tolerated_work(self) noexcept nogil
    @cython.final
    @cython.locals(faces=wide)
    cdef wide bulk(self) noexcept nogil
    @cython.final
    cdef int next_episode(self) except -1 nogil
    cdef int conclude(self) except -1 nogil
