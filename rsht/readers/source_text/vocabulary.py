"""Every function, method, keyword and key that is understood. docs/source-text.md lists them."""

import re


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


CONSTRUCTORS = _words(
    """SC SCFromFacets SimplicialComplex MaximalSimplicesToSimplicialComplex simplicialComplex
    simplicial_complex AbstractSimplicialComplex abstractSimplicialComplex Complex Filtration"""
)
"""Each makes a complex of a list of faces."""

FACET_KEYWORDS = _words("facets faces simplices maximal_faces FACETS INPUT_FACES")
IDLE_KEYWORDS = _words(
    "maximality_check sort_facets name_check is_mutable is_immutable immutable name dtype"
)
"""Keyword arguments that give the list of faces, and those that have no bearing on it."""

CONTAINERS = _words(
    """list tuple set frozenset sorted array asarray tensor matrix Matrix vector Simplex simplex
    Set List AsSet AsList SortedList Immutable ShallowCopy StructuralCopy toList toSequence collect
    copy deepcopy"""
)
"""Each gives the members of its one argument."""

COLLECTORS = _words("c list List set Set tuple Simplex simplex")
"""Each may also be given the members one by one, as in R's list(c(1, 2), c(2, 3))."""

ELEMENT_TYPES = re.compile(r"Any|U?Int\d*|String|Vector")
"""Julia writes these before a list."""

INTEGERS = re.compile(r"u?int\d*|Integer")
RANGES = _words("range srange xrange arange")
RECORDS = _words("rec dict")
COEFFICIENTS = re.compile(r"QQ|ZZ|RR|CC|GF|kk?")
MODULES = _words("np numpy torch rsht copy Oscar topaz sage all d dionysus tnx toponetx")
"""A function may be called through these."""

FACET_QUERIES = _words("facets maximal_faces maximal_cells SCFacets Facets FACETS INPUT_FACES")
"""Each gives the facets of its complex."""

QUERIES = _words(
    """homology cohomology betti betti_numbers dimension dim f_vector h_vector g_vector f_triangle
    h_triangle euler_characteristic fundamental_group chain_complex vertices faces cells n_faces
    n_cells face_iterator minimal_nonfaces stanley_reisner_ring is_pure is_connected is_acyclic
    is_pseudomanifold is_shellable is_cohen_macaulay is_flag_complex is_balanced is_mutable
    is_immutable set_immutable is_isomorphic automorphism_group category simplified order
    n_vertices nvertices n_facets vertexindices is_sphere is_ball is_manifold describe shape
    len length size Length Size Dimension Homology EulerCharacteristic FundamentalGroup
    SCHomology SCCohomology SCFVector SCHVector SCGVector SCDim SCEulerCharacteristic SCName
    SCVertices SCLabels SCFacetsEx SCFaces SCSkel SCNumFaces SCFaceLattice SCMinimalNonFaces
    SCFundamentalGroup SCAutomorphismGroup SCOrientation SCIsPure SCIsConnected SCIsManifold
    SCIsOrientable SCIsPseudoManifold SCIsStronglyConnected SCIsSphere SCIsShellable SCIsFlag
    SCIsSimplyConnected SCHasBoundary SCIsIsomorphic SCTopologicalType SCFpBettiNumbers
    fVector isPure isWellDefined HH prune ring ideal monomialIdeal chainComplex GF
    Dim F FVector Chi Vertices HOMOLOGY F_VECTOR DIM EULER_CHARACTERISTIC N_VERTICES"""
)
"""Each leaves its arguments as they are, and gives something that is not a complex."""

OPERATIONS = re.compile(
    r"boundary|dual|cone|suspension|link|star|skeleton|join|complement|transpose|drop|take|SC[A-Z]\w+"
)
"""Before a list, one of these is a function and not a title."""

GROUPS = _words("Group PermutationGroup")
"""Their arguments look like faces, and are permutations."""

PRINTERS = _words("print println pprint Print Display View ViewObj show display disp toString net")

SETUP = re.compile(
    r"""(?:from[ \t]+[\w.]+[ \t]+import[ \t]+(?:\*|\([\w\s,]*\)|\w+(?:[ \t]*,[ \t]*\w+)*)
    | (?:import|using)[ \t]+[\w.]+(?:[ \t]+as[ \t]+\w+)?(?:[ \t]*,[ \t]*[\w.]+)*
    | (?:LoadPackage|RequirePackage|needsPackage|loadPackage|(?:use[ \t]+)?application)
      [ \t]*+\(?[ \t]*+["'][\w.]+["'](?:,[\w =>]*)?\)?
    | restart | clear(?:[ \t]+all)? | clc | ```\w*
    | \d+-element[ ](?:Vector|Array)\{[\w{}, ]*\}:
    )(?=[ \t]*(?:[;\n\#]|--|\Z))""",
    re.VERBOSE,
)
"""Statements that load a library, Markdown's fences, and Julia's heading above a list."""

CONTROL = re.compile(
    r"""(?:if|elif|else|elseif|while|until|unless|repeat|try|except|catch|finally|def|do|od|fi|then
        |del|begin|break|continue|raise|switch|lambda|quit|QUIT|exit)\b(?![-'])
    | (?:for|foreach)\b(?=.{0,200}?(?:\b(?:in|from|to|do)\b|[=(:]))
    | (?:with|class|match|case)\b(?=.{0,200}:[ \t]*(?:\#.*)?$)
    | function\b(?=.{0,200}[(=]) | end\b(?=[ \t]*(?:;|$))""",
    re.VERBOSE | re.MULTILINE,
)
LAST_VALUES = re.compile(r"_+\d*|last\d?|ans|oo+|Out")
"""The names under which a prompt keeps its answers."""

FACET_KEYS = re.compile(r"(?i)(sc)?facets(ex)?|(maximal|input)_?(faces|simplices)|triangulation")
VERTEX_KEYS = re.compile(
    r"(?i)(\w*[_ -])?(isolated\w*|vertices|verts|vertex[_ -]?(set|list)|nodes|points|singletons)|V"
    r"|vertex[_ -]?(labels|names)"
)
COUNT_KEYS = re.compile(r"(?i)(n|num|number[_ ]?of)?[_ -]?(vertices|verts|nodes)")
NONFACE_KEYS = re.compile(
    r"(?i).*(non[_ -]?faces|ideal|missing|remov|delet|exclu|forbidden|minus|without).*"
)
DATA_KEYS = re.compile(
    r"""(?ix)coord.*|positions?|normals|colou?rs|labels|.*homology.*|torsion.*|betti.*
    |.*generators|.*automorphisms?.*|permutations|symmetries|relators|.*adjacen.*|.*incidence.*
    |neighbou?rs|distances?.*|weights|(difference_?)cycles|orbits?.*|[fgh][_ -]?vectors?
    |.+_matri(x|ces)"""
)
"""Under such a name, a list of lists describes a complex, and adds nothing to it."""

NO_COMPLEX_KEYS = re.compile(
    r"""(?ix)vertices|points|nodes|coord\w*|positions|\w*homology|torsion\w*|\w*generators|\w*ideal
    |(minimal[_ -]?)?(non|missing)[_ -]?faces|removed?(_\w+)?|adjacency(_?(matrix|lists?))?
    |incidence(_?matrix)?|difference_?cycles|distances|distance_?matrix|automorphisms"""
)
"""Even where a file has no other list, one of these is not taken for the faces."""

CELLS_KEYS = re.compile(r"(?i)edges|faces|simplices|cells|triangles|tetrahedra|hyperedges")
CELL_KEYS = re.compile(
    r"(?i)(\w*[_ -])?(facet|face|simplex|cell|edge|triangle|tetrahedron)|(extra|add|also|plus)\w*"
)
"""Under the first names stand cells, and under the second even a flat list is one."""
