cimport cython

cdef enum:
    COLLAPSE = 0
    ANTICOLLAPSE = 1
    FRAME = 4

@cython.final
cdef class Log:
    cdef int[::1] entry
    cdef public Py_ssize_t length
    cdef public bint recording
    cdef Py_ssize_t open_step(self, int kind, int apex, int size) except -1 nogil
    cdef int reserve(self, Py_ssize_t more) except -1 with gil

@cython.locals(count=Py_ssize_t, at=Py_ssize_t, width=int, byte=int)
cpdef tuple pack(const int[::1] entry, Py_ssize_t start, unsigned char[::1] packed)

@cython.locals(start=Py_ssize_t)
cpdef void reverse(const int[::1] entry, int[::1] backwards)
