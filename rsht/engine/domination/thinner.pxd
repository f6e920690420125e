cimport cython

from rsht.engine.domination.incidence cimport Incidence

@cython.final
cdef class Thinner:
    cdef Incidence K
    cdef int[::1] place
    cdef int wide

    @cython.locals(K=Incidence, link=Incidence, inner=Thinner, apex=int, a=int, w=int, fits=bint)
    cpdef bint thin(self, int v, long long most_facets, int depth, long long work) except -1
    @cython.locals(
        K=Incidence, order=int[::1], seen=int[::1], count=int, done=int, root=int, x=int, y=int,
        e=int,
    )
    cpdef list breadth_first(self)
    @cython.locals(K=Incidence, e=int)
    cdef bint _in_a_wide_facet(self, int v) except -1
    @cython.locals(
        K=Incidence, lengths=int[::1], flat=int[::1], names=int[::1], used=int, count=int, i=int,
        e=int, x=int, w=int,
    )
    cdef Incidence _link(self, int v)

@cython.locals(centre=int, w=int, force=int, graded=int)
cdef int _apex(Incidence link) except -2
@cython.locals(w=int)
cdef int _cone(Incidence link) noexcept
@cython.locals(grades=int, w=int, i=int, x=int, e=int)
cdef void _shield(Incidence link, int centre)
