cimport cython

from rsht.engine.records cimport *

cpdef int key(long long vertex) noexcept nogil

cdef class Hasse(Records):
    cdef int[::1] bucket, watcher
    cdef long long capacity, sleeps
    cdef int used, last_bucket, next_new, vertex_bound, watchers_used
    cdef readonly int face_count, top
    cdef public int first_new
    cdef public long long work

    @cython.final
    cdef int clear(self, Py_ssize_t expected) except -1 nogil
    @cython.final
    cdef int number_bound(self) noexcept nogil
    @cython.final
    cdef int find(self, int face, int vertex) noexcept nogil
    @cython.final
    cdef int subface(self, int face, int kept) noexcept nogil
    @cython.final
    cdef int position(self, int face, int vertex) noexcept nogil
    @cython.final
    cdef int new_vertex(self) noexcept nogil
    @cython.final
    @cython.locals(own=int)
    cdef int join(self, int base, int vertex) except -1 nogil
    @cython.final
    cdef int remove(self, int face) except -1 nogil
    @cython.final
    cdef inline int attach(self, int face, int i, int vertex, int ridge) except -1 nogil
    @cython.final
    cdef inline int changed(self, int face) except -1 nogil
    @cython.final
    cdef void move_to(self, int face, int place) noexcept nogil

    @cython.final
    cdef int sleep(self, int face) noexcept nogil
    @cython.final
    cdef int watch(self, int sleeper, int watched) except -1 nogil
    @cython.final
    cdef inline void wake(self, int face) noexcept nogil
    @cython.final
    cdef void wake_watchers(self, int watched) noexcept nogil
    @cython.final
    cdef void wake_all(self) noexcept nogil

    @cython.final
    cdef inline int push(self, int head, int value) except -1 nogil
    @cython.final
    cdef inline void file(self, int face) noexcept nogil
    @cython.final
    cdef inline int new_record(self, int size) except -1 nogil
    @cython.final
    cdef int allocate(self, int length) except -1 nogil
    @cython.final
    cdef int grow_list(self, int head) except -1 nogil
    @cython.final
    cdef int grow_cells(self, int more) except -1 with gil
    @cython.final
    cdef int grow_table(self) except -1 nogil
    @cython.final
    cdef int reserve_buckets(self, Py_ssize_t count) except -1 nogil
    @cython.final
    cdef int new_buckets(self, Py_ssize_t count) except -1 with gil
    @cython.final
    cdef int grow_watchers(self) except -1 with gil

    cdef int copy(self, Hasse other) except -1 nogil
    @cython.locals(ours=int)
    cdef int rebuild(self, Hasse other) except -1 nogil
    @cython.locals(face=int)
    cpdef int lookup(self, tuple vertices)
    cpdef tuple vertices(self, int face)
