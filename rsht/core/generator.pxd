cimport cython

ctypedef unsigned long long word

cdef word MASK, GOLDEN, FIRST_MIXER, SECOND_MIXER

cdef word mix(word x) noexcept nogil

@cython.final
cdef class Generator:
    cdef word seed, state
    cdef void start(self, word number) noexcept nogil
    cpdef int below(self, word bound) noexcept nogil
