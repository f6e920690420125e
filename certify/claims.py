"""All that comes before the steps, checked for its form. No claim is believed yet."""

from dataclasses import dataclass
from itertools import chain
from typing import Any

from certify.chains import Homology
from certify.derivation import Derivation
from certify.errors import Invalid, LimitExceeded, brief
from certify.faces import Face, Label
from certify.limits import Limits, refuse_if_plainly_large
from certify.representation import Representation
from certify.spheres import Spheres
from certify.values import MAX_DEPTH, array, edges, integers, is_face, not_a_face, record

REQUIRED_KEYS = ("format", "version", "labels", "source", "target", "homology", "steps")
OPTIONAL_KEYS = {
    1: ("removed", "representation", "meta"),
    2: ("removed", "representation", "derivation", "spheres", "meta"),
}
"""For each version of the format."""

MAX_FACTOR_BYTES = 1024  # Python prints no integer that is twice as long.


@dataclass(frozen=True, repr=False)
class Claims:
    """Faces are in vertex numbers, as the file lists them."""

    labels: tuple[Label, ...]
    source: tuple[Face, ...]
    removed: tuple[Face, ...]
    target: tuple[Face, ...]
    homology: Homology
    representation: Representation | None
    derivation: Derivation | None
    spheres: Spheres | None
    meta: dict[str, Any]
    steps: int
    file_size: int


def claims_of(fields: dict[str, Any], file_size: int, limits: Limits) -> Claims:
    for key in REQUIRED_KEYS:
        if key not in fields:
            raise Invalid(f"the key {key} is missing")
    labels = _labels(fields["labels"])
    source, removed, target = (
        _faces(key, fields.get(key, ()), limits.faces(file_size))
        for key in ("source", "removed", "target")
    )
    if not source or not target:
        raise Invalid(f"{'target' if source else 'source'} is empty")
    if (last := max(face[-1] for face in source)) >= len(labels):
        raise Invalid(f"source: vertex number {last} has no label")
    return Claims(
        labels=labels,
        source=source,
        removed=removed,
        target=target,
        homology=_homology(fields["homology"], fields["version"]),
        representation=(
            _representation(fields["representation"]) if "representation" in fields else None
        ),
        derivation=_derivation(fields["derivation"]) if "derivation" in fields else None,
        spheres=_spheres(fields["spheres"], limits.faces(file_size))
        if "spheres" in fields
        else None,
        meta=_meta(fields.get("meta", {})),
        steps=fields["steps"],
        file_size=file_size,
    )


def _faces(where: str, value: Any, max_faces: int) -> tuple[Face, ...]:
    for face in array(where, value):
        if not is_face(array(where, face)):
            raise not_a_face(where, face)
    refuse_if_plainly_large(where, value, max_faces)
    return tuple(value)


def _labels(value: Any) -> tuple[Label, ...]:
    seen = set()
    for label in array("labels", value):
        if type(label) not in (int, str):
            raise Invalid(f"labels: {brief(label)} is neither an integer nor a string")
        if label in seen:
            raise Invalid(f"labels: {brief(label)} is repeated")
        seen.add(label)
    return tuple(value)


def _homology(value: Any, version: int) -> Homology:
    """Only the types: the values must later equal those computed, which are in normal form."""
    groups = []
    for group in array("homology", value):
        betti, torsion = array("homology", group, 2)
        factors = [_long_factor(t) if version > 1 else t for t in array("homology", torsion)]
        integers("homology", (betti, *factors))
        groups.append((betti, tuple(factors)))
    return tuple(groups)


def _long_factor(factor: Any) -> Any:
    """From 2^64 on, a factor is its bytes, the most significant first."""
    if type(factor) is not bytes or len(factor) <= 8 or not factor[0]:
        return factor
    if len(factor) > MAX_FACTOR_BYTES:
        raise LimitExceeded(f"an invariant factor has more than {MAX_FACTOR_BYTES:,} bytes")
    return int.from_bytes(factor)


def _representation(value: Any) -> Representation:
    where = "representation"
    degree, tree, listed = record(where, value, "degree", "tree", "edges")
    integers(where, (degree,))
    entries = [array(where, entry, 3) for entry in array(where, listed)]
    ends = edges(where, tuple(entry[:2] for entry in entries))
    permutations = [integers(where, entry[2]) for entry in entries]
    return Representation(degree, edges(where, tree), tuple(zip(ends, permutations, strict=True)))


def _derivation(value: Any) -> Derivation:
    where = "derivation"
    tree, lines = record(where, value, "tree", "lines")
    for line in array(where, lines):
        for factor in array(where, line):
            integers(where, factor)
    return Derivation(edges(where, tree), lines)


def _spheres(value: Any, max_faces: int) -> Spheres:
    facets, derivation = record("spheres", value, "facets", "derivation")
    return Spheres(_faces("spheres", facets, max_faces), _derivation(derivation))


def _meta(value: Any) -> dict[str, Any]:
    if type(value) is not dict:
        raise Invalid(f"meta: {brief(value)} is not a map")
    level: list[Any] = [value]
    for _ in range(MAX_DEPTH):
        inside = chain.from_iterable(v.values() if type(v) is dict else v for v in level)
        level = [v for v in inside if type(v) in (dict, tuple)]
    if level:
        raise LimitExceeded(f"meta is nested more than {MAX_DEPTH} deep")
    return {key: entry for key, entry in value.items() if type(key) is str}
