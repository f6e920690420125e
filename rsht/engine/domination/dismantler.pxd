cimport cython

from rsht.engine.domination.graph cimport Graph, bit, word

cdef enum:
    CONES = 0
    VERTICES = 1
    EDGES = 2
    HUB = 8192

cdef word PAIRS, NIBBLES, BYTES

@cython.final
cdef class Dismantler:
    cdef Graph graph
    cdef int[::1] stale, queue, queued, log
    cdef word[::1] pending, spared, outside, common, candidates
    cdef Py_ssize_t stage, head, tail, limit, work, used

    @cython.locals(i=Py_ssize_t)
    cpdef bint admit(self, const int[::1] order, Py_ssize_t limit) except -1
    cdef void _wake(self, int v) noexcept nogil
    @cython.locals(u=int)
    cpdef bint run(self, Py_ssize_t work) except -1
    @cython.locals(e=Py_ssize_t)
    cdef void _visit(self, int u) noexcept nogil
    cdef void _record(self, Py_ssize_t apex, int u, int v) noexcept nogil
    @cython.locals(
        hub=bint, outside=word, e=Py_ssize_t, i=Py_ssize_t, j=Py_ssize_t, centre=Py_ssize_t,
        last=Py_ssize_t, row=Py_ssize_t,
    )
    cdef Py_ssize_t _dismantle(self, int u) noexcept nogil
    @cython.locals(
        rest=word, i=Py_ssize_t, j=Py_ssize_t, k=Py_ssize_t, centre=Py_ssize_t, most=Py_ssize_t,
        count=Py_ssize_t, row=Py_ssize_t,
    )
    cdef Py_ssize_t _centre(self) noexcept nogil
    @cython.locals(freed=word, rest=word, j=Py_ssize_t, k=Py_ssize_t, row=Py_ssize_t)
    cdef bint _widen(self, Py_ssize_t centre) noexcept nogil
    @cython.locals(found=word, j=Py_ssize_t, k=Py_ssize_t)
    cdef Py_ssize_t _next(self, Py_ssize_t last) noexcept nogil
    @cython.locals(j=Py_ssize_t, k=Py_ssize_t, width=Py_ssize_t, row=Py_ssize_t, missed=Py_ssize_t)
    cdef Py_ssize_t _apex(self, Py_ssize_t i, Py_ssize_t guess) noexcept nogil

cdef Py_ssize_t _count(word x) noexcept nogil
cdef Py_ssize_t _lowest(word x) noexcept nogil
