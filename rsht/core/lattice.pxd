cimport cython

from rsht.core.generator cimport mix

ctypedef long long wide

@cython.final
cdef class Lattice:
    cdef int[::1] vertex, ridge
    cdef long long[::1] count, first, row
    cdef readonly int top, vertex_bound
    cdef readonly long long face_count, incidences

@cython.locals(
    table=int[::1], stretch=wide[::1], slots=Py_ssize_t, found=Py_ssize_t, start=Py_ssize_t,
    known=Py_ssize_t, slot=wide, whole=int, i=int, j=int,
)
cdef Py_ssize_t _ridges(
    const int[::1] above, int size, const int[::1] keys, Py_ssize_t most, int[::1] level,
    int[::1] ridge,
) except -1

@cython.locals(start=Py_ssize_t, vertex=Py_ssize_t, share=wide)
cdef Py_ssize_t _stretches(const int[::1] above, int size, wide[::1] stretch) except -1

@cython.locals(keys=int[::1], vertex=int)
cdef int[::1] _keys(int count)
