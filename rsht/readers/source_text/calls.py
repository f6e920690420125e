"""What the functions and methods of the vocabulary give."""

from reprlib import repr as brief

from rsht.readers.source_text import vocabulary as known
from rsht.readers.source_text.macaulay2 import Variables
from rsht.readers.source_text.values import Fault, Group, Monomial, Opaque, Value, shown

_SHORT_RANGE = 64


class Ranges:
    """Writes out the ranges of one text. The long ones share an allowance, to spare the memory."""

    def __init__(self) -> None:
        self._allowance = 2_000_000

    def integers(self, first: int, stop: int, step: int, start: int) -> list[Value]:
        most = _SHORT_RANGE + self._allowance
        values = range(first, stop, step)[: most + 1] if step else range(0)
        if not 0 < len(values) <= most:
            raise Fault(start, f"the range from {brief(first)} is empty or too long")
        self._allowance -= max(0, len(values) - _SHORT_RANGE)
        return list(values)


def query(name: str, subject: Value, start: int, arguments: Group | None = None) -> Value:
    """A method or a property of the subject."""
    bare = arguments is None or not (arguments.items or arguments.fields)
    if bare and isinstance(subject, Group) and name in ("tolist", "copy"):
        return subject
    if bare and name in known.FACET_QUERIES:
        if isinstance(subject, Monomial | Opaque):
            return Opaque(name)
        if isinstance(subject, Group) and not subject.fields:
            return subject
    if name in known.QUERIES or (name in known.FACET_QUERIES and bare):
        return Opaque(name, is_answer=True)
    raise _computation(name, start)


def call(name: str, arguments: Group, start: int, variables: Variables, ranges: Ranges) -> Value:
    items = arguments.items
    if name in known.RECORDS and not items:
        return arguments
    if name in known.PRINTERS:
        shows = [item for item in items if not isinstance(item, str)]
        return shows[0] if len(shows) == 1 else Opaque(name, is_answer=True)
    if name in known.QUERIES or (name in known.FACET_QUERIES and len(items) == 1):
        rest = Group(start, "(", items[1:], arguments.fields)
        return query(name, items[0] if items else 0, start, rest)
    kinds = set(map(type, items)) if name in known.COLLECTORS and not arguments.fields else set()
    is_vector = name == "c"  # R's c() would merge lists, and never wraps one.
    if kinds in ({int}, {str}) and len(items) > (not is_vector):
        return arguments
    if kinds == {Group} and len(items) > 1 and not is_vector:
        return arguments
    is_known = name in known.CONSTRUCTORS | known.CONTAINERS | known.RANGES
    if not is_known and not known.INTEGERS.fullmatch(name):
        raise _computation(name, start)
    for key, value in arguments.fields:
        if key in known.FACET_KEYWORDS and name in known.CONSTRUCTORS:
            items = [*items, value]
        elif key not in known.IDLE_KEYWORDS or (key == "dtype" and not _is_integer_type(value)):
            raise Fault(start, f"the argument {brief(key)} of {name} is not understood")
    if name in known.CONSTRUCTORS:
        return _complex(name, items, start, variables)
    match items:
        case [int(number)] if known.INTEGERS.fullmatch(name):
            return number
        case [int(dimension)] if name == "Simplex":  # Sage's Simplex(3) is 0 1 2 3.
            return Group(start, "[", ranges.integers(0, dimension + 1, 1, start))
        case [int(stop)] if name in known.RANGES:
            return Group(start, "[", ranges.integers(0, stop, 1, start))
        case [int(first), int(stop)] if name in known.RANGES:
            return Group(start, "[", ranges.integers(first, stop, 1, start))
        case [int(first), int(stop), int(step)] if name in known.RANGES:
            return Group(start, "[", ranges.integers(first, stop, step, start))
        case [Group(fields=()) as members] if name in known.CONTAINERS:
            return members
        case [Group(fields=()) as members, int() | float()] if name == "Simplex":
            return members  # Dionysus gives a simplex its filtration value.
        case [Opaque() as unknown] if name in known.CONTAINERS:
            return unknown
        case [] if name in ("set", "frozenset", "tuple", "list"):
            return Group(start, "[", [])
    raise Fault(start, f"these arguments of {name} are not understood")


def _is_integer_type(value: Value) -> bool:
    name = value.factors[0] if isinstance(value, Monomial) else getattr(value, "origin", value)
    return name in ("object", "long") or bool(known.INTEGERS.fullmatch(str(name)))


def _complex(name: str, items: list[Value], start: int, variables: Variables) -> Group:
    takes_monomials = name == "simplicialComplex"
    if takes_monomials and items and all(isinstance(item, Monomial) for item in items):
        items = [Group(start, "{", items)]
    if len(items) != 1:
        raise Fault(start, f"{name} is understood with one argument, a list of faces")
    faces = items[0]
    if not isinstance(faces, Group) or faces.fields:
        raise Fault(start, f"{name} is given {shown(faces)} and that is not a face list")
    if takes_monomials and not faces.constructor:
        monomials = [item for item in faces.items if isinstance(item, Monomial)]
        if len(monomials) == len(faces.items):
            faces.items = variables.complete(monomials)
    faces.constructor = faces.constructor or name
    return faces


def _computation(name: str, start: int) -> Fault:
    cause = "is a computation that rsht does not carry out: save the facets of its result instead"
    return Fault(start, f"{brief(name)} {cause}")
