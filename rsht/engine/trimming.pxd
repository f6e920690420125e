cimport cython

from rsht.core.generator cimport mix
from rsht.engine.hasse cimport Hasse
from rsht.engine.log cimport ANTICOLLAPSE, FRAME, Log
from rsht.engine.records cimport EMPTY

ctypedef long long wide

cdef enum:
    WINDOW = 1 << 19

cdef int bits(int mask) noexcept nogil

@cython.final
cdef class Trimmer:
    cdef Hasse seen
    cdef Py_ssize_t step_room, face_room, length
    cdef wide[::1] start, state
    cdef int[::1] adds, users, kept, apex, face, coface, before_face, before_coface, visit, last

    @cython.locals(whole=bint)
    cpdef int trim(self, Log log) except -1 nogil
    @cython.locals(start=Py_ssize_t, expansions=int)
    cdef int trim_windows(self, Log log, Py_ssize_t window) except -1 nogil
    @cython.locals(face=int)
    cdef Py_ssize_t read(self, Log log, Py_ssize_t start, Py_ssize_t end) except -1 nogil
    cdef void cancel_inverses(self) noexcept nogil
    cdef bint cancels(self, int earlier) noexcept nogil
    cdef void use_boundary(self, int step, int change) noexcept nogil
    @cython.locals(change=wide, n=Py_ssize_t)
    cdef void erase_loops(self) noexcept nogil
    cdef Py_ssize_t slot_of(self, Py_ssize_t n, Py_ssize_t slots) noexcept nogil
    cdef int count_expansions(self) noexcept nogil
    cdef int lacks(self, int step, int last) noexcept nogil
    cdef inline int ridge(self, int step, int i) noexcept nogil
    cdef int reserve_steps(self, Py_ssize_t room) except -1 with gil
    cdef int reserve_faces(self) except -1 with gil
