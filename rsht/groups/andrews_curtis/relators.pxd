cimport cython

from rsht.core.generator cimport word

cdef enum:
    MOST = 32
    LONGEST = 255
    ROW = 1024

cdef word MASK, BASE

cdef inline word mix(word x) noexcept nogil:
    x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9ULL
    x = (x ^ (x >> 27)) * 0x94D049BB133111EBULL
    return x ^ (x >> 31)

@cython.final
cdef class Relators:
    cdef int rank, count
    cdef int[::1] letter, length, met
    cdef word[::1] code, hash, role, name

    @cython.locals(i=int, p=int)
    cpdef load(self, presentation)
    cdef inline int at(self, int i, int p) noexcept nogil
    @cython.locals(other=int, place=int)
    cpdef int substitute(self, Relators old, int i, int p, int j, int q) noexcept nogil
    @cython.locals(i=int, p=int)
    cpdef int change(self, Relators old, int a, int b) noexcept nogil
    @cython.locals(i=int, p=int, end=int, new=int, paired=bint)
    cpdef int define(self, Relators old, int a, int b) noexcept nogil
    @cython.locals(i=int, p=int, gone=int, source=int)
    cpdef int eliminate(self, Relators old, int j, int q) noexcept nogil
    cdef inline bint has_pair(self, int i, int p, int a, int b) noexcept nogil
    @cython.locals(end=int)
    cdef inline void append(self, int i, int letter) noexcept nogil
    @cython.locals(p=int)
    cdef void append_value(self, int i, int letter, Relators old, int j, int q) noexcept nogil
    @cython.locals(first=int, last=int, cut=int, p=int)
    cdef int close(self, int i) noexcept nogil

    @cython.locals(total=word, least=word, tied=int, letter=int, earlier=int, i=int, p=int, backwards=int)
    cpdef word fingerprint(self) noexcept nogil
    @cython.locals(n=int, p=int, letter=int, last=int, gap=int)
    cdef inline void add_roles(self, int i, int backwards) noexcept nogil
    cdef inline int read(self, int i, int p, int backwards) noexcept nogil
    @cython.locals(rolling=word, power=word, least=word, p=int)
    cdef inline word hash_rotations(self, int n) noexcept nogil
