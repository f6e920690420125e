cimport cython

cdef enum:
    LANES = 8
    SAMPLE = 16

@cython.final
cdef class Incidence:
    cdef const int[::1] names
    cdef int[::1] start, length, degree, signature, room, shield, tested, behind, entry
    cdef long long[::1] first, last
    cdef readonly int vertices, facets
    cdef int nodes, used, centre, force
    cdef readonly long long weight, work
    cdef readonly list steps

    @cython.locals(e=Py_ssize_t, v=int, x=int)
    cdef void _list(self, const int[::1] lengths, const int[::1] flat) noexcept
    @cython.locals(e=int, v=int)
    cdef void _enter(self, int x, int size) noexcept
    @cython.locals(lane=int, degree=int)
    cdef void wake(self, int x) noexcept
    @cython.locals(v=int)
    cpdef void wake_vertices(self) noexcept
    @cython.locals(lane=int, x=int, y=int)
    cpdef bint settle(self, long long work) except -1
    @cython.locals(pivot=int, signature=int, seen=int, e=int, y=int, z=int)
    cdef int _cover(self, int x) noexcept
    @cython.locals(at=Py_ssize_t, end=Py_ssize_t, stride=Py_ssize_t, e=int, z=int, final=int)
    cdef bint _within(self, int x, int y) noexcept
    @cython.locals(end=int, signature=int, e=int, z=int)
    cdef void tidy(self, int x) noexcept
    @cython.locals(e=int, z=int)
    cdef void remove(self, int x) noexcept
    @cython.locals(e=int)
    cdef void detach(self, int v) noexcept
    @cython.locals(x=int, i=int, v=int, e=int, start=int)
    cdef void add(self, tuple facet)
    cdef int _allot(self, int length) except -1
    @cython.locals(flat=int[::1], used=int, x=int, e=int)
    cpdef rest(self)

cdef int _mark(unsigned int x) noexcept
@cython.locals(one=cython.longlong)
cdef long long _faces(int size) noexcept
