cimport cython

ctypedef unsigned long long word

cdef inline word bit(Py_ssize_t i) noexcept nogil:
    return (<word>1) << (i & 63)

@cython.final
cdef class Graph:
    cdef int[::1] degree, length, entry, place, member, held
    cdef long long[::1] start
    cdef word[::1] bits, link
    cdef readonly Py_ssize_t vertices, edges
    cdef Py_ssize_t width, size, mask
    cdef bint dense

    @cython.locals(i=Py_ssize_t, e=Py_ssize_t)
    cdef void look_at(self, int u) noexcept nogil
    cdef Py_ssize_t row(self, Py_ssize_t i) noexcept nogil
    @cython.locals(j=Py_ssize_t, e=Py_ssize_t)
    cdef void _build(self, Py_ssize_t i, Py_ssize_t row) noexcept nogil
    @cython.locals(low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t)
    cdef Py_ssize_t _find(self, int u, int v) noexcept nogil
    @cython.locals(end=Py_ssize_t, e=Py_ssize_t, v=int)
    cdef void _tidy(self, int u) noexcept nogil
    cdef void remove_edge(self, int u, int v) noexcept nogil
    cdef void _forget(self, int u, int v) noexcept nogil
    @cython.locals(e=Py_ssize_t)
    cdef void remove_vertex(self, int u) noexcept nogil
    @cython.locals(
        order=int[::1], seen=int[::1], count=int, root=int, i=int, u=int, v=int, e=Py_ssize_t
    )
    cpdef breadth_first(self)
    @cython.locals(ends=int[::1], used=Py_ssize_t, e=Py_ssize_t, u=int)
    cpdef tuple rest(self)
    @cython.locals(e=Py_ssize_t, u=int)
    cdef void _list(self, const int[::1] edges) noexcept nogil
